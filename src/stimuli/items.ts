// The items of a sheet, as meanings.
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { attempt, DevrikError, invalid } from '../../lexicon/text/errors.js';
import type { Meaning } from '../grammar/meaning.js';
import { validate } from '../grammar/validate.js';
import { understand, WANTED } from '../parse/search.js';
import { rivalWarnings } from '../render/choice.js';
import { isField, withCell } from './cells.js';
import type { Column, Sheet, SheetRow } from './sheet.js';

export interface Item {
  id: string;
  row: number;
  /** None for a filler that the grammar cannot read, which is shown as it is. */
  meaning: Meaning | undefined;
  /** The cells of the columns `sentence`, `context`, `question` and `answer`. */
  own: Partial<Record<string, string>>;
  carried: Record<string, string>;
}

/** What is wrong with the rows of a sheet, gathered so that all of it can be told at once. */
export class Findings {
  readonly errors = new Set<string>();
  readonly warnings = new Set<string>();

  constructor(readonly sheet: string) {}

  #where(row: number, column?: string): string {
    return `${this.sheet}row ${row}${column ? `, column "${column}"` : ''}: `;
  }

  warn(row: number, message: string): void {
    this.warnings.add(this.#where(row) + message);
  }

  /** The result of the work; or, if it fails, nothing, and an error for the row. */
  check<T>(
    row: number,
    column: string | undefined | ((message: string) => string | undefined),
    work: () => T,
  ): T | undefined {
    const result = attempt(work);
    if (!(result instanceof DevrikError)) return result;
    this.errors.add(this.#where(row, typeof column === 'function' ? column(result.message) : column) + result.message);
    return undefined;
  }
}

const OWN_COLUMNS = ['item', 'sentence', 'context', 'question', 'answer'];

function fromSentence(text: string, row: number, findings: Findings, lexicon: Lexicon): Meaning {
  const { readings, mended } = understand(text, { lexicon }, WANTED.rivals);
  const [best] = readings;
  for (const warning of rivalWarnings(readings, best)) findings.warn(row, warning);
  if (mended) findings.warn(row, `read as "${best.realisation.text}"`);
  return best.meaning;
}

function readItem(
  { number, cells }: SheetRow,
  columns: Column[],
  isFiller: boolean,
  findings: Findings,
  lexicon: Lexicon,
): Omit<Item, 'id'> | undefined {
  const filled = columns.map((column, index) => ({ ...column, text: cells[index] ?? '' }));
  const own = Object.fromEntries(
    filled.filter(({ name, text }) => OWN_COLUMNS.includes(name) && text !== '').map(({ name, text }) => [name, text]),
  );
  const headerOf = (name: string): string | undefined => columns.find((it) => it.name === name)?.header;
  const errors = findings.errors.size;
  if (cells.some((text, index) => text !== '' && index >= columns.length))
    findings.check(number, undefined, () => {
      throw invalid('the row has more cells than the header; put quotes around a cell that holds the separator');
    });
  // Beside a sentence, a column such as "verb" only describes it.
  const isSetting = ({ name }: Column): boolean => isField(name) && own.sentence === undefined;
  let meaning: Meaning | undefined = {};
  if (own.sentence !== undefined) {
    const read = (): Meaning => fromSentence(own.sentence ?? '', number, findings, lexicon);
    const result = isFiller ? attempt(read) : findings.check(number, headerOf('sentence'), read);
    meaning = result instanceof DevrikError ? undefined : result;
  }
  for (const { name, header, text } of filled
    .filter((it) => isSetting(it) && it.text !== '')
    .sort((a, b) => a.name.length - b.name.length))
    meaning = findings.check(number, header, () => validate(withCell(meaning ?? {}, name, text, lexicon))) ?? meaning;
  const lacksHead =
    own.sentence === undefined &&
    !filled.some(({ name, text }) => (name === 'verb' || name === 'predicate') && text !== '');
  if (lacksHead)
    findings.check(number, headerOf('verb') ?? headerOf('predicate') ?? headerOf('sentence'), () => {
      throw invalid('the cell is empty');
    });
  const carried = filled.filter((it) => it.name !== '' && !OWN_COLUMNS.includes(it.name) && !isSetting(it));
  return findings.errors.size > errors
    ? undefined
    : { row: number, meaning, own, carried: Object.fromEntries(carried.map((it) => [it.header, it.text])) };
}

export function readItems({ columns, rows }: Sheet, isFiller: boolean, findings: Findings, lexicon: Lexicon): Item[] {
  const firstRows = new Map<string, number>();
  return rows.flatMap((row, index) => {
    const item = readItem(row, columns, isFiller, findings, lexicon);
    const id = `${isFiller ? 'F' : ''}${item?.own.item?.replace(isFiller ? /^F/ : /$^/, '') ?? index + 1}`;
    findings.check(row.number, columns.find((it) => it.name === 'item')?.header, () => {
      if (item && firstRows.has(id)) throw invalid(`the item "${id}" is in row ${firstRows.get(id)} too`);
    });
    if (item) firstRows.set(id, row.number);
    return item ? { ...item, id } : [];
  });
}
