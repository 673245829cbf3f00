// What the files and lists that make a world hold: sentences, tables and descriptions.
import * as z from 'zod';
import { NAME_HEADERS, SENTENCE_HEADERS } from '../../lexicon/data/table-words.js';
import { attempt, DevrikError, invalid, quoted } from '../../lexicon/text/errors.js';
import { isRecord, listed } from '../../lexicon/text/lists.js';
import type { Meaning } from '../../src/grammar/meaning.js';
import { decode } from '../../src/input/decode.js';
import { cellsOfText, isWorkbook, MAX_TITLE_ROWS, refuseOldWorkbook } from '../../src/input/delimited.js';
import { jsonValues } from '../../src/input/json.js';
import { folded, isAmong } from '../values/naming.js';
import { vocabularySchema, type OwnVocabulary } from '../values/vocabulary.js';
import { delimiterOf, gridOf, type Grid } from './grid.js';
import { placeIn, type LoadNotes } from './notes.js';
import type { Entry } from './sentences.js';
import { baseName } from './table.js';

export interface WorldFile {
  /** Its name or path. That of a table says what its rows are. */
  file: string;
  /** Its text or bytes; or the rows of a table, as objects or as lists with the header first. */
  content: string | Uint8Array | readonly unknown[];
  /** For a table: the templates that state each row's facts. */
  says?: readonly string[] | undefined;
}

/** Sentences, meanings and files; or one file of sentences or meanings, as text or bytes. */
export type WorldSource = readonly (string | Meaning | WorldFile)[] | WorldFile | string | Uint8Array;

export interface TableSource extends Grid {
  readonly file: string;
  readonly says: readonly string[];
}

export interface Sources {
  /** Each list is a text of its own, in which pronouns look back. */
  readonly texts: Entry[][];
  readonly tables: TableSource[];
  readonly vocabulary: OwnVocabulary;
}

const DESCRIPTION_FORMAT = 1;

const descriptionSchema = z.strictObject({
  format: z.literal(DESCRIPTION_FORMAT).optional(),
  facts: z.array(z.unknown()).optional(),
  tables: z
    .array(
      z.strictObject({
        file: z.string(),
        says: z.union([z.string(), z.array(z.string())]).optional(),
        rows: z.array(z.unknown()).optional(),
      }),
    )
    .optional(),
  ...vocabularySchema.partial().shape,
});

type Description = z.infer<typeof descriptionSchema>;

const isWorldFile = (value: unknown): value is WorldFile => isRecord(value) && 'file' in value && 'content' in value;

/** Its values, if the text is JSON. Meanings can also stand one a line among sentences. */
function jsonOf({ file, content }: WorldFile): unknown[] | undefined {
  if (typeof content !== 'string') return undefined;
  const isWhole = /^\s*(\[|\{\s*(\n|"(format|facts|tables|scales|paraphrases)"))/.test(content);
  return isWhole || (/\.json$/i.test(file) && /[{[]/.test(content)) ? jsonValues(content) : undefined;
}

function descriptionIn(values: readonly unknown[] | undefined): Description | undefined {
  const [value, other] = values ?? [];
  if (other !== undefined || !isRecord(value) || !Object.keys(descriptionSchema.shape).some((it) => it in value))
    return undefined;
  if (Number(value.format) > DESCRIPTION_FORMAT) throw invalid('the description is of a newer format; update Devrik');
  const result = descriptionSchema.safeParse(value);
  const [issue] = result.error?.issues ?? [];
  if (issue)
    throw invalid(`in the description${issue.path.length > 0 ? `, at ${issue.path.join('.')}` : ''}: ${issue.message}`);
  return result.data;
}

function decoded(given: WorldFile): WorldFile {
  const { content } = given;
  if (
    typeof given.file !== 'string' ||
    !(typeof content === 'string' || content instanceof Uint8Array || Array.isArray(content))
  )
    throw invalid('a file of a world has a name as "file", and its text, bytes or rows as "content"');
  if (isWorkbook(content)) throw invalid('read an xlsx file with `await readWorldFile(name, bytes)` first');
  refuseOldWorkbook(content);
  return typeof content === 'string' || content instanceof Uint8Array ? { ...given, content: decode(content) } : given;
}

/** The paths of the tables that a description names; none for any other file. */
export function tablesNamedBy(file: WorldFile): string[] {
  const description =
    Array.isArray(file.content) || /\.[ct]sv$/i.test(file.file) ? undefined : descriptionIn(jsonOf(decoded(file)));
  return (description?.tables ?? []).flatMap((it) => (it.rows ? [] : it.file));
}

const isMeaning = (value: unknown): boolean =>
  isRecord(value) && ['verb', 'predicate', 'and'].some((it) => it in value);
const isSentence = (text: string): boolean => /\p{L}.* .*[\p{L}\p{N}"”)][.!]"?$/u.test(text);

/** The column of a sheet that has sentences, with at most their numbers beside them. */
function sentenceColumnOf({ header, rows }: Grid): number {
  const columns = header.map((_, index) =>
    rows
      .slice(0, MAX_TITLE_ROWS)
      .map((row) => row[index] ?? '')
      .filter(Boolean),
  );
  const isNamed = (index: number): boolean => isAmong(SENTENCE_HEADERS, folded(header[index] ?? ''));
  return columns.findIndex(
    (cells, index) =>
      (isNamed(index) || [header[index] ?? '', ...cells].filter(isSentence).length > cells.length / 2) &&
      columns.every((others, at) => at === index || others.every((it) => /^\p{Lu}?-?\d+$/u.test(it))),
  );
}

/** The cells of a text that is a table. One of sentences has none, even if it has commas. */
function cellsIn(file: string, text: string, isTable: boolean): string[][] | undefined {
  const [first = ''] = /^(?!sep=)[^#\n]*\p{L}.*$/mu.exec(text) ?? [];
  const lines = text
    .split('\n', MAX_TITLE_ROWS)
    .map((it) => it.replace(/[\s;,]+$/, ''))
    .filter((it) => it !== '' && !it.startsWith('#'));
  if (!isTable && (lines.every(isSentence) || /^\s*\{/.test(first))) return undefined;
  const delimiter = delimiterOf(text);
  const isSheet = isTable || /\.[ct]sv$/i.test(file) || (file !== '' && /\S\t+\S|\S;\S/.test(first));
  if (!isSheet) return undefined;
  if (delimiter && /[^\s;,|"]["\s]*[;,|\t]["\s]*[^\s;,|"]/.test(lines.join('\n'))) return cellsOfText(text, delimiter);
  // One column is a table only under a header of one word, or under one that says so.
  return isTable || /^[\s"]*\p{L}+[\s";,]*$/u.test(first) || isAmong(NAME_HEADERS, folded(first))
    ? cellsOfText(text, delimiter ?? '\t')
    : undefined;
}

function addFile(
  source: WorldFile,
  all: readonly WorldFile[],
  sources: Sources,
  isTable = source.says !== undefined,
): void {
  const { file, content, says = [] } = source;
  const entries = (values: readonly unknown[], name = 'line'): Entry[] =>
    values.map((it, index) => ({ where: placeIn(file, `${name} ${index + 1}`), given: it }));
  const values = typeof content === 'string' ? jsonOf(source) : [...content];
  const description = typeof content === 'string' && !isTable ? descriptionIn(values) : undefined;
  if (description) {
    sources.vocabulary.scales.push(...(description.scales ?? []));
    sources.vocabulary.paraphrases.push(...(description.paraphrases ?? []));
    sources.texts.push(entries(description.facts ?? [], 'fact'));
    for (const table of description.tables ?? []) {
      const found = table.rows
        ? { file: table.file, content: table.rows }
        : all.find((it) => isFileNamed(it, table.file));
      if (!found) throw invalid(`the description names the table ${quoted(table.file)}, which is not among the files`);
      const failure = attempt(() => addFile({ ...found, says: listed(table.says) }, all, sources, true));
      if (failure instanceof DevrikError) throw new DevrikError(failure.code, `${table.file}: ${failure.message}`);
    }
    return;
  }
  const areRows =
    values && values.length > 0 && file !== '' && values.every((it) => typeof it === 'object' && !isMeaning(it));
  const cells = values ? areRows && values : cellsIn(file, String(content), isTable);
  if (!cells) return void sources.texts.push(entries(values ?? String(content).split('\n')));
  const grid = gridOf(cells, values !== undefined);
  const column = isTable ? -1 : sentenceColumnOf(grid);
  if (column < 0) return void sources.tables.push({ ...grid, file, says });
  const first = isSentence(grid.header[column] ?? '')
    ? [{ where: placeIn(file, 'row 1'), given: grid.header[column] }]
    : [];
  sources.texts.push([
    ...first,
    ...grid.rows.map((row, at) => ({ where: placeIn(file, `row ${grid.lines?.[at]}`), given: row[column] ?? '' })),
  ]);
}

const isFileNamed = ({ file }: WorldFile, path: string): boolean => baseName(file) === baseName(path);

export function sourcesOf(world: WorldSource, notes: LoadNotes): Sources {
  const sources: Sources = { texts: [], tables: [], vocabulary: { scales: [], paraphrases: [] } };
  const isBare = typeof world === 'string' || world instanceof Uint8Array;
  const list: unknown = isBare ? [{ file: '', content: world }] : isWorldFile(world) ? [world] : world;
  if (!Array.isArray(list)) throw invalid('a world is a list of sentences, meanings and files, or the text of a file');
  const files = list.filter(isWorldFile).flatMap((it) => notes.trying(String(it.file), () => decoded(it)) ?? []);
  const named = files.flatMap((it) => notes.trying(String(it.file), () => tablesNamedBy(it)) ?? []);
  notes.throwErrors();
  for (const file of files)
    if (!named.some((path) => isFileNamed(file, path))) notes.trying(file.file, () => addFile(file, files, sources));
  sources.texts.push(
    list.flatMap((given: unknown, index) => (isWorldFile(given) ? [] : { where: `line ${index + 1}`, given })),
  );
  return sources;
}
