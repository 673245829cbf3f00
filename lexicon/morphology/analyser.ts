// The finite-state analyser. It walks the same suffix forms that spell.ts writes.
import type { Root } from '../data/root.js';
import type { Place, Suffix } from '../data/suffix.js';
import { ascii, asciiCode, plain, withoutApostrophes } from '../text/letters.js';
import { ONSETS, type Sound } from '../text/sound.js';
import { canEnd, isSilent, startOf, SUFFIXES, suffixForms } from './inventory.js';
import type { Word } from './spell.js';
import { rootForms, type Form } from './stems.js';

export interface Analysis extends Word {
  /** Where in the text the word ends. */
  readonly end: number;
}

/** A text to analyse: `plain`, without apostrophes. Loosely read, c may stand for ç, and so on. */
export interface Input {
  readonly text: string;
  /** Of its characters, and of a space after them. */
  readonly codes: readonly number[];
  readonly loose: boolean;
}

interface Arc {
  suffix: Suffix;
  /** The codes of its letters. */
  codes: number[];
  /** The bit of its own onset; 0 if it never has a sound. */
  onset: number;
  /** The onsets that this form of the suffix can stand before, a bit for each. */
  onsets: number;
  to: State;
  /** Whether it may follow depends on more than the last suffix. */
  isRestricted: boolean;
}

interface State {
  sound: Sound;
  place: Place;
  final: boolean;
  /** By the bucket of their first letter; arcs that have no text are in the bucket of the space. */
  arcs: (Arc[] | undefined)[] | undefined;
  /** A bit for each bucket of letters that can come next, also after suffixes without a text. */
  expects: number;
}

const SPACE = 32;
const bucketOf = (code: number): number => asciiCode(code) & 31;
const MAX_DERIVATIONS = 3;
const MAX_SUFFIXES = 24;
/** Words such as evdekilerinkilerinki… double their analyses with every few letters. */
const MAX_ANALYSES = 200;

const states: Partial<Record<Place, State>>[] = [];

const stateOf = (sound: Sound, place: Place): State =>
  ((states[sound.id] ??= {})[place] ??= { sound, place, final: canEnd(place), arcs: undefined, expects: -1 });

function expand(state: State): void {
  const arcs: State['arcs'] = (state.arcs = new Array<Arc[] | undefined>(32).fill(undefined));
  for (const suffix of SUFFIXES.filter((it) => it.after.includes(state.place))) {
    const own = new Map<string, Arc>();
    const ownOnset = isSilent(suffix) ? 0 : 1 << suffix.onsetIndex;
    suffixForms(suffix, state.sound).forEach(({ text, sound }, onset) => {
      const same = own.get(text);
      if (same) same.onsets |= 1 << onset;
      else
        own.set(text, {
          suffix,
          codes: codesOf(text),
          onset: ownOnset,
          onsets: 1 << onset,
          to: stateOf(sound, suffix.place),
          isRestricted: isRestricted(suffix),
        });
    });
    for (const arc of own.values()) (arcs[bucketOf(arc.codes[0] ?? SPACE)] ??= []).push(arc);
  }
  let expects = arcs.reduce(
    (bits, list, bucket) => (list && bucket > 0 ? bits | (1 << bucket) : bits),
    Number(state.final),
  );
  for (const { to } of arcs[0] ?? []) {
    if (!to.arcs) expand(to);
    expects |= to.expects;
  }
  state.expects = expects;
}

const codesOf = (text: string): number[] => text.split('').map((letter) => letter.charCodeAt(0));

/** Letters are compared as codes, which is much faster than as strings. */
export const inputFrom = (text: string, loose: boolean): Input => {
  const codes: number[] = [];
  for (let at = 0; at < text.length; at += 1) codes.push(text.charCodeAt(at));
  codes.push(SPACE);
  return { text, codes, loose };
};

function isAt({ codes, loose }: Input, piece: number[], position: number): boolean {
  if (position + piece.length >= codes.length) return false;
  for (let at = 0; at < piece.length; at += 1) {
    const typed = codes[position + at] as number;
    const wanted = piece[at] as number;
    if (typed !== wanted && !(loose && asciiCode(typed) === asciiCode(wanted))) return false;
  }
  return true;
}

function canGoOn(state: State, { codes }: Input, position: number): boolean {
  if (!state.arcs) expand(state);
  return (state.expects & (1 << bucketOf(codes[position] as number))) !== 0;
}

interface Search {
  input: Input;
  root: Root;
  path: Suffix[];
  found: Analysis[];
}

/** The ids of the person suffixes are those that start with a digit. */
export const isPersonSuffix = ({ id }: Suffix): boolean => id.charCodeAt(0) < 'A'.charCodeAt(0);

/** A nominal with nothing but a silent copula and a silent person is just that nominal. */
const isBarePredicate = (path: Suffix[]): boolean =>
  path.length > 1 && path[path.length - 1]?.id === '3SG' && path[path.length - 2]?.id === 'COP';

const closes = ({ place, id }: Suffix): boolean => place === 'person' || place === 'they' || id === 'GM';
const isRestricted = (suffix: Suffix): boolean => suffix.id === 'PASS' || closes(suffix) || Boolean(suffix.derives);

/** Stems are derived from stems: a suffix that derives cannot follow one that inflects, except for voice. */
function canFollow(path: Suffix[], next: Suffix): boolean {
  if (next.id === 'PASS') return path.at(-2)?.id !== 'PASS' || path.at(-1)?.id !== 'PASS';
  // Only -DIr can follow a person suffix, and only once.
  if (closes(next))
    return !path.some((it) => it === next || it.id === '3SG' || (next.id !== 'GM' && isPersonSuffix(it)));
  const last = path.at(-1);
  if (last?.id === 'WITH' || last?.id === 'WITHOUT' || last?.id === 'FOR' || last === next) return false;
  return path.filter((it) => it.derives).length < MAX_DERIVATIONS;
}

function follow(search: Search, arcs: Arc[] | undefined, position: number, onsets: number): void {
  if (!arcs) return;
  const { input, path } = search;
  for (const arc of arcs) {
    const silent = arc.onset === 0;
    if (!silent && !(onsets & arc.onset)) continue;
    if (!isAt(input, arc.codes, position) || !canGoOn(arc.to, input, position + arc.codes.length)) continue;
    if (arc.isRestricted && !canFollow(path, arc.suffix)) continue;
    path.push(arc.suffix);
    walk(search, arc.to, position + arc.codes.length, silent ? onsets : arc.onsets);
    path.pop();
  }
}

function walk(search: Search, state: State, position: number, onsets: number): void {
  const { input, root, path, found } = search;
  if (path.length > MAX_SUFFIXES || found.length >= MAX_ANALYSES) return;
  const next = input.codes[position] as number;
  if (next === SPACE && onsets & 1 && state.final && !isBarePredicate(path) && isClosed(state, path))
    found.push({ root, suffixes: path.slice(), end: position });
  if (bucketOf(next) > 0) follow(search, state.arcs?.[bucketOf(next)], position, onsets);
  follow(search, state.arcs?.[0], position, onsets);
}

/** After a copula or -DIr the word is complete only if its person came earlier, as in geliyor-lar-dı. */
function isClosed({ place }: State, path: Suffix[]): boolean {
  if (place !== 'copula' && place !== 'conditional' && place !== 'assertive') return true;
  return path.some(isPersonSuffix) || path.every((it) => it.place === place);
}

const stemText = (text: string): string => withoutApostrophes(plain(text));

/** Keys are ASCII, so that the index can be searched without being decoded. */
export const FOREIGN = '~';

export const keyOf = (text: string): string => ascii(stemText(text)).replace(/[^ -~]/g, FOREIGN);

/** One form of a root's stem, with the onsets (a bit for each) that can follow it. */
export interface Stem {
  readonly root: Root;
  /** As `plain` writes it. */
  readonly text: string;
  readonly key: string;
  readonly onsets: number;
  /** Kept by the analyser, once it has been here. */
  entrance: Entrance | undefined;
}

export function stemsOf(root: Root): Stem[] {
  const onsets = new Map<string, number>();
  const only = root.pos === 'pronoun' ? root.traits.variant : undefined;
  rootForms(root).forEach(({ text }, index) => {
    if (!only || only === ONSETS[index]) onsets.set(text, (onsets.get(text) ?? 0) | (1 << index));
  });
  return [...onsets].map(([text, mask]) => ({
    root,
    text: stemText(text),
    key: keyOf(text),
    onsets: mask,
    entrance: undefined,
  }));
}

/** A stem as the analyser needs it. */
interface Entrance {
  readonly codes: number[];
  readonly state: State;
}

function entranceOf({ root, onsets, text }: Stem): Entrance {
  const { sound } = rootForms(root)[31 - Math.clz32(onsets & -onsets)] as Form;
  return { codes: codesOf(text), state: stateOf(sound, startOf(root)) };
}

/** Adds every analysis that begins with the stem at the position. */
export function analyseFrom(stem: Stem, input: Input, start: number, found: Analysis[]): void {
  const { codes, state } = (stem.entrance ??= entranceOf(stem));
  const end = start + codes.length;
  if (isAt(input, codes, start) && canGoOn(state, input, end))
    walk({ input, root: stem.root, path: [], found }, state, end, stem.onsets);
}
