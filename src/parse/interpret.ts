// The semantics of a derivation: records, joined by the links of the categories.
import type { Root } from '../../lexicon/data/root.js';
import type { Semantics } from '../../lexicon/data/suffix.js';
import { HEAD } from '../ccg/category.js';
import type { Combination, Side } from '../ccg/rules.js';
import type { Tree } from './forest.js';

/** A phrase's meaning before its defaults are taken out. Its fields hold values, drafts, or lists of them. */
export interface Draft {
  readonly fields: Record<string, unknown>;
  /** The word of its head. */
  readonly at: number;
  readonly root: Root | undefined;
  /** Its fields in the order in which they were attached, from left to right. */
  sequence: string[];
  /** Phrases of its embedded clauses that stand among its own, by their paths. */
  guests: [path: string, draft: Draft][];
  /** It stands in a higher clause than its own. */
  escaped: boolean;
  /** The phrases of a cluster. */
  members?: Draft[];
}

/** Thrown where a derivation says one thing twice, as with two determiners. It has no reading. */
export const CLASH = new Error('two values for one field');

const LISTS = new Set([
  'and',
  'adjuncts',
  'adjectives',
  'relative',
  'setting',
  'compound',
  'degree',
  'copula',
  'voice',
]);

function draftOf(semantics: Semantics | undefined, at: number, root?: Root): Draft {
  return { fields: Object.assign({}, semantics), at, root, sequence: [], guests: [], escaped: false };
}

function put(draft: Draft, field: string, value: unknown, side: Side): void {
  const old = draft.fields[field] as unknown[] | undefined;
  if (LISTS.has(field)) {
    const added = Array.isArray(value) ? (value as unknown[]) : [value];
    draft.fields[field] = !old ? added : side === 'left' ? [...added, ...old] : [...old, ...added];
  } else if (old === undefined) draft.fields[field] = value;
  else throw CLASH;
  if (side === 'left') draft.sequence.unshift(field);
  else draft.sequence.push(field);
}

/** What came before ol- belongs to the participle, and leaves room for the auxiliary's own. */
function startAuxiliary({ fields }: Draft): void {
  const { negated, ability } = fields;
  if (negated ?? ability) fields.participle = { ...(negated ? { negated } : {}), ...(ability ? { ability } : {}) };
  fields.negated = fields.ability = undefined;
}

function applied(functor: Draft, argument: Draft, { link = HEAD, gap, functor: side }: Combination): Draft {
  if (link === HEAD) {
    if (gap && functor.fields.voice === undefined) put(argument, 'gap', gap, side);
    if (functor.fields.auxiliary) startAuxiliary(argument);
    for (const field in functor.fields)
      if (functor.fields[field] !== undefined) put(argument, field, functor.fields[field], side);
    return argument;
  }
  const path = link.split('.');
  let holder = functor;
  for (const step of path.slice(0, -1)) holder = holder.fields[step] as Draft;
  put(holder, path.at(-1) as string, argument, side === 'left' ? 'right' : 'left');
  argument.escaped = holder !== functor;
  if (argument.escaped) functor.guests.push([link, argument]);
  return functor;
}

const membersOf = (draft: Draft): Draft[] => draft.members ?? [draft];

function withCluster(left: Draft, right: Draft, combination: Combination): Draft {
  const { rule, parts, category } = combination;
  if (parts) {
    const [cluster, verb] = combination.functor === 'left' ? [left, right] : [right, left];
    if (cluster.fields.remnants)
      put(verb, 'gapping', { ...cluster.fields, twins: cluster.members?.map(phraseOf) }, 'left');
    parts.forEach((part, index) => {
      const member = membersOf(cluster)[index] as Draft;
      if (part.link === HEAD) applied(member, verb, part);
      else applied(verb, member, part);
    });
    return verb;
  }
  if (rule === '<&') {
    put(left, 'gapping', { ...right.fields, remnants: membersOf(right).map(phraseOf), side: 'after' }, 'right');
    return left;
  }
  if (category.kind === 'conjunct') return { ...right, fields: { ...left.fields } };
  if (rule === '&') return { ...right, fields: { ...right.fields, remnants: membersOf(left).map(phraseOf) } };
  return { ...draftOf(undefined, left.at), members: [...membersOf(left), ...membersOf(right)] };
}

/** An adjunct in a cluster is wrapped in the silent sign that made it one. */
const phraseOf = (member: Draft): Draft =>
  member.sequence.join() === 'adjuncts' && !member.root ? ((member.fields.adjuncts as Draft[])[0] as Draft) : member;

export function interpret({ way: { edge, step }, left, right }: Tree): Draft {
  if (edge) return draftOf(edge.entry.semantics, edge.word, edge.root);
  const { combination, silent } = step as NonNullable<typeof step>;
  const first = interpret(left as Tree);
  const second = right ? interpret(right) : draftOf(silent?.[1].semantics, first.at);
  const { category, rule, parts } = combination;
  if (parts ?? (category.kind === 'cluster' || rule.includes('&'))) return withCluster(first, second, combination);
  return combination.functor === 'left' ? applied(first, second, combination) : applied(second, first, combination);
}
