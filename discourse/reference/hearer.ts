// What the pronouns and dropped subjects of running text mean, by the clauses before them.
import { TRYING } from '../../lexicon/data/narration.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import type { Clause } from '../../src/grammar/meaning.js';
import { asNounPhrase, isClause, withPhrase } from '../../src/grammar/shape.js';
import { isPerson } from '../../src/reorder/question-word.js';
import { afterMentions, emptyModel, mentionsIn, type Entity, type Mentions, type Model } from '../model/model.js';
import { pathOfThere, resolvePronouns, withPlace } from '../model/salience.js';
import { eventOf } from '../model/statements.js';
import { isPersonPhrase, rootOfPhrase } from '../values/naming.js';

/** A pronoun looks back over this many clauses. */
const REMEMBERED_CLAUSES = 8;

export const isAnimate = ({ person, phrase }: Pick<Entity, 'person' | 'phrase'>, lexicon: Lexicon): boolean =>
  person || Boolean(rootOfPhrase(phrase, lexicon)?.traits.animal);

/** Whoever marries someone or opens an exhibition is a person, though the last sentence was about a thing. */
function needsPerson(clause: Clause, lexicon: Lexicon): boolean {
  const { verb, voice, dependents } = eventOf(clause, lexicon);
  const isAboutOwner =
    asNounPhrase(clause.subject)?.possessor !== undefined || asNounPhrase(clause.subject)?.title !== undefined;
  if (isAboutOwner) return isPersonPhrase(asNounPhrase(clause.subject)?.title ?? clause.subject ?? '', lexicon);
  return (
    verb !== undefined &&
    voice.length === 0 &&
    clause.subject === undefined &&
    dependents.some((it) => it.role === 'object' || isPerson(it.term))
  );
}

/** Its verb cannot do without an object, so one that it lacks is understood. */
export function needsObject({ verb, voice }: Clause, lexicon: Lexicon): boolean {
  const { object, intransitive } = (verb && !voice && lexicon.find(verb, 'verb')?.traits) || {};
  return object === 'acc' && !intransitive;
}

/** In Mektubu açıp okudu the letter is read, and in Anahtarı aradı ama bulamadı the key is not found. */
function withSharedObject(clause: Clause, last: Clause | undefined, lexicon: Lexicon): Clause {
  const first =
    clause.adjuncts?.findIndex(
      (it) => isClause(it) && it.converb === 'and' && it.object === undefined && needsObject(it, lexicon),
    ) ?? -1;
  if (first >= 0 && clause.object !== undefined && asNounPhrase(clause.object)?.reference !== 'bare')
    return withPhrase(clause, `adjuncts.${first}.object`, clause.object);
  const attempt = clause.negated && TRYING.includes(last?.verb ?? '') ? last : undefined;
  const { object } = clause.adjuncts?.filter(isClause).find((it) => it.converb === 'and') ?? attempt ?? {};
  const isOpen = clause.object === undefined && needsObject(clause, lexicon);
  return isOpen && object !== undefined && asNounPhrase(object)?.reference !== 'bare' ? { ...clause, object } : clause;
}

export type Heard = ReturnType<typeof resolvePronouns> & {
  /** It rests on more than the clause says. */
  readonly isGuess: boolean;
};

export class Hearer {
  readonly #lexicon: Lexicon;
  #recent: { clause: Clause; mentions?: Mentions }[] = [];
  #model: Model | undefined;

  constructor(lexicon: Lexicon) {
    this.#lexicon = lexicon;
  }

  get hasBegun(): boolean {
    return this.#recent.length > 0;
  }

  /** It is worked out only where a pronoun needs it. */
  model(): Model {
    return (this.#model ??= this.#recent.reduce(
      (done, it) => ({
        ...done,
        ...afterMentions(done, (it.mentions ??= mentionsIn(it.clause, { lexicon: this.#lexicon }))),
      }),
      emptyModel(),
    ));
  }

  #withReferents(clause: Clause): ReturnType<typeof resolvePronouns> {
    const [lexicon, model] = [this.#lexicon, this.model()];
    const isAboutPeople = needsPerson(clause, lexicon) && model.entities.some((it) => isAnimate(it, lexicon));
    // A thing is meant only if the last sentence was about it.
    const isSalient = ({ key, slot }: Entity): boolean =>
      model.centers.forward.includes(key) && /^(subject|object)/.test(slot);
    const entities = model.entities.filter((it) => isAnimate(it, lexicon) || (isSalient(it) && !isAboutPeople));
    return resolvePronouns(clause, { ...model, entities }, lexicon);
  }

  /** The clause with names in the place of its pronouns. */
  resolve(clause: Clause): Heard {
    const placed = withSharedObject(
      pathOfThere(clause) ? withPlace(clause, this.model()) : clause,
      this.#recent.at(-1)?.clause,
      this.#lexicon,
    );
    const alone = resolvePronouns(placed, emptyModel(), this.#lexicon);
    return alone.unclear ? { ...this.#withReferents(placed), isGuess: true } : { ...alone, isGuess: placed !== clause };
  }

  note(clause: Clause): void {
    this.#recent = [...this.#recent.slice(1 - REMEMBERED_CLAUSES), { clause }];
    this.#model = undefined;
  }

  forget(): void {
    [this.#recent, this.#model] = [[], undefined];
  }
}
