// Whether a word of a question names an attribute.
import { EMPTY_HEADS, TIME_NOUNS } from '../../lexicon/data/dialogue-words.js';
import { lastWord } from '../../lexicon/text/letters.js';
import { folded } from '../values/naming.js';
import type { Vocabulary } from '../values/vocabulary.js';

const EMPTY = new Set(EMPTY_HEADS.map(folded));

/** telefon of telefon numarası */
function core(key: string): string {
  const words = key.split(' ');
  return words.length > 1 && EMPTY.has(lastWord(key)) ? words.slice(0, -1).join(' ') : key;
}

/** 0 for its own name, 1 for a synonym, 2 for a part of its name; undefined if the noun does not name it. */
export function rankOfNoun(said: string, noun: string, vocabulary: Vocabulary): number | undefined {
  const [asked, known] = [core(said), core(noun)];
  if (asked === known) return 0;
  if (vocabulary.areAlike(asked, known)) return 1;
  // fiyat for satış fiyatı, and kalkış for kalkış saati
  const isHead = known.includes(' ') && vocabulary.areAlike(asked, lastWord(known));
  const [first, last] = [known.split(' ').slice(0, -1).join(' '), lastWord(known)];
  const isTimeOf = (whole: string, part: string): boolean =>
    Object.keys(TIME_NOUNS).some((it) => whole === `${part} ${folded(it)}`);
  return isHead ||
    (isTimeOf(known, first) && vocabulary.areAlike(asked, first) && last !== asked) ||
    isTimeOf(asked, known)
    ? 2
    : undefined;
}

const SHORTEST_STEM = 3;

/** Whether the verb asks for the noun: oturmak for şehir, and by its stem kalkmak for kalkış saati. */
export function isAskedBy(verb: string, noun: string, vocabulary: Vocabulary): boolean {
  const first = noun.split(' ')[0] ?? '';
  if ([noun, core(noun), first].some((it) => vocabulary.areAlike(verb, it))) return true;
  const stem = folded(verb.replace(/\+.*|-$/, '')).split(' ')[0] ?? '';
  const isDerived = new RegExp(`^([iu]?[ln])?(l[iu]k|y?[iu]s|m[ae]|[iu]m|y?[iu]c[iu]|[aeiu]r|m[ae]n)?$`).test(
    first.slice(stem.length),
  );
  return stem.length >= SHORTEST_STEM && first.startsWith(stem) && isDerived;
}
