// The signs of all constructions, as the chart and the generator look them up.
import { PARTS_OF_SPEECH, type Root } from '../../lexicon/data/root.js';
import type { Entry, Suffix } from '../../lexicon/data/suffix.js';
import { signsOf } from '../../lexicon/data/word-classes.js';
import { suffix, SUFFIXES } from '../../lexicon/morphology/inventory.js';
import { INFLECTIONS, type Morph } from '../../lexicon/morphology/morphs.js';
import type { SilentSign, SuffixSign } from './construction.js';
import { CONSTRUCTIONS } from './registry.js';

export const SILENT_SIGNS: readonly SilentSign[] = CONSTRUCTIONS.flatMap((it) => it.silent ?? []);

/** Every sign of every suffix. */
export const MORPHS: readonly Morph[] = [
  ...INFLECTIONS,
  ...CONSTRUCTIONS.flatMap((it) => it.suffixes ?? []).map((entry) => ({ suffix: suffix(entry.suffix), entry })),
];

const BY_SUFFIX = SUFFIXES.map((it) => MORPHS.flatMap((morph) => (morph.suffix === it ? morph.entry : [])));

/** An entry, with where the parser tries it. */
export type Offered = Entry & Pick<SuffixSign, 'occurs'>;

export const signsOfSuffix = ({ index }: Suffix): readonly Offered[] => BY_SUFFIX[index] ?? [];

const BY_CLASS = new Map(PARTS_OF_SPEECH.map((pos) => [pos, CONSTRUCTIONS.flatMap((it) => it.words?.[pos] ?? [])]));

const known = new WeakMap<Root, Entry[]>();

export function signsOfRoot(root: Root): readonly Entry[] {
  let signs = known.get(root);
  if (!signs)
    known.set(root, (signs = [...signsOf(root), ...(BY_CLASS.get(root.pos)?.flatMap((make) => make(root)) ?? [])]));
  return signs;
}
