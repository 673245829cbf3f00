// What else a question can have meant, where the world has no answer to it as it stands.
import { NAME_NOUNS, POINTING } from '../../lexicon/data/dialogue-words.js';
import { WORDS } from '../../lexicon/data/grammar-words.js';
import { listed } from '../../lexicon/text/lists.js';
import type { Meaning } from '../../src/grammar/meaning.js';
import { asNounPhrase, phraseAt, without, withPhrase } from '../../src/grammar/shape.js';
import type { Model } from '../model/model.js';
import { lemmaOf, nameOf } from '../values/naming.js';
import { withOtherNames } from '../world/full-names.js';
import type { Thing } from '../world/property.js';
import { nounKeyOf } from '../world/stated-properties.js';
import type { World } from '../world/world.js';

/** Müdürün adı ne? asks who the müdür is. */
function asIdentity({ subject, predicate, copula }: Meaning): Meaning | undefined {
  const { noun, possessor } = asNounPhrase(subject) ?? {};
  return NAME_NOUNS.includes(noun ?? '') && predicate === WORDS.what && possessor !== undefined
    ? without({ subject: possessor, predicate: WORDS.who, copula })
    : undefined;
}

/** After Ali'nin randevusu salı, Kaç yaşında? and Telefonu ne? are about Ali. */
function aboutOwner(said: Meaning, meant: Meaning): Meaning[] {
  const path =
    said.subject === undefined
      ? 'subject'
      : asNounPhrase(asNounPhrase(said.subject)?.possessor)?.dropped && 'subject.possessor';
  const owner = path && !meant.and ? asNounPhrase(phraseAt(meant, path))?.possessor : undefined;
  return path && owner !== undefined ? [withPhrase(meant, path, owner)] : [];
}

/** Kantin neredeydi? and Fiyatı ne oldu? ask to be reminded of what holds now. */
function inOtherTense(meaning: Meaning): Meaning[] {
  const { verb, tense, copula, time, complement, adjuncts = [] } = meaning;
  if (time !== undefined || meaning.and || meaning.negated) return [];
  if (verb === undefined || (tense === 'progressive' && copula === 'past'))
    return copula === 'past' && adjuncts.length === 0 ? [without(meaning, 'copula')] : [];
  const [predicate, more] = [...listed(complement), ...adjuncts];
  const isBecoming = verb === WORDS.auxiliary && tense === 'past' && meaning.subject !== undefined && !meaning.question;
  return isBecoming && predicate !== undefined && more === undefined ? [{ subject: meaning.subject, predicate }] : [];
}

/** En büyüğü hangisi? after Kaç mahalle var? is En büyük mahalle hangisi? */
function withNounAsked(meaning: Meaning, { lastQuestion }: Model): Meaning | undefined {
  const { noun: adjective, grade } = asNounPhrase(meaning.subject) ?? {};
  const { noun, determiner, plural } = asNounPhrase(lastQuestion?.subject) ?? {};
  return adjective && grade && noun && (determiner ?? plural)
    ? { ...meaning, subject: { noun, adjectives: [{ adjective, degree: [grade] }] } }
    : undefined;
}

const rowInFocus = ({ centers, entities }: Model, world: World): Thing | undefined =>
  entities
    .filter((it) => centers.forward.includes(it.key))
    .flatMap((it) => world.rowsNamedBy(nameOf(it.phrase, world.lexicon)))[0];

/** O tur kaç lira? and İzin günü ne zaman? are about the row that was just spoken of. */
function aboutRowInFocus(meaning: Meaning, model: Model, world: World): Meaning | undefined {
  const row = rowInFocus(model, world);
  const { determiner, ...noun } = asNounPhrase(meaning.subject) ?? {};
  if (!row?.table || noun.noun === undefined || noun.possessor !== undefined) return undefined;
  const key = nounKeyOf(noun, world.lexicon);
  if (determiner !== undefined)
    return POINTING.includes(determiner) && row.table.kinds.includes(key)
      ? { ...meaning, subject: row.phrase }
      : undefined;
  const column = row.table.attributes.find((it) => it.noun === key)?.column;
  const attribute = asNounPhrase(column?.phrase);
  return attribute && { ...meaning, subject: { ...attribute, possessor: row.phrase } };
}

/** Kaç liraydı? is about the thing that was bought, and not about its buyer. */
const aboutThings = (said: Meaning, meant: Meaning, { centers, entities }: Model): Meaning[] =>
  said.subject === undefined && said.predicate !== undefined
    ? entities
        .filter((it) => !it.person && centers.forward.includes(it.key))
        .map((it) => ({ ...meant, subject: it.phrase }))
    : [];

/** A story brings in Ali'nin şapkası or bakır bir cezve, and goes on about şapka or cezve. So may a pronoun. */
function withBareReferents(said: Meaning, meant: Meaning): Meaning[] {
  const shorter = (['subject', 'object'] as const).reduce((done, role) => {
    const { noun, possessor, adjectives } = asNounPhrase(meant[role]) ?? {};
    const isReferent = noun !== undefined && noun !== lemmaOf(said[role]) && (possessor ?? adjectives) !== undefined;
    return isReferent ? { ...done, [role]: noun } : done;
  }, meant);
  return shorter === meant ? [] : [shorter];
}

/** The likeliest first. `said` has the pronouns that `meant` has resolved. */
export function otherQuestions(said: Meaning, meant: Meaning, model: Model, world: World): Meaning[] {
  const referents = [meant, ...aboutThings(said, meant, model)].flatMap((it) => [it, ...withBareReferents(said, it)]);
  return referents
    .flatMap((it) => [it, ...inOtherTense(it)])
    .flatMap((it) => [
      it,
      ...aboutOwner(said, it),
      ...withOtherNames(it, world),
      ...[asIdentity(it), withNounAsked(it, model), aboutRowInFocus(it, model, world)].flatMap((other) => other ?? []),
    ])
    .slice(1);
}
