// One thread's share of the parsing.
import { builtInLexicon } from '../../lexicon/roots/built-in.js';
import { attempt, DevrikError } from '../../lexicon/text/errors.js';
import type { Meaning } from '../../src/grammar/meaning.js';
import { understand, WANTED } from '../../src/parse/search.js';

export default (sentences: readonly string[]): (Meaning | null)[] =>
  sentences.map((text) => {
    const found = attempt(() => understand(text, { lexicon: builtInLexicon() }, WANTED.best));
    return found instanceof DevrikError ? null : found.readings[0].meaning;
  });
