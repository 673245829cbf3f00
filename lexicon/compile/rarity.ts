// How rare each root is, estimated from running text, so that the parser can rank its readings.
import type { Root } from '../data/root.js';
import { inputOf, Lexicon } from '../roots/lexicon.js';
import { RootIndex, writeIndex } from '../roots/root-index.js';
import { isCapitalised } from '../text/letters.js';

const ROUNDS = 3;
const CLOSED = ['pronoun', 'determiner', 'numeral', 'postposition', 'conjunction', 'particle'];

const identity = (root: Root): string => `${root.pos} ${root.lemma} ${root.traits.homonym ?? ''}`;

function countWords(texts: string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const text of texts)
    for (const [, opening, word = ''] of text.matchAll(/(^|[|.!?] *)?([\p{L}']+)/gu)) {
      // The capital of a sentence's first word says nothing.
      const token = opening !== undefined && !word.includes("'") ? inputOf(word).text : word;
      counts.set(token, (counts.get(token) ?? 0) + 1);
    }
  return counts;
}

/** Expectation maximisation: a word's count is shared among its analyses by the counts of their roots so far. */
export function withRarity(roots: Root[], texts: string[]): Root[] {
  const lexicon = new Lexicon(new RootIndex(writeIndex(roots)));
  const words = [...countWords(texts)].map(([word, count]) => {
    const analyses = lexicon.analysesAt(inputOf(word), 0).map(({ root, suffixes }) => ({
      id: identity(root),
      weight:
        suffixes.reduce((product, it) => product * 0.4 * Math.exp(-1.3 * it.leastCost), 1) *
        ((root.pos === 'name') === isCapitalised(word) ? 1 : 0.001) *
        (root.traits.homonym ? 0.3 : 1),
    }));
    return { count, analyses };
  });
  let counts = new Map<string, number>();
  for (let round = 0; round < ROUNDS; round += 1) {
    const next = new Map<string, number>();
    for (const { count, analyses } of words) {
      const shares = analyses.map(({ id, weight }) => weight * Math.sqrt((counts.get(id) ?? 0) + 0.1));
      const total = shares.reduce((sum, share) => sum + share, 0);
      analyses.forEach(({ id }, index) => next.set(id, (next.get(id) ?? 0) + (count * (shares[index] ?? 0)) / total));
    }
    counts = next;
  }
  return roots.map((root) => {
    const rarity = Math.max(0, 6 - 0.7 * Math.log((counts.get(identity(root)) ?? 0) + 0.1));
    const isOurs = !root.traits.imported && (['verb', 'adverb', 'name'].includes(root.pos) || root.traits.adverbial);
    const ceiling = CLOSED.includes(root.pos) ? 1 : isOurs ? 3 : Infinity;
    return { ...root, traits: { rarity: String(Number(Math.min(rarity, ceiling).toFixed(1))), ...root.traits } };
  });
}
