// All that one written word can be: analyses from known roots, names, numbers and guesses.
import type { Root } from '../data/root.js';
import { analyseFrom, stemsOf, type Analysis, type Input } from '../morphology/analyser.js';
import { capitalise, isAllCapitals, isCapitalised, lower } from '../text/letters.js';
import { isDigits } from '../text/numbers.js';
import type { Lexicon } from './lexicon.js';
import { guessName, guessRoot, lookUpName, numeralRoot } from './lookup.js';

/** The analyses of the text at `start` that begin with this root. */
export function analysesWith(root: Root, input: Input, start: number): Analysis[] {
  const found: Analysis[] = [];
  for (const stem of stemsOf(root)) analyseFrom(stem, input, start, found);
  return found;
}

/** A name as it is normally written, also when the whole text is in one letter case. */
const asName = (written: string, shouting: boolean): string =>
  written
    .split(' ')
    .map((word) => (shouting || !isCapitalised(word) ? capitalise(lower(word)) : word))
    .join(' ');

/** The root that the part of a word before its apostrophe, or a whole capitalised word, would be. */
export function spelledRoot(lexicon: Lexicon, written: string, shouting = false): Root | undefined {
  const [stem = ''] = written.split(/'(?=[^']*$)/);
  if (isDigits(stem)) return numeralRoot(lexicon, stem);
  if (stem === written && !isCapitalised(written) && !/\d/.test(written)) return undefined;
  if (lexicon.find(stem, 'name')) return undefined;
  const name = asName(stem, shouting && isAllCapitals(stem));
  return stem.includes(' ') ? guessName(lexicon, name) : { ...lookUpName(lexicon, name), pos: 'name', guessed: true };
}

/** Every way to read the word as an unknown noun or verb with suffixes. */
export function guessedAnalyses(input: Input): Analysis[] {
  const found: Analysis[] = [];
  for (let length = 2; length <= input.text.length; length += 1) {
    const stem = input.text.slice(0, length);
    const lemma = stem.replace(/ğ$/, 'k');
    for (const pos of ['noun', 'verb'] as const) found.push(...analysesWith(guessRoot(lemma, pos), input, 0));
  }
  return found.filter(({ suffixes }) => !suffixes.some((it) => it.derives ?? it.id === 'IMP'));
}
