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

const keyOfPiece = (piece: Semantics[keyof Semantics]): unknown => (Array.isArray(piece) ? piece.join() : piece);

/** The morphs that have one piece of semantics: those that have no other, and the rest. */
type Sharing = Record<'alone' | 'withOthers', Morph[]>;

export class MorphIndex {
  readonly #byPiece = new Map<string, Map<unknown, Sharing>>();

  constructor(morphs: readonly Morph[]) {
    for (const morph of morphs) {
      const fields = keysOf(morph.entry.semantics);
      for (const field of fields) {
        const byValue = this.#byPiece.get(field) ?? new Map<unknown, Sharing>();
        const key = keyOfPiece(morph.entry.semantics[field]);
        const sharing = byValue.get(key) ?? { alone: [], withOthers: [] };
        sharing[fields.length === 1 ? 'alone' : 'withOthers'].push(morph);
        this.#byPiece.set(field, byValue.set(key, sharing));
      }
    }
  }

  /** Those that say this and no more, in the order of the inventory. */
  find(wanted: Semantics): readonly Morph[] {
    let sharing: Sharing | undefined;
    let field: keyof Semantics;
    for (field in wanted) {
      if (sharing) return sharing.withOthers.filter(({ entry }) => means(entry.semantics, wanted));
      sharing = this.#byPiece.get(field)?.get(keyOfPiece(wanted[field]));
      if (!sharing) return NONE;
    }
    return sharing?.alone ?? NONE;
  }
}

/** The signs that the inventory itself states. Constructions put others on its suffixes. */
export const INFLECTIONS: readonly Morph[] = SUFFIXES.flatMap((suffix) =>
  suffix.signs.map((entry) => ({ suffix, entry })),
);

export const unexpressed = (wanted: Semantics): DevrikError =>
  new DevrikError('ungrammatical', `the grammar has no suffix for ${JSON.stringify(wanted)}`);
