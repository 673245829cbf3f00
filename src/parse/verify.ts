// A derivation counts as a reading only if its meaning generates the sentence again. So whatever the
// generator knows to be wrong, the parser refuses, and can name.
import type { Suffix } from '../../lexicon/data/suffix.js';
import type { Feature } from '../../lexicon/data/weights.js';
import { keyOf } from '../../lexicon/morphology/analyser.js';
import { inputOf, type Lexicon } from '../../lexicon/roots/lexicon.js';
import { attempt, DevrikError, quoted } from '../../lexicon/text/errors.js';
import { ascii } from '../../lexicon/text/letters.js';
import { listed } from '../../lexicon/text/lists.js';
import { realise, type Realisation } from '../generate/realise.js';
import type { SpelledWord } from '../generate/spell-out.js';
import { CLASH, type Draft } from '../grammar/draft.js';
import type { Meaning } from '../grammar/meaning.js';
import { mistakeIn } from '../grammar/mistakes.js';
import { newReader, readClosingMark, resolve } from '../grammar/phrases.js';
import type { Reader } from '../grammar/reader.js';
import type { Violation } from '../order/rules.js';
import { boundaryFeatures } from '../rank/boundaries.js';
import { roleFeatures } from '../rank/roles.js';
import { costOf } from '../rank/weights.js';
import type { Sentence } from './candidates.js';
import { subtreesOf, type Tree } from './forest.js';
import { interpret } from './interpret.js';

/** In a longer one, a phrase that a frame has no place for likelier shows a gap in the frame than a mistake. */
export const SHORT_SENTENCE = 12;

export interface Verified {
  readonly meaning: Meaning;
  readonly realisation: Realisation;
  readonly tree: Tree;
  /** Those of its meaning; the tree has the others. */
  readonly features: Feature[];
  readonly cost: number;
  /** What makes it ungrammatical. A reading has none. */
  readonly broken: Violation[];
}

/** What `read` makes of the derivation's semantics, unless that says something twice. */
export function meaningOf<T>(tree: Tree, read: (draft: Draft) => T): T | undefined {
  try {
    return read(interpret(tree));
  } catch (error) {
    if (error === CLASH) return undefined;
    throw error;
  }
}

export function spells(words: SpelledWord[], { input }: Sentence): boolean {
  const spelled = inputOf(words.map((it) => it.text).join(' '));
  return input.loose ? ascii(spelled.text) === ascii(input.text) : spelled.text === input.text;
}

const suffixesAt = (tree: Tree, word: number): Suffix[] =>
  subtreesOf(tree).flatMap(({ edge }) => (edge?.word === word ? listed(edge.suffix) : []));

/** The rule behind the one word that the generator wrote otherwise. */
function mismatch(tree: Tree, realisation: Realisation, sentence: Sentence): Violation | undefined {
  const spelled = realisation.words.flatMap((word) => word.text.split(' ').map((text) => ({ text, word })));
  const typed = ascii(sentence.input.text).split(' ');
  if (spelled.length !== typed.length || typed.length !== sentence.words.length) return undefined;
  const differing = spelled.flatMap(({ text }, index) => (keyOf(text) === typed[index] ? [] : index));
  const [index] = differing;
  const found = index === undefined || differing.length > 1 ? undefined : spelled[index];
  if (!found || index === undefined) return undefined;
  const first = spelled.findIndex((it) => it.word === found.word);
  const given = spelled.flatMap((it, at) => (it.word === found.word && at >= first ? suffixesAt(tree, at) : []));
  const mistake = mistakeIn(given, found.word);
  if (!mistake) return undefined;
  const message = `${quoted(sentence.words[index]?.text ?? '')} ${mistake.says}; it should be ${quoted(found.text)}`;
  return { rule: mistake.rule, verdict: 'ungrammatical', message };
}

/** Nothing if the derivation is no reading and no known mistake, or if it costs more than the bound. */
export function verify(tree: Tree, sentence: Sentence, lexicon: Lexicon, bound = Infinity): Verified | undefined {
  const reader = newReader(lexicon, sentence.mark);
  const meaning = meaningOf(tree, (draft) => reader.clause(draft, {}));
  if (!meaning || reader.questioned > 0) return undefined;
  const features = meaningFeatures(reader);
  const boundaries = boundaryFeatures(
    reader.clauses.flatMap(({ placed }) => placed.map(([, phrase]) => phrase)),
    lexicon,
  );
  let cost = tree.cost + costOf(features) + costOf(boundaries);
  if (cost > bound) return undefined;
  readClosingMark(sentence.mark, meaning);
  const realisation = attempt(() => realise(resolve(meaning, lexicon)));
  if (realisation instanceof DevrikError) return undefined;
  const { form, violations, words } = realisation;
  const broken = [
    ...violations.filter((it) => it.verdict === 'ungrammatical'),
    ...form.faults.filter((it) => !it.doubtful && !(it.lexical && sentence.words.length > SHORT_SENTENCE)),
  ];
  if (!spells(words, sentence)) {
    const violation = reader.suspected ?? mismatch(tree, realisation, sentence);
    if (!violation) return undefined;
    broken.unshift(violation);
  }
  const late = form.faults.map((): Feature => 'sentence.fault');
  for (const { verdict } of violations)
    if (verdict === 'marked' || verdict === 'infelicitous') late.push(`order.${verdict}`);
  // A question mark wants a question, and a full stop wants none.
  if (sentence.mark && form.term.asks !== (sentence.mark === '?')) late.push('sentence.wrong-closing-mark');
  cost += costOf(late);
  return { meaning, realisation, tree, features: [...features, ...boundaries, ...late], cost, broken };
}

/** What the constructions noted as they were read, and what the roles of each clause show. */
export const meaningFeatures = ({ features, clauses, lexicon }: Reader): Feature[] =>
  features.concat(...clauses.map(({ draft, placed }) => roleFeatures(draft, placed, lexicon)));
