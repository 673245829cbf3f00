// What the sentences before have mentioned, and what they ask.
import { transition } from 'xstate';
import { COURTESIES, WORDS } from '../../lexicon/data/grammar-words.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { attempt, DevrikError } from '../../lexicon/text/errors.js';
import { isCapitalised } from '../../lexicon/text/letters.js';
import type { Clause, Meaning, Phrase } from '../../src/grammar/meaning.js';
import { resolve } from '../../src/grammar/phrases.js';
import { asNounPhrase } from '../../src/grammar/shape.js';
import type { Knowledge } from '../../src/parse/candidates.js';
import { understand, WANTED } from '../../src/parse/search.js';
import { discourseMachine } from '../model/machine.js';
import { emptyModel, mentionsIn, type Model } from '../model/model.js';
import { nounsIn } from '../model/proposition.js';
import { resolvePronouns } from '../model/salience.js';
import { optionsOf } from '../plans/alternatives.js';
import { completed, correctedBy, fragmentsOf } from '../plans/fragments.js';
import { folded, isAmong } from '../values/naming.js';
import { withoutCapitals } from './stress.js';

export interface Context {
  readonly model: Model;
  readonly isEmpty: boolean;
  /** The head words of all that it has mentioned. */
  readonly nouns: ReadonlySet<string>;
  /** The last sentence, if it is a question, with names for its pronouns. */
  readonly question: Clause | undefined;
  /** The Ayşe of Peki Ayşe? */
  readonly contrasted: Phrase | undefined;
}

export const knowledgeIn = (
  nouns: ReadonlySet<string>,
  lexicon: Lexicon,
): Knowledge & { isNamed: (name: string) => boolean } => ({
  lexicon,
  isNamed: (name) => isCapitalised(name) && nouns.has(name),
});

/** It says something of something, as Ali nerede? does and Peki Ali? does not. */
export const isFullClause = ({ and, subject, place, copula, verb, fragment, tense }: Meaning): boolean =>
  !fragment &&
  tense !== 'imperative' &&
  (and?.some(isFullClause) ??
    ((verb ?? copula ?? place) !== undefined || (subject !== undefined && !asNounPhrase(subject)?.dropped)));

/** Evet, Hayır or Merhaba on its own. */
export const isBareReply = (text: string): boolean => isAmong(REPLIES, folded(text));

const REPLIES = [WORDS.yes, WORDS.not, WORDS.okay, ...Object.keys(COURTESIES)];

function fromFragment(text: string, knowledge: Knowledge, model: Model): [Meaning, Phrase?] | undefined {
  for (const fragment of fragmentsOf(text, knowledge)) {
    const { question } = model;
    if (!text.trimEnd().endsWith('?')) {
      const answer = question && correctedBy(fragment, { ...model, lastAssertion: question.meant }, knowledge.lexicon);
      if (answer) return [answer];
    } else
      for (const whole of completed(fragment, model, knowledge.lexicon))
        return [whole, fragment.asks ? undefined : fragment.phrase];
  }
  return undefined;
}

function read(given: string, nouns: ReadonlySet<string>, model: Model, lexicon: Lexicon): [Meaning, Phrase?] {
  const knowledge = knowledgeIn(nouns, lexicon);
  const { text } = withoutCapitals(given, knowledge.isNamed, lexicon);
  const found = attempt(() => understand(text, knowledge, WANTED.best));
  const meaning = found instanceof DevrikError ? undefined : found.readings[0].meaning;
  const isShort = !(meaning && isFullClause(meaning)) && !(found instanceof DevrikError && found.code !== 'no-parse');
  const completion = isShort ? fromFragment(text, knowledge, model) : undefined;
  if (completion) return completion;
  if (found instanceof DevrikError) throw found;
  return [found.readings[0].meaning];
}

/** The machine hears each sentence in turn. */
export function contextOf(sentences: readonly string[], lexicon: Lexicon): Context {
  let snapshot = discourseMachine.resolveState({ value: 'idle', context: emptyModel() });
  let question: Clause | undefined;
  let contrasted: Phrase | undefined;
  const nouns = new Set<string>();
  sentences.forEach((text, index) => {
    [question, contrasted] = [undefined, undefined];
    if (typeof text === 'string' && isBareReply(text)) return;
    const heard = attempt(() => read(text, nouns, snapshot.context, lexicon));
    if (heard instanceof DevrikError)
      throw new DevrikError(heard.code, `in sentence ${index + 1} of the context: ${heard.message}`, heard.rule);
    const [whole, fragment] = heard;
    const { term } = resolve(whole, lexicon);
    for (const noun of nounsIn(term)) nouns.add(noun);
    // X mi Y mi asks as its first option does, and of several sentences the last may ask.
    const said = term.asks ? (optionsOf(whole, lexicon)?.plain[0] ?? whole.and?.at(-1) ?? whole) : whole;
    const { meant } = resolvePronouns(said, snapshot.context, lexicon);
    const found = attempt(() => mentionsIn(meant, { lexicon }));
    const mentions = found instanceof DevrikError ? { entities: [], topic: null } : found;
    const isQuestion = term.asks && !said.and;
    const event = isQuestion
      ? ({ type: 'ask', question: { said, meant }, mentions } as const)
      : ({ type: snapshot.value === 'discussing' ? 'answer' : 'assert', meaning: meant, mentions } as const);
    [snapshot] = transition(discourseMachine, snapshot, event);
    if (isQuestion) [question, contrasted] = [meant, fragment];
  });
  return { model: snapshot.context, isEmpty: sentences.length === 0, nouns, question, contrasted };
}
