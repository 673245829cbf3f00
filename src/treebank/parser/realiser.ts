// The state realiser. The paper's state is one category; since Turkish words wait for their heads, ours is a
// stack of open constituents, and a word's operator is a short run of steps that ends with the word in the state.

/**
 * Steps that connect the state to the new word, which is then still to be placed:
 *   FA    an open modifier applies to it
 *   BA    it takes an open argument
 *   WHMV  it takes a constituent from behind the top one: extraction, a crossing arc
 *   INTR  the top constituent was an interruption and is over, so the state goes back to the one before it
 * Steps that place the word:
 *   NOP   it stays open
 *   TRFC  it is an argument of the top constituent, and the state then wants what it wants
 *   BC    it modifies the top constituent
 *   COORD it is coordinated with the top constituent
 */
export const STEPS = ['FA', 'BA', 'WHMV', 'INTR', 'NOP', 'TRFC', 'BC', 'COORD'] as const;
export type Step = (typeof STEPS)[number];

export const placesWord = (step: Step): boolean => STEPS.indexOf(step) >= STEPS.indexOf('NOP');

export interface Constituent {
  readonly word: number;
  /** It has its head, which is the constituent below it. */
  readonly attached: boolean;
  /** Its outermost dependent on either side, or -1; and how many it has on its left. */
  readonly first: number;
  readonly last: number;
  readonly taken: number;
  /** The arguments that it has found on either side. */
  readonly leftArguments: number;
  readonly rightArguments: number;
  readonly below: Constituent | undefined;
}

interface Arc {
  readonly dependent: number;
  readonly head: number;
  readonly before: Arc | undefined;
}

/** States share what they have in common, so a step takes constant time. */
export interface State {
  readonly top: Constituent | undefined;
  readonly next: Constituent;
  readonly arcs: Arc | undefined;
}

const arriving = (word: number): Constituent => {
  return {
    word,
    attached: false,
    first: -1,
    last: -1,
    taken: 0,
    leftArguments: 0,
    rightArguments: 0,
    below: undefined,
  };
};

export const START: State = { top: undefined, next: arriving(0), arcs: undefined };

export function isPossible({ top }: State, step: Step): boolean {
  if (step === 'NOP' || !top) return step === 'NOP';
  if (step === 'WHMV') return !top.attached && top.below?.attached === false;
  return placesWord(step) || top.attached === (step === 'INTR');
}

export function realise({ top, next, arcs }: State, step: Step): State {
  if (step === 'NOP' || !top) return { top: { ...next, below: top }, next: arriving(next.word + 1), arcs };
  if (step === 'INTR') return { top: top.below, next, arcs };
  if (placesWord(step)) {
    const below = { ...top, last: next.word, rightArguments: top.rightArguments + Number(step === 'TRFC') };
    return {
      top: { ...next, attached: true, below },
      next: arriving(next.word + 1),
      arcs: { dependent: next.word, head: top.word, before: arcs },
    };
  }
  const taken = step === 'WHMV' ? (top.below as Constituent) : top;
  return {
    top: step === 'WHMV' ? { ...top, below: taken.below } : top.below,
    next: {
      ...next,
      first: taken.word,
      taken: next.taken + 1,
      leftArguments: next.leftArguments + Number(step === 'BA'),
    },
    arcs: { dependent: taken.word, head: next.word, before: arcs },
  };
}

/** From the bottom of the stack. */
export function constituentsOf({ top }: State): Constituent[] {
  const found: Constituent[] = [];
  for (let it = top; it; it = it.below) found.push(it);
  return found.reverse();
}

/** Each word's head. What is still open at the end depends on the root: the first open constituent that can be one, or else the last. */
export function headsOf(state: State, isRoot: (word: number) => boolean): number[] {
  const open = constituentsOf(state).filter((it) => !it.attached);
  const root = (open.find((it) => isRoot(it.word)) ?? open.at(-1))?.word ?? -1;
  const heads = Array.from({ length: state.next.word }, (_, word) => (word === root ? -1 : root));
  for (let arc = state.arcs; arc; arc = arc.before) heads[arc.dependent] = arc.head;
  return heads;
}
