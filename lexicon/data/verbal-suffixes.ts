// The suffixes of a finite verb: voice, ability, negation, tense, copulas, person and the question clitic.
import type { Aspect, Copula, Person, Semantics, Tense } from './semantics.js';
import type { Entry, Place, SuffixData } from './suffix.js';
import type { Feature } from './weights.js';

export const POSITIVE: Place[] = ['verb', 'passive', 'able'];
export const UNTENSED: Place[] = [...POSITIVE, 'negative'];

/** The participle before ol- that each tense suffix doubles as. */
const AS_ASPECT: Partial<Record<Tense, Aspect>> = {
  evidential: 'perfect',
  progressive: 'progressive',
  continuous: 'continuous',
  future: 'prospective',
  aorist: 'habitual',
};

function tense(
  id: string,
  name: Tense,
  template: string,
  more: Partial<SuffixData> = {},
  ...features: Feature[]
): SuffixData {
  const mood = name === 'conditional' ? '[mood=conditional]' : '';
  const signs: Entry[] = [{ category: `S@tense${mood}\\S@neg[subject=nom]:^~`, semantics: { tense: name }, features }];
  if (AS_ASPECT[name])
    signs.push({
      before: 'auxiliary',
      category: 'S@tense[head=aspect]\\S@neg:^~',
      semantics: { aspect: AS_ASPECT[name] },
    });
  return { id, template, after: UNTENSED, place: 'tense', signs, ...more };
}

const onClause = (result: string, semantics: Semantics, wanted = 'S[head=verb|nominal]'): Entry[] => [
  { category: `${result}\\${wanted}:^~`, semantics, scope: 'conjuncts' },
];

const BEFORE_COPULA: Place[] = ['tense', 'past', 'optative', 'predicate', 'they', 'question', 'stem'];
const BEFORE_PERSON: Place[] = [
  ...BEFORE_COPULA.filter((it) => it !== 'they' && it !== 'stem'),
  'copula',
  'conditional',
];

const copula = (id: string, name: Copula, template: string, more: Partial<SuffixData> = {}): SuffixData => ({
  id,
  template,
  variants: { stem: template.replace('(y)', '') },
  after: BEFORE_COPULA,
  place: 'copula',
  ...more,
  signs: onClause(name === 'conditional' ? 'S[mood=conditional]' : 'S', { copula: [name] }),
});

/** The marks `short` (after -DI and -sA), `optative` and `imperative` pick the other three paradigms. */
const person = (id: string, name: Person, template: string, more: Partial<SuffixData>): SuffixData => ({
  id,
  template,
  after: [...BEFORE_PERSON, 'imperative'],
  place: 'person',
  ...more,
  signs: onClause('S@person', { person: name }, `S@=tense[person=${name}, head=verb|nominal]`),
});

/** versene, versenize */
const urging = (id: string, name: Person, template: string): SuffixData => ({
  id,
  gloss: id.slice(0, 3),
  template,
  after: ['imperative'],
  place: 'end',
  signs: onClause('S@person', { person: name, urging: true }, `S@=tense[person=${name}]`),
});

const FIRST: Partial<SuffixData> = { after: BEFORE_PERSON, onset: 'person' };

export const VERBAL_SUFFIXES: SuffixData[] = [
  // A voice suffix turns one frame into another, so frames.ts gives its category.
  {
    id: 'CAUS',
    template: 'DIr',
    after: ['verb'],
    place: 'verb',
    onset: 'consonant',
    variants: { 'causative-t': 't', 'causative-Ir': 'Ir', 'causative-Ar': 'Ar', 'causative-It': 'It' },
  },
  {
    id: 'PASS',
    template: 'Il',
    variants: { 'passive-n': '(I)n' },
    onset: 'passive',
    after: ['verb', 'passive'],
    place: 'passive',
  },

  {
    id: 'ABIL',
    template: '(y)Abil',
    after: ['verb', 'passive'],
    place: 'able',
    signs: [{ category: 'S@abil\\S@verb:^~', semantics: { ability: true } }],
  },
  {
    id: 'ABIL.NEG',
    gloss: 'ABIL',
    template: '(y)A',
    after: ['verb', 'passive'],
    place: 'unable',
    signs: [{ category: 'S@abil\\S@verb:^~', semantics: { ability: true } }],
  },
  {
    id: 'NEG',
    template: 'mA',
    after: ['verb', 'passive', 'unable'],
    place: 'negative',
    signs: [{ category: 'S@neg\\S@abil:^~', semantics: { negated: true } }],
  },
  {
    id: 'PSBL',
    template: '(y)Abil',
    after: ['negative'],
    place: 'able',
    signs: [{ category: 'S@neg\\S@=neg:^~', semantics: { possibility: true } }],
  },

  tense('PST', 'past', 'DI', { place: 'past', marks: ['short'] }),
  tense('EVID', 'evidential', 'mIş'),
  tense('PROG', 'progressive', '(I)yor', { onset: 'progressive' }),
  tense('CONT', 'continuous', 'mAktA'),
  tense('FUT', 'future', '(y)AcAK'),
  tense('AOR', 'aorist', '(I)r', { after: POSITIVE, variants: { 'aorist-Ar': '(A)r' } }, 'verb.aorist'),
  tense('AOR.NEG', 'aorist', 'z', { gloss: 'AOR', after: ['negative'], elidedBefore: 'person' }),
  tense('NEC', 'necessitative', 'mAlI'),
  tense('OPT', 'optative', '(y)A', { place: 'optative', marks: ['optative'] }, 'verb.optative'),
  tense('COND', 'conditional', 'sA', { place: 'past', marks: ['short'] }),
  tense(
    'IMP',
    'imperative',
    '',
    { after: ['verb', 'passive', 'negative'], place: 'imperative', marks: ['imperative'] },
    'verb.imperative',
  ),

  copula('COP.PST', 'past', '(y)DI', { marks: ['short'] }),
  copula('COP.EVID', 'evidential', '(y)mIş'),
  copula('COP.COND', 'conditional', '(y)sA', {
    after: [...BEFORE_COPULA, 'copula'],
    place: 'conditional',
    marks: ['short'],
  }),

  person('1SG', '1s', '(y)Im', { ...FIRST, variants: { short: 'm', elided: 'm' } }),
  person('2SG', '2s', 'sIn', { variants: { short: 'n', imperative: '' } }),
  person('3SG', '3s', '', { variants: { imperative: 'sIn' }, after: [...BEFORE_PERSON, 'imperative', 'assertive'] }),
  person('1PL', '1p', '(y)Iz', { ...FIRST, variants: { short: 'k', optative: 'lIm' } }),
  person('2PL', '2p', 'sInIz', { variants: { short: 'nIz' }, after: BEFORE_PERSON }),
  person('2PL.IMP', '2p', '(y)In', { gloss: '2PL', after: ['imperative'] }),
  person('3PL', '3p', 'lAr', {
    variants: { imperative: 'sInlAr' },
    place: 'they',
    after: [...BEFORE_PERSON, 'imperative', 'assertive'],
  }),
  {
    id: '2PL.POL',
    gloss: '2PL',
    template: '(y)InIz',
    after: ['imperative'],
    place: 'end',
    signs: onClause('S@person', { person: '2p', polite: true }, 'S@=tense[person=2p]'),
  },
  urging('2SG.URG', '2s', 'sAnA'),
  urging('2PL.URG', '2p', 'sAnIzA'),
  {
    id: 'GM',
    template: 'DIr',
    after: ['tense', 'predicate', 'person', 'they', 'question'],
    place: 'assertive',
    signs: onClause('S', { assertive: true }),
  },
  {
    id: 'Q',
    template: 'mI',
    after: [],
    place: 'question',
    attachment: 'clitic',
    signs: onClause('S', { question: true }),
  },
  {
    id: 'ADD',
    template: 'dA',
    after: [],
    place: 'end',
    attachment: 'clitic',
  },
];
