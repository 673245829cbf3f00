// Plans for questions with a question word.
import { SAID } from '../../lexicon/data/dialogue-words.js';
import { WORDS } from '../../lexicon/data/grammar-words.js';
import type { Clause } from '../../src/grammar/meaning.js';
import { asNounPhrase, without, withPhrase } from '../../src/grammar/shape.js';
import { propositionOf, type Part, type Proposition } from '../model/proposition.js';
import { negation } from '../model/statements.js';
import { kindTest } from '../things/kinds.js';
import { isPersonPhrase, termOf } from '../values/naming.js';
import { isVerbKey } from '../values/vocabulary.js';
import { claimOf, EXISTS, IS, wordOfTerm, type Claim } from '../world/claim.js';
import { INDEX, type Fact } from '../world/facts.js';
import { fitsTerm, match } from '../world/match.js';
import { allHits, hitsFor } from '../world/search.js';
import { doubtAbout, listing, noneOf } from './denial.js';
import { fromHits, keyOfHit } from './hits.js';
import { nothingElse, pageOf, withCount, withRest } from './lists.js';
import { inOwnWords, MAX_REASONS, sourceOf, UNKNOWN, unsure, type Plan, type Situation } from './plan.js';

const ARGUMENTS = ['subject', 'object', 'dat', 'abl'];

const openParts = ({ parts }: Proposition): Part[] =>
  parts
    .filter((it) => it.asks)
    .flatMap((it) =>
      it.term.type === 'event'
        ? openParts(propositionOf(it.term)).map((inner) => ({ ...inner, path: `${it.path}.${inner.path}` }))
        : it,
    );

/** Who did it at another time or place may have done it at this one too. */
const withoutCircumstances = (query: Claim): Claim => ({
  ...query,
  parts:
    query.verb === EXISTS ? query.parts : query.parts.filter((it) => it.asks || !['time', 'loc'].includes(it.slot)),
});

export function nothingFound(question: Clause, query: Claim, situation: Situation): Plan {
  const { world } = situation;
  const [hedged] = allHits(query, world);
  if (hedged) return unsure(sourceOf(hedged.fact));
  const open = openParts(query);
  const nones = open.map((it) => (ARGUMENTS.includes(it.slot) || it.path === 'object' ? noneOf(it.phrase) : undefined));
  const [earlier] =
    query.period === 'present' ? hitsFor({ ...query, period: 'past' }, world, { isA: kindTest(world) }) : [];
  if (query.negated || nones.includes(undefined))
    return earlier && query.parts.length > 1 ? unsure(sourceOf(earlier.fact)) : UNKNOWN;
  const clause = open.reduce(
    (done, it, index) => withPhrase(done, it.path, nones[index]),
    negation(without(question, 'agreement')),
  );
  const answers = [{ clause, focus: open.map((it) => it.path) }];
  const stated = world.facts.get(
    claimOf(
      open.reduce((done, it, index) => withPhrase(done, it.path, nones[index]), negation(query.clause)),
      world.lexicon,
    ).key,
  );
  if (stated) return { footing: 'facts', answers, because: [stated.clause] };
  // Uyudu does not say who slept, but someone did.
  const unnamed = hitsFor({ ...query, parts: query.parts.filter((it) => !it.asks) }, world).find(({ fact }) =>
    open.some(({ slot }) => !fact.parts.some((it) => it.slot === slot)),
  );
  if (unnamed && situation.assume === 'closed') return unsure(sourceOf(unnamed.fact));
  // That nobody is called a doctor does not show that no doctor came.
  const anyone =
    situation.assume !== 'closed'
      ? open.flatMap((it) => hitsFor(withoutCircumstances(query), world, { open: it.path }))
      : [];
  if (anyone.length > 0 || doubtAbout(query, situation)) return UNKNOWN;
  return { footing: 'absence', answers, because: listing(query, world).map(sourceOf) };
}

/** Ali ne yaptı? asks for the verb as well, and Ayşe ne iş yapıyor? for what she is or where she works. */
function whatWasDone(question: Clause, query: Claim, situation: Situation): Plan | undefined {
  const { world, lexicon } = situation;
  const subject = query.parts.find((it) => it.slot === 'subject' && !it.asks);
  const object = asNounPhrase(question.object);
  const isJob = object?.noun === SAID.work && object.determiner === WORDS.what;
  if (!subject || question.verb !== WORDS.do || (object?.noun !== WORDS.what && !isJob) || query.negated)
    return undefined;
  const given = { ...query, parts: query.parts.filter((it) => !it.asks) };
  const isRelevant = (fact: Fact): boolean => {
    const isOfKind = isJob
      ? fact.clause.verb === SAID.working ||
        asNounPhrase(fact.clause.object)?.reference === 'bare' ||
        (fact.verb === IS && isPersonPhrase(fact.clause.predicate ?? '', lexicon))
      : isVerbKey(fact.verb) && (!fact.source || fact.isRestatement);
    return (
      Boolean(isOfKind) &&
      !fact.negated &&
      fact.hedges.length === 0 &&
      match({ ...given, verb: fact.verb, mood: fact.mood }, fact, world)?.isLoose === false
    );
  };
  const isTrade = ({ clause }: Fact): boolean => !isJob || asNounPhrase(clause.predicate)?.possessor === undefined;
  const facts = [...world.facts.under(INDEX.mention(wordOfTerm(subject.term)))].filter(
    (it) => isRelevant(it) && isTrade(it),
  );
  const { items, rest, told } = pageOf(facts, (it) => it.key, 'clauses', situation);
  if (items.length === 0) return facts.length > 0 ? nothingElse(situation) : isJob ? undefined : UNKNOWN;
  const answers = items.map(({ clause }) => inOwnWords(without({ ...clause, subject: question.subject })));
  return { footing: 'facts', answers: withRest(answers, rest), because: items.map(sourceOf), told };
}

/** 1937'de ne oldu? asks for all that happened then. */
export function whatHappened(query: Claim, situation: Situation): Plan | undefined {
  const { world } = situation;
  const { verb, subject, complement } = query.clause;
  const given = { ...query, parts: query.parts.filter((it) => !it.asks) };
  const isOpen =
    verb === WORDS.auxiliary && (subject ?? complement) === WORDS.what && query.parts.length - given.parts.length === 1;
  if (!isOpen || query.negated || !given.parts.some((it) => it.slot === 'time')) return undefined;
  const facts = [...world.facts.all()].filter(
    (it) => !it.source && it.hedges.length === 0 && match({ ...given, verb: it.verb, mood: it.mood }, it, world),
  );
  const { items, rest, told } = pageOf(facts, (it) => it.key, 'clauses', situation);
  if (items.length === 0) return facts.length > 0 ? nothingElse(situation) : UNKNOWN;
  const answers = items.map(({ clause }) => inOwnWords(clause));
  return { footing: 'facts', answers: withRest(answers, rest), because: items.map(sourceOf), told };
}

/** Kaç kişi çalışıyor? Those that the facts name one by one are counted. */
function counted(question: Clause, query: Claim, situation: Situation): Plan | undefined {
  const { world } = situation;
  const [asked, other] = query.parts.filter((it) => it.asks);
  const noun = asNounPhrase(asked?.phrase);
  if (!asked || other || !noun || (noun.determiner ?? asNounPhrase(noun.measure)?.determiner) !== WORDS.howMany)
    return undefined;
  const kind = without(noun, 'determiner', 'measure', 'order');
  const [kindTerm, isA] = [termOf(kind, world.lexicon), kindTest(world)];
  const found = hitsFor(query, world, { open: asked.path }).flatMap(({ fact, bindings, isLoose }) => {
    const part = bindings[0]?.found[0];
    const isOne = part && (fitsTerm(kindTerm, part.term) || isA(part, kind));
    return part && isOne !== false ? { fact, part, isSure: isOne === true && !isLoose } : [];
  });
  const isSingle = ({ phrase, term }: Part): boolean => {
    const { plural, count, determiner, reference } = asNounPhrase(phrase) ?? {};
    const isVague = term.type !== 'nominal' || (term.head?.pos === 'pronoun' && !/^[12]s/.test(term.person));
    return !isVague && !plural && count === undefined && determiner === undefined && reference !== 'bare';
  };
  if (found.length === 0) return undefined;
  if (!found.every(({ part, isSure }) => isSure && isSingle(part)))
    return unsure(...found.map(({ fact }) => sourceOf(fact)));
  const count = new Set(found.map(({ part }) => world.keyOfThing(part.phrase))).size;
  return {
    footing: 'facts',
    answers: [withCount(question, asked.path, count, situation)],
    because: found.slice(0, MAX_REASONS).map(({ fact }) => sourceOf(fact)),
  };
}

/** What the facts say in so many words. */
export function fromFacts(question: Clause, queries: readonly Claim[], situation: Situation): Plan | undefined {
  const { world } = situation;
  const [query, ...others] = queries;
  if (!query) return undefined;
  const search = { isA: kindTest(world) };
  const each = queries.map((it) => hitsFor(it, world, search));
  // A coordination is stored as its conjuncts, so what is asked of it must hold of each.
  const shared = (each[0] ?? []).filter((hit) =>
    each.slice(1).every((hits) => hits.some((it) => keyOfHit(it) === keyOfHit(hit))),
  );
  const hits = shared.length > 0 || others.length === 0 ? shared : each.flat().map((it) => ({ ...it, isOther: true }));
  const isGuessed = hits.length > 0 && hits.every((it) => it.isLoose || it.isOther);
  return (
    whatWasDone(question, query, situation) ??
    (isGuessed && others.length === 0 && query.verb !== EXISTS
      ? exactly(counted(question, query, situation))
      : undefined) ??
    fromHits(question, query, hits, situation) ??
    (others.length === 0 ? counted(question, query, situation) : undefined)
  );
}

const exactly = (plan: Plan | undefined): Plan | undefined => (plan?.footing === 'facts' ? plan : undefined);
