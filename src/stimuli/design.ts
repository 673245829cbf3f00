// The design of a study: its factors, and the conditions that crossing them gives.
import * as z from 'zod';
import { invalid, quoted } from '../../lexicon/text/errors.js';
import { ROLES } from '../grammar/clause/roles/roles.js';
import { ORDER_LABELS } from '../grammar/order/slots.js';
import { choicesFor } from '../grammar/validate.js';
import { tooLarge } from '../input/limits.js';
import { BROAD_FOCUS } from '../reorder/question.js';
import { checkFactor } from './cells.js';
import { headerName } from './sheet.js';

/** These change one word, so they can be crossed with every condition. A named rule changes the order. */
export const WORD_VIOLATIONS = ['case', 'agreement'];
/** The named rules that a sentence can be made to break by its order alone. */
const ORDER_VIOLATIONS = [
  'wh-not-postverbal',
  'embedded-verb-final',
  'new-not-background',
  'new-not-topic',
  'caseless-object-adjacent',
  'focus-preverbal',
];
export const VIOLATIONS = [...WORD_VIOLATIONS, ...ORDER_VIOLATIONS];

export const designSchema = z.strictObject({
  orders: z.array(z.string()).optional().describe('Such as SOV and OSV. By default each item keeps its own order'),
  focus: z.array(z.string()).optional().describe('Roles, verb, or broad. Each gives a context question'),
  factors: z
    .record(z.string(), z.array(z.union([z.string(), z.boolean(), z.number()])).min(1))
    .optional()
    .describe('Levels by field: { "tense": ["past", "future"] }'),
  violations: z
    .union([z.boolean(), z.array(z.string())])
    .optional()
    .describe('Minimal pairs: true for all kinds, or a list of them'),
  seed: z.int().optional(),
  maxRun: z.int().min(1).optional().describe('How often a condition may come in a row; 2 by default'),
  maxTargets: z
    .int()
    .min(1)
    .optional()
    .describe('How many targets may come in a row, if there are fillers; 2 by default'),
  costs: z.boolean().optional().describe('Adds predictions of processing cost'),
});

export type DesignOptions = z.infer<typeof designSchema>;

export interface Design {
  orders: string[];
  focus: string[];
  factors: Record<string, string[]>;
  violations: string[];
  seed: number;
  maxRun: number;
  maxTargets: number;
  costs: boolean;
}

export interface Condition {
  name: string;
  order: string | undefined;
  focus: string | undefined;
  levels: Record<string, string>;
  violation: string | undefined;
}

function chosen(what: string, given: string[], choices: readonly string[], normal: (text: string) => string): string[] {
  return [...new Set(given.map((it) => normal(it.trim())))].map((name) => {
    if (!choices.includes(name)) throw invalid(`${quoted(name)} is no ${what}; ${choicesFor(name, choices)}`);
    return name;
  });
}

export function designOf(options: unknown): Design {
  const result = designSchema.safeParse(options);
  if (!result.success)
    throw invalid(
      `the design is wrong: ${z
        .prettifyError(result.error)
        .replace(/✖ |\n */g, ' ')
        .trim()}`,
    );
  const {
    orders = [],
    focus = [],
    factors = {},
    violations = false,
    seed = 1,
    maxRun = 2,
    maxTargets = 2,
    costs = false,
  } = result.data;
  const named = Object.entries(factors).map(([name, levels]): [string, string[]] => [
    headerName(name),
    [...new Set(levels.map(String))],
  ]);
  for (const [name] of named) checkFactor(name);
  return {
    orders: chosen('order', orders, [...ORDER_LABELS, 'SV', 'VS', 'OV', 'VO'], (it) => it.toUpperCase()),
    focus: chosen('focus', focus, [...ROLES, 'verb', BROAD_FOCUS], headerName),
    factors: Object.fromEntries(named),
    violations: Array.isArray(violations)
      ? chosen('violation', violations, VIOLATIONS, (it) => it.toLowerCase())
      : violations
        ? VIOLATIONS
        : [],
    seed,
    maxRun,
    maxTargets,
    costs,
  };
}

const MAX_CONDITIONS = 1000;

export function conditionsOf({ orders, focus, factors, violations }: Design): Condition[] {
  const wrong = violations.filter((it) => WORD_VIOLATIONS.includes(it));
  const crossed = Object.entries({
    order: orders,
    focus,
    ...factors,
    violation: wrong.length > 0 ? ['none', ...wrong] : [],
  }).filter(([, levels]) => levels.length > 0);
  if (crossed.reduce((count, [, levels]) => count * levels.length, 1) > MAX_CONDITIONS)
    throw tooLarge(`the design has more than ${MAX_CONDITIONS} conditions`);
  const cells = crossed.reduce<Record<string, string>[]>(
    (made, [name, levels]) => made.flatMap((cell) => levels.map((level) => ({ ...cell, [name]: level }))),
    [{}],
  );
  return cells.map((cell) => {
    const { order, focus: role, violation, ...levels } = cell;
    const name = Object.entries(cell)
      .map(([factor, level]) => (/^(true|false)$/.test(level) ? `${factor}=${level}` : level))
      .join('-');
    return { name: name || 'all', order, focus: role, levels, violation };
  });
}
