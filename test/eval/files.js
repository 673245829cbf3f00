// Public data sets, found anywhere under a folder by their file names.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parse } from 'csv-parse/sync';

export const pathsOf = (folder, pattern) =>
  readdirSync(folder, { recursive: true })
    .filter((path) => pattern.test(basename(path)))
    .sort()
    .map((path) => join(folder, path));

export const textOf = (folder, pattern) =>
  pathsOf(folder, pattern)
    .map((path) => readFileSync(path, 'utf8'))
    .join('\n');

export const rowsOf = (folder, pattern) =>
  textOf(folder, pattern)
    .split(/\r?\n/)
    .filter(Boolean)
    .map((line) => line.split('\t'));

export const sentencesOf = (folder, pattern) =>
  [...textOf(folder, pattern).matchAll(/^# text = (.*)$/gm)].map(([, text]) => text.trim());

/** TurBLiMP has files with semicolons and files with commas. */
export function tableAt(path) {
  const text = readFileSync(path, 'utf8');
  const delimiter = /^.*;/.test(text) ? ';' : ',';
  return parse(text, {
    delimiter,
    columns: true,
    bom: true,
    relax_quotes: true,
    relax_column_count: true,
    skip_empty_lines: true,
  });
}
