import { SingleBar } from 'cli-progress';

export interface Progress {
  update(done: number, total: number): void;
  stop(): void;
}

/** A bar on standard error. It appears only on a terminal, and only once the work has taken a while. */
export function progress(label: string): Progress {
  const started = Date.now();
  let bar: SingleBar | undefined;
  return {
    update(done, total) {
      if (!bar && process.stderr.isTTY && Date.now() - started > 500) {
        bar = new SingleBar({ format: `${label} [{bar}] {percentage}%, {eta} s left`, clearOnComplete: true });
        bar.start(total, done);
      }
      bar?.update(done);
    },
    stop: () => bar?.stop(),
  };
}
