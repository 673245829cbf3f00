// Why a clause of running text has its slots and its referring expressions.
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { listed } from '../../lexicon/text/lists.js';
import { wordOf, type Event } from '../../src/grammar/terms.js';
import { classOfVerb, formOf, kindOf, type Contender, type Givenness } from '../../src/rank/order-features.js';
import { featuresOfKeeping } from '../../src/rank/order.js';
import { costOfOccurrence } from '../../src/rank/weights.js';
import type { Choice } from '../reference/referring.js';
import { phraseText } from '../values/naming.js';
import type { Layout, Settled } from './slots.js';

const GIVENNESS: Record<Givenness, string> = {
  center: 'the center of attention',
  previous: 'in the last clause',
  earlier: 'mentioned before',
  inferable: 'part of something known',
  new: 'not mentioned before',
};

type Factor = (own: Contender, other: Contender, event: Event) => string;

const nameOf = ({ dependent }: Contender): string => `"${wordOf(dependent.term)}"`;
const ofRoles: Factor = (own, other) => `its role (${kindOf(own.dependent)} against ${kindOf(other.dependent)})`;
const ofLength: Factor = () => 'its length';

/** By the first word of a template's name. */
const FACTORS: Record<string, Factor> = {
  role: ofRoles,
  neutral: ofRoles,
  case: ofRoles,
  closeness: ofRoles,
  listed: () => 'its place among the adjuncts',
  givenness: (own, other) => `what is known (${GIVENNESS[own.givenness]} against ${GIVENNESS[other.givenness]})`,
  contrast: () => 'the contrast with the last clause',
  form: (own, other) => `its form (${formOf(own.dependent.term)} against ${formOf(other.dependent.term)})`,
  animacy: () => 'what sort of thing it is',
  length: ofLength,
  longer: ofLength,
  particle: () => 'a particle',
  determiner: () => 'a determiner',
  word: (own, other) => `where ${nameOf(own)} and ${nameOf(other)} usually stand`,
  class: (_, __, event) => `the class of the verb (${classOfVerb(event)})`,
  verb: (_, __, event) => `the habits of "${wordOf(event)}"`,
  company: () => 'how often the verb has this word',
  negation: () => 'the negation',
};

const MOST_FACTORS = 3;
const LEAST_WEIGHT = 0.15;

/** What puts `own` before `other`, or with the sign -1 after it. */
function factorsFor(own: Contender, other: Contender, sign: number, event: Event): string {
  const isNeutral = event.dependents.indexOf(own.dependent) < event.dependents.indexOf(other.dependent);
  const sums = new Map<string, number>();
  for (const it of isNeutral ? featuresOfKeeping(own, other, event) : featuresOfKeeping(other, own, event)) {
    const factor = FACTORS[it[0][0]?.split(' ')[1] ?? '']?.(own, other, event) ?? '';
    sums.set(factor, (sums.get(factor) ?? 0) + (isNeutral ? sign : -sign) * costOfOccurrence(it));
  }
  const strongest = [...sums].filter(([, it]) => it >= LEAST_WEIGHT).sort((a, b) => b[1] - a[1]);
  const factors = strongest.slice(0, MOST_FACTORS).map(([factor, weight]) => `${factor} ${weight.toFixed(1)}`);
  const place = `it stands ${sign > 0 ? 'before' : 'after'} ${nameOf(other)}`;
  return factors.length > 0 ? `${place} by ${factors.join(', ')}` : place;
}

export function reasonsForSlots({ slots, order }: Layout, event: Event, settled: Settled): string[] {
  const ofSlot = (slot: 'topic' | 'focus', role: string): string => {
    const at = order.findIndex((it) => it.dependent.role === role);
    const [own, sign] = [order[at], slot === 'topic' ? 1 : -1];
    if (!own)
      return `the verb is the focus: ${order.length > 0 ? 'what stands before it is known' : 'it stands alone'}`;
    const other = order[at + sign];
    const isFree =
      other?.dependent.closeness === 'free' && ![settled.topic, settled.focus].includes(other.dependent.role);
    const causes: [holds: unknown, cause: string][] = [
      [own.dependent.asks, 'it is what is asked'],
      [role === settled.topic, 'it is set against the last subject'],
      [role === settled.focus, 'it is what has changed since the last clause'],
      [own.dependent.closeness !== 'free', 'it forms a unit with the verb'],
    ];
    const cause =
      causes.find(([holds]) => holds)?.[1] ??
      (isFree ? factorsFor(own, other, sign, event) : `it is ${GIVENNESS[own.givenness]}`);
    return `${nameOf(own)} is the ${slot}: ${cause}`;
  };
  return (['topic', 'focus'] as const).flatMap((slot) => listed(slots[slot]).map((role) => ofSlot(slot, role)));
}

export function reasonForChoice({ form, entity, rival }: Choice, lexicon: Lexicon): string {
  const [name, other] = [entity, rival].map((it) => it && `"${phraseText(it.phrase, lexicon)}"`);
  if (form === 'name') return `${name} is named again: a shorter form could mean ${other}`;
  return form === 'null'
    ? `${name} is left out: it was the last subject, and has no rival`
    : `${name} is a pronoun: it was in the last clause, and has no rival`;
}
