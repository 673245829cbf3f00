// Words of a turn that lean on the turns before it, other than pronouns.
import { ANY_THING, SAID } from '../../lexicon/data/dialogue-words.js';
import { PRONOUNS, WORDS } from '../../lexicon/data/grammar-words.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import type { Clause, Meaning, Modifier } from '../../src/grammar/meaning.js';
import { asNounPhrase, INFORMATION_FIELDS, rewritten, shortened, without } from '../../src/grammar/shape.js';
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

/** Ne zaman açılacak? asks of the last subject, though a passive needs none. */
export function withPassiveSubject(meaning: Meaning, { centers, entities }: Model): Meaning {
  const { voice, subject, object, place, goal, source } = meaning;
  const last = entities.find((it) => centers.forward.includes(it.key) && it.slot === 'subject' && !it.speaker);
  const isBare =
    voice?.includes('passive') &&
    (subject ?? object ?? goal ?? source) === undefined &&
    (place === undefined || place === WORDS.where);
  return last && isBare ? { ...meaning, subject: last.phrase } : meaning;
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

/** Kursu kim veriyor? is about the gitar kursu, if that was just spoken of. */
export function withKnownKind(meaning: Meaning, { centers, entities }: Model): Meaning | undefined {
  const narrower = (['subject', 'object'] as const).reduce((done, role) => {
    const [known, rival] = entities.filter(({ key, phrase }) => {
      const { noun, compound } = asNounPhrase(phrase) ?? {};
      return centers.forward.includes(key) && compound !== undefined && noun === meaning[role];
    });
    return known && !rival ? { ...done, [role]: known.phrase } : done;
  }, meaning);
  return narrower === meaning ? undefined : narrower;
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
