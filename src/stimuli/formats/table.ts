// A study as a flat table, and that table as CSV for Excel, PCIbex and PsychoPy.
import { stringify } from 'csv-stringify/sync';
import { ascii, lower } from '../../../lexicon/text/letters.js';
import { unique } from '../sheet/names.js';
import type { LazyStudy, Trial } from '../study.js';
import type { MinimalPair } from '../violations.js';
import { withoutFormula, type Value } from './formula.js';

interface Table {
  headers: string[];
  row(trial: Trial): Value[];
}

type Column = [header: string, value: (trial: Trial) => Value];

/** A factor comes early in the table, but must not take the name of a later column. */
export const factorHeader = (name: string): string =>
  /^(context|sentence|verdict|rules|type|position|gloss|answer|choices)$/i.test(name) ? `${name}_level` : name;

export function tableOf({
  manifest: { design },
  maxRegions,
  factors: factorNames,
  carried,
  hasChoices,
}: LazyStudy): Table {
  const own = (...names: (keyof Trial)[]): Column[] => names.map((name) => [name, (trial) => trial[name] as Value]);
  const byRegion = (name: 'text' | 'role' | 'letters' | 'syllables' | 'morphemes' | 'open'): Column[] =>
    Array.from({ length: maxRegions }, (_, index) => [
      `${name === 'text' ? 'region' : name}${index + 1}`,
      ({ regions }) => regions[index]?.[name],
    ]);
  const columns: Column[] = [
    ['Group', (trial) => trial.list ?? trial.group],
    ...own('item', 'condition', 'order', 'focus'),
    ...factorNames.map((name): Column => [factorHeader(name), ({ factors }) => factors[name]]),
    ...own('context', 'sentence', 'verdict'),
    ['rules', ({ rules }) => rules.join(' ')],
    ...own('type', 'position'),
    ...(['text', 'role', 'letters', 'syllables', 'morphemes'] as const).flatMap(byRegion),
    ...(design.costs ? [...own('reversals', 'incrementality'), ...byRegion('open')] : []),
    ['gloss', ({ gloss }) => gloss.map((it) => it.gloss).join(' ')],
    ...own('question', 'answer'),
    ...(hasChoices ? [['choices', ({ choices }) => choices?.join('|')] satisfies Column] : []),
    ...carried.map((name): Column => [
      name,
      (trial) => (Object.hasOwn(trial.carried, name) ? trial.carried[name] : ''),
    ]),
  ];
  return {
    headers: unique(columns.map(([header]) => header)),
    row: (trial) => columns.map(([, value]) => value(trial)),
  };
}

const BYTE_ORDER_MARK = '\uFEFF';
const BATCH = 500;

/** Lines of CSV in pieces, with no line end after the last: PCIbex would take an empty line for one more list. */
export function* csv(
  headers: string[],
  rows: Iterable<Value[]>,
  escape: (text: string) => string = (text) => text,
): Generator<string> {
  const lines = (batch: Value[][]): string =>
    stringify(
      batch.map((row) => row.map((value) => withoutFormula(typeof value === 'string' ? escape(value) : value))),
      { eof: false, record_delimiter: '\r\n', quoted_match: /[;\r\n]/ },
    );
  yield lines([headers]);
  let batch: Value[][] = [];
  for (const row of rows) {
    if (batch.push(row) < BATCH) continue;
    yield `\r\n${lines(batch)}`;
    batch = [];
  }
  if (batch.length > 0) yield `\r\n${lines(batch)}`;
}

export function* rowsOf(trials: Iterable<Trial>, row: Table['row']): Generator<Value[]> {
  for (const trial of trials) yield row(trial);
}

export function* forExcel(pieces: Iterable<string>): Generator<string> {
  yield BYTE_ORDER_MARK;
  yield* pieces;
  yield '\r\n';
}

/** Names that Python and JavaScript accept as variables, and that PsychoPy has not taken. */
export function identifiers(headers: string[]): string[] {
  const taken =
    /^(type|class|from|global|import|lambda|pass|in|is|not|or|and|if|else|for|while|with|as|def|del|try|return|core|data|event|visual|sound|win|t|os|sys|np|random|list|id|text|time|trials)$/;
  return unique(
    headers.map((header) => {
      const name = (/^\w+$/.test(header) ? header : ascii(lower(header))).replace(/\W+/g, '_').replace(/^_+|_+$/g, '');
      return /^[A-Za-z]/.test(name) && !taken.test(name) ? name : `trial_${name}`;
    }),
  );
}

const PAIR_COLUMNS = [
  'good_sentence',
  'bad_sentence',
  'good_cue',
  'bad_cue',
  'critical_region',
  'phenomenon',
  'item',
  'condition',
  'context',
] as const;

export const pairsAsCsv = (pairs: MinimalPair[]): Generator<string> =>
  forExcel(
    csv(
      [...PAIR_COLUMNS],
      pairs.map((pair) => PAIR_COLUMNS.map((name) => pair[name])),
    ),
  );
