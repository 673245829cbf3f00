// An unmarked noun before the head: oyuncak araba, Doktor Elif, saat üç.
import { MODIFIABLE } from '../../../lexicon/data/features.js';
import type { Root } from '../../../lexicon/data/root.js';
import type { Semantics } from '../../../lexicon/data/semantics.js';
import { lookUp } from '../../../lexicon/roots/lookup.js';
import { isCapitalised } from '../../../lexicon/text/letters.js';
import { checkedWord } from '../../../lexicon/text/words.js';
import { wordSign, type Offered } from '../construction.js';
import { described, holds } from '../fields.js';
import { noted } from '../scope.js';
import { isPersonRoot, nounRoot } from './head.js';
import { wordField, type NounModifierRecord } from './modifier.js';

const semantics = ({ lemma }: Root): Semantics => ({ attribute: lemma });

function signsOf(root: Root): Offered[] {
  const { pos, lemma, traits } = root;
  if (traits.class === 'clock') return [wordSign('N@base/N@base[kind=numeral]:^', semantics(root), 'attribute.clock')];
  const isUsual = traits.attributive ?? (pos === 'noun' && traits.person && isCapitalised(lemma));
  const sign = wordSign(
    `N@base/N@base[${MODIFIABLE}]:^`,
    semantics(root),
    isUsual ? 'attribute' : 'attribute.unlisted',
  );
  return [{ ...sign, occurs: (_, endsWord) => endsWord }];
}

export const attributeModifier: NounModifierRecord<{ attribute: string }> = wordField({
  field: 'attribute',
  schema: described(holds.lemma, 'An unmarked noun before the head: oyuncak araba'),
  layer: 'stem',
  rank: 10,
  relation: 'nmod',
  rootOf({ attribute }, _, scope) {
    if (attribute === undefined) return undefined;
    const word = checkedWord(attribute);
    return noted(scope, isCapitalised(word) ? nounRoot(scope.lexicon, word) : lookUp(scope.lexicon, word, ['noun']));
  },
  semantics,
  words: { noun: signsOf, name: signsOf },
  read({ root, fields: { attribute, owner, compound, plural } }, _, reader) {
    const isPersonal = attribute && isCapitalised(attribute) && isPersonRoot(nounRoot(reader.lexicon, attribute));
    // Hasan amca
    if (isPersonal && root?.traits.title && !owner && !plural) reader.note('attribute.name-before-title');
    // In Ali Er 1911'de doğdu the year is not his.
    if (isPersonal && root?.pos === 'numeral') reader.note('compound.of-person-name');
    if (attribute && owner && !compound && reader.lexicon.find(attribute, 'noun')?.traits.person)
      reader.note('attribute.person-on-possessed');
  },
  examples: ['Çocuk oyuncak arabayı kırdı.'],
});
