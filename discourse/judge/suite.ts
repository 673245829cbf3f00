// A table of judgements, run under one theory or several.
import { attempt, DevrikError, invalid, quoted, type ErrorBody } from '../../lexicon/text/errors.js';
import { isOneOf } from '../../lexicon/text/lists.js';
import type { Derivation } from '../../src/ccg/derivation.js';
import { VERDICTS, type Verdict } from '../../src/order/rules.js';
import { grammarOf, theoryNamed, type TheoryOptions } from '../../src/order/theories.js';
import { contextOf, type Context } from './context.js';
import { checkedInput, judgeIn, type Judgement } from './judge.js';
import { rowsOfSuite, type SuiteRow, type SuiteSource } from './suite-rows.js';

export interface SuiteOptions extends Omit<TheoryOptions, 'theory'> {
  /** `hoffman` alone by default. */
  theories?: readonly NonNullable<TheoryOptions['theory']>[] | undefined;
}

export interface SuiteOutcome extends Partial<Pick<Judgement, 'verdict' | 'violations' | 'suggestion' | 'phrases'>> {
  agrees: boolean;
  /** Of a disagreement. */
  derivation?: Derivation;
  /** Why the row has no verdict. */
  error?: ErrorBody;
}

export interface SuiteReport {
  theories: string[];
  /** For each theory, how many rows agree. */
  phenomena: { name: string; rows: number; agreeing: number[] }[];
  /** With an outcome for each theory. */
  rows: (Omit<SuiteRow, 'fault'> & { outcomes: SuiteOutcome[] })[];
}

const SIGNS: Partial<Record<string, readonly Verdict[]>> = {
  ok: ['felicitous', 'marked'],
  '?': ['marked'],
  '#': ['infelicitous'],
  '*': ['ungrammatical'],
};

export function verdictsFor(expectation: string): readonly Verdict[] {
  const word = expectation.trim().toLowerCase();
  const verdicts = isOneOf(VERDICTS, word) ? [word] : Object.hasOwn(SIGNS, word) && SIGNS[word];
  if (!verdicts)
    throw invalid(
      `${quoted(expectation)} is no expectation; choose from ${[...Object.keys(SIGNS), ...VERDICTS].join(', ')}`,
    );
  return verdicts;
}

/** Rows come in runs with one context. */
const REMEMBERED_CONTEXTS = 1000;

/** A row that cannot be judged disagrees, and the rest go on. */
export function runSuite(source: SuiteSource, options: SuiteOptions = {}): SuiteReport {
  const { theories = ['hoffman'], lexicon: own } = options;
  if (!Array.isArray(theories) || theories.length === 0) throw invalid('a suite needs a list of at least one theory');
  const lexicons = theories.map((theory) => grammarOf({ lexicon: own, theory }));
  const contexts = new Map<string, Context | DevrikError>();
  const outcomeOf = ({ sentence, context, expect, rule, fault }: SuiteRow, at: number): SuiteOutcome => {
    if (fault) throw invalid(fault);
    const [verdicts, lexicon] = [verdictsFor(expect), lexicons[at] ?? grammarOf(undefined)];
    const key = JSON.stringify([at, checkedInput({ context, sentence }).context]);
    if (contexts.size >= REMEMBERED_CONTEXTS) contexts.clear();
    const heard = contexts.get(key) ?? attempt(() => contextOf(context, lexicon));
    contexts.set(key, heard);
    if (heard instanceof DevrikError) throw heard;
    const { verdict, violations, suggestion, phrases } = judgeIn(heard, sentence, lexicon, {});
    const agrees = verdicts.includes(verdict) && (!rule || violations.some((it) => it.rule === rule));
    const { derivation } = agrees ? {} : judgeIn(heard, sentence, lexicon, { explain: true });
    return {
      agrees,
      verdict,
      violations,
      ...(suggestion && { suggestion }),
      ...(!agrees && { phrases }),
      ...(derivation && { derivation }),
    };
  };
  const rows = rowsOfSuite(source).map((row) => {
    const outcomes = lexicons.map((_, at): SuiteOutcome => {
      const outcome = attempt(() => outcomeOf(row, at));
      return outcome instanceof DevrikError ? { agrees: false, error: outcome.toJSON() } : outcome;
    });
    const { line, phenomenon, context, sentence, expect, rule } = row;
    return { line, phenomenon, context, sentence, expect, ...(rule && { rule }), outcomes };
  });
  const phenomena = new Map<string, SuiteReport['phenomena'][number]>();
  for (const { phenomenon: name, outcomes } of rows) {
    const { rows: count = 0, agreeing = [] } = phenomena.get(name) ?? {};
    phenomena.set(name, {
      name,
      rows: count + 1,
      agreeing: outcomes.map((it, at) => (agreeing[at] ?? 0) + Number(it.agrees)),
    });
  }
  return { theories: theories.map((it) => theoryNamed(it).name), phenomena: [...phenomena.values()], rows };
}
