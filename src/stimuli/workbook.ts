// An xlsx file as a sheet of text cells.
import { isWorkbook } from '../input/delimited.js';
import { readWorkbook } from '../input/workbook.js';
import type { SheetSource } from './sheet.js';

const cellText = (value: unknown): string =>
  value instanceof Date ? value.toISOString().replace('T00:00:00.000Z', '') : String(value ?? '');

/** The rows of the first sheet of an xlsx file. Any other file is handed back, since `buildStimuli` reads it as it is. */
export async function readSheet(bytes: Uint8Array): Promise<SheetSource> {
  return isWorkbook(bytes) ? (await readWorkbook(bytes)).map((row) => row.map(cellText)) : bytes;
}
