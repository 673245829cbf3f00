// The six named rules of word order. Generation, parsing and `judge` all check them here.
import { DevrikError } from '../../lexicon/text/errors.js';
import type { Slot } from './ordering.js';

export const VERDICTS = ['felicitous', 'marked', 'infelicitous', 'ungrammatical'] as const;
export type Verdict = (typeof VERDICTS)[number];

export interface Violation {
  rule: string;
  message: string;
  verdict: Verdict;
}

/** A phrase where it stands. `unit` is the place of a caseless object, between the focus and the verb. */
export interface Position {
  readonly slot: Slot | 'unit';
  /** It is what the sentence is meant to tell or ask. */
  readonly focused: boolean;
  readonly isNew: boolean;
  /** It holds a question word or mI. */
  readonly asks: boolean;
  readonly caseless: boolean;
  /** It belongs to an embedded clause, and stands outside it or after its verb. */
  readonly displaced: 'no' | 'out' | 'stranded';
}

interface NamedRule {
  readonly name: string;
  readonly verdict: Verdict;
  readonly explanation: string;
  readonly brokenBy: (phrase: Position) => boolean;
}

export const NAMED_RULES: readonly NamedRule[] = [
  {
    name: 'wh-not-postverbal',
    verdict: 'ungrammatical',
    explanation: 'a question word does not follow the verb',
    brokenBy: ({ asks, slot }) => asks && slot === 'background',
  },
  {
    name: 'embedded-verb-final',
    verdict: 'ungrammatical',
    explanation: 'a phrase leaves an embedded clause only for the main topic or background',
    brokenBy: ({ displaced, slot }) =>
      displaced === 'stranded' || (displaced === 'out' && slot !== 'topic' && slot !== 'background'),
  },
  {
    name: 'new-not-background',
    verdict: 'infelicitous',
    explanation: 'a new entity, or the answer to the question, does not follow the verb',
    brokenBy: ({ isNew, focused, asks, slot }) => (isNew || focused) && !asks && slot === 'background',
  },
  {
    name: 'new-not-topic',
    verdict: 'infelicitous',
    explanation: 'a new entity is no topic',
    brokenBy: ({ isNew, slot }) => isNew && slot === 'topic',
  },
  {
    name: 'caseless-object-adjacent',
    verdict: 'ungrammatical',
    explanation: 'a caseless object stays right before its verb',
    brokenBy: ({ caseless, slot }) => caseless && slot !== 'unit',
  },
  {
    name: 'focus-preverbal',
    verdict: 'marked',
    explanation: 'the focus stands right before the verb, and needs stress anywhere earlier',
    brokenBy: ({ focused, slot }) => focused && (slot === 'topic' || slot === 'neutral'),
  },
];

export const violationOf = ({ name, verdict, explanation }: NamedRule, phrase: string): Violation => ({
  rule: name,
  verdict,
  message: `${phrase} is out of place: ${explanation}`,
});

export const verdictOf = (violations: readonly Violation[]): Verdict =>
  VERDICTS.findLast((verdict) => violations.some((it) => it.verdict === verdict)) ?? 'felicitous';

export const refusal = ({ verdict, message, rule }: Violation): DevrikError =>
  new DevrikError(verdict === 'ungrammatical' ? verdict : 'infelicitous', message, rule);
