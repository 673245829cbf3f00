// The texts that the order of phrases is fitted to, as meanings.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { Piscina } from 'piscina';
import { readNewspaper } from '../../lexicon/compile/starlang.js';
import type { Meaning } from '../../src/grammar/meaning.js';
import { unfittedSentences } from '../doubt.js';
import { readTreebanks } from '../treebanks.js';

export interface Text<Sentence> {
  readonly source: 'newspaper' | 'treebanks' | 'dictionary';
  /** They stand in their own order. A sentence of a treebank or a dictionary is a text of its own. */
  readonly sentences: readonly Sentence[];
}

const LINES_OF_ARTICLE = 40;
/** A shorter sentence has no two phrases to order, and a longer one is slow to parse and seldom read right. */
const [FEWEST_WORDS, MOST_WORDS] = [2, 28];
const SENTENCES_OF_JOB = 200;

function hasUsefulLength(text: string): boolean {
  const { length } = text.split(/[ ,]+/);
  return length >= FEWEST_WORDS && length <= MOST_WORDS;
}

const chunks = <T>(list: readonly T[], size: number): T[][] =>
  Array.from({ length: Math.ceil(list.length / size) }, (_, at) => list.slice(at * size, (at + 1) * size));

function writtenTexts(folder: string): Text<string>[] {
  const trees = readTreebanks(folder);
  const lines = readNewspaper().split('\n');
  const texts: Text<string>[] = [
    ...chunks(lines, LINES_OF_ARTICLE).map((it) => ({ source: 'newspaper' as const, sentences: it })),
    ...trees.map(({ text }) => ({ source: 'treebanks' as const, sentences: [text] })),
    ...unfittedSentences(trees, Infinity, MOST_WORDS).map((it) => ({
      source: 'dictionary' as const,
      sentences: [it],
    })),
  ];
  return texts.map(({ source, sentences }) => ({ source, sentences: sentences.filter(hasUsefulLength) }));
}

/** Each sentence by its first reading. `cache` is a file that keeps those from one fit to the next. */
export async function readTexts(folder: string, cache?: string): Promise<Text<Meaning>[]> {
  const texts = writtenTexts(folder);
  const kept =
    cache && existsSync(cache) ? (JSON.parse(readFileSync(cache, 'utf8')) as [string, Meaning | null][]) : [];
  const meanings = new Map(kept);
  const unread = [...new Set(texts.flatMap((it) => it.sentences))].filter((it) => !meanings.has(it));
  const pool = new Piscina<string[], (Meaning | null)[]>({
    filename: new URL('worker.js', import.meta.url).href,
    maxThreads: availableParallelism(),
    resourceLimits: { maxYoungGenerationSizeMb: 192 },
  });
  console.error(`parsing ${unread.length} sentences`);
  await Promise.all(
    chunks(unread, SENTENCES_OF_JOB).map(async (job) =>
      (await pool.run(job)).forEach((meaning, at) => meanings.set(job[at] ?? '', meaning)),
    ),
  );
  await pool.destroy();
  if (cache && unread.length > 0) writeFileSync(cache, JSON.stringify([...meanings]));
  return texts.map(({ source, sentences }) => ({
    source,
    sentences: sentences.flatMap((it) => meanings.get(it) ?? []),
  }));
}
