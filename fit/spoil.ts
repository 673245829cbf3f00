// Makes one mistake of the kinds that people make, or test for, in a sentence that was read.
import { WORDS } from '../lexicon/data/grammar-words.js';
import { suffix } from '../lexicon/morphology/inventory.js';
import { spell } from '../lexicon/morphology/spell.js';
import { builtInLexicon } from '../lexicon/roots/built-in.js';
import { capitalise } from '../lexicon/text/letters.js';
import { hashOf } from '../lexicon/text/number-table.js';
import type { Realisation } from '../src/generate/realise.js';
import { joinWords, type SpelledWord } from '../src/generate/spell-out.js';
import { isPersonRoot } from '../src/grammar/noun/head.js';

type Spoiler = (words: readonly SpelledWord[]) => SpelledWord[][];

/** Each word with a run of suffixes in the place of another. */
const swapping =
  (
    from: string[],
    to: string[],
    fits: (word: SpelledWord, words: readonly SpelledWord[]) => unknown = () => true,
  ): Spoiler =>
  (words) =>
    words.flatMap((word, index) => {
      const at = word.suffixes.findIndex((_, start) =>
        from.every((id, step) => word.suffixes[start + step]?.id === id),
      );
      if (at < 0 || !fits(word, words)) return [];
      const suffixes = word.suffixes.toSpliced(at, from.length, ...to.map(suffix));
      return [words.with(index, { ...word, suffixes, text: spell({ root: word.root, suffixes }) })];
    });

const isObject = ({ label }: SpelledWord): boolean => /(object|goal)$/.test(label?.role ?? '');
const hasSubject = ({ label }: SpelledWord, words: readonly SpelledWord[]): boolean =>
  label?.role === 'verb' && words.some((it) => it.label?.role === 'subject');
const hasPolarityItem = (_: SpelledWord, words: readonly SpelledWord[]): boolean =>
  words.some(({ root }) => root.traits.npi);
const isCased = ({ suffixes }: SpelledWord): boolean => suffixes.some(({ id }) => id === 'ACC' || id === 'DAT');
const isBeforeAnd = (word: SpelledWord, words: readonly SpelledWord[]): boolean =>
  words[words.indexOf(word) + 1]?.root.lemma === WORDS.and;

/** A caseless object before the subject. */
const frontedObject: Spoiler = (words) => {
  const object = words.filter(({ label }) => label?.role === 'object');
  const isCaseless = object.length === 1 && object[0]?.root.pos === 'noun' && object[0].suffixes.length === 0;
  return isCaseless && words[0]?.label?.role === 'subject'
    ? [[...object, ...words.filter((it) => !object.includes(it))]]
    : [];
};

/** An object with a relative clause, and with neither bir nor a case. */
const withoutArticle: Spoiler = (words) => {
  const object = words.filter(({ label }) => label?.role === 'object');
  const article = object.find(({ root }) => root.traits.class === 'article');
  const hasRelative = object.some(({ root }) => root.pos === 'verb');
  return article && hasRelative && !object.some(isCased) ? [words.filter((it) => it !== article)] : [];
};

/** An agent beside a verb that is no passive. */
const withAgent: Spoiler = (words) => {
  const lexicon = builtInLexicon();
  const at = words.findLastIndex(({ label }) => label?.role === 'subject');
  const [subject, root] = [words[at], lexicon.find(WORDS.byAgent, 'postposition')];
  const isPlain =
    subject && isPersonRoot(subject.root) && words.every(({ suffixes }) => suffixes.every(({ id }) => id !== 'PASS'));
  return isPlain && root ? [words.toSpliced(at + 1, 0, { ...subject, root, suffixes: [] })] : [];
};

const SPOILERS: Spoiler[] = [
  swapping(['ACC'], ['DAT']),
  swapping(['DAT'], ['ACC'], isObject),
  swapping(['ABL'], ['ACC'], isObject),
  swapping(['GEN'], ['ACC']),
  swapping(['3SG'], ['1SG'], hasSubject),
  swapping(
    ['3SG'],
    ['3PL'],
    (word, words) =>
      hasSubject(word, words) &&
      words.every((it) => it.label?.role !== 'subject' || it.suffixes.every(({ id }) => id !== 'PL')),
  ),
  swapping(['1SG'], ['3SG'], hasSubject),
  swapping(['1PL'], ['2PL'], hasSubject),
  swapping(['SP'], ['FACT', 'P3S']),
  swapping(['FACT', 'P3S'], ['SP'], (word) => !isCased(word)),
  swapping(['FACT', 'P3S'], ['ACT', 'P3S'], isCased),
  swapping(['ACT', 'P3S'], ['FACT', 'P3S']),
  swapping(['NEG'], [], hasPolarityItem),
  swapping(['PST', '3SG'], ['IMP', '2SG'], isBeforeAnd),
  swapping(['PST', '1SG'], ['IMP', '2SG'], isBeforeAnd),
  swapping(['CAUS'], []),
  frontedObject,
  withoutArticle,
  withAgent,
];

/** One at random, and the last that fits, since the later kinds are the rarer. Some of what it gives is still Turkish, which the fit has to bear. */
export function spoiled({ words, text }: Realisation): string[] {
  const options = SPOILERS.flatMap((spoil) => spoil(words).slice(0, 1));
  const first = (hashOf(text) >>> 4) % options.length;
  return options
    .filter((_, at) => at === first || (at === options.length - 1 && at > 1))
    .map((picked) => capitalise(joinWords(picked.map((it) => ({ ...it, text: spell(it) })))) + text.slice(-1));
}
