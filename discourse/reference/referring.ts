// A null, a pronoun or the name, by Centering. A shorter form is used only where the hearer would get it right.
import { PRONOUNS, WORDS } from '../../lexicon/data/grammar-words.js';
import { ANIMATE_VERBS } from '../../lexicon/data/narration.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { lastWord } from '../../lexicon/text/letters.js';
import { listed } from '../../lexicon/text/lists.js';
import type { Clause, Phrase } from '../../src/grammar/meaning.js';
import { asNounPhrase, droppedPronoun, phraseAt, shortened, without, withPhrase } from '../../src/grammar/shape.js';
import type { Dependent, Event, Term } from '../../src/grammar/terms.js';
import { isPerson } from '../../src/reorder/question-word.js';
import { mentionsOf, type Entity } from '../model/model.js';
import { holdsQuestion, keyOf, propositionOf, type Part } from '../model/proposition.js';
import { content, eventOf } from '../model/statements.js';
import { identityOf, isMentionOf, withSubjectBinding } from './binding.js';
import { isAnimate, type Hearer } from './hearer.js';

export interface Choice {
  readonly path: string;
  /** `name` is a full phrase where a shorter one might have been expected. */
  readonly form: 'null' | 'pronoun' | 'name';
  readonly entity: Entity;
  /** Who or what else the shorter form could have meant. */
  readonly rival?: Entity | undefined;
}

/** A phrase with dA, ise or sadece is there to be heard. */
export const canBeLeftOut = (term: Term): boolean =>
  (term.particle ?? term.aside ?? term.questioned) === undefined &&
  !holdsQuestion(term) &&
  (term.type !== 'nominal' || term.modifiers.every((it) => it.field !== 'limiter'));

/** A melon falls, but reads nothing and goes nowhere. */
function needsAnimateSubject({ verb, voice, predicate, dependents }: Event): boolean {
  if (!verb) return predicate !== undefined && isPerson(predicate);
  const showsAgent = ({ role, term }: Dependent): boolean =>
    role === 'object' || (term.type === 'event' && term.source.converb === 'and' && needsAnimateSubject(term));
  return (
    voice.at(-1) !== 'passive' &&
    ([verb.lemma, lastWord(verb.lemma)].some((it) => ANIMATE_VERBS.includes(it)) || dependents.some(showsAgent))
  );
}

interface Setting {
  readonly event: Event;
  readonly lexicon: Lexicon;
  /** Those of the last clause, ranked. */
  readonly centers: readonly Entity[];
  /** All that this clause mentions. */
  readonly mentioned: readonly Phrase[];
}

function rivalOf(entity: Entity, countsThings: boolean, { centers, mentioned, lexicon }: Setting): Entity | undefined {
  return centers.find((it) => {
    if (it === entity || it.speaker || mentioned.some((phrase) => isMentionOf(phrase, it.phrase))) return false;
    // A verb in the singular can have several things for its subject.
    return isAnimate(it, lexicon) ? it.plural === entity.plural : countsThings && !entity.plural;
  });
}

/** The subject goes on from the last clause: Centering's continuation. */
function forSubject({ term, phrase }: Part, setting: Setting): Choice | undefined {
  const { event, centers, lexicon } = setting;
  const entity = centers.find((it) => it.slot === 'subject' && isMentionOf(phrase, it.phrase));
  const isPlain = term.type === 'nominal' && !term.dropped && term.reference === 'definite' && !term.conjuncts;
  const isClose = event.dependents.some((it) => it.role === 'subject' && it.closeness !== 'free');
  if (
    !entity ||
    !isPlain ||
    isClose ||
    !canBeLeftOut(term) ||
    (entity.plural && !entity.speaker && !isAnimate(entity, lexicon))
  )
    return undefined;
  const countsThings = !isAnimate(entity, lexicon) || !needsAnimateSubject(event);
  const rival = entity.speaker ? undefined : rivalOf(entity, countsThings, setting);
  return { path: 'subject', form: rival ? 'name' : 'null', entity, rival };
}

/** Ali geldi. Annesi sevindi. */
function forOwner({ term }: Part, setting: Setting): Choice | undefined {
  const owner = term.type === 'nominal' ? term.possessor?.term : undefined;
  const entity = owner && setting.centers.find((it) => it.slot === 'subject' && it.key === keyOf(owner));
  const isPlain = owner?.type === 'nominal' && !owner.dropped && canBeLeftOut(owner);
  return entity && isPlain && isAnimate(entity, setting.lexicon) && !rivalOf(entity, false, setting)
    ? { path: 'subject.possessor', form: 'null', entity }
    : undefined;
}

/** A person or an animal of the last clause. A thing is named again, since o would be heard as someone. */
function forOther({ term, path, phrase }: Part, setting: Setting): Choice | undefined {
  const [entity, twin] = setting.centers.filter((it) => isMentionOf(phrase, it.phrase));
  const isPlain =
    term.type === 'nominal' && term.reference === 'definite' && term.head?.pos !== 'pronoun' && !term.conjuncts;
  if (
    !entity ||
    twin ||
    !isPlain ||
    !asNounPhrase(phrase) ||
    !canBeLeftOut(term) ||
    !isAnimate(entity, setting.lexicon)
  )
    return undefined;
  const rival = rivalOf(entity, false, setting);
  return { path, form: rival ? 'name' : 'pronoun', entity, rival };
}

function saidAs(clause: Clause, { path, form, entity }: Choice, { subject }: Event): Clause {
  const person = entity.speaker && subject && path === 'subject' ? subject.person : entity.plural ? '3p' : '3s';
  if (form === 'pronoun') {
    const kase = asNounPhrase(phraseAt(clause, path))?.case;
    return withPhrase(clause, path, shortened(without({ noun: PRONOUNS[person], case: kase })));
  }
  if (path !== 'subject')
    return withPhrase(
      clause,
      path,
      entity.speaker ? { ...asNounPhrase(entity.phrase), dropped: true } : droppedPronoun(person),
    );
  return withPhrase(without(clause, 'agreement'), path, person === '3s' ? undefined : droppedPronoun(person));
}

const PRONOMINAL_ROLES = ['object', 'goal', 'source', 'with'];

function choicesFor(clause: Clause, hearer: Hearer, lexicon: Lexicon): [Event, Choice[]] {
  const event = eventOf(content(clause), lexicon);
  const [proposition, { entities, centers }] = [propositionOf(event), hearer.model()];
  const setting: Setting = {
    event: eventOf(without(clause, 'topic', 'focus', 'background', 'order'), lexicon),
    lexicon,
    centers: centers.forward.flatMap((key) => entities.find((it) => it.key === key) ?? []),
    mentioned: mentionsOf([proposition], undefined).entities.map((it) => it.phrase),
  };
  const choices = propositionOf(setting.event).parts.flatMap((part) => {
    if (listed(clause.new).includes(part.path)) return [];
    if (part.path === 'subject') return forSubject(part, setting) ?? forOwner(part, setting) ?? [];
    const isBound = identityOf(part.phrase) === identityOf(clause.subject);
    return (PRONOMINAL_ROLES.includes(part.path) && !isBound && forOther(part, setting)) || [];
  });
  return [event, choices];
}

/** After Ali'nin arabası, the subject's is kendi arabası. */
function withOwnStressed(clause: Clause, bound: Clause, hearer: Hearer): Clause {
  const { entities, centers } = hearer.model();
  return PRONOMINAL_ROLES.reduce((done, role) => {
    const [own, said] = [clause, bound].map((it) => asNounPhrase(phraseAt(it, role)));
    const isOthers = ({ key, phrase }: Entity): boolean => {
      const { noun, possessor } = asNounPhrase(phrase) ?? {};
      return (
        centers.forward.includes(key) &&
        noun === own?.noun &&
        identityOf(possessor) !== undefined &&
        identityOf(possessor) !== identityOf(clause.subject)
      );
    };
    const isBound = said?.possessor !== own?.possessor && asNounPhrase(said?.possessor)?.dropped && !said?.determiner;
    return isBound && entities.some(isOthers) ? withPhrase(done, `${role}.determiner`, WORDS.reflexive) : done;
  }, bound);
}

/** `clause` names everyone in full, and has no slots yet. `kept` are the paths that must stay as they are. */
export function withReferringExpressions(
  clause: Clause,
  hearer: Hearer,
  lexicon: Lexicon,
  kept: readonly string[] = [],
): { said: Clause; choices: Choice[] } {
  const [event, possible] = choicesFor(clause, hearer, lexicon);
  const choices: Choice[] = [];
  let said = withOwnStressed(clause, withSubjectBinding(clause, lexicon), hearer);
  for (const choice of possible.filter((it) => !kept.includes(it.path))) {
    const shorter = choice.form === 'name' ? undefined : saidAs(said, choice, event);
    const isSecondPronoun = choice.form === 'pronoun' && choices.some((it) => it.form === 'pronoun');
    if (!shorter) choices.push(choice);
    if (!shorter || isSecondPronoun) continue;
    const { meant, unclear } = hearer.resolve(content(shorter));
    const isRecovered = ({ path, form, entity }: Choice): boolean =>
      form === 'name' || entity.speaker || identityOf(phraseAt(meant, path)) === identityOf(entity.phrase);
    if (unclear || ![...choices, choice].every(isRecovered)) continue;
    said = shorter;
    choices.push(choice);
  }
  return { said, choices };
}
