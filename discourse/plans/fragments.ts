// Peki Ali? and Nerede? as the whole questions that they can stand for.
import { ANY_PERSON, ANY_THING, FILLERS, SAID } from '../../lexicon/data/dialogue-words.js';
import { WORDS } from '../../lexicon/data/grammar-words.js';
import type { Case } from '../../lexicon/data/semantics.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { attempt, DevrikError } from '../../lexicon/text/errors.js';
import { isCapitalised, plain } from '../../lexicon/text/letters.js';
import { roleMarkedBy, type Role } from '../../src/grammar/clause/roles/roles.js';
import type { Clause, Phrase } from '../../src/grammar/meaning.js';
import { asNounPhrase, isModifier, without, withPhrase } from '../../src/grammar/shape.js';
import { isHour } from '../../src/grammar/value/hour.js';
import type { Knowledge } from '../../src/parse/candidates.js';
import { parsePhrase, withOwnCase, type ParsedPhrase } from '../../src/parse/phrase.js';
import { tokenise } from '../../src/parse/tokens.js';
import type { Entity, Model } from '../model/model.js';
import { headOf, propositionOf, slotOf, type Part } from '../model/proposition.js';
import { content, eventOf } from '../model/statements.js';
import { folded, isAmong, lemmaOf, rootOfPhrase } from '../values/naming.js';
import { inCase, isExistential, withAdjunct } from '../values/roles.js';
import { datumOf } from '../values/value.js';

/** The text as one phrase, after a word such as peki if there is one. */
export function fragmentsOf(text: string, knowledge: Knowledge): ParsedPhrase[] {
  const { lexicon } = knowledge;
  const words = tokenise(text).words.map((it) => it.text);
  const opens = words.length > 1 && lexicon.find(plain(words[0] ?? ''), 'conjunction')?.traits.connective;
  const closes = words.length > 1 && isAmong(FILLERS.closing, folded(words.at(-1) ?? ''));
  return parsePhrase(words.slice(opens ? 1 : 0, closes ? -1 : undefined).join(' '), lexicon, knowledge).slice(0, 3);
}

/** The part of the clause that the fragment replaces. A nominative can stand for the topic, whatever its case. */
function twinOf(fragment: ParsedPhrase, slot: string, parts: readonly Part[]): Part | undefined {
  // Hangi araba? asks about the phrase with that noun.
  const named = fragment.asks ? parts.find((it) => headOf(it.term) === headOf(fragment.term)) : undefined;
  if (named) return named;
  const same = parts.filter((it) => it.slot === slot || it.slot === `predicate ${slot}`);
  const twin =
    same.find((it) => isHour(it.phrase) === isHour(fragment.phrase)) ?? (fragment.asks ? same[0] : undefined);
  if (slot !== 'subject' || fragment.asks || !twin?.asks) return twin;
  return parts.find((it) => !it.asks && it.term.type === 'nominal' && it.slot !== 'time') ?? twin;
}

function withNewPhrase(clause: Clause, fragment: ParsedPhrase, slot: string): Clause {
  const role = ['subject', 'object', 'time', 'manner'].includes(slot) ? slot : roleMarkedBy(slot);
  if (role && !(role in clause)) return withPhrase(clause, role, fragment.phrase);
  return withAdjunct(clause, withOwnCase(fragment));
}

const DIRECT_ROLES: Partial<Record<Case, Role>> = { nom: 'subject', acc: 'object' };

function slotOfFragment(fragment: ParsedPhrase): string {
  const isTime = fragment.term.type !== 'nominal' || fragment.term.head?.traits.time;
  const role = isTime ? 'adjuncts' : DIRECT_ROLES[fragment.case];
  return slotOf({ role: role ?? 'adjuncts', term: fragment.term }, fragment.phrase);
}

const inPlaceOf = (clause: Clause, { path, phrase }: Pick<Part, 'path' | 'phrase'>, fresh: Phrase): Clause =>
  withPhrase(
    clause,
    path,
    asNounPhrase(phrase)?.case && asNounPhrase(fresh) ? inCase(fresh, asNounPhrase(phrase)?.case) : fresh,
  );

const partsOf = (clause: Clause, lexicon: Lexicon): readonly Part[] => propositionOf(eventOf(clause, lexicon)).parts;

const isAskingFor = (phrase: Phrase): boolean =>
  [WORDS.howMany, WORDS.which].some((it) => asNounPhrase(phrase)?.determiner === it) ||
  lemmaOf(phrase) === WORDS.who ||
  lemmaOf(phrase) === WORDS.what;

/** Kaç tane? after a list or a yes; Hangileri? after a number. */
function* recounted(fragment: ParsedPhrase, last: Clause, lexicon: Lexicon): Generator<Clause> {
  const { noun = '', determiner } = asNounPhrase(fragment.phrase) ?? {};
  const counts = determiner === WORDS.howMany && (ANY_THING.includes(noun) || ANY_PERSON.includes(noun));
  if (fragment.case !== 'nom' || !(counts || noun === SAID.whichOne || noun === WORDS.who || noun === WORDS.what))
    return;
  const parts = partsOf(last, lexicon).map((it) => {
    const possessor = asNounPhrase(it.phrase)?.possessor;
    return possessor !== undefined && isAskingFor(possessor)
      ? { ...it, path: `${it.path}.possessor`, phrase: possessor }
      : it;
  });
  const thing = parts.find(
    (it) => it.path === (last.verb === undefined || last.object === undefined ? 'subject' : 'object'),
  );
  const part =
    parts.find((it) => isAskingFor(it.phrase) && it.path !== 'predicate') ??
    (counts || isExistential(last) ? thing : undefined);
  const old = asNounPhrase(part?.phrase);
  if (!part || !old || (!counts && old.determiner !== WORDS.howMany && !isExistential(last))) return;
  const bare = without(old, 'count', 'measure', 'reference', 'plural', 'order');
  const isAnyone = rootOfPhrase(old, lexicon)?.pos === 'pronoun' || ANY_PERSON.includes(old.noun ?? '');
  const phrase = isAnyone
    ? fragment.phrase
    : { ...bare, determiner: counts ? WORDS.howMany : WORDS.which, ...(!counts && { plural: true }) };
  const clause = inPlaceOf(last, part, phrase);
  yield partsOf(last, lexicon).some((it) => it.path === 'predicate' && it.asks)
    ? { ...clause, predicate: WORDS.exists }
    : clause;
}

/** The fragment in the place of a name inside a phrase: Ekmeğin fiyatı ne? Peki süt? */
function* inner(fragment: ParsedPhrase, last: Clause, lexicon: Lexicon): Generator<Clause> {
  if (
    (fragment.case !== 'nom' && fragment.case !== 'gen') ||
    asNounPhrase(fragment.phrase)?.compound ||
    asNounPhrase(fragment.phrase)?.possessor
  )
    return;
  for (const { path, phrase, slot } of partsOf(last, lexicon)) {
    const { possessor, compound } = asNounPhrase(phrase) ?? {};
    const isName =
      typeof compound === 'string' && isCapitalised(compound) === isCapitalised(lemmaOf(fragment.phrase) ?? '');
    if (possessor !== undefined && !isAskingFor(possessor))
      yield withPhrase(last, `${path}.possessor`, fragment.phrase);
    else if (isName && slot !== 'time' && fragment.case === 'nom')
      yield withPhrase(last, `${path}.compound`, fragment.phrase);
  }
}

function* completions(
  fragment: ParsedPhrase,
  { lastAssertion, lastQuestion, entities, centers, question: unanswered }: Model,
  lexicon: Lexicon,
): Generator<Clause> {
  const [question, assertion] = [lastQuestion, lastAssertion].map((it) =>
    it && !it.and ? without(content(it), 'agreement') : undefined,
  );
  // Ne zaman? Saat kaçta? The second takes the place of the first, and not of its answer.
  const asksAgain =
    question &&
    partsOf(question, lexicon).some((it) => it.asks && it.path === 'predicate') &&
    slotOfFragment(fragment) === 'time';
  if (fragment.asks && asksAgain) yield { ...question, predicate: withOwnCase(fragment) };
  // A question that was not answered may have been misread, and its pronouns with it.
  const isDoubtful =
    unanswered && fragment.asks && JSON.stringify(unanswered.said) !== JSON.stringify(unanswered.meant);
  const last = isDoubtful ? undefined : fragment.asks ? (assertion ?? question) : (question ?? assertion);
  const { possessor, grade, adjectives = [] } = asNounPhrase(fragment.phrase) ?? {};
  const isBest = grade !== undefined || adjectives.some((it) => isModifier(it) && it.degree?.includes(SAID.most));
  // Babası ne iş yapıyor? Peki annesi?
  const owner = asNounPhrase(question?.subject)?.possessor;
  if (
    question &&
    owner !== undefined &&
    !fragment.asks &&
    !isBest &&
    fragment.case === 'nom' &&
    asNounPhrase(possessor)?.dropped
  )
    yield { ...question, subject: { ...asNounPhrase(fragment.phrase), possessor: owner } };
  // Fiyatı? En ucuzu? Ekmeğin fiyatı?
  if (!fragment.asks && fragment.case === 'nom' && (possessor !== undefined || isBest)) {
    const isLike = lemmaOf(question?.subject) === lemmaOf(fragment.phrase);
    if (!isLike) yield { subject: fragment.phrase, predicate: isBest ? SAID.whichOne : WORDS.what };
  }
  // Kaç arkeolog çalışıyor? Peki kaç işçi?
  const { determiner, noun = '' } = asNounPhrase(fragment.phrase) ?? {};
  const isCounted = (it: Part): boolean =>
    it.path !== 'predicate' && asNounPhrase(it.phrase)?.determiner === determiner;
  const isOtherKind =
    determiner === WORDS.howMany &&
    ![...ANY_PERSON, ...ANY_THING].includes(noun) &&
    !rootOfPhrase(noun, lexicon)?.traits.measure;
  const counted = question && isOtherKind ? partsOf(question, lexicon).find(isCounted) : undefined;
  if (question && counted) yield inPlaceOf(question, counted, fragment.phrase);
  if (fragment.asks) for (const it of [question, assertion]) if (it) yield* recounted(fragment, it, lexicon);
  if (last) {
    const [parts, slot] = [partsOf(last, lexicon), slotOfFragment(fragment)];
    const twin = twinOf(fragment, slot, parts);
    if (!fragment.asks) yield* inner(fragment, last, lexicon);
    // Kaç lira? asks what the subject is, and not for another subject.
    const isPredicate =
      fragment.asks &&
      twin?.path === 'subject' &&
      (asNounPhrase(fragment.phrase)?.determiner !== undefined || lemmaOf(fragment.phrase) === WORDS.howLong) &&
      headOf(twin.term) !== headOf(fragment.term);
    if (!isPredicate) yield twin ? inPlaceOf(last, twin, fragment.phrase) : withNewPhrase(last, fragment, slot);
    // The hour of the last answer is not that of another bus.
    if (
      twin?.path === 'subject' &&
      !fragment.asks &&
      last.time !== undefined &&
      isHour(last.time) &&
      parts.some((it) => it.asks)
    )
      yield inPlaceOf(without(last, 'time'), twin, fragment.phrase);
    const time =
      slot === 'time' && !twin && !fragment.asks ? parts.find((it) => it.slot === 'time' && !it.asks) : undefined;
    if (time) yield inPlaceOf(last, time, fragment.phrase);
  }
  // After Bilmiyorum, what was spoken of before that question is not meant.
  const isCurrent = ({ phrase }: Entity): boolean =>
    !unanswered || JSON.stringify(unanswered.said).includes(JSON.stringify(lemmaOf(phrase)));
  const recent = entities.filter((it) => centers.forward.includes(it.key) && !it.speaker && isCurrent(it)).slice(0, 2);
  const predicate = fragment.case === 'nom' ? fragment.phrase : withOwnCase(fragment);
  if (fragment.asks) for (const { phrase } of recent) yield { subject: phrase, predicate };
}

/**
 * The likeliest first. A question word asks about what was last said; any other phrase asks the last question again,
 * about itself.
 */
export function* completed(fragment: ParsedPhrase, model: Model, lexicon: Lexicon): Generator<Clause> {
  for (const clause of completions(fragment, model, lexicon)) {
    const parts = attempt(() => partsOf(clause, lexicon));
    if (!(parts instanceof DevrikError)) yield parts.some((it) => it.asks) ? clause : { ...clause, question: true };
  }
}

/** Hayır, Bursa'da: the last thing that was said, with the fragment in the place of what it corrects. */
export function correctedBy(
  fragment: ParsedPhrase,
  { lastAssertion, lastQuestion }: Model,
  lexicon: Lexicon,
): Clause | undefined {
  if (!lastAssertion || lastAssertion.and || fragment.asks) return undefined;
  const last = without(content(lastAssertion), 'agreement');
  const [parts, slot] = [partsOf(last, lexicon), slotOfFragment(fragment)];
  const value = datumOf(fragment.phrase, lexicon, slot === 'time');
  const isAlike = (it: Part): boolean =>
    it.path !== 'subject' &&
    value.sort !== 'text' &&
    datumOf(it.phrase, lexicon, it.slot === 'time').sort === value.sort;
  const askedAt =
    lastQuestion && !lastQuestion.and ? partsOf(content(lastQuestion), lexicon).find((it) => it.asks)?.path : undefined;
  const same = parts.filter((it) => it.slot === slot || it.slot === `predicate ${slot}`);
  const predicate = parts.find((it) => it.path === 'predicate');
  const twin =
    parts.find(isAlike) ??
    (slot === 'subject' && askedAt !== 'subject'
      ? (predicate ?? parts.find((it) => it.path === askedAt))
      : undefined) ??
    same[0] ??
    predicate;
  if (!twin) return undefined;
  // Hayır, 35 keeps the unit of what it corrects.
  const old = twin.phrase;
  if (value.sort === 'number' && value.unit === undefined && !value.of && typeof old === 'object') {
    if ('amount' in old)
      return withPhrase(last, twin.path, without({ ...old, amount: Number(value.number) }, 'digits'));
    if (isModifier(old) && old.object !== undefined) return withPhrase(last, `${twin.path}.object`, fragment.phrase);
    if (asNounPhrase(old)?.count !== undefined) return withPhrase(last, `${twin.path}.count`, String(value.number));
  }
  return inPlaceOf(last, twin, fragment.phrase);
}
