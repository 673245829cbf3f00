// A value stands wherever a noun phrase can, and is said as one.
import * as z from 'zod';
import type { Root } from '../../../lexicon/data/root.js';
import { CASE_NAMES } from '../../../lexicon/data/semantics.js';
import type { Lexicon } from '../../../lexicon/roots/lexicon.js';
import { keysOf } from '../../../lexicon/text/lists.js';
import type { Construction } from '../construction.js';
import type { Draft, DraftFields } from '../draft.js';
import type { NounPhrase, Value } from '../meaning.js';
import { particleSchema } from '../particles.js';
import type { Setting } from '../reader.js';
import type { Use } from '../scope.js';

/** The noun phrase that says a value, and its head if the lexicon would not find that by its lemma. */
export interface Said {
  readonly noun: NounPhrase;
  readonly head?: Root;
}

export interface AnyValue extends Construction {
  readonly schema: z.ZodObject;
  /** Nothing if the phrase is no value of this kind. */
  asNoun(phrase: Value, use: Pick<Use, 'case'>, lexicon: Lexicon): Said | undefined;
  /** Without its case and its particle, which every value has alike. */
  read(draft: Draft, setting: Setting): Value | undefined;
}

export interface ValueKind<Values> extends AnyValue {
  /** The field that every value of this kind has. */
  readonly name: keyof Values & string;
  /** For the type checker alone. */
  readonly types?: Values;
  readonly schema: z.ZodObject & z.ZodType<Values[keyof Values]>;
}

export const VALUE_SHAPE = { case: z.enum(Object.values(CASE_NAMES)).optional(), particle: particleSchema };

const ON_ANY_VALUE: readonly (keyof DraftFields)[] = ['noun', 'case', 'particle', 'questioned'];

/** A draft with any other field is read as a noun phrase. */
export const hasOnly = ({ fields }: Draft, ...own: (keyof DraftFields)[]): boolean =>
  keysOf(fields).every((it) => ON_ANY_VALUE.includes(it) || own.includes(it));
