// What each word of a sentence can be, and how likely that is.
import type { Root } from '../../lexicon/data/root.js';
import type { Feature, Observation } from '../../lexicon/data/weights.js';
import type { Analysis, Input } from '../../lexicon/morphology/analyser.js';
import { outlineOf } from '../../lexicon/morphology/outline.js';
import type { Word } from '../../lexicon/morphology/spell.js';
import { sequenceCost } from '../../lexicon/roots/counts.js';
import { inputOf, type Lexicon } from '../../lexicon/roots/lexicon.js';
import { derivedRoot } from '../../lexicon/roots/lookup.js';
import { analysesByEar, analysesWith, spelledRoot, stemOfWritten } from '../../lexicon/roots/readings.js';
import { isCapitalised, plain, withoutApostrophes } from '../../lexicon/text/letters.js';
import { listed } from '../../lexicon/text/lists.js';
import { profileOf, tagOf, type Profile, type Sketch, type Written } from '../rank/profile.js';
import { costOfWord, Ranking } from '../rank/ranking.js';
import { costOf, weightOf } from '../rank/weights.js';
import { blocks, rootFeatures, spellingFeatures } from '../rank/words.js';
import { withWordSplit } from './run-together.js';
import type { Token, Tokens } from './tokens.js';
import { unlistedRoots } from './unlisted.js';

/** An analysis of one word or of several, before its neighbours are known. */
interface Option extends Sketch {
  /** The index of the word after it. */
  readonly end: number;
  /** Those of its root as it is written here, and of its suffixes. */
  readonly features: readonly Observation[];
  readonly cost: number;
}

export interface Candidate extends Option {
  readonly profile: Profile;
}

export interface Sentence extends Tokens {
  readonly input: Input;
  /** By the word that they start at, the likeliest first. */
  readonly candidates: Candidate[][];
  readonly ranking: Ranking;
}

/** What is known beyond the sentence. */
export interface Knowledge {
  readonly lexicon: Lexicon;
  /** Whether someone or something of this name has been spoken of. */
  readonly isNamed?: ((name: string) => boolean) | undefined;
  /** Its writer may have left out Turkish letters, even if it has a reading as it stands. */
  readonly isLoose?: boolean | undefined;
  /** The roots of known things whose names the words spell from this one on, in whatever letters. */
  readonly rootsAt?: ((words: readonly Token[], index: number) => readonly Root[]) | undefined;
}

/** By the counts alone, an analysis this much less likely than the best for the same words is not looked at again. */
const COUNTED_BEAM = 8;

/** Syntax sees a derived stem as one word; where the lexicon lists that word, its own entry serves. */
function withStem(analysis: Analysis, lexicon: Lexicon): Word | undefined {
  const at = analysis.suffixes.findLastIndex((it) => it.derives);
  if (at < 0) return analysis;
  if (analysis.root.pos === 'name' && (analysis.root.traits.imported ?? analysis.root.guessed)) return undefined;
  const root = derivedRoot(analysis.root, analysis.suffixes.slice(0, at + 1));
  return lexicon.find(root.lemma, root.pos) ? undefined : { root, suffixes: analysis.suffixes.slice(at + 1) };
}

const hasCircumflex = (text: string): boolean => /[âîûÂÎÛ]/.test(text);

const BLOCKED: Feature = 'root.rivals-function-word';

/** The counts cannot tell suffixes apart that are always spelled alike, and so never see the rarer: gelene kadar. */
const MOST_FOR_OTHER_SUFFIXES = 4;

function capped(option: Option, all: readonly Option[]): Option {
  const least = Math.min(...all.map((it) => (it.root === option.root && it.end === option.end ? it.cost : Infinity)));
  const excess = option.cost - least - MOST_FOR_OTHER_SUFFIXES;
  if (excess <= 0) return option;
  const relief: Observation = ['root.suffixes', -excess / weightOf('root.suffixes')];
  return { ...option, features: [...option.features, relief], cost: option.cost - excess };
}

function plausible(all: Option[], written: string): Option[] {
  if (all.length < 2) return all;
  // Of kar and kâr, the one that is spelled as the word is.
  const isTwin = (a: Root, b: Root): boolean =>
    (a.pos === b.pos || b.pos === 'conjunction') &&
    a.lemma !== b.lemma &&
    a.lemma.length === b.lemma.length &&
    plain(a.lemma) === plain(b.lemma);
  const isPronoun = all.some((it) => it.root.traits.agreement);
  const found = all.filter(
    ({ root }) =>
      (hasCircumflex(root.lemma) === hasCircumflex(written) || !all.some((other) => isTwin(root, other.root))) &&
      // bana is never the dative of a rare noun.
      !(isPronoun && (root.pos === 'noun' || (root.traits.imported && root.pos !== 'name'))),
  );
  const weighed = found.map((given): Option => {
    const it = capped(given, found);
    if (!found.some((other) => other.end === it.end && blocks(other, it))) return it;
    return { ...it, features: [...it.features, BLOCKED], cost: it.cost + weightOf(BLOCKED) };
  });
  return within(weighed.sort(byCost), COUNTED_BEAM);
}

const byCost = (a: Option, b: Option): number => a.cost - b.cost;

/** Of analyses in the order of their costs, those that are not much less likely than the best for the same words. */
function within<Found extends Option>(found: Found[], beam: number): Found[] {
  return found.filter((it) => it.cost <= (found.find(({ end }) => end === it.end) ?? it).cost + beam);
}

/** The parser first tries only the analyses within this cost of their word's best. */
export const WORD_BEAM = 4;

/** The sentence with only the likelier analyses of each word. */
export const narrowed = (sentence: Sentence, beam: number): Sentence => ({
  ...sentence,
  candidates: sentence.candidates.map((found) => (found.length > 1 ? within(found, beam) : found)),
});

/** What the sentence would cost if each word could be what it most likely is. */
export function leastCost({ candidates }: Sentence): number {
  const best = [0];
  candidates.forEach((found, start) => {
    for (const { end, cost } of found) best[end] = Math.min(best[end] ?? Infinity, (best[start] ?? Infinity) + cost);
  });
  return best[candidates.length] ?? 0;
}

const writtenAt = ({ words, caseless }: Tokens, index: number): Written => ({
  text: words[index]?.text ?? '',
  isFirst: index === 0 || words[index]?.pause === '.' || words[index]?.pause === ':',
  caseless,
});

const isSameRoot = (a: Root, b: Root): boolean => a.lemma === b.lemma && a.pos === b.pos;

/** A known yaz or Can is no reason to misread yazdı, yazsa or canlı. */
const isPlainNoun = ({ root, suffixes }: Analysis): boolean =>
  root.lemma.includes(' ') || !suffixes.some(({ id, derives }) => derives ?? /^(COP\.|WITH|[12]|P[12])/.test(id));

const pairBefore = ({ words }: Tokens, index: number): string =>
  `${words[index - 1]?.text} ${stemOfWritten(words[index]?.text ?? '')}`;

/** Whether this word and the one before it are known as one name. */
const isOneName = (tokens: Tokens, index: number, isNamed: Knowledge['isNamed']): boolean =>
  isNamed !== undefined &&
  isCapitalised(tokens.words[index]?.text ?? '') &&
  !tokens.words[index]?.afterComma &&
  isNamed(pairBefore(tokens, index));

function findOptions(tokens: Tokens, input: Input, { lexicon, isNamed, rootsAt }: Knowledge): Option[][] {
  let position = 0;
  const starts = [0, ...tokens.words.map(({ text }) => (position += withoutApostrophes(plain(text)).length + 1))];
  return tokens.words.map(({ text }, index) => {
    const found: Option[] = [];
    const written = writtenAt(tokens, index);
    const things = rootsAt?.(tokens.words, index) ?? [];
    const add = (analysis: Analysis): void => {
      const end = starts.indexOf(analysis.end + 1, index);
      if (end < 0) return;
      for (let at = index + 1; at < end; at += 1) if (tokens.words[at]?.afterComma) return;
      // The apostrophe of a name of several words is in its last one.
      const isLongName = end > index + 1 && analysis.root.pos === 'name';
      const whole = isLongName
        ? {
            ...written,
            text: tokens.words
              .slice(index, end)
              .map((it) => it.text)
              .join(' '),
          }
        : written;
      const isThing = things.some((it) => isSameRoot(it, analysis.root)) && isPlainNoun(analysis);
      const isKnown =
        isThing || (analysis.root.pos === 'name' && isCapitalised(text) && isNamed?.(analysis.root.lemma));
      const spelling = isThing
        ? []
        : (spellingFeatures(analysis, whole, lexicon) ?? (isKnown && analysis.suffixes.length === 0 && []));
      const word = withStem(analysis, lexicon);
      if (!word || !spelling) return;
      const { root, suffixes } = word;
      // bu and o have plurals of their own.
      if (root.traits.plural && suffixes.some((it) => it.id === '3PL')) return;
      const features = rootFeatures(root, lexicon);
      features.push(['root.suffixes', sequenceCost(word)], ...spelling);
      // For each word, or else the known parts of a name would outweigh the whole.
      if (isKnown) features.push(['root.known-name', end - index]);
      if (end < tokens.words.length && isOneName(tokens, end, isNamed)) features.push('root.known-name-cut');
      const outline = outlineOf(word);
      found.push({ root, suffixes, outline, tag: tagOf(root, outline), end, features, cost: costOf(features) });
    };
    const start = starts[index] ?? 0;
    lexicon.analysesAt(input, start).forEach(add);
    const missing = things.filter((root) => !found.some((it) => isSameRoot(it.root, root)));
    const unlisted = [
      ...missing,
      ...unlistedRoots(text, index, tokens, lexicon, found).filter(
        (root) => !missing.some((it) => isSameRoot(it, root)),
      ),
    ];
    if (index === 0 && unlisted.length === 0 && isNamed?.(text)) unlisted.push(...listed(spelledRoot(lexicon, text)));
    const pair = index === 0 && isOneName(tokens, 1, isNamed) ? pairBefore(tokens, 1) : undefined;
    if (pair && ![...unlisted, ...things].some((it) => it.lemma === pair))
      unlisted.push(...listed(spelledRoot(lexicon, pair)));
    for (const root of unlisted) analysesWith(root, input, start).forEach(add);
    const listedName = text.includes("'") ? lexicon.find(stemOfWritten(text), 'name') : undefined;
    for (const root of [...listed(listedName), ...unlisted])
      if (
        !found.some((it) => it.root.lemma === root.lemma) &&
        /['"”»]\p{L}+$/u.test(tokens.words[index + root.lemma.split(' ').length - 1]?.text ?? text)
      )
        analysesByEar(root, input, start).forEach(add);
    return plausible(found, text);
  });
}

function findCandidates(tokens: Tokens, knowledge: Knowledge, loose: boolean): Sentence {
  const { words, mark, caseless } = tokens;
  const input = inputOf(words.map((it) => it.text).join(' '), loose);
  const options = findOptions(tokens, input, knowledge);
  const ranking = new Ranking(
    words.map(({ pause }, at) => ({ pause, word: options[at]?.find(({ end }) => end === at + 1) ?? options[at]?.[0] })),
  );
  let index = 0;
  const candidates = options.map((found, start) => {
    const usual = ranking.around(writtenAt(tokens, start), start, start + 1);
    const placed = found.map((option): Candidate => {
      const { root, suffixes, outline, tag, end, features, cost } = option;
      const around = end === start + 1 ? usual : ranking.around(usual.written, start, end);
      const profile = profileOf(option, around, { start, end, index: index++ });
      return { root, suffixes, outline, tag, end, features, cost: cost + costOfWord(profile), profile };
    });
    return placed.length > 1 ? placed.sort(byCost) : placed;
  });
  return { words, mark, caseless, input, candidates, ranking };
}

function firstUnknown({ words, candidates }: Sentence): Token | undefined {
  let covered = 0;
  return words.find((_, index) => {
    for (const { end } of candidates[index] ?? []) covered = Math.max(covered, end);
    return covered <= index;
  });
}

/** The sentence with the candidates for its words, or the first word that has none. */
export function readWords(tokens: Tokens, knowledge: Knowledge, loose: boolean): Sentence | string {
  const sentence = findCandidates(tokens, knowledge, loose);
  const unknown = firstUnknown(sentence);
  if (!unknown) return sentence;
  const mended = withWordSplit(tokens, unknown, knowledge.lexicon, loose);
  return mended ? readWords(mended, knowledge, loose) : unknown.text;
}
