// From a tree's categories to its left-to-right sequence of supertags and operators.
import type { Language } from '../../../lexicon/data/treebank-languages.js';
import { atom, functor, slash, targetOf, type Category } from '../../ccg/category.js';
import { readCategory, showCategory } from '../../ccg/notation.js';
import type { Token } from '../conllu.js';
import { lifted } from '../crossing.js';
import { induce, type Lexeme } from '../induce.js';
import {
  constituentsOf,
  headsOf,
  isPossible,
  placesWord,
  realise,
  START,
  type Constituent,
  type State,
  type Step,
} from './realiser.js';

export interface Sequence {
  supertags: string[];
  operators: Step[][];
}

/**
 * The induced category, but with what a modifier modifies cut down to its head's basic type. The rest of it
 * repeats the categories above it in the tree, which no window of five words can see.
 */
function supertagOf(words: readonly Token[], lexemes: readonly Lexeme[], index: number): string {
  const { indexed, attachment } = lexemes[index] as Lexeme;
  const { head } = words[index] as Token;
  if (attachment === 'conjunction') return showCategory(indexed.category);
  const modified = atom(words[head]?.head === -1 ? 'S' : words[head]?.tag === 'VERB' ? 'VP' : 'NP');
  const own =
    attachment === 'root'
      ? atom('S')
      : attachment === 'argument'
        ? atom('NP')
        : attachment === 'conjunct'
          ? atom('Conj')
          : slash(modified, head > index ? '/' : '\\', modified);
  const args = words.flatMap((word, at) => (word.head === index && lexemes[at]?.attachment === 'argument' ? at : []));
  // One slash on a side stands for any number of arguments there.
  const sides = (['/', '\\'] as const).filter((side) => args.some((at) => at > index === (side === '/')));
  return showCategory(sides.reduce<Category>((result, side) => slash(result, side, atom('NP')), own));
}

function goldStep(state: State, heads: readonly number[], lexemes: readonly Lexeme[]): Step {
  const { top, next } = state;
  const kind = (word: number): string | undefined => lexemes[word]?.attachment;
  if (!top) return 'NOP';
  if (!top.attached && heads[top.word] === next.word) return kind(top.word) === 'argument' ? 'BA' : 'FA';
  if (isPossible(state, 'WHMV') && heads[top.below?.word ?? -1] === next.word) return 'WHMV';
  if (heads[next.word] === top.word)
    return kind(next.word) === 'argument' ? 'TRFC' : kind(next.word) === 'conjunct' ? 'COORD' : 'BC';
  const isLinked = (it: Constituent | undefined): boolean =>
    it !== undefined &&
    (heads[next.word] === it.word || (!it.attached && heads[it.word] === next.word) || isLinked(it.below));
  return top.attached && isLinked(top.below) ? 'INTR' : 'NOP';
}

function operatorsFor(heads: readonly number[], lexemes: readonly Lexeme[]): Step[][] | undefined {
  let state = START;
  const operators = heads.map(() => {
    const steps: Step[] = [];
    while (!steps.some(placesWord)) {
      const step = goldStep(state, heads, lexemes);
      steps.push(step);
      state = realise(state, step);
    }
    return steps;
  });
  const isWhole = constituentsOf(state).filter((it) => !it.attached).length === 1;
  return isWhole && headsOf(state, () => true).every((head, word) => head === heads[word]) ? operators : undefined;
}

/** Crossing arcs that extraction does not reach are lifted. */
export function sequenceOf(words: readonly Token[], language: Language): Sequence {
  const gold = words.map((it) => it.head);
  const heads = lifted(gold);
  const projective = words.map((word, index) => ({ ...word, head: heads[index] ?? word.head }));
  const lexemes = induce(projective, { language, fine: false });
  const operators = operatorsFor(gold, lexemes) ?? (operatorsFor(heads, lexemes) as Step[][]);
  return { supertags: words.map((_, index) => supertagOf(projective, lexemes, index)), operators };
}

export const isRootTag = (supertag: string): boolean => /^\(*S(?![/\\]S)/.test(supertag);

/** What is left of a constituent's supertag once it has found arguments. */
export function remainingCategory(supertag: string, { leftArguments, rightArguments }: Constituent): string {
  const without = (category: Category): Category => {
    if (
      category.kind !== 'functor' ||
      (category.result === category.args[0]?.category && targetOf(category)?.name !== 'NP')
    )
      return category;
    const isFound = (category.args[0]?.direction === '/' ? rightArguments : leftArguments) > 0;
    return isFound ? without(category.result) : functor(without(category.result), category.args);
  };
  return showCategory(without(readCategory(supertag)));
}
