import express, { type Express, type RequestHandler } from 'express';
import { pino, type Logger } from 'pino';
import * as z from 'zod';
import VERSION from '#built/version';
import { checkedChoice } from '../discourse/dialogue/dialogue.js';
import { loadWorld, officeWorld } from '../discourse/load/load.js';
import type { WorldSource } from '../discourse/load/sources.js';
import { ASSUMPTIONS, type Assumption } from '../discourse/world/world.js';
import { lexiconOf, type LexiconOptions } from '../lexicon/roots/built-in.js';
import { DevrikError } from '../lexicon/text/errors.js';
import { LIMITS } from '../src/input/limits.js';
import { PAGE_FOLDER } from './assets.js';
import { CONVERSATION_ROUTES } from './conversation-routes.js';
import { errorHandler } from './errors.js';
import { GRAMMAR_ROUTES } from './grammar-routes.js';
import { guards } from './guards.js';
import { openApiDocument } from './openapi.js';
import type { Route, Services } from './route.js';
import { STIMULI_ROUTES } from './stimuli-route.js';
import { Store } from './store.js';
import { startThreads } from './threads.js';

export interface AppOptions extends LexiconOptions {
  /** The folder for conversations. Without one they are kept in memory, and end with the process. */
  data?: string | undefined;
  /** The facts that every conversation starts from; the built-in office by default. */
  world?: WorldSource | undefined;
  /** What the absence of a fact means, unless a conversation says. */
  assume?: Assumption | undefined;
  /** The address that it will listen on. On loopback, the default, a foreign Host or Origin is refused. */
  host?: string | undefined;
  /** Requests a minute from one address; 0 is no limit. 600 by default, and none on loopback. */
  rateLimit?: number | undefined;
  /** Where the log goes, one JSON object a line. None by default. */
  log?: { write(line: string): unknown } | undefined;
}

export interface App extends Express {
  /** Resolves once the data folder is locked, and rejects if another server has it. */
  ready: Promise<unknown>;
  /** Each guess that was made in reading the world, with its file and line. */
  warnings: readonly string[];
  /** Waits for the writes that are under way, and frees the folder and the threads. */
  close(): Promise<void>;
}

let document: object | undefined;

const ROUTES: Route[] = [
  ...GRAMMAR_ROUTES,
  ...CONVERSATION_ROUTES,
  ...STIMULI_ROUTES,
  {
    method: 'get',
    path: '/health',
    summary: 'Whether the server is up',
    response: z.object({ status: z.literal('ok'), version: z.string() }),
    handle: () => ({ status: 'ok', version: VERSION }),
  },
  {
    method: 'get',
    path: '/v1/openapi.json',
    summary: 'This document',
    response: z.looseObject({}),
    handle: () => (document ??= openApiDocument(ROUTES)),
  },
];

/** Any body is read as JSON, since curl -d does not say that it is. An upload in base64 is a third larger. */
function bodyParsers({ body, upload, limit = LIMITS.requestBytes }: Route): RequestHandler[] {
  if (!upload) return body ? [express.json({ type: () => true, limit })] : [];
  return [
    express.json({ limit: 1.4 * LIMITS.uploadBytes }),
    express.raw({ type: () => true, limit: LIMITS.uploadBytes }),
  ];
}

/** A conversation's id is its key, so the log has the route's pattern and never the path. */
const logRequests =
  (logger: Logger): RequestHandler =>
  (request, response, next) => {
    const started = Date.now();
    response.once('finish', () => {
      const route = (request.route as { path?: string } | undefined)?.path;
      logger.info({ method: request.method, route, status: response.statusCode, ms: Date.now() - started }, 'request');
    });
    next();
  };

export function createApp(options: AppOptions = {}): App {
  const { data, world, host = '127.0.0.1', rateLimit, log } = options;
  const lexicon = lexiconOf(options);
  const assume = options.assume && checkedChoice(options.assume, ASSUMPTIONS, 'assumption');
  const { save, notes } = world === undefined ? officeWorld(lexicon) : loadWorld(world, lexicon);
  const logger = pino(
    { enabled: log !== undefined, base: undefined, timestamp: pino.stdTimeFunctions.isoTime },
    log ?? { write: () => undefined },
  );
  const threads = startThreads({ ownWords: lexicon.own, world: save() });
  const services: Services = {
    lexicon,
    threads,
    store: new Store(data, logger),
    hasOwnWorld: world !== undefined,
    assume,
  };

  const app = express().set('etag', false);
  app.use(logRequests(logger), guards(host, rateLimit));
  for (const route of ROUTES)
    app[route.method](route.path, ...bodyParsers(route), async (request, response) => {
      const result: unknown = await route.handle(request, services, response);
      if (!response.headersSent)
        response
          .status(route.status ?? 200)
          .set('Cache-Control', 'no-store')
          .json(result);
    });
  app.use(express.static(PAGE_FOLDER));
  app.use((request) => {
    throw new DevrikError(
      'not-found',
      `there is no route ${request.method} ${request.path.slice(0, 100)}; /v1/openapi.json lists them`,
    );
  });
  app.use(errorHandler(logger));
  const close = async (): Promise<void> => {
    await services.store.close();
    await threads.close();
  };
  return Object.assign(app, { ready: services.store.ready, warnings: notes.warnings, close });
}
