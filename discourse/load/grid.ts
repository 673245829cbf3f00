// From a table as it was saved to a header and rows of text.
import { NAME_HEADERS } from '../../lexicon/data/table-words.js';
import { writeNumber } from '../../lexicon/morphology/values.js';
import { invalid } from '../../lexicon/text/errors.js';
import { tidy } from '../../lexicon/text/letters.js';
import { isRecord } from '../../lexicon/text/lists.js';
import { DELIMITERS, MAX_TITLE_ROWS, TOO_MANY_ROWS } from '../../src/input/delimited.js';
import { LIMITS, tooLarge } from '../../src/input/limits.js';
import { folded, isAmong } from '../values/naming.js';

export interface Grid {
  readonly header: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** The number of each row in its file. */
  readonly lines?: readonly number[] | undefined;
  /** Its numbers were stored as numbers, so their marks are not in doubt. */
  readonly isTyped?: boolean | undefined;
}

const two = (value: number): string => String(value).padStart(2, '0');

/** A spreadsheet keeps a time of day as a moment of its day zero. */
function dateText(date: Date): string {
  const rounded = new Date(Math.round(date.getTime() / 60_000) * 60_000);
  const clock = `${two(rounded.getUTCHours())}:${two(rounded.getUTCMinutes())}`;
  const day = rounded.toISOString().slice(0, 10);
  if (day === '1899-12-30' || day === '1899-12-31' || day === '1904-01-01') return clock;
  return clock === '00:00' ? day : `${day} ${clock}`;
}

// eslint-disable-next-line no-control-regex
const COLOUR_CODES = /\x1b\[[\d;]*m/g;

function cellText(value: unknown): string {
  if (typeof value === 'string')
    return tidy(value.includes('\x1b') ? value.replace(COLOUR_CODES, '') : value).replace(/\p{Cc}/gu, '');
  if (typeof value === 'number') return Number.isFinite(value) ? writeNumber(value).replaceAll('.', '') : '';
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? '' : dateText(value);
  if (Array.isArray(value)) return value.map(cellText).join(', ');
  if (typeof value === 'object' && value !== null)
    throw invalid('a cell holds an object; give each of its fields a column');
  return String(value ?? '');
}

/** The delimiter that cuts most of the first lines into the same number of cells. */
export function delimiterOf(text: string): string | undefined {
  const named = /^sep=(.)\n/.exec(text)?.[1];
  const lines = text
    .slice(0, 50_000)
    .replace(/"[^"]*"/g, '')
    .split('\n', MAX_TITLE_ROWS)
    .filter((it) => it.trim() !== '');
  const scored = DELIMITERS.map((delimiter) => {
    const counts = lines.map((line) => line.split(delimiter).length).filter((it) => it > 1);
    const [first] = counts;
    // The header has no decimal commas, so a delimiter must stand in one of the first lines.
    const isInHeader = lines
      .slice(0, 5)
      .some((line) => line.includes(delimiter) && !/\d/.test(line.replace(/\(.*?\)/g, '')));
    return {
      delimiter,
      score: counts.filter((it) => it === first).length + counts.length + (isInHeader ? lines.length : 0),
    };
  });
  const best = scored.reduce((most, it) => (it.score > most.score ? it : most));
  return named ?? (best.score > lines.length ? best.delimiter : undefined);
}

function asLists(rows: readonly unknown[]): (readonly unknown[])[] {
  if (rows.every(Array.isArray)) return [...rows];
  if (!rows.every(isRecord)) throw invalid('the rows of a table are all objects, or all lists with the header first');
  // The order of an object's keys says little, so one for names comes first.
  const isName = (key: string): number => Number(isAmong(NAME_HEADERS, folded(key)));
  const header = [...new Set(rows.flatMap(Object.keys))].sort((a, b) => isName(b) - isName(a));
  return [header, ...rows.map((row) => header.map((name) => (Object.hasOwn(row, name) ? row[name] : '')))];
}

const filledIn = (row: readonly string[]): number => row.reduce((sum, cell) => sum + Number(cell !== ''), 0);

export function gridOf(given: readonly unknown[], isTyped: boolean): Grid {
  if (given.length > LIMITS.rows * 1.1) throw tooLarge(TOO_MANY_ROWS);
  const all = asLists(given).map((row) => row.map(cellText));
  const isNote = ([first = '', second]: readonly string[]): boolean => /^sep=|^#\s/.test(first) && !second;
  const top = all.slice(0, MAX_TITLE_ROWS).map((row) => (isNote(row) ? 0 : filledIn(row)));
  const start = top.findIndex((filled) => filled > Math.max(...top) / 2);
  const header = all[start];
  if (!header) throw invalid('the table is empty');
  if (header.length > LIMITS.columns) throw tooLarge(`the table has more than ${LIMITS.columns} columns`);
  const isHeader = (row: readonly string[]): boolean => row.every((cell, index) => cell === header[index]);
  const first = given.every(Array.isArray) ? 1 : 0;
  const [rows, lines]: [string[][], number[]] = [[], []];
  all.forEach((row, index) => {
    if (index <= start || filledIn(row) === 0 || isNote(row) || isHeader(row)) return;
    if (row.length > header.length && filledIn(row.slice(header.length)) > 0)
      throw invalid(`row ${index + first} has more cells than the header; put quotes around a cell that holds a comma`);
    rows.push(row);
    lines.push(index + first);
  });
  if (rows.length > LIMITS.rows) throw tooLarge(TOO_MANY_ROWS);
  return { header, rows, lines, isTyped };
}
