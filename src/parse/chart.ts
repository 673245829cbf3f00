// CKY over the lattice of morphemes, with a packed chart. A cell spans from the start of a word to any node.
import type { Entry } from '../../lexicon/data/suffix.js';
import { costOf, WEIGHTS, type Feature } from '../../lexicon/data/weights.js';
import { contrasts, joinsClauses } from '../grammar/conjunctions.js';
import type { SilentSign } from '../grammar/construction.js';
import { SILENT_SIGNS } from '../grammar/signs.js';
import { tooLarge } from '../input/limits.js';
import { isComplete } from '../order/progress.js';
import type { Sentence } from './candidates.js';
import { COMMA_IN_PHRASE, costOfWay, type Edge, type Item, type Node, type Way } from './items.js';
import { buildLattice } from './morphemes.js';
import { lexicalType, type SignType } from './sign-type.js';
import { Needs, RELAXED, STRICT } from './steps.js';

/** The pairs of signs that the passes over one sentence may still try. */
export interface Budget {
  left: number;
}

export const newBudget = (): Budget => ({ left: 4_000_000 });

/** A cell keeps the items within this cost of its best, and no more than so many. */
const BEAM = 13;
const MAX_ITEMS = 48;
const EMPTY: Item[] = [];
const COMMA: Entry = { category: 'conj', semantics: { conjunction: ',' } };

let cellCount = 0;

function add(cell: Item[], type: SignType, way: Way): void {
  const cost = costOfWay(way);
  const item = type.cell === cellCount ? cell[type.slot] : undefined;
  if (!item) {
    type.cell = cellCount;
    type.slot = cell.length;
    cell.push({ type, cost, ways: [way] });
    return;
  }
  if (cost < item.cost + BEAM) item.ways.push(way);
  if (cost < item.cost) item.cost = cost;
}

const leafWay = (edge: Edge): Way => ({
  cost: edge.cost,
  isSplit: false,
  edge,
  step: undefined,
  left: undefined,
  right: undefined,
});
const leaf = (edge: Edge): Item => ({ type: edge.type, cost: edge.cost, ways: [leafWay(edge)] });

function pruned(cell: Item[]): Item[] {
  if (cell.length < 8) return cell.length > 0 ? cell : EMPTY;
  cell.sort((a, b) => a.cost - b.cost);
  return cell.filter((item, index) => index < MAX_ITEMS && item.cost <= (cell[0] ?? item).cost + BEAM);
}

/** Clusters are coordinated only at a comma, a conjunction or a contrast, with at least two words on either side. */
function mayCoordinateClusters({ words, candidates }: Sentence): boolean {
  const divides = (index: number): boolean =>
    Boolean(words[index]?.afterComma) || (candidates[index] ?? []).some((it) => joinsClauses(it.root) || contrasts(it));
  return words.length >= 5 && words.some((_, index) => index >= 2 && index < words.length - 1 && divides(index));
}

/** The items that span the whole sentence. */
export function fillChart(sentence: Sentence, modes: number, budget: Budget, isGoal = isSentence): Item[] {
  const { words, candidates } = sentence;
  const hasClusters = (modes & Needs.bracketings) !== 0 || mayCoordinateClusters(sentence);
  const { nodes, ends } = buildLattice(sentence, modes | (hasClusters ? Needs.clusters : 0));
  const steps = modes & Needs.relaxed ? RELAXED : STRICT;
  const hasContrast = candidates.map((found) => found.some(contrasts));

  const combineCells = (
    cell: Item[],
    lefts: Item[],
    rights: Item[],
    allows: number,
    comma: boolean,
    raises = false,
  ): void => {
    budget.left -= lefts.length * rights.length;
    if (budget.left < 0) throw tooLarge('the sentence is too ambiguous to parse; split it, or add commas');
    for (const left of lefts)
      for (const right of rights)
        for (const step of raises ? steps.raising(left.type, right.type) : steps.between(left.type, right.type)) {
          if (step.needs & ~allows) continue;
          const isSplit = comma && step.tight;
          add(cell, step.type, {
            cost: step.cost + (isSplit ? WEIGHTS[COMMA_IN_PHRASE] : 0),
            isSplit,
            edge: undefined,
            step,
            left,
            right,
          });
          budget.left -= 4;
        }
  };

  const needed = new Set(
    SILENT_SIGNS.filter(({ needs }) => needs && candidates.some((found) => found.some(({ root }) => needs(root)))),
  );
  const isCued = (sign: SilentSign, start: number, last: number): boolean =>
    (!sign.needs || needed.has(sign)) &&
    (!sign.comma || Boolean(words[sign.comma === 'before' ? start : last + 1]?.afterComma));

  const closeCell = (cell: Item[], start: number, node: Node): void => {
    // A comma joins clusters as a conjunction does. Before a phrase with dA it can be left out.
    const isConjunct =
      hasClusters && start > 1 && (words[start]?.afterComma || hasContrast.slice(start + 1, node.word).includes(true));
    if (isConjunct) {
      const features: Feature[] = [words[start]?.afterComma ? 'cluster.after-comma' : 'cluster.without-comma'];
      const comma = leaf({
        type: lexicalType(COMMA),
        entry: COMMA,
        features,
        cost: costOf(features),
        word: start,
        from: undefined,
        root: undefined,
        suffix: undefined,
      });
      combineCells(cell, [comma], cell.slice(), node.allows, false);
    }
    for (const item of cell)
      for (const step of steps.from(item.type)) {
        if (!step.silent || isCued(step.silent, start, node.word))
          add(cell, step.type, {
            cost: step.cost,
            isSplit: false,
            edge: undefined,
            step,
            left: item,
            right: undefined,
          });
      }
  };

  for (const node of nodes) {
    const suffixes = node.incoming.flatMap((edge) =>
      edge.from ? { hosts: edge.from.cells, items: [leaf(edge)] } : [],
    );
    const row = (node.cells = new Array<Item[]>(node.word + 1));
    for (let start = node.word; start >= 0; start -= 1) {
      const cell: Item[] = [];
      cellCount += 1;
      for (const edge of node.incoming) if (!edge.from && edge.word === start) add(cell, edge.type, leafWay(edge));
      for (const { hosts, items } of suffixes) combineCells(cell, hosts[start] ?? EMPTY, items, node.allows, false);
      for (let split = start + 1; split <= node.word; split += 1) {
        const [lefts, rights] = [ends[split - 1]?.cells[start], row[split]];
        if (!lefts || !rights?.length) continue;
        combineCells(cell, lefts, rights, node.allows, Boolean(words[split]?.afterComma));
        if (hasClusters && node.isBoundary) combineCells(cell, lefts, rights, node.allows, false, true);
      }
      const isWhole = start === 0 && node === ends.at(-1);
      if (node.isBoundary && !isWhole) closeCell(cell, start, node);
      row[start] = isWhole ? cell : pruned(cell);
    }
  }
  return (ends.at(-1)?.cells[0] ?? EMPTY).filter(isGoal);
}

/** A finite clause that wants nothing but what Turkish can drop. */
function isSentence({ type: { category, order } }: Item): boolean {
  const isOpen = category.kind === 'functor' && order !== undefined && category.args.every((arg) => arg.optional);
  const result = isOpen ? category.result : category;
  if (order && !isComplete(order, 'main')) return false;
  return result.kind === 'atom' && result.name === 'S' && result.level === 'person';
}
