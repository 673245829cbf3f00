// The roots that words of a sentence can be although no table lists them.
import type { Root } from '../../lexicon/data/root.js';
import { PARTS_OF_TIMES } from '../../lexicon/data/sounds.js';
import type { Word } from '../../lexicon/morphology/spell.js';
import { asideRoot, writtenRoot } from '../../lexicon/morphology/written.js';
import { inputOf, type Lexicon } from '../../lexicon/roots/lexicon.js';
import { compoundHead, knownWords, lookUp, numeralRoot } from '../../lexicon/roots/lookup.js';
import { institutionRoots, spelledRoot, stemOfWritten } from '../../lexicon/roots/readings.js';
import { repeatedRoots } from '../../lexicon/roots/repeated.js';
import { isCapitalised, plain } from '../../lexicon/text/letters.js';
import { listed } from '../../lexicon/text/lists.js';
import type { Token, Tokens } from './tokens.js';

const MAX_DATE_WORDS = 4;
const MAX_NAME_WORDS = 4;

/** Almanı and Hanımın have a capital, and yet are no names of their own. */
const isInflectedCapital = ({ root, suffixes }: Word): boolean =>
  root.pos !== 'name' && (isCapitalised(root.lemma) || Boolean(root.traits.title)) && suffixes.length > 0;

/** The words from this one on that no comma parts. */
function runFrom(words: readonly Token[], index: number, most: number): string[] {
  const run = words.slice(index, index + most);
  const end = run.findIndex(({ afterComma }, at) => at > 0 && afterComma);
  return (end < 0 ? run : run.slice(0, end)).map(({ text }) => text);
}

/** Names of several words, each with a capital. Only the last may have suffixes. */
function longerNames([first = '', ...rest]: string[], lexicon: Lexicon): Root[] {
  const roots: Root[] = [];
  let written = first;
  for (const text of rest) {
    if (!isCapitalised(text) || written.includes("'")) break;
    if (!text.includes("'")) roots.push(...institutionRoots(lexicon, written, text));
    if (!text.includes("'") && lexicon.analysesAt(inputOf(text), 0).some(isInflectedCapital)) break;
    written += ` ${text}`;
    roots.push(...listed(spelledRoot(lexicon, written)));
  }
  return roots;
}

/** yüz yirmi üç */
function longerNumbers([first = '', ...rest]: string[], lexicon: Lexicon): Root[] {
  const roots: Root[] = [];
  let number: string | undefined = plain(first);
  for (const text of rest) {
    const numerals = lexicon.analysesAt(inputOf(text, true), 0).filter(({ root }) => root.pos === 'numeral');
    const longer: Root[] = [...new Set(numerals.map(({ root }) => root.lemma))].flatMap(
      (it) => numeralRoot(lexicon, `${number} ${it}`) ?? [],
    );
    roots.push(...longer);
    number = longer[0]?.lemma;
    if (!number) break;
  }
  return roots;
}

/** 29 Ekim, 29 Ekim 1923, Ekim 1923 */
const longerDates = (run: string[], lexicon: Lexicon): Root[] =>
  run.slice(1).flatMap((_, at) => {
    const root = writtenRoot(stemOfWritten(run.slice(0, at + 2).join(' ')), knownWords(lexicon));
    return root?.traits.date ? root : [];
  });

/** ay sonu and hafta başı say when without a case. */
function partOfTime(first: string, next: string, lexicon: Lexicon): Root[] {
  if (!lexicon.find(first, 'noun')?.traits.time || !PARTS_OF_TIMES.includes(compoundHead(lexicon, next)?.lemma ?? ''))
    return [];
  return lexicon.find(`${first} ${next}`, 'noun')?.traits.adverbial
    ? []
    : [lookUp(lexicon, `${first} ${next}`, ['noun'])];
}

/** Names, numbers and values that no table lists, of one word or of several. */
export function unlistedRoots(
  first: string,
  index: number,
  { words, caseless }: Tokens,
  lexicon: Lexicon,
  known: readonly Word[],
): Root[] {
  if (first.startsWith('(') && first.endsWith(')')) return [asideRoot(first)];
  const isName = !caseless && isCapitalised(first) && !known.some(isInflectedCapital);
  const isTitle = isName && first.endsWith('.');
  const isSpelled = known.length === 0 || /[^\p{L}-]/u.test(first) || (isName && index > 0);
  const roots = !isTitle && isSpelled ? listed(spelledRoot(lexicon, first, caseless)) : [];
  // The first word has a capital anyway, so it opens a name only if it could by its class.
  const opensName =
    index > 0 ||
    known.length === 0 ||
    known.some(({ root, suffixes }) => suffixes.length === 0 && (root.pos === 'name' || root.traits.attributive));
  if (isName && opensName) roots.push(...longerNames(runFrom(words, index, MAX_NAME_WORDS), lexicon));
  if (/^\d/.test(first) || lexicon.find(plain(first), 'numeral'))
    roots.push(...longerNumbers(runFrom(words, index, words.length), lexicon));
  const next = words[index + 1];
  if (next && !next.afterComma) roots.push(...repeatedRoots(`${plain(first)} ${plain(next.text)}`, lexicon));
  if (next && !next.afterComma) roots.push(...partOfTime(plain(first), next.text, lexicon));
  if (/^\d/.test(first) || /^\d/.test(words[index + 1]?.text ?? ''))
    roots.push(...longerDates(runFrom(words, index, MAX_DATE_WORDS), lexicon));
  return roots;
}
