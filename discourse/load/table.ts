// A grid becomes a table: things with names, and a typed column for each attribute.
import * as z from 'zod';
import { CODE_WORDS, NAME_HEADERS, SURNAME_HEADERS, TOTALS } from '../../lexicon/data/table-words.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { wholeAnalyses } from '../../lexicon/roots/lookup.js';
import { invalid, quoted } from '../../lexicon/text/errors.js';
import { MAX_WORD_LENGTH } from '../../lexicon/text/words.js';
import { piecesOf } from '../../src/format/template.js';
import type { Phrase } from '../../src/grammar/meaning.js';
import { folded, isAmong, isPersonPhrase, sentenceFor } from '../values/naming.js';
import type { Sort } from '../values/value.js';
import type { Vocabulary } from '../values/vocabulary.js';
import { addPerson } from '../world/names.js';
import {
  addTo,
  clauseOfProperty,
  type Attribute,
  type Cell,
  type Column,
  type Table,
  type Thing,
} from '../world/property.js';
import { nounKeyOf } from '../world/stated-properties.js';
import { isEmptyCell, typingOf } from './cells.js';
import type { Grid } from './grid.js';
import { hasWordOf, headerOf, kindsIn, type Header } from './headers.js';
import { LoadNotes, placeIn } from './notes.js';
import { arePeople, namingOf, Row, sayerOf } from './rows.js';
import { columnsNamed } from './templates.js';

/** A table as it is stored and sent to other threads. */
export const savedTableSchema = z.object({
  file: z.string(),
  header: z.array(z.string()),
  rows: z.array(z.array(z.string())),
  says: z.array(z.string()),
});

export interface SavedTable extends Grid {
  readonly file: string;
  readonly says: readonly string[];
}

export interface ReadTable {
  readonly table: Table;
  readonly headers: readonly Header[];
  /** By column and row, with those of the column that names the rows. */
  readonly cells: readonly (readonly (Cell | undefined)[])[];
  readonly nameColumn: number;
  readonly lines: readonly number[];
}

const namesRows = (header: Header): boolean =>
  isAmong(NAME_HEADERS, header.key) || hasWordOf(NAME_HEADERS, header) || hasWordOf(SURNAME_HEADERS, header);

/** The first column names the rows, unless it only numbers them and the next has their names. */
function nameColumnOf(
  headers: readonly Header[],
  rows: Grid['rows'],
  kinds: readonly string[],
  lexicon: Lexicon,
): number {
  const start = headers.findIndex((it) => it.key !== '');
  const [first, second] = headers.slice(start);
  const hasPeople = (): boolean =>
    kinds.some((it) => isPersonPhrase(it, lexicon)) &&
    arePeople(
      rows.map((row) => row[start + 1] ?? ''),
      lexicon,
    );
  const isCode =
    first && (hasWordOf(CODE_WORDS, first) || rows.every((row, index) => row[start] === String(index + 1)));
  return isCode && second && (namesRows(second) || hasPeople() || kinds.some((it) => folded(it) === second.key))
    ? start + 1
    : start;
}

/** The noun that the templates call a row by, as in {hedef} treni, and whether none of them has its name alone. */
function nounAfter(
  column: number,
  { says, header }: SavedTable,
  kinds: readonly string[],
  lexicon: Lexicon,
): { noun?: string | undefined; isAlways?: boolean } {
  const words = says.flatMap((template) => {
    const [pieces, columns] = [piecesOf(template), columnsNamed(template, header)];
    return pieces.flatMap((it, at) =>
      typeof it !== 'string' && columns.get(it.name) === column && it.ending.suffixes.length === 0
        ? (/^ (\p{L}+)/u.exec(String(pieces[at + 1]))?.[1] ?? '')
        : [],
    );
  });
  const isHead = (word: string, kind: string | undefined): boolean =>
    wholeAnalyses(lexicon, word).some(({ root, suffixes }) => root.lemma === kind && suffixes[0]?.id === 'P3S');
  const noun = kinds.find((kind) => words.some((it) => isHead(it, kind)));
  return { noun, isAlways: !words.includes('') };
}

interface Setting {
  readonly vocabulary: Vocabulary;
  readonly isTyped: boolean;
  warn(message: string): void;
}

function columnOf(header: Header, texts: readonly string[], { vocabulary, isTyped, warn }: Setting): [Column, Sort] {
  const distinct = [...new Set(texts)].filter((it) => !isEmptyCell(it));
  const { sort, read, doubts } = typingOf(header, distinct, isTyped, vocabulary);
  const byText = new Map(distinct.map((it) => [it, read(it)]));
  const cells = texts.map((it) => byText.get(it));
  const rowsByKey = new Map<string, number | number[]>();
  let filled = 0;
  cells.forEach((cell, row) => {
    if (cell) filled += 1;
    if (cell?.sort !== 'text') return;
    addTo(rowsByKey, cell.key, row);
    for (const member of cell.members ?? []) addTo(rowsByKey, member, row);
  });
  const strays = sort === 'text' ? [] : [...byText.values()].filter((it) => it.sort === 'text');
  for (const doubt of doubts) warn(doubt);
  if (strays.length > 0)
    warn(
      `${strays
        .slice(0, 3)
        .map((it) => quoted(it.text))
        .join(', ')} is no ${SORT_NAMES[sort]} as the other cells are, so it is kept as text`,
    );
  if (header.unknown.length > 0)
    warn(`${header.unknown.map(quoted).join(', ')} is not in the lexicon, so it is inflected by the regular rules`);
  const predicate = sort === 'flag' ? header.predicate : undefined;
  return [
    {
      header: header.text,
      phrase: predicate ?? header.phrase,
      isPredicate: predicate !== undefined,
      cells,
      rowsByKey,
      filled,
    },
    sort,
  ];
}

const SORT_NAMES: Record<Sort, string> = {
  text: 'text',
  number: 'number',
  flag: 'yes or no',
  clock: 'time of day',
  date: 'date',
  day: 'day of the week',
};

function checkHeaders(headers: readonly Header[], rows: Grid['rows'], warn: (message: string) => void): void {
  headers.forEach(({ key, text, unit }, index) => {
    if (key === '' && rows.some((row) => row[index])) warn(`column ${index + 1} has no header, and is left out`);
    if (key !== '' && headers.findIndex((it) => it.key === key && it.unit === unit) < index)
      throw invalid(`the table has two columns for ${quoted(text)}; rename one`);
  });
  if (
    headers.every(({ key }) => key === '') ||
    headers.slice(1).filter(({ text }) => /^[\d.,:-]+$/.test(text)).length > 0
  )
    throw invalid('the first row must be a header with a noun for each column, such as "ad" and "fiyat"');
}

export function readTable(saved: SavedTable, vocabulary: Vocabulary, notes = new LoadNotes()): ReadTable {
  const { lexicon } = vocabulary;
  const { file, says } = saved;
  const stated = says.flatMap((it) => [...columnsNamed(it, saved.header).values()]);
  const headers = saved.header.map((it) => headerOf(it, vocabulary));
  checkHeaders(headers, saved.rows, (message) => notes.warn(file, message));
  const fileKinds = kindsIn(baseName(file).replace(/\.\w+$/, ''), vocabulary);
  const nameColumn = nameColumnOf(headers, saved.rows, fileKinds, lexicon);
  const surnames = headers.findIndex(({ key }, index) => index === nameColumn + 1 && isAmong(SURNAME_HEADERS, key));
  const lines: number[] = [];
  const named = saved.rows.filter((row, index) => {
    const [name = '', line] = [row[nameColumn], saved.lines?.[index] ?? index + 2];
    const isTotal = index === saved.rows.length - 1 && isAmong(TOTALS, folded(name));
    const isNamed = /[\p{L}\p{N}]/u.test(name) && name.length <= MAX_WORD_LENGTH;
    if (isNamed && !isTotal) return lines.push(line);
    notes.warn(
      placeIn(file, `row ${line}`),
      `${isTotal ? 'it is a total' : 'its first cell is no name'}, so it is left out`,
    );
    return false;
  });
  const names = named.map((row) => (row[surnames] ? `${row[nameColumn]} ${row[surnames]}` : (row[nameColumn] ?? '')));
  const isAttribute = (word: string): boolean =>
    headers.some(({ key }, index) => index !== nameColumn && key === folded(word));
  const kinds = [
    ...new Set([...fileKinds.toReversed(), ...kindsIn(headers[nameColumn]?.name ?? '', vocabulary)]),
  ].filter((it) => !isAttribute(it));
  const isPersonKind = (it: string): boolean => Boolean(lexicon.find(it, 'noun')?.traits.person);
  const isOfPeople =
    surnames >= 0 ||
    (kinds.length > 0 ? kinds.some(isPersonKind) && !/^\d/.test(names[0] ?? '') : arePeople(names, lexicon));
  const [rows, attributes]: [Thing[], Attribute[]] = [[], []];
  const [rowsByKey, rowsByWord] = [new Map<string, number | number[]>(), new Map<string, number | number[]>()];
  const [[kind], people] = [kinds, new Map<string, Set<string>>()];
  // Two rows of one name would be one thing.
  const { noun, isAlways } = new Set(names).size === names.length ? nounAfter(nameColumn, saved, kinds, lexicon) : {};
  const table: Table = {
    file,
    kinds: kinds.map(folded),
    kind,
    namedBy: headers[nameColumn]?.key ?? '',
    isOfPeople,
    rows,
    attributes,
    rowsByKey,
    rowsByWord,
    people,
    noun,
    isDescribed: stated.length > 0,
  };
  const sayName = sayerOf(namingOf(names, kinds, isOfPeople, lexicon), kind, lexicon);
  const say = noun === undefined || !isAlways ? sayName : (text: string): Phrase => ({ noun, compound: sayName(text) });
  names.forEach((name, index) => {
    const row = new Row(name, table, index, say);
    rows.push(row);
    addTo(rowsByKey, row.key, index);
    if (row.key.includes(' ')) for (const word of row.key.split(' ')) addTo(rowsByWord, word, index);
  });
  const cells = headers.map((header, index) => {
    if (header.key === '' || (index === nameColumn && !table.isDescribed)) return [];
    const warn = (message: string): void => notes.warn(placeIn(file, `column ${quoted(header.text)}`), message);
    const texts = named.map((row) => row[index] ?? '');
    const [column, sort] = columnOf(header, texts, { vocabulary, isTyped: saved.isTyped ?? false, warn });
    const unit = column.cells.find((it) => it?.sort === sort)?.unit;
    const noun = column.isPredicate ? nounKeyOf(column.phrase, lexicon) : header.key;
    const isEchoed = stated.includes(index);
    // Rows of one name are told apart only by their templates.
    if (index !== nameColumn && (!isEchoed || rowsByKey.size === rows.length))
      attributes.push({ id: `${file}|${index}`, noun, sort, unit, column, table, isEchoed });
    const isOfOthers =
      sort === 'text' && index !== nameColumn && (isPersonPhrase(header.phrase, lexicon) || arePeople(texts, lexicon));
    for (const cell of isOfOthers ? new Set(column.cells) : [])
      if (typeof cell?.phrase === 'string' && cell.key.includes(' ')) addPerson(people, cell.phrase, cell.key);
    return column.cells;
  });
  return { table, headers, cells, nameColumn, lines };
}

export const baseName = (path: string): string => path.normalize().replace(/^.*[\\/]/, '');

/** What a user should know of a table that has been read. */
export function noteTable({ table }: ReadTable, notes: LoadNotes, lexicon: Lexicon): void {
  const { file, rows, kind, attributes, rowsByKey, isDescribed } = table;
  if (rows.length === 0) notes.warn(file, 'the table has no rows');
  if (!kind && !isDescribed)
    notes.warn(file, 'its name does not say what the rows are; call it by a Turkish noun, such as ürünler.csv');
  const repeated = rows.find((it) => typeof rowsByKey.get(it.key) !== 'number');
  if (repeated && !isDescribed)
    notes.warn(
      file,
      `several rows are named ${quoted(repeated.text ?? '')}, so a question about it gets the answer of each`,
    );
  notes.readings.push(() => ({
    where: file,
    text: `${rows.length} rows`,
    understood: kind ? [`the noun for them is ${quoted(kind)}`] : [],
  }));
  for (const attribute of attributes.filter((it) => !it.isEchoed))
    notes.readings.push(() => {
      const owner = rows.find((it) => attribute.column?.cells[it.row ?? 0]);
      const value = attribute.column?.cells[owner?.row ?? 0];
      return {
        where: placeIn(file, `column ${quoted(attribute.column?.header ?? '')}`),
        text: SORT_NAMES[attribute.sort],
        understood: owner && value ? [sentenceFor(clauseOfProperty({ owner, attribute, value }), lexicon)] : [],
      };
    });
}
