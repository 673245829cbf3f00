// The type of a sign in the chart: its syntactic category, its ordering category, and how far it is built.
import { LATTICE } from '../../lexicon/data/features.js';
import type { Entry } from '../../lexicon/data/suffix.js';
import { targetOf, valuesOf, type Category, type Direction } from '../ccg/category.js';
import { restricted } from '../ccg/unify.js';
import { categoryOfEntry } from '../grammar/combine.js';
import { progressOf, type Progress } from '../order/progress.js';
import { HOFFMAN } from '../order/theory.js';
import type { Item } from './items.js';

export interface Traits {
  /** A verb's ordering categories, for as long as it can take phrases. */
  order?: Progress | undefined;
  /** A verb that is `bare` can still take suffixes; one that is `close` has only a caseless object or a complement. */
  stage?: 'bare' | 'close' | undefined;
  scope?: Entry['scope'];
  predicate?: boolean | undefined;
  /** Arguments of it have left for a higher clause. */
  open?: boolean | undefined;
}

/** All that the chart needs to know of a sign. Signs of one type in one cell are packed. */
export interface SignType extends Traits {
  readonly id: number;
  readonly category: Category;
  /** A bit for each coarse class of sign: the one it is, and those it can take on either side. */
  readonly is: number;
  readonly wantsLeft: number;
  readonly wantsRight: number;
  /** What a verb sees of it. Many noun phrases look alike to a verb, and so share its steps. */
  asPhrase: SignType | undefined;
  /** Scratch space of the chart: the cell that is being filled, and its last item of this type. */
  cell: number;
  item: Item | undefined;
}

const classes: string[] = [];
const bitOf = (name: string): number => 1 << (classes.includes(name) ? classes.indexOf(name) : classes.push(name) - 1);

export const [ANY_SIGN, A_CLAUSE] = [-1, bitOf('S')];

const [NOUN_LEVELS = []] = LATTICE;

/** Nouns fall into classes by their diacritic, and everything else by its atom. */
function classesOf(category: Category, isWanted: boolean): number {
  const target = targetOf(category);
  if (target?.name !== 'N') return bitOf(target?.name ?? 'cluster');
  const at = target.level ? NOUN_LEVELS.indexOf(target.level) : -1;
  const levels = at < 0 ? NOUN_LEVELS : NOUN_LEVELS.slice(isWanted && !target.exact ? 0 : at, at + 1);
  return levels.reduce((bits, level) => bits | bitOf(level), 0);
}

function wanted(category: Category, excluded: Direction): number {
  if (category.kind !== 'functor') return 0;
  return category.args.reduce(
    (bits, arg) => (arg.direction === excluded ? bits : bits | classesOf(arg.category, true)),
    0,
  );
}

function masksOf(category: Category, { order, open }: Traits): Pick<SignType, 'is' | 'wantsLeft' | 'wantsRight'> {
  const [clause, cluster] = [bitOf('S'), bitOf('cluster')];
  if (category.kind === 'cluster' || category.kind === 'conjunct')
    return { is: cluster, wantsLeft: clause | cluster, wantsRight: category.kind === 'cluster' ? clause : 0 };
  if (category.kind === 'atom' && category.name === 'conj') return { is: 0, wantsLeft: 0, wantsRight: cluster };
  // A functor is an argument only if it is a verb, or a clause that a phrase has left.
  const is = category.kind === 'atom' || order || open ? classesOf(category, false) : 0;
  return open
    ? { is, wantsLeft: 0, wantsRight: wanted(category, '/') }
    : { is, wantsLeft: wanted(category, '/'), wantsRight: wanted(category, '\\') };
}

const types = new Map<string, SignType>();

export function typeOf(category: Category, traits: Traits = {}): SignType {
  const { order, stage, scope, predicate, open } = traits;
  const key = [category.id, order?.id, stage, scope, predicate ? 1 : '', open ? 1 : ''].join();
  let type = types.get(key);
  if (type) return type;
  const { is, wantsLeft, wantsRight } = masksOf(category, traits);
  type = {
    id: types.size,
    category,
    order,
    stage,
    scope,
    predicate,
    open,
    is,
    wantsLeft,
    wantsRight,
    asPhrase: undefined,
    cell: -1,
    item: undefined,
  };
  types.set(key, type);
  return type;
}

/** No theory has wider categories than these. A narrower one refuses a derivation when it is generated again. */
export const NEW_VERB: Traits = { order: progressOf(HOFFMAN.categories), stage: 'bare' };
const lexicalTypes = new WeakMap<Entry, SignType>();

export function lexicalType(entry: Entry): SignType {
  let type = lexicalTypes.get(entry);
  if (type) return type;
  const category = categoryOfEntry(entry);
  const isVerb = entry.predicate && category.kind === 'functor' && category.result.kind === 'atom';
  type = typeOf(category, isVerb ? NEW_VERB : { scope: entry.scope, predicate: entry.predicate });
  lexicalTypes.set(entry, type);
  return type;
}

const SEEN_BY_VERBS = ['case', 'person', 'marker', 'kind', 'form'];

export function asPhrase(type: SignType): SignType {
  const { category } = type;
  if (category.kind !== 'atom' || category.name !== 'N') return type;
  const features = valuesOf(category, 'case').some((it) => it === 'nom' || it === 'gen')
    ? SEEN_BY_VERBS
    : ['case', 'marker', 'form'];
  return (type.asPhrase ??= typeOf(restricted(category, features)));
}
