// Finding the facts that say all that a question does, in its own words or in others.
import { MOVING, PUTTING } from '../../lexicon/data/dialogue-words.js';
import { isExtent } from '../../src/grammar/terms.js';
import { isPerson } from '../../src/reorder/question-word.js';
import type { Part } from '../model/proposition.js';
import { isVerbKey, type Vocabulary } from '../values/vocabulary.js';
import { EXISTS, IS, wordOfTerm, wordsOfThings, type Claim } from './claim.js';
import { INDEX, narrows, type Fact, type Facts } from './facts.js';
import { match, type Match, type Matching } from './match.js';
import { asGoalOf, asPlaceOf, placeSlotOf, wordingsOf } from './paraphrases.js';

export interface Hit extends Match {
  readonly fact: Fact;
  /** It is found by another verb or tense. */
  readonly isOther: boolean;
}

export type Search = Omit<Matching, 'lexicon'>;

interface Known {
  readonly facts: Facts;
  readonly vocabulary: Vocabulary;
}

/** Only the smallest list of the index that could hold them is read. */
export function* wordedAs(query: Claim, { facts, vocabulary }: Known, search: Search = {}): Generator<Hit> {
  const matching = { ...search, lexicon: vocabulary.lexicon };
  const keys = query.parts.filter((it) => it.path !== search.open && narrows(it)).map((it) => INDEX.part(query, it));
  const smallest = keys.reduce((best, key) => (facts.size(key) < facts.size(best) ? key : best), INDEX.relation(query));
  for (const fact of facts.under(smallest)) {
    const found = fact.negated === query.negated ? match(query, fact, matching) : undefined;
    // Mağaza pazar günleri kapalı does not simply say that it is closed.
    const isLimited = fact.verb === IS && fact.parts.length > query.parts.length;
    if (found) yield { bindings: found.bindings, isLoose: found.isLoose || isLimited, fact, isOther: false };
  }
}

function* byActivity(query: Claim, { facts, vocabulary }: Known, search: Search): Generator<Hit> {
  const given = placeSlotOf(query) && query.parts.find((it) => it.path !== search.open && narrows(it));
  if (!given) return;
  for (const fact of facts.under(INDEX.mention(wordOfTerm(given.term)))) {
    const isDoing = !fact.negated && fact.period === 'present' && isVerbKey(fact.verb) && fact.mood === '';
    const found = isDoing ? match(asPlaceOf(fact, query), fact, { ...search, lexicon: vocabulary.lexicon }) : undefined;
    // Who works there on Tuesdays need not be there now.
    if (found) yield { ...found, fact, isOther: fact.parts.some((it) => it.slot === 'time') };
  }
}

/** Who or what a fact of going or putting has moved. */
export function movedBy({ clause, negated, period, hedges, parts, source }: Fact): Part | undefined {
  const verb = clause.verb ?? '';
  const path = MOVING.includes(verb) ? 'subject' : PUTTING.includes(verb) && (clause.voice ? 'subject' : 'object');
  const isWay = parts.some(
    ({ slot, term }) =>
      (slot === 'dat' || slot === 'abl') && term.type === 'nominal' && !isPerson(term) && !isExtent(term),
  );
  return isWay && !negated && !source && period === 'past' && hedges.length === 0
    ? parts.find((it) => it.path === path)
    : undefined;
}

/** A thing is where it last went, unless it has been placed since. */
function* byMovement(query: Claim, { facts, vocabulary }: Known, search: Search): Generator<Hit> {
  const given = placeSlotOf(query) && query.parts.find((it) => it.path !== search.open && narrows(it));
  for (const fact of given ? facts.under(INDEX.mention(wordOfTerm(given.term))) : []) {
    const moved = movedBy(fact);
    const places = (it: Fact): boolean => {
      const thing = movedBy(it) ?? (placeSlotOf(it) ? it.parts.find(({ path }) => path === 'subject') : undefined);
      return (
        thing !== undefined &&
        moved !== undefined &&
        wordsOfThings(thing.term).join() === wordsOfThings(moved.term).join()
      );
    };
    const found = moved && match(asGoalOf(fact, moved, query), fact, { ...search, lexicon: vocabulary.lexicon });
    if (found && [...facts.under(INDEX.mention(wordOfTerm(moved.term)))].findLast(places) === fact)
      yield { ...found, fact, isOther: true };
  }
}

const hasTime = ({ parts }: Claim): boolean => parts.some((it) => it.slot === 'time');

/** Those in the question's own words, or else those in others. A hedged fact is among them. */
export function allHits(query: Claim, known: Known, search: Search = {}): Hit[] {
  const hits: Hit[] = [];
  for (const { query: wording, isOther } of wordingsOf(query, known.vocabulary)) {
    if (wording.period !== query.period && hits.length > 0) continue;
    // Only what has a time is planned, and neither a yes/no question nor kim asks for a plan in the present.
    const isPlanned = ({ fact }: Hit): boolean =>
      hasTime(fact) &&
      (query.period === 'future' ||
        hasTime(query) ||
        query.parts.some((it) => it.asks && it.slot !== 'subject' && it.slot !== 'object'));
    for (const hit of wordedAs(wording, known, search))
      if (wording.period === query.period || wording.verb === EXISTS || isPlanned(hit))
        hits.push(isOther ? { ...hit, isOther } : hit);
  }
  if (hits.length > 0 && query.verb !== EXISTS) return hits;
  const moves = [...byMovement(query, known, search)];
  return [...hits, ...moves, ...(moves.length > 0 && query.verb !== EXISTS ? [] : byActivity(query, known, search))];
}

const isClaimed = ({ fact }: Hit, query: Claim): boolean => fact.hedges.length <= query.hedges.length;

/** The hits that answer. Where some are about exactly what was asked, the others are left out. */
export function hitsFor(query: Claim, known: Known, search: Search = {}): Hit[] {
  const hits = allHits(query, known, search).filter((it) => isClaimed(it, query));
  const exact = hits.filter((it) => !it.isLoose);
  return exact.length > 0 ? exact : hits;
}
