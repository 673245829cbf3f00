// How frequent each word form and lemma is in the newspaper text, on the Zipf scale (van Heuven and others, 2014).
import type { Word } from '../morphology/spell.js';
import { plain } from '../text/letters.js';
import { Tally } from './tally.js';

export type Frequency = readonly [parts: readonly string[], zipf: number];

/** A word that was seen once is left out, and counts as unseen. That halves the table. */
const LEAST_COUNT = 2;

export function frequenciesOf(words: readonly string[], likeliest: ReadonlyMap<string, Word>): Frequency[] {
  const tallies = { form: new Tally(), lemma: new Tally() };
  for (const word of words) {
    tallies.form.add(plain(word));
    tallies.lemma.add(
      plain(word.includes("'") ? (word.split("'")[0] ?? '') : (likeliest.get(word)?.root.lemma ?? word)),
    );
  }
  const zipf = (count: number): number => Math.log10((count + 1) / (words.length + tallies.form.size)) + 9;
  const seen = Object.entries(tallies).flatMap(([what, tally]) =>
    [...tally]
      .filter(([, count]) => count >= LEAST_COUNT)
      .map(([word, count]): Frequency => [[what, word], zipf(count)]),
  );
  return [...seen, [['unseen'], zipf(0)]];
}
