// devrik/theory: a user's theory, from YAML or JSON. It is an entry of its own, so that other bundles need no YAML.
import { isMap, isNode, isScalar, LineCounter, parseDocument, type Document } from 'yaml';
import type * as z from 'zod';
import { attempt, DevrikError, invalid, quoted } from '../../lexicon/text/errors.js';
import { isOneOf } from '../../lexicon/text/lists.js';
import { decode } from '../input/decode.js';
import { LIMITS, tooLarge } from '../input/limits.js';
import { CONDITION_NAMES } from './conditions.js';
import { isTemplate, readOrdering, showOrdering, type Template, type VerbOrdering } from './ordering.js';
import { THEORY_NAMES, theoryNamed } from './theories.js';
import { HOFFMAN, statementSchema, theoryOfStatement, type Categories, type Statement, type Theory } from './theory.js';

export interface TheoryFileOptions {
  /** For a file that has none. */
  name?: string | undefined;
  /** Gives the theory that `extends` names, where that is none of the built-in ones. */
  base?: ((name: string) => Theory) | undefined;
}

type Path = readonly PropertyKey[];
type Problem = [path: Path, message: string];

const slotsIn = (ordering: VerbOrdering): Template[] =>
  isTemplate(ordering) ? [ordering, ...slotsIn(ordering.rest)] : [];

/** The engines read a slot off a phrase's place, so slots can be required or left out, but not moved. */
function faultOfCategory(text: string, clause: keyof Categories): string | undefined {
  const ordering = attempt(() => readOrdering(text));
  if (ordering instanceof DevrikError) return ordering.message;
  const [widest = 'I'] = HOFFMAN.categories[clause];
  const places = slotsIn(ordering).map(({ slot, side }) =>
    slotsIn(widest).findIndex((it) => it.slot === slot && it.side === side),
  );
  return places.every((it, at) => it > (places[at - 1] ?? -1))
    ? undefined
    : `the slots of a ${clause} verb keep the sides and the order of ${showOrdering(widest)}`;
}

function problemsOf({ categories, rules = {} }: Statement, base: Theory | undefined): Problem[] {
  const ofCategories = (['main', 'subordinate'] as const).flatMap((clause): Problem[] => {
    const texts = categories?.[clause];
    if (!texts)
      return base ? [] : [[['categories'], `a theory that extends no other needs the categories of a ${clause} verb`]];
    return texts.flatMap((text, at): Problem[] => {
      const fault = faultOfCategory(text, clause);
      return fault ? [[['categories', clause, at], fault]] : [];
    });
  });
  const ofRules = Object.entries(rules).flatMap(([name, rule]): Problem[] => {
    const path = ['rules', name];
    const inherited = base?.rules.find((it) => it.name === name);
    const isOfSentence = HOFFMAN.rules.some((it) => it.name === name && !it.when);
    if (!rule) return inherited ? [] : [[path, `there is no rule ${quoted(name)} to turn off`]];
    if (isOfSentence && (rule.when ?? rule.unless))
      return [[path, `${quoted(name)} is about a whole sentence, and takes no conditions`]];
    const needed = (['when', 'verdict', 'explanation'] as const).filter(
      (it) => !(rule[it] ?? inherited?.[it]) && !(isOfSentence && it === 'when'),
    );
    return needed.length > 0 ? [[path, `the rule ${quoted(name)} needs ${needed.map(quoted).join(' and ')}`]] : [];
  });
  return [...ofCategories, ...ofRules];
}

const FIELDS = [
  Object.keys(statementSchema.shape),
  ['main', 'subordinate'],
  ['when', 'unless', 'verdict', 'explanation'],
];

function problemOfIssue(issue: z.core.$ZodIssue): Problem {
  const { path } = issue;
  const field = path.findLast((it) => typeof it === 'string') ?? 'the theory';
  if (issue.code === 'invalid_value') return [path, `${field} must be one of ${issue.values.join(', ')}`];
  if (issue.code === 'invalid_key') return [path, issue.issues[0]?.message ?? issue.message];
  if (issue.code !== 'unrecognized_keys') return [path, `${field}: ${issue.message}`];
  const [key = ''] = issue.keys;
  return [
    [...path, key],
    `${quoted(key)} is unknown here; choose from ${(FIELDS[path.length] ?? CONDITION_NAMES).join(', ')}`,
  ];
}

/** Where the deepest part of the path that the file has begins. One value stands for a list of it. */
function offsetOf(document: Document, path: Path): number {
  let [node, offset]: [unknown, number] = [document.contents, 0];
  for (const step of path) {
    const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && String(key.value) === step) : undefined;
    const item =
      typeof step === 'number' && isNode(node) && 'items' in node && !isMap(node) ? node.items[step] : undefined;
    const start = pair?.key ?? item;
    if (isNode(start)) [node, offset] = [pair ? pair.value : item, start.range?.[0] ?? offset];
  }
  return offset;
}

/** Every fault is reported at once, with its line. */
export function createTheory(source: string | Uint8Array, options: TheoryFileOptions = {}): Theory {
  if (typeof source !== 'string' && !(source instanceof Uint8Array))
    throw invalid('a theory is given as text or bytes');
  if (source.length > LIMITS.requestBytes) throw tooLarge('the theory is larger than 100 KB');
  const lineCounter = new LineCounter();
  // A tab cannot indent YAML, and a word processor's spaces and quotation marks mean the plain ones.
  const text = decode(source)
    .normalize()
    .replace(/^[\t\u00a0 ]+/gm, (it) => it.replaceAll('\t', '  '))
    .replaceAll('\u00a0', ' ')
    .replace(/[“”]/g, '"');
  const document = parseDocument(text, { lineCounter, prettyErrors: false, logLevel: 'silent' });
  const fail = (problems: readonly (readonly [offset: number, message: string])[]): DevrikError =>
    invalid(
      problems
        .slice(0, 20)
        .map(([offset, message]) => `line ${lineCounter.linePos(offset).line}: ${message}`)
        .join('\n'),
    );
  const failAt = (problems: readonly Problem[]): DevrikError =>
    fail(problems.map(([path, message]) => [offsetOf(document, path), message]));
  if (document.errors.length > 0) throw fail(document.errors.map(({ pos, message }) => [pos[0], message]));
  let content: unknown;
  try {
    content = document.toJS({ maxAliasCount: 50 });
  } catch (error) {
    throw fail([[0, (error as Error).message]]);
  }
  const { data: statement, error } = statementSchema.safeParse(content ?? {});
  if (!statement) throw failAt(error.issues.map(problemOfIssue));
  const named = statement.extends;
  const base =
    named === undefined
      ? undefined
      : attempt(() => (isOneOf(THEORY_NAMES, named) || !options.base ? theoryNamed(named) : options.base(named)));
  if (base instanceof DevrikError) throw failAt([[['extends'], base.message]]);
  const problems = problemsOf(statement, base);
  if (problems.length > 0) throw failAt(problems);
  return theoryOfStatement(statement.name ?? options.name ?? 'own', statement, base);
}
