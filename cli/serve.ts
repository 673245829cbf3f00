import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { InvalidArgumentError, type Command } from 'commander';
import type { App } from '../server/app.js';
import { collect, example, integer, lexiconFrom, withLexiconOption } from './lines.js';
import { UsageError } from './output.js';
import { withWorld, withWorldOptions, type WorldOptions } from './world.js';

interface Options extends WorldOptions {
  port: number;
  host: string;
  data: string;
  rateLimit?: number;
  allowHost?: string[];
  allowOrigin?: string[];
  trustProxy?: number;
  deadline?: number;
  maxAge?: number;
  maxConversations?: number;
  lexicon?: string;
}

/** Requests that are under way get this long to finish, in milliseconds. */
const GRACE = 10_000;

const amountOf =
  (unit: string) =>
  (text: string): number => {
    if (!(Number(text) > 0)) throw new InvalidArgumentError(`It must be a number of ${unit} above 0, with no unit.`);
    return Number(text);
  };

const countFrom =
  (least: number) =>
  (text: string): number => {
    if (integer(text) < least) throw new InvalidArgumentError(`It must be ${least} or more.`);
    return Number(text);
  };

async function listen(app: App, { port, host }: Options): Promise<Server> {
  await app.ready;
  const server = createServer(app).listen(port, host);
  await once(server, 'listening');
  return server;
}

async function run(options: Options): Promise<void> {
  const { port, host, data, assume, rateLimit, trustProxy, deadline, maxAge, maxConversations } = options;
  const limits = {
    rateLimit,
    trustProxy,
    deadline,
    maxAge,
    maxConversations,
    allowHosts: options.allowHost,
    allowOrigins: options.allowOrigin,
  };
  if (port < 0 || port > 65535) throw new UsageError('the port is a number from 0 to 65535');
  // Other commands end when their reader has gone. A server goes on without its log.
  for (const stream of [process.stdout, process.stderr])
    stream.removeAllListeners('error').on('error', () => undefined);
  const { createApp } = await import('../server/app.js');
  const settings = { host, data, assume, ...limits, log: process.stderr, lexicon: await lexiconFrom(options) };
  const app = await withWorld(options, (world) => createApp({ ...settings, world }));
  const server = await listen(app, options).catch(async ({ code, message, syscall }: NodeJS.ErrnoException) => {
    await app.close();
    if (code === 'EADDRINUSE') throw new UsageError(`port ${port} is taken; choose another with --port`);
    throw new UsageError(syscall ? `cannot listen on ${host}:${port} (${code})` : message);
  });
  const stopped = Promise.race([once(process, 'SIGTERM'), once(process, 'SIGINT')]);
  process.stdout.write(
    `Devrik is at http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}/\n`,
  );
  await stopped;
  // A kept-alive connection is closed as soon as its request has been answered.
  const sweep = setInterval(() => server.closeIdleConnections(), 50);
  setTimeout(() => server.closeAllConnections(), GRACE).unref();
  await once(server.close(), 'close');
  clearInterval(sweep);
  await app.close();
  // Lines that nobody reads would keep the process alive.
  setTimeout(() => process.exit(), 1000).unref();
}

export const addServe = (program: Command): Command =>
  withLexiconOption(withWorldOptions(program.command('serve')))
    .description('serve the dialogue, the grammar and a web page over HTTP')
    .option('--port <n>', '0 takes any free port', integer, 3000)
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .option('--data <folder>', 'where conversations are stored', 'devrik-data')
    .option(
      '--rate-limit <n>',
      'requests a minute from one address; 0 is none (default: 600, and none on loopback without a proxy)',
      integer,
    )
    .option('--allow-host <name>', 'a name under which a proxy serves it; repeat it for more', collect)
    .option('--allow-origin <origin>', 'another site whose pages may call it; repeat it for more', collect)
    .option(
      '--trust-proxy <hops>',
      "how many proxies stand before it, so that it knows each client's address",
      countFrom(0),
    )
    .option(
      '--deadline <seconds>',
      'when work is given up; sheets and large worlds have ten times as long (default: 30)',
      amountOf('seconds'),
    )
    .option(
      '--max-age <days>',
      'delete a conversation that has not changed for so long (default: never)',
      amountOf('days'),
    )
    .option('--max-conversations <n>', 'refuse a new conversation when so many are stored', countFrom(1))
    .addHelpText('after', example('devrik serve --port 8080 --world examples/world.txt'))
    .action(run);
