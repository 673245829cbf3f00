// From the draft of a clause to its meaning: a role for each phrase, and their order.
import { WORDS } from '../../lexicon/data/grammar-words.js';
import type { Person } from '../../lexicon/data/semantics.js';
import { frameOf, withVoice } from '../../lexicon/roots/frames.js';
import { isOneOf, listed, unlisted } from '../../lexicon/text/lists.js';
import { placePhrases } from '../grammar/clause/dependents.js';
import { gapping } from '../grammar/clause/gapping.js';
import { inferGap } from '../grammar/clause/relatives.js';
import type { RoleReading } from '../grammar/clause/roles/role.js';
import { roleAt, type Role } from '../grammar/clause/roles/roles.js';
import { CLASH, copy, hasOpenPossessive, type Draft, type DraftFields, type Placed } from '../grammar/draft.js';
import type { ClauseSetting, Reader } from '../grammar/reader.js';
import type { Clause } from '../grammar/schema.js';
import { droppedPronoun } from '../grammar/shape.js';
import { readPhrase } from './read-phrase.js';

function readAgreement(draft: Draft, clause: Clause, subject: Draft | undefined, setting: ClauseSetting): void {
  const { fields, sequence } = draft;
  const person = fields.person ?? fields.owner;
  if (!person) return;
  const understood = setting.sharesSubject ? setting.subject : clause.tense === 'imperative' ? '2s' : '3s';
  if (!subject && person !== understood) clause.subject = droppedPronoun(person);
  const isThey = subject?.root?.traits.agreement === '3p';
  if (subject && person === (isThey ? '3s' : '3p')) clause.agreement = isThey ? 'singular' : 'plural';
  const others = sequence.findIndex((it) => it === 'copula' || it === 'question' || it === 'assertive');
  const isLate = others >= 0 && others < sequence.indexOf('person');
  if (person === '3p' && others >= 0 && isLate !== (fields.predicate !== undefined && fields.copula !== undefined))
    clause.agreement = 'plural-last';
}

const AROUND: (keyof DraftFields)[] = ['connective', 'interjection', 'tag', 'particle'];
const OWN: (keyof DraftFields)[] = [
  'verb',
  'tense',
  'aspect',
  'participle',
  'negated',
  'ability',
  'possibility',
  'voice',
  'assertive',
  'polite',
  'separate',
  'question',
  'form',
  'converb',
  'gap',
];
const SHARED: (keyof DraftFields)[] = ['person', 'copula', 'question', 'assertive', 'separate'];

function readCoordination(draft: Draft, reader: Reader): Clause {
  const { conjunction, opener, person } = draft.fields;
  const suspended = person !== undefined;
  let subject: Person | undefined;
  const and = listed(draft.fields.and).map((it, index, all) => {
    if (suspended) {
      copy(draft, it.fields, index === all.length - 1 ? SHARED : ['person', 'copula']);
      it.sequence.push(...draft.sequence.filter((field) => isOneOf(SHARED, field)));
    }
    const clause = readClause(it, { subject, sharesSubject: index > 0 }, reader);
    subject = it.fields.person ?? subject;
    return clause;
  });
  if (conjunction === WORDS.and && new Set(and.map((it) => it.verb === undefined)).size > 1)
    reader.note('coordination.verb-with-nominal');
  if (draft.remnants ?? draft.fields.vocative) throw CLASH;
  const clause: Clause = {
    and,
    ...(conjunction !== WORDS.and && { conjunction: conjunction as string }),
    ...(suspended && { suspended }),
  };
  if (opener && !reader.lexicon.find(conjunction as string, 'conjunction')?.traits.pair)
    clause.opener = opener as string;
  copy(draft, clause, AROUND);
  return clause;
}

export function readClause(draft: Draft, setting: ClauseSetting, reader: Reader): Clause {
  const { fields, root } = draft;
  if (fields.and) return readCoordination(draft, reader);
  const clause: Clause = {};
  copy(draft, clause, OWN);
  copy(draft, clause, fields.gap ? [] : AROUND);
  if (fields.gap) delete clause.separate;
  if (fields.copula) clause.copula = unlisted(fields.copula as NonNullable<Clause['copula']>[]) as Clause['copula'];
  if (fields.question) reader.asked += 1;
  const frame = fields.verb && root ? (fields.voice ?? []).reduce(withVoice, frameOf(root)) : undefined;
  const { placed, stray } = placePhrases(draft);
  reader.clauses.push({ draft, placed: placed.slice() });
  if (fields.gap === 'adjunct') clause.gap = inferGap(draft, placed, setting.relativeTo ?? 'nothing', reader);
  if (fields.predicate)
    clause.predicate = readPhrase(fields.predicate as Draft, { case: 'nom', prefers: ['adjective', 'adverb'] }, reader);

  const holder =
    stray && placed.find(([role, it]) => (role === 'subject' || role === 'object') && hasOpenPossessive(it));
  if (stray && !holder) throw CLASH;
  const subject = fields.subject;
  const isPlural = subject?.fields.plural ?? subject?.fields.and;
  const person = isPlural ? '3p' : (fields.person ?? fields.owner ?? setting.subject);
  const reading: RoleReading = { draft, clause, frame, setting, reader };
  if (fields.complement) clause.complement = '';
  for (const [role, phrase] of placed) {
    const own = roleAt(role).setting(phrase, reading);
    const read = readPhrase(
      phrase,
      Object.assign({ subject: person, possessor: phrase === holder?.[1] ? stray : undefined }, own),
      reader,
    );
    if (role.includes('.')) (clause.adjuncts ??= [])[Number(role.slice(role.indexOf('.') + 1))] = read;
    else clause[role as Role] = read;
    const path = phrase.fields.questioned ? role : phrase.fields.possessor?.fields.questioned && `${role}.possessor`;
    if (path && clause.question === undefined)
      [clause.question, reader.questioned, reader.asked] = [path as string, reader.questioned - 1, reader.asked + 1];
  }
  readAgreement(draft, clause, subject, setting);
  if (draft.remnants) clause.gapping = gapping.read(draft.remnants, placed, reading);
  const guests: Placed[] = [...draft.guests, ...(holder && stray ? [[`${holder[0]}.possessor`, stray] as Placed] : [])];
  const order = [...placed.filter(([, it]) => !it.escaped), ...guests, ['verb', draft] as Placed]
    .sort((a, b) => a[1].at - b[1].at)
    .map(([role]) => role);
  const vocative = fields.vocative;
  if (vocative) clause.vocative = readPhrase(vocative, { case: 'nom' }, reader);
  clause.order = vocative && vocative.at > draft.at ? [...order, 'vocative'] : order;
  return clause;
}
