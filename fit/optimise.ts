// Fits a log-linear model to choices among rivals. It minimises log Σ exp(−cost + loss) − log Σ exp(−cost − loss), each
// loss scaled, by FTRL-proximal (McMahan et al. 2013), whose L1 term drops the features that do not earn their place.
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { encoded, type Encoded } from './encoding.js';

export interface Settings {
  /** What the loss is scaled by, in the first sum and in the second. */
  readonly fear: number;
  readonly hope: number;
  readonly passes: number;
  readonly rate: number;
  readonly l1: number;
  readonly l2: number;
}

const MAX_RIVALS = 60;

/** The rivals of one sentence or word. Each keeps only how it differs from the first that was seen. */
export class Choice {
  readonly rivals: Encoded[] = [];
  #first: Encoded | undefined;

  constructor(public weight: number) {}

  add(rival: Encoded): void {
    const first = (this.#first ??= rival);
    const sums = new Map<number, number>();
    rival.indexes.forEach((index, at) => sums.set(index, rival.values[at] ?? 0));
    first.indexes.forEach((index, at) => sums.set(index, (sums.get(index) ?? 0) - (first.values[at] ?? 0)));
    const own = encoded(sums, rival.loss);
    const isSame = ({ indexes }: Encoded): boolean =>
      indexes.length === own.indexes.length && indexes.every((index, at) => index === own.indexes[at]);
    if (!this.rivals.some(isSame)) this.rivals.push(own);
    if (this.rivals.length <= MAX_RIVALS) return;
    const least = Math.min(...this.rivals.map((it) => it.loss));
    this.rivals.splice(
      Math.max(
        0,
        this.rivals.findIndex((it) => it.loss > least),
      ),
      1,
    );
  }
}

function costOfRival({ indexes, values }: Encoded, weights: Float64Array): number {
  let cost = 0;
  for (let at = 0; at < indexes.length; at += 1)
    cost += (weights[indexes[at] as number] as number) * (values[at] as number);
  return cost;
}

/** By how much the cheapest right rival is cheaper than any wrong one; nothing where none is right. */
export function marginOf({ rivals }: Choice, weights: Float64Array): number | undefined {
  const cheapest = (isRight: boolean): number =>
    Math.min(...rivals.map((it) => ((it.loss === 0) === isRight ? costOfRival(it, weights) : Infinity)));
  return cheapest(true) === Infinity ? undefined : cheapest(false) - cheapest(true);
}

function shares(scores: readonly number[]): number[] {
  const most = Math.max(...scores);
  const weights = scores.map((it) => Math.exp(it - most));
  const total = weights.reduce((sum, it) => sum + it);
  return weights.map((it) => it / total);
}

/** The weights, each drawn towards its prior. */
export function optimise(
  choices: readonly Choice[],
  priors: Float64Array,
  isFixed: readonly boolean[],
  { fear, hope, passes, rate, l1, l2 }: Settings,
): Float64Array {
  const [weights, pulls, squares, gradient] = [
    priors.slice(),
    priors.map(() => 0),
    priors.map(() => 0),
    priors.map(() => 0),
  ];
  const update = (index: number): void => {
    const [slope, before, prior] = [gradient[index] as number, squares[index] as number, priors[index] as number];
    gradient[index] = 0;
    if (slope === 0 || isFixed[index]) return;
    const after = (squares[index] = before + slope * slope);
    const moved = (weights[index] as number) - prior;
    const pull = (pulls[index] =
      (pulls[index] as number) + slope - ((Math.sqrt(after) - Math.sqrt(before)) / rate) * moved);
    weights[index] =
      prior - (Math.sign(pull) * Math.max(0, Math.abs(pull) - l1)) / ((1 + Math.sqrt(after)) / rate + l2);
  };
  const order = choices.filter(({ rivals }) => rivals.some(({ loss }) => loss !== rivals[0]?.loss));
  const random = xoroshiro128plus(1);
  for (let pass = 0; pass < passes; pass += 1)
    for (let done = 0; done < order.length; done += 1) {
      const picked = uniformInt(random, done, order.length - 1);
      const { rivals, weight } = order[picked] as Choice;
      [order[done], order[picked]] = [order[picked] as Choice, order[done] as Choice];
      const costs = rivals.map((it) => costOfRival(it, weights));
      const feared = shares(rivals.map(({ loss }, at) => fear * loss - (costs[at] as number)));
      const hoped = shares(rivals.map(({ loss }, at) => -hope * loss - (costs[at] as number)));
      const counted = rivals.filter(({ indexes, values }, rank) => {
        const share = weight * ((hoped[rank] as number) - (feared[rank] as number));
        if (Math.abs(share) < 0.003) return false;
        for (let at = 0; at < indexes.length; at += 1)
          (gradient[indexes[at] as number] as number) += share * (values[at] as number);
        return true;
      });
      for (const { indexes } of counted) indexes.forEach(update);
    }
  return weights;
}
