// Finds the readings of a sentence, or the best account of why it has none.
import { WEIGHTS } from '../../lexicon/data/weights.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { attempt, DevrikError } from '../../lexicon/text/errors.js';
import { isNonEmpty, type NonEmpty } from '../../lexicon/text/lists.js';
import { categoryOfEntry } from '../grammar/combine.js';
import { MORPHS } from '../grammar/signs.js';
import { refusal } from '../order/rules.js';
import { leastCost, readWords, type Sentence } from './candidates.js';
import { fillChart, newBudget, type Budget } from './chart.js';
import { cheapestFirst, type Tree } from './forest.js';
import { stateInformation } from './information.js';
import { Needs } from './steps.js';
import { isQuotation, tokenise, waysToRead, type Tokens } from './tokens.js';
import { unknownWordError } from './unknown-word.js';
import { verify, type Verified } from './verify.js';

export interface Found {
  readonly sentence: Sentence;
  /** The best first. Empty if the sentence is ungrammatical. */
  readonly readings: Verified[];
  /** The likeliest derivation that breaks a rule, where there is no reading. */
  readonly refused: Verified | undefined;
  /** The sentence was read as another: Turkish letters were put in, or mI was set apart. */
  readonly mended: boolean;
}

/** Readings this much less likely than the best are not listed. */
const BEAM = 4.5;
const MAX_READINGS = 12;
const MAX_TRIES = 60;
/** Once there is a reading, the search for more ends after so many derivations in a row that give none. */
const PATIENCE = 16;

// A reading's strain is what it costs beyond its words: the unlikely choices that it needs.

/** Up to this strain a reading is taken as it is. */
const EASY = 2;
/** Beyond this one it is an accident of the grammar. Longer sentences may have more. */
const strainLimit = (words: number): number => 6 + words / 3;
/** Between the two, a reading gives way to a derivation with one mistake that is likelier by this much. */
const mistakeMargin = (strain: number): number => Math.max(0.5, 4 - strain / 1.5);

interface Pass {
  readings: Verified[];
  refused: Verified | undefined;
}

const blame = ({ cost, broken }: Verified): number =>
  cost + WEIGHTS['sentence.first-mistake'] + WEIGHTS['sentence.further-mistake'] * (broken.length - 1);

const scrambles = (tree: Tree | undefined): boolean =>
  tree !== undefined &&
  !tree.edge &&
  ((tree.step.needs & Needs.scrambling) !== 0 || scrambles(tree.left) || scrambles(tree.right));

interface Search {
  sentence: Sentence;
  lexicon: Lexicon;
  budget: Budget;
  /** How many readings are wanted; none in the pass that looks for a mistake. */
  limit: number;
  /** The most that a first reading may cost. */
  ceiling: number;
}

/** A pass with scrambling adds to what the plain one has found. */
function runPass({ sentence, lexicon, budget, limit, ceiling }: Search, modes: number, plain?: Pass): Pass {
  const readings = plain?.readings.slice() ?? [];
  let refused = plain?.refused;
  let [best, tries, fruitless] = [readings[0]?.cost ?? Infinity, 0, 0];
  for (const tree of cheapestFirst(fillChart(sentence, modes, budget))) {
    const unrefused = Math.min(ceiling, refused ? blame(refused) + (limit > 0 ? mistakeMargin(0) : 0) : Infinity);
    const bound = readings.length > 0 ? best + (readings.length < limit ? BEAM : 0) : unrefused;
    if (tree.cost > bound || (tries += 1) > MAX_TRIES || (readings.length > 0 && fruitless >= PATIENCE)) break;
    if (plain && !scrambles(tree)) continue;
    const verified = verify(tree, sentence, lexicon, bound);
    fruitless += 1;
    if (!verified) continue;
    if (verified.broken.length > 0) {
      if (!refused || blame(verified) < blame(refused)) refused = verified;
    } else if (limit > 0 && (verified.cost <= ceiling || readings.length > 0)) {
      readings.push(verified);
      [best, fruitless] = [Math.min(best, verified.cost), 0];
    }
  }
  return { readings: readings.filter((it) => it.cost <= best + BEAM).sort((a, b) => a.cost - b.cost), refused };
}

/** The suffixes that can pass a clause's arguments on to the clause above. */
const OPEN_CLAUSE_SUFFIXES = new Set(
  MORPHS.flatMap(({ suffix, entry }) => {
    const category = categoryOfEntry(entry);
    return entry.scope === 'clause' && category.kind === 'functor' && category.args[0]?.composes ? suffix : [];
  }),
);

/** The readings of the words, unless the sentence is likelier a mistake. */
function weigh(sentence: Sentence, lexicon: Lexicon, budget: Budget, limit: number): Pass {
  const least = leastCost(sentence);
  const ceiling = least + strainLimit(sentence.words.length);
  const strainOf = ({ readings }: Pass): number => (readings[0]?.cost ?? Infinity) - least;
  const wanted: Search = { sentence, lexicon, budget, limit, ceiling };
  let pass = runPass(wanted, 0);
  // Long-distance scrambling multiplies the categories, so it is tried only where no plain reading is an easy one.
  const embeds = sentence.candidates.some((found) =>
    found.some(({ suffixes }) => suffixes.some((it) => OPEN_CLAUSE_SUFFIXES.has(it))),
  );
  if (strainOf(pass) > EASY && embeds) pass = runPass(wanted, Needs.scrambling, pass);
  const strain = strainOf(pass);
  const bound = Math.min(ceiling, least + strain - mistakeMargin(strain));
  const toBeat = Math.min(bound, pass.refused ? blame(pass.refused) : Infinity);
  const relaxed =
    strain > EASY ? attempt(() => runPass({ ...wanted, limit: 0, ceiling: toBeat }, Needs.relaxed).refused) : undefined;
  const [refused] = [pass.refused, relaxed instanceof DevrikError ? undefined : relaxed]
    .filter((it): it is Verified => it !== undefined && blame(it) <= bound)
    .sort((a, b) => blame(a) - blame(b));
  return { readings: refused ? [] : pass.readings, refused };
}

/** Equal meanings are merged. */
function distinct(readings: Verified[], limit: number): Verified[] {
  for (const reading of readings) stateInformation(reading.realisation);
  if (readings.length === 1) return readings;
  const byMeaning = new Map<string, Verified>();
  for (const reading of readings) {
    const key = JSON.stringify(reading.meaning);
    if (!byMeaning.has(key)) byMeaning.set(key, reading);
  }
  return [...byMeaning.values()].slice(0, limit);
}

/** The longer a sentence is, the likelier a strained derivation with one mistake is a gap of the grammar's. */
function isConvincing({ cost }: Verified, sentence: Sentence): boolean {
  const { length } = sentence.words;
  return length <= 6 || cost - leastCost(sentence) < (length <= 10 ? 3 : 1);
}

function searchTokens(tokens: Tokens, lexicon: Lexicon, limit: number, budget: Budget): Found {
  const tried: [Sentence, Pass][] = [];
  let unknown = '';
  for (const loose of waysToRead(tokens)) {
    const sentence = readWords(tokens, lexicon, loose);
    if (typeof sentence === 'string') {
      unknown = sentence;
      continue;
    }
    const pass = weigh(sentence, lexicon, budget, limit);
    const mended = loose || sentence.words.length > tokens.words.length;
    if (pass.readings.length > 0)
      return { sentence, readings: distinct(pass.readings, limit), refused: undefined, mended };
    tried.push([sentence, pass]);
  }
  const [sentence, pass] = tried[0] ?? [];
  if (!sentence || !pass) throw unknownWordError(unknown, lexicon);
  const refused = pass.refused && isConvincing(pass.refused, sentence) ? pass.refused : undefined;
  return { sentence, readings: [], refused, mended: false };
}

/** Where a quotation cannot be one phrase, its words are read as the sentence's own, and its marks are lost. */
export function search(text: string, lexicon: Lexicon, limit = MAX_READINGS): Found {
  const [tokens, budget] = [tokenise(text), newBudget()];
  const found = searchTokens(tokens, lexicon, limit, budget);
  if (found.readings.length > 0 || !tokens.words.some((it) => isQuotation(it.text))) return found;
  const opened = attempt(() => searchTokens(tokenise(text, true), lexicon, limit, budget));
  return opened instanceof DevrikError || opened.readings.length === 0 ? found : { ...opened, mended: true };
}

export function noReading({ refused }: Found): DevrikError {
  const [violation] = refused?.broken ?? [];
  if (violation) return refusal(violation);
  return new DevrikError(
    'no-parse',
    'the grammar finds no reading: every word is known, but they do not form a sentence that it covers',
  );
}

/** As `search`, but a sentence without a reading is an error. */
export function understand(
  text: string,
  lexicon: Lexicon,
  limit?: number,
): Omit<Found, 'readings'> & { readings: NonEmpty<Verified> } {
  const found = search(text, lexicon, limit);
  const { readings } = found;
  if (!isNonEmpty(readings)) throw noReading(found);
  return { ...found, readings };
}

export const readAs = ({ mended, readings }: Found): { readAs?: string } =>
  mended && readings[0] ? { readAs: readings[0].realisation.text } : {};
