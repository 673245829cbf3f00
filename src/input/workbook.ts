// Reading xlsx files.
import { strFromU8, Unzip, UnzipInflate, unzipSync } from 'fflate';
import { readSheet } from 'read-excel-file/universal';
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

const damaged = (error: unknown): DevrikError =>
  error instanceof DevrikError
    ? error
    : invalid('the xlsx file is damaged, or is another kind of zip file; save it again');

const ENTITIES: Partial<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** The reader does not say which worksheets are hidden. */
function visibleNames(bytes: Uint8Array): string[] {
  const [xml] = Object.values(unzipSync(bytes, { filter: ({ name }) => name === 'xl/workbook.xml' }));
  const tags = strFromU8(xml ?? new Uint8Array()).match(/<(?:\w+:)?sheet\s(?:[^>"]|"[^"]*")*>/g) ?? [];
  return tags
    .filter((it) => !/\sstate=["'](?:hidden|veryHidden)["']/.test(it))
    .map((it) =>
      (/\sname=(["'])(.*?)\1/.exec(it)?.[2] ?? '').replace(/&(#?)(\w+);/g, (all, isNumber: string, name: string) =>
        isNumber ? String.fromCodePoint(Number(`0${name}`)) : (ENTITIES[name] ?? all),
      ),
    );
}

export interface Workbook {
  /** Of its visible worksheets. */
  readonly names: string[];
  /** The cells, with numbers, dates and truth values as such. */
  read(name: string): Promise<unknown[][]>;
}

export function openWorkbook(bytes: Uint8Array): Workbook {
  try {
    checkUnpacked(bytes);
    const names = visibleNames(bytes);
    if (names.length === 0) throw damaged(undefined);
    return {
      names,
      read: (name) => readSheet(new Uint8Array(bytes).buffer, name).catch((error) => Promise.reject(damaged(error))),
    };
  } catch (error) {
    throw damaged(error);
  }
}

/** The first visible worksheet. */
export async function readWorkbook(bytes: Uint8Array): Promise<unknown[][]> {
  const { names, read } = openWorkbook(bytes);
  return read(names[0] ?? '');
}
