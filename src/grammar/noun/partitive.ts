// The ablative partitive: öğrencilerden üçü.
import { WORDS } from '../../../lexicon/data/grammar-words.js';
import type { Root } from '../../../lexicon/data/root.js';
import type { Feature } from '../../../lexicon/data/weights.js';
import { silentSign, type SilentSign } from '../construction.js';
import { described, holds } from '../fields.js';
import type { Phrase } from '../meaning.js';
import { nounModifier, type NounModifierRecord } from './modifier.js';

/** The whole is plural or counted. */
const signsFor = (part: string, feature: Feature): SilentSign[] =>
  ['person=1p|2p|3p', 'spec=count'].map((whole) =>
    silentSign(
      'partitive',
      `(N@poss/N@=poss[kind=${part}, marker=done]:^)\\N@=case[case=abl, ${whole}]:among`,
      feature,
    ),
  );

/** In sınıftan biri, the parser leaves the ablative to the verb. */
const ON_ANY_NOUN: SilentSign = {
  ...silentSign('partitive', '(N@poss/N@poss[form=noun]:^)\\N@=case[case=abl]:among'),
  onRequest: true,
};

const namesPart = (head: Root | undefined): boolean =>
  head !== undefined && (head.pos === 'numeral' || head.pos === 'adjective' || head.lemma === WORDS.piece);

export const partitive: NounModifierRecord<{ among: Phrase }> = nounModifier({
  field: 'among',
  schema: described(holds.phrase, 'The whole that it is a part of: öğrencilerden üçü'),
  use: { case: 'abl' },
  layer: 'possessive',
  rank: 10,
  relation: 'nmod:part',
  marks: namesPart,
  silent: [
    ...signsFor('pronoun|adjective|measure', 'partitive'),
    ...signsFor('numeral', 'partitive.of-numeral'),
    silentSign(
      'partitive',
      '(N@poss/N@poss[form=noun]:^)\\N@=case[case=abl, plural=yes]:among',
      'partitive.of-any-noun',
    ),
    ON_ANY_NOUN,
  ],
  examples: ['Öğrencilerden üçü sınavı geçti.', 'Elif kitaplardan beşini okudu.', 'Üç kardeşten en küçüğü evlendi.'],
});
