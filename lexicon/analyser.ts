// The finite-state analyser. It walks the same suffix forms that spell.ts writes.
import { canEnd, isSilent, startOf, suffixForms, SUFFIXES } from './inventory.js';
import { ascii } from './letters.js';
import type { Root } from './root.js';
import type { Stem } from './root-index.js';
import type { Sound } from './sound.js';
import type { Word } from './spell.js';
import { rootForms, type Form } from './stems.js';
import type { Place, Suffix } from './suffix.js';

export interface Analysis extends Word {
  /** Where in the text the word ends. */
  readonly end: number;
}

/** A text to analyse: `plain`, without apostrophes. Loosely read, c may stand for ç, and so on. */
export interface Input {
  readonly text: string;
  readonly key: string;
  readonly loose: boolean;
}

interface Arc {
  suffix: Suffix;
  text: string;
  key: string;
  /** The onsets that this form of the suffix can stand before, a bit for each. */
  onsets: number;
  to: State;
}

interface State {
  sound: Sound;
  place: Place;
  final: boolean;
  /** By the first character of their key; arcs that have no text are under 0. */
  arcs?: Map<number, Arc[]>;
}

const SPACE = 32;
const MAX_DERIVATIONS = 3;
const MAX_SUFFIXES = 24;
/** Words such as evdekilerinkilerinki… double their analyses with every few letters. */
const MAX_ANALYSES = 200;

const states: Partial<Record<Place, State>>[] = [];

const stateOf = (sound: Sound, place: Place): State =>
  ((states[sound.id] ??= {})[place] ??= { sound, place, final: canEnd(place) });

function arcsOf({ sound, place }: State): Map<number, Arc[]> {
  const arcs = new Map<number, Arc[]>();
  for (const suffix of SUFFIXES.filter((it) => it.after.includes(place))) {
    const own: Arc[] = [];
    suffixForms(suffix, sound).forEach(({ text, sound: next }, onset) => {
      const same = own.find((arc) => arc.text === text);
      if (same) same.onsets |= 1 << onset;
      else own.push({ suffix, text, key: ascii(text), onsets: 1 << onset, to: stateOf(next, suffix.place) });
    });
    for (const arc of own) {
      const first = arc.key.charCodeAt(0) || 0;
      arcs.set(first, [...(arcs.get(first) ?? []), arc]);
    }
  }
  return arcs;
}

interface Search {
  input: Input;
  root: Root;
  path: Suffix[];
  found: Analysis[];
}

/** A nominal with nothing but a silent copula and a silent person is just that nominal. */
const isBarePredicate = (path: Suffix[]): boolean => path.at(-1)?.id === '3SG' && path.at(-2)?.id === 'COP';

/** Stems are derived from stems: a suffix that derives cannot follow one that inflects, except for voice. */
function canFollow(path: Suffix[], next: Suffix): boolean {
  const last = path.at(-1);
  if (next.id === 'PASS') return path.at(-2)?.id !== 'PASS' || last?.id !== 'PASS';
  // Only -DIr can follow a person suffix, and only once.
  if (next.place === 'person' || next.place === 'they' || next.id === 'GM')
    return !path.some((it) => it === next || it.id === '3SG' || (next.id !== 'GM' && /^\d/.test(it.id)));
  if (!next.derives) return true;
  if (last?.id === 'WITH' || last?.id === 'WITHOUT' || last === next) return false;
  return path.filter((it) => it.derives).length < MAX_DERIVATIONS;
}

function follow(search: Search, arcs: Arc[] | undefined, position: number, onsets: number): void {
  if (!arcs) return;
  const { input, path } = search;
  for (const arc of arcs) {
    const silent = isSilent(arc.suffix);
    if (!silent && !(onsets & (1 << arc.suffix.onsetIndex))) continue;
    const matches = input.loose ? input.key.startsWith(arc.key, position) : input.text.startsWith(arc.text, position);
    if (!matches || !canFollow(path, arc.suffix)) continue;
    path.push(arc.suffix);
    walk(search, arc.to, position + arc.text.length, silent ? onsets : arc.onsets);
    path.pop();
  }
}

function walk(search: Search, state: State, position: number, onsets: number): void {
  const { input, root, path, found } = search;
  if (path.length > MAX_SUFFIXES || found.length >= MAX_ANALYSES) return;
  const next = position < input.key.length ? input.key.charCodeAt(position) : SPACE;
  if (next === SPACE && onsets & 1 && state.final && !isBarePredicate(path) && isClosed(state, path))
    found.push({ root, suffixes: path.slice(), end: position });
  const arcs = (state.arcs ??= arcsOf(state));
  if (next !== SPACE) follow(search, arcs.get(next), position, onsets);
  follow(search, arcs.get(0), position, onsets);
}

/** After a copula or -DIr the word is complete only if its person came earlier, as in geliyor-lar-dı. */
function isClosed({ place }: State, path: Suffix[]): boolean {
  if (place !== 'copula' && place !== 'conditional' && place !== 'assertive') return true;
  return path.some((it) => /^\d/.test(it.id)) || path.every((it) => it.place === place);
}

/** Adds every analysis that begins with the stem at the position. */
export function analyseFrom(stem: Stem, input: Input, start: number, found: Analysis[]): void {
  if (!input.loose && !input.text.startsWith(stem.text, start)) return;
  const { root, onsets } = stem;
  const { sound } = rootForms(root)[31 - Math.clz32(onsets & -onsets)] as Form;
  walk({ input, root, path: [], found }, stateOf(sound, startOf(root)), start + stem.text.length, onsets);
}
