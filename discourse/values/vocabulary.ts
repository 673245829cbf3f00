// Which words say the same, and what adjectives and units measure: the built-in lists with a world's own before them.
import * as z from 'zod';
import { SAID } from '../../lexicon/data/dialogue-words.js';
import { INFINITIVE_ENDING } from '../../lexicon/data/grammar-words.js';
import { PARAPHRASES } from '../../lexicon/data/paraphrases.js';
import { OPPOSITES, SCALES, type Scale } from '../../lexicon/data/scales.js';
import { voiceOf } from '../../lexicon/roots/frames.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { activeStemOf, rarityOf, wholeAnalyses } from '../../lexicon/roots/lookup.js';
import { isCapitalised, plain } from '../../lexicon/text/letters.js';
import { isOneOf } from '../../lexicon/text/lists.js';
import type { Phrase } from '../../src/grammar/meaning.js';
import { folded, lemmaOf, nounKey } from './naming.js';
import { baseUnit } from './value.js';

const words = z.array(z.string().trim().min(1).max(200));

export const vocabularySchema = z.object({
  scales: z.array(
    z.strictObject({ nouns: words.min(1), low: words.optional(), high: words.optional(), units: words.optional() }),
  ),
  paraphrases: z.array(words.min(2)),
});

export type OwnVocabulary = z.infer<typeof vocabularySchema>;

export const NO_VOCABULARY: OwnVocabulary = { scales: [], paraphrases: [] };

export interface KeyedScale {
  readonly nouns: readonly string[];
  readonly units: readonly string[];
  /** -1 for an adjective of little, 1 for one of much. */
  readonly directions: ReadonlyMap<string, number>;
}

export const directionsOf = ({ low = [], high = [] }: Omit<Scale, 'nouns'>): Map<string, number> =>
  new Map([...low.map((it) => [plain(it), -1] as const), ...high.map((it) => [plain(it), 1] as const)]);

/** The lexicon lists açıl- as a verb of its own, which is aç- in the passive. */
export function verbKey(lemma: string, voice: readonly string[] = []): string {
  const active = voice.length === 0 && /[ln]$/.test(lemma) ? activeStemOf(lemma) : undefined;
  return [plain(active ?? lemma), ...(active ? ['passive'] : voice)].join('+').concat('-');
}

export const isVerbKey = (key: string): boolean => key.endsWith('-');

/** A word on its own has no marker to take off. */
const keyOfLemma = (lemma: string, lexicon: Lexicon): string =>
  lemma.includes(' ') ? nounKey(lemma, lexicon) : folded(lemma);

export class Vocabulary {
  readonly lexicon: Lexicon;
  readonly scales: readonly KeyedScale[];
  readonly #alike = new Map<string, Set<string>>();

  constructor(lexicon: Lexicon, own: OwnVocabulary) {
    this.lexicon = lexicon;
    this.scales = [...own.scales, ...SCALES].map((scale) => ({
      nouns: scale.nouns.map((it) => keyOfLemma(it, lexicon)),
      units: (scale.units ?? []).flatMap((it) => baseUnit(it) ?? []),
      directions: directionsOf(scale),
    }));
    for (const set of [...own.paraphrases, ...PARAPHRASES]) {
      const keys = set.flatMap((it) => [
        this.#keyOf(it),
        ...(isOneOf(own.paraphrases, set) ? this.#withVoices(it) : []),
      ]);
      for (const key of keys) this.#alike.set(key, new Set([...this.alike(key), ...keys.filter((it) => it !== key)]));
    }
  }

  /** ekmek and yemek are nouns, unless they are given as stems: ye-. */
  #keyOf(word: string): string {
    const lemma = plain(word);
    const isVerb = lemma.endsWith('-') || (INFINITIVE_ENDING.test(lemma) && !this.#isEverydayNoun(lemma));
    return isVerb ? verbKey(lemma.replace(INFINITIVE_ENDING, '').replace(/-$/, '')) : keyOfLemma(word, this.lexicon);
  }

  /** çalıştırmak is also çalış- in the causative. */
  #withVoices(word: string): string[] {
    return (INFINITIVE_ENDING.test(word) ? wholeAnalyses(this.lexicon, word) : []).flatMap(({ root, suffixes }) => {
      const voices = suffixes.flatMap(({ id }) => voiceOf(id) ?? []);
      return root.pos === 'verb' && voices.length > 0 ? verbKey(root.lemma, voices) : [];
    });
  }

  #isEverydayNoun(lemma: string): boolean {
    const [noun, verb] = [this.lexicon.find(lemma, 'noun'), this.lexicon.find(lemma.slice(0, -3), 'verb')];
    return noun !== undefined && (!verb || rarityOf(noun) <= rarityOf(verb) + 1.5);
  }

  /** The keys of the nouns and verbs that share a set with this one. */
  alike(key: string): string[] {
    return [...(this.#alike.get(key) ?? [])];
  }

  areAlike(a: string, b: string): boolean {
    return a === b || Boolean(this.#alike.get(a)?.has(b));
  }

  knows(noun: string): boolean {
    return this.#alike.has(noun) || this.scales.some((it) => it.nouns.includes(noun));
  }

  /** Whether the noun names a scale, in this word or another. */
  isMeasure(noun: string): boolean {
    return this.scales.some(({ nouns }) => nouns.some((it) => this.areAlike(it, noun)));
  }

  /** What a bare amount in this unit is: a price, an age. */
  measuredBy(unit: string | undefined): string | undefined {
    return this.scales.find((it) => unit !== undefined && it.units.includes(unit))?.nouns[0];
  }

  /** What the lexicon says that it is one of: a şehir, a meslek, a renk. */
  kindOf(phrase: Phrase): string | undefined {
    const lemma = lemmaOf(phrase) ?? '';
    const roots = this.lexicon
      .roots(lemma)
      .filter((it) => (it.pos === 'name') === isCapitalised(lemma) || it.lemma === lemma);
    const kind = roots.find((it) => it.traits.kind)?.traits.kind;
    return kind ? folded(kind) : this.homeOf(phrase) && folded(SAID.homeTown);
  }

  /** Gaziantep of Gaziantepli */
  homeOf(phrase: Phrase): string | undefined {
    const lemma = lemmaOf(phrase) ?? '';
    return (isCapitalised(lemma) ? wholeAnalyses(this.lexicon, lemma) : []).find(
      ({ root, suffixes }) =>
        root.pos === 'name' && root.traits.place && suffixes.length === 1 && suffixes[0]?.id === 'WITH',
    )?.root.lemma;
  }

  /** açık and kapalı, ucuz and pahalı */
  areOpposite(a: string, b: string): boolean {
    const isIn = (set: readonly string[], key: string): boolean => set.some((it) => folded(it) === key);
    const directionOf = ({ directions }: KeyedScale, key: string): number =>
      [...directions].find(([word]) => folded(word) === key)?.[1] ?? 0;
    return (
      (a !== b && OPPOSITES.some((set) => isIn(set, a) && isIn(set, b))) ||
      this.scales.some((it) => directionOf(it, a) * directionOf(it, b) < 0)
    );
  }
}

const builtIn = new WeakMap<Lexicon, Vocabulary>();

export function vocabularyOf(lexicon: Lexicon, own: OwnVocabulary): Vocabulary {
  if (own.scales.length + own.paraphrases.length > 0) return new Vocabulary(lexicon, own);
  const vocabulary = builtIn.get(lexicon) ?? new Vocabulary(lexicon, own);
  builtIn.set(lexicon, vocabulary);
  return vocabulary;
}
