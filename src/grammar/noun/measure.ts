// iki bardak çay
import { silentSign } from '../construction.js';
import { described, holds } from '../fields.js';
import type { Phrase } from '../meaning.js';
import { NOMINATIVE } from '../scope.js';
import { BEFORE_NOUN, nounModifier, type NounModifierRecord } from './modifier.js';

export const measureModifier: NounModifierRecord<{ measure: Phrase }> = nounModifier({
  field: 'measure',
  schema: described(holds.phrase, 'iki bardak çay'),
  use: NOMINATIVE,
  layer: 'number',
  rank: 60,
  relation: 'nmod',
  silent: [
    silentSign(
      'measure',
      `(${BEFORE_NOUN})\\N@=num[kind=measure, spec=count|article|determiner]:measure`,
      'noun.measure',
    ),
  ],
  examples: ['İki bardak çay içtim.'],
});
