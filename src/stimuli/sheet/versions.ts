// One row of a sheet, at one level of each of the sheet's own factors.
import type { Lexicon } from '../../../lexicon/roots/lexicon.js';
import { quoted } from '../../../lexicon/text/errors.js';
import type { Meaning } from '../../grammar/meaning.js';
import { validate } from '../../grammar/validate.js';
import type { Findings } from '../findings.js';
import { readingsOf, type TypedReading } from '../text/reading.js';
import { typedSentence, type TypedSentence } from '../text/typed.js';
import { keyOf, NO, YES, type Key } from './answers.js';
import { isField, withCell } from './cells.js';
import type { SheetRow } from './grid.js';
import type { Column } from './sheet.js';

export interface Version {
  row: number;
  /** Nothing if it is given by its fields. */
  typed: TypedSentence | undefined;
  /** Nothing for a sentence that the grammar cannot read. */
  reading: (Partial<TypedReading> & { meaning: Meaning }) | undefined;
  context: string;
  question: ({ question: string } & Key) | undefined;
  /** The lists that the sheet puts it in. */
  groups: string[];
  /** The cells of the columns that its condition joins. */
  factors: Record<string, string>;
  carried: Record<string, string>;
}

export interface RowSetting {
  readonly columns: readonly Column[];
  /** The jobs that its columns have in this sheet; the others are carried through. */
  readonly jobs: readonly string[];
  readonly findings: Findings;
  readonly lexicon: Lexicon;
}

type Filled = Column & { text: string; typed: string };

const NONE = Object.freeze({});

function meaningOf(fields: Filled[], row: number, { columns, findings, lexicon }: RowSetting): Meaning {
  let meaning: Meaning = {};
  for (const { name, header, text } of fields.toSorted((a, b) => a.name.length - b.name.length))
    meaning = findings.check(row, header, () => validate(withCell(meaning, name, text, lexicon))) ?? meaning;
  if (!fields.some(({ name }) => name === 'verb' || name === 'predicate')) {
    const [head] = ['verb', 'predicate', 'sentence'].flatMap((name) => columns.find((it) => it.name === name) ?? []);
    findings.fail(row, head?.header, 'the cell is empty');
  }
  return meaning;
}

function questionOf(own: (job: string) => string | undefined, row: number, findings: Findings): Version['question'] {
  const question = own('question');
  if (question === undefined) return undefined;
  const key = keyOf(own('answer') ?? '', own('choices'));
  if (key.answer !== '' && !(key.choices ?? [YES, NO]).includes(key.answer))
    findings.warn(
      row,
      `the answer ${quoted(key.answer)} is none of the choices, so nobody can give it; list them in a column "choices"`,
    );
  return { question, ...key };
}

/** `isAtLevel` picks among the columns for the levels of a factor. Nothing if the row has an error. */
export function versionOf(
  { number: row, cells, typed: typedCells }: SheetRow,
  isAtLevel: (column: Column) => boolean,
  setting: RowSetting,
): Version | undefined {
  const { columns, jobs, findings, lexicon } = setting;
  const all = columns.map((it, at): Filled => ({ ...it, text: cells[at] ?? '', typed: typedCells[at] ?? '' }));
  const filled = all.filter((it) => it.text !== '' && isAtLevel(it));
  const own = (job: string): string | undefined =>
    jobs.includes(job) ? filled.findLast((it) => it.name === job)?.typed : undefined;
  const errors = findings.failures;
  if (cells.some((text, index) => text !== '' && index >= columns.length))
    findings.fail(
      row,
      undefined,
      'the row has more cells than the header; put quotes around a cell that holds the separator',
    );
  const sentence = own('sentence');
  // Beside a sentence, a column such as "verb" only describes it.
  const isSetting = ({ name }: Column): boolean => isField(name) && sentence === undefined;
  const typed = sentence === undefined ? undefined : typedSentence(sentence);
  const reading = typed
    ? readingsOf(typed, lexicon, false)[0]
    : { meaning: meaningOf(filled.filter(isSetting), row, setting) };
  const partsOf = (job: string): Filled[] =>
    columns.flatMap((it) => (it.name === job ? (it.parts ?? []) : [])).flatMap((at) => all[at] ?? []);
  const [factors, joined] = [partsOf('condition'), ['sentence', 'context', 'question', 'choices'].flatMap(partsOf)];
  const carried = all.filter(
    (it) =>
      it.header !== '' && !jobs.includes(it.name) && !isSetting(it) && !factors.includes(it) && !joined.includes(it),
  );
  const byHeader = (list: Filled[]): Record<string, string> =>
    list.length > 0 ? Object.fromEntries(list.map((it) => [it.header, it.typed])) : NONE;
  if (findings.failures > errors) return undefined;
  return {
    row,
    typed,
    reading,
    context: own('context') ?? '',
    question: questionOf(own, row, findings),
    groups: own('group')?.split(/ *[,;] */) ?? [],
    factors: byHeader(factors),
    carried: byHeader(carried),
  };
}
