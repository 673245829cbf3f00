// Hoffman's find_lex_cat (§4.1): a sign is found by its semantics, among the entries that the parser uses.
import type { Root } from '../../lexicon/data/root.js';
import { means, type Semantics } from '../../lexicon/data/semantics.js';
import type { Entry } from '../../lexicon/data/suffix.js';
import { MorphIndex, type Morph } from '../../lexicon/morphology/morphs.js';
import { invalid, type DevrikError } from '../../lexicon/text/errors.js';
import { isNonEmpty, type NonEmpty } from '../../lexicon/text/lists.js';
import { targetOf, valuesOf, type Argument, type Category } from '../ccg/category.js';
import { categoryOfEntry, combine } from '../grammar/combine.js';
import { atomOf, rootSign, type Sign } from '../grammar/sign.js';
import { MORPHS, signsOfRoot } from '../grammar/signs.js';

const GENERATED = MORPHS.filter(({ entry }) => !entry.mistake);
const INDEX = new MorphIndex(GENERATED);

export const morphsFor = (semantics: Semantics): readonly Morph[] => INDEX.find(semantics);

/** The argument that a sign takes first. */
function wantedBy(entry: Entry): Argument | undefined {
  const category = categoryOfEntry(entry);
  return category.kind === 'functor' ? category.args[0] : undefined;
}

const byLink = new Map<string, Morph[]>();

export function morphsLinking(link: string): readonly Morph[] {
  let found = byLink.get(link);
  if (!found) byLink.set(link, (found = GENERATED.filter(({ entry }) => wantedBy(entry)?.link === link)));
  return found;
}

const misplaced = ({ pos, lemma }: Root): DevrikError => invalid(`the ${pos} "${lemma}" cannot be used there`);

const says = (entry: Entry, semantics: Semantics): boolean => !entry.mistake && means(entry.semantics, semantics);

export function entriesFor(root: Root, semantics: Semantics): NonEmpty<Entry> {
  const found = signsOfRoot(root).filter((entry) => says(entry, semantics));
  if (!isNonEmpty(found)) throw misplaced(root);
  return found;
}

function takes(entry: Entry, { category }: Sign): boolean {
  const functor = categoryOfEntry(entry);
  const side = wantedBy(entry)?.direction === '/' ? 'left' : 'right';
  return (side === 'left' ? combine(functor, category) : combine(category, functor)).some((it) => it.functor === side);
}

/** It is meant for a phrase of that type and case, though perhaps not for this one. */
export function isMeantFor(entry: Entry, argument: Sign): boolean {
  const wanted = wantedBy(entry)?.category;
  if (!wanted || targetOf(wanted)?.name !== atomOf(argument)) return false;
  const [cases, given] = [valuesOf(wanted, 'case'), valuesOf(argument.category, 'case')];
  return cases.length === 0 || given.length === 0 || given.some((it) => cases.includes(it));
}

/** The entry that takes the argument; or else the one that comes nearest, so that an error can name it. */
export const entryTaking = <Found extends Entry>(entries: readonly Found[], argument: Sign): Found | undefined =>
  entries.find((it) => takes(it, argument)) ?? entries.find((it) => isMeantFor(it, argument));

/** The entry that a root was last asked for. Most roots are only ever asked for one. */
const lastFound = new WeakMap<Root, { semantics: Semantics; category: Category }>();

export function wordFor(root: Root, semantics: Semantics, argument?: Sign): Sign {
  const last = argument ? undefined : lastFound.get(root);
  if (last && means(last.semantics, semantics)) return rootSign(root, last.category);
  const entries = entriesFor(root, semantics);
  const entry = argument ? entryTaking(entries, argument) : entries[0];
  if (!entry) throw misplaced(root);
  const category = categoryOfEntry(entry);
  if (!argument) lastFound.set(root, { semantics: entry.semantics, category });
  return rootSign(root, category);
}
