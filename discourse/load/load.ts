// The world that a dialogue starts from.
import type * as z from 'zod';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { listed } from '../../lexicon/text/lists.js';
import type { Meaning } from '../../src/grammar/meaning.js';
import { asNounPhrase } from '../../src/grammar/shape.js';
import { tooLarge } from '../../src/input/limits.js';
import type { OwnVocabulary } from '../values/vocabulary.js';
import { textOfName } from '../world/names.js';
import type { Cell, Thing } from '../world/property.js';
import { knowledgeOf, rootsFor } from '../world/spotting.js';
import type { Steps } from '../world/steps.js';
import { World } from '../world/world.js';
import { LoadNotes, placeIn } from './notes.js';
import { readingOf, SentenceReader } from './sentences.js';
import { sourcesOf, type TableSource, type WorldSource } from './sources.js';
import { noteTable, readTable, type ReadTable, type savedTableSchema } from './table.js';
import { Template } from './templates.js';

/** A world in the form that is stored. Opening it parses nothing. */
export interface SavedWorld {
  readonly facts: Meaning[];
  readonly tables: z.infer<typeof savedTableSchema>[];
  readonly vocabulary: OwnVocabulary;
}

export interface Loaded {
  readonly world: World;
  readonly notes: LoadNotes;
  save(): SavedWorld;
}

function* statingRows(
  { table, cells, nameColumn, lines }: ReadTable,
  source: TableSource,
  world: World,
  notes: LoadNotes,
): Steps {
  const reader = new SentenceReader(world, notes);
  const known = knowledgeOf(world);
  for (const says of source.says) {
    const template = new Template(says, source.header, world);
    let isShown = false;
    for (const [row, thing] of table.rows.entries()) {
      const where = placeIn(source.file, `row ${lines[row]}`);
      const cellAt = (column: number): Cell | undefined => {
        const cell = cells[column]?.[row];
        return column === nameColumn && cell?.sort === 'text' ? { ...cell, ...nameCell(thing) } : cell;
      };
      const parse = (text: string, used: Cell[]): Meaning => {
        const roots = used.flatMap((it) => (it.sort === 'text' ? rootsFor(it.phrase, it.text, world.lexicon) : []));
        return reader.parse(text, where, { ...known, rootsAt: () => roots });
      };
      const facts = notes.trying(where, () => {
        const meaning = template.meaningFor(cellAt, parse);
        return meaning && reader.state(meaning, where, 'listing');
      });
      if (facts && !isShown) notes.readings.push(() => readingOf(where, says, facts, world.lexicon));
      isShown ||= facts !== undefined;
      yield;
    }
  }
}

/** A row's name as its sentences have it, where that is one word or one text. */
function nameCell(row: Thing): Partial<Cell> {
  const [phrase = row.phrase] = row.table?.noun ? listed(asNounPhrase(row.phrase)?.compound) : [];
  const text = textOfName(phrase);
  return text === undefined ? {} : { phrase, text };
}

/** Every bad line is reported at once, with its number. */
export function* loadingWorld(
  source: WorldSource,
  lexicon: Lexicon,
  base?: World,
  mostCells = Infinity,
): Steps<Loaded> {
  const notes = new LoadNotes();
  const { texts, tables: grids, vocabulary } = sourcesOf(source, notes);
  if (grids.reduce((sum, it) => sum + it.rows.length * it.header.length, 0) > mostCells)
    throw tooLarge(
      `a conversation's tables have at most ${mostCells.toLocaleString('en')} cells; give larger ones to the server with --world`,
    );
  yield;
  const { vocabulary: words } = new World(lexicon, { vocabulary }, base);
  const tables = grids.flatMap(
    (grid) => notes.trying(grid.file, () => ({ ...readTable(grid, words, notes), grid })) ?? [],
  );
  const world = new World(lexicon, { vocabulary, tables: tables.map((it) => it.table) }, base);
  for (const read of tables) {
    noteTable(read, notes, lexicon);
    yield* statingRows(read, read.grid, world, notes);
  }
  for (const entries of texts) yield* new SentenceReader(world, notes).reading(entries);
  notes.throwErrors();
  const save = (): SavedWorld => ({
    facts: world.facts.changes().added,
    tables: tables.map(({ grid: { file, header, rows, says } }) => ({
      file,
      header: [...header],
      rows: rows.map((it) => [...it]),
      says: [...says],
    })),
    vocabulary,
  });
  return { world, notes, save };
}

export function openingWorld({ facts, tables, vocabulary }: SavedWorld, lexicon: Lexicon, base?: World): Steps<World> {
  const { vocabulary: words } = new World(lexicon, { vocabulary }, base);
  return new World(lexicon, { vocabulary, tables: tables.map((it) => readTable(it, words).table) }, base).restoring({
    added: facts,
  });
}
