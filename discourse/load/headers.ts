// What a table's headers and its file's name say.
import { PARAPHRASES } from '../../lexicon/data/paraphrases.js';
import { SCALES } from '../../lexicon/data/scales.js';
import { CASE_NAMES } from '../../lexicon/data/semantics.js';
import {
  CLOCK_WORDS,
  CODE_WORDS,
  DATA_WORDS,
  FILE_WORDS,
  NAME_HEADERS,
  SURNAME_HEADERS,
} from '../../lexicon/data/table-words.js';
import type { Analysis } from '../../lexicon/morphology/analyser.js';
import { spell } from '../../lexicon/morphology/spell.js';
import { isBound } from '../../lexicon/morphology/stems.js';
import { inputOf } from '../../lexicon/roots/lexicon.js';
import { rarityOf } from '../../lexicon/roots/lookup.js';
import { ascii, hasTurkishLetter, isAllCapitals, lower, plain } from '../../lexicon/text/letters.js';
import type { Phrase } from '../../src/grammar/meaning.js';
import { folded, isAmong, nounKey } from '../values/naming.js';
import type { Vocabulary } from '../values/vocabulary.js';

export interface Header {
  readonly text: string;
  /** Without its unit, as a template names it. */
  readonly name: string;
  readonly key: string;
  readonly phrase: Phrase;
  readonly unit: string | undefined;
  /** It is said of a row, as stokta and aktif are. */
  readonly predicate: Phrase | undefined;
  readonly unknown: readonly string[];
}

const NOUN_SUFFIXES = /^(P3[SP]|PL|DAT|LOC|ABL|GEN)$/;

/** The likeliest noun or adjective that the word is, with the Turkish letters that a header often lacks. */
function analysisOf(word: string, vocabulary: Vocabulary): Analysis | undefined {
  // Capitals may have lost the dot of İ.
  const isLoose = !hasTurkishLetter(word) || isAllCapitals(word);
  const input = inputOf(isLoose ? ascii(lower(word)) : word, isLoose);
  const costOfAnalysis = (it: Analysis): number =>
    rarityOf(it.root) +
    it.suffixes.length +
    (it.root.pos === 'noun' ? 0 : 1) -
    (ATTRIBUTE_WORDS.has(plain(it.root.lemma)) ? 5 : 0) -
    (spell(it) === lower(word) ? 2 : 0);
  return vocabulary.lexicon
    .analysesAt(input, 0)
    .filter(
      ({ end, root, suffixes }) =>
        end === input.text.length &&
        ['noun', 'adjective'].includes(root.pos) &&
        suffixes.every(({ id, derives }) => derives ?? NOUN_SUFFIXES.test(id)),
    )
    .sort((a, b) => costOfAnalysis(a) - costOfAnalysis(b))[0];
}

const ATTRIBUTE_WORDS = new Set(
  [...SCALES.flatMap((it) => it.nouns), ...PARAPHRASES.flat(), ...NAME_HEADERS, ...CLOCK_WORDS, ...CODE_WORDS].flatMap(
    (it) => it.split(' '),
  ),
);

const wordsIn = (text: string): string[] =>
  text
    .replace(/(\p{Ll})(\p{Lu}\p{Ll})/gu, '$1 $2')
    .split(/[^\p{L}\p{N}-]+/u)
    .filter((it) => /[\p{L}\p{N}]/u.test(it));

const stemOf = ({ root, suffixes }: Analysis): string =>
  isBound(root) ? root.lemma : spell({ root, suffixes: suffixes.filter((it) => it.derives) });

export function headerOf(text: string, vocabulary: Vocabulary): Header {
  const [, name = text, bracketed] = /^(.+?)\s*[([]([^()[\]]+)[)\]]\W*$/.exec(text) ?? [];
  const words = wordsIn(name);
  const trailing = words.length > 1 ? vocabulary.lexicon.find(words.at(-1) ?? '', 'noun') : undefined;
  const unit =
    bracketed?.trim() ??
    (trailing?.traits.unit && trailing.traits.apostrophe ? words.pop() && trailing.lemma : undefined);
  const analyses = words.map((it) => analysisOf(it, vocabulary));
  const spelled = words.map((word, at) =>
    analyses[at] ? spell(analyses[at]) : isAllCapitals(word) && word.length <= 5 ? word : lower(word),
  );
  const last = analyses.at(-1);
  const has = (id: string): boolean => last?.suffixes.some((it) => it.id === id) ?? false;
  const [before, head] = [
    spelled.slice(0, -1).join(' '),
    last && (has('P3S') || has('P3P')) ? stemOf(last) : spelled.at(-1),
  ];
  const isCompound = before !== '' && head !== spelled.at(-1);
  const isAdjective = last?.root.pos === 'adjective' || last?.suffixes.at(-1)?.derives === 'adjective';
  const whole = [before, head].join(' ').trim();
  return {
    text,
    name,
    key: nounKey(whole, vocabulary.lexicon),
    phrase: isCompound
      ? { noun: head, compound: before }
      : /\p{Lu}/u.test(before)
        ? { noun: head, attribute: before }
        : whole,
    unit: unit && (vocabulary.lexicon.find(unit, 'noun')?.lemma ?? unit),
    predicate: last && has('LOC') ? { noun: stemOf(last), case: CASE_NAMES.loc } : isAdjective ? whole : undefined,
    unknown: words.filter(
      (word, at) =>
        !analyses[at] &&
        !isAllCapitals(word) &&
        !/\d/.test(word) &&
        ![CODE_WORDS, SURNAME_HEADERS].some((it) => isAmong(it, folded(word))),
    ),
  };
}

export const hasWordOf = (words: readonly string[], { key }: Header): boolean =>
  key.split(' ').some((it) => isAmong(words, it));

/** The nouns that a text gives for the rows: ürün of urunler.csv, personel of Personel Listesi, ürün of Ürün Adı. */
export function kindsIn(text: string, vocabulary: Vocabulary): string[] {
  return wordsIn(text.replaceAll('-', ' ')).flatMap((word) => {
    const analysis = /\d/.test(word) ? undefined : analysisOf(word, vocabulary);
    const stem = analysis && stemOf(analysis);
    const isGeneral = [DATA_WORDS, FILE_WORDS, NAME_HEADERS, CODE_WORDS, SURNAME_HEADERS].some((it) =>
      isAmong(it, folded(stem ?? '')),
    );
    // programlar.csv lists programmes, but ders_programı.csv lessons.
    const isPluralKind =
      wordsIn(text).length === 1 && analysis?.suffixes.at(-1)?.id === 'PL' && !isAmong(DATA_WORDS, folded(stem ?? ''));
    return stem && stem.length > 1 && (!isGeneral || isPluralKind) ? stem : [];
  });
}
