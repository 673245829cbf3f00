// The routes that mirror the line commands.
import * as z from 'zod';
import * as responses from './responses.js';
import type { SuiteSource } from '../../discourse/judge/suite-rows.js';
import { NARRATION_STYLES } from '../../discourse/narrate/narrate.js';
import { invalid } from '../../lexicon/text/errors.js';
import { analyze } from '../../lexicon/words/analyze.js';
import { inflect } from '../../lexicon/words/inflect.js';
import { answerFormat, formatRequest } from '../../src/format/request.js';
import { generate } from '../../src/generate/generate.js';
import type { Meaning } from '../../src/grammar/meaning.js';
import { meaningSchema } from '../../src/grammar/schema.js';
import { tooLarge } from '../../src/input/limits.js';
import { checked, queryFlag, withBody, type Route } from './route.js';
import { theorySchema, underTheory } from '../work/theory.js';

const text = z.string();
const flag = z.boolean().optional();
const reading = z.int().min(1).optional().describe('Which of the readings that /v1/parse lists to use, from 1');

const theory = theorySchema.optional();
const explained = { gloss: flag, english: flag, explain: flag, semantics: flag };

const MOST_NARRATED = 200;
const MOST_THEORIES = 4;

const generateQuery = z.strictObject({
  all: queryFlag,
  gloss: queryFlag,
  english: queryFlag,
  explain: queryFlag,
  semantics: queryFlag,
  theory,
});

/** Any single word or sentence can be sent as `text`. */
function either(name: string, own: string | undefined, asText: string | undefined): string {
  if ((own === undefined) === (asText === undefined)) throw invalid(`the request needs one of "${name}" and "text"`);
  return own ?? asText ?? '';
}

export const GRAMMAR_ROUTES: Route[] = [
  {
    method: 'post',
    path: '/v1/generate',
    summary: 'The sentence for a meaning; with ?all, every order that it allows',
    body: meaningSchema,
    query: generateQuery,
    response: z.union([responses.sentence, z.object({ sentences: z.array(responses.sentence) })]),
    // generate validates the meaning itself, with better messages.
    handle({ body, query }, { lexicon, lanes, caller }) {
      const { all, theory: named, ...options } = checked(generateQuery, query);
      return all
        ? lanes.run(caller(), 'generateAll', body as Meaning, { ...options, theory: named })
        : generate(body as Meaning, { ...options, lexicon: underTheory(lexicon, named) });
    },
  },
  {
    method: 'post',
    path: '/v1/format',
    summary: 'A template filled with values, each with its suffixes',
    response: responses.formatted,
    failures: [],
    ...withBody(formatRequest, (body, { lexicon }) => answerFormat(body, lexicon)),
  },
  {
    method: 'post',
    path: '/v1/parse',
    summary: 'The readings of a sentence, the likeliest first',
    response: responses.parse,
    ...withBody(
      z.strictObject({ text, ...explained, derivations: flag, conllu: flag, theory }),
      ({ text: sentence, ...options }, { lanes, caller }) => lanes.run(caller(), 'parse', sentence, options),
    ),
  },
  {
    method: 'post',
    path: '/v1/reorder',
    summary: 'The other orders of a sentence, each with the question that it answers',
    response: responses.reordering,
    ...withBody(
      z.strictObject({ text, all: flag, reading, theory }),
      ({ text: sentence, ...options }, { lanes, caller }) => lanes.run(caller(), 'reorder', sentence, options),
    ),
  },
  {
    method: 'post',
    path: '/v1/inflect',
    summary: 'The form of a lemma with UniMorph features',
    response: responses.inflection,
    failures: [],
    ...withBody(z.strictObject({ lemma: text, features: text }), ({ lemma, features }, { lexicon }) =>
      inflect(lemma, features, { lexicon }),
    ),
  },
  {
    method: 'post',
    path: '/v1/analyze',
    summary: 'The analyses of a word',
    response: responses.analyses,
    failures: [],
    ...withBody(z.strictObject({ word: text.optional(), text: text.optional() }), (body, { lexicon }) =>
      analyze(either('word', body.word, body.text), { lexicon }),
    ),
  },
  {
    method: 'post',
    path: '/v1/narrate',
    summary: 'Sentences or meanings, told as a paragraph',
    response: responses.narrative,
    ...withBody(
      z.strictObject({
        // narrate validates a meaning itself, with better messages.
        meanings: z
          .array(z.union([text, z.looseObject({})]))
          .optional()
          .describe('Meanings, as /v1/generate takes them'),
        text: text.optional().describe('Turkish sentences, one a line'),
        style: z.enum(NARRATION_STYLES).optional(),
        ...explained,
        theory,
      }),
      ({ meanings, text: lines, ...options }, { lanes, caller }) => {
        if ((meanings === undefined) === (lines === undefined))
          throw invalid('the request needs one of "meanings" and "text"');
        const inputs = (meanings as (Meaning | string)[] | undefined) ?? lines?.split(/\r\n?|\n/) ?? [];
        if (inputs.length > MOST_NARRATED) throw tooLarge(`a request tells at most ${MOST_NARRATED} meanings or lines`);
        return lanes.run(caller(), 'narrate', inputs, options);
      },
    ),
  },
  {
    method: 'post',
    path: '/v1/judge',
    summary: 'The verdict on a sentence in a context',
    response: responses.judgement,
    ...withBody(
      z.strictObject({
        context: z.array(text).optional(),
        sentence: text.optional(),
        text: text.optional(),
        reading,
        ...explained,
        theory,
      }),
      ({ context, sentence, text: asText, ...options }, { lanes, caller }) =>
        lanes.run(caller(), 'judge', { context, sentence: either('sentence', sentence, asText) }, options),
    ),
  },
  {
    method: 'post',
    path: '/v1/test',
    summary: 'A suite of judgements, run under one theory or several',
    response: responses.suiteReport,
    ...withBody(
      z.strictObject({
        suite: z.union([text, z.array(z.looseObject({}))]).describe('CSV, TSV or JSON lines, or a list of rows'),
        theories: z.array(theorySchema).min(1).max(MOST_THEORIES).optional(),
      }),
      ({ suite, theories }, { lanes, caller }) => lanes.run(caller(), 'test', suite as SuiteSource, theories),
    ),
  },
];
