// What a phrase or a cell is as a value: a number with its unit, a time, a yes or a no, or a text.
import { AFTERNOON, ANY_THING, SAID, TIME_NOUNS } from '../../lexicon/data/dialogue-words.js';
import { WORDS } from '../../lexicon/data/grammar-words.js';
import { UNITS } from '../../lexicon/data/scales.js';
import { CASE_NAMES } from '../../lexicon/data/semantics.js';
import { readIsoDate, readNumber } from '../../lexicon/morphology/values.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { wholeAnalyses } from '../../lexicon/roots/lookup.js';
import { ascii, plain } from '../../lexicon/text/letters.js';
import { listed } from '../../lexicon/text/lists.js';
import { numberOf } from '../../lexicon/text/numbers.js';
import { remembering } from '../../src/format/remembering.js';
import type { NounPhrase, Phrase } from '../../src/grammar/meaning.js';
import { asNounPhrase, isModifier } from '../../src/grammar/shape.js';
import { isHour } from '../../src/grammar/value/hour.js';
import { folded, lemmaOf, nameOf, rootOfPhrase } from './naming.js';
import {
  clockTime,
  compareTimes,
  daysNamed,
  isWithin,
  orderOfTime,
  sortOfTime,
  timeOfDate,
  timeOfText,
  type Time,
  type TimeSort,
} from './time.js';

export type Sort = 'text' | 'number' | 'flag' | TimeSort;

export interface Datum {
  readonly sort: Sort;
  readonly phrase: Phrase;
  readonly key: string;
  /** Of a number, in the first unit of its family. A flag is 1 or 0. */
  readonly number?: number | undefined;
  readonly unit?: string | undefined;
  /** As it was said, in its own unit. */
  readonly amount?: number | undefined;
  readonly time?: Time | undefined;
  /** What the phrase says that it is a value of: 451 metre derinliğinde. */
  readonly of?: string | undefined;
  /** The keys of a cell that lists several. */
  readonly members?: readonly string[] | undefined;
  /** Free text, which may hold what is asked for without being it. */
  readonly isOpaque?: boolean | undefined;
}

const CONVERSIONS = new Map(
  UNITS.flatMap((family) => {
    const [base = ''] = Object.keys(family);
    return Object.entries(family).map(([unit, size]) => [ascii(plain(unit)), { base: folded(base), size }] as const);
  }),
);

/** Pieces are no unit. */
const conversionOf = remembering((unit): { base: string | undefined; size: number } => {
  const key = ascii(plain(unit));
  return CONVERSIONS.get(key) ?? { base: ANY_THING.includes(plain(unit)) ? undefined : key, size: 1 };
});

/** The first of the units that this one converts into. */
export const baseUnit = (unit: string): string | undefined => conversionOf(unit).base;

export function numberDatum(phrase: Phrase, amount: number, unit?: string): Datum {
  const { base, size = 1 } = unit === undefined ? {} : conversionOf(unit);
  // Twelve digits hide the error of converting.
  const number = size === 1 ? amount : Number((amount * size).toPrecision(12));
  return { sort: 'number', phrase, key: String(number), number, amount, unit: base };
}

export function timeDatum(phrase: Phrase, time: Time): Datum {
  const number = orderOfTime(time);
  return { sort: sortOfTime(time), phrase, key: time.words ?? `@${number ?? time.weekdays?.join()}`, number, time };
}

/** 12, on iki; milyon, 1,5 milyon */
export function countOf(count: number | string | undefined): number | undefined {
  if (typeof count !== 'string') return count;
  const [, digits = '', scale = ''] = /^(\S+) (\p{L}+)$/u.exec(count) ?? [];
  const [times, size] = [readNumber(digits), scale ? countOf(scale) : undefined];
  return times !== undefined && size !== undefined
    ? times * size
    : (readNumber(count) ?? numberOf(count) ?? numberOf(`${WORDS.article} ${count}`));
}

const ordinalOf = (word: string, lexicon: Lexicon): number | undefined =>
  /^\d+\.$/.test(word)
    ? parseInt(word)
    : wholeAnalyses(lexicon, word).flatMap(({ root, suffixes }) =>
        suffixes.length === 1 && suffixes[0]?.id === 'ORD' ? (numberOf(root.lemma) ?? []) : [],
      )[0];

const isOneUnit = ({ noun = '', reference, adjectives, count }: NounPhrase): boolean =>
  reference === 'indefinite' && (adjectives ?? count) === undefined && CONVERSIONS.has(ascii(noun));

function quantityOf(phrase: Phrase, noun: NounPhrase, lexicon: Lexicon): Datum | undefined {
  const { noun: head = '', compound, adjectives = [], measure } = noun;
  // bir saatten uzun
  const isOne = isOneUnit(noun);
  const [count = isOne ? 1 : undefined, size] = [countOf(noun.count), countOf(head)];
  if (size !== undefined && noun.determiner === undefined) return numberDatum(phrase, (count ?? 1) * size);
  const [part] = listed(compound ?? measure);
  if (count !== undefined && part === undefined) return numberDatum(phrase, count, head);
  if (count !== undefined && typeof part === 'string') return { ...numberDatum(phrase, count, part), of: folded(head) };
  const inner = part === undefined ? undefined : datumOf(part, lexicon);
  if (inner?.sort === 'number') return { ...inner, phrase, of: folded(head) };
  const [first, second] = adjectives;
  const ordinal = typeof first === 'string' && !second ? ordinalOf(first, lexicon) : undefined;
  return ordinal === undefined ? undefined : { ...numberDatum(phrase, ordinal), of: folded(head) };
}

function timeOfNoun(noun: NounPhrase, isTime: boolean, lexicon: Lexicon): Time | undefined {
  const { noun: head, attribute, compound, count, determiner } = noun;
  if (head === undefined || count !== undefined || (isOneUnit(noun) && !isTime)) return undefined;
  const [part] = listed(compound);
  // salı günü, 1973 yılında
  if (part !== undefined && TIME_NOUNS[head]) return datumOf(part, lexicon, true).time;
  const isPlain = part === undefined && !noun.adjectives && !determiner && !noun.possessor;
  const isNumberAt = noun.case === CASE_NAMES.loc && /^\d{1,4}$/.test(head);
  const time = isPlain ? timeOfText(head, isTime || attribute !== undefined || isNumberAt) : undefined;
  if (time?.isLoose && AFTERNOON.includes(lemmaOf(attribute) ?? '')) return clockTime(12, Number(time.minutes), false);
  if (time || !(isTime || rootOfPhrase(head, lexicon)?.traits.time)) return time;
  const words = nameOf(noun, lexicon);
  return daysNamed(words) ? { weekdays: daysNamed(words) } : { words };
}

/** `isTime` says that the phrase stands where a time does. */
export function datumOf(phrase: Phrase, lexicon: Lexicon, isTime = false): Datum {
  if (typeof phrase !== 'string') {
    if ('amount' in phrase) return numberDatum(phrase, phrase.amount, phrase.unit);
    if (isHour(phrase))
      return timeDatum(
        phrase,
        clockTime(phrase.hour, phrase.minute ?? 0, !phrase.digits || phrase.minute === undefined),
      );
    const date = 'date' in phrase ? readIsoDate(phrase.date) : undefined;
    if (date) return timeDatum(phrase, timeOfDate(date));
    const age = isModifier(phrase) && phrase.postposition === SAID.aged ? countOf(lemmaOf(phrase.object)) : undefined;
    if (age !== undefined) return numberDatum(phrase, age, SAID.age);
  }
  const noun = asNounPhrase(phrase);
  const time = noun && timeOfNoun(noun, isTime, lexicon);
  if (time) return timeDatum(phrase, time);
  const quantity = noun && quantityOf(phrase, noun, lexicon);
  if (quantity) return quantity;
  const key = nameOf(phrase, lexicon);
  return isTime ? timeDatum(phrase, { words: key }) : { sort: 'text', phrase, key };
}

const haveOneUnit = (a: Datum, b: Datum): boolean => a.unit === undefined || b.unit === undefined || a.unit === b.unit;

/** A bare number is a year or an hour beside a time. */
const asTime = ({ time, number, unit }: Datum): Time | undefined =>
  time ?? (number === undefined || unit ? undefined : timeOfText(String(number), true));

/** Below 0 if the first is less or earlier; undefined if they are not on one scale. */
export function compareData(a: Datum, b: Datum): number | undefined {
  if (a.time ?? b.time) {
    const [first, second] = [asTime(a), asTime(b)];
    return first && second && compareTimes(first, second);
  }
  // A number without a unit is in that of the other.
  const [first, second] = a.unit === b.unit ? [a.number, b.number] : [a.amount, b.amount];
  return first !== undefined && second !== undefined && haveOneUnit(a, b) ? first - second : undefined;
}

/** Whether the known value is the one that is asked about. */
export function isDatum(known: Datum, asked: Datum): boolean {
  if (known.time) {
    const time = asTime(asked);
    return time !== undefined && isWithin(known.time, time);
  }
  if (known.sort === 'number') return compareData(known, asked) === 0;
  return known.key === asked.key || Boolean(known.members?.includes(asked.key));
}
