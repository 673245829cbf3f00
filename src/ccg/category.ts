// Categories of set-CCG. Equal categories are one object, so that rules can remember their results by id.

/** The values that a feature can still have (any, if none are listed), and a name if it is shared. */
export interface Value {
  readonly options?: readonly string[] | undefined;
  readonly variable?: string | undefined;
}

export type Features = Readonly<Record<string, Value>>;

interface Interned {
  readonly id: number;
}

export interface Atom extends Interned {
  readonly kind: 'atom';
  readonly name: string;
  /** Its diacritic in the lattice. An argument accepts any up to it, or only that one if `exact`. */
  readonly level: string | undefined;
  readonly exact: boolean;
  readonly features: Features;
}

export type Direction = '/' | '\\' | '|';

/** The link of the argument that is the semantic head, as a modifier's is. */
export const HEAD = '^';

export interface Argument {
  readonly category: Category;
  readonly direction: Direction;
  /** Where in the functor's meaning the argument's meaning goes: a path of fields, or HEAD. */
  readonly link?: string | undefined;
  readonly optional?: boolean | undefined;
  /** It can be found by composition as well as by application. */
  readonly composes?: boolean | undefined;
}

/** A result and one multiset of arguments. A sequence of multisets is a functor whose result is a functor. */
export interface Functor extends Interned {
  readonly kind: 'functor';
  readonly result: Category;
  readonly args: readonly Argument[];
}

/** T/(T|{X, Y}): phrases that are type-raised over any T and composed. They keep their order. */
export interface Cluster extends Interned {
  readonly kind: 'cluster';
  readonly members: readonly Category[];
  readonly direction: '/' | '\\';
}

/** X[conj]: a conjunction with its right conjunct. */
interface Conjunct extends Interned {
  readonly kind: 'conjunct';
  readonly category: Category;
}

export type Category = Atom | Functor | Cluster | Conjunct;

const interned = new Map<string, Category>();

function intern<T extends Category>(key: string, make: (id: number) => T): T {
  let known = interned.get(key);
  if (!known) interned.set(key, (known = make(interned.size)));
  return known as T;
}

interface Shared {
  readonly id: number;
  readonly value: Value;
}

/** By feature, then variable, then options. A list of options is mostly one that was seen before. */
const values = new Map<string, Map<string | undefined, Map<string | undefined, Shared>>>();
const optionKeys = new WeakMap<readonly string[], string>();
let valueCount = 0;

function keyOfOptions(options: readonly string[]): string {
  let key = options.length === 1 ? options[0] : optionKeys.get(options);
  if (key === undefined) optionKeys.set(options, (key = options.join('|')));
  return key;
}

/** A grammar has few distinct features, so atoms share them and are keyed by their ids. */
function sharedValue(feature: string, value: Value): Shared {
  const { variable, options } = value;
  let byVariable = values.get(feature);
  if (!byVariable) values.set(feature, (byVariable = new Map()));
  let byOptions = byVariable.get(variable);
  if (!byOptions) byVariable.set(variable, (byOptions = new Map()));
  const key = options && keyOfOptions(options);
  let known = byOptions.get(key);
  if (!known) byOptions.set(key, (known = { id: (valueCount += 1), value }));
  return known;
}

export function atom(name: string, given: Features = {}, level?: string, exact = false): Atom {
  const features: Record<string, Value> = {};
  let key = `a${name},${level},${exact}`;
  for (const feature of Object.keys(given).sort()) {
    const { id, value } = sharedValue(feature, given[feature] ?? {});
    features[feature] = value;
    key += `,${id}`;
  }
  return intern(key, (id) => ({ kind: 'atom', id, name, level, exact, features }));
}

/** The argument with another category. Spreading it would give each copy a hidden class of its own. */
export function withCategory({ direction, link, optional, composes }: Argument, category: Category): Argument {
  return { category, direction, link, optional, composes };
}

/** X|{} is just X: Hoffman's clean-up rule. */
export function functor(result: Category, args: readonly Argument[]): Category {
  if (args.length === 0) return result;
  const parts = args.map(
    ({ direction, category, link = '', optional, composes }) =>
      `${direction}${category.id}:${link}${optional ? '?' : ''}${composes ? '~' : ''}`,
  );
  return intern(['f', result.id, parts].join(), (id) => ({ kind: 'functor', id, result, args }));
}

export const cluster = (members: readonly Category[], direction: Cluster['direction']): Cluster =>
  intern(`t${direction}${members.map((it) => it.id).join()}`, (id) => ({ kind: 'cluster', id, members, direction }));

export const conjunct = (category: Category): Conjunct =>
  intern(`c${category.id}`, (id) => ({ kind: 'conjunct', id, category }));

/** An ordinary directional category: a set with one member. */
export const slash = (result: Category, direction: Direction, category: Category): Category =>
  functor(result, [{ category, direction, composes: true }]);

export const CONJ = atom('conj');

/** The atom that is left when all arguments are found. */
export function targetOf(category: Category): Atom | undefined {
  if (category.kind === 'functor') return targetOf(category.result);
  return category.kind === 'atom' ? category : undefined;
}

export const valuesOf = (category: Category, feature: string): readonly string[] =>
  targetOf(category)?.features[feature]?.options ?? [];
