// English stems: our own table, and for other words the English of their first sense in KeNet.
import { readFileSync } from 'node:fs';
import { INFINITIVE_ENDING } from '../data/grammar-words.js';
import type { Root } from '../data/root.js';
import { packagePath } from '../roots/package.js';
import { readEnglish, type Synset } from './starlang.js';

export const OWN_GLOSSES = packagePath('lexicon', 'data', 'glosses.txt');

const PARTS: Partial<Record<string, Root['pos']>> = { n: 'noun', v: 'verb', a: 'adjective', b: 'adverb' };

/** A line for each root: lemma, part of speech and gloss. */
export function glossesText(roots: readonly Root[], synsets: readonly Synset[]): string {
  const [english, known] = [readEnglish(), new Set(roots.map(({ lemma, pos }) => `${lemma}\t${pos}`))];
  const glosses = new Map<string, string>();
  for (const synset of synsets) {
    const [pos, word] = [PARTS[synset.pos], english.get(synset.english ?? '')?.replace(/\(.*/, '')];
    // A later sense would mislead more often than no gloss does.
    for (const { lemma } of pos && word && /^[a-z_ -]+$/i.test(word)
      ? synset.literals.filter((it) => it.sense === 1)
      : []) {
      const key = `${pos === 'verb' ? lemma.replace(INFINITIVE_ENDING, '') : lemma}\t${pos}`;
      if (known.has(key) && !glosses.has(key)) glosses.set(key, word?.replace(/[_ -]/g, '.') ?? '');
    }
  }
  for (const [, key = '', gloss = ''] of readFileSync(OWN_GLOSSES, 'utf8').matchAll(/^([^#\t]+\t\w+)\t(\S+)$/gm))
    glosses.set(key, gloss);
  return `\n${[...glosses]
    .map(([key, gloss]) => `${key}\t${gloss}\n`)
    .sort()
    .join('')}`;
}
