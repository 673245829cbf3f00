// The items of a sheet: one a row, a row for each item and condition, or columns for the levels of a factor.
import { TRIAL_TYPES } from '../../../lexicon/data/sheet-words.js';
import type { Lexicon } from '../../../lexicon/roots/lexicon.js';
import { invalid, quoted } from '../../../lexicon/text/errors.js';
import { tooLarge } from '../../input/limits.js';
import type { Findings } from '../findings.js';
import type { SheetRow } from './grid.js';
import { asFlags, guessColumns } from './guess.js';
import { JOBS, reversed, squashed, withLevel } from './names.js';
import type { Column, Sheet } from './sheet.js';
import { versionOf, type RowSetting, type Version } from './versions.js';

export type TrialType = 'target' | 'filler' | 'practice';

export interface Item {
  id: string;
  type: TrialType;
  /** By `versionKey`. */
  versions: Map<string, Version>;
  /** Those of its sheet. */
  findings: Findings;
}

export interface Materials {
  items: Item[];
  /** The sheet's own: `condition`, and those whose levels stand in brackets. */
  factors: Record<string, string[]>;
  warnings: string[];
}

export const MAX_CONDITIONS = 1000;

export const versionKey = (levels: Record<string, string>): string =>
  Object.keys(levels)
    .sort()
    .map((it) => levels[it])
    .join('\t');

export function crossed(factors: Record<string, string[]>): Record<string, string>[] {
  const named = Object.entries(factors).filter(([, levels]) => levels.length > 0);
  if (named.reduce((count, [, levels]) => count * levels.length, 1) > MAX_CONDITIONS)
    throw tooLarge(`the design has more than ${MAX_CONDITIONS} conditions`);
  return named.reduce<Record<string, string>[]>(
    (made, [name, levels]) => made.flatMap((cell) => levels.map((level) => ({ ...cell, [name]: level }))),
    [{}],
  );
}

export const areSameLevels = (some: readonly string[], others: readonly string[]): boolean =>
  some.length === others.length && some.every((it) => others.includes(it));

/** Columns with the same levels change together, as one factor that is named after the first. */
function bracketFactors(
  columns: readonly Column[],
): [factors: Record<string, string[]>, factorOf: Map<string, string>] {
  const [factors, factorOf] = [new Map<string, string[]>(), new Map<string, string>()];
  for (const { name } of columns.filter((it) => it.level !== undefined)) {
    const levels = columns.flatMap((it) => (it.name === name ? (it.level ?? []) : []));
    const [factor = name] = [...factors].find(([, others]) => areSameLevels(levels, others)) ?? [];
    factors.set(factor, factors.get(factor) ?? levels);
    factorOf.set(name, factor);
  }
  return [Object.fromEntries(factors), factorOf];
}

const TYPE_NAMES = reversed(TRIAL_TYPES);
const PREFIXES = { target: '', filler: 'F', practice: 'P' };
/** In a sheet with one row for each item, these describe it and are carried through. */
const OF_CONDITIONS = ['condition', 'group', 'type'];

const cellOf = ({ columns }: Sheet, { cells }: SheetRow, job: string): string =>
  cells[columns.findIndex((it) => it.name === job)] ?? '';

function typeOf(sheet: Sheet, row: SheetRow): TrialType {
  const [found] = ['type', 'condition'].flatMap((job) => {
    const cell = squashed(cellOf(sheet, row, job));
    return [...TYPE_NAMES].flatMap(([word, type]) => (cell.startsWith(word) ? type : []));
  });
  return (found as TrialType | undefined) ?? 'target';
}

/** Whether it has a row for each item and condition. Where it seems to and does not say so, what to say. */
function shapeOf(sheet: Sheet): [hasConditions: boolean, warnings: string[]] {
  const [item, condition] = ['item', 'condition'].map((job) => sheet.columns.find((it) => it.name === job));
  const ids = sheet.rows.flatMap((it) => cellOf(sheet, it, 'item') || []);
  const repeats = new Set(ids).size < ids.length;
  const isMerged = ids.length > 0 && ids.length <= sheet.rows.length / 2;
  if (item && condition && (repeats || isMerged || condition.isChosen)) return [true, []];
  const guess = guessColumns(sheet.grid);
  const flags = guess.item && guess.condition ? asFlags(guess) : '';
  const seems = `the sheet seems to have a row for each item and condition; if so, give ${flags}`;
  if (condition?.isChosen)
    throw invalid(`conditions need a column for the item; give ${flags || '--column item=HEADER'}`);
  if (repeats && flags) throw invalid(`its items come more than once: ${seems}`);
  if (Object.keys(guess).some(withLevel) && !sheet.columns.some((it) => it.level))
    return [false, [`the sheet seems to have a column for each condition; if so, give ${asFlags(guess)}`]];
  return [false, flags ? [`${seems}. As it is, each row is an item of its own, and all are in every list`] : []];
}

/** A row that only puts a sentence into one more list is no second version. */
function addVersion({ id, versions, findings }: Item, key: string, version: Version, { columns }: RowSetting): void {
  const earlier = versions.get(key);
  if (!earlier) versions.set(key, version);
  else if (version.groups.length > 0 && version.typed && version.typed.text === earlier.typed?.text)
    earlier.groups.push(...version.groups);
  else
    findings.fail(
      version.row,
      columns.find((it) => it.name === 'item')?.header,
      `the item ${quoted(id)} is in row ${earlier.row} too${key === '' ? '' : ', in the same condition'}`,
    );
}

export function readItems(sheet: Sheet, kind: TrialType, findings: Findings, lexicon: Lexicon): Materials {
  const { columns, rows } = sheet;
  const [hasConditions, warnings] = kind === 'target' ? shapeOf(sheet) : [false, []];
  const jobs = JOBS.filter((it) => hasConditions || !OF_CONDITIONS.includes(it));
  const setting: RowSetting = { columns, jobs: jobs.filter((it) => it !== 'type'), findings, lexicon };
  const has = (job: string): boolean => columns.some((it) => it.name === job);
  if (has('question') && !has('answer'))
    warnings.push(
      `${findings.sheet}its questions have no key, so no answer can be scored; give --column answer=HEADER`,
    );
  const [brackets, factorOf] = bracketFactors(columns);
  if (kind !== 'target' && factorOf.size > 0) throw invalid(`${findings.sheet}only targets have columns for levels`);
  const [combinations, conditions, items] = [crossed(brackets), new Set<string>(), new Map<string, Item>()];
  let above = '';
  rows.forEach((row, index) => {
    const type = hasConditions ? typeOf(sheet, row) : kind;
    const [isTarget, prefix, condition] = [type === 'target', PREFIXES[type], cellOf(sheet, row, 'condition')];
    // An item's cell may be merged over its rows.
    const name = cellOf(sheet, row, 'item') || (hasConditions && isTarget ? above : '') || String(index + 1);
    above = name;
    const id = name.startsWith(prefix) ? name : prefix + name;
    if (hasConditions && isTarget && condition === '')
      return findings.fail(row.number, columns.find((it) => it.name === 'condition')?.header, 'the cell is empty');
    if (hasConditions && isTarget) conditions.add(condition);
    const item = items.get(`${type} ${id}`) ?? { id, type, findings, versions: new Map<string, Version>() };
    for (const levels of isTarget ? combinations : combinations.slice(0, 1)) {
      const version = versionOf(
        row,
        ({ name: job, level }) => level === undefined || levels[factorOf.get(job) ?? ''] === level,
        setting,
      );
      if (version)
        addVersion(
          item,
          isTarget ? versionKey({ ...levels, ...(hasConditions && { condition }) }) : '',
          version,
          setting,
        );
    }
    if (item.versions.size > 0) items.set(`${type} ${id}`, item);
  });
  return {
    items: [...items.values()],
    factors: { ...(hasConditions && { condition: [...conditions] }), ...brackets },
    warnings,
  };
}
