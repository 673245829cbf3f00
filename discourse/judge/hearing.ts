// One reading in its context: what is new, focused, stressed and contrasted in it, and the rules that it then breaks.
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { quoted } from '../../lexicon/text/errors.js';
import type { SpelledWord } from '../../src/generate/spell-out.js';
import type { OrderedClause } from '../../src/grammar/builder.js';
import { fitted, violationsOf } from '../../src/grammar/order/checks.js';
import { withFocus } from '../../src/grammar/order/felicity.js';
import { sequenceOf, type Structure } from '../../src/grammar/order/structure.js';
import { isPronominal, wordOf, type Dependent, type Event, type Term } from '../../src/grammar/terms.js';
import { UNMARKED } from '../../src/order/conditions.js';
import { sentenceViolation, violationOf, type Violation } from '../../src/order/rules.js';
import { positionOfVerb, type Theory } from '../../src/order/theory.js';
import type { Verified } from '../../src/parse/verify.js';
import { allNewViolations } from '../../src/reorder/all-new.js';
import { headOf, nounsIn } from '../model/proposition.js';
import { content, eventOf } from '../model/statements.js';
import { isAnimate } from '../reference/hearer.js';
import { lemmaOf } from '../values/naming.js';
import { fitOf, noFit, type Fit, type Question } from './congruence.js';
import type { Context } from './context.js';
import { stressedWords, type Stressed } from './stress.js';

export interface Setting {
  readonly context: Context;
  readonly question: Question | undefined;
  readonly stressed: Stressed;
  readonly theory: Theory;
  readonly lexicon: Lexicon;
}

export interface HeardClause {
  readonly event: Event;
  /** That of its phrases' roles: and.0. in a coordination. */
  readonly prefix: string;
  readonly structure: Structure;
  readonly fit: Fit;
}

export interface Heard {
  readonly reading: Verified;
  readonly clauses: readonly HeardClause[];
  readonly violations: readonly Violation[];
}

const mainClauses = (term: Term, prefix = ''): [Event, string][] =>
  term.type === 'joined'
    ? term.conjuncts.flatMap((it, at) => mainClauses(it, `${prefix}and.${at}.`))
    : term.type === 'event'
      ? [[term, prefix]]
      : [];

/** Pronouns, times, and what belongs to something given can be taken as known without having been mentioned. */
function isUnmentioned(term: Term, nouns: ReadonlySet<string>): boolean {
  if (term.type !== 'nominal' || term.head?.pos === 'pronoun' || term.head?.pos === 'numeral' || term.head?.traits.time)
    return false;
  if (term.conjuncts) return term.conjuncts.conjuncts.some((it) => isUnmentioned(it, nouns));
  return (
    !nouns.has(headOf(term)) &&
    !term.modifiers.some((it) => it.field === 'determiner') &&
    (!term.possessor || isUnmentioned(term.possessor.term, nouns))
  );
}

/** A pronoun for the last subject. Where someone else was there too, o can mean a shift to them. */
function continues({ role, term }: Dependent, { context: { model }, lexicon }: Setting): boolean {
  const last = model.lastAssertion?.and?.at(-1) ?? model.lastAssertion;
  if (role !== 'subject' || term.type !== 'nominal' || !isPronominal(term) || !last || last.gapping || last.fragment)
    return false;
  const centers = model.entities.filter((it) => model.centers.forward.includes(it.key) && !it.speaker);
  const hasRival =
    term.person.startsWith('3') &&
    centers.some(
      (it) =>
        it.slot !== 'subject' &&
        (isAnimate(it, lexicon) || (it.slot === 'object' && !centers.some((other) => other.person))),
    );
  const { subject, person } = eventOf(content(last), lexicon);
  return (subject?.person ?? person) === term.person && !hasRival;
}

function mark(
  event: Event,
  stress: readonly SpelledWord[],
  prefix: string,
  fit: Fit,
  { context, question, ...setting }: Setting,
): void {
  const phrases = event.dependents.flatMap((it) => {
    const inner =
      it.term.type === 'event'
        ? it.term.dependents
        : it.term.type === 'nominal' && it.term.possessor
          ? [it.term.possessor]
          : [];
    return [[it, it.role] as const, ...inner.map((own) => [own, `${it.role}.${own.role}`] as const)];
  });
  const [firstTwin] = event.dependents.filter((it) => event.remnants.some(({ role }) => role === it.role));
  for (const [it, path] of phrases) {
    const { term, role, closeness, asks } = it;
    const word = stress.find(({ label }) => label?.role === prefix + path);
    const inside = phrases.filter(([other, at]) => at.startsWith(`${path}.`) && fit.focus.includes(other));
    // Umut'un KÖPEĞİ stresses what Kimin köpeği? has.
    const missesInside =
      word &&
      inside.length > 0 &&
      !inside.some(([other]) => [...nounsIn(other.term), wordOf(other.term)].includes(word.root.lemma));
    const mentioned = term.type === 'nominal' && context.nouns.has(headOf(term));
    const isUnknown =
      !context.isEmpty &&
      (closeness === 'caseless' ? !mentioned : role !== 'time' && isUnmentioned(term, context.nouns));
    if (role === path) it.isNew = (it.isNew && !(mentioned && question?.sort === 'polar')) || (isUnknown && !asks);
    it.marks = {
      mentioned,
      presupposed: fit.presupposed.includes(it) || Boolean(missesInside),
      contrastive:
        fit.contrastive.includes(it) ||
        it === firstTwin ||
        (context.contrasted !== undefined && wordOf(term) === lemmaOf(context.contrasted)),
      continues: role === path && prefix === '' && continues(it, { context, question, ...setting }),
      stress: word !== undefined,
      question: question?.sort ?? 'none',
    };
    // A contrastive topic is one of a set that is known.
    if (it.marks.contrastive) it.isNew = false;
  }
}

function focusOf(
  event: Event,
  fit: Fit,
  { topic, neutral, background }: Structure,
  question: Question | undefined,
): Dependent[] {
  const moved = [...topic, ...neutral, ...background].filter(
    (it) => it.chain.length > 1 && fit.focus.includes(it.dependent),
  );
  // Where the answer has left its phrase, that phrase is no longer the focus.
  const answering = fit.focus.filter((it) => !moved.some(({ chain }) => chain[0] === it));
  const stressed = event.dependents.filter((it) => it.marks?.stress && !it.marks.presupposed);
  const last = [...event.dependents].reverse().find((it) => !it.marks?.presupposed);
  const broad =
    question?.sort === 'broad' &&
    last &&
    background.some((it) => it.dependent === last) &&
    !isPronominal(last.term) &&
    !last.marks?.mentioned
      ? [last]
      : [];
  return [answering, event.dependents.filter((it) => it.asks), stressed, broad].find((it) => it.length > 0) ?? [];
}

/** Ali çay içti. Kahve içtim. */
function contrastFault(event: Event, { context: { model }, lexicon }: Setting): string | undefined {
  const last = model.lastAssertion;
  if (
    !last?.verb ||
    last.verb !== event.verb?.lemma ||
    last.subject === undefined ||
    !event.subject?.dropped ||
    event.asks
  )
    return undefined;
  const { subject } = eventOf(content(last), lexicon);
  return subject && subject.person.charAt(0) === '3' && event.person.charAt(0) !== '3'
    ? `${quoted(wordOf(event.subject))} shows only in the verb`
    : undefined;
}

function violationsIn(
  { event, prefix, structure }: HeardClause,
  stress: readonly SpelledWord[],
  setting: Setting,
): Violation[] {
  const { theory, question } = setting;
  const verb = stress.find(({ label }) => label?.role === `${prefix}verb`);
  const marks = {
    ...UNMARKED,
    stress: true,
    question: question?.sort ?? 'none',
    presupposed:
      question?.sort === 'narrow' && question.claim.clause.verb === event.verb?.lemma && event.verb !== undefined,
  } as const;
  const ofVerb = verb
    ? theory.brokenBy(positionOfVerb(marks)).map((it) => violationOf(it, `the stress on ${quoted(verb.root.lemma)}`))
    : [];
  const contrast = question || prefix ? undefined : contrastFault(event, setting);
  return [
    ...violationsOf(event, structure, theory),
    ...ofVerb,
    ...(question?.sort === 'broad' ? allNewViolations(structure, theory) : []),
    ...(contrast ? sentenceViolation(theory, 'pronoun-for-contrast', contrast) : []),
  ];
}

/** It marks the reading's own terms. */
export function heardAs(reading: Verified, setting: Setting): Heard {
  const { form, clauses: ordered } = reading.realisation;
  const { context, question, theory, lexicon } = setting;
  const [main, stress] = [mainClauses(form.term), stressedWords(setting.stressed, reading.realisation)];
  const clauses = main.map(([event, prefix]): HeardClause => {
    const { structure: parsed } = ordered.find((it) => it.event === event) as OrderedClause;
    const fit = question ? fitOf(question, event, lexicon, main.length > 1 || event.remnants.length > 0) : noFit();
    mark(event, stress, prefix, fit, setting);
    // Of two answers in a list, as in Kim ne aldı?, the first is a contrastive topic.
    const isList =
      fit.focus.filter((it) => event.dependents.includes(it)).length > 1 &&
      (main.length > 1 || event.remnants.length > 0);
    const focused = focusOf(event, fit, parsed, question).filter((it, at) => !(isList && at === 0));
    const isPlain =
      context.isEmpty &&
      stress.length === 0 &&
      event.dependents.every(
        (it) => it.closeness !== 'caseless' || parsed.unit.some(({ dependent }) => dependent === it),
      );
    const structure = isPlain ? parsed : fitted(event, withFocus(sequenceOf(parsed), focused), theory);
    return { event, prefix, fit, structure };
  });
  const inner = ordered.filter((it) => main.every(([event]) => event !== it.event));
  const [fault] = clauses.every((it) => it.fit.fault) ? clauses.map((it) => it.fit.fault) : [];
  const violations = [
    ...clauses.flatMap((it) => violationsIn(it, stress, setting)),
    ...inner.flatMap(({ event, structure }) => violationsOf(event, structure, theory)),
    ...(fault ? sentenceViolation(theory, 'answers-question', fault) : []),
  ];
  return { reading, clauses, violations };
}
