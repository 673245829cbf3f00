// What a phrase of a question can ask of a thing: a value, a bound, an extreme; or that it asks for a value.
import type { Phrase } from '../../src/grammar/meaning.js';
import { asNounPhrase, isModifier } from '../../src/grammar/shape.js';
import { isIncidental } from '../values/roles.js';
import type { Datum, Sort } from '../values/value.js';

/** What the question says of which attribute is meant. */
export interface Hint {
  readonly noun?: string | undefined;
  readonly verb?: string | undefined;
  readonly slot?: string | undefined;
  /** The slot of the thing itself, if that is not the subject. */
  readonly as?: string | undefined;
  readonly period?: string | undefined;
  readonly unit?: string | undefined;
  /** It asks for someone. */
  readonly isOfPerson?: boolean | undefined;
  readonly sorts?: readonly Sort[] | undefined;
}

export type Constraint = { readonly hint: Hint; readonly negated?: boolean | undefined } & (
  | { readonly test: 'ask'; readonly word?: string | undefined }
  | { readonly test: 'has' }
  | { readonly test: 'is'; readonly value: Datum }
  | {
      readonly test: 'compare';
      readonly word: string;
      readonly standard: Phrase;
      readonly isInclusive?: boolean | undefined;
    }
  | { readonly test: 'extreme'; readonly word: string; readonly isOfTwo?: boolean | undefined }
);

export const TIME_SORTS: readonly Sort[] = ['clock', 'date', 'day'];

const UNACCOUNTED = ['relative', 'setting', 'among', 'title', 'by', 'regarding', 'and', 'limiter'];

/** It holds nothing that a constraint would pass over in silence. */
export function isSimple(phrase: Phrase): boolean {
  if (typeof phrase === 'string') return true;
  const { possessor, adjectives = [] } = asNounPhrase(phrase) ?? {};
  const inner = isModifier(phrase) ? phrase.object : undefined;
  const isOwned = possessor !== undefined && !asNounPhrase(possessor)?.dropped;
  return (
    !isOwned &&
    adjectives.every(isIncidental) &&
    UNACCOUNTED.every((it) => !(it in phrase)) &&
    (inner === undefined || isSimple(inner))
  );
}
