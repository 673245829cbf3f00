// Roots for the words and names that no table lists, by the regular rules.
import { FLAG, type PartOfSpeech, type Root, type Traits } from '../data/root.js';
import { CLIPPED_WORDS, COMPOUND_ENDINGS, FAMILY_ENDING, PARTS_OF_TIMES } from '../data/sounds.js';
import { SURNAMES } from '../data/surnames.js';
import { isCapitalised, lastWord, lower, syllables } from '../text/letters.js';
import { isBound } from './stems.js';

/** What the rules need to know of the words that are listed. */
export interface KnownWords {
  roots(lemma: string): readonly Root[];
  /** The noun whose compound form this word is, as bileti is of bilet. */
  compoundHead(word: string): Root | undefined;
}

const SOUND_TRAITS = ['voicing', 'drop', 'doubling', 'front', 'aorist', 'causative', 'stems', 'marks'] as const;

/** The traits that a lemma of several words has from its last word. */
export const soundTraits = ({ traits }: Root): Traits =>
  Object.fromEntries(SOUND_TRAITS.flatMap((name) => (traits[name] ? [[name, traits[name]]] : [])));

/** A word that is in no table: longer words voice a final p, ç or k, as nearly all native ones do. */
export function guessRoot(lemma: string, pos: PartOfSpeech): Root {
  const voices = pos !== 'verb' && syllables(lemma) > 1 && /[pçk]$/.test(lemma);
  return { lemma, pos, traits: voices ? { voicing: FLAG } : {}, guessed: true };
}

const PLURAL_MARKED = /.l[ae]r[ıi]$/;
/** Few words end in a vowel and -sI without having the possessive. */
const VOWEL_MARKED = /..[aeıioöuü]s[ıiuü]$/;
/** A high vowel in harmony with the one before it. After another noun, a word that no table has is then likely marked. */
const CONSONANT_MARKED = /([aı][^aeıioöuü]+ı|[ei][^aeıioöuü]+i|[ou][^aeıioöuü]+u|[öü][^aeıioöuü]+ü)$/;
const [LEAST_FIRST_PART, LEAST_HEAD] = [3, 5];

/** A word that is not listed is taken for a compound's head if it looks like one. */
export const looksMarked = (word: string): boolean => PLURAL_MARKED.test(word) || VOWEL_MARKED.test(word);

const isCommonWord = (word: string, known: KnownWords): boolean => known.roots(word).some((it) => it.pos !== 'name');

export const hasCompoundEnding = (name: string): boolean => {
  const word = lower(lastWord(name));
  return COMPOUND_ENDINGS.some((ending) => word.endsWith(ending) && word.length > ending.length + 1);
};

/** Bağdat Caddesi, İstanbul Havalimanı, Sarıoğlu, Çiçeksepeti */
function endsInMarker(lemma: string, known: KnownWords): boolean {
  const word = lower(lastWord(lemma));
  if (!/[ıiuü]$/.test(word)) return false;
  if (hasCompoundEnding(word) || known.roots(word).some((it) => it.pos === 'noun' && isBound(it))) return true;
  const isMarked = known.compoundHead(word) !== undefined || (looksMarked(word) && !isCommonWord(word, known));
  if (word !== lower(lemma)) return isMarked;
  for (let at = LEAST_FIRST_PART; at <= word.length - LEAST_HEAD; at += 1)
    if (known.compoundHead(word.slice(at))) return true;
  return word.length > LEAST_HEAD && isMarked;
}

/** A name with the marker is that of a place or an institution, unless it is a family's. */
export const markedName = (lemma: string): Traits =>
  lemma.endsWith(FAMILY_ENDING) ? { compound: FLAG } : { compound: FLAG, place: FLAG };

/** Moda Mah. is said as Moda Mahallesi, with the n of its marker before a case. */
export function clippedTraits(text: string): Traits | undefined {
  const word = text.endsWith('.') ? lastWord(text) : '';
  const spoken = isCapitalised(word) ? CLIPPED_WORDS.get(lower(word)) : undefined;
  return spoken === undefined ? undefined : { spoken, ...(/[ıiuü]$/.test(spoken) && { marks: 'pronominal' }) };
}

/** A name sounds as its last word does. */
export function guessName(lemma: string, known: KnownWords): Root {
  const word = lastWord(lemma);
  const clipped = clippedTraits(lemma);
  if (clipped) return { lemma, pos: 'name', traits: clipped, guessed: true };
  const roots = known.roots(word);
  const name = roots.find((it) => it.pos === 'name');
  const isTitled = word !== lemma && roots.some((it) => it.traits.title);
  const spoken = name ? undefined : roots.find((it) => it.pos === 'noun' && it.traits.spoken)?.traits.spoken;
  // Ali Aydın is no town.
  const before = lastWord(lemma.slice(0, -word.length).trim());
  const followsFirstName =
    name?.traits.place &&
    !name.traits.compound &&
    known.roots(before).some((it) => it.pos === 'name' && it.traits.person);
  const isSurname = word !== lemma && (SURNAMES.has(word) || Boolean(followsFirstName));
  const { place, kind, ...own } = name?.traits ?? {};
  const traits: Traits = {
    ...own,
    ...(place && !isSurname && { place }),
    ...(kind && word === lemma && { kind }),
    ...(spoken && { spoken }),
    ...(roots.some((it) => it.traits.front) && { front: FLAG }),
    ...((isTitled || isSurname) && { person: FLAG }),
    ...((!name || name.traits.imported) && endsInMarker(lemma, known) && markedName(lemma)),
  };
  return { lemma, pos: 'name', traits, guessed: true };
}

/** The traits of a noun of several words: kredi kartı, kargo seçenekleri, yeni kitap. */
export function phraseTraits(lemma: string, known: KnownWords, lookUpLast: (word: string) => Root): Traits {
  const word = lastWord(lemma);
  const start = lemma.slice(0, -word.length);
  const head = known.compoundHead(word);
  if (!head && looksMarked(word) && !isCommonWord(word, known))
    return { compound: lemma.slice(0, PLURAL_MARKED.test(word) ? -1 : -2) };
  const last = head ?? lookUpLast(word);
  if (last.guessed && CONSONANT_MARKED.test(word)) return { compound: lemma.slice(0, -1) };
  const stem = isBound(last) ? last.traits.compound : head?.lemma;
  const isOfTime = known.roots(lastWord(start.trim())).some((it) => it.traits.time && it.pos !== 'adverb');
  const saysWhen = head && (head.traits.adverbial ?? (isOfTime && PARTS_OF_TIMES.includes(head.lemma)));
  return {
    ...soundTraits(last),
    ...(last.traits.spoken && { spoken: last.traits.spoken }),
    ...(last.traits.apostrophe && { apostrophe: FLAG }),
    ...(last.traits.person && { person: FLAG }),
    ...(stem && { compound: start + stem }),
    ...(saysWhen && { time: FLAG, adverbial: FLAG }),
  };
}
