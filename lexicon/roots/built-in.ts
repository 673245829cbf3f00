// The roots that come with the package. They are a module, so that they need no file system.
import index from '#built/roots';
import { Lexicon } from './lexicon.js';
import { RootIndex } from './root-index.js';

let compiled: RootIndex | undefined;
let builtIn: Lexicon | undefined;

export const compiledIndex = (): RootIndex => (compiled ??= new RootIndex(index));

export const builtInLexicon = (): Lexicon => (builtIn ??= new Lexicon(compiledIndex()));

export interface LexiconOptions {
  /** From `createLexicon`: the built-in words with a user's own. */
  lexicon?: Lexicon | undefined;
}

export const lexiconOf = (options: LexiconOptions | undefined): Lexicon => options?.lexicon ?? builtInLexicon();
