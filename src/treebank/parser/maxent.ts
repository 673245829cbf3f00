// A maximum-entropy classifier over binary features, trained by stochastic gradient descent with AdaGrad.
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

export interface Example {
  features: string[];
  label: string;
}

/** As it is stored: for each feature, the index of a label and its weight, by turns. */
export interface Classifier {
  labels: string[];
  weights: Map<string, number[]>;
}

/** The log-probabilities, from the scores. */
export function normalised(scores: Float64Array): Float64Array {
  let [best, total] = [-Infinity, 0];
  for (const score of scores) if (score > best) best = score;
  for (const score of scores) total += Math.exp(score - best);
  const shift = best + Math.log(total);
  scores.forEach((score, index) => (scores[index] = score - shift));
  return scores;
}

function addWeights(scores: Float64Array, row: readonly number[]): void {
  for (let at = 0; at < row.length; at += 2) (scores[row[at] as number] as number) += row[at + 1] as number;
}

export function scoresOf(
  { labels, weights }: Classifier,
  features: readonly string[],
  start?: Float64Array,
): Float64Array {
  const scores = start?.slice() ?? new Float64Array(labels.length);
  for (const feature of features) {
    const row = weights.get(feature);
    if (row) addWeights(scores, row);
  }
  return scores;
}

export const EPOCHS = 8;
const RATE = 0.08;
const DROPOUT = 25;
/** With no more labels than this, each feature has a weight for each; with more, only for those it was seen with. */
const FEW_LABELS = 16;

export function train(examples: readonly Example[], onEpoch: () => void): Classifier {
  const labels = [...new Set(examples.map((it) => it.label))].sort();
  const table = new Map<string, { row: number[]; squares: number[]; seen: number }>();
  const prepared = examples.map(({ features, label }) => {
    const gold = labels.indexOf(label);
    const rows = features.map((feature) => {
      let entry = table.get(feature);
      if (!entry)
        table.set(
          feature,
          (entry = {
            row: labels.length > FEW_LABELS ? [] : labels.flatMap((_, index) => [index, 0]),
            squares: [],
            seen: 0,
          }),
        );
      if (!entry.row.some((value, at) => at % 2 === 0 && value === gold)) entry.row.push(gold, 0);
      entry.seen += 1;
      return entry;
    });
    return { gold, rows };
  });
  for (const entry of table.values()) entry.squares = entry.row.map(() => 0.01);
  const generator = xoroshiro128plus(1);
  const scores = new Float64Array(labels.length);
  for (let epoch = 0; epoch < EPOCHS; epoch += 1) {
    for (let step = 0; step < prepared.length; step += 1) {
      const other = uniformInt(generator, step, prepared.length - 1);
      const example = prepared[other] as (typeof prepared)[number];
      [prepared[other], prepared[step]] = [prepared[step] as typeof example, example];
      // Leaving features out at random keeps the model from leaning on any one of them.
      const rows = example.rows.filter(({ seen }) => seen > 1 && (generator.next() >>> 0) % 100 >= DROPOUT);
      scores.fill(0);
      for (const { row } of rows) addWeights(scores, row);
      const errors = normalised(scores).map((score, label) => (label === example.gold ? 1 : 0) - Math.exp(score));
      for (const { row, squares } of rows)
        for (let at = 0; at < row.length; at += 2) {
          const error = errors[row[at] as number] as number;
          if (Math.abs(error) > 1e-3)
            (row[at + 1] as number) += (RATE * error) / Math.sqrt(((squares[at] as number) += error * error));
        }
    }
    onEpoch();
  }
  const kept = (row: number[]): number[] =>
    row.flatMap((weight, at) =>
      at % 2 === 1 && Math.abs(weight) > 0.01
        ? [row[at - 1] as number, Number((weight * (1 - DROPOUT / 100)).toFixed(3))]
        : [],
    );
  return {
    labels,
    weights: new Map(
      [...table]
        .map(([feature, { row }]): [string, number[]] => [feature, kept(row)])
        .filter(([, row]) => row.length > 0),
    ),
  };
}
