// The pools of threads that run the jobs of worker.ts.
import { pathToFileURL } from 'node:url';
import { Piscina } from 'piscina';
import { packagePath } from '../lexicon/roots/package.js';
import { DevrikError } from '../lexicon/text/errors.js';
import { tooLarge } from '../src/input/limits.js';
import type { Jobs, Reply, WorkerData } from './worker.js';

export interface Threads {
  run<Name extends keyof Jobs>(name: Name, ...args: Parameters<Jobs[Name]>): Promise<Awaited<ReturnType<Jobs[Name]>>>;
  close(): Promise<unknown>;
}

export function startThreads(workerData: WorkerData): Threads {
  const filename = pathToFileURL(packagePath('dist', 'server', 'worker.js')).href;
  const pool = (minThreads: number, maxThreads: number): Piscina =>
    new Piscina({
      filename,
      workerData,
      minThreads,
      maxThreads,
      idleTimeout: 60_000,
      resourceLimits: { maxOldGenerationSizeMb: 1024 },
    });
  // A sheet can take minutes, so sheets have threads of their own.
  const [sentences, sheets] = [pool(2, 4), pool(0, 2)];
  return {
    async run(name, ...args): Promise<never> {
      const reply = (await (['stimuli', 'outline', 'test'].includes(name) ? sheets : sentences)
        .run({ name, args })
        .catch((error: NodeJS.ErrnoException) => {
          throw error.code === 'ERR_WORKER_OUT_OF_MEMORY'
            ? tooLarge('this is too large for the server; use the command line')
            : error;
        })) as Reply;
      if ('error' in reply) throw new DevrikError(reply.error.code, reply.error.message, reply.error.rule);
      return reply.result as never;
    },
    close: () => Promise.all([sentences.destroy(), sheets.destroy()]),
  };
}
