// Numbers, amounts and dates as Turkish writes them, in both directions.
import { MONTHS, WEEKDAYS } from '../data/sounds.js';
import { ascii, lower } from '../text/letters.js';
import { isOneOf } from '../text/lists.js';

let formatter: Intl.NumberFormat | undefined;

/** 1.250,75. Fifteen digits are all that a number holds, so that 0.1 + 0.2 is 0,3. */
export function writeNumber(value: number | bigint): string {
  if (typeof value === 'bigint' || Number.isSafeInteger(value)) return writeWhole(value);
  return (formatter ??= new Intl.NumberFormat('tr', { maximumSignificantDigits: 15 })).format(value);
}

/** Most numbers are whole, and a formatter takes several times as long over them. */
const writeWhole = (value: number | bigint): string => String(value).replace(/\B(?=(?:\d{3})+$)/g, '.');

export function readNumber(digits: string): number | undefined {
  if (!/^-?(?:\d{1,3}(?:\.\d{3})+|\d+)(?:,\d+)?$/.test(digits)) return undefined;
  return Number(digits.replaceAll('.', '').replace(',', '.'));
}

/** Money has two decimals or none. A price such as 1,299 keeps all of its own. */
export function writeAmount(amount: number, isMoney: boolean): string {
  const digits = writeNumber(amount);
  return isMoney && /,\d$/.test(digits) ? `${digits}0` : digits;
}

export const PERCENT = '%';

/** The sign of a negative percentage stands before the %. */
export const writePercent = (digits: string): string => digits.replace(/^-?/, `$&${PERCENT}`);

export interface CalendarDate {
  readonly year?: number | undefined;
  readonly month: number;
  readonly day?: number | undefined;
}

function utcDate({ year = 2000, month, day = 1 }: CalendarDate): Date {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date;
}

function ifReal(date: CalendarDate): CalendarDate | undefined {
  const real = utcDate(date);
  return real.getUTCMonth() === date.month - 1 && real.getUTCDate() === (date.day ?? 1) ? date : undefined;
}

const numberIn = (digits: string | undefined): number | undefined =>
  digits === undefined ? undefined : Number(digits);

/** 2026-03-15; 2026-03 without a day; --03-15 or 03-15 without a year. */
export function readIsoDate(text: string): CalendarDate | undefined {
  const [, year, month, day] = /^(?:(\d{4})-|(?:--)?(?=\d\d-))(\d\d)(?:-(\d\d))?$/.exec(text) ?? [];
  return month === undefined ? undefined : ifReal({ year: numberIn(year), month: Number(month), day: numberIn(day) });
}

const padded = (value: number, length = 2): string => String(value).padStart(length, '0');

export const writeIsoDate = ({ year, month, day }: CalendarDate): string =>
  `${year === undefined ? '-' : padded(year, 4)}-${padded(month)}${day === undefined ? '' : `-${padded(day)}`}`;

export const DATE_SEPARATORS = ['.', '/', '-'] as const;

/** 15 Mart 2026, or with a separator 15.03.2026. */
export function writeDate({ year, month, day }: CalendarDate, separator?: string): string {
  const parts = separator ? [day && padded(day), padded(month), year] : [day, MONTHS[month - 1], year];
  return parts.filter((it) => it !== undefined).join(separator ?? ' ');
}

/** Of a date with its year and its day. */
export const weekdayOf = (date: CalendarDate): string | undefined =>
  date.year === undefined || date.day === undefined ? undefined : WEEKDAYS[utcDate(date).getUTCDay()];

export interface WrittenDate extends CalendarDate {
  readonly separator?: (typeof DATE_SEPARATORS)[number] | undefined;
  readonly weekday?: string | undefined;
}

/** Names are matched in any letter case, and without Turkish letters too. */
const named = (names: readonly string[], word: string | undefined): number =>
  names.findIndex((it) => word !== undefined && ascii(lower(it)) === ascii(lower(word)));

/** A date in digits, or one with the name of its month and at least a day or a year. */
export function readDate(text: string): WrittenDate | undefined {
  const [, first, separator, second, third] = /^(\d\d?)([./-])(\d\d?)\2(\d{4})$/.exec(text) ?? [];
  if (isOneOf(DATE_SEPARATORS, separator)) {
    const date = ifReal({ day: Number(first), month: Number(second), year: Number(third) });
    return date && { ...date, separator };
  }
  const [, day, monthName, year, dayName] =
    /^(?:([1-9]\d?) )?(\p{L}+)(?: ([1-9]\d{2,3}))?(?: (\p{L}+))?$/u.exec(text) ?? [];
  if ((day ?? year) === undefined) return undefined;
  const weekday = WEEKDAYS[named(WEEKDAYS, dayName)];
  if (dayName && !(weekday && day)) return undefined;
  const date = ifReal({ day: numberIn(day), month: named(MONTHS, monthName) + 1, year: numberIn(year) });
  return date && { ...date, weekday };
}
