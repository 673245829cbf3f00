// Which column has which job.
import { TENSES } from '../../../lexicon/data/semantics.js';
import { CHOICE_HEADERS, KEY_HEADERS } from '../../../lexicon/data/sheet-words.js';
import { invalid, quoted } from '../../../lexicon/text/errors.js';
import { isOneOf } from '../../../lexicon/text/lists.js';
import { choicesFor } from '../../grammar/validate.js';
import { isField } from './cells.js';
import { gridOf, hasHeader, type ColumnChoice, type Grid, type SheetRow, type SheetSource } from './grid.js';
import { asFlags, guessColumns } from './guess.js';
import { headerName, JOBS, squashed, unique, valueName, withLevel } from './names.js';

export interface Column {
  /** As it is written, with a number after it if it is the second such. */
  header: string;
  /** Its English name in lower case, if it is one that we know. Empty if it has lost its job to another. */
  name: string;
  /** The level of a factor that it is for. */
  level?: string;
  /** The user has given it its job. */
  isChosen?: boolean;
  /** The places of the columns that it joins. */
  parts?: number[];
}

export interface Sheet {
  columns: Column[];
  rows: SheetRow[];
  grid: Grid;
}

const hasJob = (name: string): boolean => isOneOf(JOBS, name) || isField(name);

function namedColumns({ headers, rows }: Grid): Column[] {
  const holdsTenses = (index: number): boolean =>
    rows.every(({ cells }) => !cells[index] || TENSES.some((it) => it === valueName(cells[index] ?? '')));
  const bases = headers.map((it) => headerName(withLevel(it)?.[0] ?? ''));
  const distinct = unique(headers);
  return headers.map((given, index) => {
    const [header, base = '', level] = [given && (distinct[index] ?? ''), bases[index], withLevel(given)?.[1]];
    // Süre [ms] has a unit, and no level.
    if (level && hasJob(base) && bases.filter((it) => it === base).length > 1) return { header, name: base, level };
    // zaman is both "time" and "tense", so its cells decide.
    return { header, name: headerName(given) === 'time' && holdsTenses(index) ? 'tense' : headerName(given) };
  });
}

function placesOf(wanted: string, headers: string[]): number[] {
  const placeOf = (name: string): number =>
    headers.includes(name.trim())
      ? headers.indexOf(name.trim())
      : headers.findIndex((it) => it !== '' && squashed(it) === squashed(name));
  return headers.includes(wanted) ? [placeOf(wanted)] : wanted.split('+').map(placeOf);
}

/** Joined columns are the regions of a sentence, the lines of a context, or the choices of a question. */
const JOINERS: Partial<Record<string, string>> = { sentence: '|', choices: '|', context: '\n', question: ' ' };

export function checkedJob(given: string): string {
  const [base = given, level] = withLevel(given) ?? [];
  const job = headerName(base);
  if (!hasJob(job))
    throw invalid(`${quoted(given)} is no job for a column; ${choicesFor(job, JOBS)}, or a field such as verb`);
  return level === undefined ? job : `${job}[${level}]`;
}

function withJob({ columns, rows, grid }: Sheet, given: string, places: number[]): Sheet {
  const [job = given, level] = withLevel(given) ?? [];
  const chosen = { name: job, isChosen: true, ...(level !== undefined && { level }) };
  const isSingle = places.length === 1;
  const renamed = columns.map((it, at): Column => {
    if (isSingle && at === places[0]) return { header: it.header, ...chosen };
    return (it.name === job && (level === undefined || it.level === undefined)) || places.includes(at)
      ? { header: it.header, name: '' }
      : it;
  });
  if (isSingle) return { columns: renamed, rows, grid };
  const withJoined = (cells: readonly string[]): string[] => [
    ...columns.map((_, at) => cells[at] ?? ''),
    places.flatMap((at) => cells[at] || []).join(JOINERS[job] ?? '-'),
    ...cells.slice(columns.length),
  ];
  return {
    columns: [...renamed, { header: places.map((at) => columns[at]?.header).join('+'), ...chosen, parts: places }],
    rows: rows.map(({ number, cells, typed }) => ({ number, cells: withJoined(cells), typed: withJoined(typed) })),
    grid,
  };
}

/** Of two columns for one job, the one with its very name has it. */
function withoutRivals(columns: Column[]): Column[] {
  const hasSentences = columns.some((it) => it.name === 'sentence');
  return columns.map((column) => {
    const { header, name, level } = column;
    const rivals = columns.filter((it) => it.name === name && it.level === level);
    if (rivals.length === 1 || !hasJob(name)) return column;
    const exact = rivals.find((it) => squashed(it.header) === name);
    const isNeeded =
      ['item', 'sentence', 'context', 'question', 'answer'].includes(name) || (isField(name) && !hasSentences);
    if (isNeeded && (!exact || rivals.some((it) => it.header === `${exact.header}_2`)))
      throw invalid(
        `the sheet has two columns for "${name}", ${rivals.map((it) => quoted(it.header)).join(' and ')}; rename one, or choose with --column ${name}=HEADER`,
      );
    return column === exact ? column : { header, name: '' };
  });
}

/** `isLenient` passes over a chosen column that the sheet lacks, as one of fillers may. */
export function sheetOf(source: SheetSource, choice: ColumnChoice = {}, isLenient = false): Sheet {
  const grid = gridOf(source, choice);
  const { headers, rows } = grid;
  const listing = headers.filter(Boolean).slice(0, 30).map(quoted).join(', ');
  let sheet: Sheet = { columns: namedColumns(grid), rows, grid };
  const numbered = headers.flatMap((it, at) =>
    CHOICE_HEADERS.map(squashed).includes(squashed(it).replace(/(\d|[a-e])$/, '')) ? at : [],
  );
  if (numbered.length > 1 && !('choices' in choice)) sheet = withJob(sheet, 'choices', numbered);
  for (const [job, wanted] of Object.entries(choice)) {
    const places = placesOf(wanted, headers);
    if (!places.includes(-1)) sheet = withJob(sheet, checkedJob(job), places);
    else if (!isLenient) throw invalid(`the sheet has no column ${quoted(wanted)} for the ${job}; it has ${listing}`);
  }
  const names = sheet.columns.map((it) => it.name);
  const key = names.findIndex((it) => KEY_HEADERS.map(squashed).includes(it));
  if (key >= 0 && names.includes('question') && !names.includes('answer')) sheet = withJob(sheet, 'answer', [key]);
  if (!hasHeader(names)) {
    const flags = asFlags(guessColumns(grid));
    throw invalid(
      `the sheet has no header row with "sentence" (cümle) or "verb" (yüklem); it has ${listing}. Say which is which: ${/sentence[=[]/.test(flags) ? flags : '--column sentence=HEADER'}`,
    );
  }
  if (rows.length === 0) throw invalid('the sheet has a header, but no rows');
  return { ...sheet, columns: withoutRivals(sheet.columns) };
}
