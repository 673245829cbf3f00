// A world that is written as prose: what its pronouns and dropped subjects mean, by the sentences before them.
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { quoted } from '../../lexicon/text/errors.js';
import type { Clause } from '../../src/grammar/meaning.js';
import { asNounPhrase } from '../../src/grammar/shape.js';
import { isPerson } from '../../src/reorder/question-word.js';
import { withBoundPossessors } from '../model/binding.js';
import { afterMentions, emptyModel, mentionsIn, type Entity, type Model } from '../model/model.js';
import { pathOfThere, resolvePronouns, withPlace } from '../model/salience.js';
import { eventOf } from '../model/statements.js';
import { isPersonPhrase, rootOfPhrase, sentenceFor } from '../values/naming.js';
import { withFullNames } from '../world/full-names.js';
import type { World } from '../world/world.js';

/** A pronoun looks back over this many clauses. */
const REMEMBERED_CLAUSES = 8;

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

export class Prose {
  readonly #world: World;
  #recent: Clause[] = [];

  constructor(world: World) {
    this.#world = world;
  }

  get hasBegun(): boolean {
    return this.#recent.length > 0;
  }

  /** It is worked out only where a pronoun needs it. */
  #model(): Model {
    return this.#recent.reduce(
      (done, it) => ({ ...done, ...afterMentions(done, mentionsIn(it, this.#world)) }),
      emptyModel(),
    );
  }

  #withReferents(clause: Clause): ReturnType<typeof resolvePronouns> {
    const { lexicon } = this.#world;
    const model = this.#model();
    const isAnimate = ({ person, phrase }: Entity): boolean =>
      person || Boolean(rootOfPhrase(phrase, lexicon)?.traits.animal);
    const isAboutPeople = needsPerson(clause, lexicon) && model.entities.some(isAnimate);
    // A thing is meant only if the last sentence was about it.
    const isSalient = ({ key, slot }: Entity): boolean =>
      model.centers.forward.includes(key) && /^(subject|object)/.test(slot);
    const entities = model.entities.filter((it) => isAnimate(it) || (isSalient(it) && !isAboutPeople));
    return resolvePronouns(clause, { ...model, entities }, lexicon);
  }

  /** The clause with names in the place of its pronouns. `warn` is told of each guess. */
  next(clause: Clause, warn: (message: string) => void): Clause {
    const { lexicon } = this.#world;
    const placed = pathOfThere(clause) ? withPlace(clause, this.#model()) : clause;
    const alone = resolvePronouns(placed, emptyModel(), lexicon);
    const { meant, unclear } = alone.unclear ? this.#withReferents(placed) : alone;
    const named = withFullNames(meant, false, this.#world);
    if (unclear ?? named.unclear) warn('it is not clear who or what is meant; name them in full');
    else if (alone.unclear ?? placed !== clause)
      warn(`taken as ${quoted(sentenceFor(withBoundPossessors(named.meant, lexicon), lexicon))}`);
    this.#recent = [...this.#recent.slice(1 - REMEMBERED_CLAUSES), named.meant];
    return named.meant;
  }
}
