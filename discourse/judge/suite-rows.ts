// The rows of a suite, from a sheet or from JSON lines.
import * as z from 'zod';
import { attempt, DevrikError, invalid } from '../../lexicon/text/errors.js';
import { listed } from '../../lexicon/text/lists.js';
import { decode } from '../../src/input/decode.js';
import { isWorkbook, TOO_MANY_ROWS } from '../../src/input/delimited.js';
import { parseJson } from '../../src/input/json.js';
import { LIMITS, tooLarge } from '../../src/input/limits.js';
import { gridOf, type SheetSource } from '../../src/stimuli/sheet/grid.js';
import { headerName } from '../../src/stimuli/sheet/names.js';

const entrySchema = z.object({
  sentence: z.string(),
  expect: z.string(),
  context: z.union([z.string(), z.array(z.string())]).nullish(),
  phenomenon: z.string().nullish(),
  rule: z.string().nullish(),
});

export type SuiteEntry = z.infer<typeof entrySchema>;

/** A sheet as `buildStimuli` takes it, JSON lines, or their entries. */
export type SuiteSource = SheetSource | readonly SuiteEntry[];

export interface SuiteRow {
  line: number;
  phenomenon: string;
  context: string[];
  sentence: string;
  expect: string;
  rule?: string | undefined;
  /** Why it cannot be run. */
  fault?: string | undefined;
}

/** A cell parts its sentences by a bar, or simply has one after another. */
const sentencesIn = (text: string): string[] =>
  text.split(/\s*\|\s*|(?<=[?!]|\p{Ll}{2}\.)(?<!(?:Dr|Prof|Doç)\.)\s+(?=\p{Lu})/u).filter((it) => it.trim() !== '');

function rowOf(given: unknown, line: number): SuiteRow {
  const { data, error } = entrySchema.safeParse(given);
  const { sentence = '', expect = '', context, phenomenon, rule } = data ?? {};
  const [issue] = error?.issues ?? [];
  const fault =
    given instanceof DevrikError ? given.message : issue && `${issue.path.join('.') || 'the row'}: ${issue.message}`;
  return {
    line,
    phenomenon: phenomenon || 'other',
    context: listed(context ?? undefined).flatMap(sentencesIn),
    sentence,
    expect,
    rule: rule || undefined,
    fault,
  };
}

function rowsOfSheet(source: SheetSource): SuiteRow[] {
  const { headers, rows } = gridOf(source);
  if (rows.length === 0) throw invalid('the suite has no rows');
  const places = Object.keys(entrySchema.shape).map(
    (field) => [field, headers.findIndex((it) => headerName(it) === headerName(field))] as const,
  );
  const missing = places.slice(0, 2).find(([, at]) => at < 0);
  if (missing) throw invalid(`the suite has no column "${missing[0]}"; it has ${headers.join(', ')}`);
  return rows.map(({ number, cells }) =>
    rowOf(Object.fromEntries(places.map(([field, at]) => [field, cells[at] ?? ''])), number),
  );
}

function rowsOfEntries(entries: readonly unknown[]): SuiteRow[] {
  const rows = entries.flatMap((it, at) => (it === undefined ? [] : rowOf(it, at + 1)));
  if (rows.length > LIMITS.rows) throw tooLarge(TOO_MANY_ROWS);
  if (rows.length === 0) throw invalid('the suite has no rows');
  return rows;
}

export function rowsOfSuite(source: SuiteSource): SuiteRow[] {
  if (typeof source !== 'string' && !(source instanceof Uint8Array)) {
    if (!Array.isArray(source)) throw invalid('a suite is a sheet, JSON lines or a list of entries');
    return source.length > 0 && source.every(Array.isArray) ? rowsOfSheet(source) : rowsOfEntries(source);
  }
  const text = isWorkbook(source) ? '' : attempt(() => decode(source));
  if (typeof text !== 'string' || !/^\s*[[{]/.test(text)) return rowsOfSheet(source);
  const whole = attempt(() => parseJson(text));
  if (!(whole instanceof DevrikError)) return rowsOfEntries([whole].flat());
  if (/^\s*\[/.test(text)) throw whole;
  return rowsOfEntries(
    text.split('\n').map((line) => (line.trim() === '' ? undefined : attempt(() => parseJson(line)))),
  );
}
