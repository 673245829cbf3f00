// The ablative partitive: öğrencilerden üçü.
import { WORDS } from '../../../lexicon/data/grammar-words.js';
import type { Root } from '../../../lexicon/data/root.js';
import { silentSign, type SilentSign } from '../construction.js';
import { described, holds } from '../fields.js';
import type { Phrase } from '../meaning.js';
import { nounModifier, type NounModifierRecord } from './modifier.js';

const OF_PART = 'N@poss/N@=poss[kind=pronoun|numeral|adjective|measure, marker=done]:^';

const from = (whole: string): SilentSign =>
  silentSign('partitive', `(${OF_PART})\\N@=case[case=abl, ${whole}]:among`, 'partitive');

/** In sınıftan biri or öğrencilerden iki kişi, the parser leaves the ablative to the verb. */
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
  silent: [from('person=1p|2p|3p'), from('spec=count'), ON_ANY_NOUN],
  join: (host, whole, { head, owner }, builder) =>
    owner && (namesPart(head) || head?.pos === 'pronoun')
      ? undefined
      : builder.join(builder.shift(builder.phrase(whole), [ON_ANY_NOUN]), host),
  examples: ['Öğrencilerden üçü sınavı geçti.', 'Elif kitaplardan beşini okudu.', 'Üç kardeşten en küçüğü evlendi.'],
});
