// From the draft of a clause to its meaning: a role for each phrase, and their order.
import type { Case, Person } from '../../lexicon/data/features.js';
import { WORDS } from '../../lexicon/data/grammar-words.js';
import { frameOf, withVoice, type Frame, type Voice } from '../../lexicon/roots/frames.js';
import type { Root } from '../../lexicon/data/root.js';
import { isCaseless, isPersonRoot, objectCase, referenceOf, ROLE_CASES, timeCase } from '../meaning/defaults.js';
import { subjectCase } from '../meaning/dependents.js';
import { ROLES, type Clause, type Gapping, type Phrase, type Role } from '../meaning/schema.js';
import { asNounPhrase, droppedPronoun, isClause, unlisted } from '../meaning/shape.js';
import { CLASH, type Draft } from './interpret.js';
import { clauseCost, hasOpenPossessive, type Placed } from '../rank/roles.js';
import { caseOfDraft, copy, drafts, isClauseDraft, isHourDraft, isModifierDraft, readPhrase } from './read-phrase.js';
import type { Reader, Setting } from './read-phrase.js';

export interface ClauseSetting {
  /** The person of the subject above, or of the conjunct before. */
  subject?: Person | undefined;
  sharesSubject?: boolean;
  relativeTo?: Root | 'nothing';
  isAdjunct?: boolean;
  isAdverbial?: boolean;
}

const CASE_ROLES = Object.fromEntries(Object.entries(ROLE_CASES).map(([role, kase]) => [kase, role as Role]));

/** The role that an adjunct has if no other phrase has taken it. */
function roleOfAdjunct(draft: Draft): Role | undefined {
  const { root, fields } = drafts(draft, 'and')[0] ?? draft;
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
  for (const adjunct of drafts(draft, 'adjuncts').toSorted((a, b) => a.at - b.at)) {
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

/** A head noun that is no argument is the time, the possessor of a phrase in the clause, or the place. */
function inferGap(draft: Draft, placed: Placed[], head: Root | 'nothing', reader: Reader): string {
  const isFree = (role: string): boolean => !placed.some(([taken]) => taken === role);
  const agrees = draft.fields.owner !== undefined;
  const possessed = placed.find(
    ([role, it]) =>
      hasOpenPossessive(it) && it.fields.owner === '3s' && (role === 'subject') !== agrees && !role.includes('.'),
  );
  const isTime = head !== 'nothing' && head.traits.time;
  if (isTime) {
    reader.cost -= 1.5;
    // The clause can have a time of its own as well: dün geldiği zaman.
    for (const it of placed)
      if (it[0] === 'time') it[0] = `adjuncts.${placed.filter(([role]) => role.includes('.')).length}`;
    return 'time';
  }
  if (possessed && !(head !== 'nothing' && head.traits.place)) {
    if (!agrees) reader.cost -= 2.5;
    return `${possessed[0]}.possessor`;
  }
  // A person is where something happens only in a manner of speaking.
  const isPerson = head === 'nothing' || isPersonRoot(head) || head.traits.animal;
  const role = (isPerson ? ['with', 'goal'] : ['place', 'with']).find(isFree);
  if (!role || (!agrees && isPerson)) throw CLASH;
  reader.cost += isPerson ? 3 : 0;
  return role;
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
  const exists = [WORDS.exists, WORDS.absent].includes(
    (draft.fields.predicate as Draft | undefined)?.root?.lemma as never,
  );
  const caseless =
    (lacksGenitive || isUnderParticiple || exists) &&
    (isCommon || (subject.fields.compound !== undefined && !subject.fields.determiner));
  if (lacksGenitive && !isClauseDraft(subject)) reader.cost += 1.5;
  // A definite subject must be genitive here; with no case named, regenerating shows the right form.
  const isWrong =
    !isClauseDraft(subject) &&
    lacksGenitive &&
    !caseless &&
    !subject.root?.traits.weak &&
    !subject.root?.traits.npi &&
    !subject.fields.determiner;
  return {
    usual: isWrong ? 'nom' : usual,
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
  return { usual, caseless: kase === 'nom', accusative: kase === 'acc' };
}

const ADVERBIAL: Setting = {
  usual: (_, head) => (head?.traits.anaphor ? 'nom' : timeCase(head)),
  prefers: ['adverb'],
  isAdjunct: true,
};

function settingOf(role: string, phrase: Draft, frame: Frame | undefined, reader: Reader): Setting {
  if (role === 'object') return objectSetting(phrase, frame, reader);
  if (role === 'complement') return { usual: 'nom', prefers: ['adjective'] };
  if (role === 'manner') return { usual: 'ins', prefers: ['adverb', 'adjective'], isAdjunct: true };
  const kase = ROLE_CASES[role];
  if (role === 'subject') return { usual: 'nom', isSubject: true };
  // A bare string such as ileri would be taken for the adverb of direction.
  const isDirection = reader.lexicon.find(phrase.root?.lemma ?? '', 'adverb')?.traits.direction;
  return kase
    ? {
        usual: caseOfDraft(phrase) === 'acc' ? 'acc' : kase,
        ...(role === 'goal' && isDirection && { prefers: ['adverb'] }),
      }
    : ADVERBIAL;
}

function readAgreement(draft: Draft, clause: Clause, subject: Draft | undefined, setting: ClauseSetting): void {
  const { fields, sequence } = draft;
  const person = (fields.person ?? fields.owner) as Person | undefined;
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

interface GappingDraft {
  remnants: Draft[];
  twins?: Draft[];
  conjunction: string;
  side?: 'after';
}

/** Each phrase of the verbless conjunct has the role of its twin: the next phrase of the clause in the same case. */
function readGapping(
  { remnants, twins, conjunction, side }: GappingDraft,
  placed: Placed[],
  frame: Frame | undefined,
  reader: Reader,
): Gapping {
  const gapping: Gapping = { ...(side && { side }), ...(conjunction !== ',' && { conjunction }) };
  const kindOf = (it: Draft): string => (isModifierDraft(it) ? (roleOfAdjunct(it) ?? '') : caseOfDraft(it));
  const candidates = placed.filter(([, it]) => twins?.includes(it) ?? true).sort((a, b) => a[1].at - b[1].at);
  let position = -1;
  for (const remnant of remnants) {
    const index = candidates.findIndex(([, it]) => kindOf(it) === kindOf(remnant));
    const [role, twin] = candidates.splice(index, index < 0 ? 0 : 1)[0] ?? [];
    if (twin && twin.at < position) reader.unparallel = true;
    position = twin?.at ?? position;
    if (!role || role.includes('.')) throw CLASH;
    gapping[role as Role] = readPhrase(remnant, settingOf(role, remnant, frame, reader), reader);
  }
  return gapping;
}

const AROUND = ['connective', 'interjection', 'tag', 'particle'];
const OWN = [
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
const SHARED = ['person', 'copula', 'question', 'assertive', 'separate'];

function readCoordination(draft: Draft, reader: Reader): Clause {
  const { conjunction, opener, person } = draft.fields;
  const suspended = person !== undefined;
  let subject: Person | undefined;
  const and = drafts(draft, 'and').map((it, index, all) => {
    if (suspended) {
      copy(draft, it.fields, index === all.length - 1 ? SHARED : ['person', 'copula']);
      it.sequence.push(...draft.sequence.filter((field) => SHARED.includes(field)));
    }
    const clause = readClause(it, { subject, sharesSubject: index > 0 }, reader);
    subject = (it.fields.person as Person | undefined) ?? subject;
    return clause;
  });
  if (conjunction === WORDS.and && new Set(and.map((it) => it.verb === undefined)).size > 1) reader.cost += 3;
  if (draft.fields.gapping ?? draft.fields.vocative) throw CLASH;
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
  const frame =
    fields.verb && root ? ((fields.voice as Voice[] | undefined) ?? []).reduce(withVoice, frameOf(root)) : undefined;
  const { placed, stray } = placePhrases(draft);
  reader.cost += clauseCost(draft, placed, reader.lexicon);
  for (const [, phrase] of placed) reader.phrases.push(phrase);
  if (fields.gap === 'adjunct') clause.gap = inferGap(draft, placed, setting.relativeTo ?? 'nothing', reader);
  if (fields.predicate)
    clause.predicate = readPhrase(
      fields.predicate as Draft,
      { usual: 'nom', prefers: ['adjective', 'adverb'] },
      reader,
    );

  const holder =
    stray && placed.find(([role, it]) => (role === 'subject' || role === 'object') && hasOpenPossessive(it));
  if (stray && !holder) throw CLASH;
  const subject = fields.subject as Draft | undefined;
  const isPlural = subject?.fields.plural ?? subject?.fields.and;
  const person = isPlural ? '3p' : ((fields.person ?? fields.owner ?? setting.subject) as Person | undefined);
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
    const path = phrase.fields.questioned
      ? role
      : (phrase.fields.possessor as Draft | undefined)?.fields.questioned && `${role}.possessor`;
    if (path && clause.question === undefined)
      [clause.question, reader.questioned, reader.asked] = [path as string, reader.questioned - 1, reader.asked + 1];
  }
  readAgreement(draft, clause, subject, setting);
  if (fields.gapping) clause.gapping = readGapping(fields.gapping as GappingDraft, placed, frame, reader);
  const guests: Placed[] = [...draft.guests, ...(holder && stray ? [[`${holder[0]}.possessor`, stray] as Placed] : [])];
  const order = [...placed.filter(([, it]) => !it.escaped), ...guests, ['verb', draft] as Placed]
    .sort((a, b) => a[1].at - b[1].at)
    .map(([role]) => role);
  const vocative = fields.vocative as Draft | undefined;
  if (vocative) clause.vocative = readPhrase(vocative, { usual: 'nom' }, reader);
  clause.order = vocative && vocative.at > draft.at ? [...order, 'vocative'] : order;
  return clause;
}
