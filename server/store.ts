// Conversations on disk, a lowdb file for each. The work on one conversation runs in order.
import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { Low, Memory } from 'lowdb';
import type { Logger } from 'pino';
import { DevrikError } from '../lexicon/text/errors.js';
import { DurableFile } from './durable-file.js';
import { ServerError } from './errors.js';
import { lockFolder } from './lock.js';
import { migrated, RECORD_FORMAT, recordSchema, type ConversationRecord } from './record.js';

/** An id is the only key to its conversation, and nothing but these characters ever becomes part of a path. */
export const ID = /^[0-9a-f]{32}$/;

const IDLE_MILLISECONDS = 5 * 60_000;
const MAX_IN_MEMORY = 500;

interface Entry {
  db: Low<unknown>;
  /** Ends when all that has been asked of this conversation is done. */
  queue: Promise<unknown>;
  waiting: number;
  timer?: NodeJS.Timeout;
}

export class Store {
  /** Resolves once the folder is locked. */
  readonly ready: Promise<unknown>;
  readonly #folder: string | undefined;
  readonly #logger: Logger;
  readonly #entries = new Map<string, Entry>();
  readonly #release: Promise<() => Promise<void>> | undefined;
  #hasLock = true;

  /** Without a folder, conversations live in memory for as long as the store does. */
  constructor(folder: string | undefined, logger: Logger) {
    [this.#folder, this.#logger] = [folder, logger];
    this.#release = folder === undefined ? undefined : lockFolder(folder, logger, () => (this.#hasLock = false));
    this.ready = Promise.resolve(this.#release);
    // Whoever asks for a conversation is told of a failure; nobody has to wait for it.
    this.ready.catch(() => undefined);
  }

  get inMemory(): number {
    return this.#entries.size;
  }

  #inTurn<T>(id: string, work: (db: Low<unknown>) => Promise<T>): Promise<T> {
    if (!ID.test(id)) return Promise.reject(notFound());
    const adapter = (): DurableFile | Memory<unknown> =>
      this.#folder === undefined ? new Memory() : new DurableFile(join(this.#folder, `${id}.json`));
    const entry = this.#entries.get(id) ?? { db: new Low<unknown>(adapter(), null), queue: this.ready, waiting: 0 };
    this.#entries.set(id, entry);
    clearTimeout(entry.timer);
    entry.waiting += 1;
    const result = entry.queue.then(() => {
      if (!this.#hasLock) throw new ServerError('server-error', 'the server has lost its data folder; restart it');
      return work(entry.db);
    });
    entry.queue = result.catch(() => this.ready).finally(() => this.#rest(id, entry));
    entry.queue.catch(() => undefined);
    return result;
  }

  #rest(id: string, entry: Entry): void {
    if ((entry.waiting -= 1) > 0) return;
    const isOnDisk = this.#folder !== undefined;
    if (entry.db.data === null || (isOnDisk && this.#entries.size > MAX_IN_MEMORY)) this.#entries.delete(id);
    else if (isOnDisk) entry.timer = setTimeout(() => this.#entries.delete(id), IDLE_MILLISECONDS).unref();
  }

  async #read(db: Low<unknown>): Promise<ConversationRecord> {
    if (db.data !== null || !(db.adapter instanceof DurableFile))
      return (db.data as ConversationRecord | null) ?? Promise.reject(notFound());
    const data = await db.adapter
      .read()
      .catch((error: unknown) => (error instanceof SyntaxError ? {} : Promise.reject(error as Error)));
    if (data === null) throw notFound();
    if (Number((data as { format?: unknown }).format) > RECORD_FORMAT)
      throw new ServerError('server-error', 'the conversation was stored by a newer Devrik');
    const result = recordSchema.safeParse(migrated(data));
    if (result.success) return (db.data = result.data);
    this.#logger.error({ file: await db.adapter.setAside() }, 'a damaged conversation was set aside');
    throw new ServerError(
      'server-error',
      'the file of this conversation is damaged; it has been set aside, so start a new one',
    );
  }

  async #write(db: Low<unknown>, record: ConversationRecord): Promise<void> {
    const before = db.data;
    db.data = record;
    await db.write().catch((cause: unknown) => {
      db.data = before;
      throw new ServerError('server-error', 'the conversation could not be saved, and is as it was before', { cause });
    });
  }

  async create(record: ConversationRecord): Promise<string> {
    const id = randomBytes(16).toString('hex');
    await this.#inTurn(id, (db) => this.#write(db, record));
    return id;
  }

  get(id: string): Promise<ConversationRecord> {
    return this.#inTurn(id, (db) => this.#read(db));
  }

  /** The new record is on disk before the result is given. */
  update<T>(id: string, change: (record: ConversationRecord) => Promise<[ConversationRecord, T]>): Promise<T> {
    return this.#inTurn(id, async (db) => {
      const [record, result] = await change(await this.#read(db));
      await this.#write(db, record);
      return result;
    });
  }

  remove(id: string): Promise<void> {
    return this.#inTurn(id, async (db) => {
      await this.#read(db);
      if (db.adapter instanceof DurableFile) await db.adapter.remove();
      db.data = null;
    });
  }

  async close(): Promise<void> {
    await Promise.allSettled([...this.#entries.values()].map((it) => it.queue));
    await this.#release?.then(
      (release) => release(),
      () => undefined,
    );
  }
}

const notFound = (): DevrikError => new DevrikError('not-found', 'there is no such conversation');
