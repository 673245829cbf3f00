// A lowdb adapter for one conversation: the record as JSON, and beside it a line for each later turn.
import { rename, rm, truncate } from 'node:fs/promises';
import type { Adapter } from 'lowdb';
import * as z from 'zod';
import { ServerError } from '../errors.js';
import { afterChange, changeBetween, changeSchema } from './change.js';
import { appendToFile, readText, removeFiles, replaceFile } from './durable-file.js';
import { migrated, RECORD_FORMAT, recordSchema, storedTurnSchema, type ConversationRecord } from './record.js';

const lineSchema = z.object({ epoch: z.string(), number: z.int(), turn: storedTurnSchema, change: changeSchema });

export class DamagedFile extends Error {}

function parsed<T>(text: string, read: (json: unknown) => T): T {
  try {
    return read(JSON.parse(text));
  } catch (error) {
    throw error instanceof ServerError ? error : new DamagedFile();
  }
}

function recordOf(json: unknown): ConversationRecord {
  if (Number((json as { format?: unknown }).format) > RECORD_FORMAT)
    throw new ServerError('server-error', 'the conversation was stored by a newer Devrik');
  return recordSchema.parse(migrated(json));
}

export class ConversationFile implements Adapter<ConversationRecord | null> {
  readonly #journal: string;
  /** What the two files hold, where a line can be added to them. */
  #stored: ConversationRecord | undefined;
  #journalBytes = 0;

  constructor(readonly path: string) {
    this.#journal = path.replace(/\.json$/, '.turns');
  }

  get hasJournal(): boolean {
    return this.#journalBytes > 0;
  }

  /** Null if there is no file. */
  async read(): Promise<ConversationRecord | null> {
    const text = await readText(this.path);
    if (text === undefined) return null;
    const [record, journal = ''] = [parsed(text, recordOf), await readText(this.#journal)];
    const lines = journal.split('\n');
    // A line without its end was cut off by a crash, and so was never acknowledged.
    const isWhole = lines.pop() === '';
    for (const line of lines) {
      const { epoch, number, turn, change } = parsed(line, lineSchema.parse);
      // A crash can leave the lines that the record has since taken in.
      if (epoch !== record.epoch || number <= record.turns.length) continue;
      if (number !== record.turns.push(turn)) throw new DamagedFile();
      record.dialogue = afterChange(record.dialogue, change);
    }
    [this.#stored, this.#journalBytes] = [isWhole ? { ...record } : undefined, Buffer.byteLength(journal)];
    return record;
  }

  async write(record: ConversationRecord | null): Promise<void> {
    if (!record) return removeFiles(this.path, this.#journal);
    const [before, { epoch, turns, dialogue }] = [this.#stored, record];
    if (!before || epoch === undefined || epoch !== before.epoch || turns.length !== before.turns.length + 1)
      return this.rewrite(record);
    const line = `${JSON.stringify({ epoch, number: turns.length, turn: turns.at(-1), change: changeBetween(before.dialogue, dialogue) })}\n`;
    this.#stored = undefined;
    await appendToFile(this.#journal, line, !this.hasJournal).catch(async (error: unknown) => {
      await truncate(this.#journal, this.#journalBytes).catch(() => undefined);
      throw error;
    });
    [this.#stored, this.#journalBytes] = [{ ...record }, this.#journalBytes + Buffer.byteLength(line)];
  }

  /** The whole record in the one file. */
  async rewrite(record: ConversationRecord): Promise<void> {
    this.#stored = undefined;
    await replaceFile(this.path, JSON.stringify(record));
    await rm(this.#journal, { force: true }).catch(() => undefined);
    [this.#stored, this.#journalBytes] = [{ ...record }, 0];
  }

  /** Moves the files out of the way, under names that no other file has. */
  async setAside(): Promise<string> {
    const ending = `.damaged-${Date.now()}`;
    await rename(this.path, this.path + ending);
    await rename(this.#journal, this.#journal + ending).catch(() => undefined);
    return this.path + ending;
  }
}
