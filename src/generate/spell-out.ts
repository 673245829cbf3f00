// From the leaves of a derivation to words, and from words to text.
import type { Suffix } from '../../lexicon/data/suffix.js';
import { spell, type Word } from '../../lexicon/morphology/spell.js';
import { capitalise } from '../../lexicon/text/letters.js';
import type { Label, Sign } from '../grammar/sign.js';

export interface SpelledWord extends Word {
  readonly suffixes: Suffix[];
  /** With its clitics, but without punctuation. */
  text: string;
  /** The punctuation after it, if it is not the last. */
  mark: string;
  readonly label: Label | undefined;
}

function collect(sign: Sign, outer: Label | undefined, words: SpelledWord[]): void {
  // A phrase's own clauses have labels too, but the main clause's is the one that counts.
  const label = outer ?? sign.label;
  const last = (sign.comma ?? sign.suffix) ? words[words.length - 1] : undefined;
  if (sign.comma === 'before' && last) last.mark = sign.mark;
  if (sign.root) words.push({ root: sign.root, suffixes: [], text: '', mark: '', label });
  else if (sign.suffix) last?.suffixes.push(sign.suffix);
  if (sign.left) collect(sign.left, label, words);
  if (sign.right) collect(sign.right, label, words);
  const own = sign.comma === 'after' && words.at(-1);
  if (own) own.mark = sign.mark;
}

export function wordsOf(sign: Sign): SpelledWord[] {
  const words: SpelledWord[] = [];
  collect(sign, undefined, words);
  for (const word of words) word.text = spell(word);
  return words;
}

export const markAfter = ({ mark }: SpelledWord): string => (mark === '—' ? ` ${mark}` : mark);

export function joinWords(words: readonly SpelledWord[], from = 0, to = words.length): string {
  let text = '';
  let gap = '';
  for (const word of to - from === words.length ? words : words.slice(from, to)) {
    text += gap + word.text;
    gap = word.mark === '' ? ' ' : `${markAfter(word)} `;
  }
  return text;
}

export const textOf = (sign: Sign): string => joinWords(wordsOf(sign));

export function sentenceWords(sign: Sign): SpelledWord[] {
  const words = wordsOf(sign);
  let opens = true;
  for (const word of words) {
    if (opens && word.root.pos !== 'name') word.text = capitalise(word.text);
    opens = word.mark === '.' || word.mark === '?' || word.mark === '!';
  }
  return words;
}
