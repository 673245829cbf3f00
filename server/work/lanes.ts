// The threads that run grammar-jobs.ts. Work of each size has a lane of its own, so that short work passes long work.
import { pathToFileURL } from 'node:url';
import { Piscina } from 'piscina';
import type { Root } from '../../lexicon/data/root.js';
import { packagePath } from '../../lexicon/roots/package.js';
import { tooLarge } from '../../src/input/limits.js';
import { inTime, LONG_WORK, queueIsFull, type Caller } from './caller.js';
import type { Jobs } from './grammar-jobs.js';
import { resultOf, type Reply } from './reply.js';

const LANES = {
  short: { minThreads: 1, maxThreads: 2 },
  medium: { minThreads: 0, maxThreads: 2 },
  long: { minThreads: 0, maxThreads: 2 },
};

/** With those that run. */
const MOST_WAITING = { short: 1000, medium: 100, long: 8 };

const FILE_JOBS = ['stimuli', 'outline', 'test', 'workbook'];
/** The orders of a sentence grow with the factorial of its length. */
const [MOST_SHORT_WORDS, MOST_IN_EVERY_ORDER] = [20, 5];

function laneOf(name: keyof Jobs, [input, options]: unknown[]): keyof typeof LANES {
  if (FILE_JOBS.includes(name)) return 'long';
  const words =
    JSON.stringify(input)
      .replace(/"\w+":/g, '')
      .match(/[\p{L}\p{N}']+/gu)?.length ?? 0;
  const isEveryOrder = name === 'generateAll' || (options as { all?: boolean }).all;
  return words <= (isEveryOrder ? MOST_IN_EVERY_ORDER : MOST_SHORT_WORDS) ? 'short' : 'medium';
}

export class Lanes {
  readonly #pools: Record<keyof typeof LANES, Piscina>;
  readonly #waiting = { short: 0, medium: 0, long: 0 };

  constructor(ownWords: Root[]) {
    const pool = (lane: keyof typeof LANES): Piscina =>
      new Piscina({
        filename: pathToFileURL(packagePath('dist', 'bin', 'grammar-jobs.js')).href,
        workerData: { ownWords, givesWay: lane !== 'short' },
        ...LANES[lane],
        idleTimeout: 60_000,
        resourceLimits: { maxOldGenerationSizeMb: 1024 },
      });
    this.#pools = { short: pool('short'), medium: pool('medium'), long: pool('long') };
  }

  async run<Name extends keyof Jobs>(
    { left, deadline }: Caller,
    name: Name,
    ...args: Parameters<Jobs[Name]>
  ): Promise<Awaited<ReturnType<Jobs[Name]>>> {
    const lane = laneOf(name, args);
    // To stop a job ends its thread, and to start one again takes longer than a short job does.
    const caller = {
      left: lane === 'short' ? new AbortController().signal : left,
      deadline: lane === 'long' ? LONG_WORK * deadline : deadline,
    };
    if (this.#waiting[lane] >= MOST_WAITING[lane]) throw queueIsFull();
    this.#waiting[lane] += 1;
    const reply = await inTime(caller, (signal) => this.#pools[lane].run({ name, args }, { signal }) as Promise<Reply>)
      .catch((error: NodeJS.ErrnoException) => {
        throw error.code === 'ERR_WORKER_OUT_OF_MEMORY'
          ? tooLarge('this is too large for the server; use the command line')
          : error;
      })
      .finally(() => (this.#waiting[lane] -= 1));
    return resultOf(reply) as Awaited<ReturnType<Jobs[Name]>>;
  }

  close(): Promise<unknown> {
    return Promise.all(Object.values(this.#pools).map((it) => it.destroy()));
  }
}
