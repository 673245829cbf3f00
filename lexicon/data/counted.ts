// The names of what the build counts. A figure for words that go together is the logarithm of how much more often they
// do than by chance.

export type Counted =
  /** A suffix, or the end of the word, after another suffix or after a part of speech. */
  | 'step'
  /** A word in a slot, before its verb: the slot, the word and the verb. */
  | 'argument'
  /** A slot and a verb. */
  | 'governs'
  /** A word, and the slot that it is in. */
  | 'fills'
  /** A caseless word, and the noun right after it. */
  | 'pair'
  /** A word that is the first part of a compound; one that is its head; one that stands before a plain noun. */
  | 'opens'
  | 'heads'
  | 'modifies'
  /** A caseless noun that stands apart from its verb, as subjects do. */
  | 'acts';

export const END_OF_WORD = 'end';

/** Rarity and the cost of a step are this multiple of a negative logarithm. */
export const RARITY_SCALE = 0.7;
export const UNSEEN_STEP = 6.5;
