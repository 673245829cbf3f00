// The signs of all constructions, as the chart and the generator look them up.
import { PARTS_OF_SPEECH, type Root } from '../../lexicon/data/root.js';
import type { Entry, Suffix } from '../../lexicon/data/suffix.js';
import { suffix, SUFFIXES } from '../../lexicon/morphology/inventory.js';
import { INFLECTIONS, type Morph } from '../../lexicon/morphology/morphs.js';
import type { Word } from '../../lexicon/morphology/spell.js';
import type { Category } from '../ccg/category.js';
import { roleAt } from './clause/roles/roles.js';
import { voiceSignsAt } from './clause/verb.js';
import type { Offered, SilentSign, Surroundings } from './construction.js';
import { CONSTRUCTIONS, HOSTS } from './registry.js';
import type { Closeness } from './terms.js';

/** Those that the parser tries. */
export const SILENT_SIGNS: readonly SilentSign[] = CONSTRUCTIONS.flatMap((it) => it.silent ?? []).filter(
  (it) => !it.onRequest,
);

/** Every sign of every suffix. */
export const MORPHS: readonly Morph[] = [
  ...INFLECTIONS,
  ...CONSTRUCTIONS.flatMap((it) => it.suffixes ?? []).map((entry) => ({ suffix: suffix(entry.suffix), entry })),
];

const BY_SUFFIX = SUFFIXES.map((it) => MORPHS.flatMap((morph) => (morph.suffix === it ? morph.entry : [])));

const BY_CLASS = new Map(PARTS_OF_SPEECH.map((pos) => [pos, CONSTRUCTIONS.flatMap((it) => it.words?.[pos] ?? [])]));

const known = new WeakMap<Root, Entry[]>();

export function signsOfRoot(root: Root): readonly Entry[] {
  let signs = known.get(root);
  if (!signs) known.set(root, (signs = BY_CLASS.get(root.pos)?.flatMap((make) => make(root)) ?? []));
  return signs;
}

/** The signs of one morpheme of a word: of its root if `at` is -1, and else of that suffix. */
export function signsAt(word: Word, at: number): readonly Offered[] {
  const { clitic } = word.root.traits;
  const morpheme = at >= 0 ? word.suffixes[at] : clitic && suffix(clitic);
  if (!morpheme) return signsOfRoot(word.root);
  return (at >= 0 && voiceSignsAt(word, at)) || (BY_SUFFIX[morpheme.index] ?? []);
}

const PATHS = CONSTRUCTIONS.flatMap((it) => it.paths ?? []);

/** The word's suffixes as they stand, and with silent ones put in or left out. */
export function pathsThrough(around: Surroundings): (readonly Suffix[])[] {
  const paths = [around.word.suffixes];
  for (const others of PATHS) paths.push(...others(around));
  return paths;
}

/** The fields that a derivation may fill more than once. */
export const LIST_FIELDS: ReadonlySet<string> = new Set(
  Object.values(HOSTS).flatMap((fields) => Object.keys(fields).filter((name) => fields[name]?.isList)),
);

export const ABSORBERS = CONSTRUCTIONS.flatMap((it) => it.absorbs ?? []);

/** How a phrase of this category stands with the verb that takes it by the link. */
export const closenessInChart = (link: string, category: Category): Closeness =>
  roleAt(link.slice(link.lastIndexOf('.') + 1)).closeness?.ofCategory(category, link.includes('.')) ?? 'free';
