// One turn: what the user's words are taken for in the machine's state. Of several readings, the first that the world
// can answer is meant.
import { MORE, SAID, WISHING } from '../../lexicon/data/dialogue-words.js';
import { PRONOUNS, WORDS } from '../../lexicon/data/grammar-words.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { attempt, DevrikError, invalid } from '../../lexicon/text/errors.js';
import { ascii, capitalise, hasTurkishLetter, lastWord, lower, plain, tidy } from '../../lexicon/text/letters.js';
import { listed } from '../../lexicon/text/lists.js';
import type { Meaning } from '../../src/grammar/meaning.js';
import { resolve } from '../../src/grammar/phrases.js';
import { asNounPhrase, phraseAt, withPhrase } from '../../src/grammar/shape.js';
import type { Knowledge } from '../../src/parse/candidates.js';
import type { ParsedPhrase } from '../../src/parse/phrase.js';
import { understand, WANTED, type Understood } from '../../src/parse/search.js';
import { tokenise } from '../../src/parse/tokens.js';
import type { Verified } from '../../src/parse/verify.js';
import { rivalWarnings } from '../../src/render/choice.js';
import type { Model } from '../model/model.js';
import { resolvePronouns, withPlace, withReferent } from '../model/salience.js';
import { content } from '../model/statements.js';
import { withOptionsInPlace } from '../plans/alternatives.js';
import { planAppointment } from '../plans/appointments.js';
import { completed, correctedBy, fragmentsOf } from '../plans/fragments.js';
import { isRequest, questionsIn } from '../plans/requests.js';
import { folded, isAmong, lemmaOf } from '../values/naming.js';
import { datumOf } from '../values/value.js';
import { namesShownBy } from '../world/capitals.js';
import { withFullNames } from '../world/full-names.js';
import { textOfName } from '../world/names.js';
import { hear } from '../world/reading.js';
import { knowledgeOf } from '../world/spotting.js';
import { answering, answeringForUs, askingBack, declining, doNotKnow } from './answering.js';
import {
  asksForOthers,
  withCountedThing,
  withKnownKind,
  withOmittedObject,
  withPassiveSubject,
  withoutOther,
  withStandard,
} from './context.js';
import { otherQuestions } from './other-questions.js';
import { booking, OKAY, type Outcome, type Setting } from './outcome.js';
import { storing } from './storing.js';
import { typedAs } from './typing.js';

const asks = (meaning: Meaning, lexicon: Lexicon): boolean => resolve(meaning, lexicon).term.asks;

function respond(heard: Meaning, understood: Meaning, setting: Setting): Outcome {
  const { world, model, lexicon } = setting;
  const [given, partly] = [withCountedThing(heard, model), withCountedThing(understood, model)];
  const isQuestion = asks(given, lexicon);
  const [named, said] = [
    withFullNames(withPlace(withStandard(withPassiveSubject(partly, model), model), model), isQuestion, world),
    withFullNames(given, isQuestion, world).meant,
  ];
  if (named.unclear) return askingBack({ said, meant: named.meant }, named.unclear, setting);
  const { meant, unclear } = resolvePronouns(named.meant, model, lexicon);
  if (unclear)
    return askingBack({ said, meant }, { ...unclear, candidates: unclear.candidates.map((it) => it.phrase) }, setting);
  if (!isQuestion) return storing({ said, meant }, setting);
  const wantsOthers = asksForOthers(meant);
  const plainly = (it: Meaning): Meaning => (wantsOthers ? withoutOther(it) : it);
  const narrower = withOmittedObject(meant, model, lexicon) ?? withKnownKind(meant, model);
  const ofCenter = narrower && attempt(() => answering({ said: narrower, meant: narrower }, setting));
  if (ofCenter && !(ofCenter instanceof DevrikError) && !ofCenter.isWeak) return ofCenter;
  const outcome = answering(
    { said: plainly(said), meant: plainly(meant) },
    wantsOthers ? { ...setting, told: model.told } : setting,
  );
  const others = outcome.isWeak ? otherQuestions(said, meant, model, world) : [];
  const isAboutUs = outcome.isWeak && JSON.stringify(meant).includes(`"${PRONOUNS['2p']}"`);
  const attempts = [
    ...others.map((it) => () => answering({ said: it, meant: it }, setting)),
    ...(isAboutUs ? [() => answeringForUs(meant, setting)] : []),
  ];
  return best([() => outcome, ...attempts]) ?? outcome;
}

type Attempt = () => Outcome;

/** The outcome of the first, unless that is weak and a later one finds an answer. */
function best(attempts: Iterable<Attempt>): Outcome | undefined {
  let first: Outcome | DevrikError | undefined;
  for (const work of attempts) {
    const outcome = attempt(work);
    if (!(outcome instanceof DevrikError) && !outcome.isWeak && (first === undefined || outcome.status === 'answered'))
      return outcome;
    first ??= outcome;
  }
  if (first instanceof DevrikError) throw first;
  return first;
}

/** Evet, Tamam, Hayır or Başka? on its own. */
function bareReply(text: string, setting: Setting): Outcome | undefined {
  const { state, model, world } = setting;
  const key = folded(text);
  const isOneOf = (...choices: string[]): boolean => key.split(' ').every((word) => isAmong(choices, word));
  if (isAmong(MORE, key)) {
    if (!model.lastQuestion || !model.told) return { status: 'unknown', reply: doNotKnow(setting.lexicon), events: [] };
    return answering({ said: model.lastQuestion, meant: model.lastQuestion }, { ...setting, told: model.told });
  }
  const accepts = isOneOf(WORDS.yes, WORDS.okay);
  if (!accepts && !isOneOf(WORDS.not)) return undefined;
  const books = accepts && state === 'offering' ? model.offer : null;
  return books
    ? { status: 'stored', reply: OKAY, events: [{ type: 'accept' }], update: booking(books, world) }
    : { status: 'social', reply: OKAY, events: [{ type: 'decline' }] };
}

/** The answer names who was meant, so that it is clear this time. */
function clarified(
  { phrase }: ParsedPhrase,
  { said, meant, path }: NonNullable<Model['unclear']>,
  setting: Setting,
): Outcome {
  // Ayşe mi? Demir.
  const short = phraseAt(meant, path);
  const joined = [short, phrase].map((it) => textOfName(it) ?? lemmaOf(it));
  const [key, { names }] = [folded(joined.join(' ')), setting.world];
  const [whole, rival] = joined.includes(undefined)
    ? []
    : new Set([...names.rowsWith(key).map((it) => it.phrase), ...names.peopleWith(key)]);
  const referent = whole !== undefined && rival === undefined ? whole : phrase;
  const named =
    phraseAt(said, path) === undefined ? withPhrase(said, path, referent) : withReferent(said, path, referent);
  const order = listed<string>(named.order);
  const ordered =
    order.length > 0 && !order.includes(path) && !path.includes('.') ? { ...named, order: [path, ...order] } : named;
  return respond(ordered, withReferent(meant, path, referent), setting);
}

/** It says something of something, as Ali nerede? does and Nerede? does not. */
const isFullClause = (meaning: Meaning | undefined): boolean =>
  meaning !== undefined &&
  (meaning.subject ?? meaning.and ?? meaning.copula ?? meaning.verb) !== undefined &&
  (meaning.verb !== undefined || !asNounPhrase(meaning.subject)?.dropped);

const OBJECTION = new RegExp(`^(?:${[WORDS.not, ascii(WORDS.not), WORDS.absent].join('|')})[,.]? (?=.)`, 'u');

/** italyanca cuma günü mü names a row, and then says something of it. */
function holdsOwnSubject({ phrase }: ParsedPhrase, { world, lexicon }: Setting): boolean {
  const { adjectives = [], attribute } = asNounPhrase(phrase) ?? {};
  return (
    datumOf(phrase, lexicon).time !== undefined && [...adjectives, ...listed(attribute)].some((it) => world.isRow(it))
  );
}

function* fromFragment(text: string, knowledge: Knowledge, setting: Setting): Generator<Attempt> {
  const { state, model, lexicon } = setting;
  const objection = OBJECTION.exec(lower(text))?.[0];
  for (const fragment of fragmentsOf(text.slice(objection?.length), knowledge).filter(
    (it) => !holdsOwnSubject(it, setting),
  )) {
    const right = objection ? correctedBy(fragment, model, lexicon) : undefined;
    const { unclear, lastAssertion } = model;
    if (state === 'clarifying' && unclear && !fragment.asks) yield () => clarified(fragment, unclear, setting);
    else if (right && lastAssertion)
      yield () =>
        storing(
          { said: right, meant: withFullNames(right, false, setting.world).meant },
          setting,
          content(lastAssertion),
        );
    else if (!objection && (fragment.asks || tokenise(text).mark !== '.'))
      for (const whole of completed(fragment, model, lexicon)) yield () => respond(whole, whole, setting);
  }
}

function fromReading(found: Understood, reading: Verified, setting: Setting): Outcome {
  if (reading.meaning.fragment)
    throw new DevrikError(
      'no-parse',
      'a phrase on its own is understood only where it completes a question; say the whole sentence',
    );
  // A question mark alone makes a question of a statement.
  const isEcho = found.sentence.mark === '?' && !reading.realisation.form.term.asks;
  const heard: Meaning = isEcho ? { ...reading.meaning, question: true } : reading.meaning;
  const isAsking = isRequest(heard);
  const [said, ...otherwise] = isAsking ? questionsIn(heard, setting.lexicon) : [heard];
  const isAppointment = !said && heard.ability && planAppointment({ said: heard, meant: heard }, setting);
  if (!said && !isAppointment) return declining(setting);
  const outcome = best([said ?? heard, ...otherwise].map((it) => () => respond(it, it, setting))) ?? declining(setting);
  const rivals = reading === found.readings[0] ? rivalWarnings(found.readings, reading) : [];
  return { ...outcome, warnings: [...rivals, ...(outcome.warnings ?? [])], readAs: reading.realisation.text };
}

/** Among many readings some will always find a fact, so one that needs an odd order or an unsaid subject is not tried. */
function isFairRival(rival: Meaning, first: Meaning | undefined): boolean {
  const unsaid = (meaning: Meaning | undefined): number =>
    Number(meaning?.subject === undefined && !meaning?.and) + JSON.stringify(meaning ?? {}).split('"dropped"').length;
  return !rival.fragment && rival.background === undefined && unsaid(rival) <= unsaid(first) && isFullClause(rival);
}

const DESCRIBED_EXISTENCE = new RegExp(`^(.+ .+) (${WORDS.who}|${WORDS.what})(?:l[ae]r)? ${WORDS.exists}\\??$`, 'iu');

/** The grammar has no adjective on a question word: 10 liradan ucuz ne var? is asked as 10 liradan ucuz olanlar ne? */
const withDescriptionFirst = (text: string): string | undefined =>
  DESCRIBED_EXISTENCE.test(text) ? text.replace(DESCRIBED_EXISTENCE, `$1 ${SAID.thoseWhoAre} $2?`) : undefined;

function* attemptsAt(text: string, setting: Setting): Generator<Attempt> {
  const { world, model, state } = setting;
  const shown = namesShownBy([text], world.lexicon);
  const knowledge = knowledgeOf(
    world,
    (name) =>
      ((name.includes(' ') || text.endsWith('.')) && shown.has(name)) ||
      model.entities.some(({ phrase }) => phrase === name),
  );
  const strict = attempt(() => hear(text, knowledge, world));
  // Some words may have their Turkish letters, and others not.
  const retried =
    strict instanceof DevrikError && strict.code === 'unknown-word'
      ? attempt(() => hear(text, { ...knowledge, isLoose: true }, world))
      : strict;
  const found = retried instanceof DevrikError ? strict : retried;
  const [first] = found instanceof DevrikError ? [] : found.readings;
  const isObjection = OBJECTION.test(lower(text)) && first?.meaning.and?.[0]?.fragment;
  const isShort =
    !isFullClause(first?.meaning) ||
    first?.meaning.tense === 'imperative' ||
    // Ne renk?
    (first?.meaning.predicate === WORDS.what && first.meaning.background === 'subject') ||
    (state === 'clarifying' && first?.meaning.verb === undefined && !first?.realisation.form.term.asks);
  if (isShort || isObjection) yield* fromFragment(text, knowledge, setting);
  const described = found instanceof DevrikError ? withDescriptionFirst(text) : undefined;
  if (described) return yield* attemptsAt(described, setting);
  if (found instanceof DevrikError)
    return yield () => (endsInRequest(text, knowledge) ? declining(setting) : raise(found));
  yield () => fromReading(found, found.readings[0], setting);
  const wider = understand(text, { ...knowledge, isLoose: found !== strict }, WANTED.all);
  for (const reading of wider.readings.filter((it) => JSON.stringify(it.meaning) !== JSON.stringify(first?.meaning)))
    if (
      isFairRival(reading.meaning, first?.meaning) &&
      (reading.realisation.form.term.asks || (wider.sentence.mark === '?' && !first?.realisation.form.term.asks))
    )
      yield () => fromReading(wider, reading, setting);
  // kemanini has a reading without Turkish letters, and yet is kemanını.
  const loose =
    found.mended || hasTurkishLetter(text)
      ? undefined
      : attempt(() => hear(text, { ...knowledge, isLoose: true }, world));
  if (loose && !(loose instanceof DevrikError) && loose.readings[0].realisation.form.term.asks)
    yield () => fromReading(loose, loose.readings[0], setting);
}

/** What ends in istiyorum is a request, whatever else it says. */
function endsInRequest(text: string, knowledge: Knowledge): boolean {
  const found = attempt(() => understand(lastWord(text), knowledge, WANTED.best));
  const meaning = found instanceof DevrikError ? undefined : found.readings[0].meaning;
  return meaning !== undefined && WISHING.includes(meaning.verb ?? '') && isRequest(meaning);
}

function raise(error: DevrikError): never {
  throw error;
}

/** Whether the words were read with other letters than they were typed in. Capitals and apostrophes do not count. */
const lettersOf = (text: string): string => plain(text).replace(/[^\p{L}\p{N}]+/gu, '');

export function takeTurn(given: string, setting: Setting): Outcome {
  const { text, courtesies } = typedAs(given, setting.world);
  const isSocial =
    text === '' || (courtesies.length > 0 && folded(text) === WORDS.okay && setting.state !== 'offering');
  if (isSocial) return { status: 'social', reply: `${capitalise(courtesies.join(', ') || WORDS.okay)}.`, events: [] };
  const outcome =
    bareReply(text, setting) ??
    best(attemptsAt(withOptionsInPlace(text), setting)) ??
    raise(invalid('the sentence has no words'));
  const { readAs = text === given ? undefined : text } = outcome;
  return {
    ...outcome,
    readAs: readAs !== undefined && lettersOf(readAs) !== lettersOf(tidy(given)) ? readAs : undefined,
  };
}
