// The names that a world knows: of rows, of what their cells hold, and in its sentences.
import { ADDRESSES } from '../../lexicon/data/dialogue-words.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { compoundHead, rarityOf } from '../../lexicon/roots/lookup.js';
import { isCapitalised, lastWord, lower } from '../../lexicon/text/letters.js';
import { isOneOf, listed } from '../../lexicon/text/lists.js';
import { ROLES } from '../../src/grammar/clause/roles/roles.js';
import type { Clause, Phrase } from '../../src/grammar/meaning.js';
import { asNounPhrase, without } from '../../src/grammar/shape.js';
import { folded, isPartOf, lemmaOf, rootOfPhrase } from '../values/naming.js';
import { caseOfPhrase, isPrivative } from '../values/roles.js';
import type { Column, Table, Thing } from './property.js';

const NAMING_FIELDS = [
  ...ROLES,
  'predicate',
  'adjuncts',
  'noun',
  'possessor',
  'compound',
  'attribute',
  'title',
  'and',
  'relative',
  'setting',
  'among',
  'adjectives',
  'having',
];

export class Names {
  readonly #base: Names | undefined;
  readonly #tables: readonly Table[];
  /** As the sentences spell them. */
  readonly #stated = new Map<string, Phrase>();
  /** The full names of people, by each of their words. */
  readonly #people = new Map<string, Set<string>>();
  /** The names that are subjects, by the noun that they end in. */
  readonly #topics = new Map<string, Map<string, Phrase>>();
  /** What a name was introduced as. */
  readonly #kinds = new Map<string, string>();
  readonly #lexicon: Lexicon;

  constructor(tables: readonly Table[], lexicon: Lexicon, base?: Names) {
    [this.#tables, this.#lexicon, this.#base] = [tables, lexicon, base];
    const headers = tables
      .flatMap(columnsOf)
      .flatMap(({ phrase }) => [lemmaOf(phrase), ...listed(asNounPhrase(phrase)?.compound)]);
    // An everyday word needs no help, unless it looks like another with a suffix: ortalama, mahalle.
    for (const word of [...headers, ...tables.map((it) => it.kind)])
      if (typeof word === 'string' && (lexicon.roots(word).length === 0 || /[lm][ae]$/.test(word)))
        this.#stated.set(folded(word), word);
  }

  /** Notes each name in a meaning, and each noun that the lexicon lacks. */
  learn(part: unknown): void {
    if (typeof part === 'object' && part !== null) {
      if ('literal' in part && typeof part.literal === 'string')
        this.#stated.set(folded(part.literal), { literal: part.literal });
      else
        for (const [field, inner] of Object.entries(part))
          if (isOneOf(NAMING_FIELDS, field) || Array.isArray(part)) this.learn(inner);
    }
    if (
      typeof part !== 'string' ||
      (!/\p{Lu}/u.test(part) && (!/^\p{Ll}+$/u.test(part) || !rootOfPhrase(part, this.#lexicon)?.guessed))
    )
      return;
    const key = folded(part);
    this.#stated.set(key, part);
    if (key.includes(' ') && isNameOfPerson(part, this.#lexicon)) addPerson(this.#people, part, key);
  }

  #addTopic(head: string, topic: Phrase): void {
    this.#topics.set(head, (this.#topics.get(head) ?? new Map<string, Phrase>()).set(JSON.stringify(topic), topic));
  }

  learnTopic({ subject, predicate, negated }: Clause): void {
    // Müzenin kafesi is the kafe.
    const { noun: part, possessor: whole, ...more } = asNounPhrase(subject) ?? {};
    if (
      part &&
      typeof whole === 'string' &&
      !isCapitalised(whole) &&
      Object.keys(more).length === 0 &&
      predicate !== undefined &&
      caseOfPhrase(predicate) === 'loc'
    )
      this.#addTopic(part, { noun: part, possessor: whole });
    const {
      noun = '',
      compound,
      attribute,
      adjectives,
    } = asNounPhrase(asNounPhrase(subject)?.possessor ?? subject) ?? {};
    const isPlain = adjectives?.every((it) => typeof it === 'string' && !isPrivative(it, true)) ?? true;
    const isNarrowed = isPlain && (compound ?? attribute ?? adjectives) !== undefined;
    // Gölbelen bir kasabadır.
    const kind = asNounPhrase(predicate);
    const isIntroduced = noun === subject && isCapitalised(noun) && kind?.reference === 'indefinite' && !negated;
    const ofName = isIntroduced ? kind.noun : headOfName(noun, this.#lexicon);
    const head = isNarrowed ? noun : ofName;
    if (isIntroduced && head) this.#kinds.set(noun, head);
    const topic = isNarrowed ? without({ noun, compound, attribute, adjectives }) : noun;
    if (head) this.#addTopic(head, topic);
  }

  #topicsThatAre(noun: string): [key: string, topic: Phrase][] {
    return [...(this.#base ? this.#base.#topicsThatAre(noun) : []), ...(this.#topics.get(noun) ?? [])];
  }

  /** Van Gölü for göl, and satranç kulübü for kulüp. */
  topicsThatAre(noun: string): Phrase[] {
    return [...new Map(this.#topicsThatAre(noun)).values()];
  }

  /** göl for Van Gölü, and kasaba for what was said to be one. */
  kindOf(name: string): string | undefined {
    return this.#kinds.get(name) ?? (this.#base ? this.#base.kindOf(name) : headOfName(name, this.#lexicon));
  }

  #statedAs(key: string): Phrase | undefined {
    return this.#stated.get(key) ?? (this.#base && this.#base.#statedAs(key));
  }

  #peopleWith(word: string): string[] {
    const inCells = this.#tables.flatMap((it) => [...(it.people.get(word) ?? [])]);
    return [...(this.#people.get(word) ?? []), ...inCells, ...(this.#base ? this.#base.#peopleWith(word) : [])];
  }

  /** The rows with exactly this name. */
  rowsNamed(key: string): Thing[] {
    return this.#tables.flatMap((table) => rowsAt(table, table.rowsByKey.get(key)));
  }

  /** The rows that have all these words in their names. */
  rowsWith(key: string): Thing[] {
    const words = key.split(' ');
    return this.#tables.flatMap((table) => {
      const [fewest] = words.map((it) => listed(table.rowsByWord.get(it))).sort((a, b) => a.length - b.length);
      return rowsAt(table, fewest).filter((it) => words.length === 1 || isPartOf(key, it.key));
    });
  }

  /** The people in sentences who have all these words in their names. */
  peopleWith(key: string): string[] {
    return [...new Set(this.#peopleWith(key.split(' ')[0] ?? ''))].filter((it) => isPartOf(key, folded(it)));
  }

  /** The whole name, text or header with this key. */
  phraseOf(key: string): Phrase | undefined {
    for (const table of this.#tables) {
      const [row] = listed(table.rowsByKey.get(key));
      const phrase = table.rows[row ?? -1]?.phrase;
      if (phrase !== undefined) return (table.noun && listed(asNounPhrase(phrase)?.compound)[0]) || phrase;
      for (const { column } of table.attributes) {
        const [at] = listed(column?.rowsByKey.get(key));
        const cell = at === undefined ? undefined : column?.cells[at];
        if (cell) return cell.key === key ? cell.phrase : cell.text.split(LIST_MARK).find((it) => folded(it) === key);
      }
    }
    return this.#statedAs(key);
  }

  /** One word of a longer name, as that name spells it. */
  spellingOf(word: string): string | undefined {
    const row = this.#tables.flatMap((table) => rowsAt(table, listed(table.rowsByWord.get(word)).slice(0, 1)))[0];
    const name = row ? (textOfName(row.phrase) ?? row.text) : this.#peopleWith(word)[0];
    return name?.split(' ').find((it) => folded(it) === word);
  }
}

export function addPerson(people: Map<string, Set<string>>, name: string, key: string): void {
  for (const word of key.split(' ')) people.set(word, (people.get(word) ?? new Set<string>()).add(name));
}

/** göl of Van Gölü */
export const headOfName = (name: string, lexicon: Lexicon): string | undefined =>
  name.includes(' ') && isCapitalised(lastWord(name)) ? compoundHead(lexicon, lower(lastWord(name)))?.lemma : undefined;

const rowsAt = ({ rows }: Table, numbers: number | number[] | undefined): Thing[] =>
  listed(numbers).flatMap((it) => rows[it] ?? []);

/** What parts the members of a cell that lists several. */
export const LIST_MARK = / ?[,;/] ?/;

export const textOfName = (phrase: Phrase | undefined): string | undefined =>
  typeof phrase === 'object' ? ('literal' in phrase ? phrase.literal : undefined) : phrase;

const columnsOf = ({ attributes }: Table): Column[] => attributes.flatMap((it) => it.column ?? []);

const TITLES = new Set(ADDRESSES.map(folded));

/** Ayşe for Dr. Ayşe and Ayşe Hanım. */
export const withoutTitles = (key: string): string =>
  key
    .split(' ')
    .filter((it) => !TITLES.has(it))
    .join(' ') || key;

/** A listed first name, or an imported name that is no place and no everyday word. */
export function isFirstName(word: string, lexicon: Lexicon): boolean {
  const { person, imported, place, compound } = lexicon.find(word, 'name')?.traits ?? {};
  return Boolean(
    person ??
    (imported && !place && !compound && lexicon.roots(word).every((it) => it.pos === 'name' || rarityOf(it) > RARE)),
  );
}

const RARE = 7;

/** It opens with a first name, after any titles, and is no street or school. */
export function isNameOfPerson(name: string, lexicon: Lexicon): boolean {
  const words = name.split(' ');
  const first =
    words.find(
      (it) =>
        lexicon.find(it, 'name')?.traits.person ??
        !(TITLES.has(folded(it)) || lexicon.find(lower(it), 'noun')?.traits.person),
    ) ?? '';
  if (!words.every(isCapitalised) || rootOfPhrase(name, lexicon)?.traits.place) return false;
  return TITLES.has(folded(words[0] ?? '')) || isFirstName(first, lexicon);
}
