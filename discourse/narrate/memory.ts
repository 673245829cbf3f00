// What a text has spoken of so far, and so how given each phrase of the next clause is.
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import type { Clause } from '../../src/grammar/meaning.js';
import type { Dependent, Event } from '../../src/grammar/terms.js';
import type { Contender, Givenness } from '../../src/rank/order-features.js';
import { afterMentions, backwardCenter, emptyModel, mentionsOf, type Model } from '../model/model.js';
import { headOf, keyOf, nounsIn, propositionOf, type Proposition } from '../model/proposition.js';
import { content, eventOf } from '../model/statements.js';

/** A noun that has not come up for so many clauses is as good as new. */
const REMEMBERED_CLAUSES = 20;

export class Memory {
  model: Model = emptyModel();
  /** The last clause. */
  previous: Proposition | undefined;
  readonly #lexicon: Lexicon;
  /** By the number of the clause that last had them. A text calls kırmızı bir top simply top from then on. */
  readonly #nouns = new Map<string, number>();
  #clauses = 0;

  constructor(lexicon: Lexicon) {
    this.#lexicon = lexicon;
  }

  #ageOf(noun: string): number {
    return this.#clauses - (this.#nouns.get(noun) ?? -Infinity);
  }

  #givennessOf({ term }: Dependent, center: string | null): Givenness {
    const thing = term.type === 'modifier' ? term.object : term;
    if (thing?.type !== 'nominal' || thing.head?.pos === 'pronoun' || thing.reference !== 'definite') return 'new';
    if (keyOf(thing) === center) return 'center';
    const age = this.#ageOf(headOf(thing));
    if (age <= REMEMBERED_CLAUSES) return age === 1 ? 'previous' : 'earlier';
    return nounsIn(thing).some((it) => this.#ageOf(it) <= REMEMBERED_CLAUSES) ? 'inferable' : 'new';
  }

  /** The overt phrases of the next clause. */
  contendersOf(event: Event): Contender[] {
    const { predicate, parts } = propositionOf(event);
    const center = backwardCenter(
      this.model,
      parts.map((it) => keyOf(it.term)),
    );
    const twins = event.verb && predicate === this.previous?.predicate ? this.previous.parts : [];
    return event.dependents.map((dependent) => ({
      dependent,
      givenness: this.#givennessOf(dependent, center),
      isContrasted: twins.some(({ path, term }) => path === dependent.role && keyOf(term) !== keyOf(dependent.term)),
    }));
  }

  /** `clause` has names in the place of its pronouns, as far as they are known. */
  note(clause: Clause, topic?: Clause['topic']): void {
    const event = eventOf(content(clause), this.#lexicon);
    this.previous = propositionOf(event);
    this.model = { ...this.model, ...afterMentions(this.model, mentionsOf([this.previous], topic)) };
    for (const noun of nounsIn(event)) this.#nouns.set(noun, this.#clauses);
    this.#clauses += 1;
  }

  /** After a sentence that was not understood, nothing is known to be at the center. */
  skip(): void {
    this.previous = undefined;
    this.model = { ...this.model, centers: { backward: null, forward: [] }, topic: null };
    this.#clauses += 1;
  }
}
