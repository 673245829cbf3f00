// What a meaning is. The types, the JSON Schema and the OpenAPI document all come from here.
import * as z from 'zod';
import { CASE_NAMES, COPULAS, TENSES } from '../../lexicon/data/semantics.js';
import { CONVERBS } from './clause/converbs.js';
import type { Gapping } from './clause/gapping.js';
import { ROLES, type Role } from './clause/roles/roles.js';
import { hourValue, type Hour } from './value/hour.js';

export const ORDER_LABELS = ['SOV', 'OSV', 'SVO', 'OVS', 'VSO', 'VOS'] as const;

const lemma = z.string().min(1).max(200);
const flag = z.boolean().optional();
const paths = z.union([z.string(), z.array(z.string())]).optional();
const caseName = z.enum(Object.values(CASE_NAMES)).optional();
const copula = z.enum(COPULAS);

const phraseFields = {
  particle: lemma.optional().describe('After the phrase: de, bile, dahi, ise or -sA'),
};

const coordinationFields = {
  conjunction: lemma.optional().describe('ve (the default), veya, ama, ile, hem…, or a comma'),
  opener: lemma.optional().describe('The word before the first conjunct, as in ya … ya da'),
  suspended: flag.describe('Only the last conjunct bears the suffixes that all share'),
};

const nounFields = z.object({
  noun: lemma.optional(),
  reference: z.enum(['definite', 'specific', 'indefinite', 'bare']).optional(),
  plural: flag,
  dropped: flag.describe('The pronoun shows only in agreement'),
  determiner: lemma.optional(),
  count: z.union([z.int().min(0).max(999_999_999_999), lemma]).optional(),
  attribute: lemma.optional().describe('An unmarked noun before the head: oyuncak araba'),
  limiter: lemma.optional().describe('sadece, yalnız, özellikle…'),
  case: caseName,
  separate: flag.describe('ile is written as a word'),
  agreement: z.enum(['singular', 'plural', 'none']).optional().describe('The number of its possessive suffix'),
  order: z
    .array(
      z.enum([
        'setting',
        'relative',
        'determiner',
        'count',
        'measure',
        'adjectives',
        'article',
        'compound',
        'attribute',
        'limiter',
      ]),
    )
    .optional()
    .describe('Its modifiers, where their order is not neutral'),
  ...coordinationFields,
  ...phraseFields,
});

const modifierFields = z.object({
  adjective: lemma.optional(),
  adverb: lemma.optional(),
  postposition: lemma.optional(),
  degree: z.array(lemma).optional().describe('çok, daha, en…'),
  ...phraseFields,
});

const polarityFields = { negated: flag, ability: flag };

const clauseFields = z.object({
  verb: lemma.optional(),
  tense: z.enum(TENSES).optional(),
  copula: z.union([copula, z.array(copula).max(2)]).optional(),
  aspect: z.enum(['perfect', 'progressive', 'prospective', 'habitual', 'continuous']).optional(),
  participle: z
    .strictObject(polarityFields)
    .optional()
    .describe('With an aspect: what goes on the main verb, not on ol-'),
  ...polarityFields,
  possibility: flag.describe('With negated: gelmeyebilir'),
  voice: z
    .array(z.enum(['causative', 'passive']))
    .max(4)
    .optional(),
  assertive: flag.describe('-DIr'),
  polite: flag.describe('The imperative in -(y)InIz'),
  separate: flag.describe('The copula is written as a word: idi, imiş, ise, iken'),
  agreement: z.enum(['singular', 'plural', 'plural-last']).optional().describe('-lAr for a plural subject'),
  question: z.union([z.boolean(), z.string()]).optional(),
  indirect: flag.describe('Its question word does not make the main clause a question'),
  exclamation: flag,
  connective: lemma.optional(),
  interjection: lemma.optional(),
  tag: lemma.optional().describe('A closing particle: ki, ya, değil mi'),
  topic: paths,
  focus: paths,
  background: paths,
  new: paths,
  order: z.union([z.enum(ORDER_LABELS), z.array(z.string())]).optional(),
  form: z.enum(['fact', 'action', 'infinitive', 'finite', 'manner']).optional(),
  converb: z.enum(CONVERBS.map((it) => it.converb)).optional(),
  gap: z.string().optional(),
  case: caseName,
  ...coordinationFields,
  ...phraseFields,
});

const gappingFields = z.object({
  side: z.enum(['before', 'after']).optional().describe('Where the verbless conjunct stands; before by default'),
  conjunction: coordinationFields.conjunction,
});

export type Value = Hour;
export type Phrase = string | NounPhrase | Clause | Modifier | Hour;
type Roles = { [role in Role]?: Phrase | undefined };

// TypeScript cannot infer a type that contains itself, so the fields that hold phrases are named twice.

export interface NounPhrase extends z.infer<typeof nounFields> {
  adjectives?: Phrase[] | undefined;
  possessor?: Phrase | undefined;
  compound?: Phrase | Phrase[] | undefined;
  relative?: Clause | Clause[] | undefined;
  setting?: Phrase | Phrase[] | undefined;
  measure?: Phrase | undefined;
  and?: Phrase[] | undefined;
}

/** An adjective, adverb or postposition with what depends on it. */
export interface Modifier extends z.infer<typeof modifierFields> {
  object?: Phrase | undefined;
  having?: Phrase | undefined;
  lacking?: Phrase | undefined;
}

export interface Clause extends z.infer<typeof clauseFields>, Roles {
  predicate?: Phrase | undefined;
  adjuncts?: Phrase[] | undefined;
  vocative?: Phrase | undefined;
  gapping?: Gapping | undefined;
  and?: Clause[] | undefined;
}

export type Meaning = Clause;

const phrase: z.ZodType<Phrase> = z
  .lazy(() => z.union([lemma, nounPhraseSchema, meaningSchema, modifierSchema, hourValue.schema]))
  .meta({ id: 'Phrase' });
const clause: z.ZodType<Clause> = z.lazy(() => meaningSchema);
const oneOrMore = <T>(schema: z.ZodType<T>): z.ZodType<T | T[]> => z.union([z.array(schema).min(1), schema]);
const roleFields = Object.fromEntries(ROLES.map((role) => [role, phrase.optional()]));

const nounPhraseObject = z.strictObject({
  ...nounFields.shape,
  adjectives: z.array(phrase).optional(),
  possessor: phrase.optional(),
  compound: oneOrMore(phrase).optional(),
  relative: oneOrMore(clause).optional(),
  setting: oneOrMore(phrase).optional().describe('Where or when, with -ki: evdeki, dünkü'),
  measure: phrase.optional().describe('iki bardak çay'),
  and: z.array(phrase).min(2).optional(),
});

const modifierObject = z.strictObject({
  ...modifierFields.shape,
  object: phrase.optional(),
  having: phrase.optional().describe('-lI on a phrase: kırmızı elbiseli'),
  lacking: phrase.optional().describe('-sIz on a phrase'),
});

const clauseObject = z.strictObject({
  ...clauseFields.shape,
  ...roleFields,
  predicate: phrase.optional(),
  adjuncts: z.array(phrase).optional(),
  vocative: phrase.optional(),
  gapping: z.strictObject({ ...gappingFields.shape, ...roleFields }).optional(),
  and: z.array(clause).min(2).optional(),
});

/** The schema of each field of a clause. */
export const CLAUSE_FIELDS = new Map<string, z.ZodType>(Object.entries(clauseObject.shape));

export const phraseSchema = phrase;
export const nounPhraseSchema: z.ZodType<NounPhrase> = nounPhraseObject.meta({ id: 'NounPhrase' });
const modifierSchema: z.ZodType<Modifier> = modifierObject.meta({ id: 'Modifier' });
export const meaningSchema: z.ZodType<Meaning> = clauseObject.meta({ id: 'Meaning' });

/** The field names of each kind of phrase, for messages and for the headers of a sheet. */
export const FIELDS = {
  clause: Object.keys(clauseObject.shape),
  noun: Object.keys(nounPhraseObject.shape),
  modifier: Object.keys(modifierObject.shape),
  hour: Object.keys(hourValue.schema.shape),
  gapping: [...Object.keys(gappingFields.shape), ...ROLES],
  participle: Object.keys(polarityFields),
};

export const meaningJsonSchema = (): object => z.toJSONSchema(meaningSchema);
