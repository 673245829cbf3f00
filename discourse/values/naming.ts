// The keys by which a thing is known, however its name is typed and whatever role it has.
import { SAID } from '../../lexicon/data/dialogue-words.js';
import { PRONOUNS, WORDS } from '../../lexicon/data/grammar-words.js';
import type { Root } from '../../lexicon/data/root.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { compoundHead, wholeAnalyses } from '../../lexicon/roots/lookup.js';
import { attempt, DevrikError } from '../../lexicon/text/errors.js';
import { ascii, lastWord, plain } from '../../lexicon/text/letters.js';
import { MAX_WORD_LENGTH } from '../../lexicon/text/words.js';
import { BottomUp } from '../../src/generate/generator.js';
import { realise } from '../../src/generate/realise.js';
import { textOf } from '../../src/generate/spell-out.js';
import type { Meaning, NounPhrase, Phrase } from '../../src/grammar/meaning.js';
import { isPersonRoot, nounRoot } from '../../src/grammar/noun/head.js';
import { newScope, resolve } from '../../src/grammar/phrases.js';
import { NOMINATIVE } from '../../src/grammar/scope.js';
import { asNounPhrase, isModifier, shortened, without } from '../../src/grammar/shape.js';
import type { Term } from '../../src/grammar/terms.js';

/** Without capitals, Turkish letters and marks. The signs of A+ and C# tell names apart. */
export function folded(text: string): string {
  const letters = ascii(plain(text));
  if (/^[a-z\d]+(?: [a-z\d]+)*$/.test(letters)) return letters;
  return letters
    .replace(/['’]|\u0307/g, '')
    .replace(/(?:[^\p{L}\p{N}+#-]|-(?=[\p{L}\p{N}])|(?<![\p{L}\p{N}])-)+/gu, ' ')
    .trim();
}

export const termOf = (phrase: Phrase, lexicon: Lexicon): Term => newScope(lexicon).phrase(phrase, NOMINATIVE);

export const phraseText = (phrase: Phrase, lexicon: Lexicon): string =>
  textOf(new BottomUp(lexicon).phrase(termOf(phrase, lexicon)));

export const sentenceFor = (meaning: Meaning, lexicon: Lexicon): string => realise(resolve(meaning, lexicon)).text;

/** The root of a noun phrase's head, or of an adjective. */
export function rootOfPhrase(phrase: Phrase | undefined, lexicon: Lexicon): Root | undefined {
  const lemma = lemmaOf(phrase);
  if (lemma === undefined) return undefined;
  const root = attempt(() => nounRoot(lexicon, lemma));
  return root instanceof DevrikError ? undefined : root;
}

export function lemmaOf(phrase: Phrase | undefined): string | undefined {
  if (phrase === undefined || typeof phrase === 'string') return phrase;
  return isModifier(phrase) ? (phrase.adjective ?? phrase.adverb ?? phrase.postposition) : asNounPhrase(phrase)?.noun;
}

/** izin of izinli */
export function baseOfAdjective(phrase: Phrase, lexicon: Lexicon): string | undefined {
  if (isModifier(phrase) && phrase.having !== undefined) return lemmaOf(phrase.having);
  return wholeAnalyses(lexicon, lemmaOf(phrase) ?? '').find(
    ({ suffixes }) => suffixes.length === 1 && suffixes[0]?.id === 'WITH',
  )?.root.lemma;
}

/** The phrase without what only points at the thing, or belongs to its place in a clause. */
export function bareNoun(noun: NounPhrase): Phrase {
  const isPointing = noun.determiner === SAID.this || noun.determiner === PRONOUNS['3s'];
  const bare = without(
    noun,
    'case',
    'particle',
    'reference',
    'plural',
    'order',
    'title',
    'aside',
    'limiter',
    'separate',
  );
  return shortened(isPointing ? without(bare, 'determiner') : bare);
}

export function nameOf(phrase: Phrase, lexicon: Lexicon): string {
  if (typeof phrase !== 'string' && 'literal' in phrase) return folded(phrase.literal);
  const noun = asNounPhrase(phrase);
  const bare = noun ? bareNoun(noun) : phrase;
  const text = typeof bare === 'string' ? bare : attempt(() => phraseText(bare, lexicon));
  return typeof text === 'string' ? folded(text) : JSON.stringify(bare);
}

/** The words of a noun with its compounds, and without the marker of the last: doğum tarih. */
export function nounKey(text: string, lexicon: Lexicon): string {
  const last = lastWord(plain(text));
  const stem = compoundHead(lexicon, last)?.lemma ?? last;
  return folded(text.slice(0, text.length - last.length) + stem);
}

/** Whether the words of the part all stand in the whole. */
export function isPartOf(part: string, whole: string): boolean {
  const words = whole.split(' ');
  return part.split(' ').every((it) => words.includes(it));
}

export const isPersonPhrase = (phrase: Phrase, lexicon: Lexicon): boolean =>
  isPersonRoot(rootOfPhrase(phrase, lexicon));

const SPEAKERS = new Set<string>([...Object.values(PRONOUNS), WORDS.who, WORDS.what, WORDS.nobody]);

/** A text that could be taken for something else, or is no word, stays as it is. */
export const phraseOfText = (text: string): Phrase =>
  text.length <= MAX_WORD_LENGTH &&
  /^\p{L}[\p{L}. '-]*\p{L}$|^\p{Lu}$/u.test(text) &&
  !SPEAKERS.has(text) &&
  !/\.\p{Ll}/u.test(text)
    ? text
    : { literal: text };

const foldedLists = new WeakMap<readonly string[], Set<string>>();

/** Whether the key is that of one of the words. */
export function isAmong(words: readonly string[], key: string | undefined): boolean {
  const keys = foldedLists.get(words) ?? new Set(words.map(folded));
  foldedLists.set(words, keys);
  return key !== undefined && keys.has(key);
}
