// From the draft of a clause to its meaning: a role for each phrase, and their order.
import { WORDS } from '../../lexicon/data/grammar-words.js';
import type { Root } from '../../lexicon/data/root.js';
import type { Case, Person } from '../../lexicon/data/semantics.js';
import { frameOf, withVoice, type Frame } from '../../lexicon/roots/frames.js';
import { isOneOf, listed, unlisted } from '../../lexicon/text/lists.js';
import { subjectCase } from '../grammar/clause/dependents.js';
import { inferGap } from '../grammar/clause/relatives.js';
import { isCaseless, objectCase, referenceOf, ROLE_CASES, timeCase } from '../grammar/defaults.js';
import {
  caseOfDraft,
  CLASH,
  copy,
  hasOpenPossessive,
  isClauseDraft,
  isModifierDraft,
  type Draft,
  type DraftFields,
  type Placed,
  type Remnants,
} from '../grammar/draft.js';
import type { ClauseSetting, Reader, Setting } from '../grammar/reader.js';
import { ROLES, type Clause, type Gapping, type Phrase, type Role } from '../grammar/schema.js';
import { asNounPhrase, droppedPronoun, isClause } from '../grammar/shape.js';
import type { Violation } from '../order/rules.js';
import { isHourDraft, readPhrase } from './read-phrase.js';

const CASE_ROLES = Object.fromEntries(Object.entries(ROLE_CASES).map(([role, kase]) => [kase, role as Role]));

/** The role that an adjunct has if no other phrase has taken it. */
function roleOfAdjunct(draft: Draft): Role | undefined {
  const { root, fields } = listed(draft.fields.and)[0] ?? draft;
  if (isClauseDraft(draft) && !fields.gap) return fields.form === 'fact' ? undefined : CASE_ROLES[caseOfDraft(draft)];
  if (fields.case === 'dur' && !root?.traits.time) throw CLASH;
  // pazarda is at the market, not on Sunday.
  if (root?.traits.place && fields.case === 'loc') return 'place';
  const isYear = fields.case === 'loc' && /^\d{4}$/.test(root?.lemma ?? '');
  if (root?.traits.time || isYear || isHourDraft(draft)) return caseOfDraft(draft) === 'ins' ? 'with' : 'time';
  if (root?.traits.direction) return 'goal';
  if (isModifierDraft(draft))
    return fields.postposition || (fields.adverb && !root?.traits.manner) ? undefined : 'manner';
  return CASE_ROLES[caseOfDraft(draft)];
}

function placePhrases(draft: Draft): { placed: Placed[]; stray: Draft | undefined } {
  const placed: Placed[] = [];
  for (const role of ROLES) if (draft.fields[role]) placed.push([role, draft.fields[role] as Draft]);
  let [stray, count]: [Draft | undefined, number] = [undefined, 0];
  for (const adjunct of listed(draft.fields.adjuncts).toSorted((a, b) => a.at - b.at)) {
    if (caseOfDraft(adjunct) === 'gen') {
      if (stray) throw CLASH;
      stray = adjunct;
      continue;
    }
    const role = roleOfAdjunct(adjunct);
    const isFree = role && role !== draft.fields.gap && !placed.some(([taken]) => taken === role);
    placed.push([isFree ? role : `adjuncts.${count++}`, adjunct]);
  }
  return { placed, stray };
}

function subjectSetting(draft: Draft, subject: Draft, clause: Clause, setting: ClauseSetting, reader: Reader): Setting {
  const isNominalised = draft.fields.owner !== undefined;
  const isAdverbial = Boolean(setting.isAdverbial ?? setting.isAdjunct) && clause.form === 'fact';
  const usual = (phrase: Phrase, head: Root | undefined): Case =>
    isClause(phrase) && draft.root?.traits.class === 'necessity'
      ? 'nom'
      : subjectCase(clause, referenceOf(reader.lexicon, asNounPhrase(phrase) ?? {}, head), isNominalised, isAdverbial);
  const isCommon =
    subject.root?.pos === 'noun' &&
    !hasOpenPossessive(subject) &&
    !subject.fields.determiner &&
    !subject.fields.possessor;
  const lacksGenitive = caseOfDraft(subject) === 'nom' && usual({}, undefined) === 'gen';
  const isUnderParticiple = clause.gap !== undefined && !isNominalised && !clause.gap.startsWith('subject');
  const exists = [WORDS.exists, WORDS.absent].includes(draft.fields.predicate?.root?.lemma as never);
  const caseless =
    (lacksGenitive || isUnderParticiple || exists) &&
    (isCommon || (subject.fields.compound !== undefined && !subject.fields.determiner));
  if (lacksGenitive && !isClauseDraft(subject)) reader.note('subject.without-genitive');
  // A definite subject must be genitive here; with no case named, regenerating shows the right form.
  const isWrong =
    !isClauseDraft(subject) &&
    lacksGenitive &&
    !caseless &&
    !subject.root?.traits.weak &&
    !subject.root?.traits.npi &&
    !subject.fields.determiner;
  return {
    case: isWrong ? 'nom' : usual,
    caseless,
    isSubject: (draft.fields.person ?? draft.fields.owner) !== undefined,
  };
}

function objectSetting(object: Draft, frame: Frame | undefined, { lexicon }: Reader): Setting {
  const kase = caseOfDraft(object);
  const usual = (phrase: Phrase, head: Root | undefined): Case => {
    const noun = asNounPhrase(phrase);
    // A case that the frame lacks goes unnamed, so that regenerating shows the right one.
    if (!frame || kase === 'nom' || (frame.object.length > 0 && !frame.object.includes(kase))) return kase;
    return objectCase(frame, phrase, noun !== undefined && isCaseless(lexicon, noun, head));
  };
  return { case: usual, caseless: kase === 'nom', accusative: kase === 'acc' };
}

const ADVERBIAL: Setting = {
  case: (_, head) => (head?.traits.anaphor ? 'nom' : timeCase(head)),
  prefers: ['adverb'],
  isAdjunct: true,
};

function settingOf(role: string, phrase: Draft, frame: Frame | undefined, reader: Reader): Setting {
  if (role === 'object') return objectSetting(phrase, frame, reader);
  if (role === 'complement') return { case: 'nom', prefers: ['adjective'] };
  if (role === 'manner') return { case: 'ins', prefers: ['adverb', 'adjective'], isAdjunct: true };
  const kase = ROLE_CASES[role];
  if (role === 'subject') return { case: 'nom', isSubject: true };
  // A bare string such as ileri would be taken for the adverb of direction.
  const isDirection = reader.lexicon.find(phrase.root?.lemma ?? '', 'adverb')?.traits.direction;
  return kase
    ? {
        case: caseOfDraft(phrase) === 'acc' ? 'acc' : kase,
        ...(role === 'goal' && isDirection && { prefers: ['adverb'] }),
      }
    : ADVERBIAL;
}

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

/** Each phrase of the verbless conjunct has the role of its twin: the next phrase of the clause in the same case. */
function readGapping(
  { phrases, twins: members, conjunction }: Remnants,
  placed: Placed[],
  frame: Frame | undefined,
  reader: Reader,
): Gapping {
  const [remnants, twins] = [phrases.map(phraseOf), members?.map(phraseOf)];
  const gapping: Gapping = { ...(!twins && { side: 'after' }), ...(conjunction !== ',' && { conjunction }) };
  const kindOf = (it: Draft): string => (isModifierDraft(it) ? (roleOfAdjunct(it) ?? '') : caseOfDraft(it));
  const candidates = placed.filter(([, it]) => twins?.includes(it) ?? true).sort((a, b) => a[1].at - b[1].at);
  let position = -1;
  for (const remnant of remnants) {
    const index = candidates.findIndex(([, it]) => kindOf(it) === kindOf(remnant));
    const [role, twin] = candidates.splice(index, index < 0 ? 0 : 1)[0] ?? [];
    if (twin && twin.at < position) reader.suspected = NOT_PARALLEL;
    position = twin?.at ?? position;
    if (!role || role.includes('.')) throw CLASH;
    gapping[role as Role] = readPhrase(remnant, settingOf(role, remnant, frame, reader), reader);
  }
  return gapping;
}

/** An adjunct in a cluster is wrapped in the silent sign that made it one. */
const phraseOf = (member: Draft): Draft =>
  (member.sequence.join() === 'adjuncts' && !member.root && member.fields.adjuncts?.[0]) || member;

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
  if (fields.complement) clause.complement = '';
  for (const [role, phrase] of placed) {
    const own =
      role === 'subject'
        ? subjectSetting(draft, phrase, clause, setting, reader)
        : settingOf(role, phrase, frame, reader);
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
  if (draft.remnants) clause.gapping = readGapping(draft.remnants, placed, frame, reader);
  const guests: Placed[] = [...draft.guests, ...(holder && stray ? [[`${holder[0]}.possessor`, stray] as Placed] : [])];
  const order = [...placed.filter(([, it]) => !it.escaped), ...guests, ['verb', draft] as Placed]
    .sort((a, b) => a[1].at - b[1].at)
    .map(([role]) => role);
  const vocative = fields.vocative;
  if (vocative) clause.vocative = readPhrase(vocative, { case: 'nom' }, reader);
  clause.order = vocative && vocative.at > draft.at ? [...order, 'vocative'] : order;
  return clause;
}

const NOT_PARALLEL: Violation = {
  rule: 'gapping-parallel',
  verdict: 'ungrammatical',
  message: 'the phrases of a conjunct without a verb must come in the same order as those of the full one',
};
