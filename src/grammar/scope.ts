// Looking up the words of a meaning, and noting what they mean for their clause.
import { DevrikError, quoted } from '../../lexicon/text/errors.js';
import { lookUp } from '../../lexicon/roots/lookup.js';
import type { PartOfSpeech, Root, Trait } from '../../lexicon/data/root.js';
import { checkedWord } from '../../lexicon/text/words.js';
import type { Nominal, Scope } from './terms.js';

export function noted(scope: Scope, root: Root): Root {
  if (root.guessed) scope.notes.guessed.push(root);
  if (root.traits.npi) scope.polarityItems.push(root);
  if (root.traits.wh) {
    scope.questions.push(root);
    scope.asked += 1;
  }
  return root;
}

/** A word of an open class, which is guessed if the lexicon lacks it. */
export const openWord = (scope: Scope, lemma: string, parts: readonly PartOfSpeech[]): Root =>
  noted(scope, lookUp(scope.notes.lexicon, checkedWord(lemma), parts));

/** A word of a closed class, which must be in the lexicon, and have the trait if one is given. */
export function closedWord(scope: Scope, lemma: string, pos: PartOfSpeech, trait?: Trait): Root {
  const root = scope.notes.lexicon.find(checkedWord(lemma), pos);
  if (root && (!trait || root.traits[trait])) return noted(scope, root);
  const kind = trait && trait !== 'joins' && trait !== 'pair' && trait !== 'class' ? `${trait} word` : pos;
  throw new DevrikError('unknown-word', `${quoted(lemma)} is no ${kind} in the lexicon`);
}

export function particleOf(scope: Scope, lemma: string | undefined): Nominal['particle'] {
  if (lemma === undefined || lemma === 'de' || lemma === '-sA') return lemma;
  return lemma === 'da' ? 'de' : closedWord(scope, lemma, 'particle', 'class');
}
