// Vowel harmony, consonant assimilation and buffers: all that a suffix needs to know of what precedes it.
import { isVoiceless, isVowel, lastVowelIndex } from './letters.js';

/** How a suffix begins, as far as the morpheme before it can tell. */
export const ONSETS = [
  'consonant', // also the end of the word
  'instrumental', // benim-le
  'vowel',
  'progressive', // ar-ıyor
  'low', // di-yecek
  'high', // yi-yip
  'passive', // çevr-il
  'person', // gelme-m
  'possessive', // suy-u
  'third', // ne-si; like the other possessives, unless a root says otherwise
  'dative', // ban-a
] as const;

export type Onset = (typeof ONSETS)[number];

export const startsWithVowel = (onset: Onset): boolean => onset !== 'consonant' && onset !== 'instrumental';

type HighVowel = 'ı' | 'i' | 'u' | 'ü';

export interface Sound {
  /** Equal sounds are one object, and this is its place in the tables that are kept for each. */
  readonly id: number;
  /** What the archiphoneme I becomes here; A follows from it. */
  readonly harmony: HighVowel;
  readonly ending: 'vowel' | 'voiceless' | 'voiced';
  /** Classes that pick a suffix's variant, such as the aorist in -Ar. */
  readonly marks: readonly string[];
}

const HARMONY: Record<string, HighVowel> = {
  a: 'ı',
  â: 'ı',
  ı: 'ı',
  e: 'i',
  i: 'i',
  î: 'i',
  o: 'u',
  u: 'u',
  û: 'u',
  ö: 'ü',
  ü: 'ü',
};
const FRONTED: Record<HighVowel, HighVowel> = { ı: 'i', i: 'i', u: 'ü', ü: 'ü' };

const sounds = new Map<string, Sound>();

function sound(harmony: HighVowel, ending: Sound['ending'], marks: readonly string[]): Sound {
  const key = `${harmony} ${ending} ${marks.join()}`;
  let known = sounds.get(key);
  if (!known) sounds.set(key, (known = { id: sounds.size, harmony, ending, marks }));
  return known;
}

const endingOf = (letter: string | undefined): Sound['ending'] =>
  isVowel(letter) ? 'vowel' : isVoiceless(letter) ? 'voiceless' : 'voiced';

interface Heard {
  marks: readonly string[];
  /** Loans such as saat take front vowels after a back one. */
  front?: boolean;
  /** Stands in where the text has no vowel, or no letter at all. */
  before?: Sound;
}

/** The sound at the end of a lower-case text. */
export function soundAfter(text: string, { marks, front, before }: Heard): Sound {
  const harmony = HARMONY[text.charAt(lastVowelIndex(text))] ?? before?.harmony ?? 'i';
  const ending = text === '' && before ? before.ending : endingOf(text.at(-1));
  return sound(front ? FRONTED[harmony] : harmony, ending, marks);
}

/**
 * A template in its surroundings. A and I harmonise, D and C assimilate, K is k, and a letter in
 * brackets appears only to keep two vowels or two consonants apart.
 */
export function realise(template: string, after: Sound): string {
  let { harmony, ending } = after;
  let text = '';
  for (const [, buffer, fixed] of template.matchAll(/\((.)\)|(.)/g)) {
    const symbol = buffer ?? fixed ?? '';
    if (buffer && 'AI'.includes(buffer) === (ending === 'vowel')) continue;
    const letter =
      {
        A: 'ıu'.includes(harmony) ? 'a' : 'e',
        I: harmony,
        D: ending === 'voiceless' ? 't' : 'd',
        C: ending === 'voiceless' ? 'ç' : 'c',
        K: 'k',
      }[symbol] ?? symbol;
    text += letter;
    harmony = HARMONY[letter] ?? harmony;
    ending = endingOf(letter);
  }
  return text;
}

const VOICED: Record<string, string> = { p: 'b', ç: 'c', t: 'd', k: 'ğ', g: 'ğ' };

/** kitap → kitab, renk → reng */
export const voiced = (stem: string): string =>
  stem.endsWith('nk') ? `${stem.slice(0, -1)}g` : stem.slice(0, -1) + (VOICED[stem.slice(-1)] ?? stem.slice(-1));

/** A final a or e gives way to the vowel of -Iyor. */
export const narrowed = (stem: string): string => (/[ae]$/.test(stem) ? stem.slice(0, -1) : stem);

/** The classes by which the passive and the causative pick their form. */
export function verbMarks(stem: string, polysyllabic: boolean): string[] {
  const last = stem.at(-1);
  const open = isVowel(last);
  return [
    ...(open || last === 'l' ? ['passive-n'] : []),
    ...(polysyllabic && (open || last === 'l' || last === 'r') ? ['causative-t'] : []),
  ];
}
