// The few words that the grammar itself has to name.
import type { Person } from './semantics.js';

export const PRONOUNS: Record<Person, string> = {
  '1s': 'ben',
  '2s': 'sen',
  '3s': 'o',
  '1p': 'biz',
  '2p': 'siz',
  '3p': 'onlar',
};

export const WORDS = {
  if: 'eğer',
  article: 'bir',
  auxiliary: 'ol',
  negator: 'değil',
  copula: 'i',
  exists: 'var',
  absent: 'yok',
  and: 've',
  but: 'ama',
  with: 'ile',
  also: 'da',
  whereas: 'ise',
  that: 'ki',
  reflexive: 'kendi',
  byAgent: 'tarafından',
  clock: 'saat',
  piece: 'tane',
  day: 'gün',
  half: 'buçuk',
  who: 'kim',
  what: 'ne',
  where: 'nere',
  when: 'ne zaman',
  howLong: 'ne kadar',
  how: 'nasıl',
  why: 'neden',
  which: 'hangi',
  howMany: 'kaç',
  nobody: 'kimse',
  nothing: 'hiçbir şey',
  no: 'hiçbir',
  do: 'yap',
  know: 'bil',
  today: 'bugün',
  yes: 'evet',
  not: 'hayır',
  okay: 'tamam',
  after: 'sonra',
  before: 'önce',
  until: 'kadar',
  till: 'dek',
  because: 'için',
  byReason: 'diye',
} as const;

/** The marks that part the words of an input. A full stop stands for whatever ends a sentence. */
export const PAUSES = [',', ';', ':', '—', '.'] as const;
export type Pause = (typeof PAUSES)[number];

export const INFINITIVE_ENDING = /(?<=[\p{L}]{2})m[ae]k$/u;

/** Titles whose full stop ends no sentence. */
export const ABBREVIATED_TITLES = ['Dr', 'Prof', 'Doç', 'Yrd', 'Op', 'Uzm', 'Av', 'Sn', 'Dt', 'Ecz', 'Müh'];

/** Turns that say nothing about the world, each with its reply. */
export const COURTESIES: Record<string, string> = {
  merhaba: 'merhaba',
  merhabalar: 'merhaba',
  selam: 'selam',
  günaydın: 'günaydın',
  'iyi günler': 'iyi günler',
  'iyi akşamlar': 'iyi akşamlar',
  'iyi geceler': 'iyi geceler',
  'hoşça kal': 'güle güle',
  görüşürüz: 'görüşürüz',
  teşekkürler: 'rica ederim',
  'teşekkür ederim': 'rica ederim',
  'çok teşekkürler': 'rica ederim',
  'çok teşekkür ederim': 'rica ederim',
  'sağ ol': 'rica ederim',
  'sağ olun': 'rica ederim',
  sağol: 'rica ederim',
  sağolun: 'rica ederim',
  tşk: 'rica ederim',
  selamlar: 'selam',
  slm: 'selam',
  mrb: 'merhaba',
  'hoşça kalın': 'güle güle',
  'kolay gelsin': 'teşekkürler',
  'iyi çalışmalar': 'teşekkürler',
  nasılsın: 'iyiyim',
  nasılsınız: 'iyiyim',
  naber: 'iyiyim',
  anladım: 'peki',
};

/** A number before one of these is its name, and no count: 7 sayısı. */
export const NUMBER_NOUNS: readonly string[] = ['sayı', 'numara', 'rakam', 'plaka', 'kod', 'not', 'skor', 'oran'];
