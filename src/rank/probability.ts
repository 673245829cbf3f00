// From costs to probabilities. The fit sets these numbers last, on trees that were kept out of it.
import { weightOf } from './weights.js';

export interface Calibration {
  /** What a difference of costs is divided by. */
  readonly temperature: number;
  /** The log-odds that a listed reading is the right one: a constant, and a slope in the logarithm of the words. */
  readonly listed: number;
  readonly length: number;
}

const fitted = (): Calibration => ({
  temperature: weightOf('probability.temperature'),
  listed: weightOf('probability.listed'),
  length: weightOf('probability.length'),
});

/** They add up to less than one: the rest is the chance that no listed reading is right in every link. */
export function probabilities(costs: readonly number[], words: number, calibration = fitted()): number[] {
  const { temperature, listed, length } = calibration;
  const least = Math.min(...costs);
  const odds = costs.map((cost) => Math.exp((least - cost) / temperature));
  const total = odds.reduce((sum, it) => sum + it, 0) * (1 + Math.exp(-listed - length * Math.log(words)));
  return odds.map((it) => it / total);
}

/** A reading that costs no more than this beyond another is nearly as likely: a third as likely, or more. */
export const rivalry = (): number => Math.log(3) * weightOf('probability.temperature');
