// What every construction states. Each family adds the way from a meaning to a sign, and back.
import type { Pause } from '../../lexicon/data/grammar-words.js';
import type { PartOfSpeech, Root } from '../../lexicon/data/root.js';
import type { Semantics } from '../../lexicon/data/semantics.js';
import type { Entry, Suffix } from '../../lexicon/data/suffix.js';
import type { Feature } from '../../lexicon/data/weights.js';
import type { Word } from '../../lexicon/morphology/spell.js';
import type { DraftFields } from './draft.js';
import type { Fields } from './fields.js';

/** Where a word stands: what it is taken for, and what the words beside it can be. */
export interface Surroundings {
  readonly word: Word;
  readonly before: readonly Word[];
  readonly after: readonly Word[];
  readonly beforeComma: boolean;
  readonly isLast: boolean;
  /** A likely finite verb comes later in the sentence. */
  readonly verbFollows: boolean;
}

/** Where a phrase stands. */
export interface Span {
  /** The marks before and after it. The edges of the input count as full stops. */
  readonly before: Pause | undefined;
  readonly after: Pause | undefined;
  /** What the word before it and its first word can be, the likeliest first. */
  readonly previous: readonly Word[];
  readonly first: readonly Word[];
}

/** A sign without a sound. It changes the type of a phrase, as a unary rule would. */
export interface SilentSign extends Entry {
  /** The name of that rule in a derivation. */
  readonly name: string;
  /** Where the parser tries it, if not on any phrase. */
  readonly cue?: ((span: Span) => boolean) | undefined;
  /** The parser tries it only in a sentence with such a root. */
  readonly needs?: (root: Root) => boolean;
}

export interface Offered extends Entry {
  /** Where the parser tries it, if not wherever its morpheme is. */
  readonly occurs?: (around: Surroundings, endsWord: boolean) => boolean;
}

export interface SuffixSign extends Offered {
  /** The id of the suffix that bears it. */
  readonly suffix: string;
}

export interface Construction<Values = object> {
  readonly name: string;
  /** Each has this construction in its first reading, and is generated again from that. */
  readonly examples: readonly string[];
  readonly fields?: Fields<Values>;
  /** Semantics and links of its signs that are no field, since reading turns them into others. */
  readonly internal?: readonly string[];
  /** The semantics that go into a meaning as they are. */
  readonly copies?: readonly (keyof Semantics | 'participle')[];
  readonly silent?: readonly SilentSign[];
  readonly suffixes?: readonly SuffixSign[];
  readonly words?: Partial<Record<PartOfSpeech, (root: Root) => Offered[]>>;
  /** What its sign does to the draft of its head, besides adding to it. */
  readonly absorbs?: (own: DraftFields, head: DraftFields) => void;
  /** Other suffixes to read a word with, where it puts in or leaves out some that have no sound. */
  readonly paths?: (around: Surroundings) => (readonly Suffix[])[];
}

type Direction = (...parts: never[]) => unknown;

/** A construction of no family. The phrase that it is part of calls it by name, on the way to a term or to a sign. */
export type Irregular = Construction<Record<string, unknown>> & {
  readonly resolve?: Direction;
  readonly build?: Direction;
  readonly read?: Direction;
} & ({ readonly resolve: Direction } | { readonly build: Direction });

export const wordSign = (category: string, semantics: Semantics, ...features: Feature[]): Entry => {
  return { category, semantics, features };
};

/** A word that takes a clause with all its phrases. */
export const clauseWord = (...parts: Parameters<typeof wordSign>): Entry => ({
  ...wordSign(...parts),
  scope: 'clause',
});

export const silentSign = (name: string, category: string, ...features: Feature[]): SilentSign => {
  return { name, category, semantics: {}, features, scope: 'clause' };
};

/** A pause inside a sentence. */
export const isPause = (mark: Pause | undefined): boolean => mark !== undefined && mark !== '.';

export const afterPause = ({ before }: Span): boolean => isPause(before);

export const onSuffix = (suffix: string, ...parts: Parameters<typeof wordSign>): SuffixSign => {
  return { suffix, ...wordSign(...parts) };
};

export const copiedBy = (...constructions: Construction[]): ReadonlySet<keyof DraftFields> =>
  new Set(constructions.flatMap((it) => it.copies ?? []));
