// The roots that the regular rules get wrong, as a text small enough for a web page, and the rules with them.
//
// Each line has a part of speech, traits and the lemmas that share them. A lemma begins with the number of letters
// that it shares with the one before, and a compound's stem with the number that it takes off its lemma.
import {
  FLAG,
  PARTS_OF_SPEECH,
  readTraits,
  writeTraits,
  type PartOfSpeech,
  type Root,
  type Traits,
} from '../data/root.js';
import { lastWord, lower, plain, syllables } from '../text/letters.js';
import { isOneOf } from '../text/lists.js';
import { isDigits } from '../text/numbers.js';
import { guessName, guessRoot, phraseTraits, type KnownWords } from './guess.js';
import { inflectionFor } from './paradigm.js';
import { spell } from './spell.js';
import { isBound } from './stems.js';
import { literalRoot } from './written.js';

/** The traits of the line that lists the nouns which can be the head of a compound. */
const HEADS = 'head';

function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length += 1;
  return length;
}

function packedTraits(root: Root): Traits {
  const { lemma, traits } = root;
  if (!isBound(root) || !traits.compound) return traits;
  const kept = sharedLength(traits.compound, lemma.replaceAll(' ', '_'));
  return { ...traits, compound: `${lemma.length - kept}${traits.compound.slice(kept)}` };
}

export function writeIrregular(roots: readonly Root[], heads: readonly string[]): string {
  const groups = new Map<string, string[]>([[`noun\t${HEADS}`, [...heads]]]);
  for (const { lemma, pos, traits } of roots) {
    const key = `${pos}\t${writeTraits(packedTraits({ lemma, pos, traits }))}`;
    groups.set(key, [...(groups.get(key) ?? []), lemma]);
  }
  const packed = (lemmas: string[]): string =>
    lemmas
      .sort()
      .map((lemma, index) => {
        const shared = Math.min(9, sharedLength(lemma, lemmas[index - 1] ?? ''));
        return shared + lemma.slice(shared);
      })
      .join('|');
  return [...groups].map(([key, lemmas]) => `${key}\t${packed(lemmas)}`).join('\n');
}

function rootOfLine(lemma: string, pos: PartOfSpeech, traits: Traits): Root {
  const [, cut, added] = /^(\d+)(.*)$/.exec(traits.compound ?? '') ?? [];
  return {
    lemma,
    pos,
    traits: cut ? { ...traits, compound: lemma.slice(0, lemma.length - Number(cut)) + added } : traits,
  };
}

const UNVOICED: Partial<Record<string, string>> = { b: 'p', c: 'ç', d: 't', ğ: 'k', g: 'k' };

/** What the stem of a word may be without its possessive: kitabı, hakkı, şehri, suyu. */
function possibleStems(word: string): string[] {
  const [stem, vowel] = [word.slice(0, -1), word.slice(-1)];
  const endings = [stem, stem.slice(0, -1) + (UNVOICED[stem.slice(-1)] ?? '')];
  return [...endings, stem.slice(0, -1), ...endings.map((it) => it.slice(0, -1) + vowel + it.slice(-1))];
}

export class IrregularWords implements KnownWords {
  readonly #roots = new Map<string, Root[]>();
  readonly #heads = new Set<string>();

  constructor(text: string) {
    for (const line of text.split('\n')) {
      const [pos, traitText = '', packed = ''] = line.split('\t');
      const traits = readTraits(traitText);
      let lemma = '';
      for (const piece of packed.split('|').filter(Boolean)) {
        lemma = lemma.slice(0, Number(piece.charAt(0))) + piece.slice(1);
        if (traitText === HEADS) this.#heads.add(lemma);
        else if (isOneOf(PARTS_OF_SPEECH, pos))
          this.#roots.set(plain(lemma), [...this.roots(lemma), rootOfLine(lemma, pos, traits)]);
      }
    }
  }

  roots(lemma: string): readonly Root[] {
    return this.#roots.get(plain(lemma)) ?? [];
  }

  compoundHead(word: string): Root | undefined {
    if (!/[ıiuü]$/.test(word)) return undefined;
    const suffixes = [inflectionFor({ owner: '3s' }).suffix];
    return possibleStems(word)
      .filter((stem) => this.#heads.has(stem))
      .map((stem) => commonNoun(stem, this))
      .find((root) => spell({ root, suffixes }) === word);
  }
}

function commonNoun(word: string, known: KnownWords): Root {
  const roots = known.roots(word).filter((it) => it.pos !== 'name' && it.lemma === lower(it.lemma));
  const root =
    roots.find((it) => it.lemma === word) ?? roots.find((it) => !/[âîû]/.test(it.lemma) || /[âîû]/.test(word));
  if (root) return root.lemma === word || isBound(root) ? root : { ...root, lemma: word };
  // What has no vowel is read letter by letter.
  return syllables(word) === 0 ? { lemma: word, pos: 'noun', traits: { apostrophe: FLAG } } : guessRoot(word, 'noun');
}

/** A text that ends in a lower-case word is a common noun. Any other is a name, or a number. */
export function rootOfText(text: string, known: KnownWords): Root {
  const word = lastWord(text);
  if (/^(?:[a-zçğıöşüâîû]+-)*[a-zçğıöşüâîû]+$/.test(word))
    return word === text
      ? commonNoun(word, known)
      : { lemma: text, pos: 'noun', traits: phraseTraits(text, known, (last) => commonNoun(last, known)) };
  if (isDigits(text)) return { lemma: text, pos: 'numeral', traits: {} };
  const listed = known.roots(word).find((it) => it.lemma === word && it.pos === 'noun');
  if (listed) return word === text ? listed : { ...listed, lemma: text };
  const whole = known.roots(text).find((it) => it.pos === 'name');
  if (whole) return { ...whole, lemma: text };
  return /^[\p{L} ]+$/u.test(text) ? guessName(text, known) : literalRoot(text, known);
}
