// The derivations of a packed chart, the cheapest first, each found only when it is asked for (Huang and Chiang's algorithm 3).
import type { Item, Way } from './chart.js';

export interface Tree {
  readonly cost: number;
  readonly way: Way;
  readonly left: Tree | undefined;
  readonly right: Tree | undefined;
}

interface Candidate {
  cost: number;
  way: Way;
  ranks: [left: number, right: number];
}

interface Ranking {
  trees: Tree[];
  queue: Candidate[];
  /** The candidate whose neighbours are not in the queue yet. */
  last: Candidate | undefined;
}

export function* cheapestFirst(items: Item[]): Generator<Tree> {
  const rankings = new Map<Item, Ranking>();

  const enqueue = (queue: Candidate[], way: Way, ranks: Candidate['ranks']): void => {
    const [left, right] = [way.left && nth(way.left, ranks[0]), way.right && nth(way.right, ranks[1])];
    if ((left || !way.left) && (right || !way.right))
      queue.push({ cost: way.cost + (left?.cost ?? 0) + (right?.cost ?? 0), way, ranks });
  };

  function nth(item: Item, rank: number): Tree | undefined {
    let ranking = rankings.get(item);
    if (!ranking) {
      const queue = item.ways.map((way): Candidate => ({
        cost: way.cost + (way.left?.cost ?? 0) + (way.right?.cost ?? 0),
        way,
        ranks: [0, 0],
      }));
      rankings.set(item, (ranking = { trees: [], queue, last: undefined }));
    }
    const { trees, queue } = ranking;
    while (trees.length <= rank) {
      if (ranking.last) {
        const { way, ranks } = ranking.last;
        ranking.last = undefined;
        // Stepping left only from the first column reaches every pair of ranks exactly once.
        if (way.left && ranks[1] === 0) enqueue(queue, way, [ranks[0] + 1, 0]);
        if (way.right) enqueue(queue, way, [ranks[0], ranks[1] + 1]);
      }
      if (queue.length === 0) return undefined;
      const best = queue.reduce((a, b) => (b.cost < a.cost ? b : a));
      queue.splice(queue.indexOf(best), 1);
      const { way, ranks, cost } = (ranking.last = best);
      trees.push({
        cost,
        way,
        left: way.left && nth(way.left, ranks[0]),
        right: way.right && nth(way.right, ranks[1]),
      });
    }
    return trees[rank];
  }

  const ways = items.map((left): Way => ({ cost: 0, edge: undefined, step: undefined, left, right: undefined }));
  const top = { ways } as Item;
  for (let rank = 0, tree = nth(top, 0); tree; tree = nth(top, (rank += 1))) yield tree.left as Tree;
}
