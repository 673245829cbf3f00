// The question word that asks for a phrase.
import { WORDS } from '../../lexicon/data/grammar-words.js';
import { isPurpose } from '../grammar/clause/purpose.js';
import type { NounPhrase, Phrase } from '../grammar/meaning.js';
import { isPersonRoot } from '../grammar/noun/head.js';
import { isModifier } from '../grammar/shape.js';
import { isExtent, standInOf, termsBefore, type Dependent, type Event, type Term } from '../grammar/terms.js';

export function isPerson(term: Term): boolean {
  if (term.type !== 'nominal') return false;
  if (term.conjuncts) return term.conjuncts.conjuncts.some(isPerson);
  const [whole] = term.head?.traits.partitive && term.possessor ? [term.possessor.term] : termsBefore(term, 'among');
  if (whole) return isPerson(whole);
  const standIn = standInOf(term);
  if (standIn?.field !== 'relative' || !('term' in standIn)) return isPersonRoot(term.head);
  return standIn.term.type === 'event' && !standIn.term.agrees;
}

/** A team, a country or an institution is someone where it acts on another. */
const isBody = (term: Term): boolean =>
  term.type === 'nominal' &&
  (term.conjuncts?.conjuncts.some(isBody) ??
    Boolean(
      term.head?.traits.body ?? (term.head?.pos === 'name' && !term.head.traits.literal && !term.head.traits.date),
    ));

function isActor({ role, term }: Asked, event: Event): boolean {
  if (!isBody(term) || event.voice.includes('passive')) return false;
  if (role === 'subject')
    return Boolean(term.type === 'nominal' && term.head?.traits.body) || event.source.object !== undefined;
  return role === 'object' && event.subject !== undefined && isBody(event.subject) && !isPerson(event.subject);
}

const isPlace = (term: Term): boolean =>
  term.type === 'nominal' && (term.conjuncts?.conjuncts.some(isPlace) ?? Boolean(term.head?.traits.place));

/** Whatever one goes to or puts something on is a place, but what something turns into or is spent on is not. */
function isWhere({ role, term }: Asked, event: Event): boolean {
  if (term.type !== 'nominal' || role === 'subject' || role === 'complement') return false;
  if (role === 'place') return true;
  if (role === 'goal' || role === 'source') return isPlace(term) || Boolean(event.verb?.traits.motion);
  return isPlace(term) && (term.head?.pos === 'name' || (term.case !== 'acc' && Boolean(event.verb?.traits.motion)));
}

type Asked = Pick<Dependent, 'role' | 'term' | 'closeness'>;

function nounQuestion(asked: Asked, phrase: Phrase | undefined, event: Event): NounPhrase {
  const { role, term, closeness } = asked;
  const kept = typeof phrase === 'object' && 'case' in phrase ? { case: phrase.case } : {};
  const isDefinite = role === 'object' && closeness === 'free';
  // What someone becomes is a kind of person, and nobody in particular.
  const isKind =
    term.type === 'nominal' &&
    (role === 'complement' ? term.head?.pos !== 'name' : closeness === 'caseless' && term.reference === 'bare');
  if ((isPerson(term) && !isKind) || isActor(asked, event)) return { noun: WORDS.who, ...kept };
  // One pays, walks or rises to how much, and not what.
  const isAmount =
    term.type === 'nominal' &&
    Boolean(term.head?.traits.unit) &&
    (term.head?.pos === 'numeral' || term.modifiers.some((it) => it.field === 'count'));
  if (isAmount && role !== 'subject')
    return { noun: WORDS.howLong, ...(isDefinite && { reference: 'definite' }), ...kept };
  if (isWhere(asked, event)) return { noun: WORDS.where, ...kept };
  return { noun: WORDS.what, ...(isDefinite && { reference: 'definite' }), ...kept };
}

const isDuration = (term: Term): boolean =>
  term.type === 'nominal' && term.case === 'nom' && term.modifiers.some((it) => it.field === 'count');

/** The question word for a phrase, in its case; none for an adverb that cannot be asked for. */
export function questionWord(dependent: Dependent, phrase: Phrase | undefined, event: Event): Phrase | undefined {
  const { role, term, link } = dependent;
  if (isPurpose(dependent)) return WORDS.why;
  if (term.type === 'nominal' && term.case === 'dur') return undefined;
  if (isExtent(term) && !link) return WORDS.howLong;
  if (role === 'time') return isDuration(term) ? WORDS.howLong : WORDS.when;
  if (role === 'manner' || (link === 'complement' && term.type !== 'nominal')) return { adverb: WORDS.how };
  if (link ?? !role.startsWith('adjuncts'))
    return term.type === 'modifier' ? { noun: WORDS.where } : nounQuestion(dependent, phrase, event);
  if (term.type === 'event' && term.kind.asks) return WORDS[term.kind.asks];
  const head = term.type === 'joined' || term.type === 'event' ? undefined : term.head;
  if (head?.traits.time || head?.pos === 'numeral') return WORDS.when;
  if (term.type === 'nominal' && term.case === 'loc') return { noun: WORDS.where };
  if (term.type !== 'modifier' || head?.pos !== 'postposition' || !term.object) return undefined;
  if (term.object.type !== 'nominal') return WORDS.why;
  return {
    postposition: head.lemma,
    object: nounQuestion(
      { role, term: term.object, closeness: 'free' },
      phrase && isModifier(phrase) ? phrase.object : undefined,
      event,
    ),
  };
}
