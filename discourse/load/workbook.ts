import { isWorkbook } from '../../src/input/delimited.js';
import type { WorldFile } from './sources.js';

/** A file for a world, with an xlsx file unpacked. Any other needs no reading beforehand. */
export async function readWorldFile(file: string, bytes: Uint8Array): Promise<WorldFile> {
  const content = isWorkbook(bytes) ? await (await import('../../src/input/workbook.js')).readWorkbook(bytes) : bytes;
  return { file, content };
}
