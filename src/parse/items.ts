// What a chart is made of: the nodes between morphemes, and the packed items that end at each.
import type { Root } from '../../lexicon/data/root.js';
import type { Entry, Suffix } from '../../lexicon/data/suffix.js';
import type { Feature } from '../../lexicon/data/weights.js';
import type { Profile } from '../rank/profile.js';
import type { Candidate } from './candidates.js';
import type { SignType } from './sign-type.js';
import type { Step } from './steps.js';

export interface Edge {
  readonly type: SignType;
  readonly entry: Entry;
  readonly cost: number;
  readonly word: number;
  /** The likeliest analysis that has this morpheme. A word's last morpheme is that of one analysis alone. */
  readonly candidate: Candidate;
  readonly endsWord: boolean;
  /** A root starts at its word; a suffix starts at a node inside it. */
  readonly from: Node | undefined;
  readonly root: Root | undefined;
  readonly suffix: Suffix | undefined;
}

/** A point between two morphemes. */
export interface Node {
  /** The last word that a phrase which ends here can start at. */
  readonly word: number;
  readonly isBoundary: boolean;
  readonly incoming: Edge[];
  /** The items that end here, by the word that they start at. */
  cells: Item[][];
  /** That of the likeliest analysis that leads through it. */
  readonly cost: number;
  /** The steps that may build a sign which ends here. */
  allows: number;
  /** Where a morpheme that starts here leads: on inside the word, or to a word's end. */
  next: Map<Root | Suffix, Node> | undefined;
  ended: Map<Root | Suffix, Node> | undefined;
}

/** One way to build an item: a morpheme, or a step on one or two items. Both have every field, which is faster. */
export type Way = { readonly cost: number; readonly isSplit: boolean } & (
  | { readonly edge: Edge; readonly step: undefined; readonly left: undefined; readonly right: undefined }
  | { readonly edge: undefined; readonly step: Step; readonly left: Item; readonly right: Item | undefined }
);

export const costOfWay = ({ cost, left, right }: Way): number => cost + (left?.cost ?? 0) + (right?.cost ?? 0);

export const COMMA_IN_PHRASE: Feature = 'boundary.comma-in-phrase';

/** All signs of one type and with one head over one span. */
export interface Item {
  readonly type: SignType;
  readonly head: Profile;
  readonly start: number;
  /** Another of its cell with the same type. */
  readonly twin: Item | undefined;
  /** That of its cheapest derivation. */
  cost: number;
  readonly ways: Way[];
}
