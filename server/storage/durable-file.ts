// Writes that are on disk when they return. lowdb's own have no fsync.
import { open, readFile, rename, rm } from 'node:fs/promises';
import { dirname } from 'node:path';

async function flushed(path: string, flags: string, text?: string): Promise<void> {
  const file = await open(path, flags, 0o600);
  try {
    if (text !== undefined) await file.writeFile(text);
    await file.sync();
  } finally {
    await file.close();
  }
}

/** A new or a removed name is on disk only once its folder is. Windows cannot open a folder, and needs no such step. */
const flushFolder = (path: string): Promise<void> =>
  process.platform === 'win32' ? Promise.resolve() : flushed(dirname(path), 'r');

/** Nothing if there is no such file. */
export const readText = (path: string): Promise<string | undefined> =>
  readFile(path, 'utf8').catch((error: NodeJS.ErrnoException) =>
    error.code === 'ENOENT' ? undefined : Promise.reject(error),
  );

export async function replaceFile(path: string, text: string): Promise<void> {
  const temporary = `${path}.tmp`;
  try {
    await flushed(temporary, 'w', text);
    await rename(temporary, path);
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => undefined);
    throw error;
  }
  await flushFolder(path);
}

export async function appendToFile(path: string, text: string, isFirst: boolean): Promise<void> {
  await flushed(path, isFirst ? 'w' : 'a', text);
  if (isFirst) await flushFolder(path);
}

export async function removeFiles(...paths: [string, ...string[]]): Promise<void> {
  for (const path of paths) await rm(path, { force: true });
  await flushFolder(paths[0]);
}
