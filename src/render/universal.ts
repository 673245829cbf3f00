// Parts of speech and suffixes in the terms of Universal Dependencies.
import type { PartOfSpeech } from '../../lexicon/data/root.js';

/** By part of speech: the tag, and the relation of such a word to a head that it only serves. */
export const WORD_CLASSES: Record<PartOfSpeech, [tag: string, relation: string]> = {
  noun: ['NOUN', 'nmod'],
  name: ['PROPN', 'nmod'],
  verb: ['VERB', 'aux'],
  adjective: ['ADJ', 'amod'],
  adverb: ['ADV', 'advmod'],
  pronoun: ['PRON', 'det'],
  determiner: ['DET', 'det'],
  numeral: ['NUM', 'nummod'],
  postposition: ['ADP', 'case'],
  conjunction: ['CCONJ', 'cc'],
  interjection: ['INTJ', 'discourse'],
  particle: ['PART', 'advmod:emph'],
};
export const PARTICLES: Record<string, [tag: string, relation: string]> = {
  negator: ['AUX', 'aux'],
  copula: ['AUX', 'cop'],
  instrumental: ['ADP', 'case'],
  auxiliary: ['AUX', 'aux'],
  Q: ['AUX', 'aux:q'],
  ADD: ['PART', 'advmod:emph'],
};

const FEATURES: Record<string, string> = {
  ACC: 'Case=Acc',
  DAT: 'Case=Dat',
  LOC: 'Case=Loc',
  ABL: 'Case=Abl',
  GEN: 'Case=Gen',
  INS: 'Case=Ins',
  EQU: 'Case=Equ',
  PL: 'Number=Plur',
  NEG: 'Polarity=Neg',
  CAUS: 'Voice=Cau',
  PASS: 'Voice=Pass',
  ABIL: 'Mood=Pot',
  PST: 'Tense=Past',
  EVID: 'Evident=Nfh|Tense=Past',
  PROG: 'Aspect=Prog|Tense=Pres',
  CONT: 'Aspect=Prog|Tense=Pres',
  FUT: 'Tense=Fut',
  AOR: 'Aspect=Hab|Tense=Pres',
  NEC: 'Mood=Nec',
  OPT: 'Mood=Opt',
  COND: 'Mood=Cnd',
  IMP: 'Mood=Imp',
  'COP.PST': 'Tense=Past',
  'COP.EVID': 'Evident=Nfh',
  'COP.COND': 'Mood=Cnd',
  PTCP: 'VerbForm=Part',
  NMLZ: 'VerbForm=Part',
  VN: 'VerbForm=Vnoun',
  INF: 'VerbForm=Vnoun',
  CVB: 'VerbForm=Conv',
};

export function universalFeatures(glosses: string[]): string {
  const pairs = glosses.flatMap((gloss) => {
    const [, possessive, person, number] = /^(POSS\.)?([123])(SG|PL)$/.exec(gloss) ?? [];
    const layer = possessive ? '[psor]' : '';
    const agreement = person && `Number${layer}=${number === 'SG' ? 'Sing' : 'Plur'}|Person${layer}=${person}`;
    return (agreement ?? FEATURES[gloss] ?? FEATURES[gloss.split('.')[0] ?? ''])?.split('|') ?? [];
  });
  const byName = new Map(pairs.map((pair) => [pair.split('=')[0] ?? '', pair]));
  return (
    [...byName]
      .sort(([a], [b]) => (a.toLowerCase() < b.toLowerCase() ? -1 : 1))
      .map(([, pair]) => pair)
      .join('|') || '_'
  );
}
