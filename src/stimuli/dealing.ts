// Which version of each item goes into which list.
import { invalid } from '../../lexicon/text/errors.js';
import type { Problems } from './check/problems.js';
import type { Condition, Design } from './design.js';
import { inRandomOrder, leastTargetRun, type Slot } from './lists.js';
import type { Item } from './sheet/items.js';
import type { Version } from './sheet/versions.js';

export interface Dealing {
  /** The sheet's own names for the lists, if it has any. */
  readonly names: string[] | undefined;
  readonly count: number;
  slotsOf(list: number): Slot[];
  readonly warnings: string[];
}

export const versionIn = ({ versions, type }: Item, { version }: Condition): Version | undefined =>
  versions.get(type === 'target' ? version : '');

/** Beyond this, lists in which every item has each condition equally often would be too many to fill. */
const MOST_LISTS = 48;

function listsFor(sizes: number[]): number {
  const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));
  const multiple = sizes.reduce((done, it) => (done * it) / divisor(done, it), 1);
  return multiple > MOST_LISTS ? Math.max(...sizes) : multiple;
}

function designWarnings({ maxTargets }: Design, items: number, conditions: number, fillers: number): string[] {
  const run = leastTargetRun(items, fillers);
  return [
    items % conditions !== 0 &&
      `${items} items do not divide among ${conditions} conditions, so the lists are not balanced; use ${conditions * Math.ceil(items / conditions)} items`,
    fillers > 0 &&
      run > maxTargets &&
      `with ${fillers} fillers up to ${run} targets come in a row; ${Math.ceil(items / maxTargets) - 1} fillers would keep that to ${maxTargets}`,
  ].filter((it) => typeof it === 'string');
}

/** Items with the same conditions are one experiment, and have one Latin square. */
function squaresOf(targets: readonly Item[], conditions: readonly Condition[]): [has: number[], items: number[]][] {
  const squares = new Map<string, [number[], number[]]>();
  targets.forEach((item, at) => {
    const has = conditions.flatMap((it, index) => (versionIn(item, it) ? index : []));
    const square = squares.get(has.join()) ?? [has, []];
    squares.set(has.join(), square);
    square[1].push(at);
  });
  return [...squares.values()];
}

export function dealingOf(
  targets: readonly Item[],
  fillers: readonly Item[],
  conditions: readonly Condition[],
  design: Design,
  problems: Problems,
): Dealing {
  const all = squaresOf(targets, conditions);
  const fuller = (has: number[]): number[] | undefined =>
    all.find(([other]) => other.length > has.length && has.every((it) => other.includes(it)))?.[0];
  for (const [has, items] of all)
    for (const lacking of fuller(has)?.filter((it) => !has.includes(it)) ?? [])
      for (const at of items)
        problems.add(
          'lists',
          `no row has the condition ${conditions[lacking]?.name}, so the lists are not balanced`,
          targets[at]?.id,
        );
  const groupsOf = (item: Item): string[] => [...item.versions.values()].flatMap((it) => it.groups);
  const own = [...new Set(targets.flatMap(groupsOf))].sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
  if (own.length > 0 && new Set(conditions.map((it) => it.version)).size < conditions.length)
    throw invalid("the sheet's Group has no lists for the conditions that the design adds; leave out one or the other");
  const isIn = (version: Version | undefined, list: number): boolean =>
    version !== undefined &&
    (version.groups.includes(own[list] ?? '') || !version.groups.some((it) => own.includes(it)));
  // List L has item i in condition (i + L) mod n, so that each item meets each condition in exactly one list.
  const inList = (list: number): Required<Slot>[] =>
    own.length > 0
      ? targets.flatMap((it, item) =>
          conditions.flatMap((condition, at) => (isIn(versionIn(it, condition), list) ? { item, condition: at } : [])),
        )
      : all.flatMap(([has, items]) =>
          items.map((item, at) => ({ item, condition: has[(at + list) % has.length] ?? 0 })),
        );
  own.forEach((name, list) =>
    inList(list).forEach(
      ({ item }, at, slots) =>
        slots[at - 1]?.item === item && problems.add('lists', `list ${name} has it more than once`, targets[item]?.id),
    ),
  );
  const whole = all.filter(([has]) => !fuller(has));
  return {
    names: own.length > 0 ? own : undefined,
    count: own.length || listsFor(whole.map(([has]) => has.length)),
    slotsOf: (list) =>
      inRandomOrder(
        list,
        inList(list),
        fillers.flatMap((it, at) => (isIn(it.versions.get(''), list) ? at : [])),
        design,
      ),
    warnings: designWarnings(
      design,
      targets.length,
      own.length > 0 || all.length > 1 ? 1 : conditions.length,
      fillers.length,
    ),
  };
}
