// From a sentence as it was typed to its words.
import { ABBREVIATED_TITLES, PAUSES, type Pause } from '../../lexicon/data/grammar-words.js';
import { LITERAL_PATTERNS } from '../../lexicon/morphology/written.js';
import { invalid, quoted } from '../../lexicon/text/errors.js';
import { hasTurkishLetter, isAllCapitals, lower, tidy } from '../../lexicon/text/letters.js';
import { MAX_WORD_LENGTH } from '../../lexicon/text/words.js';
import { LIMITS, tooLarge } from '../input/limits.js';

export interface Token {
  readonly text: string;
  /** A comma, or another mark that stands for a pause, comes before it. */
  readonly afterComma: boolean;
  /** That mark. */
  readonly pause: Pause | undefined;
}

export interface Tokens {
  readonly words: Token[];
  /** The closing mark, if there is one. */
  readonly mark: '.' | '?' | '!' | undefined;
  /** It is all in lower case or all in capitals, so that its case tells nothing about names. */
  readonly caseless: boolean;
}

export const isQuotation = (word: string): boolean => /^["“«„']/.test(word);

const ENDING = String.raw`(?:'\p{L}+)?`;
const { quotation, ...UNQUOTED } = LITERAL_PATTERNS;
const QUOTED = String.raw`(?:${quotation})'?\p{L}*`;
const LITERAL = `(?:${Object.values(UNQUOTED).join('|')})${ENDING}`;
const DIGITS = String.raw`(?:(?<![^\s(])-)?[%₺$€£]?\d+(?:[.,:/-]\d+)*(?:\.?'\p{L}+|\.(?= \p{L}))?(?![\p{L}\p{N}_]|[-/]\p{L})`;
const SYMBOL = String.raw`(?:[₺$€£¥₽]|°[CF]?)${ENDING}`;
const WORD = String.raw`[\p{L}\p{N}]+(?:['/&_-][\p{L}\p{N}]+|[+#]+(?![\p{L}\p{N}])${ENDING})*`;
const TITLE = String.raw`(?:${ABBREVIATED_TITLES.join('|')}|[IVX]+|\p{Lu})\.(?= \p{Lu})`;
/** A parenthesis after a word. */
const ASIDE = String.raw`(?<=[\p{L}\p{N}"”»'.] ?)\((?=[^()]*[\p{L}\p{N}])[^()]{1,150}\)(?![\p{L}\p{N}'])`;

const tokenPattern = (...words: string[]): RegExp =>
  new RegExp(String.raw`(${words.join('|')})|([,;:.?!…/–—]|(?<= )-|-(?= ))|([^\s"'“”„«»()[\]•*-])`, 'gu');

const TOKEN = tokenPattern(QUOTED, LITERAL, ASIDE, DIGITS, SYMBOL, TITLE, WORD);
const TOKEN_INSIDE_QUOTES = tokenPattern(LITERAL, ASIDE, DIGITS, SYMBOL, TITLE, WORD);
/** Most sentences have only letters, and need none of the patterns. */
const PLAIN_TOKEN = tokenPattern(String.raw`\p{L}+(?:'\p{L}+)*`);

const WHOLLY_QUOTED = new RegExp(`^(?:${quotation})[.?!]?$`, 'u');

function patternFor(text: string, opensQuotes: boolean): RegExp {
  if (/^\p{L}(?:[\p{L} ,]|(?<=\p{L})'(?=\p{L}))*[.?!]?$/u.test(text)) return PLAIN_TOKEN;
  return opensQuotes || WHOLLY_QUOTED.test(text) ? TOKEN_INSIDE_QUOTES : TOKEN;
}

/** What the marks between two words come to. A sentence has ended only if a capital follows. */
function pauseOf(marks: string, next: string): Pause {
  if (/[.?!…]/.test(marks) && !marks.endsWith(',')) return /^\P{L}*\p{Ll}/u.test(next) ? ',' : '.';
  return PAUSES.find((it) => marks.includes(it)) ?? (marks === '/' ? ',' : '—');
}

/** A quotation is one word, unless it is the whole sentence or `opensQuotes` is set. */
export function tokenise(sentence: unknown, opensQuotes = false): Tokens {
  if (typeof sentence !== 'string') throw invalid('a sentence must be a text');
  if (sentence.length > LIMITS.words * MAX_WORD_LENGTH)
    throw tooLarge(`the sentence has more than ${LIMITS.words} words`);
  const text = tidy(sentence);
  const words: Token[] = [];
  let before: string | undefined;
  for (const [, word, pause, stray] of text.matchAll(patternFor(text, opensQuotes))) {
    if (stray) throw invalid(`the character ${quoted(stray)} cannot be part of a sentence`);
    if (word && word.length > MAX_WORD_LENGTH && isQuotation(word)) return tokenise(sentence, true);
    if (word && word.length > MAX_WORD_LENGTH)
      throw tooLarge(`${quoted(word)} has more than ${MAX_WORD_LENGTH} letters`);
    if (word)
      words.push({ text: word, afterComma: before !== undefined, pause: before ? pauseOf(before, word) : undefined });
    before = pause && words.length > 0 ? (before ?? '') + pause : undefined;
  }
  if (words.length === 0) throw invalid('the sentence has no words');
  if (words.length > LIMITS.words)
    throw tooLarge(`the sentence has ${words.length} words; the limit is ${LIMITS.words}`);
  const ending = /[^\p{L}\p{N}]*$/u.exec(text.slice(-20))?.[0] ?? '';
  const mark = (['?', '!', '.'] as const).find((it) => ending.includes(it));
  return { words, mark, caseless: isAllCapitals(text) || text === lower(text) };
}

/**
 * Whether to read loosely. A text that does not parse as it stands is read as the one it stands for, if it
 * has no Turkish letter, or was put in one case by a tool that may not know İ and ı.
 */
export const waysToRead = ({ words, caseless }: Tokens): boolean[] =>
  !caseless && words.some((it) => hasTurkishLetter(it.text)) ? [false] : [false, true];
