// The semantics of a derivation: records, joined by the links of the categories.
import type { Root } from '../../lexicon/data/root.js';
import type { Semantics } from '../../lexicon/data/semantics.js';
import { listed } from '../../lexicon/text/lists.js';
import { HEAD } from '../ccg/category.js';
import type { Combination, Side } from '../ccg/rules.js';
import { CLASH, type Draft, type Remnants } from '../grammar/draft.js';
import { ABSORBERS, LIST_FIELDS } from '../grammar/signs.js';
import type { Tree } from './forest.js';

function draftOf(semantics: Semantics | undefined, at: number, root?: Root): Draft {
  const fields = Object.assign({}, semantics);
  return { fields, at, root, sequence: [], guests: [], escaped: false, members: undefined, remnants: undefined };
}

/** The registry has checked that every link and every piece of semantics is a field. */
const fieldsOf = ({ fields }: Draft): Record<string, unknown> => fields as Record<string, unknown>;

function put(draft: Draft, field: string, value: unknown, side: Side): void {
  const fields = fieldsOf(draft);
  const old = fields[field];
  if (old === undefined) fields[field] = LIST_FIELDS.has(field) ? listed(value) : value;
  else if (LIST_FIELDS.has(field))
    fields[field] = side === 'left' ? listed(value).concat(old) : listed<unknown>(old).concat(value);
  else throw CLASH;
  if (side === 'left') draft.sequence.unshift(field);
  else draft.sequence.push(field);
}

function applied(functor: Draft, argument: Draft, { link = HEAD, gap, functor: side }: Combination): Draft {
  if (link === HEAD) {
    if (gap) put(argument, 'gap', gap, side);
    for (const absorb of ABSORBERS) absorb(functor.fields, argument.fields);
    const said = fieldsOf(functor);
    for (const field in said) if (said[field] !== undefined) put(argument, field, said[field], side);
    return argument;
  }
  const [field = link, ...outer] = link.includes('.') ? link.split('.').reverse() : [];
  const holder = outer.reduceRight((draft, step) => fieldsOf(draft)[step] as Draft, functor);
  put(holder, field, argument, side === 'left' ? 'right' : 'left');
  argument.escaped = holder !== functor;
  if (argument.escaped) functor.guests.push([link, argument]);
  return functor;
}

const membersOf = (draft: Draft): Draft[] => draft.members ?? [draft];

function withRemnants(clause: Draft, remnants: Remnants): Draft {
  if (clause.remnants) throw CLASH;
  clause.remnants = remnants;
  return clause;
}

function withCluster(left: Draft, right: Draft, { rule, parts, category, functor }: Combination): Draft {
  if (parts) {
    const [cluster, verb] = functor === 'left' ? [left, right] : [right, left];
    if (cluster.remnants) withRemnants(verb, cluster.remnants);
    membersOf(cluster).forEach((member, index) => {
      const part = parts[index];
      if (part?.link === HEAD) applied(member, verb, part);
      else if (part) applied(verb, member, part);
    });
    return verb;
  }
  const { conjunction } = right.fields;
  if (rule === '<&') return withRemnants(left, { phrases: membersOf(right), twins: undefined, conjunction });
  if (category.kind === 'conjunct') return { ...right, fields: { ...left.fields } };
  if (rule === '&') return { ...right, remnants: { phrases: membersOf(left), twins: right.members, conjunction } };
  return { ...draftOf(undefined, left.at), members: [...membersOf(left), ...membersOf(right)] };
}

export function interpret(tree: Tree): Draft {
  if (tree.edge) return draftOf(tree.edge.entry.semantics, tree.edge.word, tree.edge.root);
  const { combination, silent } = tree.step;
  const first = interpret(tree.left);
  const second = tree.right ? interpret(tree.right) : draftOf(silent?.semantics, first.at);
  const { category, rule, parts } = combination;
  if (parts ?? (category.kind === 'cluster' || rule.includes('&'))) return withCluster(first, second, combination);
  return combination.functor === 'left' ? applied(first, second, combination) : applied(second, first, combination);
}
