// The fitted weights. A feature is a name of lexicon/data/weights.ts, or a template with its values.
import packed from '#built/weights';
import { PRIORS, type Feature, type Observation } from '../../lexicon/data/weights.js';
import { isOneOf, keysOf } from '../../lexicon/text/lists.js';
import { keyOfParts, NumberTable } from '../../lexicon/text/number-table.js';

let table: NumberTable | undefined;

/** A feature that the fit has dropped weighs nothing. */
export const weightAt = (key: number): number | undefined => (table ??= new NumberTable(packed)).get(key);

/** The template under which the named features are listed. */
export const NAMED = 'named';

const known = new Map<Feature, number>();

export function weightOf(feature: Feature): number {
  let weight = known.get(feature);
  if (weight === undefined) known.set(feature, (weight = weightAt(keyOfParts([NAMED, feature])) ?? PRIORS[feature]));
  return weight;
}

/** For a fit. */
export function useWeights(others: string): void {
  table = new NumberTable(others);
  known.clear();
}

export function costOf(observations: readonly Observation[] = []): number {
  let cost = 0;
  for (const it of observations) cost += typeof it === 'string' ? weightOf(it) : weightOf(it[0]) * it[1];
  return cost;
}

/** Any feature as the fit sees it: its template, that template's values, and how much of it there is. */
export type Occurrence = readonly [name: readonly string[], value: number];

export const occurrenceOf = (it: Observation): Occurrence =>
  typeof it === 'string' ? [[NAMED, it], 1] : [[NAMED, it[0]], it[1]];

export function costOfOccurrence([name, value]: Occurrence): number {
  const [template, feature] = name;
  const isNamed = template === NAMED && isOneOf(keysOf(PRIORS), feature);
  return value * (isNamed ? weightOf(feature) : (weightAt(keyOfParts(name)) ?? 0));
}
