// The phrases of a clause: the case of each, the argument that it fills, and their neutral order.
import { WORDS } from '../../../lexicon/data/grammar-words.js';
import type { Root } from '../../../lexicon/data/root.js';
import type { Case } from '../../../lexicon/data/semantics.js';
import { invalid } from '../../../lexicon/text/errors.js';
import { isCaseless, objectCase, referenceOf, ROLE_CASES, timeCase } from '../defaults.js';
import { isOvert } from '../paths.js';
import { resolvePhrase } from '../resolve-phrase.js';
import { ROLES, type Clause, type NounPhrase, type Phrase, type Role } from '../schema.js';
import type { ClauseUse, Scope, Use } from '../scope.js';
import { isClause } from '../shape.js';
import { caseOf, frameOfEvent, type Dependent, type Event, type Link, type Reference, type Term } from '../terms.js';
import { relativeAgrees } from './relatives.js';

function isIndefinite(term: Term): boolean {
  if (term.type !== 'nominal') return false;
  if (term.conjuncts) return term.conjuncts.conjuncts.some(isIndefinite);
  return (term.reference === 'indefinite' || term.reference === 'specific') && !term.head?.traits.wh;
}

function closenessOf(link: Link | undefined, term: Term): Dependent['closeness'] {
  if (link === 'complement') return 'close';
  if (link !== 'object' || caseOf(term) !== 'nom') return 'free';
  return term.type === 'nominal' ? 'caseless' : 'close';
}

function dependent(role: string, phrase: Phrase, link: Link | undefined, use: Use, scope: Scope): Dependent {
  const asked = scope.asked;
  const term = resolvePhrase(phrase, use, scope);
  // A time is no entity: üç gün is never new.
  const isNew = role !== 'time' && isIndefinite(term);
  return { role, term, link, asks: scope.asked > asked, isNew, closeness: closenessOf(link, term) };
}

/** The subject of a nominalised clause is genitive, unless it is a bare noun or the clause is adverbial. */
export function subjectCase(clause: Clause, reference: Reference, isNominalised: boolean, isAdverbial: boolean): Case {
  const exists = clause.verb === WORDS.auxiliary && clause.complement === undefined;
  const isSpecific = reference !== 'bare' && !(exists && reference === 'indefinite');
  return isNominalised && isSpecific && !isAdverbial && clause.gap !== 'time' ? 'gen' : 'nom';
}

const isExistential = ({ source }: Event): boolean =>
  source.predicate === WORDS.exists || source.predicate === WORDS.absent;

function subjectUse(event: Event, use: ClauseUse, scope: Scope): Use {
  const { embedding, source } = event;
  const isNominalised = event.kind.genitive ?? event.agrees;
  const isAdverbial = Boolean(use.isAdverbial ?? (use.isAdjunct && embedding === 'fact'));
  const kase = (phrase: NounPhrase | Clause, head: Root | undefined): Case =>
    isClause(phrase) && event.verb?.traits.class === 'necessity'
      ? 'nom'
      : subjectCase(
          source,
          referenceOf(scope.notes.lexicon, isClause(phrase) ? {} : phrase, head),
          isNominalised,
          isAdverbial,
        );
  return { case: kase, fallback: 'action', controller: '3s', governor: event.verb };
}

export function resolveSubject(event: Event, use: ClauseUse, scope: Scope): Dependent | undefined {
  const { subject } = event.source;
  if (event.embedding === 'relative') event.agrees = relativeAgrees(event);
  if (subject === undefined) return undefined;
  if (event.kind.understood === 'controller')
    throw invalid('an infinitive has no subject of its own; use the form "action"');
  return dependent('subject', subject, 'subject', subjectUse(event, use, scope), scope);
}

const ADVERBIAL: Use = {
  case: (_, head) => (head?.traits.anaphor ? 'nom' : timeCase(head)),
  prefers: ['adverb'],
  isAdjunct: true,
};
const MANNER: Use = { case: 'ins', prefers: ['adverb', 'adjective'], isAdjunct: true };
const COMPLEMENT: Use = { case: 'nom', prefers: ['adjective'], fallback: 'action' };

function useOf(role: Role, phrase: Phrase, event: Event, controller: Dependent | undefined, scope: Scope): Use {
  if (role === 'time') return ADVERBIAL;
  if (role === 'manner') return MANNER;
  if (role === 'complement') return COMPLEMENT;
  const frame = frameOfEvent(event);
  const person = controller?.term.type === 'nominal' ? controller.term.person : frame?.control && '3s';
  const shared = { governor: event.verb, controller: person };
  if (role !== 'object') {
    const isDirection = typeof phrase === 'string' && scope.notes.lexicon.find(phrase, 'adverb')?.traits.direction;
    if (role === 'goal' && isDirection) return ADVERBIAL;
    return { case: ROLE_CASES[role] ?? 'nom', fallback: 'action', ...shared };
  }
  if (!frame) throw invalid('a nominal predicate takes no "object"; use "goal", "source" or "with"');
  const kase = (inner: NounPhrase | Clause, head: Root | undefined): Case =>
    objectCase(frame, inner, !isClause(inner) && isCaseless(scope.notes.lexicon, inner, head));
  return { case: kase, forms: frame.forms, fallback: 'fact', ...shared };
}

/** A goal or a source is an argument where the frame has one, and an adjunct elsewhere. */
function linkOf(role: Role, event: Event, term: Term): Link | undefined {
  if (role === 'subject' || role === 'object' || role === 'complement') return role;
  if ((role !== 'goal' && role !== 'source') || term.type === 'modifier' || caseOf(term) !== ROLE_CASES[role])
    return undefined;
  return frameOfEvent(event)?.[role] || takesObliques(event) ? role : undefined;
}

const takesObliques = ({ predicate }: Event): boolean =>
  predicate?.type === 'modifier' && predicate.head?.pos === 'adjective';

function roleDependent(
  role: Role,
  phrase: Phrase,
  event: Event,
  controller: Dependent | undefined,
  scope: Scope,
): Dependent {
  const found = dependent(role, phrase, undefined, useOf(role, phrase, event, controller, scope), scope);
  found.link = linkOf(role, event, found.term);
  found.closeness = closenessOf(found.link, found.term);
  return found;
}

/** A condition, or a clause with a subject of its own, sets the scene and so comes first. */
const setsScene = ({ term }: Dependent): boolean =>
  term.type === 'event' && (term.embedding === 'finite' || (term.subject !== undefined && !term.subject.dropped));

/** çok and biraz stay near their verb. */
const isDegree = ({ term }: Dependent): boolean => term.type === 'modifier' && Boolean(term.head?.traits.degree);

const ADJUNCT_RANK = ROLES.indexOf('time') + 0.5;

function rankOf(it: Dependent, event: Event): number {
  if (it.role.startsWith('adjuncts')) return setsScene(it) ? -1 : isDegree(it) ? ROLES.indexOf('manner') : ADJUNCT_RANK;
  const isBareSubject = it.role === 'subject' && it.term.type === 'nominal' && it.term.reference === 'bare';
  if (isBareSubject || (it.role === 'subject' && isExistential(event))) return ROLES.indexOf('manner') + 0.25;
  return it.role === 'object' && it.closeness !== 'free'
    ? ROLES.indexOf('manner') + 0.5
    : ROLES.indexOf(it.role as Role);
}

const OTHER_ROLES = ROLES.filter((it) => it !== 'subject');

export function resolveDependents(event: Event, subject: Dependent | undefined, scope: Scope): Dependent[] {
  const { source } = event;
  const found = subject ? [subject] : [];
  // The controller of an infinitive is needed before the infinitive.
  const control = frameOfEvent(event)?.control;
  const controlling = control && source[control];
  const controller = control && controlling ? roleDependent(control, controlling, event, undefined, scope) : undefined;
  for (const role of OTHER_ROLES) {
    const phrase = source[role];
    if (phrase === undefined) continue;
    found.push(controller?.role === role ? controller : roleDependent(role, phrase, event, controller, scope));
  }
  source.adjuncts?.forEach((phrase, index) =>
    found.push(dependent(`adjuncts.${index}`, phrase, undefined, ADVERBIAL, scope)),
  );
  const overt = found.filter(isOvert);
  const byRank = (a: Dependent, b: Dependent): number => rankOf(a, event) - rankOf(b, event);
  // Sorting is slow even for two phrases, and they mostly are in order.
  return overt.every((it, index) => index === 0 || byRank(overt[index - 1] as Dependent, it) <= 0)
    ? overt
    : overt.sort(byRank);
}

/** The phrases of a verbless conjunct, each in the role of its twin in the full clause. */
export function resolveRemnants(event: Event, scope: Scope): Dependent[] {
  const { gapping } = event.source;
  if (!gapping) return [];
  const remnants = ROLES.flatMap((role) => {
    const phrase = gapping[role];
    if (phrase === undefined) return [];
    if (!event.dependents.some((it) => it.role === role))
      throw invalid(`the gapping has a ${role}, but its clause has none`);
    return role === 'subject'
      ? dependent(role, phrase, role, { case: 'nom' }, scope)
      : roleDependent(role, phrase, event, undefined, scope);
  });
  if (remnants.length < 2) throw invalid('gapping needs at least two roles; to coordinate one phrase, use "and" in it');
  if (event.embedding !== 'finite') throw invalid('only a finite clause can have gapping');
  return remnants;
}
