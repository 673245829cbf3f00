// What the capitals of a text show to be names.
import { ADDRESSES } from '../../lexicon/data/dialogue-words.js';
import { SURNAMES } from '../../lexicon/data/surnames.js';
import type { Analysis } from '../../lexicon/morphology/analyser.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { wholeAnalyses } from '../../lexicon/roots/lookup.js';
import { isCapitalised } from '../../lexicon/text/letters.js';
import { folded, isAmong } from '../values/naming.js';
import { headOfName } from './names.js';

const isFirstName = (word: string, lexicon: Lexicon): boolean => Boolean(lexicon.find(word, 'name')?.traits.person);

/** After a first name, a capital without a suffix is a surname, unless it is a language, a place or a brand. */
function couldBeSurname(word: string, lexicon: Lexicon): boolean {
  const isOther = ({ root, suffixes }: Analysis): boolean =>
    isCapitalised(root.lemma) &&
    !root.traits.person &&
    !root.traits.imported &&
    (suffixes.length === 0 || root.traits.place !== undefined);
  return (
    !isAmong(ADDRESSES, folded(word)) &&
    !wholeAnalyses(lexicon, word).some(isOther) &&
    !lexicon.roots(word).some((it) => it.pos !== 'name' && isCapitalised(it.lemma))
  );
}

/** Ayşe Yılmaz, Doğu Anadolu, Van Gölü */
function isOneName(first: string, last: string, hasSuffix: boolean, lexicon: Lexicon): boolean {
  if (isFirstName(first, lexicon) && (SURNAMES.has(last) || (!hasSuffix && couldBeSurname(last, lexicon)))) return true;
  return Boolean(
    lexicon.find(`${first} ${last}`, 'name') ??
    (!isFirstName(last, lexicon) && headOfName(`${first} ${last}`, lexicon)),
  );
}

/** Names of two words, and the other words that have a capital inside a sentence or before an apostrophe. */
export function namesShownBy(lines: readonly string[], lexicon: Lexicon): Set<string> {
  const [wholes, singles] = [new Set<string>(), [] as string[][]];
  for (const line of lines)
    for (const { 0: run, index } of line.matchAll(/(?<!\p{L})\p{Lu}\p{Ll}*(?: \p{Lu}\p{Ll}+)*(?!\p{L})/gu)) {
      const words = run.split(' ');
      const hasSuffix = /['’]/.test(line.charAt(index + run.length));
      words.slice(1).forEach((last, at) => {
        if (isOneName(words[at] ?? '', last, hasSuffix && at === words.length - 2, lexicon))
          wholes.add(`${words[at]} ${last}`);
      });
      const opens = !/[\p{L},] $/u.test(line.slice(0, index)) && (words.length > 1 || !hasSuffix);
      singles.push(opens ? ['', ...words] : words);
    }
  const isAlone = (word: string, at: number, words: string[]): boolean =>
    word !== '' &&
    words[at - 1] !== '' &&
    !wholes.has(`${words[at - 1]} ${word}`) &&
    !wholes.has(`${word} ${words[at + 1]}`);
  return new Set([...wholes, ...singles.flatMap((words) => words.filter(isAlone))]);
}
