// The inflection of nouns, and the suffixes that make a predicate of them.
import { WHOLE } from './features.js';
import type { Case, Person } from './semantics.js';
import type { Place, SuffixData } from './suffix.js';

const STEMS: Place[] = ['noun', 'adjective', 'numeral', 'relative'];
const POSSESSABLE: Place[] = [...STEMS, 'plural', 'bound', 'bound-plural', 'agreeing'];
const CASELESS: Place[] = [...STEMS, 'plural', 'possessed', 'associative', 'pronoun'];
const PREDICABLE: Place[] = [...CASELESS, 'oblique', 'locative', 'infinitive', 'adverb', 'postposition'];

const plural = (id: string, after: Place[], place: Place): SuffixData => ({
  id,
  gloss: 'PL',
  template: 'lAr',
  after,
  place,
  marks: ['plural'],
  signs: [{ category: 'N@num[plural=yes, person=3s|3p]\\N@base[plural=no]:^', semantics: { plural: true } }],
});

const possessive = (id: string, owner: Person, template: string, more: Partial<SuffixData> = {}): SuffixData => ({
  id,
  gloss: `POSS.${id.slice(1, 2)}${id.endsWith('S') ? 'SG' : 'PL'}`,
  template,
  after: POSSESSABLE,
  place: 'possessed',
  onset: 'possessive',
  ...more,
  signs: [
    {
      category: `N@poss[marker=done]\\N@num[owner=${owner}, marker=needed]:^~`,
      semantics: { owner },
    },
    {
      category: `N@poss[marker=done]\\N@num[owner=${owner}, marker=none]:^`,
      semantics: { owner },
      features: ['possessive.unneeded'],
    },
  ],
});

/** After a third-person possessive, -ki and some pronouns, an n comes before the case. */
const caseSuffix = (name: Case, template: string, place: Place, more: Partial<SuffixData> = {}): SuffixData => ({
  id: name.toUpperCase(),
  template,
  after: CASELESS,
  place,
  ...more,
  variants: { ...(name !== 'ins' && { pronominal: `n${template.replace(/^\(.\)/, '')}` }), ...more.variants },
  signs: [{ category: `N@case[case=${name}]\\N@poss[${WHOLE}]:^~`, semantics: { case: name } }],
});

export const NOMINAL_SUFFIXES: SuffixData[] = [
  plural('PL', STEMS, 'plural'),
  plural('PL.BOUND', ['bound', 'agreeing'], 'bound-plural'),

  possessive('P1S', '1s', '(I)m'),
  possessive('P2S', '2s', '(I)n'),
  possessive('P3S', '3s', '(s)I', { onset: 'third', marks: ['pronominal'], variants: { 'keeps-s': 'sI' } }),
  possessive('P1P', '1p', '(I)mIz'),
  possessive('P2P', '2p', '(I)nIz'),
  possessive('P3P', '3p', 'lArI', {
    marks: ['pronominal'],
    variants: { plural: 'I' },
    onset: 'consonant',
  }),
  { id: 'APL', template: 'lAr', after: ['possessed'], place: 'associative' },

  caseSuffix('acc', '(y)I', 'accusative', { onset: 'vowel' }),
  caseSuffix('dat', '(y)A', 'oblique', { onset: 'dative' }),
  caseSuffix('loc', 'DA', 'locative', { after: [...CASELESS, 'infinitive'] }),
  caseSuffix('abl', 'DAn', 'oblique', { after: [...CASELESS, 'infinitive'] }),
  caseSuffix('gen', '(n)In', 'locative', { onset: 'possessive', variants: { 'genitive-m': 'Im' } }),
  caseSuffix('ins', '(y)lA', 'oblique', { onset: 'instrumental', after: [...CASELESS, 'infinitive'] }),
  caseSuffix('dur', 'DIr', 'accusative', { after: ['time', 'plural'] }),
  caseSuffix('equ', 'CA', 'accusative', { after: ['plural', 'possessed', 'pronoun'] }),

  {
    id: 'KI',
    gloss: 'REL',
    template: 'ki',
    variants: { 'rounded-ki': 'kü' },
    marks: ['pronominal'],
    after: ['locative', 'time', 'adverb', 'postposition'],
    place: 'relative',
  },
  {
    id: 'WITH',
    template: 'lI',
    after: ['noun', 'bound'],
    place: 'adjective',
  },
  {
    id: 'WITHOUT',
    template: 'sIz',
    variants: { demonstrative: 'nsIz' },
    after: ['noun', 'bound', 'pronoun'],
    place: 'adjective',
  },
  { id: 'FOR', template: 'lIK', after: ['noun', 'numeral'], place: 'adjective' },
  {
    id: 'TOP',
    template: '(y)sA',
    after: [...PREDICABLE, 'accusative'],
    place: 'end',
  },
  {
    id: 'COP',
    template: '',
    after: PREDICABLE,
    place: 'predicate',
  },
];
