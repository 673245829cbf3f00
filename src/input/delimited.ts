// What CSV, TSV and xlsx files have in common, whatever their rows are for.
import { CsvError, parse } from '#csv-parse';
import { invalid } from '../../lexicon/text/errors.js';
import { LIMITS, tooLarge } from './limits.js';

export const DELIMITERS = ['\t', ';', ',', '|'] as const;

export const TOO_MANY_ROWS = `the sheet has more than ${LIMITS.rows.toLocaleString('en')} rows`;
/** A title and notes may stand above the header. */
export const MAX_TITLE_ROWS = 50;

export const isWorkbook = (source: unknown): source is Uint8Array =>
  source instanceof Uint8Array && source[0] === 0x50 && source[1] === 0x4b && source[2] === 3;

export function refuseOldWorkbook(source: unknown): void {
  if (source instanceof Uint8Array && source[0] === 0xd0 && source[1] === 0xcf)
    throw invalid('this is an old .xls file; save it as .xlsx or as CSV');
}

export function cellsOfText(text: string, delimiter: string): string[][] {
  if ((text.match(/^.*[^\s,;|"].*$/gm)?.length ?? 0) > LIMITS.rows + MAX_TITLE_ROWS) throw tooLarge(TOO_MANY_ROWS);
  // Without quotes there is nothing to parse, and splitting is several times as fast.
  if (!text.includes('"')) return text.split('\n').map((line) => line.split(delimiter));
  try {
    return parse(text, {
      delimiter,
      relax_column_count: true,
      relax_quotes: true,
      ltrim: delimiter !== '\t',
      record_delimiter: '\n',
    });
  } catch (error) {
    throw error instanceof CsvError ? invalid(`the sheet cannot be read: ${error.message}`) : error;
  }
}
