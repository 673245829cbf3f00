// What is true: an indexed set of facts, which can lie over another set without changing it.
import { isCapitalised } from '../../lexicon/text/letters.js';
import type { Meaning } from '../../src/grammar/meaning.js';
import { isHour } from '../../src/grammar/value/hour.js';
import { headOf, keyOfProposition, type Part, type Proposition } from '../model/proposition.js';
import { match, type Binding } from './match.js';
import { asksWhere, asPlaceOf, paraphrases } from './paraphrases.js';

export interface Fact extends Proposition {
  readonly key: string;
}

export interface Hit {
  readonly fact: Fact;
  readonly bindings: readonly Binding[];
}

/** What one conversation has changed. */
export interface Changes {
  added: Meaning[];
  withdrawn: Meaning[];
}

const NONE: ReadonlySet<Fact> = new Set();

/** A pronoun such as kimse can stand for anything, and so says nothing about where to look. */
const narrows = ({ asks, term }: Part): boolean =>
  !asks && !(term.type === 'nominal' && term.head?.pos === 'pronoun' && !term.head.traits.agreement);

const partKey = (predicate: string, part: Part): string => `${predicate}|${part.slot}|${headOf(part.term)}`;

export const hourOf = ({ parts }: Proposition): Part | undefined => parts.find((it) => isHour(it.phrase));

const denialKeys = ({ predicate, parts }: Proposition): string[] =>
  [predicate, ...parts.map((it) => partKey(predicate, it))].map((key) => `not ${key}`);

/** Facts are found by their predicate with any one part, by their subject, and by who they keep busy at which hour. */
function indexKeys(fact: Fact): string[] {
  const hour = hourOf(fact);
  const busy = hour
    ? ['calendar', ...fact.parts.map((it) => busyKey(headOf(it.term), parseInt(headOf(hour.term))))]
    : [];
  const subject = fact.parts.filter((it) => it.slot === 'subject').map((it) => partKey(fact.tense, it));
  const denied = fact.negated ? denialKeys({ ...fact, parts: fact.parts.filter(narrows).slice(0, 1) }).slice(-1) : [];
  return [
    fact.predicate,
    ...denied,
    ...fact.parts.map((it) => partKey(fact.predicate, it)),
    ...subject.map((key) => `any ${key}`),
    ...busy,
  ];
}

const namesIn = (part: unknown): string[] => {
  if (typeof part === 'string') return isCapitalised(part) ? [part] : [];
  return typeof part === 'object' && part !== null ? Object.values(part).flatMap(namesIn) : [];
};

export const busyKey = (person: string, hour: number): string => `busy|${person}|${hour}`;

export class Facts {
  readonly #base: Facts | undefined;
  readonly #own = new Map<string, Fact>();
  readonly #index = new Map<string, Set<Fact>>();
  /** Facts of the base that no longer hold here. */
  readonly #withdrawn = new Set<Fact>();
  readonly #names = new Set<string>();

  constructor(base?: Facts) {
    this.#base = base;
  }

  #size(key: string): number {
    return (this.#index.get(key)?.size ?? 0) + (this.#base ? this.#base.#size(key) : 0);
  }

  *under(key: string): Generator<Fact> {
    for (const fact of this.#base?.under(key) ?? NONE) if (!this.#withdrawn.has(fact)) yield fact;
    yield* this.#index.get(key) ?? NONE;
  }

  *all(): Generator<Fact> {
    for (const fact of this.#base?.all() ?? NONE) if (!this.#withdrawn.has(fact)) yield fact;
    yield* this.#own.values();
  }

  /** The facts that say all that the query does, in its own words or in others. */
  *find(query: Proposition, open?: string): Generator<Hit> {
    yield* this.#worded(query, open);
    for (const other of paraphrases(query)) yield* this.#worded(other, open);
    const subject = query.parts.find((it) => it.slot === 'subject' && narrows(it));
    if (!subject || !asksWhere(query)) return;
    for (const fact of this.doneBy(subject, 'progressive')) {
      const bindings = fact.negated ? undefined : match(asPlaceOf(fact, query), fact, open);
      if (bindings) yield { fact, bindings };
    }
  }

  /** Only the smallest list of the index that could hold them is read. */
  *#worded(query: Proposition, open?: string): Generator<Hit> {
    const keys = query.parts.filter((it) => it.path !== open && narrows(it)).map((it) => partKey(query.predicate, it));
    const smallest = keys.reduce((best, key) => (this.#size(key) < this.#size(best) ? key : best), query.predicate);
    for (const fact of this.under(smallest)) {
      const bindings = fact.negated === query.negated ? match(query, fact, open) : undefined;
      if (bindings) yield { fact, bindings };
    }
  }

  /** Whether a fact has ever had this name in it. */
  hasName(name: string): boolean {
    return this.#names.has(name) || (this.#base?.hasName(name) ?? false);
  }

  holds(query: Proposition): boolean {
    return !this.find(query).next().done;
  }

  /** Whatever the subject does in this tense. */
  doneBy(subject: Part, tense: string): Generator<Fact> {
    return this.under(`any ${partKey(tense, subject)}`);
  }

  #get(key: string): Fact | undefined {
    const inherited = this.#base ? this.#base.#get(key) : undefined;
    return this.#own.get(key) ?? (inherited && !this.#withdrawn.has(inherited) ? inherited : undefined);
  }

  withdraw(proposition: Proposition): void {
    const fact = this.#get(keyOfProposition(proposition));
    if (!fact) return;
    if (!this.#own.delete(fact.key)) this.#withdrawn.add(fact);
    for (const key of indexKeys(fact)) this.#index.get(key)?.delete(fact);
  }

  /** Stores a statement, and withdraws what it contradicts: "Ali did not come" withdraws "Ali came by train". */
  state(proposition: Proposition): void {
    const opposite = { ...proposition, negated: !proposition.negated };
    const denials = (): Fact[] =>
      denialKeys(proposition).flatMap((key) => [...this.under(key)].filter((it) => match(it, proposition)));
    for (const fact of proposition.negated ? [...this.find(opposite)].map((it) => it.fact) : denials())
      this.withdraw(fact);
    const fact = { ...proposition, key: keyOfProposition(proposition) };
    if (this.#get(fact.key)) return;
    this.#own.set(fact.key, fact);
    for (const name of namesIn(fact.clause)) this.#names.add(name);
    for (const key of indexKeys(fact)) this.#index.set(key, (this.#index.get(key) ?? new Set<Fact>()).add(fact));
  }

  changes(): Changes {
    return {
      added: [...this.#own.values()].map((it) => it.clause),
      withdrawn: [...this.#withdrawn].map((it) => it.clause),
    };
  }
}
