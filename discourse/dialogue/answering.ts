// A question's plan, put into words.
import { SAID } from '../../lexicon/data/dialogue-words.js';
import { PRONOUNS, WORDS } from '../../lexicon/data/grammar-words.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { attempt, DevrikError } from '../../lexicon/text/errors.js';
import { capitalise } from '../../lexicon/text/letters.js';
import { MAX_WORD_LENGTH } from '../../lexicon/text/words.js';
import { BottomUp } from '../../src/generate/generator.js';
import { realise, type Realisation } from '../../src/generate/realise.js';
import { textOf } from '../../src/generate/spell-out.js';
import type { Clause, Meaning, NounPhrase, Phrase } from '../../src/grammar/meaning.js';
import { constituentAt } from '../../src/grammar/paths.js';
import { resolve } from '../../src/grammar/phrases.js';
import { asNounPhrase, phraseAt, rewritten } from '../../src/grammar/shape.js';
import { LIMITS } from '../../src/input/limits.js';
import { informationOf } from '../../src/parse/information.js';
import { changeSides } from '../../src/reorder/question.js';
import { withSubjectBinding } from '../reference/binding.js';
import type { DiscourseEvent } from '../model/machine.js';
import { entitiesIn, mentionsIn, type Mentions, type Utterance } from '../model/model.js';
import { withReferent } from '../model/salience.js';
import { content, eventOf } from '../model/statements.js';
import { planAnswer } from '../plans/planner.js';
import { orderOf, withSubjectOnce, worded, type Answer } from '../plans/wording.js';
import { nameOf, sentenceFor, termOf } from '../values/naming.js';
import type { Unclear } from '../world/full-names.js';
import { booking, joinedClauses, type Outcome, type Setting } from './outcome.js';

const I: NounPhrase = { noun: PRONOUNS['1s'], dropped: true };
const DO_NOT_KNOW: Meaning = { verb: WORDS.know, tense: 'progressive', negated: true, subject: I };
const CANNOT: Meaning = {
  verb: WORDS.do,
  tense: 'aorist',
  ability: true,
  negated: true,
  subject: I,
  object: SAID.this,
};

/** The answer with the referents of the question's pronouns in it, for the discourse model. */
function meantBy({ clause, focus, isAllNew }: Answer, { said, meant }: Utterance): Clause {
  if (isAllNew && clause.subject !== said.subject) return clause;
  const resolved = Object.entries(content(meant)).filter(
    ([field, value]) =>
      !focus.includes(field) && JSON.stringify(value) !== JSON.stringify(phraseAt(content(said), field)),
  );
  const isKept = ([field]: [string, unknown]): boolean => !focus.some((path) => path.startsWith(`${field}.`));
  return { ...clause, ...Object.fromEntries(resolved.filter(isKept)) };
}

/** The things that an answer is about are what a pronoun means next, whatever their role in it. */
function mentionsAbout(about: readonly Phrase[], { lexicon, world }: Setting): Mentions {
  const entities = about.flatMap((phrase) =>
    entitiesIn({ slot: 'subject', path: 'subject', phrase, term: termOf(phrase, lexicon), asks: false }).map((it) => ({
      ...it,
      // A bicycle can be called Poyraz.
      person: world.names.rowsNamed(nameOf(it.phrase, lexicon))[0]?.table?.isOfPeople ?? it.person,
    })),
  );
  const distinct = [...new Map(entities.map((it) => [it.key, it])).values()];
  return { entities: distinct, topic: distinct[0]?.key ?? null };
}

export const doNotKnow = (lexicon: Lexicon): Realisation => realise(resolve(DO_NOT_KNOW, lexicon));

/** Clauses that are too long for one sentence are said one by one, and a cell's text of any length as it is. */
function replyOf(clauses: readonly Clause[], lexicon: Lexicon, isApart = false): Realisation | string {
  const long: string[] = [];
  const shortened = clauses.map((clause) =>
    rewritten(clause, (part) => {
      const text = typeof part === 'object' && part !== null && 'literal' in part ? String(part.literal) : '';
      const isLong = text.length > MAX_WORD_LENGTH || text.split(' ').length > LIMITS.words / 3;
      return isLong ? { literal: `\uE000${long.push(text)}` } : part;
    }),
  );
  const whole =
    isApart || long.length > 0 ? undefined : attempt(() => realise(resolve(joinedClauses(clauses), lexicon)));
  if (whole && !(whole instanceof DevrikError)) return whole;
  return shortened
    .map((it) => sentenceFor(it, lexicon))
    .join(' ')
    .replace(/\uE000(\d+)(\.?)/g, (_, number: string, stop: string) => {
      const text = long[Number(number) - 1] ?? '';
      return /[.!?]$/.test(text) ? text : text + stop;
    });
}

export function textOfClause(clause: Clause, lexicon: Lexicon): string {
  const reply = replyOf([withSubjectBinding(clause, lexicon)], lexicon);
  return typeof reply === 'string' ? reply : reply.text;
}

/** A stored conversation holds only what the schema allows. */
const isStorable = (meaning: Meaning): boolean =>
  !JSON.stringify(meaning).match(new RegExp(`"[^"]{${MAX_WORD_LENGTH + 1},}"`));

export function answering(utterance: Utterance, setting: Setting): Outcome {
  const { said, meant } = utterance;
  const { lexicon, style, world } = setting;
  const plan = planAnswer(utterance, setting);
  const fromOurSide = (clause: Clause): Clause => (setting.keepsSides ? clause : changeSides(clause));
  const { footing, answers, about, warnings, because } = plan;
  const asked =
    about?.length && footing === 'none' ? mentionsAbout(about, setting) : mentionsIn(meant.and?.[0] ?? meant, setting);
  const ask: DiscourseEvent = { type: 'ask', question: utterance, mentions: asked };
  if (footing === 'none') {
    const known = answers.map((it, index) =>
      fromOurSide({ ...withSubjectBinding(it.clause, lexicon), ...(index === 0 && { connective: WORDS.but }) }),
    );
    // Joined to bilmiyorum, a fact with no subject would be about the speaker.
    const isApart = known.some((it) => !it.subject && !it.and);
    // The question stays under discussion, since it has not been answered.
    return {
      status: 'unknown',
      reply: replyOf([DO_NOT_KNOW, ...known], lexicon, isApart),
      events: [ask],
      isWeak: true,
    };
  }
  const order = said.and ? [] : orderOf(said, lexicon);
  const reply = replyOf(
    withSubjectOnce(
      answers.map((it) => fromOurSide(worded(it, it.isAllNew ? ['verb'] : order, style, lexicon))),
      lexicon,
    ),
    lexicon,
  );
  const whole = joinedClauses(answers.map((it) => (said.and ? it.clause : meantBy(it, utterance))));
  const meaning = isStorable(whole) ? whole : content(meant);
  const topic = typeof reply !== 'string' && reply.structure ? informationOf(reply.structure).topic : [];
  const mentions = about?.length ? mentionsAbout(about, setting) : mentionsIn(meaning, setting, topic);
  const settle: DiscourseEvent = plan.offer
    ? { type: 'offer', meaning, mentions, appointment: plan.offer }
    : { type: 'answer', meaning, mentions, told: plan.told && [...plan.told] };
  return {
    status: 'answered',
    reply,
    events: [ask, settle],
    update: plan.book && booking(plan.book, world),
    because,
    warnings,
    isWeak: footing === 'absence',
  };
}

/** Şubeniz var mı? of a world that says Şubemiz var. What the user has said of themselves is not ours. */
export function answeringForUs(meant: Meaning, setting: Setting): Outcome {
  const ours = changeSides(meant);
  const outcome = answering({ said: ours, meant: ours }, { ...setting, keepsSides: true });
  const { added } = setting.world.facts.changes();
  return outcome.because?.some((it) => added.includes(it)) ? { ...outcome, isWeak: true } : outcome;
}

export const declining = ({ lexicon }: Setting): Outcome => ({
  status: 'unknown',
  reply: realise(resolve(CANNOT, lexicon)),
  events: [],
  warnings: ['a request is not carried out, and not stored as a fact'],
});

const MAX_OPTIONS = 5;

/** Ahmet'i mi, Ali'yi mi? Or, with no candidates, Kimi? With too many, Hangi peynir? */
export function askingBack(utterance: Utterance, { path, candidates }: Unclear, { lexicon }: Setting): Outcome {
  const { meant } = utterance;
  const inPlace = (phrase: Phrase, questioned: boolean): string => {
    const event = eventOf(content(withReferent(meant, path, phrase)), lexicon);
    const { predicate } = event;
    const ofPredicate = path !== 'predicate' && predicate?.type === 'nominal' ? predicate.possessor?.term : predicate;
    const found = path.startsWith('predicate')
      ? ofPredicate
      : attempt(() => constituentAt(event, path, 'path').dependent.term);
    const term = found === undefined || found instanceof DevrikError ? termOf(phrase, lexicon) : found;
    return textOf(new BottomUp(lexicon).phrase({ ...term, questioned }));
  };
  const which = { ...asNounPhrase(phraseAt(meant, path)), determiner: WORDS.which };
  const options =
    candidates.length > MAX_OPTIONS && which.noun ? [inPlace(which, false)] : candidates.map((it) => inPlace(it, true));
  return {
    status: 'clarifying',
    reply: `${capitalise(options.length > 0 ? options.join(', ') : inPlace(WORDS.who, false))}?`,
    events: [{ type: 'askBack', unclear: { ...utterance, path } }],
    isWeak: candidates.length === 0,
  };
}
