// The rows of a table as things with names.
import { SAID } from '../../lexicon/data/dialogue-words.js';
import { COMMON_KINDS } from '../../lexicon/data/table-words.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { compoundHead, wholeAnalyses } from '../../lexicon/roots/lookup.js';
import { capitalise, isAllCapitals, lastWord, lower } from '../../lexicon/text/letters.js';
import { isWord } from '../../lexicon/text/words.js';
import type { Phrase } from '../../src/grammar/meaning.js';
import { folded, phraseOfText } from '../values/naming.js';
import { isNameOfPerson } from '../world/names.js';
import type { Table, Thing } from '../world/property.js';

export type RowNaming = 'personal' | 'proper' | 'common' | 'numbered';

const SAMPLED = 40;

const isCommonWord = (word: string, lexicon: Lexicon): boolean =>
  /^\p{L}\p{Ll}+$/u.test(word) &&
  wholeAnalyses(lexicon, word).some(({ root }) => root.pos !== 'name' && root.lemma === lower(root.lemma));

const isCommonNoun = (word: string, lexicon: Lexicon): boolean =>
  isCommonWord(word, lexicon) && Boolean(lexicon.find(word, 'noun') ?? compoundHead(lexicon, lower(word)));

const shareOf = (names: readonly string[], test: (name: string) => boolean): number =>
  names.slice(0, SAMPLED).filter(test).length / Math.min(SAMPLED, names.length);

export const arePeople = (names: readonly string[], lexicon: Lexicon): boolean =>
  shareOf(names, (it) => isNameOfPerson(asTitle(it), lexicon)) > 0.5;

/** A spreadsheet gives Ekmek a capital, and yet it is ekmeğin, not Ekmek'in. */
export function namingOf(
  names: readonly string[],
  kinds: readonly string[],
  isOfPeople: boolean,
  lexicon: Lexicon,
): RowNaming {
  if (isOfPeople) return 'personal';
  if (kinds.length > 0 && names.every((it) => /^[1-9]\d*$/.test(it))) return 'numbered';
  const isPlace = (name: string): boolean => Boolean(lexicon.find(name, 'name')?.traits.place);
  const isCommon = shareOf(names, (it) => isCommonNoun(lastWord(asTitle(it)), lexicon) && !isPlace(it)) > 0.5;
  return isCommon && (kinds.length === 0 || kinds.some((it) => COMMON_KINDS.includes(it))) ? 'common' : 'proper';
}

/** Ayşe Demir for AYŞE DEMİR and ayşe demir. */
const asTitle = (text: string): string =>
  isAllCapitals(text) || text === lower(text) ? lower(text).split(' ').map(capitalise).join(' ') : text;

function commonPhrase(text: string, lexicon: Lexicon): Phrase {
  const words = text.split(' ').map((it) => {
    const isName = lexicon.find(it, 'name')?.traits.place && it !== text;
    return !isName && isCommonWord(it.length > 3 ? asTitle(it) : it, lexicon) ? lower(it) : it;
  });
  const [last = '', before] = [words.at(-1), words.slice(0, -1).join(' ')];
  if (!/[^\p{Ll} ]/u.test(before) || !/^\p{Ll}+$/u.test(last) || !isWord(before)) return phraseOfText(words.join(' '));
  // USB kablo, A4 kâğıdı: only the last word is a common noun.
  const head = compoundHead(lexicon, last);
  return head ? { noun: head.lemma, compound: phraseOfText(before) } : { noun: last, attribute: before };
}

/** Its phrase is worked out when it is first said, so that a large table loads fast. */
export class Row implements Thing {
  readonly key: string;
  readonly text: string;
  readonly table: Table;
  readonly row: number;
  readonly #say: (text: string) => Phrase;
  #phrase: Phrase | undefined;

  constructor(text: string, table: Table, row: number, say: (text: string) => Phrase) {
    this.key = folded(text);
    this.text = text;
    this.table = table;
    this.row = row;
    this.#say = say;
  }

  get phrase(): Phrase {
    return (this.#phrase ??= this.#say(this.text));
  }
}

export function sayerOf(naming: RowNaming, kind: string | undefined, lexicon: Lexicon): (text: string) => Phrase {
  const sayers: Record<RowNaming, (text: string) => Phrase> = {
    personal: (text) => phraseOfText(asTitle(text)),
    proper: (text) => (text === lower(text) ? commonPhrase(text, lexicon) : phraseOfText(text)),
    common: (text) => commonPhrase(text, lexicon),
    numbered: (count) => ({ noun: kind, adjectives: [{ having: { noun: SAID.number, count } }] }),
  };
  return sayers[naming];
}
