// POST /v1/stimuli takes JSON with the sheet in it, or the sheet itself with the design in the query.
import * as z from 'zod';
import * as responses from './responses.js';
import { invalid } from '../../lexicon/text/errors.js';
import { LIMITS, tooLarge } from '../../src/input/limits.js';
import { designSchema } from '../../src/stimuli/design.js';
import { FORMATS, TASKS } from '../../src/stimuli/formats/names.js';
import { sessionSchema } from '../../src/stimuli/formats/session.js';
import { checked, queryFlag, withBody, type Route } from './route.js';
import type { Upload } from '../work/stimuli-job.js';
import { theorySchema } from '../work/theory.js';

const sheet = {
  text: z.string().optional().describe('CSV or TSV'),
  file: z.string().optional().describe('Any file, in base64'),
  sheet: z.string().optional().describe('The worksheet of an xlsx file'),
};
const sheetSchema = z.strictObject(sheet);
const output = {
  format: z.enum(FORMATS).optional().describe('json by default'),
  task: z.enum(TASKS).optional(),
  theory: theorySchema.optional(),
};

const bodySchema = designSchema.extend({
  ...sheet,
  fillers: sheetSchema.optional(),
  practice: sheetSchema.optional(),
  ...sessionSchema.shape,
  check: z.boolean().optional().describe('Only the check of the materials, as JSON without trials'),
  ...output,
  zip: z.boolean().optional().describe('The whole folder, with its manifest; the default for pcibex and psychopy'),
  preview: z.int().min(1).max(1000).optional().describe('Only the first so many trials, as JSON'),
});

const list = z
  .string()
  .transform((it) => it.split(','))
  .optional();
const querySchema = z.strictObject({
  orders: list,
  focus: list,
  violations: list,
  seed: z.coerce.number().int().optional(),
  costs: queryFlag,
  check: queryFlag,
  sheet: sheet.sheet,
  regions: designSchema.shape.regions,
  zip: queryFlag,
  ...output,
});

function uploadOf({ text, file, sheet: worksheet }: z.infer<typeof sheetSchema>): Upload {
  if ((text === undefined) === (file === undefined)) throw invalid('a sheet is given as one of "text" and "file"');
  const bytes = text === undefined ? Buffer.from(file ?? '', 'base64') : Buffer.from(text);
  if (bytes.length > LIMITS.uploadBytes) throw tooLarge('the sheet is larger than 10 MB');
  return { bytes, sheet: worksheet };
}

const STUDY_ROUTE: Route = {
  method: 'post',
  path: '/v1/stimuli',
  summary:
    'A word-order experiment from a sheet. With another content type than JSON, the body is the sheet and the query is the design',
  body: bodySchema,
  query: querySchema,
  upload: true,
  response: responses.study,
  files: [
    'text/csv',
    'text/html',
    'application/zip',
    'application/x-tex',
    'application/ssml+xml',
    'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  ],
  async handle({ body, query }, { lanes, caller }, response) {
    const isFile = body instanceof Uint8Array;
    const given: z.infer<typeof bodySchema> = {
      ...checked(querySchema, query),
      ...(!isFile && checked(bodySchema, body)),
    };
    const {
      text,
      file,
      sheet: worksheet,
      fillers,
      practice,
      consent,
      instructions,
      thanks,
      scale,
      resultsUrl,
      check,
      format = 'json',
      task = 'rating',
      zip = format === 'pcibex' || format === 'psychopy',
      preview,
      theory,
      ...design
    } = given;
    const items = isFile ? { bytes: body, sheet: worksheet } : uploadOf({ text, file, sheet: worksheet });
    const { name, bytes } = await lanes.run(caller(), 'stimuli', {
      items,
      fillers: fillers && uploadOf(fillers),
      practice: practice && uploadOf(practice),
      session: { consent, instructions, thanks, scale, resultsUrl },
      design,
      theory,
      format,
      task,
      zip,
      preview: check ? 0 : preview,
    });
    (name.endsWith('.json') ? response.type('json') : response.attachment(name)).send(Buffer.from(bytes));
  },
};

const COLUMNS_ROUTE: Route = {
  method: 'post',
  path: '/v1/stimuli/columns',
  summary: "A sheet's worksheets and headers, and a guess at which column has which job",
  limit: 1.4 * LIMITS.uploadBytes,
  response: responses.outline,
  ...withBody(sheetSchema, (body, { lanes, caller }) => lanes.run(caller(), 'outline', uploadOf(body))),
};

export const STIMULI_ROUTES = [STUDY_ROUTE, COLUMNS_ROUTE];
