// When finding nothing means that there is nothing.
import { SAID } from '../../lexicon/data/dialogue-words.js';
import { WORDS } from '../../lexicon/data/grammar-words.js';
import { listed } from '../../lexicon/text/lists.js';
import type { Phrase } from '../../src/grammar/meaning.js';
import { asNounPhrase, without } from '../../src/grammar/shape.js';
import type { Term } from '../../src/grammar/terms.js';
import { isPerson } from '../../src/reorder/question-word.js';
import type { Part } from '../model/proposition.js';
import { areDifferent } from '../values/difference.js';
import { folded, nameOf } from '../values/naming.js';
import { datumOf, type Datum } from '../values/value.js';
import { isVerbKey } from '../values/vocabulary.js';
import { EXISTS, wordOfTerm, wordsOfThings, type Claim } from '../world/claim.js';
import { INDEX, narrows, type Fact } from '../world/facts.js';
import { datumOfPart, fitsTerm } from '../world/match.js';
import { wordedAs } from '../world/search.js';
import type { World } from '../world/world.js';
import type { Situation } from './plan.js';

export interface Doubt {
  /** A fact that could be another wording of what is asked. */
  readonly near?: Fact | undefined;
}

/** A world may list a relation for thousands, and these are enough to tell what kind of thing it lists. */
const SAMPLED = 200;

export function firstOf<T>(items: Iterable<T>, count: number, isWanted: (item: T) => boolean = () => true): T[] {
  const found: T[] = [];
  for (const item of items) if (isWanted(item) && found.push(item) >= count) break;
  return found;
}

const isEntity = (part: Part): boolean =>
  narrows(part) && part.term.type === 'nominal' && !part.slot.startsWith('predicate nom');

/** The facts that give the same relation for others. That something exists is listed only by its place or its noun. */
export function listing(query: Claim, { facts }: World): Fact[] {
  const given = query.parts.filter((it) => narrows(it) && (query.verb === EXISTS || it.path === 'predicate'));
  const keys = isVerbKey(query.verb) ? [INDEX.relation(query)] : given.map((it) => INDEX.part(query, it));
  const slotsOf = ({ parts }: Claim): string[] => parts.map((it) => it.slot).filter((it) => it !== 'time');
  const hasSlots = (fact: Fact): boolean => {
    // A hotel that is said to have a pool may have much else, but a store's counted items are a list.
    const isAmenity = fact.verb === EXISTS && asNounPhrase(fact.clause.subject)?.reference === 'bare';
    // That Irmak lives in Berlin does not list who is alive.
    const saysMore = fact.period === 'present' && slotsOf(fact).length > slotsOf(query).length;
    return !isAmenity && !saysMore && query.parts.every(({ slot }) => fact.parts.some((it) => it.slot === slot));
  };
  const found = keys.flatMap((key) =>
    firstOf(facts.under(key), 3, (it) => !it.negated && !it.source && it.hedges.length === 0 && hasSlots(it)),
  );
  // That one thing is included, one card accepted or one patient allergic is no list of them.
  const isEvent =
    isVerbKey(query.verb) &&
    (query.period !== 'present' || query.parts.filter(isEntity).every((it) => isPerson(it.term)));
  const isList =
    isEvent ||
    found.length > 1 ||
    (query.verb === EXISTS &&
      query.parts.some(
        (it) =>
          it.slot === 'loc' &&
          found.some((fact) => fact.parts.some((other) => other.slot === it.slot && fitsTerm(it.term, other.term))),
      ));
  return isList ? found : [];
}

/** Whether the fact's phrase certainly is not the one that is asked about. */
export function isOtherThan(known: Part, asked: Part, query: Claim, world: World): boolean {
  const { lexicon, vocabulary, facts } = world;
  // 12 laptop is no tablet, whatever their numbers.
  const isSameNoun = wordOfTerm(known.term) === wordOfTerm(asked.term);
  const valueOf = (part: Part): Datum => {
    const noun = asNounPhrase(part.phrase);
    return noun?.count !== undefined && !isSameNoun && part.slot !== 'extent'
      ? datumOf(without(noun, 'count', 'measure'), lexicon)
      : datumOfPart(part, lexicon);
  };
  if (isSameNoun && known.term.type === 'nominal' && asked.term.type === 'nominal' && valueOf(known).sort === 'text') {
    // kırmızı araba is not mavi araba, nor Ali'nin arabası Can'ın; but it may be the new one.
    const [a, b] = [known, asked].map(({ phrase }) => asNounPhrase(phrase));
    const pairs = [
      [a?.possessor, b?.possessor],
      [listed(a?.compound)[0], listed(b?.compound)[0]],
      [a?.adjectives?.[0], b?.adjectives?.[0]],
    ];
    return pairs.some(
      ([x, y]) =>
        x !== undefined && y !== undefined && areDifferent(datumOf(x, lexicon), datumOf(y, lexicon), vocabulary),
    );
  }
  const arePeers = firstOf(facts.under(INDEX.part(query, asked)), 1).length > 0;
  return areDifferent(valueOf(known), valueOf(asked), vocabulary, arePeers);
}

/** A fact that has, in the place of one of those asked about, someone who may be the same: herkes, kardeşi. */
function vaguer(query: Claim, world: World): Fact | undefined {
  const open = { ...query, parts: query.parts.filter((it) => !it.asks) };
  for (const part of open.parts)
    for (const { fact, bindings } of firstOf(wordedAs(open, world, { open: part.path }), SAMPLED)) {
      const found = bindings.find((it) => it.path === part.path)?.found ?? [];
      const isSame = found.some((it) => fitsTerm(part.term, it.term));
      if (!isSame && !fact.source && !found.some((it) => isOtherThan(it, part, query, world))) return fact;
    }
  return undefined;
}

/** Whatever is known of Zeynep may say that she has an allergy, and whatever is known of a train that there is one. */
const holderOf = (term: Term): string =>
  wordOfTerm(term.type === 'nominal' && term.possessor ? term.possessor.term : term);

/** A fact about all those asked about, in other words or with less detail. */
function otherWording(query: Claim, world: World): Fact | undefined {
  const [all, asked] = [query.parts.filter(isEntity), query.parts.filter((it) => it.asks)];
  const core = all.filter((it) => ['subject', 'object', 'goal', 'source', 'with'].includes(it.path));
  const entities = core.length > 0 ? core : all;
  const words = entities.flatMap((it) => (query.verb === EXISTS ? holderOf(it.term) : wordsOfThings(it.term)));
  const [rarest] = words.map(INDEX.mention).sort((a, b) => world.facts.size(a) - world.facts.size(b));
  const couldSayIt = (fact: Fact): boolean => {
    const mentioned = fact.parts.flatMap((it) => wordsOfThings(it.term));
    if (!words.every((it) => mentioned.includes(it))) return false;
    if (
      fact.verb === query.verb &&
      fact.period === query.period &&
      fact.mood === query.mood &&
      fact.hedges.length === 0
    ) {
      const twinsOf = (part: Part): Part[] => fact.parts.filter((it) => it.slot === part.slot);
      const isAboutOther = query.parts.some(
        (part) => !part.asks && twinsOf(part).some((it) => isOtherThan(it, part, query, world)),
      );
      // Where it has them only inside another phrase, it may have been misread.
      const isInside =
        query.verb !== EXISTS &&
        entities.some(({ term }) => !fact.parts.some((it) => wordOfTerm(it.term) === wordOfTerm(term)));
      return (isInside || !isAboutOther) && !(fact.negated && asked.length > 0) && !fact.source;
    }
    if (fact.period !== query.period && fact.period !== 'present' && fact.verb !== query.verb) return false;
    const others = fact.parts.filter((it) => !words.includes(wordOfTerm(it.term)));
    const couldBe = (open: Part, it: Part): boolean =>
      it.term.type === 'event' ||
      (isPerson(open.term)
        ? isPerson(it.term)
        : ['subject', 'object', 'predicate'].includes(it.path) && !isPerson(it.term));
    return asked.every((open) => others.some((it) => couldBe(open, it)));
  };
  const found = rarest === undefined ? [] : firstOf(world.facts.under(rarest), SAMPLED, couldSayIt);
  return found.find((it) => it.verb === query.verb) ?? found[0];
}

/** Why the absence of a fact does not deny the query; undefined if it does. */
export function doubtAbout(query: Claim, { world, assume }: Situation): Doubt | undefined {
  if (assume === 'closed') return undefined;
  const near = otherWording(query, world) ?? vaguer(query, world);
  // A table may say it in its own way.
  const isRow = query.parts.some(
    (it) =>
      isEntity(it) && world.rowsNamedBy(nameOf(it.phrase, world.lexicon)).some(({ table }) => !table?.isDescribed),
  );
  // A name that shares a word with a known one may be that name, mistyped.
  const isNear = ({ term }: Part): boolean => {
    const key = term.type === 'nominal' && term.head?.guessed ? folded(term.head.lemma) : '';
    return (
      key.includes(' ') &&
      world.names.phraseOf(key) === undefined &&
      key.split(' ').some((it) => world.names.peopleWith(it).length > 0)
    );
  };
  return near ||
    isRow ||
    query.parts.some(isNear) ||
    assume === 'open' ||
    query.hedges.length > 0 ||
    listing(query, world).length === 0
    ? { near }
    : undefined;
}

/** kimse, hiçbir şey or hiçbir for a question word; nothing for one that asks about circumstances. */
export function noneOf(phrase: Phrase | undefined): Phrase | undefined {
  const noun = asNounPhrase(phrase);
  if (noun?.noun === WORDS.who) return { ...without(noun, 'plural'), noun: WORDS.nobody };
  if (noun?.noun === WORDS.what) return { ...without(noun, 'plural'), noun: WORDS.nothing };
  if (noun?.determiner === WORDS.which)
    return { ...without(noun, 'plural'), determiner: WORDS.no, reference: 'specific' };
  if (noun?.noun === WORDS.piece) return undefined;
  if (noun?.determiner === WORDS.howMany)
    return noun.noun === SAID.person
      ? { ...without(noun, 'determiner'), noun: WORDS.nobody }
      : { ...noun, determiner: WORDS.no };
  const possessor = noun?.possessor === undefined ? undefined : noneOf(noun.possessor);
  return possessor && { ...noun, possessor };
}
