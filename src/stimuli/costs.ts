// Predictions of processing cost, from the incremental derivation of a stimulus (Bakay et al. 2026, §4.6).
import { invalid } from '../../lexicon/text/errors.js';
import type { Realisation } from '../generate/realise.js';
import { toConllu } from '../render/conllu.js';
import { isProblem } from '../treebank/conllu.js';
import { convertTreebank } from '../treebank/convert.js';
import type { Stimulus } from './trial.js';

export interface Costs {
  /** Its order-reversing steps. */
  reversals: number;
  /** From 0, where each word is connected at once, to 1. */
  incrementality: number;
}

export function withCosts(stimulus: Stimulus, realisation: Realisation): Stimulus & Costs {
  const [converted] = convertTreebank(toConllu(realisation), { language: 'tr', incremental: true });
  if (!converted || isProblem(converted)) throw invalid('the sentence has no incremental derivation');
  let read = 0;
  const regions = stimulus.regions.map((region) => {
    read += region.text.split(' ').length;
    return { ...region, open: converted.words[read - 1]?.open ?? 1 };
  });
  return {
    ...stimulus,
    regions,
    reversals: converted.reversals,
    incrementality: Number(converted.incrementality.toFixed(3)),
  };
}
