// What a rule can ask about a phrase where it stands.
import * as z from 'zod';
import { CASES } from '../../lexicon/data/semantics.js';
import { listed } from '../../lexicon/text/lists.js';
import { SLOTS } from './ordering.js';

const flag = z.boolean();

const VALUES = {
  /** `unit` is the place of a caseless object, between the focus and the verb. */
  slot: z.enum([...SLOTS, 'unit', 'verb']),
  side: z.enum(['before', 'after', 'verb']),
  clause: z.enum(['main', 'subordinate']),
  role: z.enum([
    'subject',
    'object',
    'goal',
    'source',
    'place',
    'with',
    'time',
    'manner',
    'complement',
    'adjunct',
    'possessor',
    'verb',
  ]),
  case: z.enum(CASES),
  /** Its lemma, or `none`. */
  particle: z.string().min(1),
  /** It belongs to an embedded clause, and stands outside it or after its verb. */
  displaced: z.enum(['no', 'out', 'stranded']),
  /** The sort of question that the sentence answers. */
  question: z.enum(['none', 'narrow', 'broad', 'polar']),
  given: flag,
  /** It is what the sentence is meant to tell or ask. */
  focus: flag,
  /** It holds a question word or mI. */
  asks: flag,
  caseless: flag,
  /** It stands before a subject that could itself be taken for a caseless object. */
  confusable: flag,
  indefinite: flag,
  pronoun: flag,
  mentioned: flag,
  presupposed: flag,
  contrastive: flag,
  continues: flag,
  stress: flag,
};

/** A phrase where it stands. */
export type Position = { readonly [Name in keyof typeof VALUES]: z.infer<(typeof VALUES)[Name]> };

/** What only a context or a speaker's stress can show. */
export type Marks = Pick<Position, 'mentioned' | 'presupposed' | 'contrastive' | 'continues' | 'stress' | 'question'>;

export const UNMARKED: Marks = {
  mentioned: false,
  presupposed: false,
  contrastive: false,
  continues: false,
  stress: false,
  question: 'none',
};

export const CONDITION_NAMES = Object.keys(VALUES);

const asList = <T>(schema: z.ZodType<T>): z.ZodType<T[]> =>
  z.preprocess((it) => (Array.isArray(it) ? it : [it]), z.array(schema).min(1));

/** Each condition has a value, or a list of which any will do. */
const conjunction = z.strictObject(
  Object.fromEntries(Object.entries(VALUES).map(([name, schema]) => [name, asList<unknown>(schema).optional()])),
);

/** Any of them must hold in all its parts. */
export const conditionsSchema = asList(conjunction);

export type Conditions = z.infer<typeof conditionsSchema>;

export type Test = (phrase: Position) => boolean;

export function testOf(conditions: Conditions | undefined): Test {
  const ways = listed(conditions).map((way) => Object.entries(way) as [keyof Position, unknown[]][]);
  return (phrase) => ways.some((way) => way.every(([name, values]) => values.includes(phrase[name])));
}

/** Whether they can hold of a phrase with these properties, whatever its others are. */
export const canHold = (conditions: Conditions | undefined, known: Partial<Position>): boolean =>
  listed(conditions).some((way) => Object.entries(known).every(([name, value]) => way[name]?.includes(value) ?? true));
