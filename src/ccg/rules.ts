// The combinatory rules of set-CCG (Hoffman 1994, §3.1). Nothing here knows any language.
import {
  cluster,
  CONJ,
  conjunct,
  functor,
  HEAD,
  slash,
  targetOf,
  type Argument,
  type Category,
  type Cluster,
  type Direction,
  type Functor,
} from './category.js';
import {
  close,
  inherit,
  mayUnify,
  open,
  openFunctor,
  unify,
  type Open,
  type OpenArgument,
  type Signature,
} from './unify.js';

export type Side = 'left' | 'right';

export interface Combination {
  /** >, <, >B, <B, with x if crossed and the degree if it is above 1; & for coordination. */
  readonly rule: string;
  readonly category: Category;
  /** Where the primary functor stands. */
  readonly functor: Side;
  /** The link of the argument that was found. */
  readonly link?: string | undefined;
  /** The link of the argument that the functor wanted to be missing, as a relativiser does. */
  readonly gap?: string | undefined;
  /** The links of the arguments that left their own clause for the functor's set. */
  readonly escaped?: readonly string[] | undefined;
  /** For a cluster and a verb: how each member combined with it, in the members' order. */
  readonly parts?: readonly Combination[] | undefined;
}

type Rule = (left: Category, right: Category, signature: Signature) => Combination[];

const looksTo = ({ direction }: Argument, side: Side): boolean => direction !== (side === 'left' ? '/' : '\\');
const opposite = (side: Side): Side => (side === 'left' ? 'right' : 'left');
const arrow = (argumentSide: Side): string => (argumentSide === 'left' ? '<' : '>');

/** A functor such as N\N or S|S, whose result is its head over again. */
const modifies = (primary: Functor, arg: Argument): boolean =>
  arg.link === HEAD && primary.result.kind === 'atom' && primary.result.name === targetOf(arg.category)?.name;

/** The ways to drop optional arguments of a category so that it has the shape of the wanted one. */
function settled(actual: Category, wanted: Category): Category[] {
  if (actual.kind !== 'functor') return [actual];
  if (wanted.kind !== 'functor') return actual.args.every((arg) => arg.optional) ? [actual.result] : [];
  if (wanted.args.length > 1) return [actual];
  return actual.args
    .filter((kept) => actual.args.every((arg) => arg === kept || arg.optional))
    .map((kept) => functor(actual.result, [kept]));
}

function split(primary: Functor, index: number): { result: Open; wanted: Open; rest: OpenArgument[] } {
  const { result, args } = openFunctor(primary);
  return { result, wanted: (args[index] as OpenArgument).open, rest: args.filter((_, at) => at !== index) };
}

/** The functor without its argument at the index, if the other category can be that argument. */
function fill(primary: Functor, index: number, other: Category, signature: Signature): Category | undefined {
  const { result, wanted, rest } = split(primary, index);
  const actual = open(other);
  if (!unify(wanted, actual, signature)) return undefined;
  return close({
    kind: 'functor',
    result: primary.args[index]?.link === HEAD ? inherit(result, actual) : result,
    args: rest,
  });
}

function apply(primary: Category, other: Category, side: Side, signature: Signature): Combination[] {
  const found: Combination[] = [];
  if (primary.kind !== 'functor') return found;
  primary.args.forEach((arg, index) => {
    if (!looksTo(arg, side) || !mayUnify(targetOf(arg.category), targetOf(other), signature)) return;
    // A modifier that can pass its head's arguments on does not drop them.
    if (arg.composes && other.kind === 'functor' && modifies(primary, arg)) return;
    for (const candidate of settled(other, arg.category)) {
      const category = fill(primary, index, candidate, signature);
      const gap = candidate.kind === 'functor' && primary.result.kind === 'atom' ? candidate.args[0]?.link : undefined;
      if (category) found.push({ rule: arrow(side), category, functor: opposite(side), link: arg.link, gap });
    }
  });
  return found;
}

/** Each non-empty choice of arguments that holds all the obligatory ones. */
const choices = (args: readonly Argument[]): number[][] =>
  args
    .reduce<number[][]>(
      (sets, arg, index) => sets.flatMap((set) => (arg.optional ? [set, [...set, index]] : [[...set, index]])),
      [[]],
    )
    .filter((set) => set.length > 0);

/** An argument that leaves its clause is obligatory from then on, and stands where that clause could. */
function escape({ source, open: inner }: OpenArgument, { direction, link }: Argument): OpenArgument {
  const path = link === HEAD ? source.link : `${link}.${source.link}`;
  return { source: { ...source, optional: false, direction, link: path }, open: inner };
}

function composeOnce(
  primary: Functor,
  arg: Argument,
  index: number,
  other: Functor,
  side: Side,
  signature: Signature,
): Combination[] {
  const leavesClause = arg.link !== undefined && !modifies(primary, arg);
  return (leavesClause ? choices(other.args) : [other.args.map((_, at) => at)]).flatMap((chosen) => {
    const { result, wanted, rest } = split(primary, index);
    const inner = openFunctor(other);
    if (!unify(wanted, inner.result, signature)) return [];
    const kept = inner.args.filter((_, at) => chosen.includes(at));
    const passed = leavesClause ? kept.map((it) => escape(it, arg)) : kept;
    const head = arg.link === HEAD ? inherit(result, inner.result) : result;
    const crossed = arg.link === undefined && passed.some((it) => it.source.direction !== arg.direction);
    return {
      rule: `${arrow(side)}B${crossed ? 'x' : ''}`,
      category: close({ kind: 'functor', result: head, args: [...rest, ...passed] }),
      functor: opposite(side),
      link: arg.link,
      escaped: leavesClause ? passed.map((it) => it.source.link ?? '') : undefined,
    };
  });
}

function compose(primary: Category, other: Category, side: Side, signature: Signature): Combination[] {
  if (primary.kind !== 'functor' || other.kind !== 'functor') return [];
  return primary.args.flatMap((arg, index) => {
    if (!arg.composes || !looksTo(arg, side) || !mayUnify(targetOf(arg.category), targetOf(other), signature))
      return [];
    const direct = composeOnce(primary, arg, index, other, side, signature);
    if (direct.length > 0 || arg.link !== undefined) return direct;
    // Composition of a higher degree reaches under the outer sets of the secondary functor.
    return compose(primary, other.result, side, signature).map((inner) => ({
      ...inner,
      rule: inner.rule.replace(/\d*$/, (degree) => String(Number(degree || 1) + 1)),
      category: functor(inner.category, other.args),
    }));
  });
}

/** X|{Y, …}  Y  ⇒  X|{…} */
const forwardApplication: Rule = (primary, argument, signature) => apply(primary, argument, 'right', signature);

/** Y  X|{Y, …}  ⇒  X|{…} */
const backwardApplication: Rule = (argument, primary, signature) => apply(primary, argument, 'left', signature);

/** X|{Y, …₁}  Y|{…₂}  ⇒  X|{…₁, …₂} */
const forwardComposition: Rule = (primary, secondary, signature) => compose(primary, secondary, 'right', signature);

/** Y|{…₁}  X|{Y, …₂}  ⇒  X|{…₁, …₂} */
const backwardComposition: Rule = (secondary, primary, signature) => compose(primary, secondary, 'left', signature);

function byAny(rules: Rule[]): Rule {
  return (left, right, signature) => {
    const found: Combination[] = [];
    for (const rule of rules) for (const combination of rule(left, right, signature)) found.push(combination);
    return found.length > 0 ? found.slice() : NONE;
  };
}

const NONE: Combination[] = [];
const MAX_PAIRS = 50_000;
const basicRules = byAny([forwardApplication, backwardApplication, forwardComposition, backwardComposition]);

/** X  ⇒  T/(T|{X})  or  T\(T|{X}), for any T. The raised category keeps its side, and so the word order. */
export const raise = (category: Category, direction: Cluster['direction']): Cluster => cluster([category], direction);

/** X  ⇒  T/(T\X)  or  T\(T/X), for one given T. With equal slashes, T\(T\X), it is extraposition. */
export const raiseOver = (category: Category, target: Category, outer: Direction, inner: Direction): Category =>
  slash(target, outer, slash(target, inner, category));

/** T/(T|{…₁})  T/(T|{…₂})  ⇒  T/(T|{…₁, …₂}), and its mirror image */
const clusterComposition: Rule = (left, right) => {
  if (left.kind !== 'cluster' || right.kind !== 'cluster' || left.direction !== right.direction) return [];
  const forward = left.direction === '/';
  const category = cluster([...left.members, ...right.members], left.direction);
  return [{ rule: forward ? '>B' : '<B', category, functor: forward ? 'left' : 'right' }];
};

/** T/(T|{…₁})  X|{…₁, …₂}  ⇒  X|{…₂}, and its mirror image */
const clusterApplication: Rule = (left, right, signature) => {
  const forward = left.kind === 'cluster' && left.direction === '/';
  const [raised, head] = forward ? [left, right] : [right, left];
  if (raised.kind !== 'cluster' || (raised.direction === '/') !== forward || !targetOf(head)) return [];
  const absorb = (verb: Category, members: readonly Category[], parts: Combination[]): Combination[] => {
    const [member, ...others] = members;
    if (!member)
      return [
        {
          rule: forward ? '>' : '<',
          category: verb,
          functor: forward ? 'left' : 'right',
          parts: forward ? parts.toReversed() : parts,
        },
      ];
    return (forward ? basicRules(member, verb, signature) : basicRules(verb, member, signature)).flatMap((part) =>
      absorb(part.category, others, [...parts, part]),
    );
  };
  return absorb(head, forward ? raised.members.toReversed() : raised.members, []);
};

/** Clusters are alike if their members are, in the same order, by the features that the signature names. */
function alike(left: Category, right: Category, { parallel = [] }: Signature): boolean {
  if (left.kind !== 'cluster' || right.kind !== 'cluster') return left === right;
  const sameKind = (a: Category, b: Category | undefined): boolean =>
    a.kind === 'atom' && b?.kind === 'atom'
      ? parallel.every(
          (name) => a.features[name]?.options?.some((it) => b.features[name]?.options?.includes(it)) ?? true,
        )
      : a.kind === b?.kind;
  return (
    left.members.length === right.members.length && left.members.every((it, at) => sameKind(it, right.members[at]))
  );
}

/** conj  X  ⇒  X[conj]      X  X[conj]  ⇒  X */
export const coordination: Rule = (left, right, signature) => {
  if (left === CONJ && right !== CONJ && right.kind !== 'conjunct')
    return [{ rule: '&', category: conjunct(right), functor: 'left' }];
  if (right.kind !== 'conjunct' || !alike(left, right.category, signature)) return [];
  return [{ rule: '&', category: right.category, functor: 'right' }];
};

/** X  (T/(T|{…}))[conj]  ⇒  X: the cluster shares the verb of the complete clause before it. */
const forwardGapping: Rule = (left, right) => {
  if (right.kind !== 'conjunct' || right.category.kind !== 'cluster') return [];
  return settled(left, CONJ).flatMap((category) =>
    category.kind === 'atom' ? { rule: '<&', category, functor: 'right' } : [],
  );
};

/** Every way in which two categories combine. */
export const allRules = byAny([basicRules, clusterComposition, clusterApplication, coordination, forwardGapping]);

export type Combine = (left: Category, right: Category) => readonly Combination[];

/** All rules at once. Rules are pure and categories are interned, so a pair is worked out once and then remembered. */
export function combinator(signature: Signature): Combine {
  const known: Map<number, Combination[]>[] = [];
  let pairs = 0;
  return (left, right) => {
    const row = (known[left.id] ??= new Map());
    let found = row.get(right.id);
    if (found) return found;
    // Starting afresh now and then keeps memory flat on endless input.
    if ((pairs += 1) > MAX_PAIRS) pairs = known.length = 0;
    row.set(right.id, (found = allRules(left, right, signature)));
    return found;
  };
}
