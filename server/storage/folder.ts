// The data folder as a whole: what is in it, and whether it can be written.
import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { removeFiles, replaceFile } from './durable-file.js';

/** An id is the only key to its conversation, and nothing but these characters ever becomes part of a path. */
export const ID = /^[0-9a-f]{32}$/;

export const idsIn = async (folder: string): Promise<string[]> =>
  (await readdir(folder)).flatMap((name) =>
    name.endsWith('.json') && ID.test(name.slice(0, -5)) ? name.slice(0, -5) : [],
  );

export async function lastWritten(folder: string, id: string): Promise<number> {
  const times = ['json', 'turns'].map((ending) =>
    stat(join(folder, `${id}.${ending}`)).then(
      (it) => it.mtimeMs,
      () => 0,
    ),
  );
  return Math.max(...(await Promise.all(times)));
}

/** /health has no rate limit, so one probe serves for this many milliseconds. */
const PROBE_HOLDS = 1000;
/** A probe is small, and can succeed where a conversation's write does not. */
const FAILURE_HOLDS = 10_000;

export class FolderHealth {
  #probe: [time: number, works: Promise<boolean>] | undefined;
  #failedAt = -Infinity;

  constructor(readonly folder: string) {}

  noteWrite(hasWorked: boolean): void {
    this.#failedAt = hasWorked ? -Infinity : Date.now();
    if (hasWorked) this.#probe = [Date.now(), Promise.resolve(true)];
  }

  isWritable(): Promise<boolean> {
    if (Date.now() - this.#failedAt < FAILURE_HOLDS) return Promise.resolve(false);
    const path = join(this.folder, 'probe');
    if (!this.#probe || Date.now() - this.#probe[0] > PROBE_HOLDS)
      this.#probe = [
        Date.now(),
        replaceFile(path, ' '.repeat(8192))
          .then(() => removeFiles(path))
          .then(
            () => true,
            () => false,
          ),
      ];
    return this.#probe[1];
  }
}
