// The engine, set up with the Turkish lattice. The generator and the parser both combine signs through this.
import { CATEGORY_STYLE, LATTICE, PARALLEL_FEATURES, RAISED_FEATURES } from '../../lexicon/data/features.js';
import type { Voice } from '../../lexicon/data/semantics.js';
import type { Entry } from '../../lexicon/data/suffix.js';
import { categoryOf, withVoice, type Frame, type ObjectKind } from '../../lexicon/roots/frames.js';
import type { Category, Cluster } from '../ccg/category.js';
import { lattice } from '../ccg/lattice.js';
import { readCategory, showCategory } from '../ccg/notation.js';
import { combinator, raise } from '../ccg/rules.js';
import { restricted, type Signature } from '../ccg/unify.js';

export const SIGNATURE: Signature = { lattice: lattice(LATTICE), parallel: PARALLEL_FEATURES };

export const combine = combinator(SIGNATURE);

export const categoryOfEntry = (entry: Entry): Category => readCategory(entry.category);

export const show = (category: Category): string => showCategory(category, CATEGORY_STYLE);

const raised: Record<Cluster['direction'], Cluster[]> = { '/': [], '\\': [] };

/** Type-raising forgets the features that no verb asks for, which keeps the number of clusters small. */
export function raisePhrase(category: Category, direction: Cluster['direction']): Cluster {
  return (raised[direction][category.id] ??= raise(
    category.kind === 'atom' ? restricted(category, RAISED_FEATURES) : category,
    direction,
  ));
}

const voiceEntries = new Map<string, Entry>();

/** A voice suffix takes a verb with one frame and gives a verb with another. */
export function voiceEntry(
  frame: Frame,
  voice: Voice,
  kinds: [ObjectKind, ObjectKind],
  next = withVoice(frame, voice),
): Entry {
  const [from, to] = [categoryOf(frame, kinds[0]), categoryOf(next, kinds[1])];
  const key = `${voice} ${readCategory(from).id} ${readCategory(to).id}`;
  let entry = voiceEntries.get(key);
  // The two frames are separate clauses as far as their variables go.
  const category = (): string => `(${to})\\(${from.replaceAll('$', '$old')}):^`;
  if (!entry)
    voiceEntries.set(
      key,
      (entry = { category: category(), semantics: { voice: [voice] }, features: [`verb.${voice}`] }),
    );
  return entry;
}
