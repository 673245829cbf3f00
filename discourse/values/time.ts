// Times as things to compare: whether one falls within another, and which is earlier.
import { DAYS_NAMED, TIMES_APART } from '../../lexicon/data/dialogue-words.js';
import { WORDS } from '../../lexicon/data/grammar-words.js';
import { MONTHS, WEEKDAYS } from '../../lexicon/data/sounds.js';
import { readDate, readNumber, weekdayOf, type CalendarDate } from '../../lexicon/morphology/values.js';
import { numberOf } from '../../lexicon/text/numbers.js';
import { folded } from './naming.js';

export interface Time {
  /** Since midnight. */
  readonly minutes?: number | undefined;
  /** It does not say which half of the day: üçte. */
  readonly isLoose?: boolean | undefined;
  readonly year?: number | undefined;
  readonly month?: number | undefined;
  readonly day?: number | undefined;
  readonly weekdays?: readonly number[] | undefined;
  /** Any other time, by its words: yarın, geçen hafta. */
  readonly words?: string | undefined;
}

const HALF_DAY = 12 * 60;
const LAST_AFTERNOON_HOUR = 6;

export const clockTime = (hour: number, minute: number, isLoose: boolean): Time => ({
  minutes: 60 * hour + minute,
  isLoose: isLoose && hour <= 12,
});

export function timeOfDate(date: CalendarDate): Time {
  const weekday = WEEKDAYS.indexOf(weekdayOf(date) ?? '');
  return { year: date.year, month: date.month, day: date.day, weekdays: weekday < 0 ? undefined : [weekday] };
}

const indexIn = (names: readonly string[], key: string): number => names.findIndex((it) => folded(it) === key);

const DAYS = new Map<string, readonly number[]>([
  ...WEEKDAYS.map((name, number): [string, number[]] => [folded(name), [number]]),
  ...Object.entries(DAYS_NAMED).map(([name, days]): [string, readonly number[]] => [folded(name), days]),
]);

export const daysNamed = (key: string): readonly number[] | undefined => DAYS.get(key);

/** 14:30 anywhere; 14.30, üç and 1973 only where a time is expected. */
export function timeOfText(text: string, isTime: boolean): Time | undefined {
  const [, hour, mark, minute] = /^([01]?\d|2[0-4])([.:])([0-5]\d)(?::\d\d)?$/.exec(text) ?? [];
  if (hour)
    return mark === ':' || isTime || readNumber(text) === undefined
      ? clockTime(+hour, Number(minute), false)
      : undefined;
  const key = folded(text);
  if (DAYS.has(key)) return { weekdays: DAYS.get(key) };
  const date = readDate(text);
  if (date) return timeOfDate(date);
  if (!isTime) return undefined;
  const whole = text.replace(` ${WORDS.half}`, '');
  const number = /^\d+$/.test(text) ? Number(text) : numberOf(whole);
  if (number !== undefined) return number <= 24 ? clockTime(number, whole === text ? 0 : 30, true) : { year: number };
  return indexIn(MONTHS, key) < 0 ? undefined : { month: indexIn(MONTHS, key) + 1 };
}

export type TimeSort = 'clock' | 'date' | 'day';

export const sortOfTime = ({ minutes, year, month }: Time): TimeSort =>
  minutes !== undefined ? 'clock' : (year ?? month) !== undefined ? 'date' : 'day';

/** A number that is greater for a later time. One to six o'clock are in the afternoon. */
export function orderOfTime({ minutes, isLoose, year, month, day, weekdays }: Time): number | undefined {
  if (minutes !== undefined)
    return isLoose && minutes >= 60 && minutes < 60 * (LAST_AFTERNOON_HOUR + 1) ? minutes + HALF_DAY : minutes;
  if ((year ?? month) !== undefined) return 10_000 * (year ?? 0) + 100 * (month ?? 0) + (day ?? 0);
  // The week starts on Monday.
  return weekdays?.length === 1 ? (Number(weekdays[0]) + 6) % 7 : undefined;
}

const DATE_FIELDS = ['year', 'month', 'day'] as const;

/** Below 0 if the first is earlier. Dates count by what both give: March 2020 is neither before 2020 nor after it. */
export function compareTimes(a: Time, b: Time): number | undefined {
  if (sortOfTime(a) !== sortOfTime(b)) return undefined;
  if (sortOfTime(a) !== 'date') {
    const [first, second] = [orderOfTime(a), orderOfTime(b)];
    return first === undefined || second === undefined ? undefined : first - second;
  }
  let difference: number | undefined;
  for (const field of DATE_FIELDS) {
    const [first, second] = [a[field], b[field]];
    if (first !== undefined && second !== undefined) difference ||= first - second;
  }
  return difference;
}

function sameClock(a: Time, b: Time): boolean {
  const difference = Number(a.minutes) - Number(b.minutes);
  return (a.isLoose ?? false) || b.isLoose ? difference % HALF_DAY === 0 : difference === 0;
}

/** Whether what happens at the known time happens at the one that is asked about. */
export function isWithin(known: Time, asked: Time): boolean {
  if (asked.minutes !== undefined) return sameClock(known, asked);
  if (asked.words !== undefined) return asked.words === known.words;
  if (sortOfTime(asked) === 'date') return DATE_FIELDS.every((it) => (asked[it] ?? known[it]) === known[it]);
  const [days = [], knownDays = []] = [asked.weekdays, known.weekdays];
  // One Saturday is at the weekend, but is not every day.
  return days.length === WEEKDAYS.length ? knownDays.length === days.length : days.some((it) => knownDays.includes(it));
}

/** Whether the two are certainly not the same. Tomorrow may well be Tuesday. */
export function areApart(a: Time, b: Time): boolean {
  if (a.minutes !== undefined && b.minutes !== undefined) return !sameClock(a, b);
  if (sortOfTime(a) === 'date' && sortOfTime(b) === 'date') return Boolean(compareTimes(a, b));
  if (a.weekdays && b.weekdays) return !a.weekdays.some((it) => b.weekdays?.includes(it));
  const isIn = (set: readonly string[], { words }: Time): boolean => set.some((it) => folded(it) === words);
  return a.words !== b.words && TIMES_APART.some((set) => isIn(set, a) && isIn(set, b));
}
