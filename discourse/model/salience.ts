// What pronouns and dropped arguments refer to.
import { ANY_THING, SAID } from '../../lexicon/data/dialogue-words.js';
import { PRONOUNS, WORDS } from '../../lexicon/data/grammar-words.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { ROLES, type Role } from '../../src/grammar/clause/roles/roles.js';
import type { Clause, Meaning, Phrase } from '../../src/grammar/meaning.js';
import { asNounPhrase, isClause, phraseAt, without, withPhrase } from '../../src/grammar/shape.js';
import { frameOfEvent } from '../../src/grammar/terms.js';
import { boundPaths } from './domain.js';
import { asDefinite, type Entity, type Model } from './model.js';
import { keyOf, propositionOf, type Part } from './proposition.js';
import { content, eventOf } from './statements.js';

const THIRD: unknown[] = [PRONOUNS['3s'], PRONOUNS['3p']];

const isThirdPerson = (phrase: Phrase | undefined): boolean => THIRD.includes(asNounPhrase(phrase)?.noun);

/** kendi arabası is the arabası of the subject, and no more. */
function withoutOwn(clause: Clause, possessor: string): Clause {
  const path = possessor.replace(/possessor$/, 'determiner');
  return phraseAt(clause, path) === WORDS.reflexive ? withPhrase(clause, path, undefined) : clause;
}

/** In Ali annesini aradı the mother is Ali's; in Ali geldiğini söyledi it is Ali who came. */
function withOwnPossessors(clause: Meaning): Meaning {
  if (clause.and) return { ...clause, and: clause.and.map(withOwnPossessors) };
  const subject = asNounPhrase(clause.subject);
  if (!subject?.noun || Object.values(PRONOUNS).includes(subject.noun) || subject.reference === 'bare') return clause;
  const owner = subject.title === undefined ? asDefinite(subject) : subject.noun;
  const owned = boundPaths(clause).reduce((done, path) => {
    const possessor = path.endsWith('.possessor') ? asNounPhrase(phraseAt(clause, path)) : undefined;
    return possessor?.dropped && isThirdPerson(possessor) ? withPhrase(withoutOwn(done, path), path, owner) : done;
  }, clause);
  return ROLES.reduce((done, role) => {
    const phrase = role === 'subject' || role === 'time' ? undefined : done[role];
    const lacksSubject = phrase && isClause(phrase) && phrase.form === 'fact' && phrase.subject === undefined;
    return lacksSubject ? withPhrase(done, `${role}.subject`, asDefinite(subject)) : done;
  }, owned);
}

interface Pronoun {
  path: string;
  slot: string;
  plural: boolean;
  dropped: boolean;
}

/** The suffix of neresi, en ucuzu and otuz yaşından refers to nobody. */
function isOwned(phrase: Phrase, slot: string, lexicon: Lexicon): boolean {
  const { noun = '', grade, count, measure } = asNounPhrase(phrase) ?? {};
  const isMeasured = (count ?? measure) !== undefined && slot !== 'subject' && slot !== 'object';
  return (
    !grade && !ANY_THING.includes(noun) && !isMeasured && slot !== 'time' && !lexicon.find(noun, 'pronoun')?.traits.wh
  );
}

/** In büyük kızı Defne the title has the pronoun. */
function withTitle(part: Part): Part[] {
  const title = asNounPhrase(part.phrase)?.title;
  return title === undefined ? [part] : [part, { ...part, path: `${part.path}.title`, phrase: title }];
}

/** The first third-person pronoun or dropped subject that has no referent yet. */
function nextPronoun(clause: Clause, lexicon: Lexicon, resolved: readonly string[] = []): Pronoun | undefined {
  const event = eventOf(content(clause), lexicon);
  const isImpersonal =
    event.voice.includes('passive') ||
    clause.tense === 'imperative' ||
    (frameOfEvent(event) === undefined && propositionOf(event).parts.every((it) => it.path !== 'predicate'));
  if (clause.subject === undefined && !isImpersonal)
    return { path: 'subject', slot: 'subject', plural: false, dropped: true };
  for (const { path, slot, phrase } of propositionOf(event).parts.flatMap(withTitle)) {
    let [at, found]: [string, Phrase | undefined] = [path, phrase];
    // A referent may have a pronoun of its own, which was left open when it was said.
    while (found !== undefined && !isThirdPerson(found) && !resolved.includes(at))
      [at, found] = [`${at}.possessor`, isOwned(found, slot, lexicon) ? asNounPhrase(found)?.possessor : undefined];
    const noun = asNounPhrase(found);
    if (noun && isThirdPerson(noun) && !resolved.includes(at))
      return { path: at, slot, plural: noun.noun === PRONOUNS['3p'], dropped: Boolean(noun.dropped) };
  }
  return undefined;
}

/**
 * The entities that are most salient for the pronoun; more than one if they tie. Those of the last utterance
 * come first, and among them the one in the same role. An overt subject marks no continuation, so it has no such bias.
 */
function mostSalient({ slot, plural, dropped }: Pronoun, model: Model, excluded: string[]): Entity[] {
  const fitting = model.entities.filter(
    (it) =>
      !it.speaker && it.plural === plural && !excluded.some((key) => it.key === key || it.key.startsWith(`${key}(`)),
  );
  const recent = fitting.filter((it) => model.centers.forward.includes(it.key));
  if (recent.length === 0) return fitting.slice(0, 1);
  const scoreOf = (it: Entity): number =>
    (it.slot === slot && (dropped || slot !== 'subject') ? 4 : 0) +
    (slot === 'subject' && it.person ? 2 : 0) +
    (it.slot === 'loc' || it.slot.includes('.') ? 0 : 1);
  const best = Math.max(...recent.map(scoreOf));
  return recent.filter((it) => scoreOf(it) === best);
}

/** The object of the verb that was just used, if this clause uses that verb again without one. */
function withDroppedObject(clause: Clause, { lastAssertion, lastQuestion }: Model, lexicon: Lexicon): Clause {
  const last = lastAssertion ?? lastQuestion;
  if (clause.object !== undefined || last?.object === undefined || last.verb !== clause.verb || clause.voice)
    return clause;
  const object = propositionOf(eventOf(content(last), lexicon)).parts.find((it) => it.path === 'object');
  const isNamed = propositionOf(eventOf(content(clause), lexicon)).parts.some(
    (it) => object && keyOf(it.term) === keyOf(object.term),
  );
  return !object || object.asks || isNamed || (object.term.type === 'nominal' && object.term.head?.traits.npi)
    ? clause
    : { ...clause, object: last.object };
}

/** Puts a referent in the place of a pronoun, in the pronoun's case. */
export function withReferent(clause: Clause, path: string, referent: Phrase): Clause {
  const [kase, noun] = [asNounPhrase(phraseAt(clause, path))?.case, asNounPhrase(referent)];
  return withPhrase(
    path === 'subject' ? without(clause, 'agreement') : clause,
    path,
    kase && noun ? { ...noun, case: kase } : referent,
  );
}

type Resolution = { meant: Meaning; unclear?: { path: string; candidates: Entity[] } };

export function resolvePronouns(said: Meaning, model: Model, lexicon: Lexicon): Resolution {
  if (said.and) return { meant: withOwnPossessors(said) };
  let meant = withOwnPossessors(said);
  const resolved: string[] = [];
  for (let pronoun = nextPronoun(meant, lexicon); pronoun; pronoun = nextPronoun(meant, lexicon, resolved)) {
    resolved.push(pronoun.path);
    // A pronoun does not refer to another phrase of its own clause.
    const named = propositionOf(eventOf(content(meant), lexicon)).parts.map((it) => keyOf(it.term));
    const candidates = mostSalient(pronoun, model, named);
    const [referent, rival] = candidates;
    if (!referent || rival) return { meant, unclear: { path: pronoun.path, candidates } };
    meant = withOwnPossessors(withReferent(meant, pronoun.path, referent.phrase));
  }
  return { meant: withDroppedObject(meant, model, lexicon) };
}

export const pathOfThere = (clause: Clause): Role | undefined =>
  ROLES.find((it) => asNounPhrase(clause[it])?.noun === SAID.there);

/** orada is the last place that was named, or else the last thing. */
export function withPlace(clause: Clause, { entities, centers }: Model): Clause {
  const role = pathOfThere(clause);
  const things = role ? entities.filter((it) => !it.person) : [];
  const isPlace = ({ slot }: Entity): boolean => /(loc|dat)$/.test(slot);
  const last = things.filter((it) => centers.forward.includes(it.key));
  const place = last.find(isPlace) ?? last[0] ?? things.find(isPlace);
  return role && place ? withPhrase(clause, role, place.phrase) : clause;
}
