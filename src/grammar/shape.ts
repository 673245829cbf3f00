// Telling the kinds of phrase apart, and reading fields that hold one value or several.
import { PRONOUNS } from '../../lexicon/data/grammar-words.js';
import type { Person } from '../../lexicon/data/semantics.js';
import type { Clause, Modifier, NounPhrase, Phrase } from './meaning.js';
import { isValue } from './value/values.js';

/** A coordination of clauses counts as a clause only if it is finite; otherwise it is a list of phrases. */
export function isClause(phrase: Phrase): phrase is Clause {
  if (typeof phrase === 'string') return false;
  const { verb, predicate, form, and }: Partial<Record<'verb' | 'predicate' | 'form' | 'and' | 'particle', unknown>> =
    phrase;
  return verb !== undefined || predicate !== undefined || (and !== undefined && form === 'finite');
}

export const MODIFIER_HEADS = ['adjective', 'adverb', 'postposition', 'having', 'lacking', 'measuring'] as const;

export function isModifier(phrase: Phrase): phrase is Modifier {
  if (typeof phrase === 'string') return false;
  const { adjective, adverb, postposition, having, lacking, measuring }: Partial<Record<keyof Modifier, unknown>> =
    phrase;
  return (adjective ?? adverb ?? postposition ?? having ?? lacking ?? measuring) !== undefined;
}

/** The phrase as a noun phrase; undefined if it is something else. */
export function asNounPhrase(phrase: Phrase | undefined): NounPhrase | undefined {
  if (typeof phrase === 'string') return { noun: phrase };
  return phrase === undefined || isClause(phrase) || isValue(phrase) || isModifier(phrase) ? undefined : phrase;
}

export function isOnlyNoun(phrase: NounPhrase): phrase is { noun: string } {
  for (const field in phrase) if (field !== 'noun') return false;
  return phrase.noun !== undefined;
}

/** A noun phrase that has only its noun is written as that noun. */
export const shortened = (phrase: NounPhrase): Phrase => (isOnlyNoun(phrase) ? phrase.noun : phrase);

/** A copy without the given fields. */
export function without<T extends object>(record: T, ...fields: readonly (keyof T)[]): T {
  const copy = {} as T;
  for (const key in record) if (!fields.includes(key) && record[key] !== undefined) copy[key] = record[key];
  return copy;
}

export const INFORMATION_FIELDS = ['topic', 'focus', 'background', 'order'] as const;

/** What belongs to one utterance of a clause, and not to what it says. */
export const UTTERANCE_FIELDS = [
  ...INFORMATION_FIELDS,
  'new',
  'connective',
  'interjection',
  'vocative',
  'tag',
  'exclamation',
] as const;

export const droppedPronoun = (person: Person): NounPhrase => ({ noun: PRONOUNS[person], dropped: true });

/** The phrase at a path such as `object.subject` or `adjuncts.0`. */
export const phraseAt = (clause: Clause, path: string): Phrase | undefined =>
  path.split('.').reduce<unknown>((holder, step) => (holder as Record<string, unknown> | undefined)?.[step], clause) as
    Phrase | undefined;

/** A copy of the clause with another phrase at the path, or with none. */
export function withPhrase(clause: Clause, path: string, phrase: Phrase | undefined): Clause {
  const put = (holder: unknown, [step = '', ...rest]: string[]): unknown => {
    const record = (typeof holder === 'string' ? { noun: holder } : holder) as Record<string, unknown>;
    const value = rest.length > 0 ? put(record[step], rest) : phrase;
    if (Array.isArray(record)) return record.with(Number(step), value).filter((it) => it !== undefined);
    return without({ ...record, [step]: value });
  };
  return put(clause, path.split('.')) as Clause;
}

/** For a field that the schema lets hold nothing else. */
export const asClause = (phrase: Phrase): Clause => phrase as Clause;

/** A copy of a meaning or of a part of one, with `change` applied to each value in it, the outermost first. */
export function rewritten<T>(value: T, change: (part: unknown) => unknown): T {
  const visit = (given: unknown): unknown => {
    const part = change(given);
    if (Array.isArray(part)) return part.map(visit);
    // A literal is the user's own text.
    return typeof part === 'object' && part !== null && !('literal' in part)
      ? Object.fromEntries(Object.entries(part).map(([field, inner]) => [field, visit(inner)]))
      : part;
  };
  return visit(value) as T;
}
