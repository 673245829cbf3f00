// Numbers by name. Only the hashes of the names are kept, so a table is small and opens at once.

/** FNV-1a */
export function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at += 1) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash | 0;
}

/** The key of a name with one more part. */
export function extended(key: number, part: number): number {
  const mixed = Math.imul(key ^ (key >>> 15), 0x2c1b3c6d) + part;
  return Math.imul(mixed ^ (mixed >>> 13), 0x297a2d39);
}

export const keyOfParts = (parts: readonly string[]): number => parts.map(hashOf).reduce(extended);

/** Values are kept in hundredths. */
const SCALE = 100;
const DIRECTORY_BITS = 15;
const bucketOf = (key: number): number => key >>> (32 - DIRECTORY_BITS);

/** The keys in their order, and then their values, as base64. */
export function packNumbers(entries: Iterable<readonly [parts: readonly string[], value: number]>): string {
  const sorted = [...entries].map(([parts, value]) => [keyOfParts(parts) >>> 0, value] as const);
  sorted.sort(([a], [b]) => a - b);
  const bytes = new Uint8Array(sorted.length * 6);
  new Uint32Array(bytes.buffer, 0, sorted.length).set(sorted.map(([key]) => key));
  new Int16Array(bytes.buffer, sorted.length * 4).set(sorted.map(([, value]) => Math.round(value * SCALE)));
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}

function decoded(packed: string): Uint8Array {
  // Node's own decoder is many times as fast as the loop that a browser needs.
  if (typeof Buffer === 'function') return new Uint8Array(Buffer.from(packed, 'base64'));
  return Uint8Array.from(atob(packed), (letter) => letter.charCodeAt(0));
}

export class NumberTable {
  readonly #keys: Int32Array;
  readonly #values: Int16Array;
  /** Where the keys with the same first bits begin. */
  readonly #directory = new Int32Array((1 << DIRECTORY_BITS) + 1).fill(-1);

  constructor(packed: string) {
    const { buffer, length } = decoded(packed);
    this.#keys = new Int32Array(buffer, 0, length / 6);
    this.#values = new Int16Array(buffer, (length / 6) * 4);
  }

  #firstOf(bucket: number): number {
    let [from, to] = [0, this.#keys.length];
    while (from < to) {
      const middle = (from + to) >> 1;
      if (bucketOf(this.#keys[middle] as number) < bucket) from = middle + 1;
      else to = middle;
    }
    return (this.#directory[bucket] = from);
  }

  get(key: number): number | undefined {
    const keys = this.#keys;
    const bucket = bucketOf(key);
    let at = this.#directory[bucket] as number;
    if (at < 0) at = this.#firstOf(bucket);
    for (; at < keys.length && bucketOf(keys[at] as number) === bucket; at += 1)
      if (keys[at] === key) return (this.#values[at] as number) / SCALE;
    return undefined;
  }
}
