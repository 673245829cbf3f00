// The shapes of the responses, for the OpenAPI document. The types keep them true to the library's.
import * as z from 'zod';
import { STATUSES } from '../../discourse/dialogue/outcome.js';
import type { DiscourseState } from '../../discourse/dialogue/views.js';
import type { Judgement } from '../../discourse/judge/judge.js';
import { STATES } from '../../discourse/model/machine.js';
import type { Narrative } from '../../discourse/narrate/narrate.js';
import { ASSUMPTIONS } from '../../discourse/world/world.js';
import { PARTS_OF_SPEECH } from '../../lexicon/data/root.js';
import { ERROR_CODES } from '../../lexicon/text/errors.js';
import type { WordAnalysis } from '../../lexicon/words/analyze.js';
import type { Inflection } from '../../lexicon/words/inflect.js';
import type { Derivation } from '../../src/ccg/derivation.js';
import type { Formatted } from '../../src/format/request.js';
import type { Sentence } from '../../src/generate/sentence.js';
import { meaningSchema } from '../../src/grammar/schema.js';
import { VERDICTS } from '../../src/order/rules.js';
import type { Parse } from '../../src/render/readings.js';
import type { Reordering } from '../../src/reorder/reorder.js';
import { SERVER_CODES } from '../errors.js';
import { glossSchema, phrasesSchema, storedTurnSchema } from '../storage/record.js';

const texts = z.array(z.string());
const optionalText = z.string().optional();
const verdict = z.enum(VERDICTS);

const errorBody = z.object({
  code: z.enum([...ERROR_CODES, ...Object.keys(SERVER_CODES)]),
  message: z.string(),
  rule: optionalText,
});

const derivation: z.ZodType<Derivation> = z
  .object({
    text: z.string(),
    category: z.string(),
    rule: optionalText,
    ordering: optionalText,
    orderingRule: optionalText,
    semantics: optionalText,
    children: z.lazy(() => z.array(derivation)),
  })
  .meta({ id: 'Derivation' });

const explained = {
  gloss: glossSchema.optional(),
  logicalForm: optionalText,
  derivation: derivation.optional(),
  warnings: texts.optional(),
};
const information = { topic: texts, focus: texts, background: texts };

export const sentence = z.object({
  text: z.string(),
  order: z.string(),
  phrases: phrasesSchema,
  ...explained,
}) satisfies z.ZodType<Sentence>;

export const narrative = z.object({
  text: z.string(),
  sentences: z.array(
    sentence.extend({
      from: z.array(z.int()),
      meaning: meaningSchema.optional(),
      reasons: texts.optional(),
      centers: z.object({ backward: z.string().nullable(), forward: texts }).optional(),
    }),
  ),
}) satisfies z.ZodType<Narrative>;

export const parse = z.object({
  readings: z.array(
    z.object({
      meaning: meaningSchema,
      probability: z.number(),
      order: z.string(),
      information: z.object(information),
      phrases: phrasesSchema,
      verdict,
      ...explained,
      derivations: z.array(derivation).optional(),
      conllu: optionalText,
    }),
  ),
  readAs: optionalText,
  warnings: texts.optional(),
}) satisfies z.ZodType<Parse>;

export const reordering = z.object({
  orders: z.array(
    z.object({
      order: z.string(),
      text: z.string(),
      question: z.string().nullable(),
      ...information,
      verdict,
      phrases: phrasesSchema,
    }),
  ),
  readAs: optionalText,
  warnings: texts.optional(),
}) satisfies z.ZodType<Reordering>;

export const inflection = z.object({ form: z.string(), warnings: texts.optional() }) satisfies z.ZodType<Inflection>;

export const analyses = z.object({
  analyses: z.array(
    z.object({
      lemma: z.string(),
      pos: z.enum(PARTS_OF_SPEECH),
      morphemes: glossSchema,
      guessed: z.literal(true).optional(),
    }) satisfies z.ZodType<WordAnalysis>,
  ),
});

export const judgement = z.object({
  verdict,
  violations: z.array(z.object({ rule: z.string(), message: z.string() })),
  suggestion: optionalText,
  phrases: z.array(phrasesSchema.element.extend({ new: z.boolean(), contrastive: z.literal(true).optional() })),
  meaning: meaningSchema.optional(),
  readAs: optionalText,
  ...explained,
}) satisfies z.ZodType<Judgement>;

export const suiteReport = z
  .object({
    theories: texts,
    phenomena: z.array(z.object({ name: z.string(), rows: z.int(), agreeing: z.array(z.int()) })),
    rows: z.array(
      z.object({
        line: z.int(),
        phenomenon: z.string(),
        context: texts,
        sentence: z.string(),
        expect: z.string(),
        rule: optionalText,
        outcomes: z.array(
          judgement
            .pick({ verdict: true, violations: true, suggestion: true, phrases: true, derivation: true })
            .partial()
            .extend({ agrees: z.boolean(), error: errorBody.optional() }),
        ),
      }),
    ),
  })
  .describe('Each list of outcomes or counts has one for each theory');

const discourse = z.object({
  state: z.enum(STATES),
  entities: z.array(z.object({ text: z.string(), status: z.enum(['new', 'in-focus', 'given']) })),
  centers: z.object({ backward: z.string().nullable(), forward: texts }),
  topic: z.string().nullable(),
  question: z.string().nullable(),
}) satisfies z.ZodType<DiscourseState>;

const worldChanged = z
  .literal(true)
  .optional()
  .describe("The server's world is no longer the one that the conversation began on");

export const turn = storedTurnSchema
  .omit({ text: true })
  .extend({ status: z.enum(STATUSES), ...explained, reasons: texts.optional(), discourse, worldChanged });

export const conversation = z.object({
  id: z.string(),
  style: z.string(),
  assume: z.enum(ASSUMPTIONS),
  turns: z.array(storedTurnSchema),
  facts: texts,
  moreFacts: z.boolean().describe('There are more than the 1,000 facts that are listed'),
  tables: texts.describe('The files of its tables'),
  warnings: texts.optional().describe('After its facts were replaced: each guess in reading them'),
  worldChanged,
  calendar: z.array(z.object({ day: z.string().nullable(), hour: z.int(), text: z.string() })),
  discourse,
});

export const study = z
  .object({
    manifest: z.looseObject({}),
    trials: z.array(z.looseObject({})),
    pairs: z.array(z.looseObject({})),
    confounds: z.looseObject({}),
    warnings: texts,
  })
  .describe('The study as JSON; any other format comes as a file');

export const outline = z.object({
  worksheets: texts,
  worksheet: optionalText,
  headers: texts,
  columns: z.record(z.string(), z.string()).describe('The header that seems to have each job'),
  named: z.record(z.string(), z.string()).describe('Those of them that have it by their names'),
});

export const error = z.object({ error: errorBody }).meta({ id: 'Error' });

export const formatted = z.object({
  text: z.string(),
  warnings: z.array(z.string()).optional(),
}) satisfies z.ZodType<Formatted>;
