// What makes a clause unlikely that only shows once its phrases have their roles.
import { WORDS } from '../../lexicon/data/grammar-words.js';
import type { Lexicon } from '../../lexicon/lexicon.js';
import { isPersonRoot } from '../meaning/defaults.js';
import type { Draft } from './interpret.js';
import { caseOfDraft, isClauseDraft } from './read-phrase.js';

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

const isBare = (it: Draft): boolean =>
  caseOfDraft(it) === 'nom' && !(it.fields.owner ?? it.fields.plural ?? it.fields.determiner ?? it.fields.article);

/** The cost of taking two neighbours for two phrases: dağ yürüyüşü is a compound, şüpheli bir araç one noun phrase. */
export function splitCost(phrases: Draft[]): number {
  let cost = 0;
  for (const first of phrases) {
    const { root, at, fields } = first;
    if (!root || !fields.noun || !isBare(first)) continue;
    const isThing = root.pos === 'noun' && !isPersonRoot(root) && !root.traits.animal;
    const completes = (it: Draft): boolean =>
      it.at === at + 1 && hasOpenPossessive(it) && it.fields.owner === '3s' && !it.fields.compound;
    const isModified = (it: Draft): boolean => it.root?.pos === 'noun' && it.at === at + (it.fields.article ? 2 : 1);
    if (isThing && phrases.some(completes)) cost += 3;
    else if (root.pos === 'adjective' && phrases.some(isModified)) cost += 2;
  }
  return cost;
}

function complementCost({ root, fields }: Draft, clause: Draft, lexicon: Lexicon): number {
  const verb = clause.root?.traits;
  // geç geldi says when he came, not what he was like.
  if (fields.adjective) return verb?.class !== 'auxiliary' && lexicon.find(root?.lemma ?? '', 'adverb') ? 3 : 0;
  // In bir fare çıktı the mouse is the subject.
  const lacksSubject = !clause.fields.subject && !clause.fields.object && clause.fields.person === '3s';
  return lacksSubject && (verb?.class !== 'auxiliary' || fields.plural) ? 2.5 : 0;
}

function roleCost([role, phrase]: Placed, clause: Draft, lexicon: Lexicon): number {
  const { root, fields } = phrase;
  if (root?.lemma === WORDS.article && fields.noun && !(fields.case ?? fields.owner)) return 4;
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
  return role === 'object' && fields.predicate && !isEmbedded(phrase) ? 2 : 0;
}

function subjectCost({ fields }: Draft): number {
  // A genitive before the clause is likelier its subject than the possessor of one of its phrases.
  if (!fields.subject) return fields.form === 'fact' && fields.owner === '3s' ? 0.8 : 0;
  // These converbs nearly always share the subject of the clause above.
  if (['and', 'by', 'as-if'].includes(fields.converb as string)) return 2;
  return fields.converb && !fields.predicate ? 0.1 : 0;
}

export function clauseCost(clause: Draft, placed: Placed[], lexicon: Lexicon): number {
  const { gap } = clause.fields;
  const predicate = clause.fields.predicate as Draft | undefined;
  let cost = subjectCost(clause) + (gap === 'source' ? 2.5 : gap === 'goal' ? 1 : 0);
  if (predicate?.root?.pos === 'name') cost += 1.5;
  // In saat üç the clock is the subject.
  if (predicate?.fields.attribute === WORDS.clock && !predicate.fields.case) cost += 4;
  for (const it of placed) cost += strayAdjunctCost(it, clause) + roleCost(it, clause, lexicon);
  return cost;
}
