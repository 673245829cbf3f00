// Plans for answers to questions (Hoffman 1994, §4): look the question up, and say what was found.
import { WORDS } from '../../lexicon/data/grammar-words.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { listed } from '../../lexicon/text/lists.js';
import type { Clause, Phrase } from '../../src/grammar/meaning.js';
import { asNounPhrase, phraseAt, shortened, without, withPhrase } from '../../src/grammar/shape.js';
import { asDefinite, type Entity, type Model, type Utterance } from '../model/model.js';
import { keyOf, propositionOf, type Part, type Proposition } from '../model/proposition.js';
import { content, eventOf, negation, propositionsOf } from '../model/statements.js';
import type { Fact, Facts, Hit } from '../world/facts.js';
import type { Binding } from '../world/match.js';
import type { Answer } from './wording.js';

export interface Situation {
  readonly facts: Facts;
  readonly model: Model;
  readonly lexicon: Lexicon;
}

export interface Plan {
  /** One clause, or several for what cannot be said in one. None: the answer is not known. */
  answers: Answer[];
  /** There were more hits than an answer lists. */
  isCut?: boolean;
  /** An appointment to book now, or to offer. */
  book?: Clause;
  offer?: Clause;
}

const MAX_PHRASES = 8;
const MAX_CLAUSES = 3;

function firstOf<T>(items: Iterable<T>, count: number, keyBy: (item: T) => string): T[] {
  const found = new Map<string, T>();
  for (const item of items) if (!found.has(keyBy(item)) && found.set(keyBy(item), item).size >= count) break;
  return [...found.values()];
}

const keyOfHit = ({ bindings }: Hit): string =>
  bindings.map(({ found }) => found.map((it) => keyOf(it.term))).join('|');

/** A fact's phrase as an answer: never dropped, and definite if the dialogue has already introduced it. */
function asAnswer({ phrase, term, slot }: Part, asked: Phrase | undefined, known: readonly Entity[]): Phrase {
  const noun = asNounPhrase(phrase);
  if (!noun || term.type !== 'nominal') return phrase;
  const isKnown =
    term.reference !== 'bare' &&
    known.some((it) => it.key === keyOf(term) && it.slot.endsWith(slot)) &&
    !asNounPhrase(asked)?.determiner;
  const kase = noun.case ?? (slot === 'time' ? undefined : asNounPhrase(asked)?.case);
  return shortened({
    ...without((isKnown && asNounPhrase(asDefinite(noun))) || noun, 'dropped'),
    ...(kase && { case: kase }),
  });
}

/** The question with what was found at each of its open places. Several hits for one place are coordinated. */
function filled(question: Clause, hits: readonly (readonly Binding[])[], situation: Situation): Answer {
  let clause = question;
  const focus: string[] = [];
  // What is said to exist is never definite.
  const known = question.predicate === undefined ? situation.model.entities : [];
  (hits[0] ?? []).forEach(({ path, found }, index) => {
    const asked = phraseAt(question, path);
    const phrases = hits
      .flatMap((bindings) => bindings[index]?.found.slice(0, 1) ?? [])
      .map((it) => asAnswer(it, asked, known));
    clause = withPhrase(
      path === 'subject' ? without(clause, 'agreement') : clause,
      path,
      phrases.length > 1 ? { and: phrases } : phrases[0],
    );
    focus.push(path);
    for (const more of path.includes('.') ? [] : found.slice(1)) {
      focus.push(`adjuncts.${clause.adjuncts?.length ?? 0}`);
      clause = { ...clause, adjuncts: [...(clause.adjuncts ?? []), more.phrase] };
    }
  });
  return { clause, focus };
}

function fromHits(question: Clause, all: Iterable<Hit>, situation: Situation): Plan | undefined {
  const hits = firstOf(all, MAX_PHRASES + 1, keyOfHit).map((it) => it.bindings);
  const kinds = new Set(hits.flatMap((bindings) => bindings.flatMap(({ found }) => found.map(kindOf))));
  const fitsOnePhrase =
    hits.every((bindings) => bindings.length === 1 && bindings[0]?.found.length === 1) && kinds.size === 1;
  if (hits.length === 0) return undefined;
  if (fitsOnePhrase)
    return { answers: [filled(question, hits.slice(0, MAX_PHRASES), situation)], isCut: hits.length > MAX_PHRASES };
  return {
    answers: hits.slice(0, MAX_CLAUSES).map((it) => filled(question, [it], situation)),
    isCut: hits.length > MAX_CLAUSES,
  };
}

/** Only phrases of one kind can be coordinated: not an adverb with an hour, nor a caseless object with an accusative. */
const kindOf = ({ term }: Part): string =>
  term.type === 'nominal' ? term.case : term.type === 'modifier' ? (term.head?.pos ?? '') : term.type;

const ARGUMENTS = ['subject', 'object', 'dat', 'abl'];

/** kimse, hiçbir şey or hiçbir for a question word; nothing for one that asks about circumstances. */
function noneOf(phrase: Phrase | undefined): Phrase | undefined {
  const noun = asNounPhrase(phrase);
  if (noun?.noun === WORDS.who) return { ...without(noun, 'plural'), noun: WORDS.nobody };
  if (noun?.noun === WORDS.what) return { ...without(noun, 'plural'), noun: WORDS.nothing };
  if (noun?.determiner === WORDS.which)
    return { ...without(noun, 'plural'), determiner: WORDS.no, reference: 'specific' };
  if (noun?.determiner === WORDS.howMany) return { ...noun, determiner: WORDS.no };
  const possessor = noun?.possessor === undefined ? undefined : noneOf(noun.possessor);
  return possessor && { ...noun, possessor };
}

const openPaths = ({ parts }: Proposition): Part[] =>
  parts
    .filter((it) => it.asks)
    .flatMap((it) =>
      it.term.type === 'event'
        ? openPaths(propositionOf(it.term)).map((inner) => ({ ...inner, path: `${it.path}.${inner.path}` }))
        : it,
    );

function nothingFound(question: Clause, query: Proposition): Plan {
  const open = openPaths(query);
  const nones = open.map((it) => (ARGUMENTS.includes(it.slot) || it.path === 'object' ? noneOf(it.phrase) : undefined));
  if (query.negated || nones.includes(undefined)) return { answers: [] };
  const clause = open.reduce(
    (done, it, index) => withPhrase(done, it.path, nones[index]),
    negation(without(question, 'agreement')),
  );
  return { answers: [{ clause, focus: open.map((it) => it.path) }] };
}

/** Ali ne yaptı? asks for the verb as well. */
function whatWasDone(question: Clause, query: Proposition, { facts }: Situation): Plan | undefined {
  const subject = query.parts.find((it) => it.slot === 'subject' && !it.asks);
  if (!subject || question.verb !== WORDS.do || asNounPhrase(question.object)?.noun !== WORDS.what || query.negated)
    return undefined;
  const others = query.parts.filter((it) => !it.asks);
  const relevant = function* (): Generator<Fact> {
    for (const fact of facts.doneBy(subject, query.tense))
      if (!fact.negated && fact.clause.verb && facts.holds({ ...fact, parts: [...fact.parts, ...others] })) yield fact;
  };
  const found = firstOf(relevant(), MAX_CLAUSES + 1, (it) => it.key);
  const answers = found
    .slice(0, MAX_CLAUSES)
    .map(({ clause }) => ({ clause: without({ ...clause, subject: question.subject }), focus: [], isAllNew: true }));
  return found.length > 0 ? { answers, isCut: found.length > MAX_CLAUSES } : undefined;
}

export function answerWh({ said, meant }: Utterance, situation: Situation): Plan {
  const [question, query] = [content(said), propositionOf(eventOf(content(meant), situation.lexicon))];
  // A coordination is stored as its conjuncts, so what is asked of it must hold of each.
  const [first = query, ...others] = propositionsOf(meant, situation.lexicon);
  const shared = function* (): Generator<Hit> {
    for (const hit of situation.facts.find(first))
      if (others.every((it) => [...situation.facts.find(it)].some((other) => keyOfHit(other) === keyOfHit(hit))))
        yield hit;
  };
  return (
    whatWasDone(question, query, situation) ?? fromHits(question, shared(), situation) ?? nothingFound(question, query)
  );
}

/** If the question is false, its focus is replaced by a variable and the facts are searched again. */
export function answerYesNo({ said, meant }: Utterance, situation: Situation): Plan {
  const { facts, lexicon } = situation;
  const clause = content(said);
  const queries = propositionsOf(meant, lexicon);
  const [first] = queries;
  const onPhrase = typeof said.question === 'string' ? [said.question] : [];
  const isDenial = queries.some((it) => it.negated);
  const isTrue = queries.every((it) => (it.negated ? !facts.holds({ ...it, negated: false }) : facts.holds(it)));
  const hasPolarityItem = eventOf(clause, lexicon).dependents.some(
    ({ term }) => (term.type === 'nominal' || term.type === 'modifier') && term.head?.traits.npi,
  );
  if (isTrue) {
    // Kimse geldi mi? cannot be repeated as a statement, so a fact that makes it true is given.
    const [witness] = first && hasPolarityItem && !isDenial ? facts.find(first) : [];
    return {
      answers: [
        {
          clause: witness?.fact.clause ?? clause,
          focus: onPhrase,
          interjection: WORDS.yes,
          isAllNew: Boolean(witness),
        },
      ],
    };
  }
  const [open = clause.predicate === undefined ? undefined : 'predicate'] =
    onPhrase.length > 0 || clause.predicate === undefined ? [...onPhrase, ...listed(said.focus)] : [];
  const isSearchable =
    queries.length === 1 && !isDenial && !hasPolarityItem && queries[0]?.parts.some((it) => it.path === open);
  const other = first && isSearchable ? fromHits(clause, facts.find(first, open), situation) : undefined;
  const opening = {
    interjection: WORDS.not,
    ...(other && onPhrase.length === 0 && open !== 'predicate' && { connective: WORDS.but }),
  };
  if (other) return { ...other, answers: other.answers.map((it, index) => (index === 0 ? { ...it, ...opening } : it)) };
  if (isDenial && hasPolarityItem) return answerYesNo({ said: negation(said), meant: negation(meant) }, situation);
  // Of Ali ve Ayşe geldi mi, only the part that is false is denied.
  const wrong = queries.length > 1 && !isDenial ? queries.find((it) => !facts.holds(it))?.clause : undefined;
  return { answers: [{ clause: negation(wrong ?? clause), focus: onPhrase, ...opening }] };
}
