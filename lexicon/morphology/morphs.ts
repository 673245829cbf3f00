// Suffixes by what they mean.
import { means, type Semantics } from '../data/semantics.js';
import type { Entry, Suffix } from '../data/suffix.js';
import { DevrikError } from '../text/errors.js';
import { keysOf } from '../text/lists.js';
import { SUFFIXES } from './inventory.js';

/** A suffix with one of its signs. */
export interface Morph {
  readonly suffix: Suffix;
  readonly entry: Entry;
}

const NONE: readonly Morph[] = [];

const keyOfPiece = (piece: Semantics[keyof Semantics]): unknown => (Array.isArray(piece) ? piece[0] : piece);

export class MorphIndex {
  /** By any one piece of their semantics. */
  readonly #byPiece = new Map<string, Map<unknown, Morph[]>>();

  constructor(morphs: readonly Morph[]) {
    for (const morph of morphs)
      for (const field of keysOf(morph.entry.semantics)) {
        const byValue = this.#byPiece.get(field) ?? new Map<unknown, Morph[]>();
        const key = keyOfPiece(morph.entry.semantics[field]);
        this.#byPiece.set(field, byValue.set(key, [...(byValue.get(key) ?? []), morph]));
      }
  }

  /** Those that say this and no more, in the order of the inventory. */
  find(wanted: Semantics): readonly Morph[] {
    const [field] = keysOf(wanted);
    const found = field && this.#byPiece.get(field)?.get(keyOfPiece(wanted[field]));
    return found?.filter(({ entry }) => means(entry.semantics, wanted)) ?? NONE;
  }
}

/** The signs that the inventory itself states. Constructions put others on its suffixes. */
export const INFLECTIONS: readonly Morph[] = SUFFIXES.flatMap((suffix) =>
  suffix.signs.map((entry) => ({ suffix, entry })),
);

export const unexpressed = (wanted: Semantics): DevrikError =>
  new DevrikError('ungrammatical', `the grammar has no suffix for ${JSON.stringify(wanted)}`);
