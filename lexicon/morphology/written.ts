// Roots for what is written by a pattern and listed nowhere: dates, addresses, codes and quotations.
import { FLAG, type Root, type Traits } from '../data/root.js';
import { ENDING_NAMES } from '../data/sounds.js';
import { isAllCapitals } from '../text/letters.js';
import { listed } from '../text/lists.js';
import { MAX_WORD_LENGTH } from '../text/words.js';
import { clippedTraits, guessName, type KnownWords } from './guess.js';
import { readDate, writeDate } from './values.js';

const DOMAIN = String.raw`(?:[\p{L}\p{N}][\p{L}\p{N}_-]*\.)+(?:${Object.keys(ENDING_NAMES).join('|')})(?![\p{L}\p{N}])`;
const PATH = String.raw`(?:[/?#][^\s'"“”«»()]*[\p{L}\p{N}/]|/)?`;

/** Each is one word of a sentence, whatever marks and spaces it has. */
export const LITERAL_PATTERNS = {
  quotation: String.raw`"[^"]+"|“[^“”]+”|«[^«»]+»|„[^„“”]+[“”]|(?<![^\s])'\S(?:(?!' )[^"“”])*?\S'(?=[\s.,?!]|$)`,
  email: String.raw`[\p{L}\p{N}][\p{L}\p{N}._+-]*@[\p{L}\p{N}-]+(?:\.[\p{L}\p{N}-]+)+`,
  web: String.raw`(?:https?://[\p{L}\p{N}.:-]*[\p{L}\p{N}]|www(?:\.[\p{L}\p{N}-]+)+|${DOMAIN})${PATH}`,
  handle: String.raw`[@#][\p{L}\p{N}_]+(?:[.-][\p{L}\p{N}_]+)*`,
  phone: String.raw`(?:\+\d{1,3} ?|0 ?)?(?:\(0?\d{3}\)|(?<=\+\d{1,3} ?|0 ?)\d{3}|444)[ -]?\d{1,3}(?:[ -]\d{2,4}){1,2}(?!\d)|(?:\+|0)\d{10,14}(?!\d)`,
  account: String.raw`TR\d\d(?: \d{4}){5} \d\d`,
};

const whole = (pattern: string): RegExp => new RegExp(`^(?:${pattern})$`, 'u');

const QUOTATION = whole(LITERAL_PATTERNS.quotation);
const LITERAL = whole(Object.values(LITERAL_PATTERNS).join('|'));
/** Letters with digits or underscores: TK1234, AB-123, ali_veli. */
const CODE = /^(?=.*\p{L})(?=.*[\d_])[\p{L}\p{N}]+(?:[-_/.][\p{L}\p{N}]+)*$/u;

/** The text exactly, as a name. It sounds as its last word does, if that is known. */
export function literalRoot(text: string, known: KnownWords): Root {
  const last = /\p{L}+(?=[^\p{L}\p{N}]*$)/u.exec(text.slice(-MAX_WORD_LENGTH))?.[0];
  const isWord = last !== undefined && !text.includes(`.${last}`) && !isAllCapitals(last);
  const { spoken, front, compound } = isWord ? guessName(text.includes(' ') ? `… ${last}` : last, known).traits : {};
  const traits: Traits = {
    literal: FLAG,
    rarity: '1',
    ...(QUOTATION.test(text) && { quoted: FLAG }),
    ...(spoken && { spoken }),
    ...(front && { front }),
    ...(compound && { compound }),
    ...clippedTraits(text),
  };
  return { lemma: text, pos: 'name', traits };
}

/** With its parentheses. */
export const asideRoot = (text: string): Root => ({
  lemma: text,
  pos: 'particle',
  traits: { aside: FLAG, rarity: '0' },
});

export const dateRoot = (text: string): Root => ({
  lemma: text,
  pos: 'name',
  traits: { time: FLAG, date: FLAG, rarity: '0' },
});

/** The root of a text that has one of the patterns. A date gets its usual capitals. */
export function writtenRoot(text: string, known: KnownWords): Root | undefined {
  if (/^[\p{L} ]*$/u.test(text)) return undefined;
  const date = readDate(text);
  if (date) return dateRoot(date.separator ? text : [writeDate(date), ...listed(date.weekday)].join(' '));
  return LITERAL.test(text) || (CODE.test(text) && known.roots(text).length === 0)
    ? literalRoot(text, known)
    : undefined;
}
