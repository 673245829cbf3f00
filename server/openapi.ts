// The OpenAPI document, from the schemas that validate the requests.
import * as z from 'zod';
import * as responses from './responses.js';
import VERSION from '#built/version';
import type { Route } from './route.js';

const ERRORS = {
  400: 'The request is malformed',
  404: 'There is no such conversation',
  413: 'A limit is exceeded',
  422: 'The grammar refuses the input',
  429: 'Too many requests',
};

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
  for (const { method, path, summary, body, query, upload, status = 200, response } of routes) {
    const inQuery = Object.entries(query ? (convert(query).properties ?? {}) : {}).map(([name, schema]) => ({
      name,
      in: 'query',
      schema,
    }));
    const inPath = path.includes(':id') ? [{ name: 'id', in: 'path', required: true, schema: { type: 'string' } }] : [];
    const errors = Object.entries(ERRORS).filter(([code]) =>
      code === '404' ? inPath.length > 0 : code === '429' || body,
    );
    (paths[path.replace(':id', '{id}')] ??= {})[method] = {
      summary,
      parameters: [...inPath, ...inQuery],
      ...(body && { requestBody: { content: { ...json(body), ...(upload && { 'application/octet-stream': {} }) } } }),
      responses: {
        [status]: { description: 'Done', ...(response && { content: json(response) }) },
        ...Object.fromEntries(
          errors.map(([code, description]) => [code, { description, content: json(responses.error) }]),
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
