// değil after a tensed verb denies the whole clause, and bears its person: anlamıyor değilim.
import { WORDS } from '../../../lexicon/data/grammar-words.js';
import type { Root } from '../../../lexicon/data/root.js';
import type { Entry } from '../../../lexicon/data/suffix.js';
import { tenseOf } from '../../../lexicon/morphology/paradigm.js';
import { invalid } from '../../../lexicon/text/errors.js';
import { grammarWord, type Builder } from '../builder.js';
import { wordSign, type Irregular } from '../construction.js';
import { described, holds } from '../fields.js';
import type { Sign } from '../sign.js';
import type { Event } from '../terms.js';
import { endingOf, withEnding } from './ending.js';
import { endsInNegative } from './stem.js';

function build(stem: Sign, event: Event, builder: Builder): Sign {
  const { tense } = event;
  if (!tense || event.embedding !== 'finite') throw invalid('only a finite verb can be "denied"; use "negated"');
  const tensed = builder.attachAll(stem, [tenseOf({ tense }, endsInNegative(event))]);
  const denied = builder.join(tensed, builder.word(grammarWord(builder, WORDS.negator, 'particle'), { denied: true }));
  return withEnding(denied, endingOf({ ...event, tense: undefined }), event, builder);
}

export const denial = {
  name: 'denial',
  fields: { denied: described(holds.flag, 'değil follows the verb: anlamıyor değilim') },
  copies: ['denied'],
  words: {
    particle: ({ traits }: Root): Entry[] =>
      traits.class === 'negator'
        ? [wordSign('S\\S@=tense[head=verb, mood=plain]:^~', { denied: true }, 'verb.denied')]
        : [],
  },
  examples: ['Seni anlamıyor değilim.', 'Elif kitabı okumuş değil.'],
  build,
} satisfies Irregular;
