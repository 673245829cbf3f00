// Turkish letters. Casing is done here by hand, so that it does not depend on the locale or on ICU.

export const ALPHABET = 'abcçdefgğhıijklmnoöprsştuüvyz';
const VOWELS = new Set('aeıioöuüâîû');
const VOICELESS = new Set('çfhkpsştqx');
const WITHOUT_CIRCUMFLEX: Record<string, string> = { â: 'a', î: 'i', û: 'u' };
const AS_ASCII: Record<string, string> = { ç: 'c', ğ: 'g', ı: 'i', ö: 'o', ş: 's', ü: 'u', ...WITHOUT_CIRCUMFLEX };

export const isVowel = (letter: string | undefined): boolean => letter !== undefined && VOWELS.has(letter);
export const isVoiceless = (letter: string | undefined): boolean => letter !== undefined && VOICELESS.has(letter);

export const lower = (text: string): string =>
  (/[Iİ]/.test(text) ? text.replaceAll('I', 'ı').replaceAll('İ', 'i') : text).toLowerCase();

export const upper = (text: string): string => text.replaceAll('i', 'İ').toUpperCase();

export function capitalise(text: string): string {
  const first = text.charAt(0);
  const capital = first === 'i' ? 'İ' : first.toUpperCase();
  return capital === first ? text : capital + text.slice(1);
}

export function isCapitalised(text: string): boolean {
  const first = text.charAt(0);
  return first <= 'z' ? first >= 'A' && first <= 'Z' : first !== first.toLowerCase();
}

export const isAllCapitals = (text: string): boolean => text !== text.toLowerCase() && text === text.toUpperCase();

/** Lower case without circumflexes, which writers use or leave out as they please. */
export function plain(text: string): string {
  if (/^[a-zçğıöşü' ]*$/.test(text)) return text;
  const lowered = lower(text);
  return /[âîû]/.test(lowered) ? lowered.replace(/[âîû]/g, (letter) => WITHOUT_CIRCUMFLEX[letter] ?? letter) : lowered;
}

/** A plain text as it is typed on a keyboard without Turkish letters. Its length stays the same. */
export const ascii = (text: string): string => text.replace(/[çğıöşüâîû]/g, (letter) => AS_ASCII[letter] ?? letter);

const ASCII_CODES = Uint16Array.from({ length: 0x160 }, (_, code) => ascii(String.fromCharCode(code)).charCodeAt(0));

/** As `ascii`, for one character's code. */
export const asciiCode = (code: number): number => ASCII_CODES[code] ?? code;

export const withoutApostrophes = (text: string): string => (text.includes("'") ? text.replaceAll("'", '') : text);

export const hasTurkishLetter = (text: string): boolean => /[çğıöşüÇĞİÖŞÜ]/.test(text);

/** One spelling for what keyboards and word processors write in several ways. */
export function tidy(text: string): string {
  if (/^[!-_a-~çğıöşüÇĞİÖŞÜ]+(?: [!-_a-~çğıöşüÇĞİÖŞÜ]+)*$/.test(text)) return text;
  return text
    .normalize('NFC')
    .replace(/i\u0307/g, 'i')
    .replace(/[’‘ʼ`´′]/g, "'")
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .trim();
}

export function lastVowelIndex(text: string): number {
  let index = text.length - 1;
  while (index >= 0 && !isVowel(text[index])) index -= 1;
  return index;
}

/** Every Turkish syllable has exactly one vowel. */
export function syllables(text: string): number {
  let count = 0;
  for (const letter of lower(text)) if (isVowel(letter)) count += 1;
  return count;
}

export const lastWord = (text: string): string => text.slice(text.lastIndexOf(' ') + 1);
