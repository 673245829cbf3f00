// An error loses its class on the way between threads, so a refusal travels as a value.
import { DevrikError, type ErrorBody } from '../../lexicon/text/errors.js';

export type Reply = { result: unknown } | { error: ErrorBody };

export async function replyTo(work: () => unknown): Promise<Reply> {
  try {
    return { result: await work() };
  } catch (error) {
    if (error instanceof DevrikError) return { error: error.toJSON() };
    throw error;
  }
}

export function resultOf(reply: Reply): unknown {
  if ('error' in reply) throw new DevrikError(reply.error.code, reply.error.message, reply.error.rule);
  return reply.result;
}
