// People write two words as one: görebilirmi, kendiside, herşey, sağa-sola.
import type { Root } from '../../lexicon/data/root.js';
import { inputOf, type Lexicon } from '../../lexicon/roots/lexicon.js';
import { plain } from '../../lexicon/text/letters.js';
import type { Token, Tokens } from './tokens.js';

/** The tokens with an unknown one as two known words, where the first or the second is a function word. */
export function withWordSplit(tokens: Tokens, token: Token, lexicon: Lexicon, loose: boolean): Tokens | undefined {
  const rootsOf = (text: string): Root[] => lexicon.analysesAt(inputOf(text, loose), 0).map(({ root }) => root);
  const fits = ([first, second]: string[]): boolean => {
    const [before, after] = [rootsOf(first ?? ''), rootsOf(second ?? '')];
    if (after.some(({ traits }) => traits.clitic === 'Q')) return before.length > 0;
    // After a noun, -dA that is wrong as a suffix is likelier a mistake in that suffix.
    if (after.some(({ traits }) => traits.clitic))
      return before.some(({ pos }) => pos !== 'noun' && pos !== 'name' && pos !== 'adjective');
    const isPhrase = lexicon
      .analysesAt(inputOf(`${first} ${second}`, loose), 0)
      .some(({ root }) => root.lemma.includes(' '));
    const opens = lexicon.find(plain(first ?? ''), 'determiner', 'numeral');
    return isPhrase || (opens !== undefined && after.some(({ pos, traits }) => pos === 'numeral' || traits.adverbial));
  };
  const { text } = token;
  const splits = Array.from({ length: Math.max(0, text.length - 3) }, (_, at) => [
    text.slice(0, at + 2),
    text.slice(at + 2),
  ]);
  const parts = /\p{L}{2}[-/]\p{L}{2}/u.test(text)
    ? text.split(/[-/]/)
    : text.length < 40
      ? splits.findLast(fits)
      : undefined;
  if (!parts) return undefined;
  const words = parts.map((part, index) =>
    index === 0 ? { ...token, text: part } : { text: part, afterComma: false, pause: undefined },
  );
  return { ...tokens, words: tokens.words.toSpliced(tokens.words.indexOf(token), 1, ...words) };
}
