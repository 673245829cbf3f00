// A word that is said twice is an adverb or an adjective: boy boy, ite kaka, çıtır çıtır.
import { FLAG, type Root } from '../data/root.js';
import { inputOf, type Lexicon } from './lexicon.js';

const isOptative = (word: string, lexicon: Lexicon): boolean =>
  lexicon
    .analysesAt(inputOf(word), 0)
    .some(({ suffixes }) => suffixes.at(-2)?.id === 'OPT' && suffixes.at(-1)?.id === '3SG');

/** The roots that two words are, if the second repeats the first, or both are verbs in -(y)A. */
export function repeatedRoots(lemma: string, lexicon: Lexicon): Root[] {
  const [first = '', second = '', ...rest] = lemma.split(' ');
  if (rest.length > 0 || !/^\p{Ll}{2,}[ae]? \p{Ll}+$/u.test(lemma)) return [];
  const areVerbs = /[ae] .*[ae]$/.test(lemma) && isOptative(first, lexicon) && isOptative(second, lexicon);
  if ((first !== second && !areVerbs) || lexicon.find(first, 'particle', 'conjunction')) return [];
  const traits = { repeated: FLAG, rarity: first === second ? '3' : '9' };
  const roots: Root[] = [{ lemma, pos: 'adverb', traits: { ...traits, manner: FLAG } }];
  if (!areVerbs) roots.push({ lemma, pos: 'adjective', traits });
  return roots.filter(({ pos }) => !lexicon.find(lemma, pos));
}
