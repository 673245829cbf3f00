// Prose: neighbouring clauses joined as a writer joins them.
import { WORDS } from '../../lexicon/data/grammar-words.js';
import { NARRATING, STATES, TRYING } from '../../lexicon/data/narration.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { attempt, DevrikError } from '../../lexicon/text/errors.js';
import { isOneOf } from '../../lexicon/text/lists.js';
import { generate } from '../../src/generate/generate.js';
import { ROLES } from '../../src/grammar/clause/roles/roles.js';
import type { Clause, Meaning } from '../../src/grammar/meaning.js';
import { asNounPhrase, isClause, without } from '../../src/grammar/shape.js';
import { propositionOf } from '../model/proposition.js';
import { content, eventOf } from '../model/statements.js';
import { isMentionOf, withSubjectBinding } from '../reference/binding.js';
import { needsObject } from '../reference/hearer.js';
import { lemmaOf } from '../values/naming.js';
import { isExistential, pathsOfWord } from '../values/roles.js';
import { differences } from './contrast.js';
import { namesItsSlots } from './narrator.js';
import type { Passage } from './passage.js';

/** A joined sentence has at most so many words. */
const MOST_WORDS = 12;

const APART = [
  'and',
  'gapping',
  'fragment',
  'question',
  'exclamation',
  'vocative',
  'interjection',
  'tag',
  'particle',
  'new',
] as const;

const isPlain = (meaning: Meaning): boolean =>
  !namesItsSlots(meaning) && APART.every((it) => meaning[it] === undefined);

const tenseOf = ({ verb, tense = verb === undefined ? undefined : 'past', copula }: Clause): string =>
  [tense, copula].join();

const OTHER_ROLES = ROLES.filter((it) => it !== 'subject');
const STEP_TENSES = ['past,', 'evidential,', 'future,'];

/** It moves the story on. */
const isStep = (clause: Clause): boolean =>
  clause.verb !== undefined &&
  !clause.negated &&
  !clause.aspect &&
  !clause.ability &&
  !STATES.includes(clause.verb) &&
  STEP_TENSES.includes(tenseOf(clause));

/** A subject that is left out is the one before. One with a particle stands for itself. */
function haveOneSubject(first: Clause, second: Clause): boolean {
  const { particle, limiter } = asNounPhrase(second.subject) ?? {};
  if (second.subject === undefined) return first.subject === undefined;
  return isMentionOf(second.subject, first.subject) && (particle ?? limiter) === undefined;
}

const holdsClause = (clause: Clause): boolean =>
  [...(clause.adjuncts ?? []), clause.object ?? '', clause.time ?? ''].some(isClause);

const isTimed = (clause: Clause): boolean =>
  clause.time !== undefined || pathsOfWord(clause, NARRATING.then).length > 0;

const withoutSharedObject = (first: Clause, second: Clause, lexicon: Lexicon): Clause =>
  isMentionOf(second.object, first.object) && needsObject(second, lexicon) ? without(second, 'object') : second;

type Join = (first: Clause, second: Clause, lexicon: Lexicon) => Meaning | undefined;

/** Ali çay, Ayşe kahve içti. */
const byGapping: Join = (first, second, lexicon) => {
  if (first.verb === undefined || (first.connective ?? second.connective) || first.negated !== second.negated)
    return undefined;
  const [a, b] = [first, second].map((it) => propositionOf(eventOf(content(it), lexicon)));
  const changed = (a && b && differences(a, b)) ?? [];
  const role = changed.find((it) => it !== 'subject');
  const isPair = changed.length === 2 && changed.includes('subject') && b?.parts.length === 2 && isOneOf(ROLES, role);
  const isBare = [first, second].every(
    (it) =>
      !asNounPhrase(it.subject)?.particle && !JSON.stringify(withSubjectBinding(it, lexicon)).includes('"dropped"'),
  );
  const isAlike = eventOf(first, lexicon).person === eventOf(second, lexicon).person;
  return isPair && isBare && isAlike
    ? { ...second, gapping: { subject: first.subject, [role]: first[role] } }
    : undefined;
};

/** Ali anahtarı aradı ama bulamadı. */
const byContrast: Join = (first, second, lexicon) => {
  const isThwarted = second.negated && !first.negated && (second.ability ?? TRYING.includes(first.verb ?? ''));
  if (second.connective !== WORDS.but && !(isThwarted && !second.connective && haveOneSubject(first, second)))
    return undefined;
  const isSought = second.negated && TRYING.includes(first.verb ?? '');
  const { connective, ...rest } = first;
  return without({
    and: [rest, without(isSought ? withoutSharedObject(first, second, lexicon) : second, 'connective')],
    conjunction: WORDS.but,
    connective,
  });
};

/** Ayşe mektubu açıp okudu. */
const bySequence: Join = (first, second, lexicon) => {
  const isSequence =
    isStep(first) && isStep(second) && tenseOf(first) === tenseOf(second) && first.verb !== second.verb;
  if (
    !isSequence ||
    !haveOneSubject(first, second) ||
    second.connective ||
    isTimed(second) ||
    holdsClause(first) ||
    holdsClause(second)
  )
    return undefined;
  const { subject, time, connective, agreement, ...earlier } = withSubjectBinding(without(first, 'tense'), lexicon);
  const later = withoutSharedObject(first, second, lexicon);
  // One sentence would have to use its noun twice.
  if (
    OTHER_ROLES.some((role) =>
      OTHER_ROLES.some((it) => lemmaOf(later[role]) !== undefined && lemmaOf(later[role]) === lemmaOf(first[it])),
    )
  )
    return undefined;
  // The time is that of both, and the second is told after the first.
  const thens = pathsOfWord(first, NARRATING.then).length > 0 && earlier.adjuncts?.length === 1 ? earlier.adjuncts : [];
  const converb: Clause = { ...(thens.length > 0 ? without(earlier, 'adjuncts') : earlier), converb: 'and' };
  return without({
    ...later,
    subject,
    time,
    connective,
    agreement,
    adjuncts: [...thens, converb, ...(later.adjuncts ?? [])],
  });
};

/** Ev küçük ve karanlıktı: what the grammar allows is said once, on the last. */
const byAnd: Join = (first, second, lexicon) => {
  const isAlike = tenseOf(first) === tenseOf(second) && (first.verb === undefined) === (second.verb === undefined);
  if (
    !isAlike ||
    !haveOneSubject(first, second) ||
    second.connective ||
    isTimed(second) ||
    first.negated !== second.negated
  )
    return undefined;
  if (isExistential(first) || isExistential(second)) return undefined;
  const { connective, ...rest } = first;
  const joined = without({ and: [rest, second], connective });
  const sharesSuffixes = !first.negated && (first.copula !== undefined || eventOf(first, lexicon).person !== '3s');
  const suspended = { ...joined, suspended: true };
  return sharesSuffixes && !(attempt(() => generate(suspended, { lexicon })) instanceof DevrikError)
    ? suspended
    : joined;
};

const JOINS = [byGapping, byContrast, bySequence, byAnd];

function joined(first: Passage, second: Passage, lexicon: Lexicon): Passage | undefined {
  const [a, b] = [first.meaning, second.meaning];
  if (!a || !b || !isPlain(a) || !isPlain(b) || [a, b].some((it) => eventOf(it, lexicon).asks)) return undefined;
  for (const join of JOINS) {
    const meaning = attempt(() => join(a, b, lexicon));
    if (meaning === undefined || meaning instanceof DevrikError) continue;
    const said = attempt(() => generate(meaning, { lexicon }));
    if (said instanceof DevrikError || said.text.split(' ').length > MOST_WORDS) continue;
    return {
      from: [...new Set([...first.from, ...second.from])],
      meaning,
      warnings: [...first.warnings, ...second.warnings],
    };
  }
  return undefined;
}

/** The same subject goes on to the next step, in a sentence of its own. */
function withThen(passage: Passage, before: Meaning | undefined, wasMarked: boolean): Passage {
  const { meaning } = passage;
  const [last, next] = [before?.and?.at(-1) ?? before, meaning?.and?.[0] ?? meaning];
  const subject = last && { ...last, subject: before?.and?.[0]?.subject ?? last.subject };
  if (
    !meaning ||
    !next ||
    !subject ||
    wasMarked ||
    before?.gapping ||
    (meaning.connective ?? next.connective) ||
    isTimed(next)
  )
    return passage;
  if (!isStep(subject) || !isStep(next) || !isPlain(next) || !haveOneSubject(subject, next)) return passage;
  const later = { ...next, adjuncts: [NARRATING.then, ...(next.adjuncts ?? [])] };
  return { ...passage, meaning: meaning.and ? { ...meaning, and: meaning.and.with(0, later) } : later };
}

export function asProse(passages: readonly Passage[], lexicon: Lexicon): Passage[] {
  const sentences: Passage[] = [];
  for (let at = 0; at < passages.length; at += 1) {
    const [first, second, third] = passages.slice(at, at + 3) as [Passage, Passage?, Passage?];
    const pair = second && joined(first, second, lexicon);
    // An attempt belongs with its failure, and a twin with its twin, more than with what went before.
    const next =
      pair?.meaning?.conjunction === undefined && second && third ? joined(second, third, lexicon)?.meaning : undefined;
    const yields = next?.conjunction === WORDS.but || (next?.gapping !== undefined && !pair?.meaning?.gapping);
    sentences.push(pair && !yields ? pair : first);
    if (pair && !yields) at += 1;
  }
  let wasMarked = false;
  return sentences.map((it, at) => {
    const marked = withThen(it, sentences[at - 1]?.meaning, wasMarked);
    wasMarked = marked !== it;
    return marked;
  });
}
