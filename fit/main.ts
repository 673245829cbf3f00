// npm run fit -- DIR. Fits the weights to the treebanks under DIR, and rewrites lexicon/data/fitted.txt.
import { existsSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { Piscina } from 'piscina';
import { FITTED_WEIGHTS, packWeights, writeAllWeights } from '../lexicon/compile/built.js';
import { NAMED } from '../src/rank/weights.js';
import { calibrate } from './calibrate.js';
import { unfittedSentences } from './doubt.js';
import { readExamples } from './examples.js';
import { Model, tableOf, type Weights } from './model.js';
import type { Settings } from './optimise.js';
import { CALIBRATING, isHeldOut, readTreebanks, type Example } from './treebanks.js';
import type { Harvest, Job } from './worker.js';

/** Each pass over the trees is in so many parts. After each part, the weights are fitted again to all rivals so far. */
const PARTS = [5, 1];
const RANKING: Settings = { fear: 0.8, hope: 3, passes: 5, rate: 0.25, l1: 3.2, l2: 4 };
/** With two rivals, this is logistic regression. */
const MISTAKES: Settings = { fear: 0, hope: 50, passes: 30, rate: 0.1, l1: 2, l2: 30 };
const WEIGHT_OF_WORD = 0.5;
/** Users' sentences are more like our own examples than like KeNet's. */
const WEIGHT_OF_OWN_VERDICT = 2;
const SPOILED_SENTENCES = 2400;

const [folder] = process.argv.slice(2);
const trees = folder && existsSync(folder) ? readTreebanks(folder) : [];
if (trees.length === 0) {
  console.error('usage: npm run fit -- FOLDER, with the treebanks that docs/ranking.md names');
  process.exit(2);
}
const own = readExamples();
const fitted = [...trees.filter(({ text }) => !isHeldOut(text)), ...own];
const heldOut = trees.filter(({ text }) => isHeldOut(text));

const threads = availableParallelism();
const pool = new Piscina<Job, Harvest>({
  filename: new URL('worker.js', import.meta.url).href,
  minThreads: threads,
  maxThreads: threads,
  resourceLimits: { maxYoungGenerationSizeMb: 192 },
});

const everyNth = <T>(list: readonly T[], count: number): T[][] =>
  Array.from({ length: count }, (_, part) => list.filter((_, index) => index % count === part));

let weights: Weights = new Map();

function harvest(task: Job['task'], examples: readonly Example[]): Promise<Harvest[]> {
  console.error(`${task} of ${examples.length} sentences, with ${weights.size} weights`);
  const packed = packWeights(tableOf(weights));
  return Promise.all(everyNth(examples, threads).map((share) => pool.run({ task, examples: share, weights: packed })));
}

async function fitRanking(): Promise<void> {
  const model = new Model(RANKING);
  const byId = new Map(fitted.map(({ id, weight }) => [id, weight]));
  for (const found of await harvest('words', fitted)) model.gather('words', found, () => WEIGHT_OF_WORD);
  weights = model.fit();
  for (const part of [...PARTS.flatMap((count) => everyNth(fitted, count)), own, own, own]) {
    for (const found of await harvest('readings', part)) model.gather('readings', found, (id) => byId.get(id) ?? 1);
    weights = model.fit();
    if (part !== own) continue;
    // Our own examples have no slips, so a miss on one is worth more effort.
    model.stress((key) => key.startsWith('readings own'));
    weights = model.fit();
  }
}

async function fitMistakes(): Promise<void> {
  const model = new Model(MISTAKES);
  const sentences = unfittedSentences(trees, SPOILED_SENTENCES);
  const examples = sentences.map((text): Example => ({ text, words: [], id: text, treebank: 'none', weight: 1 }));
  for (const found of await harvest('mistakes', [...examples, ...own.filter(({ id }) => id.endsWith(' 0'))]))
    model.gather('mistakes', found, (id) => (id.startsWith('own') ? WEIGHT_OF_OWN_VERDICT : 1));
  weights = new Map([...weights, ...model.fit()]);
}

async function fitProbabilities(): Promise<void> {
  const listings = (
    await harvest(
      'listings',
      heldOut.filter(({ treebank }) => CALIBRATING.includes(treebank)),
    )
  ).flatMap((it) => it.listings);
  for (const [name, value] of Object.entries(calibrate(listings))) weights.set(`${NAMED}\tprobability.${name}`, value);
}

await fitRanking();
await fitMistakes();
await fitProbabilities();
await pool.destroy();
writeFileSync(FITTED_WEIGHTS, tableOf(weights));
writeAllWeights();
