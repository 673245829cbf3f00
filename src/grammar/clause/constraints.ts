// The rules of grammar that are not about word order and that no category states.
import { WORDS } from '../../../lexicon/data/grammar-words.js';
import { CASE_NAMES } from '../../../lexicon/data/semantics.js';
import type { Frame } from '../../../lexicon/roots/frames.js';
import type { Lexicon } from '../../../lexicon/roots/lexicon.js';
import { activeStemOf } from '../../../lexicon/roots/lookup.js';
import { invalid } from '../../../lexicon/text/errors.js';
import { isPersonRoot } from '../noun/head.js';
import { fault, type ClauseUse, type Scope } from '../scope.js';
import {
  caseOf,
  frameOfEvent,
  isExtent,
  termsBefore,
  wordOf,
  type Dependent,
  type Event,
  type Joined,
  type Term,
} from '../terms.js';
import { subordinatorOf } from './embedding.js';
import { isPurpose, purpose } from './purpose.js';

const verbName = (event: Event): string =>
  `"${wordOf(event)}"${event.voice.length > 0 ? ` in the ${event.voice.at(-1)}` : ''}`;

function checkObject(object: Dependent, frame: Frame, event: Event, scope: Scope): void {
  const { term } = object;
  const kase = caseOf(term);
  if (isExtent(term) && frame.object.length === 0) return;
  const isClausal = term.type !== 'nominal' || term.conjuncts?.conjuncts[0]?.type === 'event';
  if (
    frame.object.includes(kase === 'nom' ? 'acc' : kase) ||
    (isClausal && (kase === 'nom' || kase === frame.clauseCase))
  )
    return;
  const takes = frame.object.map((it) => CASE_NAMES[it]).join(' or ');
  const message = takes ? `takes its object in the ${takes}` : 'takes no object';
  fault(scope, 'case-frame', wordOf(term), `${verbName(event)} ${message}, so "${wordOf(term)}" does not fit`, {
    lexical: true,
  });
}

/** A dative or an ablative can be added to most verbs, but not in the place of the object, and not twice. */
function checkOblique(oblique: Dependent, event: Event, scope: Scope): void {
  const { term, role } = oblique;
  const kase = caseOf(term);
  const isFact = term.type === 'event' && term.embedding === 'fact';
  // geldiğinden gives a reason.
  if ((kase !== 'dat' && kase !== 'abl') || role === 'time' || (isFact && kase === 'abl')) return;
  const frame = frameOfEvent(event);
  const isDoubled = event.dependents.some(
    (it) =>
      it !== oblique &&
      it.role !== 'time' &&
      it.link !== 'subject' &&
      it.term.type !== 'modifier' &&
      !isPurpose(it) &&
      caseOf(it.term) === kase,
  );
  if (!isDoubled && frame?.object.includes(kase)) return;
  const hasObject =
    event.source.object !== undefined || event.source.gap === 'object' || event.voice.includes('passive');
  const replacesObject = Boolean(frame?.trusted && frame.object.length > 0 && !hasObject);
  const message = `${verbName(event)} has no place for the ${CASE_NAMES[kase]} "${wordOf(term)}" in its frame`;
  fault(scope, 'case-frame', wordOf(term), message, {
    lexical: true,
    doubtful: !replacesObject && !isFact && (!isDoubled || kase === 'abl'),
  });
}

function checkForm({ link, term }: Dependent, frame: Frame, event: Event, scope: Scope): void {
  if (term.type !== 'event' || !frame.trusted || term.embedding === 'manner') return;
  const form = term.embedding;
  const fits =
    link === 'object' && frame.forms.length > 0
      ? frame.forms.some((it) => it === form) || (form === 'fact' && Boolean(term.source.indirect))
      : form !== 'finite' && (form !== 'fact' || (link === 'subject' && frame.factSubject));
  if (fits) return;
  const takes = link === 'object' && frame.forms.length > 0 ? frame.forms.join(' or ') : 'action or infinitive';
  const message = `${verbName(event)} takes a clause in the form ${takes}, but "${wordOf(term)}" is a ${form} clause`;
  fault(scope, 'nominaliser', wordOf(term), message, { lexical: true });
}

/** What one wants to do oneself is an infinitive: gelmek istedim, not gelmemi istedim. */
function checkSameSubject({ link, term }: Dependent, frame: Frame, event: Event, scope: Scope): void {
  if (link !== 'object' || term.type !== 'event' || term.embedding !== 'action') return;
  // Two third persons may be two people.
  if (term.person !== event.person || term.person.startsWith('3')) return;
  if (frame.control || !frame.forms.includes('infinitive')) return;
  const message = `"${wordOf(term)}" has the subject of ${verbName(event)}, so it should be an infinitive with no subject`;
  fault(scope, 'nominaliser', wordOf(term), message, { lexical: true });
}

/** Who is to do what an infinitive says is someone, and no clause: çocuğa okumayı tavsiye etti. */
function checkController({ link, term }: Dependent, frame: Frame, event: Event, scope: Scope): void {
  if (link !== 'goal' || frame.control !== 'goal' || term.type !== 'event') return;
  const message = `${verbName(event)} takes its clause as the object and the one who is to act in the dative, so "${wordOf(term)}" has the wrong case`;
  fault(scope, 'case-frame', wordOf(term), message, { lexical: true });
}

/** A first or second person refers to itself with kendi. */
function checkBinding({ role, term }: Dependent, scope: Scope): void {
  const person = term.type === 'nominal' ? term.head?.traits.agreement : undefined;
  if (role === 'subject' || role === 'place' || !person || person.startsWith('3') || person !== scope.subject) return;
  fault(
    scope,
    'binding',
    wordOf(term),
    `"${wordOf(term)}" refers to the subject of its clause; use "${WORDS.reflexive}"`,
  );
}

/** With a person before it, the noun that the postposition is made of is no side of anything. */
function isAgent(term: Term, lexicon: Lexicon): boolean {
  if (term.type !== 'nominal') return term.type === 'modifier' && term.head?.lemma === WORDS.byAgent;
  if (term.case !== 'abl' || term.head?.lemma !== lexicon.find(WORDS.byAgent, 'postposition')?.traits.noun)
    return false;
  return termsBefore(term, 'compound').some((it) => it.type === 'nominal' && isPersonRoot(it.head));
}

function checkAgent(term: Term, event: Event, scope: Scope): void {
  if (!isAgent(term, scope.lexicon)) return;
  const frame = frameOfEvent(event);
  // Many passives are in the lexicon as verbs of their own, so only an impersonal one is sure to be wrong.
  const isActive = !event.voice.includes('passive') && !activeStemOf(event.verb?.lemma ?? '');
  const isImpersonal =
    frame?.impersonal ||
    (event.verb?.traits.intransitive && !event.voice.includes('causative') && !event.subject && !event.source.gap);
  if (!isImpersonal && !isActive) return;
  const message = `"${WORDS.byAgent}" needs the passive of a transitive verb, which ${verbName(event)} is not`;
  fault(scope, 'passive-agent', WORDS.byAgent, message, { lexical: true });
}

/** A bare noun refers to nothing, so a clause that picks out a referent cannot modify it. */
function checkBareObject({ closeness, term }: Dependent, scope: Scope): void {
  if (closeness !== 'caseless' || term.type !== 'nominal' || term.reference !== 'bare' || term.plural) return;
  const restricts = (it: Term): boolean => it.type === 'event' && it.tense !== 'evidential' && it.tense !== 'aorist';
  if (!termsBefore(term, 'relative').some(restricts)) return;
  const message = `the caseless object "${wordOf(term)}" has a relative clause, so it needs "${WORDS.article}" or the accusative`;
  fault(scope, 'bare-object', wordOf(term), message, { lexical: true });
}

/** bu hafta says when, but hafta alone does not. */
function checkTime({ link, term }: Dependent, scope: Scope): void {
  if (link || term.type !== 'nominal' || term.case !== 'nom' || term.head?.traits.adverbial !== 'modified') return;
  if (term.modifiers.some((it) => it.layer === 'stem' || it.layer === 'number') || term.plural || term.owner) return;
  const message = `"${wordOf(term)}" says when only with a modifier or a case; or use an adverb`;
  fault(scope, 'case-frame', wordOf(term), message, { lexical: true });
}

/** A phrase that refers is a complement only of ol-, or a name of a verb that calls something so. */
function checkComplement({ link, term }: Dependent, event: Event, scope: Scope): void {
  if (link !== 'complement' || term.type !== 'nominal' || !event.verb || event.verb.traits.class === 'auxiliary')
    return;
  const isNamed = term.head?.pos === 'name' && event.frames[0]?.object.includes('acc');
  const isPronoun = term.head?.pos === 'pronoun' && !term.head.traits.wh;
  const refers =
    !term.head || term.head.pos === 'name' || isPronoun || term.modifiers.some((it) => it.field === 'determiner');
  const competes = event.dependents.some((it) => it.closeness === 'caseless');
  const needsObject =
    Boolean(frameOfEvent(event)?.object.includes('acc')) && (event.source.object ?? event.source.gap) === undefined;
  const isSpecific = (refers && !isNamed) || term.possessor !== undefined;
  if (isSpecific || competes || (needsObject && !isNamed) || event.verb.traits.complement === 'adjective')
    fault(scope, 'case-frame', wordOf(term), `${verbName(event)} has no place for "${wordOf(term)}"`, {
      lexical: true,
    });
}

const FINITE_FIELDS = ['copula', 'assertive', 'connective', 'interjection', 'tag', 'vocative'] as const;
const NEUTRALISED = ['necessitative', 'optative', 'conditional', 'imperative'];

/** A subordinate verb has no room for a mood, a copula or mI, and they must not get lost in silence. */
function checkSubordinate({ source, embedding, kind }: Event): void {
  if (embedding === 'finite') return;
  const lost = [
    !kind.tensed && NEUTRALISED.includes(source.tense ?? '') && `the ${source.tense}`,
    ...FINITE_FIELDS.map((it) => source[it] && (it !== 'connective' || embedding !== 'relative') && `"${it}"`),
    (source.question === true || source.question === 'verb') && '"question"',
  ].find(Boolean);
  if (lost) throw invalid(`a ${embedding} clause cannot have ${lost}`);
}

export function checkClause(event: Event, use: ClauseUse, scope: Scope): void {
  checkSubordinate(event);
  subordinatorOf(event)?.check?.(event, scope);
  const frame = frameOfEvent(event);
  for (const it of event.dependents) {
    if (it.link === 'object' && frame) checkObject(it, frame, event, scope);
    if (it.link && frame) checkForm(it, frame, event, scope);
    if (frame) checkSameSubject(it, frame, event, scope);
    if (isPurpose(it)) purpose.resolve(it, event, scope);
    else if (!it.link) checkOblique(it, event, scope);
    if (frame) checkController(it, frame, event, scope);
    checkComplement(it, event, scope);
    checkTime(it, scope);
    checkBinding(it, scope);
    checkAgent(it.term, event, scope);
    checkBareObject(it, scope);
  }
  if (frame?.impersonal && frame.trusted && event.subject && !event.subject.dropped)
    fault(
      scope,
      'case-frame',
      wordOf(event.subject),
      `${verbName(event)} is impersonal, so it has no place for the subject "${wordOf(event.subject)}"`,
      { lexical: true },
    );
  if (use.governor?.pos === 'postposition' && event.embedding === 'fact' && !use.forms?.includes('fact'))
    fault(scope, 'nominaliser', wordOf(event), `"${use.governor.lemma}" takes no fact clause`, { lexical: true });
  const island = event.embedding === 'relative' && scope.questions.find((it) => it.traits.island);
  if (island) fault(scope, 'wh-island', island.lemma, `"${island.lemma}" cannot be asked inside a relative clause`);
}

export function checkCoordination({ conjuncts, conjunction, suspended }: Joined, scope: Scope): void {
  const events = conjuncts.filter((it) => it.type === 'event');
  const [first] = events;
  if (suspended && events.some((it) => it.person !== first?.person || it.copula.join() !== first.copula.join()))
    throw invalid('clauses with suspended suffixes must have the same person and copula');
  const isCommand = (it: Event): boolean => it.tense === 'imperative' || it.tense === 'optative';
  if (
    typeof conjunction === 'object' &&
    conjunction.lemma === WORDS.and &&
    first &&
    events.some((it) => isCommand(it) !== isCommand(first))
  )
    fault(
      scope,
      'coordination',
      wordOf(first),
      `"${wordOf(first)}" and its conjunct must both be commands, or neither`,
      { lexical: true },
    );
}

function licenses({ source, kind, negated, predicate, dependents }: Event): boolean {
  if (negated || source.participle?.negated || kind.licenses) return true;
  if (predicate?.type === 'modifier' && predicate.head?.traits.licenser) return true;
  if (source.question || source.tense === 'conditional' || source.copula?.includes('conditional')) return true;
  return dependents.some(({ term }) => term.type === 'nominal' && Boolean(term.conjuncts?.opener?.traits.licenser));
}

/** Hands up what the clause leaves open, and tells whether it asks something. */
export function closeScope(event: Event, scope: Scope, outer: Scope): boolean {
  if (!licenses(event))
    for (const item of scope.polarityItems) {
      if (event.embedding !== 'finite') outer.polarityItems.push(item);
      else fault(scope, 'polarity', item.lemma, `"${item.lemma}" needs a negative verb or a question`);
    }
  if (event.source.indirect) return false;
  outer.asked += scope.asked;
  outer.questions.push(...scope.questions);
  return scope.asked > 0;
}
