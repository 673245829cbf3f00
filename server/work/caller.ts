// The one that a piece of work is for, who may leave, and does not wait for ever.
import { ServerError } from '../errors.js';

export interface Caller {
  /** Aborted when the client has left. */
  readonly left: AbortSignal;
  /** In seconds. */
  readonly deadline: number;
}

/** A sheet or a world may take this many times as long as other work. */
export const LONG_WORK = 10;

/** The signal of the work is aborted, with a `busy` error as its reason, at the deadline or when the client leaves. */
export async function inTime<T>({ left, deadline }: Caller, work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const giveUp = (message: string): void => controller.abort(new ServerError('busy', message));
  const onLeave = (): void => giveUp('the client has left');
  const timer = setTimeout(
    giveUp,
    1000 * deadline,
    `the work was not done in ${deadline} s; try again later, or with less`,
  );
  if (left.aborted) onLeave();
  left.addEventListener('abort', onLeave);
  try {
    controller.signal.throwIfAborted();
    return await work(controller.signal);
  } catch (error) {
    throw controller.signal.reason ?? error;
  } finally {
    clearTimeout(timer);
    left.removeEventListener('abort', onLeave);
  }
}

export const queueIsFull = (): ServerError =>
  new ServerError('busy', 'the server has too much work waiting; try again in a moment');
