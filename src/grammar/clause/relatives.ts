// Relative clauses. The head noun plays a role in the clause: the gap.
import * as z from 'zod';
import { noun } from '../../../lexicon/data/features.js';
import type { Root } from '../../../lexicon/data/root.js';
import type { Semantics, Tense } from '../../../lexicon/data/semantics.js';
import { invalid, quoted } from '../../../lexicon/text/errors.js';
import { lastWord } from '../../../lexicon/text/letters.js';
import { isOneOf } from '../../../lexicon/text/lists.js';
import type { SuffixSign } from '../construction.js';
import { CLASH, hasOpenPossessive, isClauseDraft, type Draft, type Placed } from '../draft.js';
import { holds, type Fields } from '../fields.js';
import type { Clause } from '../meaning.js';
import { isPersonRoot } from '../noun/head.js';
import { constituentAt } from '../paths.js';
import type { Reader } from '../reader.js';
import { asNounPhrase, droppedPronoun } from '../shape.js';
import type { Sign } from '../sign.js';
import type { Event } from '../terms.js';
import { ROLES } from './roles/roles.js';
import { AGREEING, CLAUSAL, keepingTense, onClause, type Subordinator } from './subordinator.js';

const PLAIN = noun('base', { ...CLAUSAL, form: 'relative' });
const WITH_AGREEMENT = noun('base', { ...AGREEING, form: 'relative' });
const SUBJECT_GAP = '|{N:subject})';
const OBLIQUE_GAP = '|{N[case=acc|dat|abl|ins|loc|gen]})';

/** A participle that looks like a finite verb is that verb at the end of a sentence: it has nothing to modify. */
const beforeSomething: SuffixSign['occurs'] = ({ isLast, word }, endsWord) =>
  !endsWord || !isLast || word.root.pos !== 'verb';

const mistaken = (suffix: string, category: string, semantics: Semantics): SuffixSign => ({
  ...onClause(suffix, category, semantics, 'relative.wrong-participle'),
  mistake: true,
});

const onSubject = (suffix: string, tense?: Tense): SuffixSign =>
  onClause(suffix, `${PLAIN}\\(S@neg${SUBJECT_GAP}:^`, { agrees: false, ...(tense && { tense }) });

/** A participle without agreement: the gap is the subject, or else it is no argument of the verb. */
function plainSigns(suffix: string, tense?: Tense): SuffixSign[] {
  const subject = onSubject(suffix, tense);
  return [
    subject,
    onClause(
      suffix,
      `${PLAIN}\\S@neg[subject=nom]:^`,
      { ...subject.semantics, gap: 'adjunct' },
      'relative.plain-on-adjunct',
    ),
    mistaken(suffix, `${PLAIN}\\(S@neg[subject=gen]${OBLIQUE_GAP}:^`, subject.semantics),
  ];
}

/** -DIK and -(y)AcAK with agreement: the gap is anything but the subject. */
function agreeingSigns(suffix: string, tense?: Tense): SuffixSign[] {
  const semantics = { agrees: true, ...(tense && { tense }) };
  return [
    onClause(suffix, `${WITH_AGREEMENT}\\(S@neg[person=$p]${OBLIQUE_GAP}:^`, semantics),
    onClause(
      suffix,
      `${WITH_AGREEMENT}\\S@neg[person=$p]:^`,
      { ...semantics, gap: 'adjunct' },
      'relative.agreeing-on-adjunct',
    ),
    mistaken(suffix, `${WITH_AGREEMENT}\\(S@neg[person=$p]${SUBJECT_GAP}:^`, semantics),
  ];
}

const LIKE_FINITE = [
  ...plainSigns('SP.FUT', 'future'),
  onSubject('SP.PRF', 'evidential'),
  onSubject('SP.AOR', 'aorist'),
  onSubject('SP.AOR.NEG', 'aorist'),
];

/** In oğlu hastalanan adam the son keeps the suffix of the possessor that is the gap. */
export function withGappedPossessor(clause: Clause): Clause {
  const [role, inner] = clause.gap?.split('.') ?? [];
  if (inner !== 'possessor' || !isOneOf(ROLES, role)) return clause;
  const holder = asNounPhrase(clause[role]);
  if (!holder || (holder.possessor ?? holder.compound) !== undefined) return clause;
  return { ...clause, [role]: { ...holder, possessor: droppedPronoun('3s') } };
}

/** -(y)An serves when the gap is in the subject, and when there is no subject to agree with. */
export function relativeAgrees({ source, voice }: Event): boolean {
  const subject = asNounPhrase(source.subject);
  if (source.gap === undefined) throw invalid('a relative clause needs a "gap": the role that its head noun plays');
  if (source.gap.split('.')[0] === 'subject' || subject?.reference === 'bare') return false;
  return source.subject !== undefined || !voice.includes('passive');
}

function checkGap(event: Event): void {
  const { gap = '' } = event.source;
  const [role, ...inner] = gap.split('.');
  if (!isOneOf(ROLES, role) || (inner.length > 0 && inner.join() !== 'possessor'))
    throw invalid(`the gap ${quoted(gap)} is no role; choose from ${ROLES.join(', ')}, or add ".possessor" to one`);
  if (inner.length > 0) constituentAt(event, role, 'gap');
  else if (event.source[role] !== undefined)
    throw invalid(`the gap is the ${role}, so the relative clause cannot have one`);
}

function hasArgument({ category }: Sign, link: string | undefined): boolean {
  return category.kind === 'functor' && link !== 'complement' && category.args.some((arg) => arg.link === link);
}

export const relativeClause: Subordinator & { fields: Fields<{ gap: string }> } = {
  name: 'relative clause',
  embedding: 'relative',
  relation: 'acl',
  understood: 'own',
  fields: { gap: holds.value(z.string()) },
  internal: ['agrees'],
  copies: ['gap'],
  suffixes: [
    ...plainSigns('SP'),
    ...LIKE_FINITE.map((sign) => ({ ...sign, occurs: beforeSomething })),
    ...agreeingSigns('FACT'),
    ...agreeingSigns('FACT.FUT', 'future'),
  ],
  examples: [
    'Kitabı okuyan çocuk uyudu.',
    'Çocuğun okuduğu kitabı buldum.',
    'Çocuğun uyuduğu araba bozuldu.',
    'Kedisi kaybolan kadın ağladı.',
  ],
  check: checkGap,
  build(clause, event, builder, { plural }) {
    const {
      agrees,
      source: { gap, tense },
    } = event;
    const isArgument = agrees ? hasArgument(clause, gap) : gap === 'subject';
    const wanted = keepingTense(isArgument ? { agrees } : { agrees, gap: 'adjunct' }, tense, builder);
    const participle = builder.attach(clause, wanted, (it) => !isArgument || it.gap === gap);
    const numbered = plural ? builder.attach(participle, { plural }) : participle;
    return agrees ? builder.attach(numbered, { owner: event.person }) : numbered;
  },
};

/** A head noun that is no argument is the time, the possessor of a phrase in the clause, or the place. */
export function inferGap(draft: Draft, placed: Placed[], head: Root | 'nothing', reader: Reader): string {
  const isFree = (role: string): boolean => !placed.some(([taken]) => taken === role);
  const agrees = draft.fields.owner !== undefined;
  const possessed = placed.find(
    ([role, it]) =>
      hasOpenPossessive(it) && it.fields.owner === '3s' && (role === 'subject') !== agrees && !role.includes('.'),
  );
  const isTime = head !== 'nothing' && head.traits.time;
  if (isTime) {
    reader.note('relative.gap-time');
    // The clause can have a time of its own as well: dün geldiği zaman.
    placed.forEach(([role, phrase], index) => {
      if (role === 'time') placed[index] = [`adjuncts.${placed.filter(([path]) => path.includes('.')).length}`, phrase];
    });
    return 'time';
  }
  if (possessed && !(head !== 'nothing' && head.traits.place)) {
    if (!agrees) reader.note('relative.gap-possessor-of-subject');
    return `${possessed[0]}.possessor`;
  }
  // A person is where something happens only in a manner of speaking.
  const isPerson = head === 'nothing' || isPersonRoot(head) || head.traits.animal;
  const role = (isPerson ? ['with', 'goal'] : ['place', 'with']).find(isFree);
  // Beside an object, a companion needs a word such as birlikte: çocuğu gördüğü adam lacks a genitive.
  const needsCompanion =
    !isFree('object') &&
    !placed.some(
      ([, it]) => it.root && reader.lexicon.find(lastWord(it.root.lemma), 'postposition')?.traits.object === 'ins',
    );
  if (!role || (isPerson && (!agrees || (needsCompanion && head !== 'nothing')))) throw CLASH;
  if (isPerson) reader.note('relative.gap-person-as-adjunct');
  return role;
}

export function readRelative(draft: Draft, head: Root | undefined, reader: Reader): Clause {
  if (!isClauseDraft(draft)) throw CLASH;
  const clause = reader.clause(draft, { relativeTo: head ?? 'nothing' });
  if (draft.fields.connective) clause.connective = draft.fields.connective;
  return clause;
}
