// The likeliest order of a clause's phrases: that in which most pairs stand as writers put them.
import type { Event } from '../grammar/terms.js';
import { featuresOfContender, featuresOfPair, type Contender } from './order-features.js';
import { costOfOccurrence, type Occurrence } from './weights.js';

const total = (features: readonly Occurrence[]): number => features.reduce((sum, it) => sum + costOfOccurrence(it), 0);

/** The features whose weights add up to the log-odds that the first stays before the second, as in the neutral order. */
export const featuresOfKeeping = (first: Contender, second: Contender, event: Event): Occurrence[] => [
  ...featuresOfContender(first, event),
  ...featuresOfContender(second, event).map(([name, value]): Occurrence => [name, -value]),
  ...featuresOfPair(first, second, event),
];

/** The search doubles with each phrase, so a clause with more keeps its neutral order. */
const MOST_PHRASES = 10;

const logChance = (logOdds: number): number => -Math.log1p(Math.exp(-logOdds));

/** `contenders` are in their neutral order. `settle` is below 0 where the first must come first, and 0 where it is free. */
export function likeliestOrder(
  contenders: readonly Contender[],
  event: Event,
  settle: (first: Contender, second: Contender) => number,
): Contender[] {
  if (contenders.length > MOST_PHRASES) return contenders.toSorted(settle);
  const pulls = contenders.map((it) => total(featuresOfContender(it, event)));
  const before = contenders.map((first, a) =>
    contenders.map((second, b) => {
      if (a === b) return 0;
      const settled = settle(first, second);
      if (settled !== 0) return settled < 0 ? 0 : -Infinity;
      const ofPair = a < b ? total(featuresOfPair(first, second, event)) : -total(featuresOfPair(second, first, event));
      return logChance(Number(pulls[a]) - Number(pulls[b]) + ofPair);
    }),
  );
  // The best order of each set of phrases is one of them, and then the best order of the rest.
  const best: { score: number; order: Contender[] }[] = [{ score: 0, order: [] }];
  for (let set = 1; set < 1 << contenders.length; set += 1)
    contenders.forEach((first, at) => {
      const rest = set & (1 << at) ? best[set ^ (1 << at)] : undefined;
      if (!rest) return;
      const score = (before[at] ?? []).reduce((sum, it, other) => (set & (1 << other) ? sum + it : sum), rest.score);
      if (score > (best[set]?.score ?? -Infinity)) best[set] = { score, order: [first, ...rest.order] };
    });
  return best.at(-1)?.order ?? [...contenders];
}
