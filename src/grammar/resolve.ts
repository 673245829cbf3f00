// From a meaning to its logical form: clauses.
import { WORDS } from '../../lexicon/data/grammar-words.js';
import type { Root } from '../../lexicon/data/root.js';
import { COPULAS, type Copula, type Person, type Voice } from '../../lexicon/data/semantics.js';
import { frameOf, withVoice, type Frame } from '../../lexicon/roots/frames.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { lookUpVerb } from '../../lexicon/roots/lookup.js';
import { invalid } from '../../lexicon/text/errors.js';
import { listed } from '../../lexicon/text/lists.js';
import { checkedWord } from '../../lexicon/text/words.js';
import { shownPerson } from './agreement.js';
import { checkClause, checkCoordination, closeScope } from './clause/constraints.js';
import { resolveDependent, resolveDependents } from './clause/dependents.js';
import { kindOfClause } from './clause/embedding.js';
import { gapping } from './clause/gapping.js';
import { relativeAgrees, withGappedPossessor } from './clause/relatives.js';
import type { RoleContext } from './clause/roles/role.js';
import { joinedOf } from './conjunctions.js';
import { caseNamed } from './noun/case.js';
import { particles } from './particles.js';
import { dependentAt } from './paths.js';
import { resolvePhrase } from './resolve-phrase.js';
import type { Clause, Meaning } from './schema.js';
import { closedWord, NOMINATIVE, noted, Scope, type ClauseUse, type Resolvers } from './scope.js';
import { isPronominal, type ClauseKind, type Event, type Joined, type LogicalForm } from './terms.js';

/** A nominal predicate takes copulas only. For any other tense, and in a subordinate clause, it needs ol-. */
function withVerb(clause: Clause, { tensed }: ClauseKind): Clause {
  if (clause.predicate === undefined) return clause;
  const { predicate, tense, ...rest } = clause;
  const asCopula = COPULAS.find((it) => it === tense);
  if (tensed && (!tense || asCopula) && !(clause.aspect ?? clause.ability ?? clause.possibility ?? clause.voice))
    return asCopula ? { ...rest, predicate, copula: [asCopula, ...listed(clause.copula)] } : clause;
  const shared = { ...rest, verb: WORDS.auxiliary, tense: tense ?? (tensed ? 'aorist' : undefined) };
  if (predicate === WORDS.exists) return shared;
  return predicate === WORDS.absent ? { ...shared, negated: !clause.negated } : { ...shared, complement: predicate };
}

/** getir is the causative of gel, and so on. */
function verbOf(clause: Clause, scope: Scope): { verb: Root; voice: Voice[] } {
  const { lexicon } = scope.notes;
  const verb = noted(scope, lookUpVerb(lexicon, checkedWord(clause.verb)));
  const voice = clause.voice ?? [];
  if (voice.join().includes('passive,causative')) throw invalid('the causative comes before the passive in "voice"');
  const other = voice[0] === 'causative' && verb.traits['causative-verb'];
  return other ? { verb: lookUpVerb(lexicon, other), voice: voice.slice(1) } : { verb, voice };
}

function checkWords(clause: Clause, scope: Scope): void {
  if (clause.connective !== undefined) closedWord(scope, clause.connective, 'conjunction', 'connective');
  if (clause.interjection !== undefined) closedWord(scope, clause.interjection, 'interjection');
  if (clause.tag !== undefined) closedWord(scope, clause.tag, 'conjunction', 'tag');
}

function resolveCoordination(clause: Clause, use: ClauseUse, outer: Scope): Joined {
  if ((clause.verb ?? clause.predicate) !== undefined)
    throw invalid('a clause has "and", or else "verb" or "predicate"');
  const stray = (['subject', 'object', 'tense', 'negated', 'topic', 'focus', 'order'] as const).find(
    (it) => it in clause,
  );
  if (stray) throw invalid(`"${stray}" belongs in each clause of "and", not beside it`);
  const scope = outer.inner(outer.subject);
  const conjuncts = (clause.and ?? []).map((it, index) => {
    const term = resolveClause(it, { case: use.case, sharesSubject: index > 0 }, scope);
    if (term.type === 'event') scope.subject = term.person;
    return term;
  });
  checkWords(clause, scope);
  const joined = { ...joinedOf(clause, conjuncts, scope), source: clause, asks: scope.asked > 0 };
  checkCoordination(joined, scope);
  return { ...joined, particle: particles.resolve(clause.particle, scope) };
}

/** The person of a subject that the clause does not name. */
function understood(kind: ClauseKind, use: ClauseUse, outer: Scope): Person {
  if (kind.understood === 'controller') return use.controller ?? outer.subject;
  return kind.understood === 'above' || use.sharesSubject ? outer.subject : '3s';
}

function markQuestion(event: Event, path: string, scope: Scope): void {
  const chain = dependentAt(event, path, 'question');
  for (const dependent of chain) dependent.asks = true;
  const last = chain.at(-1);
  if (last) last.term.questioned = true;
  scope.asked += 1;
}

export function resolveClause(given: Clause, use: ClauseUse, outer: Scope): Event | Joined {
  if (given.and) return resolveCoordination(given, use, outer);
  if ((given.verb === undefined) === (given.predicate === undefined))
    throw invalid('a clause needs exactly one of "verb" and "predicate"');
  const kind = kindOfClause(given, use);
  const { embedding } = kind;
  const clause = withVerb(given.gap ? withGappedPossessor(given) : given, kind);
  const scope = outer.inner(understood(kind, use, outer));
  if (clause.tense === 'imperative' && !use.sharesSubject) scope.subject = '2s';
  const { verb, voice = [] } = clause.verb === undefined ? {} : verbOf(clause, scope);
  const frames: Frame[] = verb ? [frameOf(verb)] : [];
  for (const step of voice) frames.push(withVoice(frames.at(-1) as Frame, step));
  const isAbsent = clause.predicate === WORDS.exists && clause.negated;
  const event: Event = {
    type: 'event',
    source: clause,
    verb,
    predicate: undefined,
    frames,
    voice,
    kind,
    embedding,
    tense: verb ? (clause.tense ?? (kind.tensed && embedding !== 'finite' ? 'aorist' : 'past')) : undefined,
    copula: listed<Copula>(clause.copula),
    negated: Boolean(clause.negated) && !isAbsent,
    person: scope.subject,
    subject: undefined,
    agrees: false,
    case: caseNamed(clause.case) ?? use.case,
    dependents: [],
    remnants: [],
    vocative: undefined,
    asks: false,
    particle: particles.resolve(clause.particle, scope),
  };
  if (embedding === 'relative') event.agrees = relativeAgrees(event);
  const context: RoleContext = { event, use, controller: undefined, scope };
  const subject = clause.subject === undefined ? undefined : resolveDependent('subject', clause.subject, context);
  if (subject?.term.type === 'nominal') {
    event.subject = subject.term;
    scope.subject = subject.term.person;
    event.person = shownPerson(subject.term.person, isPronominal(subject.term), clause.agreement);
  } else if (subject) event.person = scope.subject = '3s';
  if (clause.predicate !== undefined)
    event.predicate = resolvePhrase(
      isAbsent ? WORDS.absent : clause.predicate,
      { case: 'nom', prefers: ['adjective', 'adverb'], fallback: 'action' },
      scope,
    );
  event.dependents = resolveDependents(subject, context);
  event.remnants = gapping.resolve(context);
  if (clause.vocative !== undefined) event.vocative = resolvePhrase(clause.vocative, NOMINATIVE, scope);
  if (typeof clause.question === 'string' && clause.question !== 'verb') markQuestion(event, clause.question, scope);
  else if (clause.question) scope.asked += 1;
  for (const path of listed(clause.new)) for (const it of dependentAt(event, path, 'new').slice(-1)) it.isNew = true;
  checkWords(clause, scope);
  checkClause(event, use, scope);
  event.asks = closeScope(event, scope, outer);
  return event;
}

export function resolve(meaning: Meaning, lexicon: Lexicon): LogicalForm {
  const scope = newScope(lexicon);
  const term = resolveClause(meaning, { case: 'nom' }, scope);
  return { lexicon, faults: scope.notes.faults, guessed: scope.notes.guessed, term };
}

const RESOLVERS: Resolvers = { phrase: resolvePhrase, clause: resolveClause };

export const newScope = (lexicon: Lexicon): Scope => new Scope(RESOLVERS, { lexicon, faults: [], guessed: [] }, '3s');
