// What counts as one word.
import { DevrikError, invalid, quoted } from './errors.js';
import { tidy } from './letters.js';

export const MAX_WORD_LENGTH = 200;

export const isWord = (text: string): boolean =>
  /^(?:[\p{L}\p{N}%@#₺$€£¥₽°]|[+-](?=[\d%]))[\p{L}\p{N} .,:'&/@#₺$€£¥₽°%_+-]*$/u.test(text);

/** The text, tidied, if it can be a lemma or a word form. */
export function checkedWord(text: unknown): string {
  if (typeof text !== 'string') throw invalid('a word must be a text');
  if (text.length > MAX_WORD_LENGTH)
    throw new DevrikError('too-large', `${quoted(text)} has more than ${MAX_WORD_LENGTH} letters`);
  if (/^[a-zA-ZçğıöşüÇĞİÖŞÜ][a-zçğıöşü']*$/.test(text)) return text;
  const word = tidy(text);
  if (!isWord(word)) throw invalid(`${quoted(word)} is not a word: it must consist of letters or digits`);
  return word;
}
