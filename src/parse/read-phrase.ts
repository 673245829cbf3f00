// From the draft of a phrase to its shortest meaning.
import { WORDS } from '../../lexicon/data/grammar-words.js';
import { listOf } from '../../lexicon/data/root.js';
import { CASE_NAMES, type Case } from '../../lexicon/data/semantics.js';
import { isBound } from '../../lexicon/morphology/stems.js';
import { listed, unlisted } from '../../lexicon/text/lists.js';
import { readRelative } from '../grammar/clause/relatives.js';
import { isPersonRoot, isWeak, timeCase } from '../grammar/defaults.js';
import {
  caseOfDraft,
  CLASH,
  copy,
  isClauseDraft,
  isFiniteDraft,
  isModifierDraft,
  type Draft,
} from '../grammar/draft.js';
import type { Reader, Setting } from '../grammar/reader.js';
import { postpositionCase, preferredRoot } from '../grammar/resolve-phrase.js';
import { MODIFIERS, type Modifier, type NounPhrase, type Phrase } from '../grammar/schema.js';
import { NOMINATIVE } from '../grammar/scope.js';
import { asNounPhrase, droppedPronoun, shortened } from '../grammar/shape.js';
import { hourValue } from '../grammar/value/hour.js';
import { readClause } from './read-clause.js';

function readModifier(draft: Draft, setting: Setting, reader: Reader): Phrase {
  const { fields, root } = draft;
  const phrase: Modifier = {};
  copy(draft, phrase, ['adjective', 'adverb', 'postposition', 'degree', 'particle']);
  for (const field of ['having', 'lacking'] as const)
    if (fields[field]) phrase[field] = readPhrase(fields[field] as Draft, NOMINATIVE, reader);
  // On a single word, -lI and -sIz make an adjective of the lexicon's kind.
  if (typeof (phrase.having ?? phrase.lacking) === 'string') reader.note('modifier.having-one-word');
  if (fields.object && root) {
    const object = fields.object as Draft;
    const inner: Setting =
      root.pos === 'postposition'
        ? {
            case: (it, head) => postpositionCase(root, asNounPhrase(it) ?? {}, head),
            isAdverbial: !root.traits.attributive,
          }
        : { case: (listOf(root.traits.object)[0] ?? 'abl') as Case };
    phrase.object = readPhrase(object, inner, reader);
  }
  const lemma = phrase.adjective ?? phrase.adverb;
  if (lemma === undefined || Object.keys(phrase).length > 1 || !setting.prefers) return phrase;
  return preferredRoot(lemma, setting.prefers, reader.lexicon)?.pos === root?.pos ? lemma : phrase;
}

function readReference(draft: Draft, phrase: NounPhrase, setting: Setting, { lexicon }: Reader): void {
  const { article, count } = draft.fields;
  const isWeakWord = isWeak(lexicon, phrase, draft.root) || Boolean(draft.root?.traits.caseless);
  const isMarked = setting.accusative && phrase.possessor === undefined;
  if (isWeakWord) {
    if (isMarked) phrase.reference = draft.root?.traits.wh ? 'definite' : 'specific';
  } else if (article) phrase.reference = isMarked || phrase.determiner ? 'specific' : 'indefinite';
  else if (count !== undefined && !setting.accusative && !phrase.determiner) phrase.reference = 'indefinite';
  else if (setting.caseless && !phrase.and) phrase.reference = 'bare';
}

/** The possessive suffix says who the possessor is, unless it is the marker of a compound or agrees with the subject. */
function readPossessor(draft: Draft, phrase: NounPhrase, setting: Setting, reader: Reader): void {
  const { root, fields } = draft;
  const owner = fields.owner;
  const overt = fields.possessor ?? setting.possessor;
  if (overt) {
    phrase.possessor = readPhrase(overt, { case: 'gen' }, reader);
    const isThey = overt.root?.traits.agreement === '3p';
    if (!owner && (root ?? fields.and)) phrase.agreement = 'none';
    else if (owner === (isThey ? '3s' : '3p')) phrase.agreement = isThey ? 'singular' : 'plural';
  } else if (root?.traits.anaphor && !(setting.isSubject && owner && owner !== '3s')) {
    if (owner === '3p' && isBound(root)) phrase.agreement = 'plural';
    if (!owner) phrase.agreement = setting.subject === '3p' ? 'singular' : undefined;
  } else if (owner && !(owner === '3s' && (fields.compound ?? (root && isBound(root))))) {
    // kendisi and başkası are third persons; kendim is kendi.
    if (root?.pos === 'pronoun' && isBound(root) && !root.traits.partitive && owner !== '3p') throw CLASH;
    phrase.possessor = droppedPronoun(owner);
    if (fields.compound ?? (root && isBound(root))) reader.note('possessor.dropped-on-compound');
    if (root?.pos === 'name' || root?.pos === 'adjective') reader.note('possessor.dropped-on-name-or-adjective');
  }
}

const ORDERED = ['compound', ...MODIFIERS] as const;

function readModifiers(draft: Draft, phrase: NounPhrase, reader: Reader): void {
  const { fields, root, sequence } = draft;
  copy(draft, phrase, ['plural', 'determiner', 'count', 'attribute', 'limiter', 'separate', 'particle']);
  if (sequence.length === 0) return;
  if (
    phrase.attribute &&
    reader.lexicon.find(phrase.attribute, 'noun')?.traits.person &&
    fields.owner &&
    !fields.compound
  )
    reader.note('attribute.person-on-possessed');
  if (phrase.determiner === WORDS.reflexive && !fields.owner) throw CLASH;
  if (phrase.determiner) reader.noteWord(reader.lexicon.find(phrase.determiner, 'determiner'));
  const each = (field: 'compound' | 'setting', setting: Setting): Phrase[] =>
    listed(fields[field]).map((it) => readPhrase(it, setting, reader));
  if (fields.adjectives)
    phrase.adjectives = (fields.adjectives as (Draft | string)[]).map((it) => {
      const read = typeof it === 'string' ? it : readPhrase(it, NOMINATIVE, reader);
      return typeof read === 'object' && 'adjective' in read && Object.keys(read).length === 1
        ? (read.adjective as string)
        : read;
    });
  if (fields.compound) {
    const asked = reader.asked;
    const parts = each('compound', NOMINATIVE);
    // The first part of a compound names a kind, and so has no possessor.
    if (parts.some((it) => asNounPhrase(it)?.possessor)) throw CLASH;
    for (const {
      root: part,
      fields: { form },
      sequence: attached,
    } of listed(draft.fields.compound).flatMap((it) => (it.fields.and ? listed(it.fields.and) : it)))
      if (form === 'fact' || (form && (attached.includes('adjuncts') || reader.asked > asked)))
        reader.note('compound.of-full-clause');
      else if (part?.traits.person)
        reader.note(part.pos === 'name' ? 'compound.of-person-name' : 'compound.of-person-noun');
    phrase.compound = unlisted(parts);
  }
  if (fields.setting)
    phrase.setting = unlisted(each('setting', { case: (_, head) => timeCase(head), prefers: ['adverb'] }));
  if (fields.measure) phrase.measure = readPhrase(fields.measure as Draft, NOMINATIVE, reader);
  const relatives = listed(draft.fields.relative).map((it) =>
    isFiniteDraft(it) ? { ...readClause(it, {}, reader), form: 'finite' as const } : readRelative(it, root, reader),
  );
  if (relatives.length > 0) phrase.relative = unlisted(relatives);
  const order = sequence.filter((it): it is (typeof ORDERED)[number] => (ORDERED as readonly string[]).includes(it));
  if (fields.compound) order.splice(order.lastIndexOf('compound'), 1);
  if (fields.appositive) order.pop();
  if (order.some((it, index) => index > 0 && ORDERED.indexOf(it) < ORDERED.indexOf(order[index - 1] ?? it))) {
    phrase.order = order;
    reader.note('noun.modifiers-out-of-order');
  }
}

function readConjuncts(draft: Draft, phrase: NounPhrase, setting: Setting, reader: Reader): void {
  const { conjunction, opener, case: shared, plural, owner } = draft.fields;
  const conjuncts = listed(draft.fields.and);
  const isSuspended =
    shared ??
    draft.sequence.find((it) => !['and', 'conjunction', 'opener', 'particle', 'questioned', 'limiter'].includes(it));
  phrase.and = conjuncts.map((it, index) => {
    const isComitative = conjunction === WORDS.with && index < conjuncts.length - 1;
    const own: Setting = isComitative
      ? { case: 'ins' }
      : isSuspended
        ? NOMINATIVE
        : { ...setting, possessor: undefined };
    return readPhrase(it, own, reader);
  });
  if (conjunction !== WORDS.and) phrase.conjunction = conjunction as string;
  if (opener && !reader.lexicon.find(conjunction as string, 'conjunction')?.traits.pair)
    phrase.opener = opener as string;
  if (isSuspended && !(plural ?? owner)) phrase.suspended = true;
  if (new Set(conjuncts.flatMap(({ root }) => (root ? isPersonRoot(root) : []))).size > 1)
    reader.note('coordination.person-with-thing');
  // A suffix on the last conjunct is its own if the others have one too.
  if (owner && conjuncts.some((it) => it.fields.owner)) reader.note('coordination.possessive-twice');
}

function readNoun(draft: Draft, setting: Setting, reader: Reader): Phrase {
  const { fields, root } = draft;
  const phrase: NounPhrase = {};
  if (fields.gap) {
    // A relative clause without a head has the noun's suffixes on its participle.
    phrase.relative = readRelative(draft, undefined, reader);
    if (fields.owner && !fields.plural) reader.note('noun.headless-with-agreement');
    copy(draft, phrase, ['plural', 'limiter', 'separate', 'particle']);
  } else {
    copy(draft, phrase, ['noun']);
    if (fields.and) readConjuncts(draft, phrase, setting, reader);
    readModifiers(draft, phrase, reader);
    readPossessor(draft, phrase, setting, reader);
    readReference(draft, phrase, setting, reader);
  }
  if (phrase.agreement === undefined) delete phrase.agreement;
  const hasOwnCase = !fields.and || fields.case !== undefined;
  const usual = typeof setting.case === 'string' ? setting.case : setting.case(phrase, root);
  if (hasOwnCase && usual !== caseOfDraft(draft)) phrase.case = CASE_NAMES[caseOfDraft(draft)];
  const short = shortened(phrase);
  const isTakenOtherwise =
    typeof short === 'string' && setting.prefers && preferredRoot(short, setting.prefers, reader.lexicon);
  return isTakenOtherwise ? phrase : short;
}

export function readPhrase(draft: Draft, setting: Setting, reader: Reader): Phrase {
  reader.noteWord(draft.root);
  if (draft.fields.questioned) reader.questioned += 1;
  if (isClauseDraft(draft) && !draft.fields.gap) {
    const asked = reader.asked;
    const clause = readClause(draft, setting, reader);
    if (isFiniteDraft(draft) && !setting.isAdjunct) clause.form = 'finite';
    const usual = typeof setting.case === 'string' ? setting.case : setting.case(clause, undefined);
    if (clause.form && clause.form !== 'finite' && usual !== caseOfDraft(draft))
      clause.case = CASE_NAMES[caseOfDraft(draft)];
    if (reader.asked > asked && (reader.isStatement || clause.form === 'finite'))
      [clause.indirect, reader.asked] = [true, asked];
    return clause;
  }
  if (isModifierDraft(draft) && !draft.fields.and) return readModifier(draft, setting, reader);
  return hourValue.read(draft, setting) ?? readNoun(draft, setting, reader);
}
