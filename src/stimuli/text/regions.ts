// The regions of a sentence: its phrases, its words, or what the researcher has marked.
import { segments } from '../../../lexicon/morphology/spell.js';
import { syllables } from '../../../lexicon/text/letters.js';
import type { SpelledWord } from '../../generate/spell-out.js';
import { gapsIn, wordsIn } from './typed.js';

export const REGION_KINDS = ['phrases', 'words'] as const;
export type RegionKind = (typeof REGION_KINDS)[number];

export interface Region {
  text: string;
  role: string;
  letters: number;
  syllables: number;
  /** Null where the grammar cannot read it. */
  morphemes: number | null;
  /** With `costs`: the constituents that are still unconnected after it. */
  open?: number;
}

interface WordFacts {
  phrase: unknown;
  role: string;
  morphemes: number;
}

/** One for each word as it is written, so that a clitic has its own. */
function factsOf(word: SpelledWord): WordFacts[] {
  const role = word.label?.role.replace(/^adjuncts\.\d+$/, 'adjunct') ?? 'conjunction';
  const parts = segments(word).filter(Boolean);
  if (!/[^\p{L}']/u.test(word.text)) return [{ phrase: word.label, role, morphemes: parts.length }];
  const counts = parts
    .join('\t')
    .split(' ')
    .map((it) => it.split('\t').filter(Boolean).length);
  return wordsIn(word.text).map((_, at) => ({ phrase: word.label, role, morphemes: counts[at] ?? 0 }));
}

/** `words` are those of the text, where the grammar knows them. `own` has the region of each, where it is marked. */
export function regionsOf(
  text: string,
  words: readonly SpelledWord[],
  kind: RegionKind,
  own?: readonly (number | undefined)[],
): Region[] {
  const [written, gaps, all] = [wordsIn(text), gapsIn(text), words.flatMap(factsOf)];
  const facts = all.length === written.length ? all : undefined;
  const startsRegion = (at: number): boolean =>
    own ? own[at] !== own[at - 1] : kind === 'words' || !facts || facts[at]?.phrase !== facts[at - 1]?.phrase;
  const regions: Region[] = [];
  let [start, from, offset] = [0, 0, gaps[0]?.length ?? 0];
  const close = (end: number, to: number): void => {
    const [part, inside] = [text.slice(from, to), facts?.slice(start, end)];
    regions.push({
      text: part,
      role: [...new Set(inside?.map((it) => it.role))].join('+'),
      letters: part.replace(/[^\p{L}\p{N}]/gu, '').length,
      syllables: syllables(part),
      morphemes: inside?.reduce((sum, it) => sum + it.morphemes, 0) ?? null,
    });
    [start, from] = [end, to + 1];
  };
  for (let at = 1; at < written.length; at += 1) {
    const gap = gaps[at] ?? '';
    offset += written[at - 1]?.length ?? 0;
    if (gap.includes(' ') && startsRegion(at)) close(at, offset + gap.lastIndexOf(' '));
    offset += gap.length;
  }
  close(written.length, text.length);
  return regions;
}
