// What is to be told: meanings, or sentences that are read first.
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { attempt, DevrikError } from '../../lexicon/text/errors.js';
import { generate } from '../../src/generate/generate.js';
import type { Clause, Meaning } from '../../src/grammar/meaning.js';
import { INFORMATION_FIELDS, phraseAt, without, withPhrase } from '../../src/grammar/shape.js';
import { probabilities } from '../../src/rank/probability.js';
import { rivalWarnings } from '../../src/render/choice.js';
import { SENTENCE_END, unquoted } from '../load/sentences.js';
import { asDefinite } from '../model/model.js';
import { keyOf, propositionOf } from '../model/proposition.js';
import { content, eventOf } from '../model/statements.js';
import { orderOf } from '../plans/wording.js';
import { namesShownBy } from '../world/capitals.js';
import { hear } from '../world/reading.js';
import { World } from '../world/world.js';

export interface Passage {
  /** The numbers, from 1, of the inputs that it tells. */
  readonly from: readonly number[];
  /** None for a sentence that has to stay as it was typed. */
  readonly meaning: Meaning | undefined;
  /** The user's own words, and how their reading says them. */
  readonly typed?: { readonly text: string; readonly said?: string } | undefined;
  readonly warnings: readonly string[];
}

const eachClause = (meaning: Meaning, change: (clause: Clause) => Clause): Meaning =>
  meaning.and ? { ...meaning, and: meaning.and.map((it) => eachClause(it, change)) } : change(meaning);

/** A gapping and a call keep the order that they were typed in. */
const withoutSlots = (clause: Clause): Clause =>
  (clause.gapping ?? clause.vocative ?? clause.fragment) ? clause : without(clause, ...INFORMATION_FIELDS);

function withOrderListed(clause: Clause, lexicon: Lexicon): Clause {
  const order = orderOf(clause, lexicon);
  return order.at(-1) === 'verb' && order.every((it) => /^\w+(\.\d+)?$/.test(it)) && withoutSlots(clause) !== clause
    ? { ...withoutSlots(clause), order }
    : clause;
}

/** To move the phrases of a wrong reading would garble the sentence, so a less likely one keeps its order. */
const SURE = 0.7;
const KEPT = 'it is kept as it was typed';
/** An indefinite that comes again within so many clauses is the same thing. */
const REACH = 6;

export class Reader {
  readonly #world: World;
  readonly #names: ReadonlySet<string>;
  /** By their keys: the verb that brought each in, and in which clause. */
  readonly #introduced = new Map<string, { predicate: string; clause: number }>();
  #clauses = 0;

  constructor(inputs: readonly unknown[], lexicon: Lexicon) {
    this.#world = new World(lexicon);
    this.#names = namesShownBy(
      inputs.filter((it) => typeof it === 'string'),
      lexicon,
    );
  }

  /** In a meaning, a second mention of an indefinite is definite; but two who each ate an apple ate two. */
  #withKnownDefinite(clause: Clause): Clause {
    const { parts, predicate } = propositionOf(eventOf(content(clause), this.#world.lexicon));
    this.#clauses += 1;
    return parts.reduce((done, { path, term }) => {
      if (term.type !== 'nominal' || !/indefinite|specific/.test(term.reference) || path === 'predicate') return done;
      const first = this.#introduced.get(keyOf(term));
      const isAgain = first && first.predicate !== predicate && this.#clauses - first.clause <= REACH;
      this.#introduced.set(keyOf(term), { predicate: isAgain ? first.predicate : predicate, clause: this.#clauses });
      return isAgain ? withPhrase(done, path, asDefinite(phraseAt(clause, path) ?? '')) : done;
    }, clause);
  }

  #sentence(text: string, from: readonly number[], hasBegun: boolean): Passage {
    const { lexicon } = this.#world;
    const found = attempt(() => hear(text, { lexicon, isNamed: (it) => this.#names.has(it) }, this.#world, hasBegun));
    if (found instanceof DevrikError)
      return { from, meaning: undefined, typed: { text }, warnings: [`${found.message}; ${KEPT}`] };
    const [best] = found.readings;
    const [rival] = rivalWarnings(found.readings, best);
    const isSure =
      (probabilities(
        found.readings.map((it) => it.cost),
        found.sentence.words.length,
      )[0] ?? 0) >= SURE;
    if (rival ?? found.mended) {
      const doubt = rival?.replace('the first is used: ', '') ?? `it can be read only as "${best.realisation.text}"`;
      return { from, meaning: undefined, typed: { text }, warnings: [`${doubt}; ${KEPT}`] };
    }
    return {
      from,
      meaning: eachClause(best.meaning, (it) => (isSure ? withoutSlots(it) : withOrderListed(it, lexicon))),
      typed: { text, said: best.realisation.text },
      warnings: [],
    };
  }

  /** A meaning that cannot be said is an error. A sentence that cannot be read is kept. */
  read(input: Meaning | string, number: number): Passage[] {
    if (typeof input === 'string') {
      const line = unquoted(input);
      const sentences = line === '' || line.startsWith('#') ? [] : line.split(SENTENCE_END);
      return sentences.map((it, at) => this.#sentence(it, [number], number + at > 1));
    }
    generate(input, { lexicon: this.#world.lexicon });
    return [{ from: [number], meaning: eachClause(input, (it) => this.#withKnownDefinite(it)), warnings: [] }];
  }
}
