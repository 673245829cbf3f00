// The things that an inquiry picks out, and what shows it.
import { listed } from '../../lexicon/text/lists.js';
import { asNounPhrase } from '../../src/grammar/shape.js';
import { compareData, isDatum, type Datum } from '../values/value.js';
import { INDEX } from '../world/facts.js';
import { ownersUnder, propertiesOf } from '../world/holdings.js';
import type { Property, Thing } from '../world/property.js';
import type { World } from '../world/world.js';
import type { Bound } from './attributes.js';
import type { Inquiry } from './inquiry.js';
import { memberTest } from './kinds.js';

/** su kesintisi is a kesinti. */
const isNarrower = ({ phrase }: Datum, asked: Datum): boolean =>
  typeof asked.phrase === 'string' && asNounPhrase(phrase)?.noun === asked.phrase;

/** Whether the value passes; undefined if that cannot be told. */
export function passes(value: Datum, { constraint, direction = 0, standard }: Bound): boolean | undefined {
  let result: boolean | undefined = true;
  if (constraint.test === 'is')
    result =
      isDatum(value, constraint.value) || (constraint.hint.slot === 'subject' && isNarrower(value, constraint.value));
  else if (constraint.test === 'has')
    result = value.number === undefined || value.time !== undefined || value.number > 0;
  else if (constraint.test === 'compare') {
    const difference = standard && compareData(value, standard);
    result =
      difference === undefined
        ? undefined
        : difference * direction > 0 || (difference === 0 && Boolean(constraint.isInclusive));
  }
  return result === undefined || !constraint.negated ? result : !result;
}

/** For each bound, the properties that pass. Those that one verb gives must come from one fact. */
export function witnesses(thing: Thing, bounds: readonly Bound[], world: World): Property[][] | undefined {
  const found = bounds.map((bound) => {
    const properties = propertiesOf(thing, bound.attributes, world);
    const passing = properties.filter((it) => passes(it.value, bound));
    return bound.constraint.negated && passing.length < properties.length ? [] : passing;
  });
  const eventOfProperty = ({ attribute: { verb, slot, noun } }: Property): string | undefined =>
    verb ?? (slot === 'time' ? (noun ?? slot) : undefined);
  const agrees = (it: Property): boolean =>
    eventOfProperty(it) === undefined ||
    found.every((others) =>
      others.some((other) => other.clause === it.clause || eventOfProperty(other) !== eventOfProperty(it)),
    );
  const agreeing = found.map((properties) => properties.filter(agrees));
  return agreeing.every((it) => it.length > 0) ? agreeing : undefined;
}

/** The cell, where nothing that has been said can change it. Most rows of a large table are tested this way. */
function plainCell(thing: Thing, { attributes }: Bound, world: World): Datum | null | undefined {
  let cell: Datum | null | undefined;
  for (const { table, column } of attributes) {
    if (!column) continue;
    if (table !== thing.table || cell !== undefined) return undefined;
    cell = column.cells[thing.row ?? 0] ?? null;
  }
  return world.facts.hasOwner(thing.key) ? undefined : cell;
}

function satisfies(thing: Thing, bounds: readonly Bound[], world: World): boolean {
  for (const bound of bounds) {
    const cell = plainCell(thing, bound, world);
    if (cell === undefined) return witnesses(thing, bounds, world) !== undefined;
    if (cell === null || !passes(cell, bound)) return false;
  }
  return true;
}

/** A thing that two tables have counts once; two rows of one table are two. */
function joined(lists: readonly (readonly Thing[])[]): readonly Thing[] {
  const [first = [], ...others] = lists.filter((it) => it.length > 0);
  if (others.length === 0) return first;
  const all = [...first];
  const tables = new Set(first.length === first[0]?.table?.rows.length ? [first[0].table] : []);
  const seen = new Set(tables.size > 0 ? [] : first.map((it) => it.key));
  for (const list of others) {
    const fresh = list.filter((it) => !seen.has(it.key) && ![...tables].some(({ rowsByKey }) => rowsByKey.has(it.key)));
    for (const it of fresh) all.push(it);
    for (const it of fresh) seen.add(it.key);
  }
  return all;
}

function candidatesFor({ constraint, attributes }: Bound, world: World): readonly Thing[] {
  const value =
    constraint.test === 'is' &&
    constraint.value.sort === 'text' &&
    !constraint.negated &&
    attributes.every((it) => !it.as)
      ? constraint.value
      : undefined;
  const rows = attributes.map(({ table, column }) =>
    value ? listed(column?.rowsByKey.get(value.key)).flatMap((it) => table?.rows[it] ?? []) : (table?.rows ?? []),
  );
  const stated = value
    ? [ownersUnder(INDEX.value(value.key), (it) => it.value.key === value.key, world)]
    : attributes.map((attribute) =>
        ownersUnder(INDEX.attribute(attribute), (it) => it.attribute.id === attribute.id, world),
      );
  return joined([...rows, ...stated]);
}

function candidatesOf({ named, kinds }: Inquiry, bounds: readonly Bound[], world: World): readonly Thing[] {
  if (named) return named;
  const narrowest = bounds.find(({ constraint }) => constraint.test === 'is' && !constraint.negated) ?? bounds[0];
  if (narrowest) return candidatesFor(narrowest, world);
  const { tables = [], things = [] } = kinds.find((it) => it.tables.length + it.things.length > 0) ?? {};
  // The rows of a described table are what its sentences are about.
  const distinct = [...new Map(things.map((it) => [`${it.key}|${it.row}`, it])).values()];
  return joined([...tables.map((it) => it.rows), tables.some((it) => it.isDescribed) ? [] : distinct]);
}

/** How far the thing goes in the bound's direction, by the properties that the other bounds leave. */
export function reachOf(thing: Thing, bound: Bound, others: readonly Bound[], world: World): number {
  const { direction = 1 } = bound;
  const reach = (value: Datum | null): number =>
    value?.number === undefined || value.sort === 'flag' ? -Infinity : direction * value.number;
  const cell = plainCell(thing, bound, world);
  if (cell !== undefined) return reach(cell);
  return Math.max(...(witnesses(thing, [bound, ...others], world)?.[0] ?? []).map((it) => reach(it.value)));
}

export function furthest(things: readonly Thing[], bound: Bound, others: readonly Bound[], world: World): Thing[] {
  let [best, found]: [number, Thing[]] = [-Infinity, []];
  for (const thing of things) {
    const reach = reachOf(thing, bound, others, world);
    if (reach > best) [best, found] = [reach, [thing]];
    else if (reach === best && reach > -Infinity) found.push(thing);
  }
  return found;
}

export const isExtreme = ({ constraint }: Bound): boolean => constraint.test === 'extreme';

export function selected(inquiry: Inquiry, bounds: readonly Bound[], world: World): readonly Thing[] {
  const tests = bounds.filter((it) => !isExtreme(it));
  let things = candidatesOf(inquiry, bounds, world);
  for (const members of inquiry.kinds) {
    const isWhole = members.tables.some((it) => it.rows === things);
    if (!isWhole) things = things.filter(memberTest(members));
  }
  if (tests.length > 0) things = things.filter((it) => satisfies(it, tests, world));
  return bounds.filter(isExtreme).reduce((left, bound) => furthest(left, bound, tests, world), things);
}
