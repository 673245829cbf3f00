// CKY over the induced categories. The chart is filled from left to right, and derivations are ranked first by
// the gold dependencies that they recover (Ambati et al. 2018, §6).
import { lattice } from '../ccg/lattice.js';
import { combinator } from '../ccg/rules.js';
import { featureOf, type Token } from './conllu.js';
import { combined, degreeOf, directionOf, raised, type Dependency, type Indexed, type IndexedSign } from './indexed.js';
import type { Lexeme } from './induce.js';

export interface Node extends IndexedSign {
  readonly rule?: string;
  readonly children: readonly Node[];
  /** The position of its first word, and of the word after it. */
  readonly start: number;
  readonly end: number;
  readonly filled: readonly Dependency[];
  readonly cost: number;
  /** Its crossed composition only lets a small modifier reach its head, and reverses nothing. */
  readonly isAdjunction?: boolean | undefined;
}

export interface Strategy {
  /** Prefers the derivation that connects each word soonest. */
  incremental: boolean;
  /** Which arguments before their head may be type-raised for that. */
  raising: 'none' | 'subjects' | 'arguments';
  /** Some arcs cross, so composition and type-raising are needed to get any derivation. */
  crossing: boolean;
}

const combine = combinator({ lattice: lattice([]) });

/** Crossed composition and extraposition. */
export const reversesOrder = (rule: string | undefined): boolean => rule?.includes('x') ?? false;

// Each criterion counts only where those before it tie. A derivation with a wrong dependency is dropped at once.
const [REVERSAL, DELAY, DETOUR] = [1e8, 1e3, 1];
const MAX_DEGREE = 4;
const MAX_CELL = 12;

function raise(node: Node, target: Indexed, outer: '/' | '\\', inner: '/' | '\\'): Node {
  const rule = `${outer === '/' ? '>' : '<'}T${outer === inner ? 'x' : ''}`;
  const cost = node.cost + (outer === inner ? REVERSAL : DETOUR);
  return {
    ...node,
    indexed: raised(node.indexed, target, outer, inner),
    rule,
    children: [node],
    filled: [],
    cost,
    isAdjunction: false,
  };
}

/** The phrase raised over each argument of the functor that it could be, but that it cannot simply be applied to. */
function raisedFor(phrase: Node, functor: Node, outer: '/' | '\\', depth: number): Node[] {
  const found: Node[] = [];
  let part = functor.indexed;
  for (let degree = 0; degree <= depth && part.result && part.argument; degree += 1, part = part.result) {
    const inner = directionOf(part) as '/' | '\\';
    const isExtraposed = outer === '\\' && inner === '\\';
    if (part.argument.category === phrase.indexed.category && (isExtraposed || (degree > 0 && inner !== outer)))
      found.push(raise(phrase, part.result, outer, inner));
  }
  return found;
}

/** The best derivation in which every dependency is a gold one. */
export function derive(
  words: readonly Token[],
  lexemes: readonly Lexeme[],
  { incremental, raising, crossing }: Strategy,
): Node | undefined {
  const composes = incremental || crossing;
  const mayRaise = (word: Token): boolean =>
    raising !== 'none' && (word.relation === 'nsubj' || (raising === 'arguments' && isCaseMarked(word)));
  const isCaseMarked = (word: Token): boolean =>
    featureOf(word, 'Case') !== undefined || words.some((it) => it.relation === 'case' && words[it.head] === word);
  const raisable = words.map(mayRaise);

  const add = (cell: Node[], node: Node): void => {
    const same = cell.findIndex(
      ({ indexed }) => indexed.category === node.indexed.category && indexed.head === node.indexed.head,
    );
    if (same < 0) cell.push(node);
    else if (node.cost < (cell[same] as Node).cost) cell[same] = node;
  };

  const join = (cell: Node[], left: Node, right: Node): void => {
    for (const combination of combine(left.indexed.category, right.indexed.category)) {
      const { rule } = combination;
      const degree = degreeOf(rule);
      const adjoins = rule !== '&' && (combination.functor === 'left' ? left : right).indexed.adjoins;
      if (!adjoins && (degree > (composes ? MAX_DEGREE : 0) || (reversesOrder(rule) && !crossing))) continue;
      const { indexed, pending, filled } = combined(left, right, combination);
      if (filled.some(([dependent, head]) => words[dependent]?.head !== head)) continue;
      // Every step inside the right part had to wait for it: the numerator of Bakay's equation 3.
      const delay = incremental ? DELAY * (right.end - right.start - 1) : 0;
      const cost = left.cost + right.cost + delay + (reversesOrder(rule) && !adjoins ? REVERSAL : 0) + DETOUR * degree;
      add(cell, {
        indexed,
        pending,
        filled,
        rule,
        children: [left, right],
        start: left.start,
        end: right.end,
        cost,
        isAdjunction: adjoins,
      });
    }
  };

  const finished = (cell: Node[]): Node[] => {
    for (const node of cell.slice()) {
      const { head, result } = node.indexed;
      const target = raisable[head] && !result && node.pending.length === 0 ? lexemes[head]?.target : undefined;
      if (target) add(cell, raise(node, target, '/', '\\'));
    }
    return cell.length > MAX_CELL ? cell.sort((a, b) => a.cost - b.cost).slice(0, MAX_CELL) : cell;
  };

  const chart: Node[][][] = [];
  const depth = crossing ? MAX_DEGREE : 0;
  lexemes.forEach(({ indexed, pending }, last) => {
    const column: Node[][] = (chart[last] = []);
    column[last] = finished([{ indexed, pending, children: [], start: last, end: last + 1, filled: [], cost: 0 }]);
    for (let start = last - 1; start >= 0; start -= 1) {
      const cell: Node[] = [];
      for (let split = start + 1; split <= last; split += 1)
        for (const right of column[split] as Node[])
          for (const left of chart[split - 1]?.[start] as Node[]) {
            join(cell, left, right);
            for (const it of raisedFor(right, left, '\\', depth)) join(cell, left, it);
            for (const it of raisedFor(left, right, '/', depth)) join(cell, it, right);
          }
      column[start] = finished(cell);
    }
  });
  return chart
    .at(-1)?.[0]
    ?.find(
      ({ indexed, pending }) =>
        indexed.category.kind === 'atom' && pending.length === 0 && words[indexed.head]?.head === -1,
    );
}

export const nodesOf = (node: Node): Node[] => [node, ...node.children.flatMap(nodesOf)];
