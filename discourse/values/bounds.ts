// en az 10 oda, en geç 13:00: a value as a bound.
import { BOUNDS } from '../../lexicon/data/scales.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { listed } from '../../lexicon/text/lists.js';
import type { Phrase } from '../../src/grammar/meaning.js';
import { asNounPhrase, isModifier, without } from '../../src/grammar/shape.js';
import { lemmaOf } from './naming.js';
import { datumOf } from './value.js';

export interface Limit {
  /** On which side of the standard a value passes. */
  readonly word: string;
  readonly standard: Phrase;
  /** puanı en az 8 */
  readonly regarding: Phrase | undefined;
}

/** An adverb with its degree, however the parser has cut it: en az. */
export const adverbOf = (phrase: Phrase): string =>
  [...((isModifier(phrase) && phrase.degree) || []), lemmaOf(phrase)].join(' ');

export function limitOf(phrase: Phrase, lexicon: Lexicon): Limit | undefined {
  const limit = (adverb: Phrase, standard: Phrase): Limit | undefined => {
    const word = BOUNDS.get(adverbOf(adverb));
    const isValue = word && datumOf(standard, lexicon).sort !== 'text';
    return isValue ? { word, standard, regarding: isModifier(adverb) ? adverb.regarding : undefined } : undefined;
  };
  if (isModifier(phrase)) return phrase.object === undefined ? undefined : limit(phrase, phrase.object);
  const { limiter, adjectives = [], ...noun } = asNounPhrase(phrase) ?? {};
  const [adverb, other] = [...listed(limiter), ...adjectives];
  return adverb === undefined || other !== undefined ? undefined : limit(adverb, without(noun, 'order'));
}
