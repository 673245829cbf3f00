// Finds the readings of a sentence, or the best account of why it has none.
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { attempt, DevrikError, quoted } from '../../lexicon/text/errors.js';
import { isNonEmpty, type NonEmpty } from '../../lexicon/text/lists.js';
import { categoryOfEntry } from '../grammar/combine.js';
import { MORPHS } from '../grammar/signs.js';
import { refusal } from '../order/rules.js';
import { theoryOf } from '../order/theories.js';
import { movesCaselessObjects } from '../order/theory.js';
import { narrowed, readWords, WORD_BEAM, type Knowledge, type Sentence } from './candidates.js';
import { NARROW, newBudget, WIDE, type Budget } from './chart.js';
import { doubtOf, evidenceOf, isEasy, isMisplacement, isStrained, isTelling, MISTAKE_MARGIN } from './evidence.js';
import { subtreesOf } from './forest.js';
import { stateInformation } from './information.js';
import { longestParts } from './parts.js';
import { runPass, type Outcome, type Wanted } from './pass.js';
import { Needs } from './steps.js';
import { isQuotation, tokenise, waysToRead, type Tokens } from './tokens.js';
import { unknownWordError } from './unknown-word.js';
import { SHORT_SENTENCE, type Verified } from './verify.js';

export interface Found {
  readonly sentence: Sentence;
  /** The best first. Empty if the sentence has none. */
  readonly readings: Verified[];
  /** Where there is no reading: the derivation that breaks a rule, if there is good evidence for one. */
  readonly refused: Verified | undefined;
  /** Where there is no reading: the longest runs of words that are a phrase or a clause. */
  readonly parts: string[];
  /** The sentence was read as another: Turkish letters were put in, or a word was split. */
  readonly mended: boolean;
}

/** How many readings a caller wants. */
export const WANTED = {
  all: { beam: 3.5, count: 10, ceiling: Infinity },
  /** The best, and those that are nearly as likely. */
  rivals: { beam: 2, count: 4, ceiling: Infinity },
  best: { beam: 0, count: 1, ceiling: Infinity },
} satisfies Record<string, Wanted>;

/** The words whose analyses the second pass takes too. */
const WIDE_WORD_BEAM = 8;
/** A longer sentence without a reading seldom gains one by a wider search, which is slow. */
const MOST_WORDS_WIDENED = 16;

/** The suffixes that can pass a clause's arguments on to the clause above. */
const OPEN_CLAUSE_SUFFIXES = new Set(
  MORPHS.flatMap(({ suffix, entry }) => {
    const category = categoryOfEntry(entry);
    return entry.scope === 'clause' && category.kind === 'functor' && category.args[0]?.composes ? suffix : [];
  }),
);

const embeds = ({ candidates }: Sentence): boolean =>
  candidates.some((found) => found.some(({ suffixes }) => suffixes.some((it) => OPEN_CLAUSE_SUFFIXES.has(it))));

/** The readings of the words, and the mistake that they could be. Each later pass is made only where doubt is left. */
export function explore(sentence: Sentence, lexicon: Lexicon, budget: Budget, wanted: Wanted): Outcome {
  const { length } = sentence.words;
  const likely = narrowed(sentence, WORD_BEAM);
  const loose = movesCaselessObjects(theoryOf(lexicon)) ? Needs.looseObject : 0;
  let outcome = runPass(likely, lexicon, { modes: loose, beam: NARROW, budget }, wanted);
  const [first] = outcome.readings;
  const isShort = length <= SHORT_SENTENCE;
  if (first && (!isShort || isEasy(first, sentence))) return outcome;
  // Long-distance scrambling multiplies the categories.
  const modes = isShort && embeds(sentence) ? Needs.scrambling : 0;
  const widens = first ? isStrained(first, sentence) : length <= MOST_WORDS_WIDENED;
  if (widens || (first && modes !== 0)) {
    const [words, beam] = widens ? [narrowed(sentence, WIDE_WORD_BEAM), WIDE] : [likely, NARROW];
    outcome = runPass(words, lexicon, { modes: modes | loose, beam, budget }, wanted, outcome);
  }
  if (!isShort) return outcome;
  const mistakes = { beam: 0, count: 0, ceiling: (outcome.readings[0]?.cost ?? Infinity) + MISTAKE_MARGIN };
  const pass = { modes: Needs.relaxed | Needs.looseObject, beam: NARROW, budget };
  const relaxed = attempt(() => runPass(likely, lexicon, pass, mistakes, { ...outcome, readings: [] }));
  if (relaxed instanceof DevrikError) return outcome;
  // A pronoun that is free in a reading is bound only where it is put in another clause.
  const isMisplaced = outcome.readings.length > 0 && relaxed.refused?.broken[0]?.rule === 'binding' && embeds(sentence);
  return { ...outcome, refused: isMisplaced ? undefined : relaxed.refused };
}

/** Beyond these log-odds of a mistake, a reading is taken for an accident. */
const ACCIDENT = 1.5;
/** Beyond these, the mistake is named. */
const CERTAIN = 2.5;

function weigh(sentence: Sentence, lexicon: Lexicon, budget: Budget, wanted: Wanted): Outcome {
  const outcome = explore(sentence, lexicon, budget, wanted);
  const {
    readings: [best],
    refused,
  } = outcome;
  const isPlain = best && (refused ? isMisplacement(refused, best, sentence) : isEasy(best, sentence));
  if (sentence.words.length > SHORT_SENTENCE || isPlain) return { ...outcome, refused: undefined };
  // The evidence was fitted under a theory in which a caseless object stays with its verb.
  if (best && subtreesOf(best.tree).some((it) => !it.edge && (it.step.needs & Needs.looseObject) !== 0))
    return { ...outcome, refused: undefined };
  const doubt = doubtOf(evidenceOf(best, refused, sentence));
  if (best && doubt <= ACCIDENT) return outcome;
  const isRival = refused && (!best || refused.cost <= best.cost + MISTAKE_MARGIN);
  return {
    ...outcome,
    readings: [],
    refused: isRival && doubt > CERTAIN && isTelling(refused, sentence) ? refused : undefined,
  };
}

/** Equal meanings are merged. */
function distinct(readings: Verified[], count: number): Verified[] {
  for (const reading of readings) stateInformation(reading.realisation);
  if (readings.length === 1) return readings;
  const byMeaning = new Map<string, Verified>();
  for (const reading of readings) {
    const key = JSON.stringify(reading.meaning);
    if (!byMeaning.has(key)) byMeaning.set(key, reading);
  }
  return [...byMeaning.values()].slice(0, count);
}

function searchTokens(tokens: Tokens, knowledge: Knowledge, wanted: Wanted, budget: Budget): Found {
  const tried: [Sentence, Outcome][] = [];
  let unknown = '';
  for (const loose of knowledge.isLoose ? [true] : waysToRead(tokens)) {
    const sentence = readWords(tokens, knowledge, loose);
    if (typeof sentence === 'string') {
      unknown = sentence;
      continue;
    }
    const outcome = weigh(sentence, knowledge.lexicon, budget, wanted);
    const mended = loose || sentence.words.length > tokens.words.length;
    if (outcome.readings.length > 0)
      return { sentence, readings: distinct(outcome.readings, wanted.count), refused: undefined, parts: [], mended };
    tried.push([sentence, outcome]);
  }
  const [sentence, outcome] = tried[0] ?? [];
  if (!sentence || !outcome) throw unknownWordError(unknown, knowledge.lexicon);
  const { refused } = outcome;
  return { sentence, readings: [], refused, parts: longestParts(sentence, outcome.spans), mended: false };
}

/** Where a quotation cannot be one phrase, its words are read as the sentence's own, and its marks are lost. */
export function search(text: string, knowledge: Knowledge, wanted: Wanted = WANTED.all): Found {
  const [tokens, budget] = [tokenise(text), newBudget()];
  const found = searchTokens(tokens, knowledge, wanted, budget);
  if (found.readings.length > 0 || !tokens.words.some((it) => isQuotation(it.text))) return found;
  const opened = attempt(() => searchTokens(tokenise(text, true), knowledge, wanted, budget));
  return opened instanceof DevrikError || opened.readings.length === 0 ? found : { ...opened, mended: true };
}

export function noReading({ refused, parts }: Found): DevrikError {
  const [violation] = refused?.broken ?? [];
  if (violation) return refusal(violation);
  const read =
    parts.length > 0
      ? `; the longest ${parts.length > 1 ? 'parts that it reads are' : 'part that it reads is'} ${parts.map(quoted).join(', ')}`
      : '';
  return new DevrikError(
    'no-parse',
    `the grammar finds no reading: every word is known, but they do not form a sentence that it covers${read}`,
  );
}

export type Understood = Omit<Found, 'readings'> & { readings: NonEmpty<Verified> };

/** As `search`, but a sentence without a reading is an error. */
export function understand(text: string, knowledge: Knowledge, wanted?: Wanted): Understood {
  const found = search(text, knowledge, wanted);
  const { readings } = found;
  if (!isNonEmpty(readings)) throw noReading(found);
  return { ...found, readings };
}

export const readAs = ({ mended, readings }: Found): { readAs?: string } =>
  mended && readings[0] ? { readAs: readings[0].realisation.text } : {};
