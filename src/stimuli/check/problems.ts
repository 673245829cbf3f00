// What the check of the materials has found.
export type ProblemKind =
  | 'typo'
  | 'unread'
  | 'same-sentence'
  | 'good-reading'
  | 'odd-verdict'
  | 'extra-difference'
  | 'answer-key'
  | 'answer-balance'
  | 'cue'
  | 'lists';

export interface Problem {
  kind: ProblemKind;
  message: string;
  /** Empty if it is of the whole study. */
  items: string[];
}

/** One problem for each message, with all the items that have it. */
export class Problems {
  readonly #all = new Map<string, Problem>();

  add(kind: ProblemKind, message: string, item?: string): void {
    const problem = this.#all.get(message) ?? { kind, message, items: [] };
    if (item !== undefined && problem.items.at(-1) !== item) problem.items.push(item);
    this.#all.set(message, problem);
  }

  list(): Problem[] {
    return [...this.#all.values()].sort((a, b) => a.kind.localeCompare(b.kind, 'en'));
  }
}

export const someOf = (items: readonly string[]): string =>
  items.slice(0, 12).join(', ') + (items.length > 12 ? `, … (${items.length})` : '');

export const problemAsText = ({ message, items }: Problem): string =>
  items.length === 0 ? message : `${items.length === 1 ? 'item' : 'items'} ${someOf(items)}: ${message}`;
