// Reading xlsx files.
import { Unzip, UnzipInflate } from 'fflate';
import { readSheet as readFirstSheet } from 'read-excel-file/universal';
import { DevrikError, invalid } from '../../lexicon/text/errors.js';
import { LIMITS, tooLarge } from '../input/limits.js';

/** Enough for the most rows that a sheet may have. */
const MAX_UNPACKED = 48 * 1024 * 1024;
/** Deflate unpacks a piece to at most a thousand times its size. */
const PIECE = 4096;

/** The reader fills in every cell up to the last one that has a value, however far away that is. */
function checkExtent(xml: string): void {
  for (const [, column = '', row] of xml.matchAll(/<(?:\w+:)?c [^>]*?r="([A-Z]+)(\d+)"[^>]*(?<!\/)>/g)) {
    if (Number(row) > 1.1 * LIMITS.rows)
      throw tooLarge(`the sheet has more than ${LIMITS.rows.toLocaleString('en')} rows`);
    const index = [...column].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0);
    if (index > LIMITS.columns) throw tooLarge(`the sheet has more than ${LIMITS.columns} columns`);
  }
}

/** Unpacks piece by piece and counts, since the sizes that a zip file states need not be true. */
function checkUnpacked(bytes: Uint8Array): void {
  let size = 0;
  const unzip = new Unzip((file) => {
    file.ondata = (error, data) => {
      if (error) throw error;
      size += data.length;
      if (size > MAX_UNPACKED) throw tooLarge(`the xlsx file unpacks to more than ${MAX_UNPACKED >> 20} MB`);
      if (file.name.includes('worksheets/')) checkExtent(new TextDecoder('latin1').decode(data));
    };
    if ((file.originalSize ?? 0) > MAX_UNPACKED) file.ondata(null, new Uint8Array(MAX_UNPACKED + 1), false);
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += PIECE)
    unzip.push(bytes.subarray(at, at + PIECE), at + PIECE >= bytes.length);
}

/** The cells of the first sheet, with numbers, dates and truth values as such. */
export async function readWorkbook(bytes: Uint8Array): Promise<unknown[][]> {
  try {
    checkUnpacked(bytes);
    return await readFirstSheet(new Uint8Array(bytes).buffer);
  } catch (error) {
    throw error instanceof DevrikError
      ? error
      : invalid('the xlsx file is damaged, or is another kind of zip file; save it again');
  }
}
