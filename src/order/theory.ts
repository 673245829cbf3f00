// A theory of word order: each verb's ordering categories, and the named rules.
import * as z from 'zod';
import { THEORY_DATA } from '../../lexicon/data/theories.js';
import { canHold, conditionsSchema, testOf, UNMARKED, type Marks, type Position, type Test } from './conditions.js';
import { readOrdering, type VerbOrdering } from './ordering.js';
import { VERDICTS, type NamedRule } from './rules.js';

/** A verb has each of the categories of its kind of clause. The first that fits is used. */
export interface Categories {
  readonly main: readonly VerbOrdering[];
  readonly subordinate: readonly VerbOrdering[];
}

export interface Theory {
  readonly name: string;
  /** @internal */
  readonly categories: Categories;
  /** @internal */
  readonly rules: readonly NamedRule[];
  /** @internal The rules that a phrase breaks. */
  readonly brokenBy: (phrase: Position) => NamedRule[];
}

const ruleSchema = z.strictObject({
  when: conditionsSchema.optional(),
  unless: conditionsSchema.optional(),
  verdict: z.enum(VERDICTS).exclude(['felicitous']).optional(),
  explanation: z.string().trim().min(1).optional(),
});

const categoryList = z.array(z.string()).min(1).optional();

export const statementSchema = z.strictObject({
  format: z.literal(1).optional(),
  name: z.string().min(1).optional(),
  extends: z.string().min(1).optional(),
  categories: z.strictObject({ main: categoryList, subordinate: categoryList }).optional(),
  rules: z
    .record(
      z.string().regex(/^[\p{L}\d][\p{L}\d_-]*$/u, 'a rule is named by one word, with hyphens'),
      z.preprocess((it) => (it === 'off' ? null : it), ruleSchema.nullable()),
    )
    .optional(),
});

/** A theory as its file has it. A rule that is off is null. */
export type Statement = z.infer<typeof statementSchema>;

/** Most rules are about one slot, or need a context, so few are tried on each phrase. */
function checkerOf(rules: readonly NamedRule[]): Theory['brokenBy'] {
  const tried = new Map<string, [NamedRule, Test, Test][]>();
  return (phrase) => {
    const { slot, side, caseless, displaced } = phrase;
    const isUnmarked =
      !(phrase.mentioned || phrase.presupposed || phrase.contrastive || phrase.continues || phrase.stress) &&
      phrase.question === 'none';
    const key = isUnmarked && !caseless && displaced === 'no' ? slot : '';
    let own = tried.get(key);
    if (!own) {
      const known = key === '' ? {} : { ...UNMARKED, slot, side, caseless, displaced };
      own = rules.filter((it) => canHold(it.when, known)).map((it) => [it, testOf(it.when), testOf(it.unless)]);
      tried.set(key, own);
    }
    const broken: NamedRule[] = [];
    for (const [rule, when, unless] of own) if (when(phrase) && !unless(phrase)) broken.push(rule);
    return broken;
  };
}

export const theoryWith = (name: string, categories: Categories, rules: readonly NamedRule[]): Theory => ({
  name,
  categories,
  rules,
  brokenBy: checkerOf(rules),
});

/** What the statement says lies over its base. A rule of the base keeps the fields that are not stated again. */
export function theoryOfStatement(name: string, { categories, rules = {} }: Statement, base?: Theory): Theory {
  const byName = new Map<string, Partial<NamedRule>>(base?.rules.map((it) => [it.name, it]));
  for (const [key, rule] of Object.entries(rules))
    if (rule) byName.set(key, { ...byName.get(key), ...(rule as Partial<NamedRule>), name: key });
    else byName.delete(key);
  const of = (clause: keyof Categories): readonly VerbOrdering[] =>
    categories?.[clause]?.map(readOrdering) ?? base?.categories[clause] ?? [];
  const own = (categories ? undefined : base?.categories) ?? { main: of('main'), subordinate: of('subordinate') };
  return theoryWith(name, own, [...byName.values()] as NamedRule[]);
}

const PLAIN_OBJECT = {
  ...UNMARKED,
  clause: 'main',
  role: 'object',
  case: 'nom',
  particle: 'none',
  displaced: 'no',
  given: true,
  focus: false,
  asks: false,
  caseless: true,
  confusable: false,
  indefinite: false,
  pronoun: false,
} as const;

/** Whether a parse needs to look for one away from its verb. */
export const movesCaselessObjects = (theory: Theory): boolean =>
  (['topic', 'neutral', 'background'] as const).some((slot) =>
    theory
      .brokenBy({ ...PLAIN_OBJECT, slot, side: slot === 'background' ? 'after' : 'before' })
      .every((it) => it.verdict !== 'ungrammatical'),
  );

/** The verb itself, with what a context shows of it. */
export const positionOfVerb = (marks: Marks): Position => ({
  ...PLAIN_OBJECT,
  ...marks,
  role: 'verb',
  slot: 'verb',
  side: 'verb',
  caseless: false,
  focus: marks.stress,
});

export const HOFFMAN = theoryOfStatement('hoffman', statementSchema.parse(THEORY_DATA.hoffman));
