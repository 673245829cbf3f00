// The one thread that holds the shared world. It is never stopped for a job, so long jobs run in slices, and turns between them.
import { createHash } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import { parentPort, workerData, type MessagePort } from 'node:worker_threads';
import { loadingWorld } from '../../discourse/load/load.js';
import type { WorldSource } from '../../discourse/load/sources.js';
import { baseName } from '../../discourse/load/table.js';
import type { Steps } from '../../discourse/world/steps.js';
import { OFFICE_WORLD } from '../../lexicon/data/office.js';
import type { Root } from '../../lexicon/data/root.js';
import { compiledIndex } from '../../lexicon/roots/built-in.js';
import { Lexicon } from '../../lexicon/roots/lexicon.js';
import { Dialogues } from './dialogues.js';
import { replyTo, type Reply } from './reply.js';

export interface ThreadData {
  ownWords: Root[];
  source: WorldSource | undefined;
  /** Gets the `SharedWorld`, or why there is none. */
  port: MessagePort;
  /** It counts the steps of loading, and is -1 once the port has its message. */
  progress: Int32Array;
}

export interface SharedWorld {
  warnings: string[];
  /** Of its facts, tables and words, however their files were saved. */
  hash: string;
  tables: string[];
}

export type Method = Exclude<keyof Dialogues, 'base'>;
/** A number alone cancels that job. */
export type Order = { ticket: number; method?: Method; args?: unknown[] };
export type Answer = { ticket: number } & (Reply | { failure: unknown });

const SLICE_MILLISECONDS = 5;

const { ownWords, source, port, progress } = workerData as ThreadData;
const running = new Set<number>();
let dialogues: Dialogues | undefined;

function load(): SharedWorld {
  const steps = loadingWorld(source === undefined ? OFFICE_WORLD : source, new Lexicon(compiledIndex(), ownWords));
  let step = steps.next();
  for (; !step.done; step = steps.next()) Atomics.add(progress, 0, 1);
  const { world, notes, save } = step.value;
  dialogues = new Dialogues(world);
  const [{ facts, tables, vocabulary }, hash] = [save(), createHash('sha256')];
  for (const part of [...facts, ...tables.map((it) => ({ ...it, file: baseName(it.file) })), vocabulary])
    hash.update(JSON.stringify(part));
  return {
    warnings: notes.warnings,
    hash: hash.digest('hex').slice(0, 16),
    tables: tables.map((it) => baseName(it.file)),
  };
}

const isSteps = (value: unknown): value is Steps<unknown> =>
  typeof (value as Partial<Steps> | undefined)?.next === 'function';

async function inSlices(steps: Steps<unknown>, ticket: number): Promise<unknown> {
  while (running.has(ticket)) {
    const end = performance.now() + SLICE_MILLISECONDS;
    do {
      const step = steps.next();
      if (step.done) return step.value;
    } while (performance.now() < end);
    await setImmediate();
  }
  return undefined;
}

const failed = (failure: unknown): { failure: unknown } => ({ failure });

port.postMessage(await replyTo(load).catch(failed));
Atomics.store(progress, 0, -1);
Atomics.notify(progress, 0);

parentPort?.on('message', async ({ ticket, method, args = [] }: Order) => {
  if (!method) return void running.delete(ticket);
  running.add(ticket);
  const reply = await replyTo(() => {
    const result = (dialogues?.[method] as (...given: unknown[]) => unknown).apply(dialogues, args);
    return isSteps(result) ? inSlices(result, ticket) : result;
  }).catch(failed);
  running.delete(ticket);
  parentPort?.postMessage({ ticket, ...reply } satisfies Answer);
});
