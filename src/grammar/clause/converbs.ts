// The converbs.
import { WORDS } from '../../../lexicon/data/grammar-words.js';
import { asSoonAs } from './as-soon-as.js';
import { converb, type Converb } from './converb.js';

export const CONVERBS = [
  converb({ converb: 'when', suffix: 'CVB.WHEN', subject: 'own', examples: ['Elif gelince Murat sevindi.'] }),
  converb({
    converb: 'by',
    suffix: 'CVB.BY',
    subject: 'always-shared',
    asks: 'how',
    isManner: true,
    examples: ['Elif gülümseyerek konuştu.'],
  }),
  converb({
    converb: 'and',
    suffix: 'CVB.AND',
    subject: 'always-shared',
    asks: 'how',
    examples: ['Elif kapıyı açıp bekledi.'],
  }),
  converb({ converb: 'as', suffix: 'CVB.AS', examples: ['Elif okudukça öğrendi.'] }),
  converb({ converb: 'since', suffix: 'CVB.SINCE', subject: 'own', examples: ['Sen buraya taşınalı çok değiştin.'] }),
  converb({ converb: 'after', suffix: 'CVB.AFTER', awaits: WORDS.after, examples: ['Elif yıkandıktan sonra uyudu.'] }),
  converb({
    converb: 'until',
    suffix: 'CVB.UNTIL',
    awaits: WORDS.until,
    subject: 'own',
    examples: ['Sen gelene kadar bekledik.'],
  }),
  converb({
    converb: 'up-to',
    suffix: 'CVB.UP-TO',
    awaits: WORDS.until,
    subject: 'own',
    examples: ['Sen gelinceye kadar bekledik.'],
  }),
  converb({
    converb: 'till',
    suffix: 'CVB.UP-TO',
    awaits: WORDS.till,
    subject: 'own',
    examples: ['Sen gelinceye dek bekledik.'],
  }),
  converb({
    converb: 'without',
    suffix: 'CVB.NEG',
    negative: true,
    licenses: true,
    subject: 'mostly-shared',
    asks: 'how',
    examples: ['Elif kimseye sormadan gitti.'],
  }),
  converb({
    converb: 'before',
    suffix: 'CVB.NEG',
    negative: true,
    awaits: WORDS.before,
    examples: ['Elif uyumadan önce yıkandı.'],
  }),
  converb({
    converb: 'without-ever',
    suffix: 'CVB.NEVER',
    negative: true,
    licenses: true,
    asks: 'how',
    examples: ['Elif dinlenmeksizin çalıştı.'],
  }),
  converb({
    converb: 'while',
    suffix: 'CVB.WHILE',
    tensed: true,
    examples: ['Elif uyurken Murat çalıştı.', 'Çocukken burada oynardık.'],
  }),
  converb({
    converb: 'as-if',
    suffix: 'CVB.AS-IF',
    tensed: true,
    subject: 'always-shared',
    asks: 'how',
    examples: ['Elif uçarcasına koştu.'],
  }),
  asSoonAs,
] as const;

const BY_NAME = new Map<string | undefined, Converb>(CONVERBS.map((it) => [it.converb, it]));

export const converbNamed = (name: string | undefined): Converb | undefined => BY_NAME.get(name);
