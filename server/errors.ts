// Every failure as a status and the one error body.
import type { ErrorRequestHandler } from 'express';
import type { Logger } from 'pino';
import { DevrikError, type ErrorCode } from '../lexicon/text/errors.js';
import { LIMITS } from '../src/input/limits.js';

export const SERVER_CODES = {
  forbidden: 403,
  'rate-limited': 429,
  'server-error': 500,
  busy: 503,
  'storage-failing': 503,
  'storage-full': 507,
} as const;

/** A failure that only a server can have. */
export class ServerError extends Error {
  constructor(
    readonly code: keyof typeof SERVER_CODES,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

const RETRY_SECONDS = 5;

const STATUSES: Partial<Record<ErrorCode, number>> = { 'invalid-input': 400, 'not-found': 404, 'too-large': 413 };

const sizeOf = (limit = 0): string =>
  limit > LIMITS.worldBytes ? '10 MB' : limit > LIMITS.requestBytes ? '1 MB' : '100 KB';

/** Express and its body parsers throw errors with a status of their own. */
function fromExpress({
  status = 500,
  limit,
  type,
  message,
}: Error & { status?: number; limit?: number; type?: string }): DevrikError | undefined {
  if (status === 413) return new DevrikError('too-large', `the request is larger than ${sizeOf(limit)}`);
  if (status >= 500) return undefined;
  return new DevrikError(
    'invalid-input',
    type === 'entity.parse.failed' ? `the body is not valid JSON: ${message}` : message,
  );
}

export const errorHandler =
  (logger: Logger): ErrorRequestHandler =>
  (thrown: Error, _request, response, next) => {
    if (response.headersSent) return next(thrown);
    const refused =
      thrown instanceof DevrikError ? thrown : thrown instanceof ServerError ? undefined : fromExpress(thrown);
    if (refused) return void response.status(STATUSES[refused.code] ?? 422).json({ error: refused });
    const { code, message } =
      thrown instanceof ServerError
        ? thrown
        : new ServerError('server-error', 'the server failed; its log has the cause');
    if (code === 'server-error')
      // A failure that was foreseen has a cause, and needs no stack.
      logger.error(thrown instanceof ServerError ? { cause: String(thrown.cause ?? '') } : { err: thrown }, message);
    if (SERVER_CODES[code] === 503) response.set('Retry-After', String(RETRY_SECONDS));
    response.status(SERVER_CODES[code]).json({ error: { code, message } });
  };
