// The coordination of finite clauses. Verbs without a person leave room for suffixes on the whole: suspended affixation.
import { WORDS } from '../../../lexicon/data/grammar-words.js';
import type { Person } from '../../../lexicon/data/semantics.js';
import { tenseOf } from '../../../lexicon/morphology/paradigm.js';
import { invalid } from '../../../lexicon/text/errors.js';
import { isOneOf } from '../../../lexicon/text/lists.js';
import type { Builder, BuildOptions } from '../builder.js';
import {
  conjunctionSigns,
  coordinate,
  COORDINATION_FIELDS,
  joinedOf,
  pairedList,
  readOpener,
  type Conjuncts,
} from '../conjunctions.js';
import type { Irregular } from '../construction.js';
import { CLASH, copy, type Draft, type DraftFields } from '../draft.js';
import { holds } from '../fields.js';
import type { Clause } from '../meaning.js';
import { particles } from '../particles.js';
import type { Reader } from '../reader.js';
import type { ClauseUse, Scope } from '../scope.js';
import { expressing, type Sign } from '../sign.js';
import type { Event, Joined, Term } from '../terms.js';
import { checkCoordination } from './constraints.js';
import { endingOf, withEnding } from './ending.js';
import { juxtaposition } from './juxtaposition.js';
import { PERIPHERAL_COPIES, resolvePeriphery, withPeriphery } from './periphery.js';
import { ROLES } from './roles/roles.js';

const CONJUNCTS: Conjuncts = {
  S: {
    joined: [
      ['S@person[joined=yes, head=verb, mood=$m]', 'S@=person[joined=no]', 'S@=person[mood=$m, joined=no|yes]'],
      ['S@tense[joined=yes, head=verb, mood=plain, person=$p]', 'S@=tense[person=$p, head=verb|nominal]'],
    ],
    whole: 'S[joined=yes]',
    opened: 'S[joined=no]',
    inside: 'S|S[joined=no]:^~',
  },
};

/** Beside "and" these would be lost. */
const OF_EACH_CLAUSE = [
  ...ROLES,
  'adjuncts',
  'vocative',
  'gapping',
  'tense',
  'copula',
  'aspect',
  'voice',
  'negated',
  'ability',
  'possibility',
  'converb',
  'topic',
  'focus',
  'order',
] as const;

function resolve(clause: Clause, use: ClauseUse, outer: Scope): Joined {
  if ((clause.verb ?? clause.predicate) !== undefined)
    throw invalid('a clause has "and", or else "verb" or "predicate"');
  const stray = OF_EACH_CLAUSE.find((it) => clause[it] !== undefined);
  if (stray) throw invalid(`"${stray}" belongs in each clause of "and", not beside it`);
  const scope = outer.inner(outer.subject);
  const conjuncts = (clause.and ?? []).map((it, index) => {
    const term = scope.clause(it, { case: use.case, sharesSubject: index > 0 && clause.conjunction !== '.' });
    if (term.type === 'event') scope.subject = term.person;
    return term;
  });
  const joined = { ...joinedOf(clause, conjuncts, scope), source: clause };
  resolvePeriphery(joined, scope);
  checkCoordination(joined, scope);
  // Of several sentences, the last has the closing mark.
  const asks = clause.conjunction === '.' ? Boolean(conjuncts.at(-1)?.asks) : scope.asked > 0;
  return { ...joined, asks, particle: particles.resolve(clause.particle, scope) };
}

const canSuspend = (term: Term): term is Event =>
  term.type === 'event' && (!term.tense || tenseOf({ tense: term.tense }).suffix.place === 'tense');

const hasSubject = (term: Term): boolean =>
  term.type === 'event' && term.dependents.some((it) => it.role === 'subject');

function build(joined: Joined, builder: Builder, { prefix = '' }: BuildOptions): Sign {
  const { conjuncts, suspended } = joined;
  const isOpened = joined.opener !== undefined && conjuncts.every((it, index) => hasSubject(it) === (index === 0));
  const signs = conjuncts.map((it, index) =>
    builder.phrase(it, {
      prefix: `${prefix}and.${index}.`,
      suspended,
      opener: isOpened && index === 0 ? joined.opener : undefined,
    }),
  );
  const last = suspended && conjuncts.every(canSuspend) ? conjuncts.at(-1) : undefined;
  if (suspended && !last)
    throw invalid('suffixes cannot be suspended after the past, the conditional, the optative or the imperative');
  const shared = last && endingOf(last).slice(last.tense ? 1 : 0);
  const whole = coordinate(joined, signs, builder, {
    listsByComma: !suspended,
    isOpened,
    afterMark: (right, joint) => juxtaposition.build(right, joint, builder),
    comitative: (left) => builder.shift(left, []),
  });
  return expressing(
    joined,
    withPeriphery(last && shared ? withEnding(whole, shared, last, builder) : whole, joined, builder),
  );
}

/** Where the meaning has what suspended suffixes say. */
const ON_EACH = new Set<keyof DraftFields>(['person', 'copula']);
const ON_LAST = new Set<keyof DraftFields>([...ON_EACH, 'question', 'assertive', 'separate']);

function read(draft: Draft, reader: Reader): Clause {
  const { person, vocative } = draft.fields;
  const { and: conjuncts = [], conjunction } = pairedList(draft.fields, reader.lexicon);
  const suspended = person !== undefined;
  let subject: Person | undefined;
  const and = conjuncts.map((it, index) => {
    if (suspended) {
      copy(draft, it.fields, index === conjuncts.length - 1 ? ON_LAST : ON_EACH);
      it.sequence.push(...draft.sequence.filter((field) => isOneOf([...ON_LAST], field)));
    }
    const conjunct = reader.clause(it, { subject, sharesSubject: index > 0 && conjunction !== '.' });
    subject = it.fields.person ?? subject;
    return conjunct;
  });
  if (conjunction === WORDS.and && new Set(and.map((it) => it.verb === undefined)).size > 1)
    reader.note('coordination.verb-with-nominal');
  // In geliyor ve oturuyordu, the past is that of both.
  const [first, last] = [and[0], and.at(-1)];
  if (
    !suspended &&
    conjunction !== '.' &&
    last?.copula &&
    !last.subject &&
    !first?.copula &&
    first?.tense === last.tense &&
    first?.tense !== 'past'
  )
    reader.note('coordination.rivals-suspended');
  if (draft.remnants ?? vocative) throw CLASH;
  const clause: Clause = { and, ...(conjunction !== WORDS.and && { conjunction }), ...(suspended && { suspended }) };
  readOpener({ opener: conjuncts[0]?.fields.opener, ...draft.fields }, clause, reader);
  copy(draft, clause, PERIPHERAL_COPIES);
  return clause;
}

export const clauseCoordination = {
  name: 'coordination of clauses',
  fields: { and: holds.list(holds.clause, { min: 2 }), ...COORDINATION_FIELDS },
  words: { conjunction: conjunctionSigns(CONJUNCTS) },
  examples: [
    'Elif geldi ama Murat gelmedi.',
    'Biz gelmiş ve oturmuştuk.',
    'Ya sen git ya da ben gideyim.',
    'Ne aradı ne yazdı ne de geldi.',
    'Selin ne yedi ne de içti.',
    'İster gel ister gelme.',
    'Biliyorum ki Elif gelecek.',
  ],
  resolve,
  build,
  read,
} satisfies Irregular;
