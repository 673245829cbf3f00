// The log, which may fail without the server doing so.
import type { RequestHandler } from 'express';
import { pino, type Logger } from 'pino';

export interface Log {
  write(line: string): unknown;
  writableLength?: number;
}

/** Where nobody reads the log, lines beyond this many bytes are dropped. */
const MOST_UNREAD = 1 << 20;

export function loggerTo(log: Log | undefined): Logger {
  const write = (line: string): void => {
    try {
      if ((log?.writableLength ?? 0) < MOST_UNREAD) log?.write(line);
    } catch {
      // There is nowhere to say that the log has failed.
    }
  };
  return pino({ enabled: log !== undefined, base: undefined, timestamp: pino.stdTimeFunctions.isoTime }, { write });
}

/** A conversation's id is its key, so the log has the route's pattern and never the path. */
export const logRequests =
  (logger: Logger): RequestHandler =>
  (request, response, next) => {
    const started = Date.now();
    response.once('close', () => {
      const route = (request.route as { path?: string } | undefined)?.path;
      const status = response.writableFinished ? response.statusCode : 'left';
      logger.info({ method: request.method, route, status, ms: Date.now() - started }, 'request');
    });
    next();
  };
