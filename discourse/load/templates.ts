// The templates of a description. Each is parsed once, and every row's cells are put into that meaning.
import { readNumber } from '../../lexicon/morphology/values.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { attempt, invalid, quoted } from '../../lexicon/text/errors.js';
import { capitalise, tidy } from '../../lexicon/text/letters.js';
import { isRecord } from '../../lexicon/text/lists.js';
import { format } from '../../src/format/format.js';
import { piecesOf } from '../../src/format/template.js';
import type { Meaning, Phrase, Value } from '../../src/grammar/meaning.js';
import { meaningSchema } from '../../src/grammar/schema.js';
import { without, withPhrase } from '../../src/grammar/shape.js';
import { isValue } from '../../src/grammar/value/values.js';
import { content } from '../model/statements.js';
import { folded, sentenceFor } from '../values/naming.js';
import { inCase } from '../values/roles.js';
import { datumOf, isDatum } from '../values/value.js';
import type { Cell } from '../world/property.js';
import type { World } from '../world/world.js';

interface Hole {
  readonly column: number;
  readonly path: string;
  readonly leaf: unknown;
}

interface Pattern {
  readonly meaning: Meaning;
  readonly holes: readonly Hole[];
}

/** The column that each placeholder names. */
export function columnsNamed(template: string, header: readonly string[]): Map<string, number> {
  const keysOfHeader = (text: string): string[] =>
    [text, text.replace(/\s*[([].*/, '')].map((it) => folded(it).replaceAll(' ', ''));
  const names = piecesOf(template).flatMap((it) => (typeof it === 'string' ? [] : it.name));
  return new Map(
    names.map((name) => {
      const column = header.findIndex((it) => keysOfHeader(it).includes(folded(tidy(name)).replaceAll(' ', '')));
      if (column < 0)
        throw invalid(`the template names ${quoted(name)}, which is no column; choose from ${header.join(', ')}`);
      return [name, column];
    }),
  );
}

function isCell(leaf: unknown, cell: Cell, lexicon: Lexicon): boolean {
  if (typeof leaf === 'string' || typeof leaf === 'number') return folded(String(leaf)) === folded(cell.text);
  const phrase = leaf as Exclude<Phrase, string>;
  if (!isRecord(leaf) || !isValue(phrase)) return false;
  if ('amount' in phrase && !/[^\d.,-]/.test(cell.text)) return phrase.amount === readNumber(cell.text);
  return isDatum(datumOf(phrase, lexicon), cell);
}

function holesIn(part: unknown, path: string, cell: Cell, lexicon: Lexicon): Omit<Hole, 'column'>[] {
  if (path !== '' && isCell(part, cell, lexicon)) return [{ path, leaf: part }];
  if (typeof part !== 'object' || part === null) return [];
  return Object.entries(part).flatMap(([field, inner]) =>
    holesIn(inner, path === '' ? field : `${path}.${field}`, cell, lexicon),
  );
}

/** The cell in the form that the probe's had at this place. */
function fillerFor({ leaf }: Hole, cell: Cell): Phrase {
  if (!isRecord(leaf)) {
    const isOrdinal = /^\d+\.$/.test(String(leaf));
    return cell.sort === 'text' && !isOrdinal ? cell.phrase : cell.text + (isOrdinal ? '.' : '');
  }
  const value = leaf as Value;
  const amount = 'amount' in value ? readNumber(cell.text) : undefined;
  if ('amount' in value && amount !== undefined) return without({ ...value, amount }, 'digits');
  return inCase(cell.phrase, value.case);
}

/** Cells of one shape go into a meaning alike. */
const shapeOf = ({ text }: Cell): string =>
  text
    .replace(/\p{Ll}+/gu, 'a')
    .replace(/\p{Lu}+/gu, 'A')
    .replace(/\d+/g, '0');

export class Template {
  readonly #template: string;
  readonly #columns: ReadonlyMap<string, number>;
  readonly #world: World;
  /** By the shapes of the cells that they were made from. */
  readonly #patterns = new Map<string, Pattern>();

  constructor(template: string, header: readonly string[], world: World) {
    [this.#template, this.#columns, this.#world] = [template, columnsNamed(template, header), world];
  }

  /** Nothing if a cell that it needs is empty. `parse` is called only for a row of a new shape. */
  meaningFor(
    cellAt: (column: number) => Cell | undefined,
    parse: (text: string, cells: Cell[]) => Meaning,
  ): Meaning | undefined {
    const given = [...this.#columns].flatMap(([name, column]) => {
      const cell = cellAt(column);
      return cell ? { name, column, cell } : [];
    });
    if (given.length < this.#columns.size) return undefined;
    const cells = given.map((it) => it.cell);
    const shape = cells.map(shapeOf).join('|');
    const pattern = this.#patterns.get(shape);
    if (pattern) return filledPattern(pattern, cellAt);
    const { lexicon } = this.#world;
    const values = Object.fromEntries(given.map(({ name, cell }) => [name, cell.text]));
    const text = capitalise(format(this.#template, values, { lexicon }));
    const meaning =
      [...this.#patterns.values()].map((it) => filledPattern(it, cellAt)).find((it) => says(it, text, lexicon)) ??
      parse(text, cells);
    const holes = given.map(({ column, cell }) =>
      holesIn(content(meaning), '', cell, lexicon).map((it) => ({ ...it, column })),
    );
    // Where two cells are alike, it is not known which stands where.
    if (holes.every((it) => it.length === 1) && new Set(holes.flat().map((it) => it.path)).size === holes.length)
      this.#patterns.set(shape, { meaning: content(meaning), holes: holes.flat() });
    return meaning;
  }
}

const filledPattern = ({ meaning, holes }: Pattern, cellAt: (column: number) => Cell | undefined): Meaning =>
  holes.reduce((done, hole) => {
    const cell = cellAt(hole.column);
    return cell ? withPhrase(done, hole.path, fillerFor(hole, cell)) : done;
  }, meaning);

/** Whether the meaning has the words of the text, in whatever order. */
function says(meaning: Meaning, text: string, lexicon: Lexicon): boolean {
  const wordsOfText = (it: string): string => folded(it).split(' ').sort().join();
  const said = meaningSchema.safeParse(meaning).success ? attempt(() => sentenceFor(meaning, lexicon)) : undefined;
  return typeof said === 'string' && wordsOfText(said) === wordsOfText(text);
}
