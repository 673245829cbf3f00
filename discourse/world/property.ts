// What a thing has for an attribute: the form in which cells and sentences can be compared and counted alike.
import { WORDS } from '../../lexicon/data/grammar-words.js';
import type { Clause, Phrase } from '../../src/grammar/meaning.js';
import { asNounPhrase } from '../../src/grammar/shape.js';
import type { Datum, Sort } from '../values/value.js';

/** A row of a table, or what a fact is about. */
export interface Thing {
  readonly key: string;
  readonly phrase: Phrase;
  /** Of a row: its name as it is written, and where it is. */
  readonly text?: string | undefined;
  readonly table?: Table | undefined;
  readonly row?: number | undefined;
}

export interface Attribute {
  readonly id: string;
  /** The key of its name, if it has one. */
  readonly noun?: string | undefined;
  /** Where a sentence has the value: the key of its verb, and the slot. */
  readonly verb?: string | undefined;
  readonly slot?: string | undefined;
  /** The slot of the owner, if that is not the subject. */
  readonly as?: string | undefined;
  readonly period?: string | undefined;
  /** The value is said of something that the owner has, which may be a thing of its own: Ali'nin babası doktor. */
  readonly isOfPossession?: boolean | undefined;
  readonly sort: Sort;
  readonly unit?: string | undefined;
  readonly column?: Column | undefined;
  readonly table?: Table | undefined;
  /** Templates state it too, in their own words. */
  readonly isEchoed?: boolean | undefined;
}

export interface Property {
  readonly owner: Thing;
  readonly attribute: Attribute;
  readonly value: Datum;
  /** The sentence that says it, and where that has the value. A cell has none. */
  readonly clause?: Clause | undefined;
  readonly path?: string | undefined;
}

export interface Cell extends Datum {
  /** As a sentence would have it. */
  readonly text: string;
}

export interface Column {
  readonly header: string;
  /** A cell says that its row has this noun, or is this adjective. */
  readonly phrase: Phrase;
  readonly isPredicate: boolean;
  /** By row; nothing for an empty cell. */
  readonly cells: readonly (Cell | undefined)[];
  /** The rows by the keys of their texts. */
  readonly rowsByKey: ReadonlyMap<string, number | number[]>;
  readonly filled: number;
}

export interface Table {
  readonly file: string;
  /** The keys of the nouns for its rows, and the first of them as a word. */
  readonly kinds: readonly string[];
  readonly kind: string | undefined;
  /** The key of the header above the names. */
  readonly namedBy: string;
  readonly isOfPeople: boolean;
  readonly rows: readonly Thing[];
  readonly attributes: readonly Attribute[];
  readonly rowsByKey: ReadonlyMap<string, number | number[]>;
  /** The rows by each word of a longer name. */
  readonly rowsByWord: ReadonlyMap<string, number | number[]>;
  /** The people that its cells name, by each word of their names. */
  readonly people: ReadonlyMap<string, ReadonlySet<string>>;
  /** Its rows are said by templates, and not by their names alone. */
  readonly isDescribed: boolean;
  /** The noun that they put after each name: Konya treni. */
  readonly noun: string | undefined;
}

/** X'in Y'si Z, for a cell. */
export function clauseOfProperty({ owner, attribute: { column }, value, clause }: Property): Clause {
  if (clause ?? !column) return clause ?? {};
  const subject = { ...asNounPhrase(column.phrase), possessor: owner.phrase };
  if (value.sort !== 'flag') return { subject, predicate: value.phrase };
  if (!column.isPredicate) return { subject, predicate: value.number ? WORDS.exists : WORDS.absent };
  return { subject: owner.phrase, predicate: column.phrase, ...(!value.number && { negated: true }) };
}

export function addTo<Key>(index: Map<Key, number | number[]>, key: Key, row: number): void {
  const rows = index.get(key);
  if (rows === undefined) index.set(key, row);
  else if (typeof rows === 'number') index.set(key, rows === row ? row : [rows, row]);
  else if (rows.at(-1) !== row) rows.push(row);
}
