// One sentence of running text after another: its particles, its referring expressions and its slots.
import { NARRATING } from '../../lexicon/data/narration.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { attempt, DevrikError } from '../../lexicon/text/errors.js';
import type { Clause, Meaning, Phrase } from '../../src/grammar/meaning.js';
import { asNounPhrase, droppedPronoun, INFORMATION_FIELDS, without } from '../../src/grammar/shape.js';
import { propositionOf } from '../model/proposition.js';
import { content, eventOf, simpleClauses } from '../model/statements.js';
import { isMentionOf, withSubjectBinding } from '../reference/binding.js';
import { Hearer } from '../reference/hearer.js';
import { withReferringExpressions } from '../reference/referring.js';
import { differences, particleFor } from './contrast.js';
import { Memory } from './memory.js';
import { reasonForChoice, reasonsForSlots } from './reasons.js';
import { layoutOf, type Settled } from './slots.js';

export interface Told {
  readonly meaning: Meaning;
  /** Worked out on request. */
  readonly reasons: readonly (() => string[])[];
}

export const namesItsSlots = (clause: Clause): boolean => INFORMATION_FIELDS.some((it) => clause[it] !== undefined);

export class Narrator {
  readonly memory: Memory;
  readonly #hearer: Hearer;
  readonly #lexicon: Lexicon;
  #lastParticle: string | undefined;

  constructor(lexicon: Lexicon) {
    [this.#lexicon, this.memory, this.#hearer] = [lexicon, new Memory(lexicon), new Hearer(lexicon)];
  }

  /** The hearer takes a clause apart as a world does, so that both resolve the next pronoun alike. */
  #note(clause: Clause, topic: Clause['topic']): void {
    const { meant } = this.#hearer.resolve(without(content(clause), 'gapping'));
    const simple = attempt(() => simpleClauses({ ...meant, gapping: clause.gapping }));
    for (const it of simple instanceof DevrikError ? [meant] : simple) this.#hearer.note(it);
    this.memory.note(meant, topic);
  }

  /** What the clause before settles: a contrastive topic, or the one phrase that differs. */
  #withContrast(clause: Clause): [Clause, Settled] {
    const { previous } = this.memory;
    const proposition = propositionOf(eventOf(content(clause), this.#lexicon));
    const particle = (this.#lastParticle = particleFor(proposition, previous, clause, this.#lastParticle));
    const [changed, more] = (previous && differences(previous, proposition)) ?? [];
    const focus =
      more === undefined && changed !== 'predicate' && previous?.negated === proposition.negated ? changed : undefined;
    if (!particle) return [clause, { focus: focus === 'subject' ? undefined : focus }];
    const marked = { ...clause, subject: { ...asNounPhrase(clause.subject), particle } };
    return [marked, particle === NARRATING.too && focus ? { focus } : { topic: 'subject' }];
  }

  /** `shared` is the subject of the conjunct before, which this one need not repeat. */
  #clause(clause: Clause, shared: Phrase | undefined, isTyped: boolean): Told {
    const lexicon = this.#lexicon;
    const order =
      isTyped && Array.isArray(clause.order) && clause.order.at(-1) === 'verb' && !clause.gapping
        ? clause.order
        : undefined;
    const given = order ? without(clause, ...INFORMATION_FIELDS) : clause;
    const isShared = shared !== undefined && (given.subject === undefined || isMentionOf(given.subject, shared));
    const whole = isShared && given.subject === undefined ? { ...given, subject: shared } : given;
    if (given.fragment ?? given.gapping ?? namesItsSlots(given)) {
      this.#note(whole, given.topic);
      this.#lastParticle = undefined;
      return { meaning: given.gapping ? given : withSubjectBinding(given, lexicon), reasons: [] };
    }
    const [marked, settled] = this.#withContrast(whole);
    const { particle, limiter } = asNounPhrase(given.subject) ?? {};
    const omits = isShared && (particle ?? limiter) === undefined;
    const kept = [...(omits ? ['subject', 'subject.possessor'] : []), settled.focus ?? []].flat();
    const referred = withReferringExpressions(marked, this.#hearer, lexicon, kept);
    const said = omits ? this.#withoutSubject(referred.said) : referred.said;
    const event = eventOf(said, lexicon);
    // A pronoun is as given as what it stands for.
    const named = this.memory.contendersOf(eventOf(marked, lexicon));
    const contenders = event.dependents.flatMap((dependent) =>
      named.filter((it) => it.dependent.role === dependent.role).map((it) => ({ ...it, dependent })),
    );
    const layout = layoutOf(event, contenders, order ? { order } : settled);
    this.#note(whole, layout.slots.topic);
    return {
      meaning: { ...said, ...layout.slots },
      reasons: [
        () => [
          ...referred.choices.map((it) => reasonForChoice(it, lexicon)),
          ...reasonsForSlots(layout, event, settled),
        ],
      ],
    };
  }

  #withoutSubject(clause: Clause): Clause {
    const { person } = eventOf(clause, this.#lexicon);
    return without({ ...clause, agreement: undefined, subject: person === '3s' ? undefined : droppedPronoun(person) });
  }

  /** The `order` of a sentence that was typed is kept, but leaves its referring expressions free. */
  tell(meaning: Meaning, isTyped: boolean, shared?: Phrase): Told {
    if (!meaning.and) return this.#clause(meaning, shared, isTyped);
    let subject = shared;
    const conjuncts = meaning.and.map((it) => {
      const told = this.tell(it, isTyped, meaning.conjunction === '.' ? undefined : subject);
      subject = it.subject ?? subject;
      return told;
    });
    return {
      meaning: { ...meaning, and: conjuncts.map((it) => it.meaning) },
      reasons: conjuncts.flatMap((it) => it.reasons),
    };
  }

  /** For a sentence that was not understood. */
  skip(): void {
    this.memory.skip();
    this.#hearer.forget();
    this.#lastParticle = undefined;
  }
}
