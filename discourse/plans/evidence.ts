// What the answers about things have in common: their words, their facts and their caveats.
import { quoted } from '../../lexicon/text/errors.js';
import type { Clause } from '../../src/grammar/meaning.js';
import { asNounPhrase, droppedPronoun, withPhrase } from '../../src/grammar/shape.js';
import { holdsValue, type Bound } from '../things/attributes.js';
import type { Inquiry } from '../things/inquiry.js';
import { witnesses } from '../things/selection.js';
import { areDifferent } from '../values/difference.js';
import { isPartOf } from '../values/naming.js';
import { baseUnit, isDatum, type Datum } from '../values/value.js';
import { attributesOf, propertiesOf } from '../world/holdings.js';
import { clauseOfProperty, type Attribute, type Property, type Thing } from '../world/property.js';
import type { World } from '../world/world.js';
import { inOwnWords, MAX_REASONS } from './plan.js';
import type { Answer } from './wording.js';

export const saidOf = (property: Property): Answer =>
  inOwnWords(clauseOfProperty(property), property.value.sort === 'flag' ? undefined : (property.path ?? 'predicate'));

export function evidenceFor(
  things: readonly Thing[],
  { kinds }: Inquiry,
  bounds: readonly Bound[],
  world: World,
): Clause[] {
  const properties = things.slice(0, MAX_REASONS).flatMap((thing) => {
    const found = [
      ...kinds.flatMap((it) => it.evidence.get(thing.key) ?? []),
      ...(witnesses(thing, bounds, world)?.flat() ?? []),
    ];
    return found.length > 0 ? found : propertiesOf(thing, attributesOf(thing, world), world).slice(0, 1);
  });
  return [...properties, ...bounds.flatMap((it) => it.source ?? [])].map(clauseOfProperty);
}

/** What the answer leaves out, or had to choose. */
export function caveats({ named }: Inquiry, bounds: readonly Bound[]): string[] {
  return bounds.flatMap(({ attributes, isGuess, standard, constraint }) => {
    const columns = attributes.flatMap(({ column }) => column ?? []);
    const gaps = named ? [] : columns.filter((it) => it.filled < it.cells.length);
    // Only an hour that could be of either half of the day is a guess worth telling.
    const hour =
      standard?.time?.isLoose && Number(standard.time.minutes) < 9 * 60
        ? Math.floor(Number(standard.number) / 60)
        : undefined;
    return [
      ...gaps.map(
        ({ header, cells, filled }) =>
          `${cells.length - filled} of ${cells.length} rows have no ${quoted(header)}, and are left out`,
      ),
      ...(isGuess && 'word' in constraint
        ? [`${quoted(constraint.word ?? '')} is taken of ${quoted(columns[0]?.header ?? '')}`]
        : []),
      ...(standard?.unit &&
      standard.amount !== standard.number &&
      attributes.some((it) => !it.unit && baseUnit(it.noun ?? '') !== standard.unit)
        ? ['the values have no unit, and are taken to be in that of the question']
        : []),
      ...(hour === undefined ? [] : [`the hour is taken as ${hour}:00`]),
    ];
  });
}

/** Murat'ın bölümü satış, yaşı 41: the owner is named once. */
export const saidOfEach = (properties: readonly Property[]): Answer[] =>
  properties.map((property, index) => {
    const [answer, before] = [saidOf(property), properties[index - 1]];
    const isRepeated =
      before?.owner === property.owner &&
      !before.clause &&
      asNounPhrase(answer.clause.subject)?.possessor === property.owner.phrase;
    return isRepeated
      ? { ...answer, clause: withPhrase(answer.clause, 'subject.possessor', droppedPronoun('3s')) }
      : answer;
  });

/** Whether the column's values certainly are not the one that is asked about. */
export function isOtherValue(known: Datum, asked: Datum, attribute: Attribute, world: World): boolean {
  const isListed = holdsValue(attribute, asked, world);
  if (attribute.column && isListed && !known.isOpaque) return !isDatum(known, asked) && !isPartOf(asked.key, known.key);
  // That it has a pool does not say how large the pool is.
  if (known.sort === 'flag') return asked.sort === 'flag' || known.number === 0;
  return areDifferent(known, asked, world.vocabulary, isListed);
}
