// A clause as something that can be true: a predicate and its parts, whatever their order and wording.
import { WORDS } from '../../lexicon/data/grammar-words.js';
import { numberOf } from '../../lexicon/text/numbers.js';
import type { Clause, Phrase } from '../../src/grammar/meaning.js';
import { phraseAt } from '../../src/grammar/shape.js';
import { caseOf, termsBefore, type Dependent, type Event, type Nominal, type Term } from '../../src/grammar/terms.js';
import { isHour } from '../../src/grammar/value/hour.js';

export interface Part {
  /** subject, object, time, manner, a case, or a postposition. bak- has one slot for its object and its goal. */
  readonly slot: string;
  /** Where its phrase is in the clause. */
  readonly path: string;
  readonly term: Term;
  readonly phrase: Phrase;
  /** It holds a question word. */
  readonly asks: boolean;
}

export interface Proposition {
  readonly clause: Clause;
  /** The verb with all that changes what is claimed: voice, tense, ability. Negation is apart. */
  readonly predicate: string;
  readonly tense: string;
  readonly negated: boolean;
  readonly parts: readonly Part[];
}

/** One to eight are afternoon hours. */
const onTheClock = (hour: number): number => (hour >= 1 && hour <= 8 ? hour + 12 : hour);

/** The word that a term is indexed by. */
export function headOf(term: Term): string {
  if (term.type === 'joined') return '';
  if (term.type === 'event') return term.verb?.lemma ?? '';
  if (term.type === 'modifier') return term.object ? headOf(term.object) : (term.head?.lemma ?? '');
  if (term.head?.pos !== 'numeral' || term.case !== 'loc') return term.head?.lemma ?? '';
  const [hours = '', minutes = '00'] = term.head.lemma.replace(` ${WORDS.half}`, '.30').split(/[.:]/);
  return `${hours.startsWith('0') ? Number(hours) : onTheClock(numberOf(hours) ?? Number(hours))}:${minutes}`;
}

export const holdsQuestion = (term: Term): boolean =>
  term.type === 'event'
    ? !term.source.indirect &&
      (term.dependents.some((it) => holdsQuestion(it.term)) ||
        (term.predicate !== undefined && holdsQuestion(term.predicate)))
    : term.type === 'joined'
      ? term.conjuncts.some(holdsQuestion)
      : Boolean(term.head?.traits.wh) ||
        innerTerms(term).some(holdsQuestion) ||
        (term.type === 'nominal' && term.modifiers.some((it) => 'root' in it && it.root.traits.wh));

function innerTerms(term: Exclude<Term, { type: 'event' | 'joined' }>): Term[] {
  if (term.type === 'modifier') return term.object ? [term.object] : [];
  return [term.conjuncts, term.possessor?.term, ...termsBefore(term)].filter((it) => it !== undefined);
}

/** What is said of a noun beyond its head. Articles and demonstratives only point, and question words only ask. */
export function detailsOf(term: Nominal): string[] {
  const modifiers = term.modifiers.flatMap((it) => {
    if ('term' in it)
      return it.layer === 'after' || (it.layer !== 'stem' && holdsQuestion(it.term))
        ? []
        : `${it.field} ${keyOf(it.term)}`;
    if (it.field === 'attribute') return term.head?.pos === 'numeral' ? [] : `attribute ${it.root.lemma}`;
    return it.field === 'count' || (it.root.traits.weak && !it.root.traits.wh && !it.root.traits.npi)
      ? `count ${it.root.lemma}`
      : [];
  });
  const { possessor, conjuncts, plural, associative } = term;
  return [
    ...modifiers,
    possessor && !holdsQuestion(possessor.term) && `of ${keyOf(possessor.term)}`,

    conjuncts && keyOf(conjuncts),
    plural && 'plural',
    associative && 'plural associative',
  ].filter((it) => typeof it === 'string');
}

/** Stored conversations have these in their keys. */
const LINK_KEYS = { having: 'WITH', lacking: 'WITHOUT', measuring: 'FOR' };

/** Two terms with one key say the same. */
export function keyOf(term: Term): string {
  if (term.type === 'joined')
    return `${typeof term.conjunction === 'object' ? term.conjunction.lemma : ''}(${term.conjuncts.map(keyOf).sort().join()})`;
  if (term.type === 'event') return keyOfProposition(propositionOf(term));
  if (term.type === 'modifier')
    return [
      ...term.degree.map((it) => it.lemma),
      term.link ? LINK_KEYS[term.link] : term.head.lemma,
      ...[term.object, term.head && term.by, term.head && term.regarding].flatMap((it) => (it ? keyOf(it) : [])),
    ].join(' ');
  const details = detailsOf(term);
  return details.length > 0 ? `${headOf(term)}(${details.sort().join()})` : headOf(term);
}

export const keyOfProposition = ({ predicate, negated, parts }: Proposition): string =>
  `${negated ? 'not ' : ''}${predicate}(${parts
    .map((it) => `${it.slot} ${keyOf(it.term)}`)
    .sort()
    .join()})`;

export function slotOf({ role, term }: Pick<Dependent, 'role' | 'term'>, phrase: Phrase): string {
  if (role === 'subject' || role === 'complement' || role === 'time') return role;
  const head = term.type === 'nominal' || term.type === 'modifier' ? term.head : undefined;
  const isAdjunct = role.startsWith('adjuncts');
  if (isHour(phrase) || (isAdjunct && head?.traits.time)) return 'time';
  if (term.type === 'event' && term.embedding === 'converb') return term.kind.isManner ? 'manner' : 'time';
  if (term.type === 'modifier')
    return head?.pos === 'postposition'
      ? head.lemma
      : role === 'goal'
        ? 'dat'
        : role === 'manner' || head?.traits.manner
          ? 'manner'
          : 'adverb';
  const kase = caseOf(term);
  return role === 'object' && (kase === 'nom' || kase === 'acc' || term.type === 'event') ? 'object' : kase;
}

const SAME_TENSE: Partial<Record<string, string>> = { evidential: 'past', continuous: 'progressive' };

export function propositionOf(event: Event): Proposition {
  const { source, verb, predicate, subject } = event;
  const dependents: Pick<Dependent, 'role' | 'term'>[] = subject?.dropped
    ? [{ role: 'subject', term: subject }, ...event.dependents]
    : event.dependents;
  const parts = dependents.map((it): Part => {
    const phrase = phraseAt(source, it.role) as Phrase;
    return { slot: slotOf(it, phrase), path: it.role, term: it.term, phrase, asks: holdsQuestion(it.term) };
  });
  const existence =
    predicate?.type === 'modifier' && predicate.head?.traits.existential ? predicate.head.lemma : undefined;
  if (predicate && source.predicate !== undefined && !existence)
    parts.push({
      slot: `predicate ${caseOf(predicate)}`,
      path: 'predicate',
      term: predicate,
      phrase: source.predicate,
      asks: holdsQuestion(predicate),
    });
  const tense = [event.tense ?? 'present', ...event.copula].map((it) => SAME_TENSE[it] ?? it).join('-');
  const name = verb?.lemma ?? (existence ? WORDS.exists : '');
  return {
    clause: source,
    predicate: [name, ...event.voice, source.aspect, source.ability && 'able', source.possibility && 'maybe', tense]
      .filter(Boolean)
      .join(' '),
    tense,
    negated: event.negated !== (existence === WORDS.absent),
    parts,
  };
}

/** The head words of all that a term mentions. */
export function nounsIn(term: Term | undefined): string[] {
  switch (term?.type) {
    case undefined:
      return [];
    case 'joined':
      return term.conjuncts.flatMap(nounsIn);
    case 'event':
      return [...term.dependents.map((it) => it.term), term.predicate].flatMap(nounsIn);
    case 'modifier':
      return nounsIn(term.object);
    case 'nominal':
      return [
        ...(term.head && term.head.pos !== 'pronoun' ? [headOf(term)] : []),
        ...[term.conjuncts, term.possessor?.term, ...termsBefore(term)].flatMap(nounsIn),
      ];
  }
}
