// The order and the wording of an answer: what was found is the focus, and the question's topic and background are kept.
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { listed } from '../../lexicon/text/lists.js';
import { attempt } from '../../lexicon/text/errors.js';
import { realise } from '../../src/generate/realise.js';
import { resolve } from '../../src/grammar/phrases.js';
import { theoryOf } from '../../src/order/theories.js';
import { HOFFMAN } from '../../src/order/theory.js';
import type { Clause } from '../../src/grammar/meaning.js';
import { pathsOf, sequenceOf, structureOf } from '../../src/grammar/order/structure.js';
import { asNounPhrase, droppedPronoun, without, withPhrase } from '../../src/grammar/shape.js';
import type { Dependent } from '../../src/grammar/terms.js';
import { eventOf } from '../model/statements.js';
import { withSubjectBinding } from '../reference/binding.js';
import { canBeLeftOut } from '../reference/referring.js';

export const STYLES = ['full', 'dropped', 'backgrounded'] as const;
export type Style = (typeof STYLES)[number];

export interface Answer {
  /** Its content, in the words of the question. */
  clause: Clause;
  /** Paths; none if the verb or the whole clause is the news. */
  focus: string[];
  interjection?: string;
  connective?: string;
  /** Nothing in it is known from the question but its subject. */
  isAllNew?: boolean;
}

const isIn = (paths: string[], { role }: Dependent): boolean =>
  paths.some((path) => path === role || path.startsWith(`${role}.`));

/** Of clauses about one subject, only the first names it. */
export const withSubjectOnce = (clauses: readonly Clause[], lexicon: Lexicon): Clause[] =>
  clauses.map((clause, index) => {
    const isRepeated =
      clause.verb !== undefined && typeof clause.subject === 'string' && clause.subject === clauses[index - 1]?.subject;
    const { person } = isRepeated ? eventOf(clause, lexicon) : { person: undefined };
    const order = Array.isArray(clause.order) ? clause.order.filter((it) => it !== 'subject') : undefined;
    return person && !listed(clause.focus).includes('subject')
      ? without({ ...clause, subject: droppedPronoun(person), order })
      : clause;
  });

function omitting(clause: Clause, omitted: Dependent[]): Clause {
  // From the last, since leaving an adjunct out renumbers those after it.
  return omitted
    .toSorted((a, b) => b.role.localeCompare(a.role, 'en', { numeric: true }))
    .reduce((done, { role }) => {
      const subject = role === 'subject' ? asNounPhrase(done.subject) : undefined;
      return withPhrase(done, role, subject && { ...subject, dropped: true });
    }, clause);
}

/** The paths of a question's phrases and its verb, as they stood. */
export function orderOf(said: Clause, lexicon: Lexicon): string[] {
  const event = eventOf(said, lexicon);
  return pathsOf(sequenceOf(structureOf(event, said)));
}

export function worded(
  { clause, focus, interjection, connective, isAllNew }: Answer,
  asked: string[],
  style: Style,
  lexicon: Lexicon,
): Clause {
  const opening = { ...(interjection && { interjection }), ...(connective && { connective }) };
  const { dependents } = eventOf(clause, lexicon);
  const plain = withSubjectBinding(clause, lexicon, focus);
  const position = ({ role }: Dependent): number =>
    asked.includes(role) ? asked.indexOf(role) : asked.indexOf('verb') - 0.5;
  const phrases = isAllNew ? dependents : dependents.toSorted((a, b) => position(a) - position(b));
  const isGiven = (it: Dependent): boolean =>
    !isIn(focus, it) && it.closeness === 'free' && !it.isNew && (!isAllNew || it.role === 'subject');
  const given = phrases.filter((it) => isGiven(it) && !(it.term.type === 'nominal' && it.term.head?.traits.npi));
  const overtFocus = focus.filter((path) => path !== 'predicate');
  if (style === 'dropped') {
    const omitted = given.filter((it) => canBeLeftOut(it.term));
    const shift = (path: string): string =>
      path.replace(
        /^adjuncts\.(\d+)/,
        (_, index: string) =>
          `adjuncts.${Number(index) - omitted.filter(({ role }) => role.startsWith('adjuncts.') && Number(role.slice(9)) < Number(index)).length}`,
      );
    return { ...omitting(plain, omitted), ...opening, ...(overtFocus.length > 0 && { focus: overtFocus.map(shift) }) };
  }
  // Moved before the answer, the yalnız of Kim yalnız yaşıyor? would say that no one else lives.
  const staysBehind = (it: Dependent): boolean =>
    it.term.type === 'modifier' &&
    Boolean(it.term.head?.traits.limiter) &&
    phrases.some((other) => isIn(focus, other) && position(other) < position(it));
  const rank = (it: Dependent): number => (it.closeness !== 'free' ? 2 : isIn(focus, it) || staysBehind(it) ? 1 : 0);
  const roles = (list: Dependent[]): string[] => list.map((it) => it.role);
  const withBackground = (background: Dependent[]): Clause => {
    const before = phrases.filter((it) => !background.includes(it)).toSorted((a, b) => rank(a) - rank(b));
    return {
      ...without(plain, 'focus'),
      ...opening,
      order: [...roles(before), 'verb', ...roles(background)],
      ...(overtFocus.length > 0 ? { focus: overtFocus } : !isAllNew && { focus: 'verb' }),
    };
  };
  const wanted = withBackground(given.filter((it) => style === 'backgrounded' || position(it) > asked.indexOf('verb')));
  // Another theory may allow less after the verb, or want another phrase first.
  if (theoryOf(lexicon) === HOFFMAN) return wanted;
  const isAllowed = (it: Clause): boolean => attempt(() => realise(resolve(it, lexicon)).violations.length) === 0;
  return [wanted, withBackground([]), without(wanted, 'order')].find(isAllowed) ?? wanted;
}
