// The cells of a column, typed by what most of them are.
import { WORDS } from '../../lexicon/data/grammar-words.js';
import { MONTHS } from '../../lexicon/data/sounds.js';
import {
  CLOCK_WORDS,
  CODE_WORDS,
  DATE_WORDS,
  EMPTY_CELLS,
  NO_CELLS,
  YEAR_WORDS,
  YES_CELLS,
} from '../../lexicon/data/table-words.js';
import {
  PERCENT,
  readDate,
  readIsoDate,
  readNumber,
  writeDate,
  writeIsoDate,
  writeNumber,
} from '../../lexicon/morphology/values.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { ascii, lower } from '../../lexicon/text/letters.js';
import type { Phrase } from '../../src/grammar/meaning.js';
import type { Hour } from '../../src/grammar/value/hour.js';
import { folded, isAmong, phraseOfText } from '../values/naming.js';
import { clockTime, daysNamed, timeOfDate, type Time } from '../values/time.js';
import { numberDatum, timeDatum, type Sort } from '../values/value.js';
import type { Vocabulary } from '../values/vocabulary.js';
import { LIST_MARK } from '../world/names.js';
import type { Cell } from '../world/property.js';
import { hasWordOf, type Header } from './headers.js';

type Reader = (text: string) => Cell | undefined;

const EMPTY = new Set(['', ...EMPTY_CELLS]);
const FLAGS = new Map([
  ...YES_CELLS.map((it) => [ascii(it), 1] as const),
  ...NO_CELLS.map((it) => [ascii(it), 0] as const),
]);

export const isEmptyCell = (text: string | undefined): boolean =>
  !text || (text.length <= 10 && EMPTY.has(text.toLowerCase()));

const flagCell: Reader = (text) => {
  const number = text.length <= 7 ? FLAGS.get(ascii(lower(text)).replace(/\.$/, '')) : undefined;
  return number === undefined ? undefined : { sort: 'flag', phrase: text, key: `?${number}`, number, text };
};

const MAX_NAME_WORDS = 5;

function textCell(text: string): Cell {
  const parts = /[,;/]/.test(text) ? text.split(LIST_MARK) : [];
  const isList = parts.length > 1 && parts.every((it) => /^\p{L}[\p{L}+#]*(?: \p{L}+)?$/u.test(it));
  const isOpaque = !isList && (parts.length > 1 || text.split(' ', MAX_NAME_WORDS + 1).length > MAX_NAME_WORDS);
  const phrase = isOpaque ? { literal: text } : phraseOfText(text);
  return { sort: 'text', phrase, key: folded(text), text, members: isList ? parts.map(folded) : undefined, isOpaque };
}

const codeCell: Reader = (text) => ({ sort: 'text', phrase: { literal: text }, key: folded(text), text });

const timeCell = (phrase: Phrase, time: Time, text: string): Cell => ({ ...timeDatum(phrase, time), text });

function clockReader(allowsDot: boolean): Reader {
  return (written) => {
    const [, hours = '', mark, minutes] = /^([01]?\d|2[0-4])([.:])([0-5]\d)(?::00)?$/.exec(written) ?? [];
    if (mark === undefined || (mark === '.' && !allowsDot)) return undefined;
    const [hour, minute] = [Number(hours), Number(minutes)];
    const phrase: Hour = {
      hour,
      minute,
      digits: true,
      ...(mark === ':' && { separator: mark }),
      ...(hours.startsWith('0') && hours.length > 1 && { padded: true }),
    };
    return timeCell(phrase, clockTime(hour, minute, false), hours + mark + minutes);
  };
}

/** 15 Mar 2019, 15-Ağu-2019 */
const withFullMonth = (text: string): string =>
  text.replace(/^0?(\d\d?)[ -](\p{L}{3,})\.?(?:[ -](\d{4}))?$/u, (whole, day: string, start: string, year = '') => {
    const month = MONTHS.find((it) => folded(it).startsWith(folded(start)));
    return month ? `${day} ${month} ${year}`.trim() : whole;
  });

const DAY_ZERO = Date.UTC(1899, 11, 30);

/** A spreadsheet's number for a day from 1954 to 2064, where the cell has lost its format. */
const serialCell: Reader = (text) =>
  /^[2-5]\d{4}$/.test(text)
    ? dateReader(false)(new Date(DAY_ZERO + Number(text) * 86_400_000).toISOString().slice(0, 10))
    : undefined;

function dateReader(isMonthFirst: boolean): Reader {
  return (written) => {
    const text = written.replace(/[ T]00:00(?::00(?:\.0+)?)?Z?$/, '');
    const swapped = isMonthFirst ? text.replace(/^(\d+)\/(\d+)/, '$2/$1') : text;
    const [, year, month = '', day = ''] = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)$/.exec(text) ?? [];
    const date = year
      ? readIsoDate(`${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`)
      : readDate(withFullMonth(swapped));
    return date && timeCell({ date: writeIsoDate(date) }, timeOfDate(date), writeDate(date));
  };
}

/** A date with a time of day is compared by its day, and said whole. */
const momentCell: Reader = (written) => {
  const [, day = '', clock] = /^(\S+)[ T](\d\d?[:.]\d\d)(?::\d\d(?:\.\d+)?)?$/.exec(written) ?? [];
  const date = clock ? dateReader(false)(day) : undefined;
  return date && { ...date, phrase: { literal: `${date.text} ${clock}` }, text: `${date.text} ${clock}` };
};

const yearCell: Reader = (text) =>
  /^[12]\d{3}$/.test(text) ? timeCell(text, { year: Number(text) }, text) : undefined;

const daysCell: Reader = (text) => {
  const days = text.split(new RegExp(` ?[,;/] ?| ${WORDS.and} `)).map((it) => daysNamed(folded(it)));
  if (days.includes(undefined)) return undefined;
  return timeCell(phraseOfText(text), { weekdays: days.flatMap((it) => it ?? []) }, text);
};

const AMOUNT = /^([%₺$€£])? ?([+-]?\d(?:[\d.,]| (?=\d{3}))*) ?([%₺$€£°]?[\p{L}²³/]*)$/u;

/** Whether the column writes 1,250.75, as English does. */
const isEnglish = (digits: readonly string[]): boolean =>
  digits.some((it) => /\.(\d{1,2}|\d{4,})$|^0\.|,\d{3}[.,]|^\d{4,}\./.test(it)) &&
  !digits.some((it) => /,(\d{1,2}|\d{4,})$/.test(it));

function numberReader(header: Header, english: boolean, lexicon: Lexicon): Reader {
  return (written) => {
    const isScientific = /^-?\d[.,]?\d*E[+-]\d+$/i.test(written);
    if (isScientific) return numberReader(header, false, lexicon)(writeNumber(Number(written.replace(',', '.'))));
    const [, before, given, after] = AMOUNT.exec(written) ?? [];
    const digits = (english ? given?.replace(/[.,]/g, (mark) => (mark === '.' ? ',' : '.')) : given)?.replace(
      /^\+| /g,
      '',
    );
    // A column can have 12,5 beside 12.5, which can only be the same.
    const typed =
      digits !== undefined && readNumber(digits) === undefined ? digits.replace(/^(-?\d+)\.(\d\d?)$/, '$1,$2') : digits;
    const amount = typed === undefined ? undefined : readNumber(typed);
    const own = before ?? (after || undefined);
    const root = own && own !== PERCENT ? lexicon.find(own, 'noun') : undefined;
    if (
      typed === undefined ||
      amount === undefined ||
      Math.abs(amount) >= 1e12 ||
      (own && own !== PERCENT && !root && own !== header.unit)
    )
      return undefined;
    const unit = root?.lemma ?? own ?? header.unit;
    const {
      sort,
      phrase,
      key,
      number,
      unit: base,
    } = numberDatum(unit === undefined ? typed : { amount, unit }, amount, unit);
    return { sort, phrase, key, number, amount, unit: base, text: own ? written : typed };
  };
}

/** Full-width digits and letters as the usual ones. */
const narrowed = (text: string): string => (/[\uFF01-\uFF5E]/.test(text) ? text.normalize('NFKC') : text);

const SAMPLE = 500;
/** This share of the cells gives a column its type. */
const MOST = 0.6;

export interface Typing {
  readonly sort: Sort;
  read(text: string): Cell;
  readonly doubts: readonly string[];
}

function doubtsAbout(digits: readonly string[]): string[] {
  const marked = digits.filter((it) => /[.,]/.test(it));
  const [first] = marked;
  const isOpen = first?.includes(',') && marked.every((it) => /^[1-9]\d{0,2},\d{3}$/.test(it));
  return isOpen ? [`the comma of ${first} is taken for a decimal comma, as in Turkish`] : [];
}

/** `texts` are the distinct cells that are not empty. */
export function typingOf(header: Header, texts: readonly string[], isTyped: boolean, vocabulary: Vocabulary): Typing {
  const step = Math.ceil(texts.length / SAMPLE);
  const sample = texts.filter((_, index) => index % step === 0).map(narrowed);
  const digits = sample.flatMap((it) => AMOUNT.exec(it)?.[2] ?? []);
  const isMeasure = header.unit !== undefined || vocabulary.scales.some((it) => it.nouns.includes(header.key));
  const isCode =
    !isMeasure &&
    (hasWordOf(CODE_WORDS, header) || digits.some((it) => /^0\d+$|^\+|^\d{10,}$/.test(it.replaceAll(' ', ''))));
  const allowsDot = !isMeasure && (hasWordOf(CLOCK_WORDS, header) || sample.some((it) => /^0\d\.\d\d$/.test(it)));
  const isMonthFirst = sample.some((it) => /^\d\d?\/(1[3-9]|[23]\d)\//.test(it));
  const date = dateReader(isMonthFirst);
  const readers: [Sort, Reader | false][] = [
    ['flag', sample.every(flagCell) && flagCell],
    ['clock', clockReader(allowsDot)],
    ['date', (text) => date(text) ?? momentCell(text)],
    ['date', header.unit === undefined && hasWordOf(YEAR_WORDS, header) && yearCell],
    ['date', hasWordOf(DATE_WORDS, header) && serialCell],
    ['day', daysCell],
    ['text', isCode && digits.length > 0 && codeCell],
    ['number', numberReader(header, isEnglish(digits), vocabulary.lexicon)],
  ];
  const values = sample.filter((it) => !flagCell(it));
  const [sort, reader] = readers.find(([, it]) => it && values.filter(it).length >= MOST * values.length) ?? ['text'];
  const doubts = [
    ...(sort === 'number' && !isTyped ? doubtsAbout(digits) : []),
    ...(reader === serialCell ? ["its numbers are taken for a spreadsheet's dates"] : []),
    ...(sort === 'date' && isMonthFirst ? ['its dates are read with the month first'] : []),
  ];
  const otherwise = (text: string): Cell =>
    (isAmong([WORDS.exists, WORDS.absent], lower(text)) && flagCell(text)) || textCell(text);
  return { sort, read: (text) => (reader && reader(narrowed(text))) || otherwise(text), doubts };
}
