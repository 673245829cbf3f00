// The schema of a meaning, from the fields of the constructions. The JSON Schema and the OpenAPI document follow from it.
import * as z from 'zod';
import { GAPPING_FIELDS } from './clause/gapping.js';
import { POLARITY_FIELDS } from './clause/stem.js';
import { fieldSchemas, lemmaSchema, objectSchema, type Nested } from './fields.js';
import type { Clause, Meaning, Modifier, NounPhrase, Phrase } from './meaning.js';
import { HOSTS } from './registry.js';
import { VALUES } from './value/values.js';

export const phraseSchema: z.ZodType<Phrase> = z
  .lazy(() => z.union([lemmaSchema, nounPhraseSchema, meaningSchema, modifierSchema, ...VALUES.map((it) => it.schema)]))
  .meta({ id: 'Phrase' });

const NESTED: Nested = { phrase: phraseSchema, clause: z.lazy(() => meaningSchema) };

export const nounPhraseSchema: z.ZodType<NounPhrase> = objectSchema<NounPhrase>(HOSTS.noun, NESTED).meta({
  id: 'NounPhrase',
});
const modifierSchema = objectSchema<Modifier>(HOSTS.modifier, NESTED).meta({ id: 'Modifier' });
export const meaningSchema: z.ZodType<Meaning> = objectSchema<Clause>(HOSTS.clause, NESTED).meta({ id: 'Meaning' });

/** The schema of each field of a clause. */
export const CLAUSE_FIELDS = fieldSchemas(HOSTS.clause, NESTED);

/** The field names of each kind of phrase, for messages and for the headers of a sheet. */
export const FIELDS = {
  clause: Object.keys(HOSTS.clause),
  noun: Object.keys(HOSTS.noun),
  modifier: Object.keys(HOSTS.modifier),
  gapping: Object.keys(GAPPING_FIELDS),
  participle: Object.keys(POLARITY_FIELDS),
};

export const VALUE_FIELDS: readonly string[][] = VALUES.map(({ schema }) => Object.keys(schema.shape));

export const meaningJsonSchema = (): object => z.toJSONSchema(meaningSchema);
