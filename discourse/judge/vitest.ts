// devrik/vitest. Importing it adds the matchers to vitest's expect, with their types.
import '../../src/grammar/meaning-fields.js';
import { expect } from 'vitest';
import type { Verdict } from '../../src/order/rules.js';
import { judge, type JudgeInput, type Judgement, type JudgeOptions } from './judge.js';
import { readingAsText } from './suite-report.js';
import { verdictsFor } from './suite.js';

export interface MatcherOptions extends JudgeOptions, Pick<JudgeInput, 'context'> {}

/** Each takes a sentence, or a judgement that has been made. */
export interface DevrikMatchers<Result = unknown> {
  /** Felicitous or marked. */
  toBeAcceptable(options?: MatcherOptions): Result;
  toBeJudged(verdict: Verdict | 'ok' | '?' | '#' | '*', options?: MatcherOptions): Result;
  toViolate(rule: string, options?: MatcherOptions): Result;
}

declare module 'vitest' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-explicit-any -- vitest declares it so
  interface Matchers<T = any> extends DevrikMatchers<T> {}
}

interface Outcome {
  pass: boolean;
  message(): string;
}

function outcomeOf(
  received: string | Judgement,
  { context, ...options }: MatcherOptions,
  wanted: string,
  holds: (judgement: Judgement) => boolean,
): Outcome {
  const judgement = typeof received === 'string' ? judge({ context, sentence: received }, options) : received;
  const { verdict, violations, phrases } = judgement;
  const pass = holds(judgement);
  const lines = [
    `expected the sentence ${pass ? 'not ' : ''}to ${wanted}; it is ${verdict}`,
    ...violations.map((it) => `${it.rule}: ${it.message}`),
    `reading: ${readingAsText(phrases)}`,
  ];
  return { pass, message: () => lines.join('\n  ') };
}

const toBeJudged = (received: string | Judgement, expected: string, options: MatcherOptions = {}): Outcome =>
  outcomeOf(received, options, `be ${verdictsFor(expected).join(' or ')}`, ({ verdict }) =>
    verdictsFor(expected).includes(verdict),
  );

expect.extend({
  toBeJudged,
  toBeAcceptable: (received: string | Judgement, options?: MatcherOptions) => toBeJudged(received, 'ok', options),
  toViolate: (received: string | Judgement, rule: string, options: MatcherOptions = {}) =>
    outcomeOf(received, options, `break ${rule}`, ({ violations }) => violations.some((it) => it.rule === rule)),
});
