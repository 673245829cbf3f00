// Whether a fact answers a question, and with which of its phrases.
import { WORDS } from '../../lexicon/data/grammar-words.js';
import type { Nominal, Term } from '../../src/grammar/terms.js';
import { isHour } from '../../src/grammar/value/hour.js';
import { isPerson } from '../../src/reorder/question-word.js';
import {
  detailsOf,
  headOf,
  holdsQuestion,
  keyOf,
  propositionOf,
  type Part,
  type Proposition,
} from '../model/proposition.js';

/** What a fact has at the place of a question word. A time can be two phrases: a day and an hour. */
export interface Binding {
  /** In the question. */
  readonly path: string;
  readonly found: readonly Part[];
}

const questionWordOf = ({ term }: Part): string | undefined =>
  (term.type === 'nominal' || term.type === 'modifier') && term.head?.traits.wh ? term.head.lemma : undefined;

function nounFits(asked: Nominal, known: Nominal): boolean {
  // kimse and bir şey in a question stand for anyone and anything.
  if (asked.head?.pos === 'pronoun' && (asked.head.traits.npi ?? asked.head.traits.weak) && !asked.possessor)
    return Boolean(asked.head.traits.person) === isPerson(known);
  const details = detailsOf(known);
  const wantsCount = asked.modifiers.some((it) => 'root' in it && it.root.traits.wh && it.root.traits.number);
  const hasCount =
    details.some((it) => /^(count|measure) /.test(it)) || known.modifiers.some((it) => it.field === 'article');
  const wantsOwner = asked.possessor !== undefined && holdsQuestion(asked.possessor.term);
  const hasDetails = detailsOf(asked).every((it) => details.includes(it));
  return (
    headOf(asked) === headOf(known) &&
    hasDetails &&
    (!wantsCount || hasCount) &&
    (!wantsOwner || known.possessor !== undefined)
  );
}

/** A description fits whatever has at least its details: araba fits kırmızı araba. */
function fits(asked: Term, known: Term): boolean {
  if (asked.type === 'nominal' && asked.head?.traits.wh) {
    const { person, place } = asked.head.traits;
    return Boolean(place) || asked.head.traits.partitive !== undefined || Boolean(person) === isPerson(known);
  }
  if (asked.type === 'nominal' && known.type === 'nominal') return nounFits(asked, known);
  if (asked.type !== 'modifier' || known.type !== 'modifier') return keyOf(asked) === keyOf(known);
  const hasDegree = asked.degree.every((it) => known.degree.includes(it));
  return (
    asked.head?.lemma === known.head?.lemma &&
    hasDegree &&
    (!asked.object || (known.object !== undefined && fits(asked.object, known.object)))
  );
}

const isCounted = ({ term }: Part): boolean =>
  term.type === 'nominal' && term.modifiers.some((it) => it.field === 'count');

/** The parts that a question adverb asks for; undefined for any other part. */
function adverbialAnswer(asked: Part, fact: Proposition): Part[] | undefined {
  const word = questionWordOf(asked);
  const inSlots = (...slots: string[]): Part[] => fact.parts.filter((it) => slots.includes(it.slot));
  if (word === WORDS.howMany) return inSlots('time').filter((it) => isHour(it.phrase));
  // Hasan ne? and Peynir ne kadar? ask for whatever is said of them.
  if (asked.path === 'predicate' && word === WORDS.howLong) return inSlots(asked.slot).filter(isCounted);
  if (/^(predicate|complement)/.test(asked.slot) && word === WORDS.what) return inSlots(asked.slot);
  if (word === undefined || asked.term.type !== 'modifier') return undefined;
  if (asked.slot === 'adverb') return inSlots(WORDS.because, WORDS.byReason);
  if (asked.path === 'predicate')
    return word === WORDS.when
      ? inSlots(asked.slot, 'predicate loc')
      : inSlots(asked.slot).filter((it) => it.term.type === 'modifier');
  return asked.slot === 'manner'
    ? [...inSlots('manner'), ...inSlots('ins').filter((it) => !isPerson(it.term))].slice(0, 1)
    : inSlots(asked.slot);
}

function matchPart(asked: Part, fact: Proposition, isOpen: boolean): Binding[] | undefined {
  const { path, term } = asked;
  const candidates = fact.parts.filter((it) => it.slot === asked.slot);
  const whole = isOpen ? candidates : adverbialAnswer(asked, fact);
  if (whole) return whole.length > 0 ? [{ path, found: whole }] : undefined;
  for (const known of candidates) {
    if (term.type === 'event' && known.term.type === 'event') {
      const [inner, other] = [propositionOf(term), propositionOf(known.term)];
      const bindings = inner.negated === other.negated ? match(inner, other) : undefined;
      if (bindings) return bindings.map((it) => ({ ...it, path: `${path}.${it.path}` }));
    } else if (fits(term, known.term)) return asked.asks ? [{ path, found: [known] }] : [];
  }
  return undefined;
}

/** The bindings under which the fact says all that the query does. The part at `open` is taken as a variable. */
export function match(query: Proposition, fact: Proposition, open?: string): Binding[] | undefined {
  if (query.predicate !== fact.predicate) return undefined;
  const bindings: Binding[] = [];
  for (const part of query.parts) {
    const found = matchPart(part, fact, part.path === open);
    if (!found) return undefined;
    bindings.push(...found);
  }
  return bindings;
}
