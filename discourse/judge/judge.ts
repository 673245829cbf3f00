// The verdict on a sentence in a context.
import { PRONOUNS } from '../../lexicon/data/grammar-words.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { attempt, DevrikError, invalid } from '../../lexicon/text/errors.js';
import { plain } from '../../lexicon/text/letters.js';
import { realise, type Realisation } from '../../src/generate/realise.js';
import {
  explanationOf,
  phrasesOf,
  type ExplainOptions,
  type Explanation,
  type SentencePhrase,
} from '../../src/generate/sentence.js';
import type { Meaning } from '../../src/grammar/meaning.js';
import { LIMITS, tooLarge } from '../../src/input/limits.js';
import { sentenceViolation, verdictOf, type Verdict, type Violation } from '../../src/order/rules.js';
import { grammarOf, theoryOf, withTheory, type TheoryOptions } from '../../src/order/theories.js';
import { HOFFMAN, theoryWith } from '../../src/order/theory.js';
import { noReading, readAs, search, WANTED, type Found } from '../../src/parse/search.js';
import type { Verified } from '../../src/parse/verify.js';
import { weightOf } from '../../src/rank/weights.js';
import { chosenReading, rivalWarnings, withWarnings, type ReadingOptions } from '../../src/render/choice.js';
import { questionOf } from './congruence.js';
import { contextOf, isBareReply, isFullClause, knowledgeIn, type Context } from './context.js';
import { heardAs, type Heard, type HeardClause, type Setting } from './hearing.js';
import { shortAnswer, type ShortAnswer } from './short-answer.js';
import { withoutCapitals } from './stress.js';
import { inNeutralOrder, suggestionFor } from './suggestion.js';

export interface JudgeInput {
  /** What was said before, in order. If the last is a question, the sentence is taken as its answer. */
  context?: readonly string[] | undefined;
  /** A word in capitals bears the main stress. */
  sentence: string;
}

export interface JudgeOptions extends TheoryOptions, ReadingOptions, ExplainOptions {}

export interface JudgedPhrase extends SentencePhrase {
  /** It is indefinite, or the context has not mentioned it. */
  new: boolean;
  /** It is a contrastive topic. */
  contrastive?: true;
}

export interface Judgement extends Explanation {
  verdict: Verdict;
  violations: { rule: string; message: string }[];
  /** The same meaning in an order, or a form, that breaks no rule. */
  suggestion?: string;
  /** Of the reading that fits the context. A short answer has no `meaning`. */
  phrases: JudgedPhrase[];
  meaning?: Meaning;
  readAs?: string;
  warnings?: string[];
}

const verdictOn = (
  violations: readonly Violation[],
  suggestion: string | undefined,
): Pick<Judgement, 'verdict' | 'violations' | 'suggestion'> => ({
  verdict: verdictOf(violations),
  violations: violations.map(({ rule, message }) => ({ rule, message })),
  ...(suggestion && { suggestion }),
});

function ofShortAnswer({ role, fault, better }: ShortAnswer, { stressed, theory }: Setting): Judgement {
  const violations = fault ? sentenceViolation(theory, ...fault) : [];
  const phrase = {
    text: stressed.text.trim().replace(/[.?!]+$/, ''),
    role,
    slot: role === 'reply' ? 'outside' : 'focus',
    new: role !== 'reply',
  } as const;
  return { ...verdictOn(violations, violations.length > 0 ? better : undefined), phrases: [phrase] };
}

function ofMistake({ meaning, realisation, broken }: Verified, options: JudgeOptions): Judgement {
  const { form } = realisation;
  const isOfOrder = form.faults.every((it) => it.doubtful);
  return {
    ...verdictOn(broken, isOfOrder ? inNeutralOrder(meaning, form.lexicon) : undefined),
    phrases: phrasesOf(realisation).map((it) => ({ ...it, new: false })),
    meaning,
    ...explanationOf(realisation, options),
  };
}

/** With the slots that the context gives it, where the grammar can derive it so. */
function realisationOf({ reading: { realisation }, clauses: [only, other] }: Heard): Realisation {
  const again =
    only && !other && only.structure !== realisation.structure
      ? attempt(() => realise(realisation.form, only.structure))
      : undefined;
  return again && !(again instanceof DevrikError) && again.text === realisation.text ? again : realisation;
}

function ofReading(heard: Heard, setting: Setting, options: JudgeOptions): Judgement {
  const realisation = realisationOf(heard);
  const phrases = phrasesOf(realisation).map((it): JudgedPhrase => {
    // A phrase without a verb is marked as its twin is.
    const role = it.role.replace('gapping.', '');
    const [dependent] = heard.clauses.flatMap(({ event, prefix }) =>
      event.dependents.filter((own) => prefix + own.role === role),
    );
    const isContrastive = dependent?.marks?.contrastive && it.slot !== 'background';
    return { ...it, ...(isContrastive && { slot: 'topic', contrastive: true }), new: dependent?.isNew ?? false };
  });
  const explanation = explanationOf(realisation, options);
  return {
    ...verdictOn(heard.violations, suggestionFor(heard, setting)),
    phrases,
    meaning: heard.reading.meaning,
    ...explanation,
  };
}

/** A theory with no rules reads a sentence whatever its order, so that the context can still rescue it. */
const ANY_ORDER = theoryWith('any order', HOFFMAN.categories, []);
/** A longer sentence always has some reading in some order. */
const MOST_WORDS_IN_ANY_ORDER = 8;

/** O yemek is that meal only where one was spoken of. */
const pointsAtNothing = ({ event }: HeardClause): boolean =>
  event.dependents.some(
    ({ term, marks }) =>
      term.type === 'nominal' &&
      marks?.mentioned === false &&
      !term.head?.traits.time &&
      term.modifiers.some((it) => 'root' in it && it.field === 'determiner' && it.root.lemma === PRONOUNS['3s']),
  );

function costInContext({ reading, clauses, violations }: Heard, { isEmpty }: Context): number {
  const isSupported = clauses.some(({ structure: { topic, background } }) =>
    [...topic, ...background].some(({ dependent }) => dependent.closeness === 'caseless' && dependent.marks?.mentioned),
  );
  return (
    reading.cost +
    (clauses.every((it) => it.fit.fault) ? weightOf('judge.no-answer') : 0) +
    (clauses.some(({ fit }) => fit.focus.length + fit.presupposed.length > 0)
      ? weightOf('judge.takes-up-question')
      : 0) +
    (isSupported ? weightOf('judge.mentioned-object-moved') : 0) +
    (!isEmpty && clauses.some(pointsAtNothing) ? weightOf('judge.that-without-antecedent') : 0) +
    (verdictOf(violations) === 'ungrammatical' ? weightOf('judge.ungrammatical') : 0)
  );
}

/** The readings that only the context could allow, where there is a reason to look for them. */
function inAnyOrder(found: Found, likeliest: Heard | undefined, { stressed, context, lexicon }: Setting): Verified[] {
  const { words } = found.sentence;
  const isLoose = words.some(({ text }, at) =>
    at !== words.length - 2 && text === plain(text)
      ? context.nouns.has(text)
      : at === 0 && context.nouns.has(plain(text)),
  );
  const isWanted = (!likeliest && !found.refused) || isLoose;
  if (!isWanted || words.length > MOST_WORDS_IN_ANY_ORDER) return [];
  const known = new Set(found.readings.map((it) => it.realisation.text + JSON.stringify(it.meaning)));
  const { readings } = search(stressed.text, knowledgeIn(context.nouns, withTheory(lexicon, ANY_ORDER)), WANTED.rivals);
  return readings.filter((it) => !known.has(it.realisation.text + JSON.stringify(it.meaning)));
}

export function judgeIn(context: Context, sentence: string, lexicon: Lexicon, options: JudgeOptions): Judgement {
  const knowledge = knowledgeIn(context.nouns, lexicon);
  const stressed = withoutCapitals(sentence, knowledge.isNamed, lexicon);
  const question = context.question && questionOf(context.question, lexicon);
  const setting: Setting = { context, question, stressed, theory: theoryOf(lexicon), lexicon };
  const short = (): ShortAnswer | undefined =>
    context.isEmpty ? undefined : shortAnswer(stressed.text, context, question, knowledge);
  const reply = isBareReply(sentence) ? short() : undefined;
  if (reply) return ofShortAnswer(reply, setting);
  const found = search(stressed.text, knowledge);
  const [first] = found.readings;
  const phrase = options.reading === undefined && !(first && isFullClause(first.meaning)) ? short() : undefined;
  if (phrase && !(phrase.fault && first?.meaning.verb)) return ofShortAnswer(phrase, setting);
  if (options.reading !== undefined && first)
    return {
      ...ofReading(heardAs(chosenReading(found.readings, options.reading), setting), setting, options),
      ...readAs(found),
    };
  const byContext = (all: Heard[]): Heard[] =>
    all.toSorted((a, b) => costInContext(a, context) - costInContext(b, context));
  const own = found.readings.map((it) => heardAs(it, setting));
  const all = byContext([...own, ...inAnyOrder(found, own[0], setting).map((it) => heardAs(it, setting))]);
  const [best] = all;
  if (found.refused && !first && (!best || verdictOf(best.violations) === 'ungrammatical'))
    return ofMistake(found.refused, options);
  if (!best) throw noReading(found);
  const rivals = all.map((it) => ({ ...it.reading, cost: costInContext(it, context) }));
  const warnings = rivalWarnings(rivals, rivals[0] as Verified);
  return { ...ofReading(best, setting, options), ...readAs(found), ...withWarnings(warnings) };
}

export function checkedInput(input: JudgeInput): Required<JudgeInput> & { context: readonly string[] } {
  const { context = [], sentence, ...unknown } = { ...input };
  if (
    typeof sentence !== 'string' ||
    !Array.isArray(context) ||
    context.some((it) => typeof it !== 'string') ||
    Object.keys(unknown).length > 0
  )
    throw invalid('expected { "context": [sentences], "sentence": "…" }, and no other field');
  if (context.length > LIMITS.words) throw tooLarge(`the context has more than ${LIMITS.words} sentences`);
  return { context, sentence };
}

/** A sentence that the grammar cannot read is an error, not a verdict: the gap may be ours. */
export function judge(input: JudgeInput, options: JudgeOptions = {}): Judgement {
  const [{ context, sentence }, lexicon] = [checkedInput(input), grammarOf(options)];
  return judgeIn(contextOf(context, lexicon), sentence, lexicon, options);
}
