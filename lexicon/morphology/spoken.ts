// How the end of a name, an abbreviation, a number or an address is said. Its suffixes go by that.
import { FLAG, type Root } from '../data/root.js';
import { ENDING_NAMES, LETTER_NAMES, SYMBOL_NAMES } from '../data/sounds.js';
import { invalid, quoted } from '../text/errors.js';
import { isAllCapitals, isVowel, lastWord, lower, syllables } from '../text/letters.js';
import { lastNumberWord, romanValue } from '../text/numbers.js';
import { realise, soundAfter } from '../text/sound.js';

/** Only the end counts, and a value can be of any length. */
const TAIL = 40;

/** Marks and pictures that are written after a text and not said. */
const UNSAID = /[^\p{L}\p{N}.₺$€£¥₽°+#]+$|\.{2,}$/u;

function saidDigits(digits: string): string {
  const last = digits
    .replace(/\.(?=\d{3}(?:\D|$))/g, '')
    .replace(/^(\d\d?)[.:]00$/, '$1')
    .replace(/.*[.,:]/, '');
  // A phone number or a long code is read in pairs.
  const isCode = digits === last && (last.length > 9 || (last.length > 4 && last.startsWith('0')));
  return lastNumberWord(Number(last.slice(isCode ? -2 : -15)));
}

const ORDINAL = '(I)ncI';

const asOrdinal = (cardinal: string): string => cardinal + realise(ORDINAL, soundAfter(cardinal, { marks: [] }));

/** André ends in a vowel, whatever its accent. */
const withoutAccents = (word: string): string =>
  lower(word).replace(/[^a-zçğıöşüâîû]/g, (letter) => letter.normalize('NFD').charAt(0));

function saidLetters(word: string): string {
  const said = withoutAccents(word);
  const last = said.slice(-1);
  // The capitals of ChatGPT are letters, as those of TRT are. NASA and TÜBİTAK are words.
  const capitals = /\p{Lu}*$/u.exec(word)?.[0] ?? '';
  const isWord = capitals.length > 2 && isVowel(said.at(-2));
  const isSpelledOut = (capitals !== '' && !isWord) || syllables(said.replaceAll('y', 'i')) === 0;
  if (isSpelledOut && !isVowel(last)) return LETTER_NAMES[last] ?? `${last}e`;
  // In a foreign name a final y after a consonant is a vowel: Kennedy'ye.
  return said.replace(/(?<=[^aeıioöuü])y$/, 'i');
}

export function spokenEnding(whole: string): string {
  if (/^[A-ZÇĞİÖŞÜ]?[a-zçğıöşü]*[aeıioöuü][b-df-hj-npr-tvzçğş]?$/.test(whole)) return lower(whole);
  if (/^[\d.,:]{0,40}\d$/.test(whole)) return saidDigits(whole);
  const text = whole.slice(-TAIL).replace(UNSAID, '');
  const word = lastWord(text);
  const bare = word.replace(/\.$/, '');
  const symbol = SYMBOL_NAMES[bare.slice(-1)] ?? (/^[$€£¥₽]\d/.test(bare) ? SYMBOL_NAMES[bare.charAt(0)] : undefined);
  if (symbol) return symbol;
  const digits = /\d[\d.,:]*$/.exec(bare)?.[0];
  // One letter is a numeral only with its dot or after a name: V. Murat, Henry V.
  const roman = bare.length > 1 || (bare !== 'X' && text !== bare) || word !== bare ? romanValue(bare) : undefined;
  const number = digits ? saidDigits(digits) : roman && lastNumberWord(roman);
  if (number) return word !== bare && word === whole ? asOrdinal(number) : number;
  const [, dot, letters = ''] = /(\.?)([\p{L}\p{M}]*)$/u.exec(bare) ?? [];
  return (dot && Object.hasOwn(ENDING_NAMES, letters) && ENDING_NAMES[letters]) || saidLetters(letters);
}

const FOREIGN =
  /[^a-zçğıöşüâîû]|[qwx]|[cgpst]h(?![aeıioöuü])|^[cpst]h|ck|ee|oo|ea|ou|ie|oe|oa|au|eu|u[ei]|ai$|(.)\1$|[^aeıioöuü]y$|[aou][^aeıioöuü]+es?$/;

/** Its last word is spelled as no Turkish one is, so that its letters may not tell its sound. */
export function looksForeign(text: string): boolean {
  const tail = text.slice(-TAIL).replace(UNSAID, '');
  const [, dot, letters = ''] = /(\.?)([\p{L}\p{M}]*)\.?$/u.exec(tail) ?? [];
  if (letters === '') return tail === '';
  if (dot && Object.hasOwn(ENDING_NAMES, letters)) return false;
  if (isAllCapitals(letters)) return /[^A-ZÇĞİÖŞÜ]/.test(letters);
  return FOREIGN.test(lower(letters));
}

/** Tic. is said as the word that it is cut from. */
const CLIPPED = /(?:^| )\p{Lu}\p{Ll}{1,3}\.$/u;

/** No table says how the name sounds, and its spelling may mislead. */
export const hasUnsureSound = ({ pos, lemma, traits, guessed }: Root): boolean =>
  pos === 'name' &&
  !traits.spoken &&
  Boolean(guessed ?? traits.imported ?? traits.literal) &&
  !traits.compound &&
  (looksForeign(lemma) || CLIPPED.test(lemma));

export const unsureSound = ({ lemma }: Root): string =>
  `the sound of ${quoted(lemma)} is a guess, and so is its suffix; say how it ends with "spoken"`;

export const canBeSpoken = (spoken: string): boolean => /[a-zçğıöşü]$/.test(lower(spoken));

/** The same word, said so. */
export function saidAs(root: Root, spoken: string): Root {
  if (!canBeSpoken(spoken))
    throw invalid(`"spoken" is how a word ends, in Turkish letters, and cannot be ${quoted(spoken)}`);
  const traits = { ...root.traits, spoken, heard: FLAG };
  delete traits.front;
  return { lemma: root.lemma, pos: root.pos, traits };
}
