// Words of a turn that lean on the turns before it, other than pronouns.
import { ANY_THING, NAME_NOUNS, SAID } from '../../lexicon/data/dialogue-words.js';
import { PRONOUNS, WORDS } from '../../lexicon/data/grammar-words.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { listed } from '../../lexicon/text/lists.js';
import type { Clause, Meaning, Modifier } from '../../src/grammar/meaning.js';
import {
  asNounPhrase,
  INFORMATION_FIELDS,
  phraseAt,
  rewritten,
  shortened,
  without,
  withPhrase,
} from '../../src/grammar/shape.js';
import type { Model } from '../model/model.js';
import { lemmaOf } from '../values/naming.js';
import { pathsOfWord, withoutPaths } from '../values/roles.js';

/** Ondan sonra: the pronoun is whatever was last spoken of. */
export function withStandard(meaning: Meaning, { centers, entities }: Model): Meaning {
  const last = entities.find((it) => it.key === centers.forward[0] && !it.speaker);
  const isPointing = (part: unknown): part is Modifier =>
    typeof part === 'object' &&
    part !== null &&
    'object' in part &&
    !('verb' in part) &&
    (part.object === PRONOUNS['3s'] || part.object === SAID.this);
  return last ? rewritten(meaning, (part) => (isPointing(part) ? { ...part, object: last.phrase } : part)) : meaning;
}

/** Kaç tane var? counts the one thing that was last spoken of. */
export function withCountedThing(meaning: Meaning, { centers, entities }: Model): Meaning {
  const { noun = '', determiner, possessor } = asNounPhrase(meaning.subject) ?? {};
  const [last, other] = entities.filter(
    (it) => centers.forward.includes(it.key) && it.slot === 'subject' && !it.person,
  );
  const thing = other ? undefined : asNounPhrase(last?.phrase);
  const isBare =
    ANY_THING.includes(noun) && determiner === WORDS.howMany && possessor === undefined && meaning.source === undefined;
  return isBare && thing
    ? { ...meaning, subject: { ...without(thing, 'count', 'measure', 'order'), determiner } }
    : meaning;
}

export const asksForOthers = (meaning: Meaning): boolean =>
  !meaning.and &&
  (pathsOfWord(meaning, SAID.other).length > 0 ||
    Boolean(asNounPhrase(meaning.subject)?.adjectives?.includes(SAID.other)));

/** Kim geldi? of Başka kim geldi? */
export function withoutOther(clause: Clause): Clause {
  const rest = withoutPaths(without(clause, ...INFORMATION_FIELDS), pathsOfWord(clause, SAID.other));
  const subject = asNounPhrase(rest.subject);
  const adjectives = subject?.adjectives?.filter((it) => it !== SAID.other);
  return subject
    ? {
        ...rest,
        subject: shortened(without({ ...subject, adjectives: adjectives?.length ? adjectives : undefined }, 'order')),
      }
    : rest;
}

/** Müdürün adı ne? asks who the müdür is. */
export function asIdentity({ subject, predicate, copula }: Meaning): Meaning | undefined {
  const { noun, possessor } = asNounPhrase(subject) ?? {};
  return NAME_NOUNS.includes(noun ?? '') && predicate === WORDS.what && possessor !== undefined
    ? without({ subject: possessor, predicate: WORDS.who, copula })
    : undefined;
}

/** After Ali'nin randevusu salı, Kaç yaşında? and Telefonu ne? are about Ali. */
export function aboutOwner(said: Meaning, meant: Meaning): Meaning[] {
  const path =
    said.subject === undefined
      ? 'subject'
      : asNounPhrase(asNounPhrase(said.subject)?.possessor)?.dropped && 'subject.possessor';
  const owner = path && !meant.and ? asNounPhrase(phraseAt(meant, path))?.possessor : undefined;
  return path && owner !== undefined ? [withPhrase(meant, path, owner)] : [];
}

/** Kantin neredeydi? and Fiyatı ne oldu? ask to be reminded of what holds now. */
export function inOtherTense(meaning: Meaning): Meaning[] {
  const { verb, tense, copula, time, complement, adjuncts = [] } = meaning;
  if (time !== undefined || meaning.and || meaning.negated) return [];
  if (verb === undefined || (tense === 'progressive' && copula === 'past'))
    return copula === 'past' && adjuncts.length === 0 ? [without(meaning, 'copula')] : [];
  const [predicate, more] = [...listed(complement), ...adjuncts];
  const isBecoming = verb === WORDS.auxiliary && tense === 'past' && meaning.subject !== undefined && !meaning.question;
  return isBecoming && predicate !== undefined && more === undefined ? [{ subject: meaning.subject, predicate }] : [];
}

/** En büyüğü hangisi? after Kaç mahalle var? is En büyük mahalle hangisi? */
export function withNounAsked(meaning: Meaning, { lastQuestion }: Model): Meaning | undefined {
  const { noun: adjective, grade } = asNounPhrase(meaning.subject) ?? {};
  const { noun, determiner, plural } = asNounPhrase(lastQuestion?.subject) ?? {};
  return adjective && grade && noun && (determiner ?? plural)
    ? { ...meaning, subject: { noun, adjectives: [{ adjective, degree: [grade] }] } }
    : undefined;
}

/** Kim veriyor? leaves out the course that was just spoken of. */
export function withOmittedObject(
  meaning: Meaning,
  { centers, entities }: Model,
  lexicon: Lexicon,
): Meaning | undefined {
  const { verb, object, voice, subject } = meaning;
  const takesObject = verb !== undefined && !voice && lexicon.find(verb, 'verb')?.traits.object !== undefined;
  if (!takesObject || object !== undefined || lemmaOf(subject) !== WORDS.who) return undefined;
  const things = entities.filter(
    (it) => centers.forward.includes(it.key) && !it.person && /^(subject|object)/.test(it.slot),
  );
  const thing = things.find((it) => it.slot.endsWith('.possessor')) ?? things[0];
  return (
    thing && { ...without(meaning, ...INFORMATION_FIELDS), object: thing.phrase, topic: 'object', focus: 'subject' }
  );
}
