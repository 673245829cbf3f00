// A sign: a node of a derivation.
import type { Root } from '../../lexicon/data/root.js';
import type { Entry, Suffix } from '../../lexicon/data/suffix.js';
import { targetOf, type Category } from '../ccg/category.js';
import type { Combination } from '../ccg/rules.js';
import type { Ordering, Slot } from '../order/ordering.js';
import { categoryOfEntry } from './combine.js';
import type { Term } from './terms.js';

/** What a run of words is in the main clause. */
export interface Label {
  role: string;
  slot: Slot | 'verb' | 'outside';
}

/** A node of a derivation. A leaf has a root or a suffix, or is silent. */
export class Sign {
  ordering: Ordering | undefined = undefined;
  orderingRule: string | undefined = undefined;
  root: Root | undefined = undefined;
  suffix: Suffix | undefined = undefined;
  label: Label | undefined = undefined;
  /** The term that it is the whole of. */
  term: Term | undefined = undefined;
  /** The side on which a mark sets it off. */
  comma: 'before' | 'after' | undefined = undefined;
  mark = ',';

  constructor(
    readonly category: Category,
    readonly rule?: string,
    readonly left?: Sign,
    readonly right?: Sign,
  ) {}
}

export function rootSign(root: Root, category: Category): Sign {
  const sign = new Sign(category);
  sign.root = root;
  return sign;
}

export function suffixSign(suffix: Suffix, entry: Entry): Sign {
  const sign = new Sign(categoryOfEntry(entry));
  sign.suffix = suffix;
  return sign;
}

export function expressing(term: Term, sign: Sign): Sign {
  // A phrase that is nothing but another one leaves its words to that.
  sign.term ??= term;
  return sign;
}

export function withComma(sign: Sign, side: 'before' | 'after', mark = ','): Sign {
  sign.comma = side;
  sign.mark = mark;
  return sign;
}

export const atomOf = (sign: Sign): string => targetOf(sign.category)?.name ?? '';

export function labelled(sign: Sign, label: Label): Sign {
  sign.label = label;
  return sign;
}

export type Choice = (combination: Combination) => boolean;
