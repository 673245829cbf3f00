// A clause: its head, its phrases, and what embeds it or stands around it.
import { theoryOf } from '../../order/theories.js';
import type { Person } from '../../../lexicon/data/semantics.js';
import { invalid } from '../../../lexicon/text/errors.js';
import { isOneOf, listed, unlisted } from '../../../lexicon/text/lists.js';
import { shownPerson } from '../agreement.js';
import type { Builder, BuildOptions } from '../builder.js';
import { copiedBy } from '../construction.js';
import { caseOfDraft, CLASH, copy, hasOpenPossessive, isClauseDraft, type Draft, type Placed } from '../draft.js';
import type { Clause } from '../meaning.js';
import { caseNamed } from '../noun/case.js';
import { informationStructure } from '../order/slots.js';
import { fitted, violationsOf } from '../order/checks.js';
import type { Structure } from '../order/structure.js';
import { particles } from '../particles.js';
import type { Constituent } from '../paths.js';
import type { ClauseSetting, Reader } from '../reader.js';
import type { ClauseUse, Scope } from '../scope.js';
import { Sign } from '../sign.js';
import { isPronominal, type ClauseKind, type Dependent, type Event, type Joined } from '../terms.js';
import { withPhrases } from './arrangement.js';
import { checkClause, closeScope } from './constraints.js';
import { clauseCoordination } from './coordination.js';
import { denial } from './denial.js';
import { placePhrases, resolveDependent, resolveDependents } from './dependents.js';
import { embeddedClause, subordinatorOf } from './embedding.js';
import { ending } from './ending.js';
import { fragment } from './fragment.js';
import { gapping } from './gapping.js';
import { doubtAbout } from './idiom.js';
import { juxtaposition } from './juxtaposition.js';
import { PERIPHERAL_COPIES, readVocative, resolvePeriphery, withPeriphery } from './periphery.js';
import { isNegated, nominalPredicate, withVerb } from './predicate.js';
import { question } from './question.js';
import { inferGap, relativeAgrees, relativeClause, withGappedPossessor } from './relatives.js';
import type { RoleContext, RoleReading } from './roles/role.js';
import { roleAt, ROLES } from './roles/roles.js';
import { verbStem } from './stem.js';
import { verbHead } from './verb.js';

export const CLAUSE_PARTS = [
  verbHead,
  ending,
  verbStem,
  nominalPredicate,
  question,
  informationStructure,
  embeddedClause,
  clauseCoordination,
  juxtaposition,
  fragment,
  denial,
  gapping,
] as const;

/** The person of a subject that the clause does not name. */
function understood({ tense }: Clause, kind: ClauseKind, use: ClauseUse, outer: Scope): Person {
  if (tense === 'imperative' && !use.sharesSubject) return '2s';
  if (kind.understood === 'controller') return use.controller ?? outer.subject;
  return kind.understood === 'above' || use.sharesSubject ? outer.subject : '3s';
}

function resolveSubject(context: RoleContext): Dependent | undefined {
  const { event, scope } = context;
  if (event.source.subject === undefined) return undefined;
  const subject = resolveDependent('subject', event.source.subject, context);
  const { term } = subject;
  if (term.type === 'nominal') event.subject = term;
  scope.subject = event.subject?.person ?? '3s';
  event.person = shownPerson(scope.subject, isPronominal(term), event.source.agreement);
  return subject;
}

export function resolveClause(given: Clause, use: ClauseUse, outer: Scope): Event | Joined {
  if (given.and) return clauseCoordination.resolve(given, use, outer);
  if ((given.verb === undefined) === (given.predicate === undefined))
    throw invalid('a clause needs exactly one of "verb" and "predicate"');
  const kind = embeddedClause.resolve(given, use);
  const source = withVerb(given.gap ? withGappedPossessor(given) : given, kind);
  const scope = outer.inner(understood(source, kind, use, outer));
  const { verb, voice, frames } = verbHead.resolve(source, scope);
  const event: Event = {
    type: 'event',
    source,
    verb,
    predicate: undefined,
    frames,
    voice,
    kind,
    embedding: kind.embedding,
    tense: verb && (source.tense ?? kind.usualTense ?? 'past'),
    copula: listed(source.copula),
    negated: isNegated(source),
    person: scope.subject,
    subject: undefined,
    agrees: false,
    case: caseNamed(source.case) ?? use.case,
    dependents: [],
    remnants: [],
    vocative: undefined,
    asks: false,
    particle: particles.resolve(source.particle, scope),
  };
  event.agrees = kind === relativeClause && relativeAgrees(event);
  const context: RoleContext = { event, use, controller: undefined, scope };
  const subject = resolveSubject(context);
  event.predicate = source.fragment ? fragment.resolve(event, scope) : nominalPredicate.resolve(event, scope);
  event.dependents = resolveDependents(subject, context);
  event.remnants = gapping.resolve(context);
  resolvePeriphery(event, scope);
  question.resolve(event, scope);
  informationStructure.resolve(event);
  checkClause(event, use, scope);
  const doubt = doubtAbout(event, scope.lexicon);
  if (doubt) scope.notes.doubts.push(doubt);
  event.asks = closeScope(event, scope, outer);
  return event;
}

const hasEscaped = ({ chain }: Constituent): boolean => chain.length > 1;

/** For the phrases that this clause takes out of its embedded clauses, or focuses inside them. */
function builderWithin(structure: Structure, builder: Builder): Builder {
  const { topic, neutral, focus, background, focused } = structure;
  const slots = [topic, neutral, focus, background];
  if (focused.length <= focus.length && !slots.some((phrases) => phrases.some(hasEscaped))) return builder;
  const escaped = slots.flat().filter(hasEscaped);
  return builder.within({
    escaped: [...builder.escaped, ...escaped.map((it) => it.dependent)],
    focused: [...builder.focused, ...focused],
  });
}

export function buildClause(event: Event, outer: Builder, options: BuildOptions): Sign {
  const {
    structure = fitted(event, informationStructure.build(event, outer), theoryOf(outer.lexicon)),
    prefix = '',
    suspended,
  } = options;
  for (const violation of violationsOf(event, structure, theoryOf(outer.lexicon))) outer.violations.push(violation);
  outer.clauses.push({ event, structure, outside: outer });
  const builder = builderWithin(structure, outer);
  if (event.source.fragment) return withPeriphery(fragment.build(event, builder, prefix), event, builder);
  const stem = event.verb
    ? verbStem.build(verbHead.build(event.verb, event, builder), event, builder)
    : nominalPredicate.build(event, builder);
  const head = event.source.denied ? denial.build(stem, event, builder) : ending.build(stem, event, builder, options);
  const subordinator = subordinatorOf(event);
  if (!subordinator) {
    const whole = withPhrases(head, event, structure, builder, options);
    return suspended ? whole : withPeriphery(whole, event, builder);
  }
  const inner = withPhrases(head, event, { ...structure, background: [] }, builder, options);
  // No rule puts a phrase after a subordinate verb. Such a string is made only to be refused, or as a bad stimulus.
  return structure.background.reduce(
    (sign, { dependent }) => new Sign(sign.category, '*', sign, builder.phrase(dependent.term)),
    subordinator.build(inner, event, builder, options),
  );
}

const COPIED = copiedBy(...CLAUSE_PARTS, relativeClause);

/** An adjunct in the case of an object that the verb lacks is that object: Murat'a güveniyor. */
function standsForObject([path, phrase]: Placed, { draft: { fields }, frame }: RoleReading): boolean {
  if ((path !== 'goal' && path !== 'source') || fields[path] || fields.object || fields.gap === 'object') return false;
  return frame?.object[0] === caseOfDraft(phrase) && !isClauseDraft(phrase);
}

/** Reads each phrase into its role. A genitive that stands apart goes to its noun, and is given back as a guest. */
function readPhrases(placed: readonly Placed[], stray: Draft | undefined, reading: RoleReading): Placed[] {
  const {
    draft: { fields },
    clause,
    setting,
    reader,
  } = reading;
  const holder =
    stray && placed.find(([role, it]) => (role === 'subject' || role === 'object') && hasOpenPossessive(it));
  if (stray && !holder) throw CLASH;
  const isPlural = fields.subject?.fields.plural ?? fields.subject?.fields.and;
  const subject = isPlural ? '3p' : (fields.person ?? fields.owner ?? setting.subject);
  // The subject's case depends on whether there is a complement.
  if (fields.complement) clause.complement = '';
  for (const it of placed) {
    const [path, draft] = it;
    if (standsForObject(it, reading)) throw CLASH;
    const shared = { subject, possessor: it === holder ? stray : undefined };
    const phrase = reader.phrase(draft, Object.assign(shared, roleAt(path).setting(draft, reading)));
    if (isOneOf(ROLES, path)) clause[path] = phrase;
    else (clause.adjuncts ??= [])[Number(path.slice(path.indexOf('.') + 1))] = phrase;
    question.read(it, clause, reader);
  }
  return holder && stray ? [[`${holder[0]}.possessor`, stray]] : [];
}

export function readClause(draft: Draft, setting: ClauseSetting, reader: Reader): Clause {
  const { fields, remnants } = draft;
  if (fields.and) return clauseCoordination.read(draft, reader);
  const clause: Clause = {};
  copy(draft, clause, COPIED);
  // What follows the participle of a relative clause belongs to its noun.
  if (fields.gap) delete clause.separate;
  else copy(draft, clause, PERIPHERAL_COPIES);
  if (fields.copula) clause.copula = unlisted(fields.copula);
  if (fields.question) reader.asked += 1;
  const { placed, stray } = placePhrases(draft);
  reader.clauses.push({ draft, placed: placed.slice() });
  if (fields.gap === 'adjunct') clause.gap = inferGap(draft, placed, setting.relativeTo ?? 'nothing', reader);
  if (!fragment.read(draft, clause, reader)) nominalPredicate.read(draft, clause, reader);
  const reading: RoleReading = { draft, clause, frame: verbHead.read(draft), setting, reader };
  const guests = [...draft.guests, ...readPhrases(placed, stray, reading)];
  ending.read(draft, clause, setting);
  if (remnants) clause.gapping = gapping.read(remnants, placed, reading);
  clause.order = [...informationStructure.read(draft, placed, guests), ...readVocative(draft, clause, reader)];
  return clause;
}
