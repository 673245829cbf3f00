// The error for a word that has no analysis, with what may have been meant.
import { closest, distance } from 'fastest-levenshtein';
import { spell } from '../../lexicon/morphology/spell.js';
import { inputOf, type Lexicon } from '../../lexicon/roots/lexicon.js';
import { rarityOf } from '../../lexicon/roots/lookup.js';
import { DevrikError, quoted } from '../../lexicon/text/errors.js';
import { ALPHABET, plain } from '../../lexicon/text/letters.js';

/** The texts that are one slip away: a letter left out, added, changed, or swapped with the next. */
export function editsOf(text: string, letters: string): Set<string> {
  const edits = new Set<string>();
  for (let at = 0; at <= text.length; at += 1) {
    const [before, after] = [text.slice(0, at), text.slice(at)];
    edits.add(before + after.slice(1)).add(before + after.charAt(1) + after.charAt(0) + after.slice(2));
    for (const letter of letters) edits.add(before + letter + after.slice(1)).add(before + letter + after);
  }
  return edits;
}

/** The known word forms that are one edit away, the likeliest first. */
export function slipsOf(word: string, lexicon: Lexicon): string[] {
  const text = plain(word).slice(0, 30);
  const found = [...editsOf(text, ALPHABET)]
    .flatMap((edit) => lexicon.analysesAt(inputOf(edit), 0))
    .filter(
      ({ root, suffixes }) => !(root.pos === 'name' && root.traits.imported) && !suffixes.some((it) => it.derives),
    )
    .sort((a, b) => rarityOf(a.root) + a.suffixes.length / 2 - rarityOf(b.root) - b.suffixes.length / 2);
  return [...new Set(found.map(spell))];
}

/** A few of those, or else the closest lemma. */
export function nearSpellings(word: string, lexicon: Lexicon): string[] {
  const [text, found] = [plain(word).slice(0, 30), slipsOf(word, lexicon)];
  if (found.length > 0) return found.slice(0, 3);
  const lemma = closest(text, lexicon.lemmasLike(text));
  return lemma && distance(text, lemma) <= 2 ? [lemma] : [];
}

export function unknownWordError(word: string, lexicon: Lexicon): DevrikError {
  const near = nearSpellings(word, lexicon).map(quoted).join(', ');
  const hint = near ? `did you mean ${near}?` : 'check its spelling, or add it to a lexicon of your own';
  return new DevrikError('unknown-word', `unknown word ${quoted(word)}; ${hint}`);
}
