// What a request has to pass before it reaches a route.
import type { RequestHandler } from 'express';
import { rateLimit } from 'express-rate-limit';
import helmet from 'helmet';
import { ServerError } from './errors.js';

const isLoopback = (host: string): boolean => /^(localhost|127(\.\d{1,3}){3}|\[?::1\]?)$/i.test(host);

const namesLoopback = (authority: string): boolean => isLoopback(authority.replace(/:\d+$/, ''));

/** A foreign Host is DNS rebinding, and a foreign Origin is another site that posts from the user's browser. */
const onlyFromLoopback: RequestHandler = ({ headers: { host = '', origin } }, _response, next) => {
  if (namesLoopback(host) && (origin === undefined || namesLoopback(origin.replace(/^https?:\/\//, '')))) return next();
  next(new ServerError('forbidden', 'this server answers only to localhost; start it with --host to serve others'));
};

const DEFAULT_RATE = 600;

/** `perMinute` counts the requests of one address; 0 turns the limit off, as it is on loopback unless it is set. */
export function guards(host: string, perMinute = isLoopback(host) ? 0 : DEFAULT_RATE): RequestHandler[] {
  const limiter = (): RequestHandler =>
    rateLimit({
      limit: perMinute,
      standardHeaders: true,
      legacyHeaders: false,
      validate: false,
      handler: (_request, _response, next) =>
        next(new ServerError('rate-limited', `more than ${perMinute} requests a minute; wait a little`)),
    });
  // The server speaks plain HTTP, so it is for a proxy in front of it to insist on HTTPS.
  const directives = { upgradeInsecureRequests: null, styleSrc: ["'self'"], fontSrc: ["'self'"] };
  return [
    helmet({ contentSecurityPolicy: { directives }, strictTransportSecurity: false }),
    ...(isLoopback(host) ? [onlyFromLoopback] : []),
    ...(perMinute > 0 ? [limiter()] : []),
  ];
}
