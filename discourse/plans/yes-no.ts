// Plans for yes/no questions. Each takes the question without its negation, and says whether that is true.
import { WORDS } from '../../lexicon/data/grammar-words.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { listed } from '../../lexicon/text/lists.js';
import type { Clause } from '../../src/grammar/meaning.js';
import { asNounPhrase } from '../../src/grammar/shape.js';
import type { Part } from '../model/proposition.js';
import { negation } from '../model/statements.js';
import { isVerbKey } from '../values/vocabulary.js';
import { EXISTS, IS, wordOfTerm, wordsOfThings, type Claim } from '../world/claim.js';
import { INDEX, narrows, type Fact } from '../world/facts.js';
import { datumOfPart, match } from '../world/match.js';
import { allHits, hitsFor, type Hit } from '../world/search.js';
import type { World } from '../world/world.js';
import { doubtAbout, isOtherThan, listing, type Doubt } from './denial.js';
import { fromHits, inTenseOf, ownWordsOf } from './hits.js';
import { inOwnWords, sourceOf, UNKNOWN, unsure, type Plan, type Situation } from './plan.js';

export interface Asked {
  /** In the user's words. */
  readonly question: Clause;
  readonly query: Claim;
  /** The phrase that mI is on, and the one before the verb. */
  readonly questioned: string | undefined;
  readonly focus: string | undefined;
}

const hasPolarityItem = ({ parts }: Claim): boolean =>
  parts.some(({ term }) => (term.type === 'nominal' || term.type === 'modifier') && term.head?.traits.npi);

/** The facts that deny it: in its words, with more detail, or for everyone. */
function denials(query: Claim, world: World): { fact: Fact; isExact: boolean }[] {
  const keys = [INDEX.denial(query), ...query.parts.map((it) => INDEX.denial(query, it))];
  const general = keys
    .flatMap((key) => [...world.facts.under(key)])
    .filter((it) => it.hedges.length === 0 && match(it, query, world));
  const detailed = hitsFor({ ...query, negated: true }, world).filter((it) => !it.isLoose || it.fact.verb === IS);
  return [
    ...detailed.map(({ fact, isOther }) => ({ fact, isExact: !isOther && fact.parts.length === query.parts.length })),
    ...general.map((fact) => ({ fact, isExact: false })),
  ];
}

/** What a fact says of it outright. */
export function statedVerdict({ question, query, questioned }: Asked, { world }: Situation): Plan | undefined {
  const hits = hitsFor(query, world);
  const [hit = hits[0]] = hits.filter((it) => !it.fact.source);
  const [denial] = denials(query, world);
  const focus = listed(questioned);
  if (denial && (!hit || hit.fact.source || (denial.isExact && hit.fact.parts.length > query.parts.length))) {
    const answer = denial.isExact
      ? { clause: negation(inTenseOf(question, [{ ...denial, bindings: [], isLoose: false, isOther: false }])), focus }
      : inOwnWords(denial.fact.clause);
    return { footing: 'facts', isTrue: false, answers: [answer], because: [sourceOf(denial.fact)] };
  }
  if (!hit) return undefined;
  const { fact, isLoose, isOther } = hit;
  // Who works on Tuesdays does not simply work, and Kimse geldi mi? cannot be repeated as a statement.
  const isLimited =
    fact.period === 'present' &&
    fact.parts.some(({ slot }) => slot === 'time' && !query.parts.some((it) => it.slot === slot));
  const isOwn =
    isLoose ||
    isOther ||
    isLimited ||
    denial !== undefined ||
    hasPolarityItem(query) ||
    (fact.source !== undefined && fact.verb === EXISTS);
  return {
    footing: 'facts',
    isTrue: true,
    answers: [isOwn ? ownWordsOf(hit) : { clause: inTenseOf(question, [hit]), focus }],
    because: [sourceOf(fact)],
  };
}

/** A thing has one price, is in one place, and happens at one hour. */
function hasOneValue(part: Part, query: Claim, lexicon: Lexicon): boolean {
  const { sort } = datumOfPart(part, lexicon);
  return (
    part.path === 'predicate' ||
    sort === 'number' ||
    (query.period !== 'past' && (part.slot === 'loc' || sort === 'clock'))
  );
}

/** Whether a fact in other words could give the value that was asked about. That Ayşe is a doctor gives her no Monday. */
const mayConcern = (near: Fact | undefined, { term }: Part, query: Claim): boolean =>
  near !== undefined &&
  (near.verb === query.verb || near.parts.some((it) => wordsOfThings(it.term).includes(wordOfTerm(term))));

/** The question is false if the world has another value in the place of its focus: Hayır, ama … */
function byOtherValue(
  { question, query, questioned, focus }: Asked,
  doubt: Doubt | undefined,
  situation: Situation,
): Plan | undefined {
  const { world, lexicon, assume } = situation;
  const first = questioned ?? (question.predicate === undefined ? focus : 'predicate');
  const isValue = (it: Part): boolean =>
    it.slot === 'time' ||
    (it.path !== 'subject' && hasOneValue(it, query, lexicon)) ||
    (query.verb === EXISTS && datumOfPart(it, lexicon).sort === 'number');
  const parts = [
    ...query.parts.filter((it) => it.path === first),
    ...query.parts.filter((it) => it.path !== first && isValue(it)),
  ];
  for (const part of hasPolarityItem(query) ? [] : parts) {
    // That the künefe has nuts says nothing of the sütlaç.
    if (
      query.verb === EXISTS &&
      part.slot === 'loc' &&
      part.path !== questioned &&
      asNounPhrase(query.clause.subject)?.reference !== undefined
    )
      continue;
    const isCounted = query.verb === EXISTS && part.path === 'subject' && part.path !== questioned;
    const all = hitsFor(query, world, { open: part.path }).filter(
      ({ bindings }) => !isCounted || bindings[0]?.found.some((it) => wordOfTerm(it.term) === wordOfTerm(part.term)),
    );
    const isOther = ({ bindings }: Hit): boolean =>
      bindings.some(({ found }) => found.some((it) => isOtherThan(it, part, query, world)));
    // Being a manager says nothing about being married.
    const hits = part.slot === 'predicate nom' ? all.filter(isOther) : all;
    if (hits.length === 0) continue;
    const isContrary = part.path === questioned || hasOneValue(part, query, lexicon);
    const isDenied =
      assume === 'closed' ||
      (hits.slice(0, 200).every(isOther) &&
        !hits.some((it) => it.isLoose) &&
        (isContrary ||
          (assume === 'listed' && (part.path === 'subject' ? !doubt : !mayConcern(doubt?.near, part, query)))));
    if (!isDenied)
      return part.path === 'subject' && part.path !== questioned
        ? undefined
        : unsure(...hits.map(({ fact }) => sourceOf(fact)));
    const plan = fromHits(question, query, isCounted ? hits.map((it) => ({ ...it, isOther: true })) : hits, {
      ...situation,
      told: [],
    });
    const [answer, ...more] = plan?.answers ?? [];
    const isContrast =
      questioned === undefined && part.path !== 'predicate' && !isCounted && !hits.some((it) => it.isOther);
    if (plan && answer)
      return {
        ...plan,
        isTrue: false,
        told: undefined,
        answers: [isContrast ? { ...answer, connective: WORDS.but } : answer, ...more],
      };
  }
  return undefined;
}

/** It has the question's verb, or all of its things, if they are more than the one that it is about. */
function isWorthSaying(near: Fact, query: Claim): boolean {
  if (near.verb === query.verb && isVerbKey(query.verb)) return true;
  const wordsIn = ({ parts }: Claim): string[] => parts.filter(narrows).flatMap((it) => wordsOfThings(it.term));
  const [asked, known] = [wordsIn(query), wordsIn(near)];
  const isShared = asked.every((it) => known.includes(it));
  return (
    isShared &&
    (query.verb === EXISTS || asked.length > 1) &&
    !(query.verb === IS && near.period === query.period && near.verb === IS)
  );
}

/** What follows where no fact says it outright. */
export function inferredVerdict(asked: Asked, situation: Situation): Plan {
  const { question, query, questioned } = asked;
  const { world } = situation;
  const [hedged] = allHits(query, world);
  if (hedged) return unsure(sourceOf(hedged.fact));
  const doubt = doubtAbout(query, situation);
  const other = byOtherValue(asked, doubt, situation);
  if (other) return other;
  if (!doubt)
    return {
      footing: 'absence',
      isTrue: false,
      answers: [{ clause: negation(question), focus: listed(questioned) }],
      because: listing(query, world).map(sourceOf),
    };
  const { near } = doubt;
  const isTelling = near && isWorthSaying(near, query);
  return isTelling ? unsure(sourceOf(near)) : UNKNOWN;
}
