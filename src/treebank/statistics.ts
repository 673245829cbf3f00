// The figures of a converted treebank.
import type { Derivation } from '../ccg/derivation.js';
import { aligned } from '../render/columns.js';
import { isProblem, type Problem } from './conllu.js';
import type { Converted } from './convert.js';

export interface TreebankStatistics {
  sentences: number;
  /** The share of sentences with a derivation. */
  coverage: number;
  /** @deprecated It can hardly fall, since a derivation with a wrong arc is discarded. Use `coverage` under `strict`. */
  recall: number;
  /** Of the words of every tenth sentence, the share whose category the other sentences have. Null with too few. */
  knownCategories: number | null;
  incrementality: number;
  /** With their counts, the commonest first. */
  categories: [string, number][];
  rules: [string, number][];
  /** Bakay's table 5: by word order, the mean share of order-reversing steps and the mean incrementality score. */
  orders: { order: string; sentences: number; reversing: number; incrementality: number }[];
}

const ORDERS = ['SV', 'OV', 'SOV', 'OSV', 'VS', 'VO', 'SVO', 'OVS', 'VSO', 'VOS'];

export function count(counts: Map<string, number>, key: string): void {
  counts.set(key, (counts.get(key) ?? 0) + 1);
}

export const commonestFirst = (counts: Map<string, number>): [string, number][] =>
  [...counts].sort((a, b) => b[1] - a[1] || (a[0] < b[0] ? -1 : 1));

export function treebankStatistics(results: Iterable<Converted | Problem>): TreebankStatistics {
  const [categories, rules] = [new Map<string, number>(), new Map<string, number>()];
  const visit = (node: Derivation): void => {
    count(node.rule ? rules : categories, node.rule ?? node.category);
    node.children.forEach(visit);
  };
  const orders = ORDERS.map((order) => ({ order, sentences: 0, reversing: 0, incrementality: 0 }));
  const total = { sentences: 0, converted: 0, arcs: 0, recovered: 0, incrementality: 0 };
  const [seen, heldOut] = [new Set<string>(), [] as string[]];
  for (const result of results) {
    total.sentences += 1;
    if (isProblem(result)) continue;
    for (const { category } of result.words)
      if (total.sentences % 10 === 0) heldOut.push(category);
      else seen.add(category);
    visit(result.derivation);
    // The root has no dependency to recover.
    total.converted += 1;
    total.arcs += result.words.length - 1;
    total.recovered += result.recovered - 1;
    total.incrementality += result.incrementality;
    const row = orders.find((it) => it.order === result.order);
    if (!row) continue;
    row.sentences += 1;
    row.reversing += result.reversals / result.steps;
    row.incrementality += result.incrementality;
  }
  return {
    sentences: total.sentences,
    coverage: total.converted / (total.sentences || 1),
    recall: total.arcs === 0 ? 1 : total.recovered / total.arcs,
    knownCategories: heldOut.length > 0 ? heldOut.filter((it) => seen.has(it)).length / heldOut.length : null,
    incrementality: total.incrementality / (total.converted || 1),
    categories: commonestFirst(categories),
    rules: commonestFirst(rules),
    orders: orders
      .filter((it) => it.sentences > 0)
      .map((it) => ({
        ...it,
        reversing: it.reversing / it.sentences,
        incrementality: it.incrementality / it.sentences,
      })),
  };
}

export function statisticsAsText({
  sentences,
  coverage,
  knownCategories,
  incrementality,
  categories,
  rules,
  orders,
}: TreebankStatistics): string {
  const percent = (share: number): string => `${(100 * share).toFixed(2)}%`;
  const counted = (title: string, counts: [string, number][]): string =>
    aligned([[title, 'count'], ...counts.slice(0, 10).map(([name, times]) => [name, String(times)])]);
  return [
    aligned([
      ['sentences', String(sentences)],
      ['coverage', percent(coverage)],
      ['categories', String(categories.length)],
      ...(knownCategories === null ? [] : [['held-out words with a known category', percent(knownCategories)]]),
      ['mean incrementality score', incrementality.toFixed(3)],
    ]),
    counted('category', categories),
    counted('rule', rules),
    aligned([
      ['order', 'sentences', 'order-reversing', 'incrementality'],
      ...orders.map((it) => [it.order, String(it.sentences), it.reversing.toFixed(3), it.incrementality.toFixed(3)]),
    ]),
  ].join('\n\n');
}
