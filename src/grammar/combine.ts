// The engine, set up with the Turkish lattice. The generator and the parser both combine signs through this.
import { CATEGORY_STYLE, LATTICE, PARALLEL_FEATURES, RAISED_FEATURES } from '../../lexicon/data/features.js';
import type { Entry } from '../../lexicon/data/suffix.js';
import { valuesOf, type Category, type Cluster } from '../ccg/category.js';
import { lattice } from '../ccg/lattice.js';
import { readCategory, showCategory } from '../ccg/notation.js';
import { combinator, raise } from '../ccg/rules.js';
import { restricted, type Signature } from '../ccg/unify.js';

export const SIGNATURE: Signature = { lattice: lattice(LATTICE), parallel: PARALLEL_FEATURES };

export const combine = combinator(SIGNATURE);

const categories = new WeakMap<Entry, Category>();

export function categoryOfEntry(entry: Entry): Category {
  let category = categories.get(entry);
  if (!category) categories.set(entry, (category = readCategory(entry.category)));
  return category;
}

export const show = (category: Category): string => showCategory(category, CATEGORY_STYLE);

const raised: Record<Cluster['direction'], Cluster[]> = { '/': [], '\\': [] };

/** Type-raising forgets the features that no verb asks for, which keeps the number of clusters small. */
export function raisePhrase(category: Category, direction: Cluster['direction']): Cluster {
  return (raised[direction][category.id] ??= raise(
    category.kind === 'atom' ? restricted(category, RAISED_FEATURES) : category,
    direction,
  ));
}

/** A participle before ol- leaves its phrases to the auxiliary. */
export const takesPhrases = (verb: Category): boolean => valuesOf(verb, 'head').join() !== 'aspect';

/** A whole noun phrase in a case that verbs govern. */
export const canBeArgument = (phrase: Category): boolean =>
  phrase.kind === 'atom' &&
  phrase.name === 'N' &&
  !valuesOf(phrase, 'marker').includes('needed') &&
  !['loc', 'equ', 'gen'].includes(valuesOf(phrase, 'case')[0] ?? '');
