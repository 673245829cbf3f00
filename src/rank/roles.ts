// The features of a clause that only show once its phrases have their roles.
import { WORDS } from '../../lexicon/data/grammar-words.js';
import type { Root } from '../../lexicon/data/root.js';
import { BOUNDS } from '../../lexicon/data/scales.js';
import { COPULAS } from '../../lexicon/data/semantics.js';
import type { Feature } from '../../lexicon/data/weights.js';
import { counted } from '../../lexicon/roots/counts.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { isOneOf } from '../../lexicon/text/lists.js';
import { hashOf } from '../../lexicon/text/number-table.js';
import { converbNamed } from '../grammar/clause/converbs.js';
import { roleAt } from '../grammar/clause/roles/roles.js';
import { caseOfDraft, hasOpenPossessive, isClauseDraft, type Draft, type Placed } from '../grammar/draft.js';
import { isPersonRoot } from '../grammar/noun/head.js';
import { isBareDraft } from './boundaries.js';

/** A feature if it holds. */
type Finding = Feature | false | undefined;

const isEmbedded = ({ fields }: Draft): boolean =>
  (fields.form ?? fields.gap ?? fields.converb) !== undefined ||
  fields.tense === 'conditional' ||
  fields.copula?.join() === 'conditional';

/** An adverb that comments on the sentence, or stands before an embedded subject, belongs to the main clause. */
function strayAdjunct([role, phrase]: Placed, clause: Draft): Finding {
  if (!isEmbedded(clause) || (role !== 'time' && !role.startsWith('adjuncts'))) return undefined;
  const { subject } = clause.fields;
  if (phrase.root?.traits.comment && phrase.at <= 1) return 'adjunct.comment-in-embedded-clause';
  return subject && phrase.at < subject.at && 'adjunct.before-embedded-subject';
}

/** The verb of our own tables that the word and the clause's verb make together. */
function listedIdiom(word: Root | undefined, { root: verb }: Draft, lexicon: Lexicon): Root | undefined {
  const idiom = word && verb && lexicon.find(`${word.lemma} ${verb.lemma}`, 'verb');
  return idiom?.traits.imported ? undefined : idiom;
}

/** In ona saygı duydu, the dative is the object of the whole idiom. */
function splitsIdiom(clause: Draft, placed: readonly Placed[], lexicon: Lexicon): boolean {
  const { object } = clause.fields;
  const idiom = object && isBareDraft(object) && !object.fields.article && listedIdiom(object.root, clause, lexicon);
  return Boolean(idiom) && placed.some(([, it]) => idiom && caseOfDraft(it) === idiom.traits.object);
}

function asComplement({ root, fields }: Draft, clause: Draft, lexicon: Lexicon): Finding {
  const isBecoming = clause.root?.traits.class === 'auxiliary';
  if (listedIdiom(root, clause, lexicon)) return 'complement.rivals-idiom';
  // geç geldi says when he came, not what he was like.
  if (fields.adjective) return !isBecoming && lexicon.find(root?.lemma ?? '', 'adverb') && 'complement.could-be-adverb';
  // In bir fare çıktı and kaza oldu the noun is the subject.
  const lacksSubject = !clause.fields.subject && !clause.fields.object && clause.fields.person === '3s';
  const isLikelySubject = !isBecoming || Boolean(fields.plural ?? fields.owner) || !isPersonRoot(root);
  return lacksSubject && isLikelySubject && 'complement.could-be-subject';
}

function clauseInRole([role, phrase]: Placed, clause: Draft): Finding {
  const { form, predicate } = phrase.fields;
  if (role === 'object') return predicate && !isEmbedded(phrase) && 'object.finite-nominal-clause';
  const isOdd = form === 'fact' ? clause.fields.predicate : form === 'infinitive' && phrase.fields.case;
  return role === 'subject' && isOdd && 'subject.fact-or-cased-infinitive';
}

function inRole([role, phrase]: Placed, clause: Draft, lexicon: Lexicon): Finding {
  const { root, fields } = phrase;
  if (root?.lemma === WORDS.article && fields.noun && !(fields.case ?? fields.owner)) return 'noun.from-article';
  // The passive of a verb that seldom has an object is impersonal.
  if (role === 'subject' && clause.root?.traits.intransitive && clause.fields.voice?.join() === 'passive')
    return 'subject.of-impersonal';
  if (role === 'complement') return asComplement(phrase, clause, lexicon);
  if (role === 'time' && clause.fields.predicate && !clause.fields.subject)
    return fields.noun !== undefined && isBareDraft(phrase) && 'adjunct.time-could-be-subject';
  // With a verb, onda is ten o'clock rather than "in it".
  if (role === 'place')
    return clause.fields.verb !== undefined && root?.traits.agreement === '3s' && 'adjunct.pronoun-as-place';
  if (isClauseDraft(phrase)) return clauseInRole([role, phrase], clause);
  // spor salonu is a compound, although spor can be an attribute too.
  return (
    fields.attribute !== undefined && fields.owner === '3s' && hasOpenPossessive(phrase) && 'attribute.for-compound'
  );
}

function ownSubject({ fields }: Draft, placed: readonly Placed[]): Finding {
  if (!fields.subject) {
    // A genitive before the clause is likelier its subject than the possessor of one of its phrases.
    const hasGenitive = placed.some(([, it]) => it.fields.possessor && it.fields.owner === '3s');
    return fields.form && fields.owner === '3s' && hasGenitive && 'subject.genitive-taken-as-possessor';
  }
  const usual = converbNamed(fields.converb)?.subject;
  if (usual === 'always-shared' || usual === 'mostly-shared') return `converb.subject-${usual}`;
  return usual && !fields.predicate && 'converb.subject';
}

/** In Emre hasta olduğu için gelmedi, Emre is the subject of the main clause. */
function takesMainSubject([role, phrase]: Placed, { fields }: Draft): boolean {
  if (fields.subject || !fields.person || !/^(adjuncts|time)/.test(role)) return false;
  const { subject, converb } = (phrase.fields.postposition ? phrase.fields.object : phrase)?.fields ?? {};
  if (!subject || caseOfDraft(subject) !== 'nom' || converbNamed(converb)?.subject === 'own') return false;
  return isPersonRoot(subject.root) && (subject.root?.traits.agreement ?? '3s') === fields.person;
}

const readsAsCopula = ({ fields: { tense, negated, ability, voice } }: Draft): boolean =>
  isOneOf(COPULAS, tense) && !(negated ?? ability ?? voice);

/** A frame allows many a goal or source that its verb hardly ever has. */
function hasUnusualGap({ root, fields: { gap = '', voice } }: Draft): boolean {
  const kase = gap === 'goal' || gap === 'source' ? roleAt(gap).case : undefined;
  return Boolean(kase && root && !voice && (counted('governs', hashOf(root.lemma), hashOf(kase)) ?? 0) <= 0);
}

/** In Kitap adam okudu, the book is likelier an object that has left its verb. */
function actsOnBarePerson({ fields: { subject, object } }: Draft): boolean {
  const { pos, traits } = subject?.root ?? {};
  const isThing = pos === 'noun' && !(traits?.person ?? traits?.animal ?? traits?.body ?? traits?.place);
  return (
    isThing &&
    object?.root?.pos === 'noun' &&
    isPersonRoot(object.root) &&
    isBareDraft(object) &&
    !object.fields.article
  );
}

/** With no suffix to mark the predicate, the last phrase is taken for it: Toplantı 15 Mart'ta. */
function followsBarePredicate({
  fields: { predicate, subject, copula, assertive, question, negated, adjuncts = [] },
}: Draft): boolean {
  if (!predicate || predicate.root?.traits.existential || (copula ?? assertive ?? question ?? negated)) return false;
  return [subject, ...adjuncts].some((it) => it && it.at > predicate.at);
}

/** In sadece Ali geldi, sadece goes with Ali and not with the verb. */
function skipsLimited([, { root, at, fields }]: Placed, clause: Draft, placed: readonly Placed[]): boolean {
  const isBound = BOUNDS.has([...(fields.degree ?? []), fields.adverb].join(' '));
  if (!fields.adverb || !(root?.traits.limiter ?? isBound)) return false;
  const [next] = [clause, ...placed.map(([, it]) => it)].filter((it) => it.at > at).sort((a, b) => a.at - b.at);
  // One that also grades a verb is taken to go with a number alone: en az üç kitap.
  return next !== clause && (isBound || root?.traits.degree ? next?.fields.count : next?.fields.noun) !== undefined;
}

export function roleFeatures(clause: Draft, placed: readonly Placed[], lexicon: Lexicon): Feature[] {
  const { gap, predicate, form, subject, verb } = clause.fields;
  const findings: Finding[] = [
    ownSubject(clause, placed),
    form === 'manner' && !subject && 'nominalisation.manner-without-subject',
    gap === 'source' && 'relative.gap-source',
    gap === 'goal' && 'relative.gap-goal',
    actsOnBarePerson(clause) && 'subject.thing-on-bare-person',
    splitsIdiom(clause, placed, lexicon) && 'object.rivals-idiom',
    hasUnusualGap(clause) && 'relative.gap-seldom-governed',
    // ol- with nothing of its own is the auxiliary of the participle before it.
    verb === WORDS.auxiliary && placed.length === 0 && !gap && 'verb.empty-auxiliary',
    // Evde süt vardı: whoever arrives has a goal.
    verb === WORDS.exists && !clause.fields.goal && readsAsCopula(clause) && 'verb.rivals-existential',
    predicate?.root?.pos === 'name' &&
      !predicate.root.traits.date &&
      !predicate.root.traits.literal &&
      'predicate.name',
    followsBarePredicate(clause) && 'order.after-bare-predicate',
    // üç yıldır says for how long.
    !subject && clause.fields.assertive && predicate?.root?.traits.time !== undefined && 'predicate.rivals-duration',
    // In saat üç the clock is the subject.
    predicate?.fields.attribute === WORDS.clock && !predicate.fields.case && 'predicate.clock',
    // In gitmek zorunda değil, the going is not anywhere.
    subject?.fields.form === 'infinitive' && predicate?.fields.case === 'loc' && 'predicate.place-of-infinitive',
    placed.some((it) => skipsLimited(it, clause, placed)) && 'boundary.after-limiter',
    placed.some((it) => takesMainSubject(it, clause)) && 'subject.taken-by-adjunct',
  ];
  for (const it of placed) findings.push(strayAdjunct(it, clause), inRole(it, clause, lexicon));
  return findings.filter((it) => typeof it === 'string');
}
