// One thread's share of the parsing.
import { builtInLexicon } from '../lexicon/roots/built-in.js';
import { attempt, DevrikError } from '../lexicon/text/errors.js';
import { readWords, type Sentence } from '../src/parse/candidates.js';
import { RELAXED, STRICT } from '../src/parse/steps.js';
import { tokenise } from '../src/parse/tokens.js';
import { useWeights } from '../src/rank/weights.js';
import { listingOf, type Listing } from './calibrate.js';
import { rivalAnalyses, rivalMistake, rivalReadings } from './choices.js';
import { rivalVerdicts } from './doubt.js';
import { Names, type Encoded } from './encoding.js';
import { Gold } from './gold.js';
import { Comparison } from './loss.js';
import type { Example } from './treebanks.js';

export interface Job {
  readonly task: keyof typeof TASKS;
  readonly examples: readonly Example[];
  /** Packed. */
  readonly weights: string;
}

export interface Harvest {
  /** The features that `choices` know by their index. */
  readonly names: string[];
  /** By the example's id: the rivals of each choice in it. */
  readonly choices: Map<string, Encoded[][]>;
  readonly listings: Listing[];
}

function compared(example: Example, choose: (sentence: Sentence, comparison: Comparison) => Encoded[][]): Encoded[][] {
  const sentence = attempt(() => readWords(tokenise(example.text), { lexicon: builtInLexicon() }, false));
  if (typeof sentence === 'string' || sentence instanceof DevrikError) return [];
  return choose(sentence, new Comparison(new Gold(example), sentence, example.logicalForm));
}

const TASKS = {
  words: (example: Example, names: Names) => compared(example, (...read) => rivalAnalyses(...read, names)),
  readings: (example: Example, names: Names) =>
    compared(example, (sentence, comparison) => {
      const readings = rivalReadings(sentence, comparison, names);
      return [readings, example.logicalForm ? rivalMistake(sentence, readings, names) : []];
    }),
  mistakes: ({ text }: Example, names: Names) => rivalVerdicts(text, names),
  listings: () => [],
};

export default function harvest({ task, examples, weights }: Job): Harvest {
  useWeights(weights);
  for (const steps of [STRICT, RELAXED]) steps.reweigh();
  const names = new Names();
  const choices = new Map(examples.map((it) => [it.id, TASKS[task](it, names)]));
  return {
    names: names.all,
    choices,
    listings: task === 'listings' ? examples.flatMap((it) => listingOf(it) ?? []) : [],
  };
}
