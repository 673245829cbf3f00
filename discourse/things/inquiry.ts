// A question as an inquiry about things. Every phrase of it must be accounted for, or it is no such inquiry.
import { ANY_THING } from '../../lexicon/data/dialogue-words.js';
import { WORDS } from '../../lexicon/data/grammar-words.js';
import type { Clause } from '../../src/grammar/meaning.js';
import { lemmaOf } from '../values/naming.js';
import { periodOf } from '../values/roles.js';
import { allAttributes, attributesOf } from '../world/holdings.js';
import type { Attribute, Thing } from '../world/property.js';
import type { World } from '../world/world.js';
import { bind, type Bound } from './attributes.js';
import { cutsOf, type Cut, type Wants } from './cuts.js';
import { negated, type Choice } from './description.js';
import { TIME_SORTS } from './hint.js';
import { membersOf, type Members } from './kinds.js';

export interface Inquiry {
  readonly wants: Wants;
  /** Where the answer goes in the question. */
  readonly path: string;
  readonly named: readonly Thing[] | undefined;
  readonly kinds: readonly Members[];
  /** What picks the things out, and what is asked or said of them. */
  readonly filters: readonly Bound[];
  readonly said: readonly Bound[];
  readonly isPlural: boolean;
  readonly counts?: boolean | undefined;
}

function bindAll(choices: readonly Choice[], pool: readonly Attribute[], world: World): Bound[] | undefined {
  const bound = choices.map((choice) =>
    choice.map((way) => way.map((it) => bind(it, pool, world))).find((way) => way.every((it) => it.length > 0)),
  );
  return bound.includes(undefined) ? undefined : bound.flatMap((it) => it?.flat() ?? []);
}

/** What a word such as hangisi picks from; null if that is not known. */
export type Among = (isOfTwo: boolean) => Pick<Inquiry, 'named' | 'kinds' | 'filters'> | undefined | null;

function inquiryOf(
  { things, path, choices, wants }: Cut,
  isNegated: boolean,
  world: World,
  among: Among,
): Inquiry | undefined {
  if (!things || !choices || (isNegated && (choices.length !== 1 || !things.asks))) return undefined;
  const isOfTwo = [...things.choices, ...choices].flat(2).some((it) => it.test === 'extreme' && it.isOfTwo);
  const earlier = things.isPartitive || (isOfTwo && !things.named) ? among(isOfTwo) : undefined;
  const isOfNothing = !earlier && things.isPartitive && things.kinds.length === 0 && things.choices.length > 0;
  if (earlier === null || (isOfNothing && choices.length === 0)) return undefined;
  const named = things.named ?? earlier?.named;
  const kinds = [...things.kinds.map((it) => membersOf(it, world)), ...(earlier?.kinds ?? [])];
  if (kinds.some((it) => it.tables.length + it.things.length === 0 && !it.admits)) return undefined;
  const tables = new Set(kinds.flatMap((it) => [...it.tables, ...it.things.flatMap(({ table }) => table ?? [])]));
  const isOfKind = ({ table }: Attribute): boolean =>
    !table || tables.size === 0 || [...tables].some((it) => it === table || it.rowsByKey.has(table.rows[0]?.key ?? ''));
  const own = named && [
    ...new Map(
      named
        .slice(0, SAMPLED)
        .flatMap((it) => attributesOf(it, world))
        .map((it) => [it.id, it]),
    ).values(),
  ];
  // What sentences say of others is no attribute of these: a train has an hour, though yesterday's storm has a day.
  const sample = kinds.flatMap((it) => [
    ...it.things.slice(0, SAMPLED),
    ...it.tables.flatMap(({ rows }) => rows.slice(0, SAMPLED)),
  ]);
  const usual = new Set(sample.flatMap((it) => attributesOf(it, world).map(({ id }) => id)));
  const isSampled = kinds.length > 0 && kinds.every((it) => !it.admits);
  const all = allAttributes(world).filter(
    (it) => isOfKind(it) && (!isSampled || usual.has(it.id) || !TIME_SORTS.includes(it.sort) || it.table),
  );
  const isRanked = choices.flat(2).some((it) => it.test === 'compare' || it.test === 'extreme');
  const ownTables = all.filter((it) => !it.table || own?.includes(it));
  const filters = bindAll(things.choices, own ?? all, world);
  const said = bindAll(
    choices.map((it) => negated(it, isNegated)),
    own ? (isRanked ? ownTables : own) : all,
    world,
  );
  if (!filters || !said || filters.some((it) => it.constraint.test === 'ask')) return undefined;
  const asksValue = said.some((it) => it.constraint.test === 'ask');
  const isOfAnything =
    !named && filters.length === 0 && things.kinds.every((it) => ANY_THING.includes(lemmaOf(it) ?? ''));
  if (asksValue && wants !== 'values' && (things.asks ?? isOfAnything)) return undefined;
  const kind =
    wants === 'values' || wants === 'about' ? wants : asksValue ? 'value' : (things.asks ?? wants ?? 'whether');
  return {
    wants: kind,
    path,
    named,
    kinds,
    filters: [...(earlier?.filters ?? []), ...filters],
    said,
    isPlural: Boolean(things.isPlural),
    counts: things.asks === 'count',
  };
}

const SAMPLED = 50;

/** The likeliest first. */
export function* inquiriesOf(clause: Clause, world: World, among: Among = () => undefined): Generator<Inquiry> {
  if (clause.and ?? clause.gapping ?? clause.ability ?? clause.possibility ?? clause.aspect) return;
  if (!['past', 'present', 'future'].includes(periodOf(clause))) return;
  const isNegated = Boolean(clause.negated) !== (clause.predicate === WORDS.absent);
  for (const cut of cutsOf(clause, world)) {
    const inquiry = inquiryOf(cut, isNegated, world, among);
    if (inquiry) yield inquiry;
  }
}

/** It reads a table or compares values, which no sentence need have said in so many words. */
export const isBeyondSentences = ({ filters, said, kinds, wants }: Inquiry): boolean =>
  [...filters, ...said].some((it) => it.direction !== undefined || it.attributes.some(({ column }) => column)) ||
  (wants !== 'about' &&
    said.length === 0 &&
    kinds.some((it) => it.tables.length > 0 || it.things.some(({ table }) => table)));
