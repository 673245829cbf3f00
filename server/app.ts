import express, { type Express, type RequestHandler, type Response } from 'express';
import * as z from 'zod';
import VERSION from '#built/version';
import { checkedChoice } from '../discourse/dialogue/dialogue.js';
import type { WorldSource } from '../discourse/load/sources.js';
import { ASSUMPTIONS, type Assumption } from '../discourse/world/world.js';
import { lexiconOf, type LexiconOptions } from '../lexicon/roots/built-in.js';
import { DevrikError } from '../lexicon/text/errors.js';
import { checkDepth } from '../src/input/json.js';
import { LIMITS } from '../src/input/limits.js';
import { PAGE_FOLDER } from './assets.js';
import { Conversations } from './conversations.js';
import { errorHandler, ServerError } from './errors.js';
import { guards, HEALTH, type GuardOptions } from './guards.js';
import { loggerTo, logRequests } from './log.js';
import { CONVERSATION_ROUTES } from './routes/conversations.js';
import { GRAMMAR_ROUTES } from './routes/grammar.js';
import { openApiDocument } from './routes/openapi.js';
import { checked, type Route, type Services } from './routes/route.js';
import { STIMULI_ROUTES } from './routes/stimuli.js';
import { Store, type Retention } from './storage/store.js';
import type { Caller } from './work/caller.js';
import { DialogueThread } from './work/dialogue-thread.js';
import { Lanes } from './work/lanes.js';

export interface AppOptions extends LexiconOptions, GuardOptions, Retention {
  /** The folder for conversations. Without one they are kept in memory, and end with the process. */
  data?: string | undefined;
  /** The facts that every conversation starts from; the built-in office by default. */
  world?: WorldSource | undefined;
  /** What the absence of a fact means, unless a conversation says. */
  assume?: Assumption | undefined;
  /** The seconds after which work is given up; 30 by default. A sheet or a large world has ten times as long. */
  deadline?: number | undefined;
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

const numbersSchema = z.object({
  trustProxy: z.int().min(0).default(0),
  deadline: z.number().positive().max(86_400).default(30),
  maxAge: z.number().positive().optional(),
  maxConversations: z.int().positive().optional(),
});

let document: object | undefined;

const ROUTES: Route[] = [
  ...GRAMMAR_ROUTES,
  ...CONVERSATION_ROUTES,
  ...STIMULI_ROUTES,
  {
    method: 'get',
    path: HEALTH,
    summary: 'Whether the server is up, and can store conversations',
    response: z.object({ status: z.literal('ok'), version: z.string() }),
    failures: [503],
    async handle(_, { conversations }) {
      if (await conversations.store.isHealthy()) return { status: 'ok', version: VERSION };
      throw new ServerError('storage-failing', 'conversations cannot be stored; the log has the cause');
    },
  },
  {
    method: 'get',
    path: '/v1/openapi.json',
    summary: 'This document',
    response: z.looseObject({}),
    failures: [],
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

function callerOf(response: Response, deadline: number): Caller {
  const left = new AbortController();
  if (response.closed) left.abort();
  response.once('close', () => response.writableFinished || left.abort());
  return { left: left.signal, deadline };
}

export function createApp(options: AppOptions = {}): App {
  const { trustProxy, deadline, ...retention } = checked(numbersSchema, options);
  const [lexicon, logger, guarding] = [lexiconOf(options), loggerTo(options.log), guards(options)];
  const assume = options.assume && checkedChoice(options.assume, ASSUMPTIONS, 'assumption');
  const lanes = new Lanes(lexicon.own);
  let thread: DialogueThread;
  try {
    thread = new DialogueThread(lexicon.own, options.world);
  } catch (error) {
    void lanes.close();
    throw error;
  }
  const store = new Store(options.data, logger, retention);
  const conversations = new Conversations(store, thread);

  const app = express().set('etag', false).set('trust proxy', trustProxy);
  app.use(logRequests(logger), guarding);
  for (const route of ROUTES)
    app[route.method](route.path, ...bodyParsers(route), async (request, response) => {
      checkDepth(request.body);
      const services: Services = { lexicon, lanes, conversations, assume, caller: () => callerOf(response, deadline) };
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
    await store.close();
    await Promise.all([thread.close(), lanes.close()]);
  };
  return Object.assign(app, { ready: store.ready, warnings: thread.world.warnings, close });
}
