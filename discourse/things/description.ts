// A noun phrase as a description of things: by name, by kind, and by what holds of them.
import {
  ANY_PERSON,
  ANY_THING,
  EMPTY_VERBS,
  EVERY,
  HAVING_VERBS,
  LABEL_ATTRIBUTES,
  SAID,
  SETTINGS,
  VARIETIES,
} from '../../lexicon/data/dialogue-words.js';
import { PRONOUNS, WORDS } from '../../lexicon/data/grammar-words.js';
import { EXTREMES } from '../../lexicon/data/scales.js';
import { listed } from '../../lexicon/text/lists.js';
import type { Clause, NounPhrase, Phrase } from '../../src/grammar/meaning.js';
import { asNounPhrase, without } from '../../src/grammar/shape.js';
import { folded, isAmong, lemmaOf, nameOf } from '../values/naming.js';
import { fillersOf, isIncidental, periodOf, type Filler } from '../values/roles.js';
import { datumOf } from '../values/value.js';
import { verbKey } from '../values/vocabulary.js';
import { attributesOf, propertiesOf } from '../world/holdings.js';
import type { Thing } from '../world/property.js';
import { nounKeyOf, possessionsOf } from '../world/stated-properties.js';
import type { World } from '../world/world.js';
import { bind } from './attributes.js';
import { constraintsOf } from './constraint.js';
import type { Constraint, Hint } from './hint.js';
import { membersOf, thingsNamed } from './kinds.js';
import { ranking, rankingOfNoun, withStandards } from './ranking.js';

/** The ways in which one phrase can constrain a thing. One of them must fit the world. */
export type Choice = readonly (readonly Constraint[])[];

export interface Description {
  readonly named?: readonly Thing[] | undefined;
  readonly kinds: readonly Phrase[];
  readonly choices: readonly Choice[];
  readonly asks?: 'which' | 'count' | undefined;
  readonly isPlural?: boolean | undefined;
  /** It picks from what has been spoken of: hangisi, en ucuzu. */
  readonly isPartitive?: boolean | undefined;
}

export const ANYTHING: Description = { kinds: [], choices: [] };

const PRESENT: Hint = { period: 'present' };

export const merged = (a: Description, b: Description): Description => ({
  named: a.named ?? b.named,
  kinds: [...a.kinds, ...b.kinds],
  choices: [...a.choices, ...b.choices],
  asks: a.asks ?? b.asks,
  isPlural: a.isPlural ?? b.isPlural,
  isPartitive: a.isPartitive ?? b.isPartitive,
});

/** gol atmak, where gol is a column, is that column and a verb that adds nothing. */
export function withColumnApart(clause: Clause, { tables }: World): Clause {
  const [noun = '', verb = '', more] = clause.verb?.split(' ') ?? [];
  const isColumn = tables.some(({ attributes }) => attributes.some((it) => it.noun === folded(noun)));
  return isColumn && !more && HAVING_VERBS.includes(verb) && clause.object === undefined
    ? { ...clause, verb, object: noun }
    : clause;
}

export function hintOf(clause: Clause): Hint {
  const { verb, voice } = clause;
  const period = clause.gap && clause.tense === undefined ? undefined : periodOf(clause);
  const isEmpty =
    verb === undefined || (EMPTY_VERBS.includes(verb) && !voice) || (verb === SAID.find && voice?.[0] === 'passive');
  return { period: period ?? 'present', verb: isEmpty ? undefined : verbKey(verb, voice) };
}

export const negated = (choice: Choice, isNegated: boolean | undefined): Choice =>
  isNegated ? choice.map((way) => way.map((it) => ({ ...it, negated: !it.negated }))) : choice;

/** What the phrases of a clause say of its topic. Undefined if one of them says nothing that a thing can be tested for. */
export function choicesOf(fillers: readonly Filler[], hint: Hint, world: World): Choice[] | undefined {
  const choices = withStandards(fillers, world).map((filler) => {
    const ranked = rankingOfNoun(filler.phrase, hint, world);
    return ranked ? [[ranked]] : constraintsOf(filler, hint, world);
  });
  return choices.every((it) => it.length > 0) ? choices : undefined;
}

/** markası Yayla olan, Ankara'da oturan, Orhan Pamuk'un yazdığı */
function ofRelative(given: Clause, world: World): Choice[] | undefined {
  const relative = withColumnApart(given, world);
  const fillers = fillersOf(relative, world.lexicon);
  // puanı en az olan, and en az puanı olan
  const holder = fillers.find(({ path, phrase }) =>
    relative.gap === 'subject.possessor'
      ? path === 'subject'
      : path === 'complement' && isDropped(asNounPhrase(phrase)?.possessor),
  );
  const isOfAttribute = holder !== undefined;
  const ranked = holder && fillers.length === 1 ? rankingOfNoun(holder.phrase, PRESENT, world) : undefined;
  if (ranked) return [[[ranked]]];
  const noun = holder && nounKeyOf(holder.phrase, world.lexicon);
  const rest = fillers.filter((it) => it !== holder);
  const hint = { ...hintOf(relative), noun };
  const said = rest.map((it) => (it.slot === 'adverb' || it.slot === 'manner' ? { ...it, slot: 'predicate' } : it));
  // A participle does not tell the past from the present.
  const periods = [hint, { ...hint, period: 'past' }].map((it) => choicesOf(said, it, world));
  const choices = periods[0]?.map((choice, at) => [...choice, ...(hint.verb ? (periods[1]?.[at] ?? []) : [])]);
  if (rest.length === 0)
    return isOfAttribute && hint.verb === undefined
      ? [negated([[{ test: 'has', hint }]], relative.negated)]
      : undefined;
  return relative.negated && rest.length > 1 ? undefined : choices?.map((it) => negated(it, relative.negated));
}

const ofValue = (phrase: Phrase, slot: string, world: World): Choice => constraintsOf({ phrase, slot }, PRESENT, world);

/** manzaralı ve balkonlu are two adjectives. */
const conjunctsOf = (phrase: Phrase): Phrase[] =>
  typeof phrase === 'object' && 'and' in phrase && Object.keys(phrase).length === 1
    ? listed<Phrase>(phrase.and)
    : [phrase];

const isDropped = (phrase: Phrase | undefined): boolean => Boolean(asNounPhrase(phrase)?.dropped);

/** Ali'nin doktoru, where a cell or a sentence says who that is. */
function byAttribute(phrase: Phrase, world: World): Thing[] {
  return possessionsOf(phrase, world.lexicon).flatMap(({ owner, noun }) =>
    thingsNamed(owner, world).flatMap((thing) => {
      const [bound] = bind({ test: 'ask', hint: { ...PRESENT, noun } }, attributesOf(thing, world), world);
      return propertiesOf(thing, bound?.attributes ?? [], world).flatMap((it) => thingsNamed(it.value.phrase, world));
    }),
  );
}

function ofHead(noun: NounPhrase, world: World): Description | undefined {
  const { noun: head, grade, determiner, measure } = noun;
  const counted = asNounPhrase(measure);
  const asking = determiner ?? counted?.determiner;
  const asks =
    asking === WORDS.howMany ? 'count' : asking === WORDS.which || asking === WORDS.what ? 'which' : undefined;
  const isCounter = counted === undefined || [...ANY_THING, ...VARIETIES, ...ANY_PERSON].includes(counted.noun ?? '');
  if (!isCounter || (asking !== undefined && !asks && !EVERY.includes(asking))) return undefined;
  if (head === undefined) return ANYTHING;
  if (head === WORDS.who || head === WORDS.what || head === WORDS.where)
    return { kinds: head === WORDS.where ? [] : [head], choices: [], asks: 'which' };
  if (head === SAID.whichOne || head === SAID.howManyOf)
    return { ...ANYTHING, asks: head === SAID.whichOne ? 'which' : 'count', isPartitive: true };
  const ranked = (grade ?? EXTREMES.includes(head)) ? ranking(noun, PRESENT, world) : undefined;
  if (ranked && asking === undefined)
    return { kinds: [], choices: [[[ranked]]], isPartitive: isDropped(noun.possessor) };
  const isPartitive = head === WORDS.piece || (ANY_THING.includes(head) && isDropped(noun.possessor));
  return grade ? undefined : { kinds: [head], choices: [], asks, isPartitive };
}

/** It names what the whole table is of, and nothing else is known of that. */
export function isSetting(phrase: Phrase, world: World): boolean {
  const key = world.tables.length > 0 ? nameOf(phrase, world.lexicon) : undefined;
  return (
    key !== undefined &&
    isAmong(SETTINGS, key) &&
    world.names.phraseOf(key) === undefined &&
    !world.tables.some((it) => it.kinds.includes(key))
  );
}

/** takımın en uzunu and bunların en ucuzu are as en uzunu and en ucuzu. */
function withoutEmptyOwner(phrase: Phrase, world: World): Phrase {
  const { possessor, among, ...noun } = asNounPhrase(phrase) ?? {};
  const owner = possessor ?? among;
  if (owner === undefined) return phrase;
  const isPointing =
    [SAID.these, PRONOUNS['3p']].includes(lemmaOf(owner) ?? '') &&
    (noun.grade !== undefined || noun.noun === SAID.whichOne);
  if (isPointing) return { ...noun, possessor: { noun: PRONOUNS['3s'], dropped: true } };
  const isRanked = noun.grade !== undefined || noun.adjectives !== undefined || noun.plural;
  if (!isRanked || !isSetting(owner, world)) return phrase;
  return noun.grade ? { ...noun, among: { noun: ANY_THING[0], plural: true } } : noun;
}

export function descriptionOf(given: Phrase, world: World): Description | undefined {
  const phrase = withoutEmptyOwner(given, world);
  const noun = asNounPhrase(phrase);
  const isPlain = !noun?.determiner || noun.determiner === SAID.this;
  const exact = isPlain && !noun?.and && !noun?.plural && noun?.count === undefined ? thingsNamed(phrase, world) : [];
  const named = [...exact, ...(isPlain && exact.every((it) => !it.table) ? byAttribute(phrase, world) : [])];
  if (named.length > 0) return { ...ANYTHING, named };
  if (!noun || noun.count !== undefined || noun.limiter) return undefined;
  if (noun.and) {
    const each = noun.and.map((it) => thingsNamed(it, world));
    return each.every((it) => it.length > 0) &&
      Object.keys(noun).every((it) => !['noun', 'possessor', 'compound'].includes(it))
      ? { ...ANYTHING, named: each.flat() }
      : undefined;
  }
  const head = ofHead(noun, world);
  if (!head) return undefined;
  const { adjectives = [], attribute, compound, possessor, setting, relative, among } = noun;
  // diş hekimi is a kind of its own, but Yayla ürünleri are products that have Yayla somewhere.
  const whole = without({ noun: noun.noun, compound, attribute });
  const members = (compound ?? attribute) ? membersOf(whole, world) : undefined;
  const isKind = members !== undefined && members.things.length + members.tables.length > 0;
  const isLabelled = attribute !== undefined && LABEL_ATTRIBUTES.includes(attribute);
  const before = [
    ...adjectives.flatMap(conjunctsOf).filter((it) => !isIncidental(it) && !VARIETIES.includes(lemmaOf(it) ?? '')),
    ...(isKind ? [] : listed<Phrase>(compound)),
    ...(isKind || isLabelled ? [] : listed(attribute)),
  ];
  const holder = among ?? (head.kinds.length === 0 && !isDropped(possessor) ? possessor : undefined);
  const choices = [
    ...before.map((it) => ofValue(it, 'predicate', world)),
    ...(possessor === undefined || isDropped(possessor) || holder === possessor
      ? []
      : [ofValue(possessor, 'gen', world)]),
    ...listed<Phrase>(setting).map((it) => ofValue(it, datumOf(it, world.lexicon).time ? 'time' : 'loc', world)),
  ];
  const clauses = listed<Clause>(relative).map((it) => ofRelative(it, world));
  const outer = holder === undefined ? ANYTHING : descriptionOf(holder, world);
  if (
    !outer ||
    clauses.includes(undefined) ||
    choices.some((it) => it.length === 0) ||
    (isLabelled && before.length === 0)
  )
    return undefined;
  const own = {
    ...head,
    kinds: isKind ? [whole] : head.kinds,
    isPlural: noun.plural,
    isPartitive: head.isPartitive && holder === undefined,
  };
  return merged(merged(own, outer), { kinds: [], choices: [...choices, ...clauses.flatMap((it) => it ?? [])] });
}
