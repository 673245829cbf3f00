// From a statement to the simple facts that it states.
import { STATING } from '../../lexicon/data/dialogue-words.js';
import { PAUSES, WORDS } from '../../lexicon/data/grammar-words.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { invalid } from '../../lexicon/text/errors.js';
import { listed } from '../../lexicon/text/lists.js';
import { ROLES } from '../../src/grammar/clause/roles/roles.js';
import type { Clause, Meaning, NounPhrase, Phrase } from '../../src/grammar/meaning.js';
import { resolve } from '../../src/grammar/phrases.js';
import { asNounPhrase, isClause, shortened, UTTERANCE_FIELDS, without } from '../../src/grammar/shape.js';
import type { Event } from '../../src/grammar/terms.js';
import { tooLarge } from '../../src/input/limits.js';
import { propositionOf, type Proposition } from './proposition.js';

const MAX_FACTS_A_SENTENCE = 100;
const CONJOINING: unknown[] = [undefined, ...PAUSES, ...STATING];

/** The clause without what belongs to one utterance of it: its order, its particles, whom it is said to. */
export function content(clause: Clause): Clause {
  const bare = without(clause, ...UTTERANCE_FIELDS, 'question');
  for (const role of ROLES) {
    const [phrase, noun] = [bare[role], asNounPhrase(bare[role])];
    if (noun) bare[role] = shortened(without(noun, 'particle'));
    else if (phrase && isClause(phrase) && phrase.form !== 'finite') bare[role] = content(phrase);
  }
  return bare;
}

export const eventOf = (clause: Clause, lexicon: Lexicon): Event => resolve(clause, lexicon).term as Event;

/** The conjuncts of Ali ve Ayşe, each with what stood on the whole. */
function conjunctsOf(phrase: Phrase | undefined): Phrase[] | undefined {
  const { and, conjunction, ...shared } = asNounPhrase(phrase) ?? {};
  // pazartesi ve çarşamba günleri
  const days = shared.noun === WORDS.day ? conjunctsOf(listed(shared.compound)[0]) : undefined;
  if (days) return days.map((compound) => ({ ...shared, compound }));
  if (!and || shared.alternative || !CONJOINING.includes(conjunction)) return undefined;
  const kept = without<NounPhrase>(shared, 'suspended', 'opener');
  return and.map((it) => {
    const noun = asNounPhrase(it);
    return noun ? shortened({ ...kept, ...noun }) : it;
  });
}

/** The simple clauses of a sentence: a conjunction of clauses or of phrases states each of them. */
export function simpleClauses(meaning: Meaning): Clause[] {
  if (meaning.and) {
    if (!CONJOINING.includes(meaning.conjunction) || !CONJOINING.includes(meaning.opener))
      throw invalid(`clauses joined by "${meaning.conjunction}" state no fact of their own; say each on its own`);
    let subject: Phrase | undefined;
    return meaning.and.flatMap((it) => simpleClauses({ ...it, subject: (subject = it.subject ?? subject) }));
  }
  const { gapping, ...clause } = content(meaning);
  if (gapping) {
    const both = [{ ...clause, ...without(gapping, 'side', 'conjunction') }, clause];
    return (gapping.side === 'after' ? both.reverse() : both).flatMap(simpleClauses);
  }
  const role = [...ROLES, 'predicate' as const].find((it) => conjunctsOf(clause[it]));
  if (!role) return [clause];
  const rest = role === 'subject' ? without(clause, 'agreement') : clause;
  const clauses = (conjunctsOf(clause[role]) ?? []).flatMap((it) => simpleClauses({ ...rest, [role]: it }));
  if (clauses.length > MAX_FACTS_A_SENTENCE)
    throw tooLarge(`the sentence states more than ${MAX_FACTS_A_SENTENCE} facts`);
  return clauses;
}

export const propositionsOf = (meaning: Meaning, lexicon: Lexicon): Proposition[] =>
  simpleClauses(meaning).map((it) => propositionOf(eventOf(it, lexicon)));

export const negation = (clause: Clause): Clause =>
  clause.predicate === WORDS.absent
    ? { ...clause, predicate: WORDS.exists }
    : without({ ...clause, negated: clause.negated ? undefined : true });
