// -Ir -mAz: the aorist, and then the same verb in the negative aorist. gelir gelmez, fark eder etmez
import { WORDS } from '../../../lexicon/data/grammar-words.js';
import type { Word } from '../../../lexicon/morphology/spell.js';
import { lookUpVerb } from '../../../lexicon/roots/lookup.js';
import { invalid } from '../../../lexicon/text/errors.js';
import { lastWord } from '../../../lexicon/text/letters.js';
import { grammarWord, type Builder } from '../builder.js';
import { onSuffix, type Surroundings } from '../construction.js';
import type { Sign } from '../sign.js';
import type { Event } from '../terms.js';
import { converb, type Converb } from './converb.js';
import { THIRD_PERSON, withoutSilentPerson } from './silent-person.js';
import { verbHead } from './verb.js';

const [POSITIVE, NEGATIVE] = ['AOR', 'AOR.NEG'];

const endsIn = ({ suffixes }: Word, id: string): boolean =>
  suffixes.at(-2)?.id === id && suffixes.at(-1) === THIRD_PERSON;

const echoes = (first: Word, second: Word): boolean =>
  endsIn(first, POSITIVE) && endsIn(second, NEGATIVE) && lastWord(first.root.lemma) === second.root.lemma;

const isFirst = ({ word, after, beforeComma }: Surroundings): boolean =>
  !beforeComma && after.some((it) => echoes(word, it));
const isSecond = ({ word, before }: Surroundings): boolean => before.some((it) => echoes(it, word));

function withEcho(first: Sign, event: Event, builder: Builder): Sign {
  const { verb = grammarWord(builder, WORDS.auxiliary, 'verb') } = event;
  // Of a verb of several words, only the last is said again.
  const root = verb.lemma.includes(' ') ? lookUpVerb(builder.lexicon, lastWord(verb.lemma)) : verb;
  const stem = verbHead.build(root, { ...event, source: {}, dependents: [], frames: [] }, builder);
  return builder.join(first, builder.attachAs(builder.attach(stem, { negated: true }), 'echo'));
}

export const asSoonAs: Converb<'as-soon-as'> = converb({
  converb: 'as-soon-as',
  suffix: POSITIVE,
  occurs: (around, endsWord) => endsWord && isFirst(around),
  awaits: 'echo',
  complete: withEcho,
  internal: ['echo'],
  suffixes: [
    {
      ...onSuffix(NEGATIVE, '(Adv[awaits=none]\\Adv[awaits=echo]:^)\\S@=neg:echo', {}),
      occurs: (around, endsWord) => endsWord && isSecond(around),
    },
  ],
  paths: (around) => (isFirst(around) || isSecond(around) ? withoutSilentPerson(around.word) : []),
  check({ source }) {
    const lost = (['negated', 'ability', 'possibility', 'aspect'] as const).find((field) => source[field]);
    if (lost) throw invalid(`the converb "as-soon-as" cannot have "${lost}"`);
  },
  examples: ['Elif eve gelir gelmez uyudu.', 'Hatayı fark eder etmez düzelttim.', 'Kapı açılır açılmaz içeri girdik.'],
});
