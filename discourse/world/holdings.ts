// What a thing has for an attribute now. What has been said of it comes before its cells.
import { listed } from '../../lexicon/text/lists.js';
import type { Clause } from '../../src/grammar/meaning.js';
import { areDifferent } from '../values/difference.js';
import { isDatum, type Sort } from '../values/value.js';
import { isAskedBy, rankOfNoun } from './attribute-names.js';
import { INDEX, type Fact } from './facts.js';
import { clauseOfProperty, type Attribute, type Property, type Table, type Thing } from './property.js';
import type { World } from './world.js';

/** Whether a stated property gives the value of this column: Murat artık destekte çalışıyor, of bölüm. */
export function hides({ attribute: stated, value }: Property, column: Attribute, { vocabulary }: World): boolean {
  const noun = column.noun ?? '';
  if (stated.noun !== undefined) {
    const isNamed = rankOfNoun(stated.noun, noun, vocabulary) !== undefined;
    return stated.period === 'present' && isNamed && (stated.slot !== 'loc' || column.sort === 'text');
  }
  const isInColumn = column.column?.rowsByKey.has(value.key) ?? false;
  if (stated.verb === undefined)
    return (
      stated.period === 'present' && (isInColumn || (stated.sort !== 'text' && isOnlyOneOfItsSort(column, stated.sort)))
    );
  if (stated.sort !== column.sort || !isAskedBy(stated.verb, noun, vocabulary)) return false;
  const sample = column.column?.cells.find(Boolean);
  return (
    stated.sort !== 'text' ||
    isInColumn ||
    (stated.slot === 'loc' && sample !== undefined && areDifferent(sample, value, vocabulary))
  );
}

const isOnlyOneOfItsSort = ({ sort, table }: Attribute, wanted: Sort): boolean =>
  sort === wanted && table?.attributes.filter((it) => it.sort === sort).length === 1;

/** A denial gives a flag its value, and takes any other away. */
const isAffirmed = ({ value }: Property, { negated }: Fact): boolean => !negated || value.sort === 'flag';

function statedOf(thing: Thing, { facts }: World): [stated: Property[], denied: Property[]] {
  const found: [Property[], Property[]] = [[], []];
  for (const fact of facts.under(INDEX.owner(thing.key)))
    for (const it of fact.properties) if (it.owner.key === thing.key) found[isAffirmed(it, fact) ? 0 : 1].push(it);
  return found;
}

const NOTHING_STATED: [Property[], Property[]] = [[], []];

/** Rows of other tables with the same name are the same thing. */
function rowsIn(table: Table | undefined, thing: Thing): number[] {
  return table === thing.table && thing.row !== undefined ? [thing.row] : listed(table?.rowsByKey.get(thing.key));
}

export function propertiesOf(thing: Thing, attributes: readonly Attribute[], world: World): Property[] {
  const [stated, denied] = world.facts.hasOwner(thing.key) ? statedOf(thing, world) : NOTHING_STATED;
  const found: Property[] = [];
  for (const attribute of attributes) {
    const { column, table, id } = attribute;
    const own =
      stated === NOTHING_STATED[0]
        ? stated
        : stated.filter((it) => (column ? hides(it, attribute, world) : it.attribute.id === id));
    for (const property of own) if (!found.includes(property)) found.push(property);
    if (!column || own.length > 0) continue;
    for (const row of rowsIn(table, thing)) {
      const value = column.cells[row];
      if (value && !denied.some((it) => hides(it, attribute, world) && isDatum(value, it.value)))
        found.push({ owner: thing, attribute, value });
    }
  }
  return found;
}

/** The attributes for which the thing could have a value. */
export function attributesOf(thing: Thing, world: World): Attribute[] {
  const tables = world.tables.filter((it) => rowsIn(it, thing).length > 0);
  return [...tables.flatMap((it) => it.attributes), ...statedOf(thing, world)[0].map((it) => it.attribute)];
}

export const allAttributes = ({ tables, facts }: World): Attribute[] => [
  ...tables.flatMap((it) => it.attributes),
  ...facts.attributes(),
];

/** The owners that facts under this key give a property, as rows where they are rows. */
export function ownersUnder(key: string, isMeant: (property: Property) => boolean, world: World): Thing[] {
  const owners = new Map<string, Thing>();
  for (const fact of world.facts.under(key))
    for (const property of fact.properties)
      if (isAffirmed(property, fact) && isMeant(property)) owners.set(property.owner.key, property.owner);
  return [...owners.values()].flatMap((it) => {
    const rows = world.names.rowsNamed(it.key);
    return rows.length > 0 ? rows : it;
  });
}

/** Every cell that still holds, as a clause. */
export function* cellClauses(world: World): Generator<Clause> {
  for (const { rows, attributes } of world.tables)
    for (const row of rows)
      for (const it of propertiesOf(
        row,
        attributes.filter(({ isEchoed }) => !isEchoed),
        world,
      ))
        if (!it.clause) yield clauseOfProperty(it);
}
