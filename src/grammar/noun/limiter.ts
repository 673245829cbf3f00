// sadece Elif
import type { Root } from '../../../lexicon/data/root.js';
import type { Semantics } from '../../../lexicon/data/semantics.js';
import { wordSign } from '../construction.js';
import { described, holds } from '../fields.js';
import { closedWord } from '../scope.js';
import { wordField, type NounModifierRecord } from './modifier.js';

const semantics = ({ lemma }: Root): Semantics => ({ limiter: lemma });

export const limiterModifier: NounModifierRecord<{ limiter: string }> = wordField({
  field: 'limiter',
  schema: described(holds.lemma, 'sadece, yalnız, özellikle…'),
  layer: 'case',
  rank: 10,
  relation: 'advmod',
  rootOf: ({ limiter }, _, scope) =>
    limiter === undefined ? undefined : closedWord(scope, limiter, 'adverb', 'limiter'),
  semantics,
  words: {
    adverb: (root) => (root.traits.limiter ? [wordSign('N@case/N@case:^', semantics(root), 'noun.limiter')] : []),
  },
  examples: ['Elif sadece kitabı aldı.'],
});
