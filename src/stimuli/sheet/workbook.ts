// An xlsx file as a sheet of text cells.
import { invalid, quoted } from '../../../lexicon/text/errors.js';
import { plain } from '../../../lexicon/text/letters.js';
import { isWorkbook, MAX_TITLE_ROWS } from '../../input/delimited.js';
import { openWorkbook } from '../../input/workbook.js';
import { hasHeader, type ColumnChoice, type SheetSource } from './grid.js';

export interface WorksheetOptions {
  /** The worksheet. By default, the first visible one that has a header. */
  sheet?: string | undefined;
  /** As for `buildStimuli`, so that the header can be told. */
  columns?: ColumnChoice | undefined;
}

const cellText = (value: unknown): string =>
  value instanceof Date ? value.toISOString().replace('T00:00:00.000Z', '') : String(value ?? '');

export interface Worksheet {
  source: SheetSource;
  name?: string;
  /** The workbook's visible worksheets. */
  names: string[];
}

export async function readWorksheet(bytes: Uint8Array, { sheet, columns }: WorksheetOptions): Promise<Worksheet> {
  if (!isWorkbook(bytes)) {
    if (sheet !== undefined) throw invalid('only an xlsx file has worksheets');
    return { source: bytes, names: [] };
  }
  const { names, read } = openWorkbook(bytes);
  const wanted = sheet === undefined ? names : names.filter((it) => plain(it.trim()) === plain(sheet.trim()));
  let longest: (Worksheet & { source: string[][] }) | undefined;
  for (const name of wanted) {
    const source = (await read(name)).map((row) => row.map(cellText));
    if (source.slice(0, MAX_TITLE_ROWS).some((it) => hasHeader(it, columns))) return { source, name, names };
    if (!longest || source.length > longest.source.length) longest = { source, name, names };
  }
  if (longest) return longest;
  throw invalid(
    `the file has no visible worksheet ${quoted(sheet ?? '')}; choose from ${names.map(quoted).join(', ')}`,
  );
}

/** The rows of a worksheet of an xlsx file. Any other file is handed back, since `buildStimuli` reads it as it is. */
export async function readSheet(bytes: Uint8Array, options: WorksheetOptions = {}): Promise<SheetSource> {
  return (await readWorksheet(bytes, options)).source;
}
