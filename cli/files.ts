// Writing files so that a failure leaves nothing half done.
import {
  closeSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { fileError } from './input.js';
import { UsageError } from './output.js';

interface OutputFile {
  name: string;
  content: Iterable<string | Uint8Array>;
}

/** Writes all files beside the folder first, and moves them in only when all are whole. */
export function writeFiles(folder: string, files: OutputFile[], replaced: string[] = []): void {
  let staging: string | undefined;
  try {
    const isNew = !existsSync(folder);
    const parent = isNew ? dirname(resolve(folder)) : folder;
    mkdirSync(parent, { recursive: true });
    staging = mkdtempSync(join(parent, '.devrik-'));
    for (const { name, content } of files) {
      const descriptor = openSync(join(staging, name), 'w');
      for (const piece of content) writeFileSync(descriptor, piece);
      closeSync(descriptor);
    }
    mkdirSync(folder, { recursive: true });
    for (const name of replaced) rmSync(join(folder, basename(name)), { force: true });
    for (const { name } of files) renameSync(join(staging, name), join(folder, name));
  } catch (error) {
    throw error instanceof Error && 'syscall' in error ? fileError('write', folder, error) : error;
  } finally {
    if (staging) rmSync(staging, { recursive: true, force: true });
  }
}

export const writeFile = (path: string, content: OutputFile['content']): void =>
  writeFiles(dirname(path), [{ name: basename(path), content }]);

export function refuseToOverwrite(paths: string[]): void {
  const existing = paths.find((path) => existsSync(path));
  if (existing) throw new UsageError(`${existing} exists already; use --force to replace it`);
}

/** The files of the study that is in the folder now, by its manifest. */
export function listedFiles(manifest: string): string[] {
  try {
    const { files, conditions } = JSON.parse(readFileSync(manifest, 'utf8')) as {
      files?: unknown;
      conditions?: unknown;
    };
    return Array.isArray(files) && conditions ? files.filter((it) => typeof it === 'string') : [];
  } catch {
    return [];
  }
}
