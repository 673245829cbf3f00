// The verdict on a sentence in a context.
import { transition } from 'xstate';
import { WORDS } from '../../lexicon/data/grammar-words.js';
import { lexiconOf, type LexiconOptions } from '../../lexicon/roots/built-in.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { attempt, DevrikError, invalid } from '../../lexicon/text/errors.js';
import { realise, type Realisation } from '../../src/generate/realise.js';
import { phrasesOf, type SentencePhrase } from '../../src/generate/sentence.js';
import type { Clause, Meaning } from '../../src/grammar/meaning.js';
import { broadFocus, withFocus } from '../../src/grammar/order/felicity.js';
import { fromSequence, own, sequenceOf, type Structure } from '../../src/grammar/order/structure.js';
import { resolve } from '../../src/grammar/phrases.js';
import { asNounPhrase, INFORMATION_FIELDS, rewritten, without } from '../../src/grammar/shape.js';
import type { Dependent, Event, Term } from '../../src/grammar/terms.js';
import { LIMITS, tooLarge } from '../../src/input/limits.js';
import { verdictOf, type Verdict, type Violation } from '../../src/order/rules.js';
import { noReading, readAs, search, understand, WANTED } from '../../src/parse/search.js';
import type { Verified } from '../../src/parse/verify.js';
import { chosenReading, rivalWarnings, withWarnings, type ReadingOptions } from '../../src/render/choice.js';
import { changeSides } from '../../src/reorder/question.js';
import { discourseMachine } from '../model/machine.js';
import { emptyModel, mentionsIn, type Model } from '../model/model.js';
import { headOf, propositionOf, type Part, type Proposition } from '../model/proposition.js';
import { resolvePronouns } from '../model/salience.js';
import { content, eventOf } from '../model/statements.js';

export interface JudgeInput {
  /** What was said before, in order. If the last is a question, the sentence is taken as its answer. */
  context?: readonly string[] | undefined;
  sentence: string;
}

export interface JudgeOptions extends LexiconOptions, ReadingOptions {}

export interface JudgedPhrase extends SentencePhrase {
  /** It is indefinite, or the context has not mentioned it. */
  new: boolean;
}

export interface Judgement {
  verdict: Verdict;
  violations: { rule: string; message: string }[];
  /** The same words in an order, or a form, that breaks no rule. */
  suggestion?: string;
  phrases: JudgedPhrase[];
  readAs?: string;
  warnings?: string[];
}

/** The machine hears the context, and its model then knows what is given and what is being asked. */
function hear(context: readonly string[], lexicon: Lexicon): Model {
  let snapshot = discourseMachine.resolveState({ value: 'idle', context: emptyModel() });
  context.forEach((text, index) => {
    const found = attempt(() => understand(text, { lexicon }, WANTED.best));
    if (found instanceof DevrikError)
      throw new DevrikError(found.code, `in sentence ${index + 1} of the context: ${found.message}`, found.rule);
    const [{ meaning: said, realisation }] = found.readings;
    const { meant } = resolvePronouns(said, snapshot.context, lexicon);
    const heard = attempt(() => mentionsIn(meant, { lexicon }));
    const mentions = heard instanceof DevrikError ? { entities: [], topic: null } : heard;
    const isQuestion = realisation.form.term.asks && !said.and;
    [snapshot] = transition(
      discourseMachine,
      snapshot,
      isQuestion ? { type: 'ask', question: { said, meant }, mentions } : { type: 'assert', meaning: meant, mentions },
    );
  });
  return snapshot.context;
}

const SAME_QUESTION: Partial<Record<string, string[]>> = {
  manner: ['manner', 'ins'],
  adverb: [WORDS.because, WORDS.byReason],
};

/** The phrases of the clause that stand where the question has its question words, or its mI. */
function answering(asked: Proposition, event: Event, marked?: string): Dependent[] {
  const { parts } = propositionOf(event);
  return asked.parts
    .filter((it) => it.asks || it.path === marked)
    .flatMap((question) => {
      const isOwn = (it: Part): boolean =>
        !asked.parts.some(
          (other) => other !== question && other.slot === it.slot && headOf(other.term) === headOf(it.term),
        );
      const found = parts.filter(
        (it) => (SAME_QUESTION[question.slot] ?? [question.slot]).includes(it.slot) && isOwn(it),
      );
      return event.dependents
        .filter(({ role }) => found.some((it) => it.path === role))
        .flatMap((it) => [
          it,
          ...(question.term.type === 'event' && it.term.type === 'event'
            ? answering(propositionOf(question.term), it.term)
            : []),
        ]);
    });
}

const isBroad = ({ verb, subject, complement, object }: Clause): boolean =>
  (verb === WORDS.auxiliary && asNounPhrase(subject ?? complement)?.noun === WORDS.what) ||
  (verb === WORDS.do && asNounPhrase(object)?.noun === WORDS.what);

function focusIn(event: Event, { question }: Model, lexicon: Lexicon): Dependent[] {
  if (!question || event.asks) return [];
  const { said } = question;
  if (isBroad(said) && said.verb !== event.verb?.lemma)
    return broadFocus(event).filter(({ role }) => role !== 'subject' || said.verb !== WORDS.do);
  const asked = propositionOf(eventOf(content(changeSides(said)), lexicon));
  return answering(asked, event, typeof said.question === 'string' ? said.question : undefined);
}

/** Pronouns, times, and what belongs to something given can be taken as known without having been mentioned. */
function isUnmentioned(term: Term, model: Model): boolean {
  if (term.type !== 'nominal' || term.head?.pos === 'pronoun' || term.head?.pos === 'numeral' || term.head?.traits.time)
    return false;
  if (term.conjuncts) return term.conjuncts.conjuncts.some((it) => isUnmentioned(it, model));
  const isMentioned = model.entities.some(({ key }) => key === headOf(term) || key.startsWith(`${headOf(term)}(`));
  return (
    !isMentioned &&
    !term.modifiers.some((it) => it.field === 'determiner') &&
    (!term.possessor || isUnmentioned(term.possessor.term, model))
  );
}

/** The reading again, with the focus and the new entities that the context gives it. */
function inContext({ realisation }: Verified, model: Model | undefined, lexicon: Lexicon): Realisation {
  const { form, structure } = realisation;
  if (form.term.type !== 'event' || !structure || !model) return realisation;
  for (const it of form.term.dependents) it.isNew ||= it.role !== 'time' && !it.asks && isUnmentioned(it.term, model);
  const focused = focusIn(form.term, model, lexicon);
  const asking = form.term.dependents.filter((it) => it.asks);
  return realise(form, withFocus(sequenceOf(structure), focused.length > 0 ? focused : asking));
}

/** The focus moves before the verb, and what may not follow the verb comes back to its place. */
function betterOrder({ form, clauses }: Realisation, structure: Structure, isAnswer: boolean): string {
  const { dependents } = clauses[0].event;
  // Where no question fixes the focus, it is the new phrase that had followed the verb.
  const late = structure.background.flatMap(({ dependent }) => (dependent.isNew && !isAnswer ? dependent : []));
  const focused = late.length > 0 ? late : structure.focused;
  const background = structure.background.filter(
    ({ dependent: it, chain }) =>
      chain.length === 1 && !it.isNew && !it.asks && !focused.includes(it) && it.closeness === 'free',
  );
  const rank = (it: Dependent): number => (it.closeness !== 'free' ? 2 : focused.includes(it) || it.asks ? 1 : 0);
  const before = dependents
    .filter((it) => !background.some(({ dependent }) => dependent === it))
    .toSorted((a, b) => rank(a) - rank(b));
  return realise(
    form,
    fromSequence([...before.map(own), 'verb', ...background], { topic: [], focused, verbFocused: false }),
  ).text;
}

const isWholeClause = (part: unknown): part is Clause =>
  typeof part === 'object' && part !== null && ('verb' in part || 'predicate' in part);

const inNeutralOrder = (meaning: Meaning): Meaning =>
  rewritten(meaning, (part) => (isWholeClause(part) ? without(part, ...INFORMATION_FIELDS) : part));

function suggestionFor(
  realisation: Realisation,
  meaning: Meaning,
  verdict: Verdict,
  isAnswer: boolean,
): string | undefined {
  const { form, structure } = realisation;
  if (verdict === 'felicitous' || form.faults.some((it) => !it.doubtful)) return undefined;
  const text = attempt(() =>
    verdict !== 'ungrammatical' && structure
      ? betterOrder(realisation, structure, isAnswer)
      : realise(resolve(inNeutralOrder(meaning), form.lexicon)).text,
  );
  return typeof text === 'string' ? text : undefined;
}

function judgement(realisation: Realisation, meaning: Meaning, violations: Violation[], isAnswer = false): Judgement {
  const verdict = verdictOf(violations);
  const suggestion = suggestionFor(realisation, meaning, verdict, isAnswer);
  const { term } = realisation.form;
  const isNew = (role: string): boolean =>
    term.type === 'event' && term.dependents.some((it) => it.role === role && it.isNew);
  return {
    verdict,
    violations: violations.map(({ rule, message }) => ({ rule, message })),
    ...(suggestion && { suggestion }),
    phrases: phrasesOf(realisation).map((it) => ({ ...it, new: isNew(it.role) })),
  };
}

/** A reading that answers the question may be this much less likely than one that does not. */
const ANSWER_MARGIN = 2.5;

/** A sentence that the grammar cannot read is an error, not a verdict: the gap may be ours. */
export function judge(input: JudgeInput, options?: JudgeOptions): Judgement {
  const { context = [], sentence, ...unknown } = { ...input };
  if (typeof sentence !== 'string' || !Array.isArray(context) || Object.keys(unknown).length > 0)
    throw invalid('expected { "context": [sentences], "sentence": "…" }, and no other field');
  if (context.length > LIMITS.words) throw tooLarge(`the context has more than ${LIMITS.words} sentences`);
  const lexicon = lexiconOf(options);
  const model = context.length > 0 ? hear(context, lexicon) : undefined;
  const isNamed = (name: string): boolean => model?.entities.some(({ phrase }) => phrase === name) ?? false;
  const found = search(sentence, { lexicon, isNamed });
  const { readings, refused } = found;
  if (refused && readings.length === 0) return judgement(refused.realisation, refused.meaning, refused.broken);
  // Of two readings, a hearer takes the one that answers the question.
  const answers = ({ realisation: { form } }: Verified): boolean =>
    model !== undefined && form.term.type === 'event' && focusIn(form.term, model, lexicon).length > 0;
  const [best] = readings;
  if (!best) throw noReading(found);
  const answering = readings.filter((it) => it.cost < best.cost + ANSWER_MARGIN && answers(it));
  const likely = answering.length > 0 ? answering : readings;
  const reading = options?.reading === undefined ? (likely[0] ?? best) : chosenReading(readings, options.reading);
  const warnings = options?.reading === undefined ? rivalWarnings(likely, reading) : [];
  const realisation = inContext(reading, model, lexicon);
  return {
    ...judgement(realisation, reading.meaning, realisation.violations, answers(reading)),
    ...readAs(found),
    ...withWarnings(warnings),
  };
}
