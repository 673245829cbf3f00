// A possessor or an inner subject that repeats the subject is left to agreement.
import { PRONOUNS } from '../../lexicon/data/grammar-words.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import type { Clause } from '../../src/grammar/meaning.js';
import { withPhrase } from '../../src/grammar/shape.js';
import type { Dependent } from '../../src/grammar/terms.js';
import { keyOf } from './proposition.js';
import { eventOf } from './statements.js';

/** Ali annesini aradı, not Ali Ali'nin annesini aradı. */
export function withoutRepeatedSubject(
  clause: Clause,
  subject: Dependent['term'] | undefined,
  dependents: Dependent[],
  focus: string[],
): Clause {
  const repeats = (term: Dependent['term'] | undefined): boolean =>
    term !== undefined && subject !== undefined && keyOf(term) === keyOf(subject);
  const pronoun = subject?.type === 'nominal' ? { noun: PRONOUNS[subject.person], dropped: true } : undefined;
  return dependents.reduce((done, { role, term }) => {
    if (term.type === 'nominal' && repeats(term.possessor?.term)) return withPhrase(done, `${role}.possessor`, pronoun);
    const isPlain = term.type === 'event' && repeats(term.subject) && !focus.includes(`${role}.subject`);
    return isPlain ? withPhrase(done, `${role}.subject`, pronoun) : done;
  }, clause);
}

export function withBoundPossessors(clause: Clause, lexicon: Lexicon): Clause {
  const { dependents, subject } = eventOf(clause, lexicon);
  return withoutRepeatedSubject(clause, subject, dependents, []);
}
