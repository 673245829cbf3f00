// The server's side of dialogue-jobs.ts.
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import type { WorldSource } from '../../discourse/load/sources.js';
import type { Steps } from '../../discourse/world/steps.js';
import type { Root } from '../../lexicon/data/root.js';
import { packagePath } from '../../lexicon/roots/package.js';
import { invalid } from '../../lexicon/text/errors.js';
import { tooLarge } from '../../src/input/limits.js';
import { ServerError } from '../errors.js';
import { inTime, LONG_WORK, queueIsFull, type Caller } from './caller.js';
import type { Answer, Method, Order, SharedWorld, ThreadData } from './dialogue-jobs.js';
import type { Dialogues } from './dialogues.js';
import { resultOf } from './reply.js';

type ResultOf<Name extends Method> =
  ReturnType<Dialogues[Name]> extends Steps<infer Result> ? Result : ReturnType<Dialogues[Name]>;

const MOST_WAITING = { short: 1000, long: 8 };
/** A thread that has made no step for this many milliseconds has run out of memory. */
const STALLED = 120_000;

function resultOfAnswer(answer: Answer): unknown {
  if ('failure' in answer) throw answer.failure;
  return resultOf(answer);
}

export class DialogueThread {
  readonly world: SharedWorld;
  readonly #pending = new Map<number, (answer: Answer) => void>();
  readonly #waiting = { short: 0, long: 0 };
  #worker: Worker | undefined;
  #tickets = 0;

  /** It returns once the world is loaded, so that a wrong one is an error of the call. */
  constructor(
    readonly ownWords: Root[],
    readonly source: WorldSource | undefined,
  ) {
    const { port, progress } = this.#start();
    try {
      for (let seen = 0; seen >= 0; seen = Atomics.load(progress, 0))
        if (Atomics.wait(progress, 0, seen, STALLED) === 'timed-out' && Atomics.load(progress, 0) === seen)
          throw tooLarge('the world does not fit in memory');
      this.world = resultOfAnswer(receiveMessageOnPort(port)?.message as Answer) as SharedWorld;
    } catch (error) {
      void this.close();
      throw error;
    }
  }

  #start(): Pick<ThreadData, 'port' | 'progress'> {
    const [{ port1, port2 }, progress] = [new MessageChannel(), new Int32Array(new SharedArrayBuffer(4))];
    const workerData: ThreadData = { ownWords: this.ownWords, source: this.source, port: port2, progress };
    try {
      this.#worker = new Worker(packagePath('dist', 'bin', 'dialogue-jobs.js'), {
        workerData,
        transferList: [port2],
        execArgv: [],
      });
    } catch {
      throw invalid('a world is a list of sentences, meanings and files, with no function in it');
    }
    this.#worker.on('message', (answer: Answer) => this.#pending.get(answer.ticket)?.(answer));
    // The next job starts another thread, which loads the world again.
    this.#worker.on('error', (cause) => {
      this.#worker = undefined;
      const failure = new ServerError('server-error', 'the thread of the dialogues has failed', { cause });
      for (const [ticket, settle] of this.#pending) settle({ ticket, failure });
    });
    this.#worker.unref();
    return { port: port1, progress };
  }

  /** `isLong` is for a job that reads more than a few facts. */
  async run<Name extends Method>(
    caller: Caller & { isLong?: boolean },
    method: Name,
    ...args: Parameters<Dialogues[Name]>
  ): Promise<ResultOf<Name>> {
    const [lane, ticket] = [caller.isLong ? 'long' : 'short', (this.#tickets += 1)] as const;
    if (this.#waiting[lane] >= MOST_WAITING[lane]) throw queueIsFull();
    if (!this.#worker) this.#start();
    const send = (order: Order): void => this.#worker?.postMessage(order);
    const answered = (signal: AbortSignal): Promise<Answer> =>
      new Promise((resolve) => {
        this.#pending.set(ticket, resolve);
        signal.addEventListener('abort', () => {
          send({ ticket });
          resolve({ ticket, failure: signal.reason });
        });
        send({ ticket, method, args });
      });
    this.#waiting[lane] += 1;
    try {
      return resultOfAnswer(
        await inTime({ ...caller, deadline: caller.deadline * (caller.isLong ? LONG_WORK : 1) }, answered),
      ) as ResultOf<Name>;
    } finally {
      this.#waiting[lane] -= 1;
      this.#pending.delete(ticket);
    }
  }

  async close(): Promise<void> {
    await this.#worker?.terminate();
  }
}
