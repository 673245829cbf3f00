// A value stands wherever a noun phrase can, and is said as one.
import type * as z from 'zod';
import type { Construction } from '../construction.js';
import type { Draft } from '../draft.js';
import type { NounPhrase, Phrase } from '../meaning.js';
import type { Setting } from '../reader.js';

export interface AnyValue extends Construction {
  readonly schema: z.ZodObject;
  /** The noun phrase that says the value, if the phrase is one of this kind. */
  asNoun(phrase: Exclude<Phrase, string>): NounPhrase | undefined;
  read(draft: Draft, setting: Setting): Phrase | undefined;
}

export interface ValueKind<Values> extends AnyValue {
  /** The field that every value of this kind has. */
  readonly name: keyof Values & string;
  /** For the type checker alone. */
  readonly types?: Values;
  readonly schema: z.ZodObject & z.ZodType<Values[keyof Values]>;
}
