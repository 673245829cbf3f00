// Words of a turn that lean on the turns before it, other than pronouns.
import { ANY_THING, NAME_NOUNS, SAID } from '../../lexicon/data/dialogue-words.js';
import { PRONOUNS, WORDS } from '../../lexicon/data/grammar-words.js';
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
