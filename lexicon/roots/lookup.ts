// From a lemma to a root, also where the lexicon has no line for it.
import { INFINITIVE_ENDING, WORDS } from '../data/grammar-words.js';
import { FLAG, type PartOfSpeech, type Root, type Traits } from '../data/root.js';
import type { Suffix } from '../data/suffix.js';
import type { Analysis } from '../morphology/analyser.js';
import { guessName, guessRoot, phraseTraits, soundTraits, type KnownWords } from '../morphology/guess.js';
import { suffix } from '../morphology/inventory.js';
import { spell } from '../morphology/spell.js';
import { isBound } from '../morphology/stems.js';
import { lastWord, lower, syllables } from '../text/letters.js';
import { isDigits, isScaledDigits, numberOf } from '../text/numbers.js';
import { VOICE_SUFFIXES, voiceOf } from './frames.js';
import { inputOf, type Lexicon } from './lexicon.js';
import { repeatedRoots } from './repeated.js';

const [UNCOUNTED, EACH_DERIVATION] = [6, 2.5];

/** The higher, the rarer: 0 for the commonest words, and about 7 for one that no text had. */
export function rarityOf({ derived, traits }: Root): number {
  if (derived) return rarityOf(derived.base) + EACH_DERIVATION * derived.suffixes.length;
  return Number(traits.rarity ?? UNCOUNTED);
}

/** The stem that the suffixes make of the root, as a root of its own. */
export function derivedRoot(base: Root, suffixes: readonly Suffix[]): Root {
  const last = suffixes.at(-1);
  const pos = last?.derives ?? 'verb';
  const lemma = spell({ root: base, suffixes });
  const traits: Traits = {
    ...(last?.template.endsWith('K') && { voicing: FLAG }),
    ...(last?.id === 'AGT' && { person: FLAG }),
    ...(pos === 'adverb' && { manner: FLAG }),
    ...(pos === 'verb' && { aorist: 'Ir' }),
  };
  return { lemma, pos, traits, derived: { base, suffixes: suffixes.map((it) => it.id) } };
}

export const wholeAnalyses = (lexicon: Lexicon, text: string): Analysis[] => {
  const input = inputOf(text);
  return lexicon.analysesAt(input, 0).filter((it) => it.end === input.text.length);
};

function findDerived(lexicon: Lexicon, lemma: string, parts: readonly PartOfSpeech[]): Root | undefined {
  const stems = wholeAnalyses(lexicon, lemma).flatMap(({ root, suffixes }) => {
    // A bare verb stem is analysed as an imperative.
    const made = suffixes.at(-2)?.id === 'IMP' && suffixes.at(-1)?.id === '2SG' ? suffixes.slice(0, -2) : suffixes;
    const last = made.at(-1);
    const isRareName = root.pos === 'name' && root.traits.imported;
    return last && !isRareName && (last.derives ?? voiceOf(last.id)) ? [derivedRoot(root, made)] : [];
  });
  stems.sort((a, b) => rarityOf(a) - rarityOf(b));
  return parts.flatMap((pos) => stems.find((it) => it.pos === pos) ?? [])[0];
}

/** The noun whose compound form this word is, as bileti is of bilet, unless it is likelier a word of its own. */
export function compoundHead(lexicon: Lexicon, word: string): Root | undefined {
  const own = lexicon.find(word, 'noun', 'adjective');
  const [head] = wholeAnalyses(lexicon, word)
    .filter(
      ({ root, suffixes }) =>
        root.pos !== 'name' &&
        !isBound(root) &&
        !root.traits.variant &&
        suffixes.length === 1 &&
        suffixes[0]?.id === 'P3S',
    )
    .map(({ root }) => root)
    .sort((a, b) => rarityOf(a) - rarityOf(b));
  return head && head !== own && (!own || rarityOf(head) + 1 < rarityOf(own)) ? head : undefined;
}

export const knownWords = (lexicon: Lexicon): KnownWords => ({
  roots: (lemma) => lexicon.roots(lemma),
  compoundHead: (word) => compoundHead(lexicon, word),
});

/** A phrase inflects as its last word does. */
function guessPhrase(lexicon: Lexicon, lemma: string, pos: PartOfSpeech): Root {
  if (pos === 'verb')
    return { lemma, pos, traits: soundTraits(lookUp(lexicon, lastWord(lemma), [pos])), guessed: true };
  const traits = phraseTraits(lemma, knownWords(lexicon), (word) => lookUp(lexicon, word, [pos, 'noun', 'adjective']));
  const last = lastWord(lemma);
  const isSure =
    lemma.split(' ').every((it) => isDigits(it) || isKnown(lexicon, it)) &&
    (compoundHead(lexicon, last) ?? !lookUp(lexicon, last, [pos, 'noun', 'adjective']).guessed);
  return { lemma, pos, traits, ...(!isSure && { guessed: true }) };
}

/** The noun that an amount is counted in, spelled as it is given. An abbreviation that no table has is read letter by letter. */
export function unitRoot(lexicon: Lexicon, lemma: string): Root {
  const listed = lexicon.find(lemma, 'noun');
  if (listed?.lemma === lemma && (listed.traits.unit ?? listed.traits.time)) return listed;
  const isWord = lemma === lower(lemma) && syllables(lemma) > 0 && /^[\p{L} ]+$/u.test(lemma);
  const abbreviation: Root = { lemma, pos: 'noun', traits: { apostrophe: FLAG }, guessed: true };
  const root = (listed?.traits.unit && listed) || (isWord ? lookUp(lexicon, lemma, ['noun']) : abbreviation);
  return { ...root, lemma, traits: { unit: FLAG, ...root.traits } };
}

const isKnown = (lexicon: Lexicon, word: string): boolean => wholeAnalyses(lexicon, word).length > 0;

export function numeralRoot(lexicon: Lexicon, lemma: string): Root | undefined {
  if (isDigits(lemma))
    return {
      lemma,
      pos: lemma.endsWith('.') ? 'adjective' : 'numeral',
      traits: { rarity: '1', ...(/^-?[^\d-]/.test(lemma) && { unit: FLAG }) },
    };
  const isNumber = isScaledDigits(lemma) || numberOf(lemma.replace(` ${WORDS.half}`, '')) !== undefined;
  const last = isNumber ? lexicon.find(lastWord(lemma), 'numeral') : undefined;
  return last && { ...last, lemma };
}

/** The root for a lemma: from the lexicon, or derived from one of its roots, or else guessed. */
export function lookUp(lexicon: Lexicon, lemma: string, parts: readonly PartOfSpeech[]): Root {
  const [pos = 'noun'] = parts;
  const root = lexicon.find(lemma, ...parts) ?? numeralRoot(lexicon, lemma) ?? findDerived(lexicon, lemma, parts);
  if (root) return root;
  if (!lemma.includes(' ')) return guessRoot(lemma, pos);
  return repeatedRoots(lemma, lexicon).find((it) => it.pos === pos) ?? guessPhrase(lexicon, lemma, pos);
}

/** A capitalised lemma is a name, but for the few common nouns that are written so, such as Türkçe. */
export function lookUpName(lexicon: Lexicon, lemma: string): Root {
  const roots = lexicon.roots(lemma);
  const known =
    roots.find((it) => it.pos !== 'name' && it.lemma === lemma && lemma !== lower(lemma)) ??
    roots.find((it) => it.pos === 'name');
  // Ankaralı takes no apostrophe, although the imported names list it.
  const derived = !known || known.traits.imported ? findDerived(lexicon, lemma, ['noun', 'adjective']) : undefined;
  if (derived?.lemma === lemma && (!known || derived.derived?.base.traits.place)) return derived;
  if (!known) return guessName(lemma, knownWords(lexicon));
  return known.lemma === lemma ? known : { ...known, lemma };
}

/** A verb by its stem or its infinitive. */
export function lookUpVerb(lexicon: Lexicon, text: string): Root {
  const direct = lexicon.find(text, 'verb');
  if (direct) return direct;
  const lemma = lower(text);
  return lookUp(lexicon, lemma.replace(INFINITIVE_ENDING, ''), ['verb']);
}

/** The stem that a verb would be the passive of. The lexicon lists many passives as verbs of their own: kilitlen-. */
export function activeStemOf(lemma: string): string | undefined {
  const suffixes = [suffix(VOICE_SUFFIXES.passive)];
  return [lemma.slice(0, -1), lemma.slice(0, -2)].find(
    (it) => it && spell({ root: guessRoot(it, 'verb'), suffixes }) === lemma,
  );
}

export const unknownWord = (root: Root): string =>
  `the ${root.pos} "${root.lemma}" is not in the lexicon, so it is inflected by the regular rules`;
