// From a file to its header and rows, however the file was saved.
import { invalid } from '../../../lexicon/text/errors.js';
import { tidy } from '../../../lexicon/text/letters.js';
import { decode } from '../../input/decode.js';
import {
  cellsOfText,
  DELIMITERS,
  isWorkbook,
  MAX_TITLE_ROWS,
  refuseOldWorkbook,
  TOO_MANY_ROWS,
} from '../../input/delimited.js';
import { LIMITS, tooLarge } from '../../input/limits.js';
import { headerName, squashed, withLevel } from './names.js';

/** The rows of a sheet with its title and header, or the bytes or text of a CSV or TSV file. */
export type SheetSource = readonly (readonly string[])[] | string | Uint8Array;

/** For each job, the header of the user's column that has it; or several, joined by +. */
export type ColumnChoice = Readonly<Record<string, string>>;

export interface SheetRow {
  /** As the spreadsheet program shows it. */
  number: number;
  /** In one spelling of spaces and apostrophes. */
  cells: readonly string[];
  /** With their own apostrophes and lines. */
  typed: readonly string[];
}

export interface Grid {
  headers: string[];
  rows: SheetRow[];
}

type Cells = readonly string[];

export function hasHeader(cells: Cells, choice: ColumnChoice = {}): boolean {
  const chosen = Object.entries(choice).flatMap(([job, it]) =>
    isHead(withLevel(job)?.[0] ?? job) ? [it, ...it.split('+')].map(squashed) : [],
  );
  return cells.some(
    (cell) =>
      cell.length < 80 &&
      (isHead(withLevel(tidy(cell))?.[0] ?? cell) || (cell !== '' && chosen.includes(squashed(cell)))),
  );
}

const isHead = (header: string): boolean => ['verb', 'predicate', 'sentence'].includes(headerName(header));

const widthOf = (cells: Cells): number => cells.filter((it) => it.trim() !== '').length;

/** With no name to go by, the header is the first row that is nearly as wide as the widest. */
function headerIndex(rows: readonly Cells[], choice: ColumnChoice | undefined): number {
  const top = rows.slice(0, MAX_TITLE_ROWS);
  const named = top.findIndex((it) => hasHeader(it, choice));
  const widest = Math.max(1, ...top.map(widthOf));
  return named >= 0 ? named : top.findIndex((it) => widthOf(it) > widest / 2);
}

function rowsOfText(text: string, choice: ColumnChoice | undefined): string[][] {
  const lines = text.split('\n', MAX_TITLE_ROWS);
  const guesses = DELIMITERS.map((delimiter) => {
    const rows = lines.map((line) => line.split(delimiter, LIMITS.columns));
    const header = rows.find((it) => hasHeader(it, choice));
    // Without a known header, the separator is the one that most lines have equally often.
    const [first] = rows.filter((it) => it.length > 1);
    return { delimiter, header, alike: rows.filter((it) => it.length === first?.length).length };
  });
  const isNamed = guesses.some((it) => it.header);
  const fitOf = ({ header, alike }: (typeof guesses)[number]): number => (isNamed ? (header?.length ?? 0) : alike);
  const { delimiter, header } = guesses.reduce((best, it) => (fitOf(it) > fitOf(best) ? it : best));
  // In a file of one column, a comma belongs to its sentence.
  return cellsOfText(text, header?.length === 1 ? '\t' : delimiter);
}

function cellsOf(source: SheetSource, choice: ColumnChoice | undefined): readonly Cells[] {
  if (isWorkbook(source)) throw invalid('read an xlsx file with `await readSheet(bytes)` first');
  refuseOldWorkbook(source);
  if (typeof source === 'string' || source instanceof Uint8Array) return rowsOfText(decode(source), choice);
  if (Array.isArray(source) && source.every(Array.isArray))
    return source.map((row: unknown[]) => row.map((cell) => String(cell ?? '')));
  throw invalid('a sheet is the text or the bytes of a CSV file, or a list of rows that starts with the header');
}

/** Only what nobody can see is changed. */
const asTyped = (text: string): string =>
  text
    .normalize('NFC')
    .replace(/[\uFEFF\u200B\u00AD\u200E\u200F\u2060]/g, '')
    .replace(/\s*[\r\n]\s*/g, '\n')
    .replace(/[^\S\n]+/g, ' ')
    .trim();

function rowOf(given: Cells, index: number): SheetRow {
  const cells = given.map(tidy);
  return { number: index + 1, cells, typed: cells.every((it, at) => it === given[at]) ? cells : given.map(asTyped) };
}

export function gridOf(source: SheetSource, choice?: ColumnChoice): Grid {
  const all = cellsOf(source, choice);
  const start = headerIndex(all, choice);
  const headers = all[start]?.map(tidy);
  if (!headers) throw invalid('the sheet is empty');
  if (headers.length > LIMITS.columns) throw tooLarge(`the sheet has more than ${LIMITS.columns} columns`);
  const rows = all.map(rowOf).filter(({ number, cells }) => number > start + 1 && cells.some((cell) => cell !== ''));
  if (rows.length > LIMITS.rows) throw tooLarge(TOO_MANY_ROWS);
  return { headers, rows };
}
