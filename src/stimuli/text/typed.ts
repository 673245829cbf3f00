// A researcher's sentence, and how a change of the grammar's is carried over to it, so that the rest stays as typed.
import { keyOf } from '../../../lexicon/morphology/analyser.js';
import { capitalise, isAllCapitals, isCapitalised, lower, tidy, upper } from '../../../lexicon/text/letters.js';

export interface TypedSentence {
  readonly text: string;
  /** The region of each word, where bars have marked them. */
  readonly regions: readonly number[] | undefined;
}

const WORD = /[\p{L}\p{N}]+(?:(?:['’‘ʼ`´′-]|(?<=\d)[.,:/](?=\d))[\p{L}\p{N}]+)*/gu;

export const wordsIn = (text: string): string[] => text.match(WORD) ?? [];

/** What stands before each word, and after the last. */
export const gapsIn = (text: string): string[] => text.split(WORD);

export function typedSentence(cell: string): TypedSentence {
  const parts = cell
    .replaceAll('\n', ' ')
    .split('|')
    .flatMap((it) => it.trim() || []);
  const text = parts.reduce((done, it) => (done === '' || /^[.,;:?!…]+$/.test(it) ? done + it : `${done} ${it}`), '');
  return {
    text,
    regions: cell.includes('|') ? parts.flatMap((it, region) => wordsIn(it).map(() => region)) : undefined,
  };
}

export interface Retyped {
  text: string;
  /** For each word, the place of the typed one that it stands for. */
  origins: (number | undefined)[];
  /** The places of the typed words that it has unchanged. */
  kept: number[];
  /** The researcher's marks that have found no place, each with the word before it. */
  lost: string[];
}

function sharedStart(first: string, second: string): number {
  let length = 0;
  while (length < first.length && first[length] === second[length]) length += 1;
  return length;
}

/** The same word first; then the same stem with other suffixes; then another word in the same place. */
function originsOf(made: string[], said: string[]): Retyped['origins'] {
  const origins: Retyped['origins'] = made.map(() => undefined);
  const match = (fits: (word: string, old: string, at: number, place: number) => boolean): void =>
    made.forEach((word, at) => {
      const place = origins[at] ?? said.findIndex((old, it) => !origins.includes(it) && fits(word, old, at, it));
      if (place >= 0) origins[at] = place;
    });
  match((word, old, at, place) => word === old && at === place);
  match((word, old) => word === old);
  match((word, old) => sharedStart(word, old) >= Math.min(3, word.length, old.length));
  match((_, __, at, place) => place === (at === 0 ? 0 : (origins[at - 1] ?? -2) + 1));
  return origins;
}

/** As far as the word is the one that was read, it has the researcher's letters. */
function respelled(made: string, said: string, typed: string): string {
  const same = sharedStart(lower(made), lower(said));
  const isWhole = same === made.length && same === said.length;
  const length = Math.min(same, sharedStart(keyOf(tidy(typed)), keyOf(said)));
  const word = isWhole ? typed : typed.slice(0, length) + made.slice(length);
  if (isCapitalised(made) === isCapitalised(said) || same === 0) return word;
  return isCapitalised(made) ? capitalise(word) : lower(word.charAt(0)) + word.slice(1);
}

/** `said` is the typed sentence as the grammar writes it, and `made` what a condition makes of that. */
export function retyped({ text }: TypedSentence, said: string, made: string): Retyped | undefined {
  const [typedWords, saidWords, madeWords] = [wordsIn(text), wordsIn(said), wordsIn(made)];
  if (typedWords.length !== saidWords.length) return undefined;
  const [typedGaps, saidGaps, madeGaps] = [gapsIn(text), gapsIn(said), gapsIn(made)];
  const origins = originsOf(madeWords.map(lower), saidWords.map(lower));
  const used = new Set<number>();
  const gapAt = (at: number): string => {
    const [before, after, own = ''] = [origins[at - 1], origins[at], madeGaps[at]];
    // A comma stays between the same two words, and after an opening that has not moved.
    const isOpening = origins.slice(0, at).every((it, place) => it === place);
    const isInner =
      before !== undefined &&
      before + 1 < saidWords.length &&
      (after === before + 1 || after === undefined || isOpening);
    const place = at === 0 ? 0 : at === madeWords.length ? saidWords.length : isInner ? before + 1 : -1;
    if (place < 0 || saidGaps[place] !== own) return own;
    used.add(place);
    return typedGaps[place] ?? own;
  };
  const apostrophe = /(?<=\p{L})’(?=\p{L})/u.exec(text)?.[0];
  const words = madeWords.map((word, at) => {
    const place = origins[at] ?? -1;
    const own = place < 0 ? word : respelled(word, saidWords[place] ?? '', typedWords[place] ?? '');
    const shaped = apostrophe && own !== typedWords[place] ? own.replaceAll("'", apostrophe) : own;
    if (at === 0 && text === lower(text)) return lower(shaped);
    return isAllCapitals(text) ? upper(shaped) : shaped;
  });
  return {
    text: words.map((word, at) => gapAt(at) + word).join('') + gapAt(words.length),
    origins,
    kept: origins.flatMap((place, at) =>
      place !== undefined && lower(madeWords[at] ?? '') === lower(saidWords[place] ?? '') ? place : [],
    ),
    lost: typedGaps.flatMap((gap, place) =>
      used.has(place) || gap.trim() === '' || gap === saidGaps[place]
        ? []
        : `${typedWords[place - 1] ?? ''}${gap}`.trim(),
    ),
  };
}
