// What the grammar makes of a sentence that it cannot read as a whole.
import type { Sentence } from './candidates.js';
import { isPhrase, isSentence, type Spans } from './chart.js';

const MAX_PARTS = 3;

/** The longest runs of several words that are a phrase or a clause, and do not overlap, from left to right. */
export function longestParts({ words }: Sentence, spans: Spans): string[] {
  const runs = spans.flatMap((row, last) =>
    row.flatMap((items, start) =>
      last > start && last - start + 1 < words.length && items?.some((it) => isSentence(it) || isPhrase(it))
        ? { start, last, cost: items[0]?.cost ?? 0 }
        : [],
    ),
  );
  const taken: typeof runs = [];
  for (const run of runs.sort((a, b) => b.last - b.start - (a.last - a.start) || a.cost - b.cost))
    if (taken.length < MAX_PARTS && taken.every(({ start, last }) => run.last < start || run.start > last))
      taken.push(run);
  return taken
    .sort((a, b) => a.start - b.start)
    .map(({ start, last }) =>
      words
        .slice(start, last + 1)
        .map((it) => it.text)
        .join(' '),
    );
}
