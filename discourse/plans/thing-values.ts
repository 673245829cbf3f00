// Answers that give values: Ekmek kaç lira? Hangi markalar var? Murat kim?
import type { Clause } from '../../src/grammar/meaning.js';
import type { Bound } from '../things/attributes.js';
import type { Inquiry } from '../things/inquiry.js';
import { isExtreme, reachOf, selected, witnesses } from '../things/selection.js';
import { attributesOf, propertiesOf } from '../world/holdings.js';
import { clauseOfProperty, type Property, type Thing } from '../world/property.js';
import type { World } from '../world/world.js';
import { caveats, evidenceFor, saidOfEach } from './evidence.js';
import { nothingElse, pageOf, withCount, withList, withRest } from './lists.js';
import { MAX_REASONS, UNKNOWN, type Plan, type Situation } from './plan.js';

/** The properties that are asked for. Of a thing's several times, en erken wants one. */
function askedOf(thing: Thing, bounds: readonly Bound[], world: World): Property[] {
  const found = witnesses(thing, bounds, world) ?? [];
  const extreme = bounds.findIndex(isExtreme);
  const reach =
    bounds[extreme] &&
    reachOf(
      thing,
      bounds[extreme],
      bounds.filter((it) => !isExtreme(it)),
      world,
    );
  const losers = (found[extreme] ?? []).filter(
    (it) => Number(bounds[extreme]?.direction) * Number(it.value.number) !== reach,
  );
  const winners = (found[extreme] ?? []).filter((it) => !losers.includes(it));
  return bounds
    .flatMap((bound, at) => (bound.constraint.test === 'ask' ? (found[at] ?? []) : []))
    .filter((it) => losers.length === 0 || winners.some(({ clause }) => clause === it.clause));
}

export function answerValues(inquiry: Inquiry, situation: Situation): Plan {
  const { world } = situation;
  const bounds = [...inquiry.filters, ...inquiry.said];
  // The cheapest has no e-mail if its cell is empty; the next cheapest is not meant.
  const picking = bounds.filter((it) => it.constraint.test !== 'ask');
  const things = selected(inquiry, picking.length > 0 || inquiry.named ? picking : bounds, world);
  const looked = things.slice(0, (situation.told?.length ?? 0) + 3 * MAX_REASONS);
  const properties = looked.flatMap((it) => askedOf(it, bounds, world));
  const keyBy = (it: Property): string =>
    it.clause ? JSON.stringify(it.clause) : `${it.owner.key}|${it.attribute.id}|${it.value.key}`;
  const { items, rest, told } = pageOf(properties, keyBy, 'clauses', situation);
  if (items.length === 0)
    return properties.length > 0
      ? nothingElse(situation)
      : { ...UNKNOWN, about: things.slice(0, 1).map((it) => it.phrase) };
  return {
    footing: 'facts',
    answers: withRest(saidOfEach(items), rest + things.length - looked.length),
    because: evidenceFor([...new Set(items.map((it) => it.owner))], inquiry, picking, world)
      .slice(0, picking.length > 0 ? MAX_REASONS : 0)
      .concat(items.map(clauseOfProperty)),
    about: items.map((it) => it.owner.phrase),
    told,
    warnings: caveats(inquiry, picking),
  };
}

/** Hangi markalar var? Kaç marka var? */
export function distinctValues(question: Clause, inquiry: Inquiry, situation: Situation): Plan | undefined {
  const { world } = situation;
  const asked = inquiry.said.filter((it) => it.constraint.test === 'ask');
  if (!asked.every((it) => it.attributes.every(({ column, sort }) => column && sort === 'text'))) return undefined;
  const properties = selected(inquiry, inquiry.said, world).flatMap((it) => askedOf(it, inquiry.said, world));
  if (properties.some((it) => it.value.members)) return undefined;
  const { items, rest, told } = pageOf(properties, (it) => it.value.key, 'phrases', situation);
  if (items.length === 0) return undefined;
  const answers = inquiry.counts
    ? [withCount(question, inquiry.path, items.length + rest, situation)]
    : withList(
        question,
        inquiry.path,
        items.map((it) => it.value.phrase),
        rest,
        false,
      );
  return {
    footing: 'facts',
    answers,
    because: items.map(clauseOfProperty),
    told: inquiry.counts ? undefined : told,
    warnings: caveats(inquiry, asked),
  };
}

/** Murat kim? */
export function introduction({ named: [thing] = [] }: Inquiry, { world }: Situation): Plan | undefined {
  const properties = thing?.table
    ? propertiesOf(
        thing,
        attributesOf(thing, world).filter((it) => !it.isEchoed),
        world,
      ).slice(0, 3)
    : [];
  return thing && properties.length > 0
    ? {
        footing: 'facts',
        answers: saidOfEach(properties),
        because: properties.map(clauseOfProperty),
        about: [thing.phrase],
      }
    : undefined;
}
