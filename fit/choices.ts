// What the fit learns from: for each sentence its rival derivations, and for each word its rival analyses.
import { builtInLexicon } from '../lexicon/roots/built-in.js';
import { attempt, DevrikError } from '../lexicon/text/errors.js';
import { narrowed, WORD_BEAM, type Sentence } from '../src/parse/candidates.js';
import { fillChart, isSentence, NARROW, newBudget, wholeIn } from '../src/parse/chart.js';
import { featuresOf, featuresOfCandidate, featuresOfStep } from '../src/parse/features.js';
import { cheapestFirst, subtreesOf, type Tree } from '../src/parse/forest.js';
import { verify } from '../src/parse/verify.js';
import { runPass } from '../src/parse/pass.js';
import { Needs } from '../src/parse/steps.js';
import { costOfOccurrence, occurrenceOf, type Occurrence } from '../src/rank/weights.js';
import { CONSTANT, summed, type Encoded, type Names, type Numbered } from './encoding.js';
import { GuidedRanking, type Comparison } from './loss.js';

/** The weight of each step's loss in the chart, and how many readings to keep: first the best, then the likeliest. */
const SEARCHES = [
  { weight: 5, kept: 3, wordBeam: WORD_BEAM + 2, beam: { cost: 12, items: 14 } },
  { weight: -0.7, kept: 8, wordBeam: WORD_BEAM, beam: NARROW },
];
const MAX_TRIES = 20;
/** A derivation that is no reading is as bad as the worst that is one, and so much more. */
const FAILURE = 1;
const MAX_FAILURES = 4;

export function rivalReadings(sentence: Sentence, comparison: Comparison, names: Names): Encoded[] {
  const readings: Encoded[] = [];
  const failures: Numbered[][] = [];
  // The derivations of one chart share most of their steps.
  const known = new Map<Tree, Numbered>();
  const ofStep = (tree: Tree): Numbered =>
    known.get(tree) ?? known.set(tree, names.encode(featuresOfStep(tree, sentence.ranking))).get(tree) ?? [];
  for (const { weight, kept, wordBeam, beam } of SEARCHES) {
    const guided = {
      // Our own examples are right, so the analyses that they need must not be out of reach.
      ...narrowed(sentence, comparison.logicalForm && weight > 0 ? Infinity : wordBeam),
      ranking: new GuidedRanking(sentence.ranking, comparison, weight),
    };
    const spans = attempt(() => fillChart(guided, { modes: 0, beam, budget: newBudget() }));
    if (spans instanceof DevrikError) continue;
    // Where the whole meaning is known, derivations with one tree still differ.
    const wanted = comparison.logicalForm ? 2 * kept : kept;
    const [enough, tolerated] = [readings.length + wanted, failures.length + MAX_FAILURES];
    let tries = 0;
    for (const tree of cheapestFirst(wholeIn(spans).filter(isSentence))) {
      if (readings.length >= enough || (tries += 1) > MAX_TRIES) break;
      const reading = verify(tree, sentence, builtInLexicon());
      if (reading?.broken.length === 0) {
        const own = names.encode(reading.features.map(occurrenceOf));
        readings.push(summed([...subtreesOf(tree).map(ofStep), own], comparison.ofReading(reading)));
      } else if (failures.length < tolerated) failures.push(subtreesOf(tree).map(ofStep));
    }
    if (readings.length === 0) return [];
  }
  const loss = Math.max(...readings.map((it) => it.loss)) + FAILURE;
  return [...readings, ...failures.map((steps) => summed(steps, loss))];
}

/** A right reading should cost no more than this beyond a derivation that takes the sentence for a mistake. */
const MISTAKE_LEAD = 1.5;
const MOST_WORDS_MISTAKEN = 8;

/**
 * A construction that has no rival among the readings is never made cheaper by them, and a mistake would then seem
 * likelier. What only the mistake has is a constant here, so that real mistakes do not get dearer.
 */
export function rivalMistake(sentence: Sentence, readings: readonly Encoded[], names: Names): Encoded[] {
  const right = readings.find(({ loss }) => loss === 0);
  if (!right || sentence.words.length > MOST_WORDS_MISTAKEN) return [];
  const pass = { modes: Needs.relaxed, beam: NARROW, budget: newBudget() };
  const wanted = { beam: 0, count: 0, ceiling: Infinity };
  const outcome = attempt(() => runPass(narrowed(sentence, WORD_BEAM), builtInLexicon(), pass, wanted));
  if (outcome instanceof DevrikError || !outcome.refused) return [];
  const own = new Set(right.indexes);
  const features = featuresOf(outcome.refused, sentence).map((it): Occurrence => {
    return own.has(names.indexOf(it[0].join('\t'))) ? it : [[CONSTANT], costOfOccurrence(it)];
  });
  return [right, summed([names.encode([...features, [[CONSTANT], MISTAKE_LEAD]])], 1)];
}

/** A word's own features must tell its analyses apart, since the parser drops the unlikely ones before it has a chart. */
export const rivalAnalyses = ({ candidates }: Sentence, comparison: Comparison, names: Names): Encoded[][] =>
  candidates.map((found, start) =>
    found
      .filter(({ end }) => end === start + 1)
      .map((it) => summed([names.encode(featuresOfCandidate(it))], comparison.ofCandidate(it))),
  );
