// All that one written word can be: analyses from known roots, names, numbers and guesses.
import { FLAG, type Root } from '../data/root.js';
import { analyseFrom, stemsOf, type Analysis, type Input } from '../morphology/analyser.js';
import { guessName, guessRoot } from '../morphology/guess.js';
import { spell } from '../morphology/spell.js';
import { hasUnsureSound, saidAs } from '../morphology/spoken.js';
import { capitalise, isAllCapitals, isCapitalised, lower } from '../text/letters.js';
import { isDigits } from '../text/numbers.js';
import type { Lexicon } from './lexicon.js';
import { knownWords, lookUpName, numeralRoot, wholeAnalyses } from './lookup.js';
import { writtenRoot } from '../morphology/written.js';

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

/** The part of a word before its suffixes, where an apostrophe or a closing quotation mark shows that. */
export const stemOfWritten = (written: string): string =>
  /^(?:["“«„].+["”»“]|'.+'$)/u.exec(written)?.[0] ?? written.split(/'(?=\p{L}*$)/u)[0] ?? '';

/** The root that such a stem, or a whole capitalised word, would be. */
export function spelledRoot(lexicon: Lexicon, written: string, shouting = false): Root | undefined {
  const stem = stemOfWritten(written);
  const patterned = writtenRoot(stem, knownWords(lexicon)) ?? (isDigits(stem) ? numeralRoot(lexicon, stem) : undefined);
  if (patterned) return patterned;
  if (stem === written && !isCapitalised(written) && !/\d/.test(written)) return undefined;
  if (lexicon.roots(stem).some((it) => it.pos === 'name' || it.traits.apostrophe)) return undefined;
  const isMixed = stem !== lower(stem) && !isCapitalised(stem);
  const name = isMixed ? stem : asName(stem, shouting && isAllCapitals(stem));
  return stem.includes(' ')
    ? guessName(name, knownWords(lexicon))
    : { ...lookUpName(lexicon, name), pos: 'name', guessed: true };
}

/** One for each way that a word can end: in each kind of vowel, or after that in a voiced or a voiceless consonant. */
const ENDINGS = ['', 'n', 't'].flatMap((last) => ['a', 'e', 'o', 'ö'].map((vowel) => vowel + last));

/** A foreign name, or one whose sound no table has, is taken to sound as its writer's suffix says. */
export function analysesByEar(root: Root, input: Input, start: number): Analysis[] {
  const { spoken, own, literal } = root.traits;
  const isOpen =
    root.pos === 'name' &&
    (spoken ? !own : (root.guessed ?? (hasUnsureSound(root) || isAllCapitals(root.lemma) || literal)));
  for (const ending of isOpen ? ENDINGS : []) {
    const found = analysesWith(saidAs(root, ending), input, start);
    if (found.length > 0) return found;
  }
  return [];
}

/** İstanbul Üniversitesinde: the name of an institution, whose suffixes need no apostrophe. */
export function institutionRoots(lexicon: Lexicon, before: string, last: string): Root[] {
  const heads = wholeAnalyses(lexicon, last).flatMap(({ root, suffixes }) => {
    const at = suffixes.findIndex(({ id }) => id === 'P3S');
    return root.pos === 'noun' && at >= 0 && at < suffixes.length - 1
      ? spell({ root, suffixes: suffixes.slice(0, at + 1) })
      : [];
  });
  return [...new Set(heads)].flatMap((head) => {
    const name = lookUpName(lexicon, `${before} ${capitalise(head)}`);
    return name.traits.compound ? { ...name, traits: { ...name.traits, variant: FLAG } } : [];
  });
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
