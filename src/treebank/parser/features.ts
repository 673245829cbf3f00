// What the two taggers see. With a lookahead of 0 they see nothing to the right of the word.
import { lower } from '../../../lexicon/text/letters.js';
import { featureOf, type Token } from '../conllu.js';
import type { State } from './realiser.js';

export type Lookahead = 0 | 2;

export interface Word {
  form: string;
  lemma: string;
  /** The part of speech with its case or verb form. */
  tag: string;
  ending: string;
  features: string;
}

const NO_WORD: Word = { form: '', lemma: '', tag: '', ending: '', features: '' };

export function wordOf(token: Token): Word {
  const form = lower(token.form).replace(/\d/g, '0');
  const tag = [
    token.tag,
    featureOf(token, 'Case') ?? featureOf(token, 'VerbForm') ?? '',
    featureOf(token, 'Person[psor]') ?? '',
  ].join('');
  return {
    form,
    lemma: token.tag === 'PROPN' || token.tag === 'NUM' ? token.tag : lower(token.lemma),
    tag,
    ending: form.slice(-3),
    features: token.features,
  };
}

/** The words around a position, as far as the lookahead reaches. */
const windowOn =
  (words: readonly Word[], at: number, lookahead: Lookahead) =>
  (offset: number): Word =>
    (offset <= lookahead && words[at + offset]) || NO_WORD;

const numbered = (values: (string | number)[][]): string[] =>
  values.map((parts, index) => `${index} ${parts.join(' ')}`);

export function wordFeatures(words: readonly Word[], at: number, lookahead: Lookahead): string[] {
  const near = windowOn(words, at, lookahead);
  const [a, b, word, c, d] = [near(-2), near(-1), near(0), near(1), near(2)];
  return numbered([
    [],
    [word.features],
    [word.ending, word.tag],
    ...[a, b, word, c, d].flatMap((it) => [[it.form], [it.lemma], [it.tag]]),
    ...[a, b, c, d].flatMap((it) => [
      [word.tag, it.tag],
      [word.form, it.tag],
      [word.tag, it.form],
      [word.lemma, it.lemma],
    ]),
    [a.tag, b.tag, word.tag],
    [b.tag, word.tag, c.tag],
    [word.tag, c.tag, d.tag],
    [word.tag, c.lemma, d.lemma],
    [near(-3).tag, word.tag],
    [c.ending, word.tag],
  ]);
}

export const historyFeatures = (previous: string, word: Word): string[] => [
  `p ${previous}`,
  `pt ${previous} ${word.tag}`,
];

export function stateFeatures(
  words: readonly Word[],
  supertags: readonly string[],
  { top, next }: State,
  lookahead: Lookahead,
): string[] {
  const near = windowOn(words, next.word, lookahead);
  const at = (index: number | undefined): Word => words[index ?? -1] ?? NO_WORD;
  const tagAt = (index: number | undefined): string =>
    (index !== undefined && index <= next.word + lookahead && supertags[index]) || '';
  const [s, below, deep, n, c, d] = [
    at(top?.word),
    at(top?.below?.word),
    at(top?.below?.below?.word),
    near(0),
    near(1),
    near(2),
  ];
  const [sT, bT, nT, cT, dT] = [
    tagAt(top?.word),
    tagAt(top?.below?.word),
    tagAt(next.word),
    tagAt(next.word + 1),
    tagAt(next.word + 2),
  ];
  const distance = Math.min(next.word - (top?.word ?? 0), 6);
  const [sFirst, sLast, nFirst] = [at(top?.first), at(top?.last), at(next.first)];
  const attached = `${Number(top?.attached)}${Number(top?.below?.attached)}`;
  const pairs = [
    [s.tag, n.tag],
    [s.form, n.tag],
    [s.tag, n.form],
    [sT, nT],
  ];
  return numbered([
    [attached],
    ...[s, below, n, c, d].flatMap((it) => [[it.form], [it.tag]]),
    ...[sT, bT, nT, cT].map((it) => [it, attached]),
    ...pairs.flatMap((pair) => [
      [...pair, attached],
      [...pair, distance],
      [...pair, c.tag],
      [...pair, below.tag],
      [...pair, nFirst.tag],
    ]),
    [s.form, n.form],
    [s.lemma, n.lemma],
    [s.lemma, n.lemma, c.lemma],
    [s.lemma, n.lemma, below.lemma],
    [s.ending, n.ending],
    [s.features, n.features],
    [sT, n.form],
    [s.form, nT],
    [s.tag, sT, n.tag, nT],
    [sT, nT, cT],
    [sT, nT, cT, dT],
    [bT, sT, nT, attached],
    [s.tag, n.tag, c.form],
    [s.tag, n.tag, d.form],
    [s.tag, n.form, c.form],
    [s.tag, n.tag, c.tag, d.tag],
    [s.tag, n.tag, below.form],
    [deep.tag, below.tag, s.tag, n.tag],
    [below.lemma, n.lemma, attached],
    [below.tag, n.tag, nT, attached],
    [s.tag, sFirst.tag, n.tag],
    [s.lemma, sFirst.lemma, n.lemma],
    [s.tag, sLast.tag, n.tag],
    [sLast.lemma, n.lemma],
    [s.tag, n.tag, nFirst.form],
    [s.lemma, n.lemma, nFirst.lemma],
    [s.tag, nT, next.leftArguments, sT],
    [n.tag, s.tag, Math.min(next.taken, 4)],
    [s.tag, Math.min(top?.taken ?? 0, 4), n.tag],
    [s.tag, at((top?.word ?? 0) + 1).lemma, n.tag],
    [at((top?.word ?? 0) - 1).lemma, s.lemma, n.tag],
    [s.tag, near(-1).lemma, n.lemma],
  ]);
}
