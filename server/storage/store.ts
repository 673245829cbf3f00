// Conversations on disk, a lowdb database for each. The work on one conversation runs in order.
import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { Low, Memory } from 'lowdb';
import type { Logger } from 'pino';
import { DevrikError } from '../../lexicon/text/errors.js';
import { ServerError } from '../errors.js';
import { ConversationFile, DamagedFile } from './conversation-file.js';
import { FolderHealth, ID, idsIn, lastWritten } from './folder.js';
import { lockFolder } from './lock.js';
import type { ConversationRecord } from './record.js';

const IDLE_MILLISECONDS = 5 * 60_000;
const [HOUR, DAY] = [3_600_000, 86_400_000];
const MAX_IN_MEMORY = 500;
const MAX_WAITING = 100;

export interface Retention {
  /** A conversation that has not changed for this many days is deleted. By default none is. */
  maxAge?: number | undefined;
  /** With this many stored, a new conversation is refused. */
  maxConversations?: number | undefined;
}

type Database = Low<ConversationRecord | null>;

interface Entry {
  db: Database;
  /** Ends when all that has been asked of this conversation is done. */
  queue: Promise<unknown>;
  waiting: number;
  /** Only without a folder, where no file says it. */
  writtenAt?: number;
  timer?: NodeJS.Timeout;
}

const notFound = (): DevrikError => new DevrikError('not-found', 'there is no such conversation');

export class Store {
  /** Resolves once the folder is locked. */
  readonly ready: Promise<unknown>;
  readonly #entries = new Map<string, Entry>();
  readonly #release: Promise<() => Promise<void>> | undefined;
  readonly #health: FolderHealth | undefined;
  readonly #sweeper: NodeJS.Timeout | undefined;
  #isOpen = true;
  #hasLock = true;
  #count = 0;

  /** Without a folder, conversations live in memory for as long as the store does. */
  constructor(
    readonly folder: string | undefined,
    readonly logger: Logger,
    readonly retention: Retention = {},
  ) {
    this.#release = folder === undefined ? undefined : lockFolder(folder, logger, () => (this.#hasLock = false));
    this.#health = folder === undefined ? undefined : new FolderHealth(folder);
    this.ready = Promise.resolve(this.#release).then(async () => {
      if (retention.maxConversations !== undefined) this.#count = (await this.#ids()).length;
    });
    const { maxAge } = retention;
    const sweep = (): Promise<void> =>
      this.sweep().catch((error: unknown) => logger.error({ err: error }, 'old conversations could not be deleted'));
    this.#sweeper =
      maxAge === undefined
        ? undefined
        : setInterval(sweep, Math.max(1000, Math.min(HOUR, (maxAge * DAY) / 10))).unref();
    // Whoever asks for a conversation is told of a failure; nobody has to wait for it.
    this.ready.then(sweep, () => undefined);
  }

  get inMemory(): number {
    return this.#entries.size;
  }

  async #ids(): Promise<string[]> {
    return this.folder === undefined ? [...this.#entries.keys()] : idsIn(this.folder);
  }

  #inTurn<T>(id: string, work: (db: Database, entry: Entry) => Promise<T>): Promise<T> {
    if (!ID.test(id)) return Promise.reject(notFound());
    const adapter = (): Database['adapter'] =>
      this.folder === undefined ? new Memory() : new ConversationFile(join(this.folder, `${id}.json`));
    const entry = this.#entries.get(id) ?? { db: new Low(adapter(), null), queue: this.ready, waiting: 0 };
    if (entry.waiting >= MAX_WAITING)
      return Promise.reject(new ServerError('busy', 'too many requests wait for this conversation'));
    this.#entries.set(id, entry);
    clearTimeout(entry.timer);
    entry.waiting += 1;
    const result = entry.queue.then(() => {
      if (!this.#hasLock) throw new ServerError('server-error', 'the server has lost its data folder; restart it');
      return work(entry.db, entry);
    });
    entry.queue = result.catch(() => this.ready).finally(() => this.#rest(id, entry));
    entry.queue.catch(() => undefined);
    return result;
  }

  #rest(id: string, entry: Entry): void {
    if ((entry.waiting -= 1) > 0) return;
    const isOnDisk = this.folder !== undefined;
    if (entry.db.data === null || (isOnDisk && this.#entries.size > MAX_IN_MEMORY)) this.#entries.delete(id);
    else if (isOnDisk) entry.timer = setTimeout(() => void this.#putAway(id), IDLE_MILLISECONDS).unref();
  }

  /** At rest a conversation is one file. If that fails, its two files still have all of it. */
  #putAway(id: string): Promise<unknown> {
    return this.#inTurn(id, async (db) => {
      const { adapter, data } = db;
      db.data = null;
      if (data && adapter instanceof ConversationFile && adapter.hasJournal) await adapter.rewrite(data);
    }).catch(() => undefined);
  }

  async #read(db: Database): Promise<ConversationRecord> {
    if (db.data === null)
      await db.read().catch(async (error: unknown) => {
        if (!(error instanceof DamagedFile && db.adapter instanceof ConversationFile)) throw error;
        this.logger.error({ file: await db.adapter.setAside() }, 'a damaged conversation was set aside');
        this.#count -= 1;
        throw new ServerError(
          'server-error',
          'the file of this conversation is damaged; it has been set aside, so start a new one',
        );
      });
    return db.data ?? Promise.reject(notFound());
  }

  async #write(entry: Entry, record: ConversationRecord): Promise<void> {
    const { db } = entry;
    const before = db.data;
    db.data = record;
    await db.write().catch((cause: unknown) => {
      db.data = before;
      this.#health?.noteWrite(false);
      throw new ServerError('server-error', 'the conversation could not be saved, and is as it was before', { cause });
    });
    this.#health?.noteWrite(true);
    entry.writtenAt = Date.now();
  }

  async #delete(db: Database): Promise<void> {
    await db.adapter.write(null);
    db.data = null;
    this.#count -= 1;
  }

  /** `make` gets the new conversation's id. */
  async create(make: (id: string) => Promise<ConversationRecord>): Promise<string> {
    await this.ready;
    if (this.#count >= (this.retention.maxConversations ?? Infinity))
      throw new ServerError('storage-full', 'the server has as many conversations as it may keep; delete one');
    const id = randomBytes(16).toString('hex');
    this.#count += 1;
    try {
      await this.#inTurn(id, async (_, entry) => this.#write(entry, await make(id)));
    } catch (error) {
      this.#count -= 1;
      throw error;
    }
    return id;
  }

  use<T>(id: string, work: (record: ConversationRecord) => Promise<T>): Promise<T> {
    return this.#inTurn(id, async (db) => work(await this.#read(db)));
  }

  /** The new record is on disk before the result is given. */
  update<T>(id: string, change: (record: ConversationRecord) => Promise<[ConversationRecord, T]>): Promise<T> {
    return this.#inTurn(id, async (db, entry) => {
      const [record, result] = await change(await this.#read(db));
      await this.#write(entry, record);
      return result;
    });
  }

  remove(id: string): Promise<void> {
    return this.#inTurn(id, (db) => this.#read(db).then(() => this.#delete(db)));
  }

  /** Deletes the conversations that are older than `maxAge`. */
  async sweep(): Promise<void> {
    const {
      folder,
      retention: { maxAge },
    } = this;
    const isOld = async (id: string): Promise<boolean> => {
      const time = folder === undefined ? this.#entries.get(id)?.writtenAt : await lastWritten(folder, id);
      return Boolean(time) && Date.now() - Number(time) > Number(maxAge) * DAY;
    };
    // A turn may come between the two looks.
    for (const id of maxAge === undefined ? [] : await this.#ids())
      if ((await isOld(id)) && this.#isOpen)
        await this.#inTurn(id, async (db) => (await isOld(id)) && this.#delete(db));
  }

  async isHealthy(): Promise<boolean> {
    const isLocked = await this.ready.then(
      () => this.#hasLock,
      () => false,
    );
    return isLocked && ((await this.#health?.isWritable()) ?? true);
  }

  async close(): Promise<void> {
    this.#isOpen = false;
    clearInterval(this.#sweeper);
    await Promise.all([...this.#entries.keys()].map((id) => this.#putAway(id)));
    await this.#release?.then(
      (release) => release(),
      () => undefined,
    );
  }
}
