// What the build has counted in running text. lexicon/compile/ says how.
import packed from '#built/counts';
import { END_OF_WORD, UNSEEN_STEP, type Counted } from '../data/counted.js';
import type { Suffix } from '../data/suffix.js';
import type { Word } from '../morphology/spell.js';
import { extended, hashOf, NumberTable } from '../text/number-table.js';
import { rarityOf } from './lookup.js';

let table: NumberTable | undefined;
const keys = new Map<Counted, number>();

/** The figure for words, given by their hashes; none where the text had too few of them to tell. */
export function counted(what: Counted, first: number, second?: number, third?: number): number | undefined {
  let key = keys.get(what);
  if (key === undefined) keys.set(what, (key = hashOf(what)));
  key = extended(key, first);
  if (second !== undefined) key = extended(key, second);
  return (table ??= new NumberTable(packed)).get(third === undefined ? key : extended(key, third));
}

const steps = new Map<string, number[]>();

function stepCost(from: string, to: Suffix | undefined): number {
  let known = steps.get(from);
  if (!known) steps.set(from, (known = []));
  return (known[to ? to.index + 1 : 0] ??= counted('step', hashOf(from), hashOf(to?.id ?? END_OF_WORD)) ?? UNSEEN_STEP);
}

/** How unlikely the word's suffixes are, each after the one before it, on the scale of a root's rarity. */
export function sequenceCost({ root, suffixes }: Word): number {
  let from: string = root.pos;
  let cost = 0;
  for (const suffix of suffixes) {
    cost += stepCost(from, suffix);
    from = suffix.id;
  }
  return cost + stepCost(from, undefined);
}

/** How unlikely an analysis is, with no sentence to go by. */
export const analysisCost = (word: Word): number => rarityOf(word.root) + sequenceCost(word);
