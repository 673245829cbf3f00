// Gapping: a conjunct without a verb, whose phrases have the roles of their twins in the full clause.
import { WORDS } from '../../../lexicon/data/grammar-words.js';
import type { Root } from '../../../lexicon/data/root.js';
import type { Entry } from '../../../lexicon/data/suffix.js';
import { invalid } from '../../../lexicon/text/errors.js';
import { isOneOf } from '../../../lexicon/text/lists.js';
import { CONJ } from '../../ccg/category.js';
import { COMPLETE } from '../../order/ordering.js';
import type { Violation } from '../../order/rules.js';
import type { Arrangement, Builder } from '../builder.js';
import { categoryOfEntry } from '../combine.js';
import { COORDINATION_FIELDS, joinsClauses } from '../conjunctions.js';
import { clauseWord, type Irregular } from '../construction.js';
import { caseOfDraft, CLASH, isModifierDraft, type Draft, type Placed, type Remnants } from '../draft.js';
import { described, holds, objectSchema, type Holds, type ValuesOf } from '../fields.js';
import type { Phrase } from '../meaning.js';
import { isParallel, pathsOf, sequenceOf, type Structure } from '../order/structure.js';
import type { Constituent } from '../paths.js';
import type { Setting } from '../reader.js';
import { NOMINATIVE } from '../scope.js';
import { rootSign, Sign, withComma } from '../sign.js';
import type { Dependent, Event } from '../terms.js';
import { buildDependent, resolveDependent } from './dependents.js';
import type { RoleContext, RoleReading } from './roles/role.js';
import { roleAt, roleOfAdjunct, ROLES, type Role } from './roles/roles.js';

const ownFields = {
  side: described(holds.oneOf(['before', 'after']), 'Where the verbless conjunct stands; before by default'),
  conjunction: COORDINATION_FIELDS.conjunction,
};

export interface Gapping extends ValuesOf<typeof ownFields>, Partial<Record<Role, Phrase | undefined>> {}

export const GAPPING_FIELDS = { ...ownFields, ...Object.fromEntries(ROLES.map((role) => [role, holds.phrase])) };

function resolve(context: RoleContext): Dependent[] {
  const { source, dependents, embedding } = context.event;
  if (!source.gapping) return [];
  const remnants = ROLES.flatMap((role) => {
    const phrase = source.gapping?.[role];
    if (phrase === undefined) return [];
    if (!dependents.some((it) => it.role === role)) throw invalid(`the gapping has a ${role}, but its clause has none`);
    return resolveDependent(role, phrase, context, role === 'subject' ? NOMINATIVE : undefined);
  });
  if (remnants.length < 2) throw invalid('gapping needs at least two roles; to coordinate one phrase, use "and" in it');
  if (embedding !== 'finite') throw invalid('only a finite clause can have gapping');
  return remnants;
}

/** In backward gapping the two clusters are coordinated, and fill the focus as one. */
function withGappedFocus(event: Event, structure: Structure): Structure {
  const before = [...structure.topic, ...structure.neutral, ...structure.focus, ...structure.unit];
  const first = before.findIndex((it) => isParallel(event, it));
  const focus = before.slice(first, first + event.remnants.length);
  const unit = before.slice(first + focus.length);
  if (first < 0 || focus.length < event.remnants.length || !focus.every((it) => isParallel(event, it)))
    throw invalid('the roles of a gapping must stand together before the verb');
  const shared = (list: Constituent[]): Constituent[] => list.filter((it) => !focus.includes(it) && !unit.includes(it));
  return {
    ...structure,
    topic: shared(structure.topic),
    neutral: shared([...structure.neutral, ...structure.focus]),
    focus,
    unit,
  };
}

function conjunctionOf({ source }: Event, builder: Builder): Sign {
  const { conjunction = ',' } = source.gapping ?? {};
  if (conjunction === ',') return withComma(new Sign(CONJ), 'before');
  const root = builder.lexicon.find(conjunction, 'conjunction');
  const entry = root && builder.entries(root, { conjunction: root.lemma }).find((it) => categoryOfEntry(it) === CONJ);
  if (!root || !entry) throw invalid(`gapping takes a comma or a conjunction such as "${WORDS.and}"`);
  return rootSign(root, CONJ);
}

/** Gives the verb its phrases, by a structure and with what stands in a slot in their place. */
type Arrange = (structure: Structure, regroup?: Arrangement['regroup']) => Sign;

function build(arrange: Arrange, event: Event, given: Structure, builder: Builder, prefix: string): Sign {
  const isForward = event.source.gapping?.side === 'after';
  const structure = isForward ? given : withGappedFocus(event, given);
  // The remnants come in the order of their twins.
  const remnants = (): Sign => {
    const signs = pathsOf(sequenceOf(structure))
      .flatMap((path) => event.remnants.filter(({ role }) => role === path))
      .map((it) => buildDependent(it, { role: `${prefix}gapping.${it.role}`, slot: 'focus' }, builder));
    return builder.cluster(signs, 'focus', 'left');
  };
  if (isForward) {
    const whole = builder.join(arrange(structure), builder.join(conjunctionOf(event, builder), remnants()));
    return Object.assign(whole, { ordering: COMPLETE });
  }
  return arrange(structure, (twins, slot) => {
    if (slot !== 'focus') return twins;
    const both = builder.join(remnants(), builder.join(conjunctionOf(event, builder), twins));
    return Object.assign(both, { ordering: slot, orderingRule: '=' });
  });
}

const NOT_PARALLEL: Violation = {
  rule: 'gapping-parallel',
  verdict: 'ungrammatical',
  message: 'the phrases of a conjunct without a verb must come in the same order as those of the full one',
};

/** An adjunct in a cluster is wrapped in the silent sign that made it one. */
const phraseOf = (member: Draft): Draft =>
  (member.sequence.join() === 'adjuncts' && !member.root && member.fields.adjuncts?.[0]) || member;

const kindOf = (phrase: Draft): string =>
  isModifierDraft(phrase) ? (roleOfAdjunct(phrase) ?? '') : caseOfDraft(phrase);

/** Each remnant has the role of its twin: the next phrase of the clause in the same case. */
function read({ phrases, twins, conjunction }: Remnants, placed: readonly Placed[], reading: RoleReading): Gapping {
  const { reader } = reading;
  const meaning: Gapping = { ...(!twins && { side: 'after' }), ...(conjunction !== ',' && { conjunction }) };
  const candidates = placed
    .filter(([, it]) => twins?.map(phraseOf).includes(it) ?? true)
    .sort((a, b) => a[1].at - b[1].at);
  let position = -1;
  for (const remnant of phrases.map(phraseOf)) {
    const index = candidates.findIndex(([, it]) => kindOf(it) === kindOf(remnant));
    const [role, twin] = candidates.splice(index, index < 0 ? 0 : 1)[0] ?? [];
    if (!twin || !isOneOf(ROLES, role)) throw CLASH;
    if (twin.at < position) reader.suspected = NOT_PARALLEL;
    position = twin.at;
    const setting: Setting =
      role === 'subject' ? { case: 'nom', isSubject: true } : roleAt(role).setting(remnant, reading);
    meaning[role] = reader.phrase(remnant, setting);
  }
  return meaning;
}

const field: Holds<Gapping> = { schema: (nested) => objectSchema<Gapping>(GAPPING_FIELDS, nested) };

export const gapping = {
  name: 'gapping',
  fields: { gapping: field },
  words: {
    conjunction: (root: Root): Entry[] =>
      joinsClauses(root) && !root.traits.pair ? [clauseWord('conj', { conjunction: root.lemma })] : [],
  },
  examples: ['Elif kahveyi, Murat çayı içti.', 'Elif kahveyi içti ve Murat çayı.'],
  resolve,
  build,
  read,
} satisfies Irregular;
