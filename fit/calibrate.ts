// Fits the numbers that turn costs into probabilities, by the likelihood of trees that the weights were not fitted to.
import { builtInLexicon } from '../lexicon/roots/built-in.js';
import { attempt, DevrikError } from '../lexicon/text/errors.js';
import { keysOf } from '../lexicon/text/lists.js';
import { understand } from '../src/parse/search.js';
import { probabilities, type Calibration } from '../src/rank/probability.js';
import { Gold, isRight } from './gold.js';
import { Comparison } from './loss.js';
import type { Example } from './treebanks.js';

/** A sentence's listed readings, and which of them has the treebank's tree. */
export interface Listing {
  readonly words: number;
  readonly costs: number[];
  readonly isRight: boolean[];
}

export function listingOf(example: Example): Listing | undefined {
  const found = attempt(() => understand(example.text, { lexicon: builtInLexicon() }));
  if (found instanceof DevrikError) return undefined;
  const comparison = new Comparison(new Gold(example), found.sentence);
  return {
    words: found.sentence.words.length,
    costs: found.readings.map((it) => it.cost),
    isRight: found.readings.map((it) => comparison.matchesOf(it).every(isRight)),
  };
}

function logLikelihood(listings: readonly Listing[], calibration: Calibration): number {
  return listings.reduce((sum, { words, costs, isRight: marks }) => {
    const chances = probabilities(costs, words, calibration);
    const total = (list: number[]): number => list.reduce((a, b) => a + b, 0);
    return sum + Math.log(marks.includes(true) ? total(chances.filter((_, at) => marks[at])) : 1 - total(chances));
  }, 0);
}

/** By coordinate ascent, which is enough for three numbers. */
export function calibrate(listings: readonly Listing[]): Calibration {
  let best: Calibration = { temperature: 1, listed: 3, length: -1.5 };
  for (let step = 0.5; step > 0.005; step *= 0.97)
    for (const name of keysOf(best))
      for (const change of [step, -step]) {
        const tried = { ...best, [name]: best[name] + change };
        if (tried.temperature > 0.1 && logLikelihood(listings, tried) > logLikelihood(listings, best)) best = tried;
      }
  return best;
}
