// The design of a study: its factors, and the conditions that crossing them gives.
import * as z from 'zod';
import { invalid, quoted } from '../../lexicon/text/errors.js';
import { ROLES } from '../grammar/clause/roles/roles.js';
import { without } from '../grammar/shape.js';
import { choicesFor } from '../grammar/validate.js';
import { BROAD_FOCUS } from '../reorder/question.js';
import { checkFactor } from './factors.js';
import { ORDER_VIOLATIONS, WORD_VIOLATIONS } from './formats/names.js';
import { ORDERS } from './orders.js';
import { areSameLevels, crossed, versionKey } from './sheet/items.js';
import { headerName } from './sheet/names.js';
import { checkedJob } from './sheet/sheet.js';
import { REGION_KINDS, type RegionKind } from './text/regions.js';

const VIOLATIONS = [...WORD_VIOLATIONS, ...ORDER_VIOLATIONS];
/** The others need a sentence of a certain kind. */
const USUAL_VIOLATIONS = ['case', 'agreement', ...ORDER_VIOLATIONS];

export const designSchema = z.strictObject({
  orders: z
    .array(z.string())
    .optional()
    .describe('Such as SOV and OSV; X places the other phrases. By default each item keeps its own order'),
  focus: z.array(z.string()).optional().describe('Roles, verb, or broad. Each gives a context question'),
  factors: z
    .record(z.string(), z.array(z.union([z.string(), z.boolean(), z.number()])).min(1))
    .optional()
    .describe('Levels by field: { "tense": ["past", "future"] }'),
  violations: z
    .union([z.boolean(), z.array(z.string())])
    .optional()
    .describe('Minimal pairs: true for the usual kinds, or a list of them'),
  seed: z.int().optional(),
  maxRun: z.int().min(1).optional().describe('How often a condition may come in a row; 2 by default'),
  maxTargets: z
    .int()
    .min(1)
    .optional()
    .describe('How many targets may come in a row, if there are fillers; 2 by default'),
  costs: z.boolean().optional().describe('Adds predictions of processing cost'),
  columns: z
    .record(z.string(), z.string().min(1))
    .optional()
    .describe('Which header has each job: { "item": "Set", "condition": "A+B" }'),
  regions: z.enum(REGION_KINDS).optional().describe('phrases by default'),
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
  columns?: Record<string, string>;
  regions?: RegionKind;
}

export interface Condition {
  name: string;
  order: string | undefined;
  focus: string | undefined;
  levels: Record<string, string>;
  violation: string | undefined;
  /** The levels of the sheet's own factors, and the key of the version that has them. */
  own: Record<string, string>;
  version: string;
  /** The level of each factor that has no column of its own in the output. */
  factors: Record<string, string>;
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
    columns = {},
    regions,
  } = result.data;
  const named = Object.entries(factors).map(([name, levels]): [string, string[]] => [
    headerName(name),
    [...new Set(levels.map(String))],
  ]);
  const jobs = Object.entries(columns).map(([job, header]) => [checkedJob(job), header] as const);
  for (const [name] of named) checkFactor(name);
  return {
    orders: chosen('order', orders, ORDERS, (it) => it.toUpperCase()),
    focus: chosen('focus', focus, [...ROLES, 'verb', BROAD_FOCUS], headerName),
    factors: Object.fromEntries(named),
    violations: Array.isArray(violations)
      ? chosen('violation', violations, VIOLATIONS, (it) => it.toLowerCase())
      : violations
        ? USUAL_VIOLATIONS
        : [],
    seed,
    maxRun,
    maxTargets,
    costs,
    ...(jobs.length > 0 && { columns: Object.fromEntries(jobs) }),
    ...(regions && { regions }),
  };
}

/** That of fillers and of practice. */
export const asItIs = (name: string): Condition => ({
  name,
  order: undefined,
  focus: undefined,
  levels: {},
  violation: undefined,
  own: {},
  version: '',
  factors: {},
});

/** Columns whose levels are those of a factor of the design go with it; the sheet's other factors are crossed. */
export function conditionsOf(
  { orders, focus, factors, violations }: Design,
  ofSheet: Record<string, string[]>,
): Condition[] {
  const wrong = violations.filter((it) => WORD_VIOLATIONS.includes(it));
  const violation = wrong.length > 0 ? ['none', ...wrong] : [];
  const ofDesign = { order: orders, focus, ...factors, violation };
  const leaders = Object.entries(ofSheet).map(([name, levels]) => {
    const [leader] =
      Object.entries(ofDesign).find(([, its]) => name !== 'condition' && areSameLevels(levels, its)) ?? [];
    if (!leader && name in factors) throw invalid(`${quoted(name)} is a factor, and has columns for other levels too`);
    return [name, leader ?? name] as const;
  });
  const further = Object.fromEntries(
    leaders.flatMap(([name, leader]) => (leader in ofDesign ? [] : [[name, ofSheet[name] ?? []]])),
  );
  return crossed({ condition: [], order: orders, focus, ...factors, ...further, violation }).map((cell) => {
    const own = Object.fromEntries(leaders.map(([name, leader]) => [name, cell[leader] ?? '']));
    const name = Object.entries(cell)
      .map(([factor, level]) => (factor !== 'condition' && /^(true|false)$/.test(level) ? `${factor}=${level}` : level))
      .join('-');
    return {
      name: name || 'all',
      order: cell.order,
      focus: cell.focus,
      levels: Object.fromEntries(Object.entries(cell).filter(([factor]) => factor in factors)),
      violation: cell.violation,
      own,
      version: versionKey(own),
      factors: without(cell, 'order', 'focus', 'condition'),
    };
  });
}
