// A route, stated once for both Express and the OpenAPI document.
import type { Request, Response } from 'express';
import * as z from 'zod';
import type { Assumption } from '../../discourse/world/world.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { invalid } from '../../lexicon/text/errors.js';
import type { Conversations } from '../conversations.js';
import type { Caller } from '../work/caller.js';
import type { Lanes } from '../work/lanes.js';

export interface Services {
  lexicon: Lexicon;
  lanes: Lanes;
  conversations: Conversations;
  /** The client of this request. */
  caller(): Caller;
  /** What the server was told that the absence of a fact means. */
  assume: Assumption | undefined;
}

export interface Route {
  method: 'get' | 'post' | 'put' | 'delete';
  path: string;
  summary: string;
  body?: z.ZodType;
  query?: z.ZodObject;
  /** Its body can be a file of up to 10 MB. */
  upload?: boolean;
  /** The most bytes of its body, if not the usual limit. */
  limit?: number;
  status?: number;
  response?: z.ZodType;
  /** The content types of its response, besides JSON. */
  files?: readonly string[];
  /** The statuses of its errors, besides those that its body and its path can cause. 503 by default. */
  failures?: readonly number[];
  /** Gives the JSON to send, or nothing if there is none or it has sent something else. */
  handle(request: Request, services: Services, response: Response): unknown;
}

export function checked<T>(schema: z.ZodType<T>, value: unknown): T {
  const result = schema.safeParse(value ?? {});
  if (result.success) return result.data;
  const [{ path, message, code }] = result.error.issues as [z.core.$ZodIssue];
  const choices =
    code === 'unrecognized_keys' && path.length === 0 && schema instanceof z.ZodObject
      ? `; choose from ${Object.keys(schema.shape).join(', ')}`
      : '';
  throw invalid(`${path.join('.') || 'the request'}: ${message}${choices}`);
}

/** A route whose handler gets the body once it has been validated. */
export const withBody = <T>(
  body: z.ZodType<T>,
  handle: (body: T, services: Services, request: Request) => unknown,
): Pick<Route, 'body' | 'handle'> => ({
  body,
  handle: (request, services) => handle(checked(body, request.body), services, request),
});

/** In a query, ?all and ?all=true are the same. */
export const queryFlag = z
  .enum(['', 'true', '1', 'false', '0'])
  .transform((it) => it !== 'false' && it !== '0')
  .optional();
