// The OpenAPI document, from the schemas that validate the requests.
import * as z from 'zod';
import * as responses from './responses.js';
import VERSION from '#built/version';
import { HEALTH } from '../guards.js';
import type { Route } from './route.js';

const ERRORS: Record<number, string> = {
  400: 'The request is malformed',
  403: 'Its Host or Origin is not allowed',
  404: 'There is no such conversation',
  413: 'A limit is exceeded',
  422: 'The grammar refuses the input',
  429: 'Too many requests',
  500: 'The server has failed',
  503: 'The queue is full, the deadline has passed, or storage is failing',
  507: 'The server has as many conversations as it may keep',
};

const RETRY_AFTER = { 'Retry-After': { description: 'In seconds', schema: { type: 'integer' } } };

function failuresOf({ path, body, failures = [503] }: Route): number[] {
  const ofInput = [...(body ? [400, 413, 422] : []), ...(path.includes(':id') ? [400, 404] : [])];
  return [403, 500, ...(path === HEALTH ? [] : [429]), ...ofInput, ...failures];
}

const asBytes = (types: readonly string[]): object => Object.fromEntries(types.map((it) => [it, {}]));

export function openApiDocument(routes: Route[]): object {
  const schemas: Record<string, unknown> = {};
  const convert = (schema: z.ZodType): z.core.JSONSchema.BaseSchema => {
    // Inside a wrapper, a schema that contains itself is referred to by its name.
    const { $defs, properties } = z.toJSONSchema(z.object({ value: schema }), { io: 'input' });
    Object.assign(schemas, $defs);
    return properties?.value as z.core.JSONSchema.BaseSchema;
  };
  const json = (schema: z.ZodType): object => ({ 'application/json': { schema: convert(schema) } });
  const paths: Record<string, Record<string, object>> = {};
  for (const route of routes) {
    const { method, path, summary, body, query, upload, status = 200, response, files = [] } = route;
    const inQuery = Object.entries(query ? (convert(query).properties ?? {}) : {}).map(([name, schema]) => ({
      name,
      in: 'query',
      schema,
    }));
    const inPath = path.includes(':id') ? [{ name: 'id', in: 'path', required: true, schema: { type: 'string' } }] : [];
    (paths[path.replace(':id', '{id}')] ??= {})[method] = {
      summary,
      parameters: [...inPath, ...inQuery],
      ...(body && {
        requestBody: {
          content: {
            ...json(body),
            ...(upload && asBytes(['application/octet-stream', 'text/csv', 'text/tab-separated-values'])),
          },
        },
      }),
      responses: {
        [status]: { description: 'Done', ...(response && { content: { ...json(response), ...asBytes(files) } }) },
        ...Object.fromEntries(
          failuresOf(route).map((code) => [
            code,
            {
              description: ERRORS[code],
              ...([429, 503].includes(code) && { headers: RETRY_AFTER }),
              content: json(responses.error),
            },
          ]),
        ),
      },
    };
  }
  const document = {
    openapi: '3.1.0',
    info: { title: 'Devrik', version: VERSION, license: { name: 'MIT' } },
    paths,
    components: { schemas },
  };
  return JSON.parse(JSON.stringify(document).replaceAll('#/$defs/', '#/components/schemas/')) as object;
}
