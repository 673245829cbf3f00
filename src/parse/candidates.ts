// What each word of a sentence can be, and how likely that is.
import type { Root } from '../../lexicon/data/root.js';
import { costOf, type Observation } from '../../lexicon/data/weights.js';
import type { Analysis, Input } from '../../lexicon/morphology/analyser.js';
import type { Word } from '../../lexicon/morphology/spell.js';
import { inputOf, type Lexicon } from '../../lexicon/roots/lexicon.js';
import { derivedRoot } from '../../lexicon/roots/lookup.js';
import { analysesByEar, analysesWith, stemOfWritten } from '../../lexicon/roots/readings.js';
import { plain, withoutApostrophes } from '../../lexicon/text/letters.js';
import { listed } from '../../lexicon/text/lists.js';
import { rivalFeatures, rootFeatures, spellingFeatures, type Written } from '../rank/words.js';
import type { Token, Tokens } from './tokens.js';
import { unlistedRoots } from './unlisted.js';

export interface Candidate extends Word {
  /** The index of the word after it. */
  readonly end: number;
  /** Those of its root, as it is written here. */
  readonly features: readonly Observation[];
  readonly cost: number;
  /** The least that it can cost with its suffixes. */
  readonly least: number;
}

export interface Sentence extends Tokens {
  readonly input: Input;
  /** By the word that they start at. */
  readonly candidates: Candidate[][];
}

/** A candidate this much less likely than the best for the same words is not tried. */
const BEAM = 5;
/** Syntax sees a derived stem as one word; where the lexicon lists that word, its own entry serves. */
function withStem(analysis: Analysis, lexicon: Lexicon): Word | undefined {
  const at = analysis.suffixes.findLastIndex((it) => it.derives);
  if (at < 0) return analysis;
  if (analysis.root.pos === 'name' && (analysis.root.traits.imported ?? analysis.root.guessed)) return undefined;
  const root = derivedRoot(analysis.root, analysis.suffixes.slice(0, at + 1));
  return lexicon.find(root.lemma, root.pos) ? undefined : { root, suffixes: analysis.suffixes.slice(at + 1) };
}

const hasCircumflex = (text: string): boolean => /[âîûÂÎÛ]/.test(text);

function likeliest(all: Candidate[], written: string): Candidate[] {
  if (all.length < 2) return all;
  // Of kar and kâr, the one that is spelled as the word is.
  const isTwin = (a: Root, b: Root): boolean =>
    a.pos === b.pos && a.lemma !== b.lemma && a.lemma.length === b.lemma.length && plain(a.lemma) === plain(b.lemma);
  const found = all.filter(
    ({ root }) =>
      (hasCircumflex(root.lemma) === hasCircumflex(written) || !all.some((other) => isTwin(root, other.root))) &&
      // bana is never the dative of a rare noun.
      !(
        (root.pos === 'noun' || (root.traits.imported && root.pos !== 'name')) &&
        all.some((other) => other.root.traits.agreement)
      ),
  );
  const weighed = found.map((it) => {
    const rivals = found.filter((other) => other.end === it.end);
    const features = rivalFeatures(it, rivals);
    if (features.length === 0) return it;
    const added = costOf(features);
    return { ...it, features: [...it.features, ...features], cost: it.cost + added, least: it.least + added };
  });
  return weighed.filter((it) => !weighed.some((other) => other.end === it.end && other.least + BEAM < it.least));
}

/** What the sentence would cost if each word could be what it most likely is. */
export function leastCost({ candidates }: Sentence): number {
  const best = [0];
  candidates.forEach((found, start) => {
    for (const { end, least } of found) best[end] = Math.min(best[end] ?? Infinity, (best[start] ?? Infinity) + least);
  });
  return best[candidates.length] ?? 0;
}

function findCandidates(tokens: Tokens, lexicon: Lexicon, loose: boolean): Sentence {
  const input = inputOf(tokens.words.map((it) => it.text).join(' '), loose);
  let position = 0;
  const starts = [0, ...tokens.words.map(({ text }) => (position += withoutApostrophes(plain(text)).length + 1))];
  const candidates = tokens.words.map(({ text }, index) => {
    const found: Candidate[] = [];
    const written: Written = { text, isFirst: index === 0, caseless: tokens.caseless };
    const add = (analysis: Analysis): void => {
      const end = starts.indexOf(analysis.end + 1, index);
      if (end < 0) return;
      for (let at = index + 1; at < end; at += 1) if (tokens.words[at]?.afterComma) return;
      // The apostrophe of a name of several words is in its last one.
      const whole =
        end > index + 1 && analysis.root.pos === 'name'
          ? {
              ...written,
              text: tokens.words
                .slice(index, end)
                .map((it) => it.text)
                .join(' '),
            }
          : written;
      const [word, spelling] = [withStem(analysis, lexicon), spellingFeatures(analysis, whole, lexicon)];
      if (!word || !spelling) return;
      const { root, suffixes } = word;
      // bu and o have plurals of their own.
      if (root.traits.plural && suffixes.some((it) => it.id === '3PL')) return;
      const features = rootFeatures(root, lexicon);
      const cost = costOf(features) + costOf(spelling);
      features.push(...spelling);
      found.push({
        root,
        suffixes,
        end,
        features,
        cost,
        least: suffixes.reduce((sum, it) => sum + it.leastCost, cost),
      });
    };
    const start = starts[index] ?? 0;
    lexicon.analysesAt(input, start).forEach(add);
    const unlisted = unlistedRoots(text, index, tokens, lexicon, found);
    for (const root of unlisted) analysesWith(root, input, start).forEach(add);
    const listedName = text.includes("'") ? lexicon.find(stemOfWritten(text), 'name') : undefined;
    for (const root of [...listed(listedName), ...unlisted])
      if (
        !found.some((it) => it.root.lemma === root.lemma) &&
        /['"”»]\p{L}+$/u.test(tokens.words[index + root.lemma.split(' ').length - 1]?.text ?? text)
      )
        analysesByEar(root, input, start).forEach(add);
    return likeliest(found, text);
  });
  return { words: tokens.words, mark: tokens.mark, caseless: tokens.caseless, input, candidates };
}

function firstUnknown({ words, candidates }: Sentence): Token | undefined {
  let covered = 0;
  return words.find((_, index) => {
    for (const { end } of candidates[index] ?? []) covered = Math.max(covered, end);
    return covered <= index;
  });
}

/** People write mI on to the word before it: görebilirmi. */
function withCliticApart(tokens: Tokens, token: Token, lexicon: Lexicon, loose: boolean): Tokens | undefined {
  const isKnown = (text: string): boolean => lexicon.analysesAt(inputOf(text, loose), 0).length > 0;
  const at = [...token.text.matchAll(/(?<=..)[mM][ıiuüIİUÜ]/g)]
    .map((match) => match.index)
    .findLast((position) => isKnown(token.text.slice(0, position)) && isKnown(token.text.slice(position)));
  if (at === undefined) return undefined;
  const parts = [
    { ...token, text: token.text.slice(0, at) },
    { text: token.text.slice(at), afterComma: false },
  ];
  return { ...tokens, words: tokens.words.toSpliced(tokens.words.indexOf(token), 1, ...parts) };
}

/** The sentence with the candidates for its words, or the first word that has none. */
export function readWords(tokens: Tokens, lexicon: Lexicon, loose: boolean): Sentence | string {
  const sentence = findCandidates(tokens, lexicon, loose);
  const unknown = firstUnknown(sentence);
  if (!unknown) return sentence;
  const mended = withCliticApart(tokens, unknown, lexicon, loose);
  return mended ? readWords(mended, lexicon, loose) : unknown.text;
}
