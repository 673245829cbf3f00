// The analyses of one word, as users see them.
import type { PartOfSpeech } from '../data/root.js';
import type { Analysis } from '../morphology/analyser.js';
import { suffix } from '../morphology/inventory.js';
import { segments } from '../morphology/spell.js';
import { lexiconOf, type LexiconOptions } from '../roots/built-in.js';
import { analysisCost } from '../roots/counts.js';
import { inputOf } from '../roots/lexicon.js';
import { analysesWith, guessedAnalyses, spelledRoot } from '../roots/readings.js';
import { isCapitalised, lower } from '../text/letters.js';
import { checkedWord, MAX_WORD_LENGTH } from '../text/words.js';

export interface Morpheme {
  /** Empty for a morpheme without a sound, such as the third person singular. */
  text: string;
  /** The lemma for a root, and a Leipzig-style label for a suffix. */
  gloss: string;
}

export interface WordAnalysis {
  lemma: string;
  pos: PartOfSpeech;
  morphemes: Morpheme[];
  /** The root is not in the lexicon. */
  guessed?: true;
}

function describe(analysis: Analysis): WordAnalysis {
  const { root, suffixes } = analysis;
  const own = root.pos === 'particle' && root.traits.clitic ? suffix(root.traits.clitic).gloss : root.lemma;
  const morphemes = segments(analysis).map((text, index) => ({
    text,
    gloss: (index > 0 && suffixes[index - 1]?.gloss) || own,
  }));
  return root.guessed
    ? { lemma: root.lemma, pos: root.pos, morphemes, guessed: true }
    : { lemma: root.lemma, pos: root.pos, morphemes };
}

/** The dot of an ordinal stays. */
const withoutPunctuation = (text: string): string =>
  text.length > MAX_WORD_LENGTH || /^\p{L}+$/u.test(text)
    ? text
    : text.replace(/^[\s"'“”„‘’«»([{—–…]+|(?:[\s"'“”‘’«»)\]},;:!?…—–]|(?<!^\d+|^[IVX]+)\.)+$/gu, '') || text;

/** A typed circumflex rules out the word that differs by having none: kâr is not kar. */
function withCircumflexes(analyses: Analysis[], written: string): Analysis[] {
  const at = analyses.length > 1 ? lower(written).search(/[âîû]/) : -1;
  const marked = at < 0 ? [] : analyses.filter(({ root }) => /[âîû]/.test(lower(root.lemma).charAt(at)));
  return marked.length > 0 ? marked : analyses;
}

/** Every analysis of a word, the likeliest first. */
export function analyze(word: string, options?: LexiconOptions): { analyses: WordAnalysis[] } {
  const lexicon = lexiconOf(options);
  const written = checkedWord(typeof word === 'string' ? withoutPunctuation(word) : word);
  const input = inputOf(written);
  const isName = isCapitalised(written) || written.includes("'");
  // The lexicon has many rare names, which a word in lower case hardly ever is.
  const all = withCircumflexes(
    lexicon.analysesAt(input, 0).filter(({ end }) => end === input.text.length),
    written,
  );
  const preferred =
    written.includes("'") || !isName
      ? all.filter(({ root }) => (root.pos === 'name' || Boolean(root.traits.apostrophe)) === isName)
      : all;
  let found = preferred.length > 0 || isName ? preferred : all;
  const spelled = found.length === 0 ? spelledRoot(lexicon, written) : undefined;
  if (spelled) found = analysesWith(spelled, input, 0).filter(({ end }) => end === input.text.length);
  if (found.length === 0) found = all.length > 0 ? all : guessedAnalyses(input);
  const ranked = found.map((analysis) => ({ analysis, cost: analysisCost(analysis) }));
  // Sorting is slow even for two analyses.
  if (ranked.some(({ cost }, index) => index > 0 && cost < (ranked[index - 1]?.cost ?? 0)))
    ranked.sort((a, b) => a.cost - b.cost);
  return { analyses: ranked.map(({ analysis }) => describe(analysis)) };
}
