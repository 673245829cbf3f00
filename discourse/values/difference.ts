// Whether two values are certainly not the same. Only then does knowing one deny the other.
import { SAID } from '../../lexicon/data/dialogue-words.js';
import { CLASS_NOUNS } from '../../lexicon/data/paraphrases.js';
import type { Root } from '../../lexicon/data/root.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { rarityOf } from '../../lexicon/roots/lookup.js';
import { isCapitalised } from '../../lexicon/text/letters.js';
import type { Phrase } from '../../src/grammar/meaning.js';
import { isPersonRoot } from '../../src/grammar/noun/head.js';
import { isClause, isModifier } from '../../src/grammar/shape.js';
import { folded, isAmong, isPartOf, rootOfPhrase } from './naming.js';
import { caseOfPhrase } from './roles.js';
import { areApart } from './time.js';
import { compareData, isDatum, type Datum } from './value.js';
import type { Vocabulary } from './vocabulary.js';

const isNamed = (phrase: Phrase, root: Root | undefined): boolean =>
  root ? root.pos === 'name' || isCapitalised(root.lemma) : typeof phrase !== 'string' && 'literal' in phrase;

/** An adjective, or a word that is likelier one than a noun. */
export function isQuality(phrase: Phrase, lexicon: Lexicon): boolean {
  const root = rootOfPhrase(phrase, lexicon);
  const adjective =
    root && root.pos !== 'name' && !caseOfPhrase(phrase) ? lexicon.find(root.lemma, 'adjective') : undefined;
  return isModifier(phrase) || (root !== undefined && adjective !== undefined && rarityOf(adjective) <= rarityOf(root));
}

const sharesWord = (a: string, b: string): boolean => a.split(' ').some((it) => isPartOf(it, b));

/**
 * An apple is no pear, but it is fruit; İstanbul is not Ankara, but it is in Türkiye; Ayşe is not Ali, but may be his
 * sister. `arePeers` says that the world uses both in one place, as it would not a thing and its class.
 */
export function areDifferent(known: Datum, asked: Datum, vocabulary: Vocabulary, arePeers = false): boolean {
  if (known.time && asked.time) return areApart(known.time, asked.time);
  if (known.sort !== 'text' || asked.sort !== 'text') return Boolean(compareData(known, asked));
  if (isDatum(known, asked) || vocabulary.areAlike(known.key, asked.key) || known.isOpaque) return false;
  if (isPartOf(asked.key, known.key) || isPartOf(known.key, asked.key)) return false;
  if (vocabulary.areOpposite(known.key, asked.key)) return true;
  const [a, b] = [known, asked].map(({ phrase }) => rootOfPhrase(phrase, vocabulary.lexicon));
  if (a?.pos === 'pronoun' || b?.pos === 'pronoun')
    return [a, b].every((it) => it?.pos === 'name' || /^[12]/.test(it?.traits.agreement ?? ''));
  const [kind, other] = [vocabulary.kindOf(known.phrase), vocabulary.kindOf(asked.phrase)];
  const isClass = [known, asked].some(({ key }) => isAmong(CLASS_NOUNS, key));
  if (kind === folded(SAID.job) && other === kind) return arePeers && !isClass && !sharesWord(known.key, asked.key);
  if (kind && other) return kind === other;
  // What is red may be new too.
  if (
    isQuality(known.phrase, vocabulary.lexicon) ||
    isQuality(asked.phrase, vocabulary.lexicon) ||
    isClause(known.phrase) ||
    isClause(asked.phrase)
  )
    return false;
  if (arePeers && isNamed(known.phrase, a) === isNamed(asked.phrase, b)) return true;
  if (isClass) return false;
  if (isPersonRoot(a) !== isPersonRoot(b))
    return isNamed(known.phrase, a) === isNamed(asked.phrase, b) || !kind === !other;
  if (isNamed(known.phrase, a) || isNamed(asked.phrase, b))
    return isNamed(known.phrase, a) && isNamed(asked.phrase, b) && !a?.traits.place && !b?.traits.place;
  return !isPersonRoot(a) && a?.pos === 'noun' && b?.pos === 'noun' && a.lemma !== b.lemma;
}
