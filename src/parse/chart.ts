// CKY over the lattice of morphemes, with a packed chart. A cell spans from the start of a word to any node.
import type { Pause } from '../../lexicon/data/grammar-words.js';
import type { Entry } from '../../lexicon/data/suffix.js';
import { valuesOf } from '../ccg/category.js';
import { contrasts, joinsClauses } from '../grammar/conjunctions.js';
import type { SilentSign, Span } from '../grammar/construction.js';
import { SILENT_SIGNS } from '../grammar/signs.js';
import { tooLarge } from '../input/limits.js';
import { isComplete } from '../order/progress.js';
import { weightOf } from '../rank/weights.js';
import type { Candidate, Sentence } from './candidates.js';
import { Cell, EMPTY, type Beam } from './cell.js';
import { COMMA_IN_PHRASE, type Edge, type Item, type Node, type Way } from './items.js';
import { buildLattice } from './morphemes.js';
import { A_CLAUSE, ANY_SIGN, lexicalType } from './sign-type.js';
import { Needs, RELAXED, STRICT, type Steps } from './steps.js';

/** The pairs of signs that the passes over one sentence may still try. */
export interface Budget {
  left: number;
}

export const newBudget = (): Budget => ({ left: 4_000_000 });

export const NARROW: Beam = { cost: 9, items: 20 };
export const WIDE: Beam = { cost: 15, items: 48 };
const WHOLE: Beam = { cost: Infinity, items: Infinity };

export const COMMA: Entry = { category: 'conj', semantics: { conjunction: ',' } };

const leafWay = (edge: Edge): Way => ({
  cost: edge.cost,
  isSplit: false,
  edge,
  step: undefined,
  left: undefined,
  right: undefined,
});

function leaf(edge: Edge): Item {
  const { type, cost, candidate, word } = edge;
  return { type, head: candidate.profile, start: word, twin: undefined, cost, ways: [leafWay(edge)] };
}

/** Longer sentences hardly ever have gapping, and clusters make them slow. */
const MOST_WORDS_WITH_CLUSTERS = 14;

/** Clusters are coordinated only at a comma, a conjunction or a contrast, with at least two words on either side. */
function mayCoordinateClusters({ words, candidates }: Sentence): boolean {
  const divides = (index: number): boolean =>
    Boolean(words[index]?.afterComma) || (candidates[index] ?? []).some((it) => joinsClauses(it.root) || contrasts(it));
  return (
    words.length >= 5 &&
    words.length <= MOST_WORDS_WITH_CLUSTERS &&
    words.some((_, index) => index >= 2 && index < words.length - 1 && divides(index))
  );
}

export interface Pass {
  /** The bits of `Needs` that it allows everywhere. */
  readonly modes: number;
  readonly beam: Beam;
  readonly budget: Budget;
}

class Chart {
  readonly #steps: Steps;
  readonly #hasClusters: boolean;
  readonly #hasContrast: boolean[];
  readonly #needed: Set<SilentSign>;

  constructor(
    private readonly sentence: Sentence,
    private readonly pass: Pass,
  ) {
    const { candidates } = sentence;
    this.#steps = pass.modes & Needs.relaxed ? RELAXED : STRICT;
    this.#hasClusters = (pass.modes & Needs.bracketings) !== 0 || mayCoordinateClusters(sentence);
    this.#hasContrast = this.#hasClusters ? candidates.map((found) => found.some(contrasts)) : [];
    this.#needed = new Set(
      NEEDY_SIGNS.filter(({ needs }) => candidates.some((found) => found.some(({ root }) => needs?.(root)))),
    );
  }

  #spend(pairs: number): void {
    if ((this.pass.budget.left -= pairs) < 0)
      throw tooLarge('the sentence is too ambiguous to parse; split it, or add commas');
  }

  /** A suffix or a comma joins a phrase. A suffix tells more of what its word is. */
  #attach(cell: Cell, lefts: Item[], rights: Item[], allows: number): void {
    for (const left of lefts)
      for (const right of rights)
        for (const step of this.#steps.between(left.type, right.type)) {
          if (step.needs & ~allows) continue;
          const cost = step.cost + left.cost + right.cost;
          if (cost > cell.bound) continue;
          const head = left.head.start === right.start ? right.head : left.head;
          cell.add(step.type, head, { cost: step.cost, isSplit: false, edge: undefined, step, left, right }, cost);
        }
  }

  #combine(cell: Cell, lefts: Item[], rights: Item[], allows: number, raises: boolean): void {
    const { ranking, words } = this.sentence;
    const pause = words[rights[0]?.start ?? 0]?.pause;
    if (raises && pause) return;
    this.#spend(lefts.length * rights.length);
    for (const left of lefts)
      for (const right of rights) {
        const below = left.cost + right.cost;
        // The lists are in the order of their costs.
        if (below + BEST_STEP > cell.bound) break;
        const steps = raises ? this.#steps.raising(left.type, right.type) : this.#steps.between(left.type, right.type);
        for (const step of steps) {
          if (step.needs & ~allows || (pause === '.' && !step.joinsClauses)) continue;
          const isSplit = pause !== undefined && step.tight;
          const { head } = step.head === 'left' ? left : right;
          const dependent = step.head === 'left' ? right : left;
          const cost =
            step.cost +
            (isSplit ? weightOf(COMMA_IN_PHRASE) : 0) +
            ranking.attachment(step.relation, dependent.head, dependent.start, head);
          if (below + cost <= cell.bound)
            cell.add(step.type, head, { cost, isSplit, edge: undefined, step, left, right }, below + cost);
        }
      }
  }

  /** A comma joins clusters as a conjunction does. Before a phrase with dA it can be left out. */
  #addConjuncts(cell: Cell, { word, allows }: Node): void {
    const { start } = cell;
    const { words, candidates } = this.sentence;
    const [candidate] = candidates[start] ?? [];
    const afterComma = words[start]?.afterComma;
    if (!candidate || start < 2 || !(afterComma || this.#hasContrast.slice(start + 1, word).includes(true))) return;
    const type = lexicalType(COMMA);
    const comma = leaf({
      type,
      entry: COMMA,
      cost: 0,
      word: start,
      candidate,
      endsWord: false,
      from: undefined,
      root: undefined,
      suffix: undefined,
    });
    this.#attach(cell, [comma], cell.items.slice(), allows);
  }

  #spanOf(start: number, last: number): Span {
    const { words, candidates } = this.sentence;
    const pauseAt = (index: number): Pause | undefined => (index > 0 && words[index] ? words[index].pause : '.');
    return {
      before: pauseAt(start),
      after: pauseAt(last + 1),
      previous: candidates[start - 1] ?? [],
      first: candidates[start] ?? [],
    };
  }

  #addSilent(cell: Cell, { word }: Node): void {
    const span = this.#spanOf(cell.start, word);
    // What a sign could take on either side. Nothing but a clause begins with a finite verb.
    const next = this.sentence.candidates[word + 1];
    const onLeft = cell.start > 0 ? ANY_SIGN : 0;
    const onRight = !next ? 0 : next.length > 0 && next.every(isFiniteVerb) ? A_CLAUSE : ANY_SIGN;
    for (const item of cell.items) {
      if (item.cost > cell.bound) continue;
      for (const step of this.#steps.from(item.type)) {
        const { silent, type } = step;
        if (!type.is && !(type.wantsLeft & onLeft) && !(type.wantsRight & onRight)) continue;
        if ((silent?.needs && !this.#needed.has(silent)) || silent?.cue?.(span) === false) continue;
        const cost = step.cost + this.sentence.ranking.sign(step.relation, item.head);
        if (item.cost + cost <= cell.bound)
          cell.add(
            type,
            item.head,
            { cost, isSplit: false, edge: undefined, step, left: item, right: undefined },
            item.cost + cost,
          );
      }
    }
  }

  fill(): Spans {
    const { nodes, ends } = buildLattice(this.sentence, this.pass.modes | (this.#hasClusters ? Needs.clusters : 0));
    for (const node of nodes) {
      const suffixes = node.incoming.flatMap((edge) =>
        edge.from ? { hosts: edge.from.cells, items: [leaf(edge)] } : [],
      );
      const row = (node.cells = new Array<Item[]>(node.word + 1));
      for (let start = node.word; start >= 0; start -= 1) {
        const cell = new Cell(start, start === 0 && node === ends.at(-1) ? WHOLE : this.pass.beam);
        for (const edge of node.incoming)
          if (!edge.from && edge.word === start) cell.add(edge.type, edge.candidate.profile, leafWay(edge), edge.cost);
        for (const { hosts, items } of suffixes) this.#attach(cell, hosts[start] ?? EMPTY, items, node.allows);
        for (let split = start + 1; split <= node.word; split += 1) {
          const [lefts, rights] = [ends[split - 1]?.cells[start], row[split]];
          if (!lefts?.length || !rights?.length) continue;
          this.#combine(cell, lefts, rights, node.allows, false);
          if (this.#hasClusters && node.isBoundary) this.#combine(cell, lefts, rights, node.allows, true);
        }
        if (node.isBoundary && this.#hasClusters) this.#addConjuncts(cell, node);
        if (node.isBoundary && cell.items.length > 0) this.#addSilent(cell, node);
        row[start] = cell.pruned();
      }
    }
    return ends.map((it) => it.cells);
  }
}

const isFiniteVerb = ({ outline: { kind } }: Candidate): boolean => kind === 'finite' || kind === 'imperative';

/** No step costs less. */
const BEST_STEP = -6;
const NEEDY_SIGNS = SILENT_SIGNS.filter((it) => it.needs);

/** The items between the words: by the last word of their span, and then by the first. */
export type Spans = readonly (readonly (readonly Item[] | undefined)[])[];

export const fillChart = (sentence: Sentence, pass: Pass): Spans => new Chart(sentence, pass).fill();

/** The items that span all the words. */
export const wholeIn = (spans: Spans): readonly Item[] => spans.at(-1)?.[0] ?? EMPTY;

/** A finite clause that wants nothing but what Turkish can drop. */
export function isSentence({ type: { category, order } }: Item): boolean {
  const isOpen = category.kind === 'functor' && order !== undefined && category.args.every((arg) => arg.optional);
  const result = isOpen ? category.result : category;
  if (order && !isComplete(order, 'main')) return false;
  return result.kind === 'atom' && result.name === 'S' && result.level === 'person';
}

export const isPhrase = ({ type: { category } }: Item): boolean =>
  category.kind === 'atom' &&
  ['N', 'A', 'Adv'].includes(category.name) &&
  !valuesOf(category, 'marker').includes('needed') &&
  valuesOf(category, 'awaits').every((it) => it === 'none');
