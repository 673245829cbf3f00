// Other wordings of a question, whose facts answer it too. Each part keeps its path in the question.
import { activeStemOf } from '../../lexicon/roots/lookup.js';
import type { Part, Proposition } from '../model/proposition.js';

const withSlots = (query: Proposition, slots: Record<string, string>): Proposition => ({
  ...query,
  parts: query.parts.map((it) => ({ ...it, slot: slots[it.slot] ?? it.slot })),
});

const refers = ({ term }: Part): boolean =>
  term.type === 'nominal' &&
  (term.possessor !== undefined || term.head?.pos === 'name' || term.head?.pos === 'pronoun');

function activeOf({ predicate, clause: { verb = '', voice } }: Proposition): string | undefined {
  if (voice) return voice.at(-1) === 'passive' ? predicate.replace(' passive', '') : undefined;
  const stem = activeStemOf(verb);
  return stem && predicate.replace(verb, stem);
}

/** Hasan'ın kızı Zeynep says what Zeynep Hasan'ın kızı does, and an active fact makes its passive true. */
export function paraphrases(query: Proposition): Proposition[] {
  const { parts, negated } = query;
  const equated = parts.filter((it) => it.slot === 'subject' || it.slot === 'predicate nom');
  if (equated.length === 2 && equated.every(refers))
    return [withSlots(query, { subject: 'predicate nom', 'predicate nom': 'subject' })];
  const active = negated ? undefined : activeOf(query);
  return active ? [withSlots({ ...query, predicate: active }, { subject: 'object' })] : [];
}

export const asksWhere = ({ tense, negated, parts }: Proposition): boolean =>
  tense === 'present' && !negated && parts.some((it) => it.slot === 'predicate loc');

/** Whoever is doing something in a place is in that place. */
export const asPlaceOf = ({ predicate }: Proposition, query: Proposition): Proposition =>
  withSlots({ ...query, predicate }, { 'predicate loc': 'loc' });
