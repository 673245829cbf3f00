// Features as numbers.
import type { Occurrence } from '../src/rank/weights.js';

/** A feature whose weight is always 1. */
export const CONSTANT = 'constant';

export interface Encoded {
  readonly indexes: Int32Array;
  readonly values: Float32Array;
  readonly loss: number;
}

export function encoded(sums: Map<number, number>, loss: number): Encoded {
  const kept = [...sums].filter(([, value]) => Math.abs(value) > 1e-4).sort(([a], [b]) => a - b);
  return { indexes: Int32Array.from(kept, ([at]) => at), values: Float32Array.from(kept, ([, value]) => value), loss };
}

/** Gives each feature an index. A name has tabs between its template and that template's values. */
export class Names {
  readonly all: string[] = [];
  readonly #indexes = new Map<string, number>();

  indexOf(name: string): number {
    let index = this.#indexes.get(name);
    if (index === undefined) this.#indexes.set(name, (index = this.all.push(name) - 1));
    return index;
  }

  encode(features: readonly Occurrence[]): Numbered {
    return features.map(([name, value]) => [this.indexOf(name.join('\t')), value]);
  }
}

export type Numbered = readonly (readonly [index: number, value: number])[];

export function summed(parts: readonly Numbered[], loss: number): Encoded {
  const sums = new Map<number, number>();
  for (const part of parts) for (const [index, value] of part) sums.set(index, (sums.get(index) ?? 0) + value);
  return encoded(sums, loss);
}
