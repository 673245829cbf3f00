// What makes a clause unlikely that only shows once its phrases have their roles.
import { WORDS } from '../../lexicon/data/grammar-words.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { isPersonRoot } from '../meaning/defaults.js';
import type { Draft } from '../parse/interpret.js';
import { caseOfDraft, isClauseDraft } from '../parse/read-phrase.js';

export type Placed = [role: string, draft: Draft];

export const hasOpenPossessive = ({ fields, root }: Draft): boolean =>
  fields.owner !== undefined && fields.possessor === undefined && root?.pos !== 'verb';

const isEmbedded = ({ fields }: Draft): boolean =>
  (fields.form ?? fields.gap ?? fields.converb) !== undefined ||
  fields.tense === 'conditional' ||
  fields.copula?.toString() === 'conditional';

/** An adverb that comments on the sentence, or stands before an embedded subject, belongs to the main clause. */
function strayAdjunctCost([role, phrase]: Placed, clause: Draft): number {
  if (!isEmbedded(clause) || (role !== 'time' && !role.startsWith('adjuncts'))) return 0;
  const subject = clause.fields.subject as Draft | undefined;
  // A frequency adverb has the same class, so only one that opens the sentence counts.
  if (phrase.root?.traits.sentence && phrase.at <= 1 && phrase.root.lemma !== WORDS.if) return 1;
  return subject && phrase.at < subject.at ? 0.4 : 0;
}

const isBare = (it: Draft): boolean => caseOfDraft(it) === 'nom' && !(it.fields.owner ?? it.fields.plural);

function neighbourCost({ root, at, fields }: Draft, next: Draft, lexicon: Lexicon): number {
  if (!root || next.at !== at + (next.fields.article ? 2 : 1) || next.root?.pos !== 'noun') return 0;
  // şüpheli bir araç, bu kavşakta
  if (root.pos === 'adjective' || (root.pos === 'pronoun' && lexicon.find(root.lemma, 'determiner'))) return 2;
  // salı günü
  if (root.traits.adverbial && next.root.traits.adverbial && next.fields.case === 'acc') return 4;
  if (root.traits.adverbial && isPersonRoot(next.root)) return 0;
  // dağ yürüyüşü
  const isThing = root.pos === 'noun' && !isPersonRoot(root) && !root.traits.animal;
  const completes = hasOpenPossessive(next) && next.fields.owner === '3s' && !next.fields.compound;
  return isThing && completes && !next.fields.article && !fields.relative ? 3 : 0;
}

/** The cost of taking two neighbours for two phrases, where they are likelier one. */
export function splitCost(phrases: Draft[], lexicon: Lexicon): number {
  let cost = 0;
  for (const first of phrases)
    if (first.fields.noun && isBare(first)) for (const next of phrases) cost += neighbourCost(first, next, lexicon);
  return cost;
}

function complementCost({ root, fields }: Draft, clause: Draft, lexicon: Lexicon): number {
  const verb = clause.root?.traits;
  // geç geldi says when he came, not what he was like.
  if (fields.adjective) return verb?.class !== 'auxiliary' && lexicon.find(root?.lemma ?? '', 'adverb') ? 3 : 0;
  // In bir fare çıktı and kaza oldu the noun is the subject.
  const lacksSubject = !clause.fields.subject && !clause.fields.object && clause.fields.person === '3s';
  return lacksSubject && (verb?.class !== 'auxiliary' || fields.plural || fields.owner || !isPersonRoot(root))
    ? 2.5
    : 0;
}

function roleCost([role, phrase]: Placed, clause: Draft, lexicon: Lexicon): number {
  const { root, fields } = phrase;
  if (root?.lemma === WORDS.article && fields.noun && !(fields.case ?? fields.owner)) return 4;
  // The passive of a verb that seldom has an object is impersonal.
  if (role === 'subject' && clause.root?.traits.intransitive && clause.fields.voice?.toString() === 'passive') return 2;
  if (role === 'complement') return complementCost(phrase, clause, lexicon);
  if (role === 'time' && clause.fields.predicate && !clause.fields.subject)
    return fields.noun && isBare(phrase) ? 1.5 : 0;
  // With a verb, onda is ten o'clock rather than "in it".
  if (role === 'place') return clause.fields.verb && root?.traits.agreement === '3s' ? 3 : 0;
  // spor salonu is a compound, although spor can be an attribute too.
  if (!isClauseDraft(phrase)) return fields.attribute && fields.owner === '3s' && hasOpenPossessive(phrase) ? 2 : 0;
  if (role === 'subject')
    return (fields.form === 'fact' && clause.fields.predicate) || (fields.form === 'infinitive' && fields.case)
      ? 1.5
      : 0;
  return role === 'object' && fields.predicate && !isEmbedded(phrase) ? 4 : 0;
}

function subjectCost({ fields }: Draft, placed: Placed[]): number {
  // A genitive before the clause is likelier its subject than the possessor of one of its phrases.
  const hasGenitive = placed.some(([, it]) => it.fields.possessor && it.fields.owner === '3s');
  if (!fields.subject) return fields.form && fields.owner === '3s' && hasGenitive ? 1.5 : 0;
  // These converbs nearly always share the subject of the clause above.
  if (['and', 'by', 'as-if'].includes(fields.converb as string)) return 2;
  return fields.converb === 'without' ? 0.8 : fields.converb && !fields.predicate ? 0.1 : 0;
}

/** The converbs that usually have a subject of their own. */
const OWN_SUBJECT = ['when', 'since', 'until', 'up-to'];

/** In Emre hasta olduğu için gelmedi, Emre is the subject of the main clause. */
function takesMainSubject([role, phrase]: Placed, { fields }: Draft): boolean {
  if (fields.subject || !fields.person || !/^(adjuncts|time)/.test(role)) return false;
  const inner = (phrase.fields.postposition ? phrase.fields.object : phrase) as Draft | undefined;
  const subject = inner?.fields.subject as Draft | undefined;
  if (!subject || caseOfDraft(subject) !== 'nom' || OWN_SUBJECT.includes(inner?.fields.converb as string)) return false;
  return isPersonRoot(subject.root) && (subject.root?.traits.agreement ?? '3s') === fields.person;
}

export function clauseCost(clause: Draft, placed: Placed[], lexicon: Lexicon): number {
  const { gap } = clause.fields;
  const predicate = clause.fields.predicate as Draft | undefined;
  let cost =
    subjectCost(clause, placed) +
    (clause.fields.form === 'manner' && !clause.fields.subject ? 2 : 0) +
    (gap === 'source' ? 2.5 : gap === 'goal' ? 1 : 0);
  // ol- with nothing of its own is the auxiliary of the participle before it.
  if (clause.fields.verb === WORDS.auxiliary && placed.length === 0 && !gap) cost += 2;
  if (predicate?.root?.pos === 'name') cost += 1.5;
  // In saat üç the clock is the subject.
  if (predicate?.fields.attribute === WORDS.clock && !predicate.fields.case) cost += 4;
  if (placed.some((it) => takesMainSubject(it, clause))) cost += 1.2;
  for (const it of placed) cost += strayAdjunctCost(it, clause) + roleCost(it, clause, lexicon);
  return cost;
}
