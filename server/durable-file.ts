// A lowdb adapter whose writes are on disk when they return. lowdb's own has no fsync.
import { open, readFile, rename, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { Adapter } from 'lowdb';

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

export class DurableFile implements Adapter<unknown> {
  constructor(readonly path: string) {}

  /** Null if there is no file; a SyntaxError if it is not a JSON object. */
  async read(): Promise<unknown> {
    try {
      return (JSON.parse(await readFile(this.path, 'utf8')) as unknown) || {};
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ENOENT') return null;
      throw error;
    }
  }

  async write(data: unknown): Promise<void> {
    const temporary = `${this.path}.tmp`;
    try {
      await flushed(temporary, 'w', JSON.stringify(data));
      await rename(temporary, this.path);
    } catch (error) {
      await rm(temporary, { force: true }).catch(() => undefined);
      throw error;
    }
    await flushFolder(this.path);
  }

  async remove(): Promise<void> {
    await rm(this.path, { force: true });
    await flushFolder(this.path);
  }

  /** Moves the file out of the way, under a name that no other file has. */
  async setAside(): Promise<string> {
    const aside = `${this.path}.damaged-${Date.now()}`;
    await rename(this.path, aside);
    return aside;
  }
}
