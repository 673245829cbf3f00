// Numbers as words, in both directions.

const ONES = ['', 'bir', 'iki', 'üç', 'dört', 'beş', 'altı', 'yedi', 'sekiz', 'dokuz'];
const TENS = ['', 'on', 'yirmi', 'otuz', 'kırk', 'elli', 'altmış', 'yetmiş', 'seksen', 'doksan'];
const ZERO = 'sıfır';
const SCALES: [word: string, size: number][] = [
  ['trilyon', 1e12],
  ['milyar', 1e9],
  ['milyon', 1e6],
  ['bin', 1e3],
  ['yüz', 100],
];

const VALUES = new Map<string, number>([
  [ZERO, 0],
  ...ONES.slice(1).map((word, index): [string, number] => [word, index + 1]),
  ...TENS.slice(1).map((word, index): [string, number] => [word, 10 * (index + 1)]),
  ...SCALES,
]);

export const NUMBER_WORDS: readonly string[] = [...VALUES.keys()];

function wordsOf(value: number): string[] {
  const scale = SCALES.find(([, size]) => value >= size);
  if (!scale) return [TENS[Math.floor(value / 10)] ?? '', ONES[value % 10] ?? ''].filter(Boolean);
  const [word, size] = scale;
  const times = Math.floor(value / size);
  // One hundred and one thousand are said without the one.
  return [...(times === 1 && size <= 1000 ? [] : wordsOf(times)), word, ...wordsOf(value % size)];
}

export const numberInWords = (value: number): string => (value === 0 ? ZERO : wordsOf(value).join(' '));

/** The number that the words name, if they are its standard wording. */
export function numberOf(text: string): number | undefined {
  let [total, group] = [0, 0];
  for (const word of text.split(' ')) {
    const value = VALUES.get(word);
    if (value === undefined) return undefined;
    if (value < 100) group += value;
    else if (value === 100) group = (group || 1) * value;
    else [total, group] = [total + (group || 1) * value, 0];
  }
  return total + group < 1e15 && numberInWords(total + group) === text ? total + group : undefined;
}

/** 1940, 1.000, 3,5, 8.30, %20, $100, -5, 3/4, 2-1; with a final dot, an ordinal. */
export const isDigits = (text: string): boolean => /^-?[%₺$€£]?\d+(?:[.,:/-]\d+)*\.?$/.test(text);

/** 10 bin, 1,5 milyon */
export const isScaledDigits = (text: string): boolean =>
  SCALES.some(([word, size]) => size >= 1000 && text.endsWith(` ${word}`) && /^\d{1,3}(,\d+)? \S+$/.test(text));

/** The last word of the number as it is read aloud. */
export function lastNumberWord(value: number): string {
  const word =
    ONES[value % 10] || TENS[(value % 100) / 10] || SCALES.find(([, size]) => value > 0 && value % size === 0)?.[0];
  return word ?? ZERO;
}

const ROMAN: Partial<Record<string, number>> = { I: 1, V: 5, X: 10, L: 50, C: 100, D: 500, M: 1000 };

/** Short ones with other letters than I, V and X are likelier abbreviations: CD, XL, MIX. */
export function romanValue(text: string): number | undefined {
  if (!/^(?=[IVX]+$|.{4})M{0,3}(?:C[MD]|D?C{0,3})(?:X[CL]|L?X{0,3})(?:I[XV]|V?I{0,3})$/.test(text)) return undefined;
  const values = [...text].map((letter) => ROMAN[letter] ?? 0);
  return values.reduce((sum, value, index) => sum + (value < (values[index + 1] ?? 0) ? -value : value), 0);
}
