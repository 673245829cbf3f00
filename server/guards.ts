// What a request has to pass before it reaches a route.
import cors from 'cors';
import type { RequestHandler } from 'express';
import { rateLimit } from 'express-rate-limit';
import helmet from 'helmet';
import { invalid, quoted } from '../lexicon/text/errors.js';
import { ServerError } from './errors.js';

export interface GuardOptions {
  /** The address that it will listen on. On loopback, the default, a foreign Host or Origin is refused. */
  host?: string | undefined;
  /** The names under which a proxy serves it. With any, no other Host is answered, on whatever address. */
  allowHosts?: readonly string[] | undefined;
  /** The origins of other pages that may call it, or `*`. */
  allowOrigins?: readonly string[] | undefined;
  /** How many proxies stand before it, so that a client's address is read from X-Forwarded-For. */
  trustProxy?: number | undefined;
  /** Requests a minute from one address; 0 is no limit. 600 by default, and none on loopback without a proxy. */
  rateLimit?: number | undefined;
}

export const HEALTH = '/health';
const DEFAULT_RATE = 600;

const isLoopback = (host: string): boolean => /^(localhost|127(\.\d{1,3}){3}|\[?::1\]?)$/i.test(host);

const nameIn = (authority: string): string => authority.replace(/:\d+$/, '').toLowerCase();

function checkedHost(given: string): string {
  if (/[/*\s@,;]/.test(given) || !URL.canParse(`http://${given}`))
    throw invalid(`${quoted(given)} cannot be an allowed host; give one name alone, such as devrik.example.org`);
  return new URL(`http://${given}`).hostname;
}

function checkedOrigin(given: string): string {
  if (given === '*') return given;
  const url = /^https?:\/\/[^*,;]+$/i.test(given) && URL.canParse(given) ? new URL(given) : undefined;
  if (url?.pathname !== '/')
    throw invalid(
      `${quoted(given)} cannot be an allowed origin; give one scheme and name, such as https://app.example.org`,
    );
  return url.origin;
}

/** A foreign Host is DNS rebinding, and a foreign Origin is another site that posts from the user's browser. */
function onlyFrom(hosts: readonly string[], origins: readonly string[]): RequestHandler {
  const isOurs = (authority: string): boolean => isLoopback(nameIn(authority)) || hosts.includes(nameIn(authority));
  return ({ headers: { host = '', origin } }, _response, next) => {
    if (!isOurs(host))
      throw new ServerError(
        'forbidden',
        `this server does not answer to ${quoted(nameIn(host))}; start it with --allow-host`,
      );
    if (
      origin !== undefined &&
      !isOurs(origin.replace(/^https?:\/\//, '')) &&
      !origins.includes(origin) &&
      !origins.includes('*')
    )
      throw new ServerError(
        'forbidden',
        `pages of ${quoted(origin)} may not call this server; start it with --allow-origin`,
      );
    next();
  };
}

const limiter = (perMinute: number): RequestHandler =>
  rateLimit({
    limit: perMinute,
    standardHeaders: true,
    legacyHeaders: false,
    validate: false,
    handler: (_request, _response, next) =>
      next(new ServerError('rate-limited', `more than ${perMinute} requests a minute; wait a little`)),
  });

const exceptHealth =
  (handler: RequestHandler): RequestHandler =>
  (request, response, next) =>
    request.path === HEALTH ? next() : handler(request, response, next);

export function guards(options: GuardOptions): RequestHandler[] {
  const { host = '127.0.0.1', allowHosts = [], allowOrigins = [], trustProxy } = options;
  const { rateLimit: perMinute = isLoopback(host) && !trustProxy ? 0 : DEFAULT_RATE } = options;
  const [hosts, origins] = [allowHosts.map(checkedHost), allowOrigins.map(checkedOrigin)];
  const sharing = {
    origin: origins.includes('*') ? '*' : origins,
    exposedHeaders: ['Retry-After', 'Content-Disposition'],
    maxAge: 600,
  };
  // The server speaks plain HTTP, so it is for a proxy in front of it to insist on HTTPS.
  const directives = { upgradeInsecureRequests: null, styleSrc: ["'self'"], fontSrc: ["'self'"] };
  return [
    helmet({ contentSecurityPolicy: { directives }, strictTransportSecurity: false }),
    // A load balancer asks for /health by the machine's address.
    ...(isLoopback(host)
      ? [onlyFrom(hosts, origins)]
      : hosts.length > 0
        ? [exceptHealth(onlyFrom(hosts, origins))]
        : []),
    ...(origins.length > 0 ? [cors(sharing)] : []),
    ...(perMinute > 0 ? [exceptHealth(limiter(perMinute))] : []),
  ];
}
