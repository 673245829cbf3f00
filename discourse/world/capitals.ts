// What the capitals of a text show to be names.
import { ADDRESSES } from '../../lexicon/data/dialogue-words.js';
import { SURNAMES } from '../../lexicon/data/surnames.js';
import type { Analysis } from '../../lexicon/morphology/analyser.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { wholeAnalyses } from '../../lexicon/roots/lookup.js';
import { isCapitalised, lastWord, lower } from '../../lexicon/text/letters.js';
import { folded, isAmong } from '../values/naming.js';
import { headOfName, isFirstName } from './names.js';
import { finished, type Steps } from './steps.js';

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

/** What stands around two words with capitals. */
interface Surroundings {
  /** The first opens its sentence, and so has a capital anyway. */
  readonly opens: boolean;
  /** The second has a suffix other than a copula, and so could be a phrase of its own. */
  readonly hasCase: boolean;
}

/** Ayşe Yılmaz, Agah Efendi, Batı Anadolu, Van Gölü */
function isOneName(first: string, last: string, { opens, hasCase }: Surroundings, lexicon: Lexicon): boolean {
  if (
    isFirstName(first, lexicon) &&
    (SURNAMES.has(last) || ((!hasCase || (!opens && !isFirstName(last, lexicon))) && couldBeSurname(last, lexicon)))
  )
    return true;
  const roots = lexicon.roots(first);
  const isPlace = roots.some((it) => it.traits.place && it.pos === 'name' && !it.traits.imported);
  const isName = roots.some((it) => it.pos === 'name' && !it.traits.imported);
  if ((isName || !opens) && !isFirstName(last, lexicon) && lexicon.find(lower(last), 'noun')?.traits.title) return true;
  if (
    !opens &&
    !isFirstName(first, lexicon) &&
    !isPlace &&
    roots.some((it) => it.pos !== 'name' && !it.traits.person && !isCapitalised(it.lemma))
  )
    return true;
  return Boolean(
    lexicon.find(`${first} ${last}`, 'name') ??
    (!isFirstName(last, lexicon) && headOfName(`${first} ${last}`, lexicon)),
  );
}

const COPULA = /^['’]y?[dt][ıiuü]r?(?!\p{L})/u;

/** Yelkovanlı, set off by a comma, is a village and no adjective. */
const isOnlyDerived = (word: string, lexicon: Lexicon): boolean =>
  wholeAnalyses(lexicon, word).every(({ suffixes }) => suffixes.length === 1 && /WITH$/.test(suffixes[0]?.id ?? ''));

/** Names of two words, and the other words that have a capital inside a sentence or before an apostrophe. */
export function* findingNames(lines: readonly string[], lexicon: Lexicon): Steps<Set<string>> {
  const [wholes, singles] = [new Set<string>(), [] as string[][]];
  for (const line of lines)
    for (const { 0: run, index } of line.matchAll(/(?<!\p{L})\p{Lu}\p{Ll}*(?: \p{Lu}\p{Ll}+)*(?!\p{L})/gu)) {
      const words = run.split(' ');
      const ending = line.slice(index + run.length);
      const hasSuffix = /^['’]/.test(ending);
      const isFirst = !/[\p{L}\d,] $/u.test(line.slice(0, index));
      words.slice(1).forEach((last, at) => {
        const hasCase = hasSuffix && at === words.length - 2 && !COPULA.test(ending);
        if (isOneName(words[at] ?? '', last, { opens: isFirst && at === 0, hasCase }, lexicon))
          wholes.add(`${words[at]} ${last}`);
      });
      const isSetOff = words.length === 1 && ending.startsWith(',') && isOnlyDerived(run, lexicon);
      const opens = isFirst && !isSetOff && (words.length > 1 || !hasSuffix);
      singles.push(opens ? ['', ...words] : words);
      yield;
    }
  // Elif Deniz ile konuştu is about two people, where Deniz also stands alone.
  const lone = new Set(singles.map((words) => words.join(' ').trim()));
  for (const whole of wholes) {
    const last = lastWord(whole);
    if (lone.has(last) && isFirstName(whole.slice(0, -last.length - 1), lexicon) && !SURNAMES.has(last))
      wholes.delete(whole);
  }
  const isAlone = (word: string, at: number, words: string[]): boolean =>
    word !== '' &&
    words[at - 1] !== '' &&
    !wholes.has(`${words[at - 1]} ${word}`) &&
    !wholes.has(`${word} ${words[at + 1]}`);
  return new Set([...wholes, ...singles.flatMap((words) => words.filter(isAlone))]);
}

export const namesShownBy = (lines: readonly string[], lexicon: Lexicon): Set<string> =>
  finished(findingNames(lines, lexicon));
