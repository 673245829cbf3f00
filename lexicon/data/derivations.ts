// Productive suffixes that make a new stem. Syntax sees that stem as one word.
import type { PartOfSpeech } from './root.js';
import type { Place, SuffixData } from './suffix.js';

const NOMINAL: Place[] = ['noun', 'adjective'];

const derivation = (id: string, template: string, after: Place[], derives: PartOfSpeech & Place): SuffixData => ({
  id,
  template,
  after,
  derives,
  place: derives,
});

export const DERIVATIONS: SuffixData[] = [
  derivation('ADJ.WITH', 'lI', ['noun', 'bound', 'numeral'], 'adjective'),
  derivation('ADJ.WITHOUT', 'sIz', ['noun', 'bound'], 'adjective'),
  derivation('NESS', 'lIK', [...NOMINAL, 'numeral', 'adverb'], 'noun'),
  derivation('ADJ.FOR', 'lIK', ['noun'], 'adjective'),
  derivation('AGT', 'CI', NOMINAL, 'noun'),
  derivation('DIM', 'CIK', NOMINAL, 'noun'),
  derivation('ENDEAR', 'CAğIz', ['noun'], 'noun'),
  derivation('ADJ.REL', 'sAl', ['noun'], 'adjective'),
  derivation('ADJ.LIKE', '(I)msI', NOMINAL, 'adjective'),
  derivation('ADV', 'CA', NOMINAL, 'adverb'),
  derivation('ADV.LIKE', 'CAsInA', NOMINAL, 'adverb'),
  derivation('ORD', '(I)ncI', ['numeral'], 'adjective'),
  derivation('DISTR', '(ş)Ar', ['numeral'], 'adjective'),
  derivation('VBZ', 'lA', NOMINAL, 'verb'),
  derivation('BECOME', 'lAş', NOMINAL, 'verb'),
  derivation('ACQUIRE', 'lAn', NOMINAL, 'verb'),
  derivation('DOER', '(y)IcI', ['verb', 'passive'], 'adjective'),
  derivation('DESIRE', '(y)AsI', ['verb', 'passive'], 'adjective'),
  derivation('RECP', '(I)ş', ['verb'], 'verb'),
  derivation('SWIFT', '(y)Iver', ['verb', 'passive'], 'verb'),
  derivation('KEEP', '(y)Adur', ['verb'], 'verb'),
  derivation('EVER', '(y)Agel', ['verb', 'passive'], 'verb'),
  derivation('STAY', '(y)Akal', ['verb'], 'verb'),
];
