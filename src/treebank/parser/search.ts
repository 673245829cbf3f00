// Choosing supertags and operators: greedily, or by Viterbi search. Both take time linear in the sentence.
import { historyFeatures, stateFeatures, wordFeatures, type Lookahead, type Word } from './features.js';
import { normalised, scoresOf, type Classifier } from './maxent.js';
import { isPossible, placesWord, realise, START, type State, type Step } from './realiser.js';

/** The end of a path, which knows the way back. */
interface Path<T> {
  readonly score: number;
  readonly value: T;
  readonly before: Path<T> | undefined;
}

function valuesOf<T>(end: Path<T> | undefined): T[] {
  const values: T[] = [];
  for (let path = end; path?.before; path = path.before) values.push(path.value);
  return values.reverse();
}

const best = <T extends { score: number }>(paths: Iterable<T>, width: number): T[] =>
  [...paths].sort((a, b) => b.score - a.score).slice(0, width);

/** Viterbi keeps the best path to each of so many states at a word. A width of 1 is the greedy search. */
export const VITERBI_WIDTH = 8;

export function tagWords(tagger: Classifier, words: readonly Word[], lookahead: Lookahead, width: number): string[] {
  let paths: Path<string>[] = [{ score: 0, value: '', before: undefined }];
  words.forEach((word, at) => {
    const own = scoresOf(tagger, wordFeatures(words, at, lookahead));
    const byLabel: Path<string>[] = [];
    for (const before of paths)
      normalised(scoresOf(tagger, historyFeatures(before.value, word), own)).forEach((gain, label) => {
        const score = before.score + gain;
        if (score > (byLabel[label]?.score ?? -Infinity))
          byLabel[label] = { score, value: tagger.labels[label] as string, before };
      });
    paths = best(byLabel, width);
  });
  return valuesOf(paths[0]);
}

interface Placement {
  steps: Step[];
  state: State;
}

/** A step this much less likely than the best is not followed. */
const HOPELESS = 5;

export function tagOperators(
  tagger: Classifier,
  words: readonly Word[],
  supertags: readonly string[],
  lookahead: Lookahead,
  width: number,
): Step[][] {
  const labels = tagger.labels as Step[];
  let paths: Path<Placement>[] = [{ score: 0, value: { steps: [], state: START }, before: undefined }];
  for (let at = 0; at < words.length; at += 1) {
    const placed: Path<Placement>[] = [];
    let going = paths.map((before): Path<Placement> => ({
      score: before.score,
      value: { steps: [], state: before.value.state },
      before,
    }));
    while (going.length > 0) {
      const longer = going.flatMap(({ score, value: { steps, state }, before }) => {
        const scores = scoresOf(tagger, stateFeatures(words, supertags, state, lookahead));
        labels.forEach((step, label) => {
          if (!isPossible(state, step)) scores[label] = -Infinity;
        });
        const gains = normalised(scores);
        return labels.flatMap((step, label) => {
          const gain = gains[label] ?? -Infinity;
          return gain > -HOPELESS
            ? { score: score + gain, value: { steps: [...steps, step], state: realise(state, step) }, before }
            : [];
        });
      });
      const kept = best(longer, width);
      placed.push(...kept.filter(({ value }) => value.steps.some(placesWord)));
      // A further step only lowers a score. Without this bound a hopeless path would unwind the whole stack at each word.
      const leading = best(placed, width);
      const bound = Math.max(leading[width - 1]?.score ?? -Infinity, (leading[0]?.score ?? -Infinity) - 2 * HOPELESS);
      going = kept.filter((it) => !placed.includes(it) && it.score > bound);
    }
    paths = best(placed, width);
  }
  // Constituents that are still open at the end are a sign of a wrong turn.
  const penalty = ({ value: { state } }: Path<Placement>): number => {
    let open = -1;
    for (let it = state.top; it; it = it.below) open += Number(!it.attached);
    return HOPELESS * open;
  };
  return valuesOf(
    best(
      paths.map((it) => ({ ...it, score: it.score - penalty(it) })),
      1,
    )[0],
  ).map((it) => it.steps);
}
