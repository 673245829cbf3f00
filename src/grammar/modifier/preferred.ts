// A bare string is a noun, unless its place prefers an adverb or an adjective.
import type { PartOfSpeech, Root } from '../../../lexicon/data/root.js';
import { isBound } from '../../../lexicon/morphology/stems.js';
import { writtenRoot } from '../../../lexicon/morphology/written.js';
import type { Lexicon } from '../../../lexicon/roots/lexicon.js';
import { knownWords, lookUp } from '../../../lexicon/roots/lookup.js';
import { checkedWord } from '../../../lexicon/text/words.js';

/** The adverb or adjective that a bare string stands for in this use, if it is one. */
export function preferredRoot(lemma: string, parts: readonly PartOfSpeech[], lexicon: Lexicon): Root | undefined {
  if (/^["“«„']/.test(lemma)) return undefined;
  const word = checkedWord(lemma);
  const listedRoot = lexicon.find(word, ...parts, 'pronoun', 'noun');
  const root = listedRoot ?? lookUp(lexicon, word, parts);
  // cuma günü is a compound noun, whatever it is used for.
  if (isBound(root) || (!listedRoot && writtenRoot(word, knownWords(lexicon)))) return undefined;
  const isNounToo = root.pos === 'adjective' && parts[0] === 'adjective' && lexicon.find(word, 'pronoun');
  return parts.includes(root.pos) && !isNounToo && (!root.guessed || parts[0] === 'adverb') ? root : undefined;
}
