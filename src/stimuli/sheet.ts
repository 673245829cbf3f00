// From a file to a table of text cells, however the file was saved.
import { TENSES } from '../../lexicon/data/semantics.js';
import { HEADERS, TENSE_WORDS, VALUES } from '../../lexicon/data/sheet-words.js';
import { keyOf } from '../../lexicon/morphology/analyser.js';
import { invalid } from '../../lexicon/text/errors.js';
import { tidy } from '../../lexicon/text/letters.js';
import { decode } from '../input/decode.js';
import {
  cellsOfText,
  DELIMITERS,
  isWorkbook,
  MAX_TITLE_ROWS,
  refuseOldWorkbook,
  TOO_MANY_ROWS,
} from '../input/delimited.js';
import { LIMITS, tooLarge } from '../input/limits.js';

/** The rows of a sheet with its title and header, or the bytes or text of a CSV or TSV file. */
export type SheetSource = readonly (readonly string[])[] | string | Uint8Array;

export interface SheetRow {
  /** As the spreadsheet program shows it. */
  number: number;
  cells: readonly string[];
}

export interface Column {
  /** As it is written. */
  header: string;
  /** Its English name in lower case, if it is one that we know. */
  name: string;
}

export interface Sheet {
  columns: Column[];
  rows: SheetRow[];
}

const squashed = (text: string): string => keyOf(tidy(text)).replace(/[^a-z\d.]/g, '');

const reversed = (table: Record<string, string[]>): Map<string, string> =>
  new Map(
    Object.entries(table).flatMap(([name, words]) =>
      [name, ...words].map((word): [string, string] => [squashed(word), name]),
    ),
  );

const [HEADER_NAMES, VALUE_NAMES] = [reversed(HEADERS), reversed(VALUES)];

export const headerName = (header: string): string =>
  squashed(header)
    .replace(/\.$/, '')
    .split('.')
    .map((part) => HEADER_NAMES.get(part) ?? part)
    .join('.');

export function valueName(cell: string): string {
  const key = squashed(cell).replace(new RegExp(`(?<=.)(${TENSE_WORDS.join('|')})$`), '');
  return VALUE_NAMES.get(key) ?? key;
}

const isHeader = (cells: readonly string[]): boolean =>
  cells.some((cell) => cell.length < 40 && ['verb', 'predicate', 'sentence'].includes(headerName(cell)));

function rowsOfText(text: string): string[][] {
  const lines = text.split('\n', MAX_TITLE_ROWS);
  const fieldsOf = (line: string, delimiter: string): string[] => line.split(delimiter, LIMITS.columns);
  const guesses = DELIMITERS.map((delimiter) => ({
    delimiter,
    header: lines.map((line) => fieldsOf(line, delimiter)).find(isHeader) ?? [],
  }));
  const { delimiter, header } = guesses.reduce((best, it) => (it.header.length > best.header.length ? it : best));
  // In a file of one column, a comma belongs to its sentence.
  return cellsOfText(text, header.length === 1 ? '\t' : delimiter);
}

function cellsOf(source: SheetSource): readonly (readonly string[])[] {
  if (isWorkbook(source)) throw invalid('read an xlsx file with `await readSheet(bytes)` first');
  refuseOldWorkbook(source);
  if (typeof source === 'string' || source instanceof Uint8Array) return rowsOfText(decode(source));
  if (Array.isArray(source) && source.every(Array.isArray))
    return source.map((row: unknown[]) => row.map((cell) => String(cell ?? '')));
  throw invalid('a sheet is the text or the bytes of a CSV file, or a list of rows that starts with the header');
}

export function sheetOf(source: SheetSource): Sheet {
  const all = cellsOf(source);
  const start = all.slice(0, MAX_TITLE_ROWS).findIndex(isHeader);
  const headers = all[start]?.map(tidy);
  if (!headers)
    throw invalid('the sheet has no header row: one column must be named "verb" (yüklem) or "sentence" (cümle)');
  if (headers.length > LIMITS.columns) throw tooLarge(`the sheet has more than ${LIMITS.columns} columns`);
  const rows = all
    .map((cells, index) => ({ number: index + 1, cells: cells.map(tidy) }))
    .filter(({ number, cells }) => number > start + 1 && cells.some((cell) => cell !== ''));
  if (rows.length > LIMITS.rows) throw tooLarge(TOO_MANY_ROWS);
  if (rows.length === 0) throw invalid('the sheet has a header, but no rows');
  const holdsTenses = (index: number): boolean =>
    rows.every(({ cells }) => !cells[index] || TENSES.some((it) => it === valueName(cells[index] ?? '')));
  // zaman is both "time" and "tense", so its cells decide.
  const columns = headers.map((header, index) => ({
    header,
    name: headerName(header) === 'time' && holdsTenses(index) ? 'tense' : headerName(header),
  }));
  const twice = columns.find(
    (it, index) => it.name !== '' && columns.findIndex(({ name }) => name === it.name) < index,
  );
  if (twice) throw invalid(`the sheet has two columns for "${twice.name}"; rename one`);
  return { columns, rows };
}
