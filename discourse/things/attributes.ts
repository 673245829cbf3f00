// Which of the world's attributes a constraint is about.
import { HAVING_VERBS, PLACE_ATTRIBUTES, RELATING_VERBS, SAID, TIME_NOUNS } from '../../lexicon/data/dialogue-words.js';
import { EXTREMES } from '../../lexicon/data/scales.js';
import { CLOCK_WORDS, YEAR_WORDS } from '../../lexicon/data/table-words.js';
import { lastWord } from '../../lexicon/text/letters.js';
import { folded, isAmong, isPersonPhrase } from '../values/naming.js';
import { baseUnit, datumOf, type Datum, type Sort } from '../values/value.js';
import { verbKey } from '../values/vocabulary.js';
import { isAskedBy, rankOfNoun } from '../world/attribute-names.js';
import { INDEX } from '../world/facts.js';
import { attributesOf, propertiesOf } from '../world/holdings.js';
import type { Attribute, Property } from '../world/property.js';
import type { World } from '../world/world.js';
import { TIME_SORTS, type Constraint, type Hint } from './hint.js';
import { thingsCalled } from './kinds.js';
import { GENERAL_DIRECTIONS, TIME_DIRECTIONS } from './ranking.js';

export interface Bound {
  readonly constraint: Constraint;
  readonly attributes: readonly Attribute[];
  /** Of a comparison or an extreme: -1 for less, 1 for more. */
  readonly direction?: number | undefined;
  /** What a comparison is with, and the property that gave it. */
  readonly standard?: Datum | undefined;
  readonly source?: Property | undefined;
  /** Other columns could be meant too. */
  readonly isGuess?: boolean | undefined;
}

const isTimed = ({ sort }: Attribute): boolean => TIME_SORTS.includes(sort);
const isCurrent = (period: string | undefined): boolean => period === 'present' || period === 'future';
const isHavingVerb = (verb: string): boolean => HAVING_VERBS.some((it) => verbKey(it) === verb);

const isRelatingVerb = (verb: string): boolean => RELATING_VERBS.some((it) => verbKey(it) === verb);

/** Whether the question's verb, or its lack of one, goes with the attribute. */
function suitsVerb(attribute: Attribute, constraint: Constraint, { vocabulary }: World): boolean {
  const { hint, test } = constraint;
  const { verb, slot, period, noun, column } = attribute;
  const hasPeriod =
    period === undefined ||
    period === hint.period ||
    (isCurrent(period) &&
      isCurrent(hint.period) &&
      (isTimed(attribute) || (test === 'ask' && hint.verb === undefined)));
  if (verb !== undefined && attribute.as !== hint.as && (hint.verb !== undefined || attribute.sort === 'text'))
    return false;
  if (hint.verb === undefined) {
    if (verb === undefined || hint.noun !== undefined) return hasPeriod || verb !== undefined;
    // Who works in a place is there, and what leaves at nine is at nine.
    return hasPeriod && (hint.slot === 'loc' ? slot === 'loc' : attribute.sort !== 'text');
  }
  if (verb !== undefined) {
    const isSameSlot =
      slot === hint.slot ||
      hint.slot === undefined ||
      (attribute.sort === 'number' && !['loc', 'abl', 'dat'].includes(slot ?? ''));
    return hasPeriod && vocabulary.areAlike(verb, hint.verb) && isSameSlot;
  }
  if (noun === undefined || (!column && period !== 'present')) return false;
  if (hint.noun !== undefined && isHavingVerb(hint.verb)) return true;
  // Kimler tır kullanıyor? of a column that has tır.
  if (
    constraint.test === 'is' &&
    isCurrent(hint.period) &&
    isRelatingVerb(hint.verb) &&
    column?.rowsByKey.has(constraint.value.key)
  )
    return true;
  // A cell says what is, and so only who did something, or when.
  const isLasting = isCurrent(hint.period) || attribute.sort !== 'day' || hint.noun !== undefined;
  return isLasting && isAskedBy(hint.verb, noun, vocabulary) && (isCurrent(hint.period) || hint.slot !== 'object');
}

function suitsUnit({ unit, noun = '' }: Attribute, hint: Hint, { vocabulary }: World): boolean {
  if (hint.unit === undefined || unit !== undefined) return hint.unit === undefined || unit === hint.unit;
  const nouns = [
    folded(hint.unit),
    ...vocabulary.scales.filter((it) => it.units.includes(hint.unit ?? '')).flatMap((it) => it.nouns),
  ];
  return (
    baseUnit(noun) === hint.unit ||
    (hint.noun ?? hint.verb) !== undefined ||
    nouns.some((it) => rankOfNoun(it, noun, vocabulary) !== undefined)
  );
}

/** Of the columns only those with the nearest name; a sentence may word it in any way. */
function named(pool: readonly Attribute[], said: string, { vocabulary }: World): Attribute[] {
  const ranked = pool.flatMap((attribute) => {
    const { noun, verb, unit } = attribute;
    const byVerb =
      verb !== undefined && isAskedBy(verb, said, vocabulary) && suitsNoun(attribute, said) ? 2 : undefined;
    const rank = (noun === undefined ? undefined : rankOfNoun(said, noun, vocabulary)) ?? (unit === said ? 2 : byVerb);
    return rank === undefined ? [] : { attribute, rank };
  });
  const best = Math.min(...ranked.flatMap((it) => (it.attribute.column ? it.rank : [])));
  return ranked.flatMap(({ attribute, rank }) => (attribute.column && rank > best ? [] : attribute));
}

/** Of a verb's phrases, a place answers hangi şehirde, and a time doğum tarihi. */
function suitsNoun(attribute: Attribute, noun: string): boolean {
  const wantsTime = noun
    .split(' ')
    .some((it) => isAmong(YEAR_WORDS.slice(0, 3), it) || isAmong(Object.keys(TIME_NOUNS), it));
  if (wantsTime || isAmong(CLOCK_WORDS, noun)) return isTimed(attribute);
  const isPlace = isAmong(PLACE_ATTRIBUTES, lastWord(noun)) || noun === folded(SAID.homeTown);
  return attribute.noun === undefined && (attribute.sort === 'number' ? !isPlace : attribute.slot === 'loc');
}

export function holdsValue({ column, id }: Attribute, { key }: Datum, { facts }: World): boolean {
  if (column) return column.rowsByKey.has(key);
  for (const fact of facts.under(INDEX.value(key)))
    if (fact.properties.some((it) => it.attribute.id === id && it.value.key === key)) return true;
  return false;
}

const isPlaceAttribute = ({ noun = '', slot }: Attribute): boolean =>
  slot === 'loc' || isAmong(PLACE_ATTRIBUTES, noun) || isAmong(PLACE_ATTRIBUTES, noun.split(' ')[0]);

/** Where the question names no attribute, only those that a bare value or question word can be of. */
function unnamed(pool: readonly Attribute[], constraint: Constraint, world: World): Attribute[] {
  const { hint } = constraint;
  const own = pool.filter((it) => !it.isOfPossession || hint.verb !== undefined);
  if (constraint.test === 'is' && constraint.value.sort === 'text') {
    const suitsSlot = (it: Attribute): boolean => {
      if (hint.verb !== undefined || hint.slot === 'gen') return true;
      if (hint.slot === 'loc') return isPlaceAttribute(it) || (it.column !== undefined && !it.noun?.includes(' '));
      const isOfOther = it.column !== undefined && isPersonPhrase(it.column.phrase, world.lexicon);
      return hint.slot === 'is'
        ? it.verb === undefined && it.slot !== 'loc' && !isOfOther
        : it.column !== undefined || it.slot === hint.slot;
    };
    const texts = own.filter((it) => it.sort === 'text' && suitsSlot(it));
    const holding = texts.filter((it) => holdsValue(it, constraint.value, world));
    const kind = world.vocabulary.kindOf(constraint.value.phrase);
    if (hint.verb !== undefined)
      return holding.some((it) => it.column) ? texts.filter((it) => !it.column || holding.includes(it)) : texts;
    return holding.length > 0 || kind === undefined ? holding : named(texts, kind, world);
  }
  if (hint.verb !== undefined || hint.sorts?.some((it) => TIME_SORTS.includes(it)) || hint.slot === 'time') return own;
  if (hint.sorts?.includes('text')) return hint.slot === 'loc' ? own.filter(isPlaceAttribute) : [];
  // Ekmek kaç lira and Ekmek ne kadar ask for the price, whatever other amounts there are.
  const usual = named(
    own,
    world.vocabulary.measuredBy(hint.unit) ?? (hint.unit === undefined ? folded(SAID.price) : hint.unit),
    world,
  );
  return usual.length > 0 || hint.unit === undefined ? usual : own.filter((it) => it.verb === undefined);
}

function sortsOf(constraint: Constraint): readonly Sort[] | undefined {
  if (constraint.test !== 'is' || constraint.hint.noun !== undefined) return constraint.hint.sorts;
  const { sort } = constraint.value;
  return sort === 'day' ? ['day', 'date'] : [sort];
}

function suiting(pool: readonly Attribute[], constraint: Constraint, world: World): Attribute[] {
  const { hint } = constraint;
  const sorts = sortsOf(constraint);
  const fitting = pool.filter(
    (it) =>
      (!sorts || sorts.includes(it.sort)) &&
      !(hint.isOfPerson && isPlaceAttribute(it)) &&
      suitsVerb(it, constraint, world) &&
      suitsUnit(it, hint, world),
  );
  return hint.noun === undefined ? fitting : named(fitting, hint.noun, world);
}

/** The first attribute with those that say the same. */
function onOneScale(attributes: readonly Attribute[], world: World): Attribute[] {
  const first = attributes.find((it) => it.column) ?? attributes[0];
  const isSame = (it: Attribute): boolean => {
    if (it === first || first === undefined) return true;
    if (
      it.sort !== first.sort ||
      (it.unit ?? first.unit) !== (first.unit ?? it.unit) ||
      (it.table && it.table === first.table)
    )
      return false;
    const [a, b] = [it.verb ?? it.noun, first.verb ?? first.noun];
    return a === undefined || b === undefined || world.vocabulary.areAlike(a, b) || it.unit !== undefined;
  };
  return attributes.filter(isSame);
}

type Scaled = Pick<Bound, 'attributes' | 'direction' | 'isGuess'>;

/** The scale of an adjective. A time can be ordered by its day first, and then by its hour. */
function scaled(word: string, pool: readonly Attribute[], hint: Hint, world: World): Scaled[] {
  const own = pool.filter(
    (it) => it.sort !== 'text' && it.sort !== 'flag' && ((hint.noun ?? hint.verb) !== undefined || !it.isOfPossession),
  );
  const on = (found: readonly Attribute[], direction: number | undefined): Scaled[] => {
    const attributes = onOneScale(found, world);
    return found.length > 0
      ? [{ attributes, direction, isGuess: found.some((it) => it.table && !attributes.includes(it)) }]
      : [];
  };
  const scales = world.vocabulary.scales.filter((it) => it.directions.has(word));
  for (const { nouns, directions } of scales) {
    const found = [...new Set(nouns.flatMap((it) => named(own, it, world)))];
    if (found.length > 0) return on(found, directions.get(word));
  }
  for (const { units, directions } of scales) {
    const found = own.filter(
      ({ unit, verb }) => unit !== undefined && units.includes(unit) && (verb === undefined || hint.verb !== undefined),
    );
    if (found.length > 0) return on(found, directions.get(word));
  }
  const isOfAge = scales.length > 0 && !GENERAL_DIRECTIONS.has(word);
  const order: Sort[] = isOfAge ? ['date'] : EXTREMES.includes(word) ? ['date', 'day', 'clock'] : ['date', 'clock'];
  const times = TIME_DIRECTIONS.has(word)
    ? order.flatMap((sort) =>
        on(
          own.filter((it) => it.sort === sort),
          TIME_DIRECTIONS.get(word),
        ),
      )
    : [];
  if (times.length > 0 || (!TIME_DIRECTIONS.has(word) && !GENERAL_DIRECTIONS.has(word))) return times;
  if (!GENERAL_DIRECTIONS.has(word))
    return on(
      own.filter((it) => it.sort === 'day'),
      TIME_DIRECTIONS.get(word),
    );
  const numbers = own.filter((it) => it.sort === 'number');
  const usual =
    hint.noun === undefined && hint.verb === undefined
      ? named(numbers, world.vocabulary.measuredBy(hint.unit) ?? hint.unit ?? '', world)
      : numbers;
  return on(usual.length > 0 || hint.unit === undefined ? usual : numbers, GENERAL_DIRECTIONS.get(word));
}

function comparison(constraint: Constraint & { test: 'compare' }, pool: readonly Attribute[], world: World): Bound[] {
  const { word, hint } = constraint;
  const [thing, rival] = thingsCalled(constraint.standard, world);
  const given = datumOf(
    constraint.standard,
    world.lexicon,
    TIME_DIRECTIONS.has(word) && !GENERAL_DIRECTIONS.has(word) && !thing,
  );
  if (thing && given.sort === 'text') {
    const known = attributesOf(thing, world).map((it) => it.id);
    const found = suiting(pool, constraint, world);
    const scale = scaled(word, found, hint, world).find((it) =>
      it.attributes.some(({ id }) => known.includes(id) || hint.noun === undefined),
    );
    const [source, other] = scale ? propertiesOf(thing, scale.attributes, world) : [];
    return scale && source && !other && !rival ? [{ ...scale, constraint, standard: source.value, source }] : [];
  }
  const sorts = given.time ? [given.sort] : given.unit ? (['number'] as const) : undefined;
  const narrowed = { ...hint, unit: given.unit ?? hint.unit, sorts };
  const [scale] =
    given.sort === 'text' || given.time?.words
      ? []
      : scaled(word, suiting(pool, { ...constraint, hint: narrowed }, world), narrowed, world);
  return scale ? [{ ...scale, constraint, standard: given }] : [];
}

/** None if the world has no such attribute. */
export function bind(constraint: Constraint, pool: readonly Attribute[], world: World): Bound[] {
  const own = bindIn(
    constraint,
    pool.filter((it) => !it.isEchoed),
    world,
  );
  // A column that a template states is read only where the template's words do not serve, and while they all hold.
  const echoed =
    own.length > 0
      ? []
      : pool.filter(
          (it) => it.isEchoed && !world.facts.hasWithdrawn((word) => it.table?.rowsByKey.has(folded(word)) ?? false),
        );
  return echoed.length > 0 ? bindIn(constraint, echoed, world) : own;
}

function bindIn(constraint: Constraint, pool: readonly Attribute[], world: World): Bound[] {
  const { hint } = constraint;
  const loosely = { ...constraint, hint: { ...hint, slot: undefined } };
  if (constraint.test === 'compare') return comparison({ ...constraint, hint: loosely.hint }, pool, world);
  if ('word' in constraint && constraint.word !== undefined)
    return scaled(constraint.word, suiting(pool, loosely, world), hint, world).map((it) => ({ ...it, constraint }));
  const found = suiting(pool, constraint, world);
  const attributes = hint.noun === undefined ? unnamed(found, constraint, world) : found;
  // Only a column that has the value elsewhere shows who lacks it.
  const isShown = (it: Attribute): boolean =>
    it.column !== undefined &&
    (it.sort !== 'text' || (constraint.test === 'is' && holdsValue(it, constraint.value, world)));
  if (constraint.negated && !attributes.some(isShown)) return [];
  return attributes.length > 0 ? [{ constraint, attributes }] : [];
}
