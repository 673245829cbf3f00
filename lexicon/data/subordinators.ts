// The suffixes that embed a clause. Their signs are in the constructions of src/grammar/clause/.
import type { SuffixData } from './suffix.js';
import { POSITIVE, UNTENSED } from './verbal-suffixes.js';

const converb = (id: string, template: string, after = UNTENSED): SuffixData => ({
  id: `CVB.${id}`,
  template,
  after,
  place: 'end',
});

export const SUBORDINATING_SUFFIXES: SuffixData[] = [
  { id: 'SP', gloss: 'PTCP', template: '(y)An', after: UNTENSED, place: 'noun' },
  {
    id: 'SP.FUT',
    gloss: 'PTCP.FUT',
    template: '(y)AcAK',
    after: UNTENSED,
    place: 'noun',
  },
  {
    id: 'SP.PRF',
    gloss: 'PTCP.PRF',
    template: 'mIş',
    after: UNTENSED,
    place: 'noun',
  },
  {
    id: 'SP.AOR',
    gloss: 'PTCP.AOR',
    template: '(I)r',
    variants: { 'aorist-Ar': '(A)r' },
    after: POSITIVE,
    place: 'end',
  },
  {
    id: 'SP.AOR.NEG',
    gloss: 'PTCP.AOR',
    template: 'z',
    after: ['negative'],
    place: 'adjective',
  },
  { id: 'FACT', gloss: 'NMLZ', template: 'DIK', after: UNTENSED, place: 'agreeing' },
  {
    id: 'FACT.FUT',
    gloss: 'NMLZ.FUT',
    template: '(y)AcAK',
    after: UNTENSED,
    place: 'agreeing',
  },
  {
    id: 'ACT',
    gloss: 'VN',
    template: 'mA',
    after: UNTENSED,
    place: 'noun',
  },
  {
    id: 'MANNER',
    gloss: 'VN',
    template: '(y)Iş',
    after: UNTENSED,
    place: 'noun',
  },
  { id: 'INF', template: 'mAk', after: UNTENSED, place: 'infinitive' },

  converb('WHEN', '(y)IncA'),
  converb('BY', '(y)ArAk'),
  converb('AND', '(y)Ip'),
  converb('AS', 'DIkçA'),
  converb('SINCE', '(y)AlI'),
  converb('AFTER', 'DIktAn'),
  converb('UNTIL', '(y)AnA'),
  converb('UP-TO', '(y)IncAyA'),
  converb('NEG', 'mAdAn', ['verb', 'passive', 'unable']),
  converb('NEVER', 'mAksIzIn', ['verb', 'passive']),
  {
    ...converb('WHILE', '(y)ken', ['tense', 'predicate', 'they', 'stem', 'question']),
    variants: { stem: 'ken' },
    place: 'adverb',
  },
  converb('AS-IF', 'CAsInA', ['tense']),
];
