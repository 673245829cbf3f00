// The suffixes that embed a clause. Each takes the whole clause, which therefore ends in its verb.
import { clauseSign as sign, noun } from './features.js';
import type { Semantics } from './semantics.js';
import type { Entry, SuffixData } from './suffix.js';
import { POSITIVE, UNTENSED } from './verbal-suffixes.js';

const CLAUSAL = { kind: 'clause', case: 'nom' };
const AGREEING = { ...CLAUSAL, marker: 'needed', owner: '$p' };

const RELATIVE = noun('base', { ...CLAUSAL, form: 'relative' });
const AGREEING_RELATIVE = noun('base', { ...AGREEING, form: 'relative' });
const OBLIQUE_GAP = '|{N[case=acc|dat|abl|ins|loc]})';

/** A participle without agreement: the gap is the subject, or else it is no argument of the verb. */
const participle = (semantics: Semantics): Entry[] => [
  sign('subject', `${RELATIVE}\\(S@neg|{N:subject}):^`, semantics),
  sign('adjunct', `${RELATIVE}\\S@neg[subject=nom]:^`, { ...semantics, gap: 'adjunct' }, 'relative.plain-on-adjunct'),
  {
    ...sign('argument', `${RELATIVE}\\(S@neg[subject=gen]${OBLIQUE_GAP}:^`, semantics, 'relative.wrong-participle'),
    mistake: true,
  },
];

/** -DIK and -(y)AcAK with agreement: a fact, or a relative clause on anything but the subject. */
const agreeing = (semantics: Semantics): Entry[] => [
  sign('argument', `${AGREEING_RELATIVE}\\(S@neg[person=$p]${OBLIQUE_GAP}:^`, semantics),
  sign(
    'adjunct',
    `${AGREEING_RELATIVE}\\S@neg[person=$p]:^`,
    { ...semantics, gap: 'adjunct' },
    'relative.agreeing-on-adjunct',
  ),
  {
    ...sign(
      'subject',
      `${AGREEING_RELATIVE}\\(S@neg[person=$p]|{N:subject}):^`,
      semantics,
      'relative.wrong-participle',
    ),
    mistake: true,
  },
];

const converb = (id: string, template: string, after = UNTENSED): SuffixData => ({
  id: `CVB.${id}`,
  template,
  after,
  place: 'end',
});

export const SUBORDINATING_SUFFIXES: SuffixData[] = [
  { id: 'SP', gloss: 'PTCP', template: '(y)An', after: UNTENSED, place: 'noun', signs: participle({}) },
  {
    id: 'SP.FUT',
    gloss: 'PTCP.FUT',
    template: '(y)AcAK',
    after: UNTENSED,
    place: 'noun',
    features: ['suffix.inflection', 'suffix.future-participle'],
    signs: participle({ tense: 'future' }),
  },
  {
    id: 'SP.PRF',
    gloss: 'PTCP.PRF',
    template: 'mIş',
    after: UNTENSED,
    place: 'noun',
    features: ['suffix.inflection', 'suffix.perfect-participle'],
    signs: participle({ tense: 'evidential' }).slice(0, 1),
  },
  {
    id: 'SP.AOR',
    gloss: 'PTCP.AOR',
    template: '(I)r',
    variants: { 'aorist-Ar': '(A)r' },
    after: POSITIVE,
    place: 'end',
    features: ['suffix.inflection', 'suffix.aorist-participle'],
    signs: participle({ tense: 'aorist' }).slice(0, 1),
  },
  {
    id: 'SP.AOR.NEG',
    gloss: 'PTCP.AOR',
    template: 'z',
    after: ['negative'],
    place: 'adjective',
    features: ['suffix.inflection', 'suffix.negative-aorist-participle'],
    signs: participle({ tense: 'aorist' }).slice(0, 1),
  },
  { id: 'FACT', gloss: 'NMLZ', template: 'DIK', after: UNTENSED, place: 'agreeing', signs: agreeing({}) },
  {
    id: 'FACT.FUT',
    gloss: 'NMLZ.FUT',
    template: '(y)AcAK',
    after: UNTENSED,
    place: 'agreeing',
    signs: agreeing({ tense: 'future' }),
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
    features: ['suffix.inflection', 'suffix.manner-noun'],
  },
  { id: 'INF', template: 'mAk', after: UNTENSED, place: 'infinitive' },

  converb('WHEN', '(y)IncA'),
  converb('BY', '(y)ArAk'),
  converb('AND', '(y)Ip'),
  converb('AS', 'DIkçA'),
  { ...converb('SINCE', '(y)AlI'), features: ['suffix.since'] },
  converb('AFTER', 'DIktAn'),
  converb('UNTIL', '(y)AnA'),
  converb('UP-TO', '(y)IncAyA'),
  converb('NEG', 'mAdAn', ['verb', 'passive', 'unable']),
  converb('NEVER', 'mAksIzIn', ['verb', 'passive']),
  {
    ...converb('WHILE', '(y)ken', ['tense', 'predicate', 'they', 'stem']),
    variants: { stem: 'ken' },
    place: 'adverb',
  },
  converb('AS-IF', 'CAsInA', ['tense']),
];
