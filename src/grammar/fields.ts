// What a field of a meaning can hold. The schema and the types are both made from this.
import * as z from 'zod';
import { MAX_WORD_LENGTH } from '../../lexicon/text/words.js';
import type { Clause, Phrase } from './meaning.js';

/** The schemas that contain themselves. They exist only once every construction has named its fields. */
export interface Nested {
  readonly phrase: z.ZodType<Phrase>;
  readonly clause: z.ZodType<Clause>;
}

export interface Holds<Value> {
  readonly schema: (nested: Nested) => z.ZodType<Value>;
  /** A derivation may fill it more than once. */
  readonly isList?: boolean;
  readonly description?: string;
}

export type Fields<Values> = { readonly [Field in keyof Values]: Holds<Values[Field]> };

export type AnyFields = Fields<Record<string, unknown>>;

export type ValuesOf<Declared> = {
  -readonly [Field in keyof Declared]?: (Declared[Field] extends Holds<infer Value> ? Value : never) | undefined;
};

export const lemmaSchema = z.string().min(1).max(MAX_WORD_LENGTH);

const value = <Value>(schema: z.ZodType<Value>): Holds<Value> => ({ schema: () => schema });
const phrase: Holds<Phrase> = { schema: (nested) => nested.phrase };
const clause: Holds<Clause> = { schema: (nested) => nested.clause };

export const holds = {
  value,
  phrase,
  clause,
  lemma: value(lemmaSchema),
  flag: value(z.boolean()),
  oneOf: <const Choice extends string>(choices: readonly Choice[]): Holds<Choice> => value(z.enum(choices)),
  list: <Item>(item: Holds<Item>, { min, max }: { min?: number; max?: number } = {}): Holds<Item[]> => ({
    isList: true,
    schema(nested) {
      const list = z.array(item.schema(nested));
      return min ? list.min(min) : max ? list.max(max) : list;
    },
  }),
  either: <First, Second>(first: Holds<First>, second: Holds<Second>): Holds<First | Second> => ({
    isList: first.isList ?? second.isList,
    schema: (nested) => z.union([first.schema(nested), second.schema(nested)]),
  }),
  object: <Declared extends AnyFields>(fields: Declared): Holds<ValuesOf<Declared>> => ({
    schema: (nested) => objectSchema(fields, nested),
  }),
  oneOrMore: <Item>(item: Holds<Item>): Holds<Item | Item[]> => ({
    isList: true,
    schema: (nested) => z.union([z.array(item.schema(nested)).min(1), item.schema(nested)]),
  }),
};

export const described = <Value>(held: Holds<Value>, description: string): Holds<Value> => ({ ...held, description });

/** For a record that has one field and names it once. */
export const oneField = <Values>(field: keyof Values & string, held: Holds<Values[keyof Values]>): Fields<Values> =>
  ({ [field]: held }) as Fields<Values>;

/** An object that may have each of the fields, and has no other. Its type is made from the same fields. */
export const objectSchema = <Value>(fields: AnyFields, nested: Nested): z.ZodType<Value> =>
  z.strictObject(Object.fromEntries(fieldSchemas(fields, nested))) as z.ZodType<Value>;

export const fieldSchemas = (fields: AnyFields, nested: Nested): Map<string, z.ZodType> =>
  new Map(
    Object.entries(fields).map(([name, { schema, description }]) => {
      const optional = schema(nested).optional();
      return [name, description ? optional.describe(description) : optional];
    }),
  );
