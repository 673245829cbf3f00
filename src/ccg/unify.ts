// Unification of a wanted category with an actual one, and what it does to the categories around them.
import {
  atom,
  functor,
  withCategory,
  type Argument,
  type Atom,
  type Category,
  type Functor,
  type Value,
} from './category.js';
import type { Lattice } from './lattice.js';

/** What rules need to know of a language. */
export interface Signature {
  readonly lattice: Lattice;
  /** The features in which the members of coordinated clusters must agree. */
  readonly parallel?: readonly string[];
  /** Features that unify with anything. A parser relaxes them to find out why a sentence fails. */
  readonly ignored?: readonly string[];
}

interface Cell {
  options: readonly string[] | undefined;
  same?: Cell;
}

/** A category whose features are cells that unification can narrow and join. */
export type Open =
  | { kind: 'atom'; source: Atom; level: string | undefined; cells: Map<string, Cell> }
  | OpenFunctor
  | { kind: 'other'; source: Category };

interface OpenFunctor {
  kind: 'functor';
  result: Open;
  args: OpenArgument[];
}

export interface OpenArgument {
  /** Its direction, link and marks. */
  source: Argument;
  open: Open;
}

const find = (cell: Cell): Cell => (cell.same ? find(cell.same) : cell);

function narrow(cell: Cell, options: readonly string[] | undefined): boolean {
  if (options && options !== cell.options) cell.options = cell.options?.filter((it) => options.includes(it)) ?? options;
  return cell.options?.length !== 0;
}

export function openFunctor(category: Functor, variables = new Map<string, Cell>()): OpenFunctor {
  const args = category.args.map((source) => ({ source, open: open(source.category, variables) }));
  return { kind: 'functor', result: open(category.result, variables), args };
}

export function open(category: Category, variables = new Map<string, Cell>()): Open {
  if (category.kind === 'functor') return openFunctor(category, variables);
  if (category.kind !== 'atom') return { kind: 'other', source: category };
  const cells = new Map<string, Cell>();
  for (const name in category.features) {
    const { options, variable } = category.features[name] ?? {};
    const cell = (variable && variables.get(variable)) || { options };
    narrow(cell, options);
    if (variable) variables.set(variable, cell);
    cells.set(name, cell);
  }
  return { kind: 'atom', source: category, level: category.level, cells };
}

function cellsOf(category: Open, cells: Cell[] = []): Cell[] {
  if (category.kind === 'functor') {
    cellsOf(category.result, cells);
    for (const arg of category.args) cellsOf(arg.open, cells);
  } else if (category.kind === 'atom')
    for (const name of [...category.cells.keys()].sort()) {
      const cell = category.cells.get(name);
      if (cell) cells.push(find(cell));
    }
  return cells;
}

/** Back to a category. Variables get their names by position, so that equal categories stay equal. */
export function close(whole: Open): Category {
  const cells = cellsOf(whole);
  const shared = [...new Set(cells.filter((cell, index) => cells.indexOf(cell) !== index))];
  const build = (category: Open): Category => {
    if (category.kind === 'other') return category.source;
    if (category.kind === 'functor')
      return functor(
        build(category.result),
        category.args.map(({ source, open: inner }) => withCategory(source, build(inner))),
      );
    const features: Record<string, Value> = {};
    for (const [name, cell] of category.cells) {
      const [{ options }, index] = [find(cell), shared.indexOf(find(cell))];
      if (options || index >= 0) features[name] = { options, variable: index >= 0 ? String(index + 1) : undefined };
    }
    return atom(category.source.name, features, category.level, category.source.exact);
  };
  return build(whole);
}

function unifyFeatures(wanted: Map<string, Cell>, actual: Map<string, Cell>, { ignored }: Signature): boolean {
  for (const [name, cell] of wanted) {
    const other = actual.get(name);
    if (!other) actual.set(name, cell);
    else if (!ignored?.includes(name) && find(other) !== find(cell)) {
      if (!narrow(find(other), find(cell).options)) return false;
      find(cell).same = find(other);
    }
  }
  return true;
}

function levelFits({ level, exact }: Atom, actual: string | undefined, { lattice }: Signature): boolean {
  return !level || !actual || (exact ? actual === level : lattice.below(actual, level));
}

export function unify(wanted: Open, actual: Open, signature: Signature): boolean {
  if (wanted.kind === 'atom' && actual.kind === 'atom')
    return (
      wanted.source.name === actual.source.name &&
      levelFits(wanted.source, actual.level, signature) &&
      unifyFeatures(wanted.cells, actual.cells, signature)
    );
  if (wanted.kind !== 'functor' || actual.kind !== 'functor' || wanted.args.length !== actual.args.length) return false;
  return (
    unify(wanted.result, actual.result, signature) &&
    wanted.args.every(({ source: arg, open: inner }, index) => {
      const { source: other, open: otherInner } = actual.args[index] as OpenArgument;
      const directionFits = arg.direction === other.direction || arg.direction === '|' || other.direction === '|';
      return directionFits && (!arg.link || arg.link === other.link) && unify(inner, otherInner, signature);
    })
  );
}

/** The result of a modifier or a suffix has its head's features and diacritic, where it states none of its own. */
export function inherit(result: Open, head: Open): Open {
  if (result.kind !== 'atom' || head.kind !== 'atom' || result.source.name !== head.source.name) return result;
  return {
    kind: 'atom',
    source: result.source,
    level: result.level ?? head.level,
    cells: new Map([...head.cells, ...result.cells]),
  };
}

/** A quick test that rules most pairs out before anything is copied. */
export function mayUnify(wanted: Atom | undefined, actual: Atom | undefined, signature: Signature): boolean {
  if (!wanted || wanted.name !== actual?.name || !levelFits(wanted, actual.level, signature)) return false;
  for (const name in wanted.features) {
    const [mine, theirs] = [wanted.features[name]?.options, actual.features[name]?.options];
    if (mine && theirs && !mine.some((it) => theirs.includes(it)) && !signature.ignored?.includes(name)) return false;
  }
  return true;
}

/** The atom with only the named features, and without its diacritic. */
export function restricted({ name, features }: Atom, kept: readonly string[]): Atom {
  return atom(name, Object.fromEntries(Object.entries(features).filter(([feature]) => kept.includes(feature))));
}
