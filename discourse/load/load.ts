// The world that a dialogue starts from.
import type * as z from 'zod';
import { OFFICE_WORLD } from '../../lexicon/data/office.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { listed } from '../../lexicon/text/lists.js';
import type { Meaning } from '../../src/grammar/meaning.js';
import { asNounPhrase } from '../../src/grammar/shape.js';
import type { OwnVocabulary } from '../values/vocabulary.js';
import { textOfName } from '../world/names.js';
import type { Cell, Thing } from '../world/property.js';
import { knowledgeOf, rootsFor } from '../world/spotting.js';
import { World } from '../world/world.js';
import { LoadNotes, placeIn } from './notes.js';
import { readingOf, SentenceReader } from './sentences.js';
import { sourcesOf, type TableSource, type WorldSource } from './sources.js';
import { noteTable, readTable, type ReadTable, type savedTableSchema } from './table.js';
import { Template } from './templates.js';

/** A world in the form that is stored and sent to other threads. Opening it parses nothing. */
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

function stateRows(
  { table, cells, nameColumn, lines }: ReadTable,
  source: TableSource,
  world: World,
  notes: LoadNotes,
): void {
  const reader = new SentenceReader(world, notes);
  const known = knowledgeOf(world);
  for (const says of source.says) {
    const template = new Template(says, source.header, world);
    let isShown = false;
    table.rows.forEach((thing, row) => {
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
    });
  }
}

/** A row's name as its sentences have it, where that is one word or one text. */
function nameCell(row: Thing): Partial<Cell> {
  const [phrase = row.phrase] = row.table?.noun ? listed(asNounPhrase(row.phrase)?.compound) : [];
  const text = textOfName(phrase);
  return text === undefined ? {} : { phrase, text };
}

/** Every bad line is reported at once, with its number. */
export function loadWorld(source: WorldSource, lexicon: Lexicon, base?: World): Loaded {
  const notes = new LoadNotes();
  const { texts, tables: grids, vocabulary } = sourcesOf(source, notes);
  const { vocabulary: words } = new World(lexicon, { vocabulary }, base);
  const tables = grids.flatMap(
    (grid) => notes.trying(grid.file, () => ({ ...readTable(grid, words, notes), grid })) ?? [],
  );
  const world = new World(lexicon, { vocabulary, tables: tables.map((it) => it.table) }, base);
  for (const read of tables) {
    noteTable(read, notes, lexicon);
    stateRows(read, read.grid, world, notes);
  }
  for (const entries of texts) new SentenceReader(world, notes).read(entries);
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

export const officeWorld = (lexicon: Lexicon): Loaded => loadWorld(OFFICE_WORLD, lexicon);

export function openWorld({ facts, tables, vocabulary }: SavedWorld, lexicon: Lexicon, base?: World): World {
  const { vocabulary: words } = new World(lexicon, { vocabulary }, base);
  return new World(lexicon, { vocabulary, tables: tables.map((it) => readTable(it, words).table) }, base).restore({
    added: facts,
  });
}
