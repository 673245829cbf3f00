// The derivations of a packed chart, the cheapest first, each found only when it is asked for (Huang and Chiang's algorithm 3).
import { costOfWay, type Edge, type Item, type Way } from './items.js';
import type { Step } from './steps.js';

interface Leaf {
  readonly cost: number;
  readonly item: Item;
  readonly edge: Edge;
}

interface Branch {
  readonly cost: number;
  readonly item: Item;
  readonly edge: undefined;
  readonly step: Step;
  /** A comma stands inside the phrase that the step builds. */
  readonly isSplit: boolean;
  readonly left: Tree;
  /** None where a silent sign took the left one. */
  readonly right: Tree | undefined;
}

export type Tree = Leaf | Branch;

export const subtreesOf = (tree: Tree | undefined): Tree[] =>
  !tree ? [] : tree.edge ? [tree] : [tree, ...subtreesOf(tree.left), ...subtreesOf(tree.right)];

interface Option {
  cost: number;
  way: Way;
  ranks: [left: number, right: number];
}

interface Found {
  trees: Tree[];
  queue: Option[];
  /** The option whose neighbours are not in the queue yet. */
  last: Option | undefined;
}

function takeCheapest<T extends { cost: number }>(queue: T[]): T | undefined {
  if (queue.length === 0) return undefined;
  const best = queue.reduce((a, b) => (b.cost < a.cost ? b : a));
  queue.splice(queue.indexOf(best), 1);
  return best;
}

export function* cheapestFirst(items: Item[]): Generator<Tree> {
  const foundFor = new Map<Item, Found>();

  function treeOf(item: Item, way: Way, ranks: Option['ranks'], known?: number): Tree | undefined {
    if (way.edge) return { cost: way.cost, item, edge: way.edge };
    const [left, right] = [nth(way.left, ranks[0]), way.right && nth(way.right, ranks[1])];
    if (!left || (way.right && !right)) return undefined;
    const cost = known ?? way.cost + left.cost + (right?.cost ?? 0);
    return { cost, item, edge: undefined, step: way.step, isSplit: way.isSplit, left, right };
  }

  function enqueue(item: Item, queue: Option[], way: Way, ranks: Option['ranks']): void {
    const tree = treeOf(item, way, ranks);
    if (tree) queue.push({ cost: tree.cost, way, ranks });
  }

  function nth(item: Item, rank: number): Tree | undefined {
    let found = foundFor.get(item);
    if (!found) {
      const queue = item.ways.map((way): Option => ({ cost: costOfWay(way), way, ranks: [0, 0] }));
      foundFor.set(item, (found = { trees: [], queue, last: undefined }));
    }
    const { trees, queue } = found;
    while (trees.length <= rank) {
      if (found.last) {
        const { way, ranks } = found.last;
        // Stepping left only from the first column reaches every pair of ranks exactly once.
        if (way.left && ranks[1] === 0) enqueue(item, queue, way, [ranks[0] + 1, 0]);
        if (way.right) enqueue(item, queue, way, [ranks[0], ranks[1] + 1]);
      }
      const best = (found.last = takeCheapest(queue));
      const tree = best && treeOf(item, best.way, best.ranks, best.cost);
      if (!tree) return undefined;
      trees.push(tree);
    }
    return trees[rank];
  }

  const queue = items.map((item) => ({ item, rank: 0, cost: item.cost }));
  for (let best = takeCheapest(queue); best; best = takeCheapest(queue)) {
    const { item, rank } = best;
    const tree = nth(item, rank);
    if (tree) yield tree;
    const next = nth(item, rank + 1);
    if (next) queue.push({ item, rank: rank + 1, cost: next.cost });
  }
}
