// From the facts that were found to an answer in the words of the question (Hoffman 1994, §4).
import { WORDS } from '../../lexicon/data/grammar-words.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { attempt } from '../../lexicon/text/errors.js';
import type { Clause, Phrase } from '../../src/grammar/meaning.js';
import { asNounPhrase, phraseAt, shortened, without, withPhrase } from '../../src/grammar/shape.js';
import { isHour } from '../../src/grammar/value/hour.js';
import { isPerson } from '../../src/reorder/question-word.js';
import { asDefinite, type Entity } from '../model/model.js';
import { keyOf, type Part } from '../model/proposition.js';
import { folded, lemmaOf, sentenceFor } from '../values/naming.js';
import { withAdjunct } from '../values/roles.js';
import { EXISTS, WHEN, type Claim } from '../world/claim.js';
import { datumOfPart } from '../world/match.js';
import type { Hit } from '../world/search.js';
import { listOf, nothingElse, pageOf, withRest } from './lists.js';
import { inOwnWords, sourceOf, type Plan, type Situation } from './plan.js';
import type { Answer } from './wording.js';

export const keyOfHit = ({ bindings }: Hit): string =>
  bindings
    .map(({ found }) => found.map((it) => folded(keyOf(it.term)) + (isHour(it.phrase) ? it.phrase.hour : '')).join())
    .join('|');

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

/** Açtı is answered with açmış, if that is all that the fact says. */
export function inTenseOf(question: Clause, hits: readonly Hit[]): Clause {
  const tenses = hits.map(({ fact: { clause, source } }) =>
    clause.verb === undefined || source ? undefined : without({ tense: clause.tense ?? 'past', copula: clause.copula }),
  );
  const [first] = tenses;
  const isShared =
    first && question.verb !== undefined && tenses.every((it) => JSON.stringify(it) === JSON.stringify(first));
  return isShared ? { ...without(question, 'copula'), ...first } : question;
}

/** The question with what was found at each of its open places. Several hits for one place are coordinated. */
function filled(question: Clause, hits: readonly Hit[], rest: number, situation: Situation): Answer {
  let clause = inTenseOf(question, hits);
  const focus: string[] = [];
  // What is said to exist is never definite.
  const known = question.predicate === undefined ? situation.model.entities : [];
  (hits[0]?.bindings ?? []).forEach(({ path, found }, index) => {
    const asked = phraseAt(question, path);
    const parts = hits.flatMap(({ bindings }) => bindings[index]?.found.slice(0, 1) ?? []);
    const list = listOf(
      parts.map((it) => asAnswer(it, asked, known)),
      rest,
      parts.every((it) => isPerson(it.term)),
    );
    clause = withPhrase(path === 'subject' ? without(clause, 'agreement') : clause, path, list);
    focus.push(path);
    for (const more of path.includes('.') ? [] : found.slice(1)) {
      focus.push(`adjuncts.${clause.adjuncts?.length ?? 0}`);
      clause = withAdjunct(clause, more.phrase);
    }
  });
  return { clause, focus };
}

/** Only phrases of one kind can be coordinated: not an adverb with an hour, nor a caseless object with an accusative. */
const kindOfPart = ({ term }: Part): string =>
  term.type === 'nominal' ? term.case : term.type === 'modifier' ? (term.head?.pos ?? '') : term.type;

/** Whether the question's words with these phrases in them would say more than the facts do, or something else. */
function needsOwnWords(query: Claim, hits: readonly Hit[], lexicon: Lexicon): boolean {
  const found = hits.flatMap(({ bindings }) => bindings.flatMap((it) => it.found));
  const isAmount = (it: Part): boolean => datumOfPart(it, lexicon).sort === 'number' && !datumOfPart(it, lexicon).of;
  const asksAmount = query.parts.some(
    (it) =>
      it.asks &&
      (asNounPhrase(it.phrase)?.determiner === WORDS.howMany ||
        it.slot === 'extent' ||
        lemmaOf(it.phrase) === WORDS.howLong),
  );
  const isMoved = hits.some(({ bindings }) =>
    bindings.some(
      ({ path, found: [it] }) =>
        (it?.slot === 'extent' || it?.slot === 'reason' || it?.term.type === 'event') && path !== it.path,
    ),
  );
  return (
    query.verb === WHEN ||
    isMoved ||
    hits.some((it) => it.isLoose || it.isOther) ||
    (asksAmount &&
      found.some(isAmount) &&
      hits.some(({ fact }) => fact.parts.length > query.parts.length) &&
      (hits.length > 1 || query.verb === EXISTS))
  );
}

export const ownWordsOf = ({ fact, bindings }: Hit): Answer =>
  fact.verb === EXISTS
    ? inOwnWords(sourceOf(fact))
    : inOwnWords(
        fact.clause,
        ...bindings
          .flatMap(({ found }) => found.map((it) => it.path))
          .filter((it) => phraseAt(fact.clause, it) !== undefined),
      );

export function fromHits(question: Clause, query: Claim, all: readonly Hit[], situation: Situation): Plan | undefined {
  if (all.length === 0) return undefined;
  const isOwn = needsOwnWords(query, all.slice(0, 100), situation.lexicon);
  const kinds = new Set(all.flatMap(({ bindings }) => bindings.flatMap(({ found }) => found.map(kindOfPart))));
  const isOnePhrase =
    !isOwn && kinds.size === 1 && all.every(({ bindings }) => bindings.length === 1 && bindings[0]?.found.length === 1);
  const { items, rest, told } = pageOf(
    all,
    isOwn ? ({ fact }) => (fact.source ?? fact).key : keyOfHit,
    isOnePhrase ? 'phrases' : 'clauses',
    situation,
  );
  if (items.length === 0) return nothingElse(situation);
  const isNoun = items.every(
    ({ bindings }) => bindings[0]?.found[0]?.term.type === 'nominal' && bindings[0].found[0].slot !== 'time',
  );
  const whole = isOnePhrase ? filled(question, items, isNoun ? rest : 0, situation) : undefined;
  // Not all phrases of one kind can be coordinated: yarın and 15 Mart'ta.
  const isSayable =
    whole && (items.length === 1 || typeof attempt(() => sentenceFor(whole.clause, situation.lexicon)) === 'string');
  const answers = isSayable
    ? withRest([whole], isNoun ? 0 : rest)
    : withRest(
        items.map((it) => (isOwn ? ownWordsOf(it) : filled(question, [it], 0, situation))),
        rest,
      );
  return { footing: 'facts', answers, because: items.map(({ fact }) => sourceOf(fact)), told };
}
