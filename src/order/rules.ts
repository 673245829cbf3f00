// Named rules, and the verdicts on breaking them.
import { DevrikError } from '../../lexicon/text/errors.js';
import type { Conditions } from './conditions.js';

export const VERDICTS = ['felicitous', 'marked', 'infelicitous', 'ungrammatical'] as const;
export type Verdict = (typeof VERDICTS)[number];

export interface Violation {
  rule: string;
  message: string;
  verdict: Verdict;
}

export interface NamedRule {
  readonly name: string;
  readonly verdict: Verdict;
  readonly explanation: string;
  /** A rule about a whole sentence has none, since `judge` checks it itself. */
  readonly when?: Conditions | undefined;
  readonly unless?: Conditions | undefined;
}

export const violationOf = ({ name, verdict, explanation }: NamedRule, phrase: string): Violation => ({
  rule: name,
  verdict,
  message: `${phrase} is out of place: ${explanation}`,
});

export const verdictOf = (violations: readonly Violation[]): Verdict =>
  VERDICTS.findLast((verdict) => violations.some((it) => it.verdict === verdict)) ?? 'felicitous';

export const refusal = ({ verdict, message, rule }: Violation): DevrikError =>
  new DevrikError(verdict === 'ungrammatical' ? verdict : 'infelicitous', message, rule);

/** A rule about a whole sentence, if the theory has it. */
export function sentenceViolation(
  { rules }: { readonly rules: readonly NamedRule[] },
  name: string,
  detail: string,
): Violation[] {
  const rule = rules.find((it) => it.name === name);
  return rule ? [{ rule: name, verdict: rule.verdict, message: `${detail}: ${rule.explanation}` }] : [];
}
