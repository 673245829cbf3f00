// The trees that the weights are fitted to, and those that are kept out.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { hashOf } from '../lexicon/text/number-table.js';
import { readAnnotation, withFirstClauseAsHead, type Annotation } from './gold.js';

/** By the start of their files' names, with the weight of each sentence. IMST's licence allows only measuring. */
const TREEBANKS = { tr_gb: 2, tr_boun: 1.5, tr_pud: 0.8, tr_kenet: 0.8, tr_penn: 0.6, tr_framenet: 0.6 };

/** The others join words into compounds and clauses so freely that a right reading seldom has all their links. */
export const CALIBRATING = ['tr_gb', 'tr_boun', 'tr_pud', 'tr_framenet'];

/** One sentence in so many is kept out of the fit. */
const HELD_OUT = 6;

export interface Example extends Annotation {
  readonly id: string;
  readonly treebank: string;
  readonly weight: number;
  /** Of our own examples, the whole meaning is known. */
  readonly logicalForm?: string;
}

/** By its text, so that it does not depend on which files there are. */
export const isHeldOut = (text: string): boolean => (hashOf(text) >>> 8) % HELD_OUT === 0;

export function readTreebank(folder: string, treebank: string, weight = 1): Example[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => basename(path).startsWith(treebank) && path.endsWith('.conllu'))
    .sort()
    .flatMap((path) =>
      readFileSync(join(folder, path), 'utf8')
        .trim()
        .split(/\r?\n\s*\n/),
    )
    .map((block, index) => ({ ...readAnnotation(block), id: `${treebank} ${index}`, treebank, weight }))
    .filter(({ text }) => /\p{L}/u.test(text));
}

export const readTreebanks = (folder: string): Example[] =>
  Object.entries(TREEBANKS)
    .flatMap(([treebank, weight]) => readTreebank(folder, treebank, weight))
    .map((it) => ({ ...it, ...withFirstClauseAsHead(it) }));
