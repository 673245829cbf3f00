// Estimates how likely each root and each step from suffix to suffix is, and so what each word of a text likeliest is.
import { END_OF_WORD, RARITY_SCALE } from '../data/counted.js';
import type { PartOfSpeech, Root } from '../data/root.js';
import type { Analysis } from '../morphology/analyser.js';
import { outlineOf } from '../morphology/outline.js';
import type { Word } from '../morphology/spell.js';
import { inputOf, Lexicon } from '../roots/lexicon.js';
import { RootIndex, writeIndex } from '../roots/root-index.js';
import { isCapitalised, plain } from '../text/letters.js';
import { Tally } from './tally.js';

const ROUNDS = 4;
/** Below 1, so that a rare root keeps some of a word that a common one could spell. */
const TEMPER = 0.8;
/** A word whose analysis is known counts as so many others. */
const TAGGED_WEIGHT = 3;
const CLOSED = ['pronoun', 'determiner', 'numeral', 'postposition', 'conjunction', 'particle'];
const TAGS: Partial<Record<PartOfSpeech, string>> = {
  noun: 'NOUN',
  name: 'NOUN',
  verb: 'VERB',
  adjective: 'ADJ',
  adverb: 'ADV',
  pronoun: 'PRON',
  determiner: 'DET',
  numeral: 'NUM',
  postposition: 'POSTP',
  conjunction: 'CONJ',
};

const identity = (root: Root): string => `${root.pos} ${root.lemma} ${root.traits.homonym ?? ''}`;

/** How many things an analysis has as Starlang's tags say: kitap+NOUN+A3SG+P3SG+ACC. */
function agreement(word: Word, tagged: string): number {
  const [lemma = '', ...tags] = tagged.replaceAll('^DB', '').split('+');
  const { root, suffixes } = word;
  const ids = suffixes.map((it) => it.id);
  const hasBoth = (tag: string, id: string): boolean => tags.includes(tag) === ids.includes(id);
  const kase = outlineOf(word).case;
  return [
    plain(root.lemma) === plain(lemma),
    plain(root.lemma) === plain(lemma) && TAGS[root.pos] === tags[0],
    (root.pos === 'verb') === (tags[0] === 'VERB'),
    (root.pos === 'name') === tags.includes('PROP'),
    kase === 'nom' ? !/(ACC|DAT|LOC|ABL|GEN|INS)$/.test(tagged) : tags.includes(kase.toUpperCase()),
    /P3[SP]/.test(tagged) === ids.some((id) => id.startsWith('P3')),
    hasBoth('P1SG', 'P1S'),
    hasBoth('P2SG', 'P2S'),
    hasBoth('IMP', 'IMP'),
    hasBoth('OPT', 'OPT'),
    hasBoth('AOR', 'AOR'),
    hasBoth('FUT', 'FUT'),
  ].filter(Boolean).length;
}

interface Option {
  readonly word: Word;
  readonly root: string;
  readonly steps: string[];
  /** What its spelling says, and what is known of its kind before any count. */
  readonly prior: number;
}

function optionOf(word: Word, written: string): Option {
  const { root, suffixes } = word;
  const ids = [root.pos, ...suffixes.map((it) => it.id), END_OF_WORD];
  const looksNamed = isCapitalised(written) || written.includes("'");
  const prior =
    ((root.pos === 'name') === looksNamed ? 1 : 0.002) *
    (root.traits.homonym ? 0.3 : 1) *
    (root.traits.imported ? 0.5 : 1) *
    // The listed word has the count of a stem that is also derived.
    0.05 ** suffixes.filter((it) => it.derives).length;
  return { word, root: identity(root), steps: ids.slice(1).map((id, at) => `${ids[at]} ${id}`), prior };
}

export interface Tagging {
  /** Each with its `rarity`. */
  readonly roots: Root[];
  readonly steps: [from: string, to: string, cost: number][];
  readonly likeliest: Map<string, Word>;
}

function rarityOfCount(root: Root, count: number): number {
  const rarity = Math.max(0, 6 - RARITY_SCALE * Math.log(count / 3 + 0.1));
  const isOurs = !root.traits.imported && (['verb', 'adverb', 'name'].includes(root.pos) || root.traits.adverbial);
  const ceiling = CLOSED.includes(root.pos) ? 1 : isOurs ? 3.5 : Infinity;
  return Number(Math.min(rarity, ceiling).toFixed(1));
}

const startOf = (step: string): string => step.slice(0, step.indexOf(' '));

/** Expectation maximisation: a word's count is shared among its analyses by the counts so far. */
export function tag(roots: Root[], words: Tally, tagged: Tally): Tagging {
  const lexicon = new Lexicon(new RootIndex(writeIndex(roots)));
  const analysesOf = (word: string): Analysis[] => lexicon.analysesAt(inputOf(word), 0);
  const known = [...tagged].map(([line, count]) => {
    const [written = '', tags = ''] = line.split('\t');
    const all = analysesOf(written).map((word) => ({ word, score: agreement(word, tags) }));
    const best = all.filter(({ score }) => all.every((other) => other.score <= score));
    const named = tags.includes('PROP') ? `${written}'` : plain(written);
    return { written: '', count: count * TAGGED_WEIGHT, options: best.map(({ word }) => optionOf(word, named)) };
  });
  const running = [...words].map(([written, count]) => {
    return { written, count, options: analysesOf(written).map((word) => optionOf(word, written)) };
  });
  let [byRoot, byStep, byStart] = [new Tally(), new Tally(), new Tally()];
  const chanceOf = (step: string): number => (byStep.of(step) + 0.02) / (byStart.of(startOf(step)) + 1);
  const likeliest = new Map<string, Word>();
  // The first round has only the tagged words, so that the others start from true counts.
  for (let round = 0; round < ROUNDS; round += 1) {
    const chances = new Map<string, number>();
    const [nextRoots, nextSteps, nextStarts] = [new Tally(), new Tally(), new Tally()];
    const weightOf = ({ root, steps, prior }: Option): number =>
      steps.reduce(
        (product, step) => product * (chances.get(step) ?? chances.set(step, chanceOf(step)).get(step) ?? 0),
        prior * (byRoot.of(root) + 0.1) ** TEMPER,
      );
    for (const { written, count, options } of round === 0 ? known : [...known, ...running]) {
      const weights = options.map(weightOf);
      const total = weights.reduce((sum, weight) => sum + weight, 0);
      options.forEach(({ word, root, steps }, index) => {
        const share = (weights[index] ?? 0) / total;
        if (share < 0.001) return;
        nextRoots.add(root, count * share);
        for (const step of steps) nextSteps.add(step, count * share);
        if (weights.every((it) => it <= (weights[index] ?? 0))) likeliest.set(written, word);
      });
    }
    for (const [step, count] of nextSteps) nextStarts.add(startOf(step), count);
    [byRoot, byStep, byStart] = [nextRoots, nextSteps, nextStarts];
  }
  return {
    roots: roots.map((root) => {
      return { ...root, traits: { rarity: String(rarityOfCount(root, byRoot.of(identity(root)))), ...root.traits } };
    }),
    steps: [...byStep]
      .filter(([, count]) => count >= 1)
      .map(([step]) => [startOf(step), step.slice(step.indexOf(' ') + 1), -RARITY_SCALE * Math.log(chanceOf(step))]),
    likeliest,
  };
}
