// Other wordings of a question, whose facts answer it too. Each part keeps its path in the question.
import { SAID } from '../../lexicon/data/dialogue-words.js';
import { WORDS } from '../../lexicon/data/grammar-words.js';
import type { Part } from '../model/proposition.js';
import { isVerbKey, verbKey, type Vocabulary } from '../values/vocabulary.js';
import { EXISTS, IS, type Claim } from './claim.js';

export interface Wording {
  readonly query: Claim;
  /** The question's own words would say too much, so the answer repeats the fact. */
  readonly isOther: boolean;
}

const withSlots = (query: Claim, slots: Record<string, string>): Claim => ({
  ...query,
  parts: query.parts.map((it) => ({ ...it, slot: slots[it.slot] ?? it.slot })),
});

const refers = ({ term }: Part): boolean =>
  term.type === 'nominal' &&
  (term.possessor !== undefined || term.head?.pos === 'name' || term.head?.pos === 'pronoun');

/** Hasan'ın kızı Zeynep says what Zeynep Hasan'ın kızı does, and Kemal müdür answers Müdür kim? */
function reversed(query: Claim): Claim[] {
  const [subject, predicate] = ['subject', 'predicate nom'].map((slot) => query.parts.find((it) => it.slot === slot));
  const isEquation = subject && predicate && refers(predicate) && subject.term.type === 'nominal';
  return isEquation ? [withSlots(query, { subject: 'predicate nom', 'predicate nom': 'subject' })] : [];
}

/** An active fact makes its passive true. */
function activeQuery(query: Claim): Claim[] {
  if (query.negated || !query.verb.endsWith('+passive-')) return [];
  const parts = query.parts.map((it) =>
    it.slot === WORDS.byAgent && it.term.type === 'modifier' && it.term.object ? { ...it, term: it.term.object } : it,
  );
  const verb = query.verb.replace(/\+passive-$/, '-');
  return [withSlots({ ...query, verb, parts }, { subject: 'object', [WORDS.byAgent]: 'subject' })];
}

export function wordingsOf(query: Claim, vocabulary: Vocabulary): Wording[] {
  const verbs = vocabulary.alike(query.verb).filter(isVerbKey);
  // What is planned can be said in the present, and what is there can be said to be left.
  const periods = { present: ['future'], future: ['present'] }[query.period] ?? [];
  const isRemaining = query.verb === verbKey(SAID.remain) && query.period === 'past' && !query.negated;
  const others = [
    ...verbs.map((verb) => ({ ...query, verb })),
    ...(isVerbKey(query.verb) ? periods.map((period) => ({ ...query, period })) : []),
    ...(isRemaining ? [{ ...query, verb: EXISTS, period: 'present' }] : []),
  ];
  return [
    ...[query, ...reversed(query), ...activeQuery(query)].map((it) => ({ query: it, isOther: false })),
    ...others.map((it) => ({ query: it, isOther: true })),
  ];
}

/** Where the question asks who or what is in a place, the slot in which it has that place. */
export const placeSlotOf = ({ verb, period, negated, parts }: Claim): string | undefined =>
  period === 'present' && !negated
    ? parts.find((it) => it.slot === (verb === EXISTS ? 'loc' : verb === IS && 'predicate loc'))?.slot
    : undefined;

/** Whoever is doing something in a place is in that place. */
export const asPlaceOf = ({ verb, mood }: Claim, query: Claim): Claim =>
  withSlots({ ...query, verb, mood }, { 'predicate loc': 'loc' });

/** Whatever has gone to a place is in that place. */
export const asGoalOf = ({ verb, mood, period }: Claim, moved: Part, query: Claim): Claim =>
  withSlots({ ...query, verb, mood, period }, { 'predicate loc': 'dat', loc: 'dat', subject: moved.slot });
