// Indexed categories (Ambati et al. 2018, §6.1): each part of a category has a head, and unifying the
// heads as categories combine gives the dependencies, crossing ones too.
import { slash, type Category, type Direction } from '../ccg/category.js';
import { raiseOver, type Combination } from '../ccg/rules.js';

/** A word's position, or below zero a variable. */
type Index = number;

export interface Indexed {
  readonly category: Category;
  readonly head: Index;
  readonly result?: Indexed;
  readonly argument?: Indexed;
  /** An X|X that modifies the head of whatever it composes with, even if that is a modifier itself. */
  readonly adjoins?: boolean | undefined;
}

export type Dependency = readonly [dependent: Index, head: Index];

export interface IndexedSign {
  readonly indexed: Indexed;
  /** Dependencies that still have a variable at one end. */
  readonly pending: readonly Dependency[];
}

export const indexedSlash = (result: Indexed, direction: Direction, argument: Indexed, head: Index): Indexed => {
  return { category: slash(result.category, direction, argument.category), head, result, argument };
};

export const directionOf = ({ category }: Indexed): Direction | undefined =>
  category.kind === 'functor' ? category.args[0]?.direction : undefined;

let variables = 0;

/** Variables need to differ only within one sentence, so the count starts over long before it could overflow. */
export const newVariable = (): Index => -1 - (variables = (variables + 1) % 2 ** 30);

/** The category with a new variable on each part. */
export function withVariables({ category, result, argument, adjoins }: Indexed): Indexed {
  const head = newVariable();
  return result && argument
    ? { category, head, result: withVariables(result), argument: withVariables(argument), adjoins }
    : { category, head };
}

/** T/(T\X) and its kin, over the given T. */
export function raised(phrase: Indexed, target: Indexed, outer: Direction, inner: Direction): Indexed {
  const result = withVariables(target);
  const argument = indexedSlash(result, inner, phrase, newVariable());
  return { category: raiseOver(phrase.category, target.category, outer, inner), head: phrase.head, result, argument };
}

type Bindings = Map<Index, Index>;

function valueOf(index: Index, bindings: Bindings): Index {
  const bound = index < 0 ? bindings.get(index) : undefined;
  return bound === undefined ? index : valueOf(bound, bindings);
}

function bind(wanted: Indexed, actual: Indexed, bindings: Bindings): void {
  const [a, b] = [valueOf(wanted.head, bindings), valueOf(actual.head, bindings)];
  if (a !== b && (a < 0 || b < 0)) bindings.set(a < 0 ? a : b, a < 0 ? b : a);
  if (wanted.result && actual.result) bind(wanted.result, actual.result, bindings);
  if (wanted.argument && actual.argument) bind(wanted.argument, actual.argument, bindings);
}

function bound({ category, head, result, argument, adjoins }: Indexed, bindings: Bindings): Indexed {
  const own = valueOf(head, bindings);
  return result && argument
    ? { category, head: own, result: bound(result, bindings), argument: bound(argument, bindings), adjoins }
    : { category, head: own };
}

/** The primary functor's result, with the arguments that the secondary one passes on. */
function composed(primary: Indexed, secondary: Indexed, degree: number, bindings: Bindings): Indexed {
  if (degree === 0) {
    bind(primary.argument as Indexed, secondary, bindings);
    return primary.result as Indexed;
  }
  const result = composed(primary, secondary.result as Indexed, degree - 1, bindings);
  return indexedSlash(result, directionOf(secondary) as Direction, secondary.argument as Indexed, result.head);
}

export const degreeOf = (rule: string): number => (rule.includes('B') ? Number(/\d+$/.exec(rule)?.[0] ?? 1) : 0);

/** The sign that a rule makes of two, and the dependencies that this fills. */
export function combined(
  left: IndexedSign,
  right: IndexedSign,
  { rule, functor, category }: Combination,
): IndexedSign & { filled: Dependency[] } {
  const pending = [...left.pending, ...right.pending];
  const bindings: Bindings = new Map();
  let indexed: Indexed;
  const [primary, secondary] = functor === 'left' ? [left.indexed, right.indexed] : [right.indexed, left.indexed];
  if (rule !== '&' && primary.adjoins && primary.argument) {
    bind(primary.argument, { category, head: secondary.head }, bindings);
    indexed = secondary;
  } else if (rule !== '&') indexed = composed(primary, secondary, degreeOf(rule), bindings);
  else {
    // As in Universal Dependencies, a conjunction depends on its conjunct, and that on the first conjunct.
    const [dependent, head] = category.kind === 'conjunct' ? [left, right] : [right, left];
    pending.push([dependent.indexed.head, head.indexed.head]);
    indexed = { ...head.indexed, category };
  }
  const all = pending.map(([dependent, head]): Dependency => [valueOf(dependent, bindings), valueOf(head, bindings)]);
  const isFilled = ([dependent, head]: Dependency): boolean => dependent >= 0 && head >= 0;
  return {
    indexed: bound(indexed, bindings),
    pending: all.filter((it) => !isFilled(it)),
    filled: all.filter(isFilled),
  };
}
