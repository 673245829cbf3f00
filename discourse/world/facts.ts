// An indexed set of facts, which can lie over another set without changing it.
import type { Meaning } from '../../src/grammar/meaning.js';
import { isExtent } from '../../src/grammar/terms.js';
import { isHour } from '../../src/grammar/value/hour.js';
import { headOf, type Part, type Proposition } from '../model/proposition.js';
import { relationOf, wordOfTerm, wordsOfThings, type Claim } from './claim.js';
import type { Attribute, Property } from './property.js';

export interface Fact extends Claim {
  readonly properties: readonly Property[];
  /** The stated fact that it follows from. */
  readonly source?: Fact | undefined;
  readonly isRestatement?: boolean | undefined;
  readonly implied: Fact[];
}

/** What one conversation has changed. */
export interface Changes {
  added: Meaning[];
  withdrawn: Meaning[];
}

const NONE: ReadonlySet<Fact> = new Set();

export const hourOf = ({ parts }: Proposition): Part | undefined => parts.find((it) => isHour(it.phrase));

/** The keys under which facts are found. */
export const INDEX = {
  relation: (claim: Claim): string => relationOf(claim),
  part: (claim: Claim, { slot, term }: Part): string => `${relationOf(claim)}|${slot}|${wordOfTerm(term)}`,
  denial: (claim: Claim, part?: Part): string => `not ${part ? INDEX.part(claim, part) : relationOf(claim)}`,
  mention: (word: string): string => `about|${word}`,
  owner: (key: string): string => `owner|${key}`,
  attribute: ({ id }: Attribute): string => `has|${id}`,
  value: (key: string): string => `value|${key}`,
  calendar: 'calendar',
  busy: (person: string, hour: number): string => `busy|${person}|${hour}`,
};

/** A pronoun such as kimse can stand for anything, and a time or an amount has many wordings. */
export const narrows = ({ asks, term, slot }: Part): boolean =>
  !asks &&
  slot !== 'time' &&
  !isExtent(term) &&
  !(term.type === 'nominal' && term.head?.pos === 'pronoun' && !term.head.traits.agreement);

function indexKeys(fact: Fact): string[] {
  const { parts, properties, negated, source } = fact;
  const hour = source ? undefined : hourOf(fact);
  const busy = hour ? parts.map((it) => INDEX.busy(headOf(it.term), parseInt(headOf(hour.term)))) : [];
  return [
    INDEX.relation(fact),
    ...parts.map((it) => INDEX.part(fact, it)),
    ...parts.flatMap((it) => wordsOfThings(it.term)).map(INDEX.mention),
    ...(negated ? [INDEX.denial(fact, parts.find(narrows))] : []),
    ...properties.flatMap((it) => [
      INDEX.owner(it.owner.key),
      INDEX.attribute(it.attribute),
      INDEX.value(it.value.key),
    ]),
    ...(hour ? [INDEX.calendar, ...busy] : []),
  ];
}

export class Facts {
  readonly #base: Facts | undefined;
  readonly #own = new Map<string, Fact>();
  readonly #index = new Map<string, Set<Fact>>();
  /** Facts of the base that no longer hold here. */
  readonly #withdrawn = new Set<Fact>();
  readonly #attributes = new Map<string, Attribute>();
  readonly #owners = new Set<string>();
  /** The words of the facts that have been withdrawn. */
  readonly #onceMentioned = new Set<string>();

  constructor(base?: Facts) {
    this.#base = base;
  }

  /** At least the number of facts under the key. */
  size(key: string): number {
    return (this.#index.get(key)?.size ?? 0) + (this.#base?.size(key) ?? 0);
  }

  /** Stated and implied facts, the oldest first. */
  *under(key: string): Generator<Fact> {
    for (const fact of this.#base?.under(key) ?? NONE) if (!this.#withdrawn.has(fact.source ?? fact)) yield fact;
    yield* this.#index.get(key) ?? NONE;
  }

  /** The stated facts. */
  *all(): Generator<Fact> {
    for (const fact of this.#base?.all() ?? NONE) if (!this.#withdrawn.has(fact)) yield fact;
    yield* this.#own.values();
  }

  /** Whether a fact that mentioned such a word no longer holds. */
  hasWithdrawn(isMeant: (word: string) => boolean): boolean {
    return [...this.#onceMentioned].some(isMeant) || (this.#base?.hasWithdrawn(isMeant) ?? false);
  }

  /** Whether any fact has given this thing a property. */
  hasOwner(key: string): boolean {
    return this.#owners.has(key) || (this.#base?.hasOwner(key) ?? false);
  }

  /** Those that any fact has had. */
  attributes(): Attribute[] {
    const inherited = this.#base?.attributes() ?? [];
    return [...inherited.filter(({ id }) => !this.#attributes.has(id)), ...this.#attributes.values()];
  }

  get(key: string): Fact | undefined {
    const inherited = this.#base?.get(key);
    return this.#own.get(key) ?? (inherited && !this.#withdrawn.has(inherited) ? inherited : undefined);
  }

  add(stated: Fact): void {
    this.#own.set(stated.key, stated);
    for (const fact of [stated, ...stated.implied]) {
      for (const key of indexKeys(fact)) this.#index.set(key, (this.#index.get(key) ?? new Set<Fact>()).add(fact));
      for (const { attribute, owner } of fact.properties) {
        this.#attributes.set(attribute.id, attribute);
        this.#owners.add(owner.key);
      }
    }
  }

  withdraw(stated: Fact): void {
    for (const word of stated.parts.flatMap((it) => wordsOfThings(it.term))) this.#onceMentioned.add(word);
    if (this.#own.get(stated.key) !== stated) return void this.#withdrawn.add(stated);
    this.#own.delete(stated.key);
    for (const fact of [stated, ...stated.implied])
      for (const key of indexKeys(fact)) this.#index.get(key)?.delete(fact);
  }

  changes(): Changes {
    return {
      added: [...this.#own.values()].map((it) => it.clause),
      withdrawn: [...this.#withdrawn].map((it) => it.clause),
    };
  }
}
