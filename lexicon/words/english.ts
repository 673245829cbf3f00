// The English stem of a root, for a gloss.
import table from '#built/glosses';
import type { Root } from '../data/root.js';
import { isDigits, numberOf } from '../text/numbers.js';

function listedAs(lemma: string, pos: string): string | undefined {
  const start = table.indexOf(`\n${lemma}\t${pos}`);
  return start < 0 ? undefined : table.slice(start + 1, table.indexOf('\n', start + 1)).split('\t')[2];
}

/** A name and a value are their own glosses. Nothing if the word has none. */
export function englishOf(root: Root): string | undefined {
  const { lemma, pos, traits, derived } = root;
  if (traits.gloss) return traits.gloss;
  if (pos === 'name' || isDigits(lemma) || traits.literal) return lemma;
  const number = pos === 'numeral' ? numberOf(lemma) : undefined;
  // A noun is often listed only as an adjective, or the reverse. A verb never is.
  const others = pos === 'verb' ? [] : ['noun', 'adjective', 'adverb'];
  const found = [pos, ...others].reduce<string | undefined>(
    (gloss, it) => gloss ?? listedAs(lemma, `${it}\t`),
    undefined,
  );
  const base = found === undefined && derived ? englishOf(derived.base) : undefined;
  return found ?? (base && [base, ...(derived?.suffixes ?? [])].join('.')) ?? number?.toString();
}
