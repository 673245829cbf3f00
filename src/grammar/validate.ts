// Checks a meaning against the schema, with errors that name the field and what would mend it.
import { closest, distance } from 'fastest-levenshtein';
import type * as z from 'zod';
import { invalid, quoted } from '../../lexicon/text/errors.js';
import { keysOf } from '../../lexicon/text/lists.js';
import { MAX_WORD_LENGTH } from '../../lexicon/text/words.js';
import { LIMITS, tooLarge } from '../input/limits.js';
import { holds } from './fields.js';
import type { Meaning } from './meaning.js';
import { HOSTS } from './registry.js';
import { CLAUSE_FIELDS, FIELDS, meaningSchema, nounPhraseSchema, VALUE_FIELDS } from './schema.js';

type Issue = z.core.$ZodIssue;

/** "; did you mean …?" if one of the choices is close, and then all of them. */
export function choicesFor(given: string, choices: readonly string[]): string {
  const near = closest(given.slice(0, 40).toLowerCase(), choices);
  const hint =
    near && distance(given.slice(0, 40).toLowerCase(), near) <= 2
      ? `did you mean "${near}"? The choices are`
      : 'choose from';
  return `${hint} ${choices.join(', ')}`;
}

const isRecord = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

/** A clause and the noun phrases directly in it are one level. Counting comes first, since zod recurses. */
function checkSize(value: unknown, level: number, inClause: boolean, count: { phrases: number }): void {
  if (!isRecord(value)) return;
  count.phrases += Array.isArray(value) ? value.length : 1;
  if (count.phrases > 10 * LIMITS.words) throw tooLarge(`the meaning has more than ${LIMITS.words} words`);
  const isList = Array.isArray(value);
  const isClause = 'verb' in value || 'predicate' in value;
  const own = level + (isList || (inClause && !isClause) ? 0 : 1);
  if (own > LIMITS.embedding + 1) throw tooLarge(`the meaning has more than ${LIMITS.embedding} levels of embedding`);
  for (const key in value) checkSize(value[key], own, isList ? inClause : isClause, count);
}

const valueAt = (root: unknown, path: PropertyKey[]): unknown =>
  path.reduce<unknown>((holder, step) => (isRecord(holder) ? holder[String(step)] : undefined), root);

/** The branch of a union that the value was most likely meant for has the fewest complaints about its keys. */
function misfit(issues: Issue[]): number {
  const own = issues.filter((issue) => issue.path.length === 0);
  if (own.some((issue) => issue.code === 'invalid_type')) return Infinity;
  return own.reduce((sum, issue) => sum + (issue.code === 'unrecognized_keys' ? issue.keys.length : 0), 0);
}

function fieldsFor(record: unknown, path: PropertyKey[], unknown: string[]): string[] {
  const name = path.at(-1);
  if (name === 'gapping' || name === 'participle') return FIELDS[name];
  if (path.length === 0) return FIELDS.clause;
  const fits = (fields: string[]): boolean =>
    Object.keys(record ?? {}).every((key) => fields.includes(key) !== unknown.includes(key));
  return [FIELDS.noun, FIELDS.clause, FIELDS.modifier, ...VALUE_FIELDS].find(fits) ?? FIELDS.noun;
}

function schemaMeantFor(value: unknown): z.ZodType | undefined {
  if (!isRecord(value)) return undefined;
  if ('verb' in value || 'predicate' in value) return meaningSchema;
  return 'noun' in value ? nounPhraseSchema : undefined;
}

function describe(issue: Issue, root: unknown, outer: PropertyKey[]): string {
  const path = [...outer, ...issue.path];
  const value = valueAt(root, path);
  const where = path.length > 0 ? path.join('.') : 'the meaning';
  const shown = quoted(typeof value === 'string' ? value : (JSON.stringify(value) ?? 'nothing'));
  if (issue.code === 'invalid_union') {
    const branch = issue.errors.toSorted((a, b) => misfit(a) - misfit(b))[0] ?? [];
    if (branch[0] && misfit(branch) < Infinity) return describe(branch[0], root, path);
    const kinds = new Set(issue.errors.flatMap(([first]) => (first?.code === 'invalid_type' ? first.expected : [])));
    return `${where} cannot be ${shown}; expected ${[...kinds].join(' or ') || 'a phrase'}`;
  }
  if (issue.code === 'unrecognized_keys') {
    // Where a value is wrong in the branch that was meant, zod reports the keys of another.
    const meant = schemaMeantFor(value)?.safeParse(value).error?.issues[0];
    if (meant?.code === 'invalid_value') return describe(meant, root, path);
    const [key = ''] = issue.keys;
    const fields = fieldsFor(value, path, issue.keys);
    return `unknown field ${quoted(key)} in ${where}; ${choicesFor(key, fields)}`;
  }
  if (issue.code === 'invalid_value')
    return `${where} cannot be ${shown}; ${choicesFor(String(value), issue.values.map(String))}`;
  if (issue.code === 'invalid_type') return `${where} cannot be ${shown}; expected ${issue.expected}`;
  return `${where} cannot be ${shown}: ${issue.message.toLowerCase()}`;
}

/** The fields that can be any lemma. Most values are one, and need no schema to tell. */
const LEMMA_FIELDS = new Set(
  keysOf(HOSTS.clause).filter((field) => HOSTS.clause[field] === holds.phrase || HOSTS.clause[field] === holds.lemma),
);

const isValidField = (field: string, value: unknown): boolean =>
  (typeof value === 'string' && value !== '' && value.length <= MAX_WORD_LENGTH && LEMMA_FIELDS.has(field)) ||
  Boolean(CLAUSE_FIELDS.get(field)?.safeParse(value).success);

/** A meaning has few of the fifty fields of a clause, so checking just those is much faster. */
function hasValidFields(input: unknown): input is Meaning {
  if (!isRecord(input) || Array.isArray(input)) return false;
  for (const field in input) if (!isValidField(field, input[field])) return false;
  return true;
}

export function validate(input: unknown): Meaning {
  checkSize(input, 0, false, { phrases: 0 });
  if (hasValidFields(input)) return input;
  const result = meaningSchema.safeParse(input);
  if (result.success) return result.data;
  throw invalid(
    result.error.issues
      .slice(0, 1)
      .map((issue) => describe(issue, input, []))
      .join(),
  );
}
