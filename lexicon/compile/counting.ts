// All that the build counts in running text.
import type { Root } from '../data/root.js';
import { plain } from '../text/letters.js';
import { countCompany, type Figure } from './company.js';
import { frequenciesOf, type Frequency } from './frequencies.js';
import { tag } from './tagging.js';
import { Tally } from './tally.js';

/** Its words, with nothing for each pause. The capital of the first word says nothing. */
const tokensOf = (sentence: string): string[] =>
  (sentence.match(/[\p{L}']+|[^\p{L}\s'"]+/gu) ?? []).map((token, index) => {
    if (!/^\p{L}/u.test(token)) return '';
    return index === 0 && !token.includes("'") ? plain(token) : token;
  });

/** `tagged` has a word and its analysis in each line. */
export function count(
  roots: Root[],
  examples: string[],
  newspaper: string,
  tagged: string[],
): { roots: Root[]; figures: Figure[]; frequencies: Frequency[] } {
  const sentencesOf = (text: string): string[][] => text.split(/[|\n]|[.!?] /).map(tokensOf);
  const news = sentencesOf(newspaper);
  const sentences = [...examples.flatMap(sentencesOf), ...news];
  const [words, lines] = [new Tally(), new Tally()];
  for (const sentence of sentences) for (const word of sentence) if (word) words.add(word);
  for (const line of tagged) lines.add(line);
  const tagging = tag(roots, words, lines);
  const analysed = sentences.map((sentence) =>
    sentence.map((word) => (word ? tagging.likeliest.get(word) : undefined)),
  );
  const steps = tagging.steps.map(([from, to, cost]): Figure => [['step', from, to], cost]);
  return {
    roots: tagging.roots,
    figures: [...steps, ...countCompany(analysed)],
    frequencies: frequenciesOf(news.flat().filter(Boolean), tagging.likeliest),
  };
}
