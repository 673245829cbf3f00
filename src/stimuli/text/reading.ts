// How the grammar reads a researcher's sentence, which may be wrong on purpose.
import { keyOf } from '../../../lexicon/morphology/analyser.js';
import type { Lexicon } from '../../../lexicon/roots/lexicon.js';
import { attempt, DevrikError } from '../../../lexicon/text/errors.js';
import { tidy } from '../../../lexicon/text/letters.js';
import type { Meaning } from '../../grammar/meaning.js';
import { search, WANTED } from '../../parse/search.js';
import type { Verified } from '../../parse/verify.js';
import { rivalWarnings } from '../../render/choice.js';
import { wordsIn, type TypedSentence } from './typed.js';

export interface TypedReading {
  meaning: Meaning;
  /** The sentence as the grammar writes it. */
  said: string;
  /** A word that has the wrong suffix, which the meaning does not show. */
  mistake: { rule: string; place: number } | undefined;
  /** They matter where something is made of the reading. */
  doubts: string[];
  /** It was read with other letters than it has. */
  isMended: boolean;
}

function mistakeIn({ broken: [first], realisation }: Verified, { text }: TypedSentence): TypedReading['mistake'] {
  const said = wordsIn(realisation.text).map(keyOf);
  const place = first ? wordsIn(tidy(text)).findIndex((it, at) => keyOf(it) !== said[at]) : -1;
  return first && place >= 0 ? { rule: first.rule, place } : undefined;
}

/** The likeliest first; none if it cannot be read. `isThorough` looks for the unlikely ones too. */
export function readingsOf(typed: TypedSentence, lexicon: Lexicon, isThorough: boolean): TypedReading[] {
  const found = attempt(() => search(typed.text, { lexicon }, isThorough ? WANTED.all : WANTED.rivals));
  if (found instanceof DevrikError) return [];
  const { readings, refused, mended } = found;
  return (refused ? [refused] : readings).map((it, at) => ({
    meaning: it.meaning,
    said: it.realisation.text,
    mistake: mistakeIn(it, typed),
    doubts: at === 0 ? rivalWarnings(readings, it) : [],
    isMended: mended,
  }));
}

export function hasGoodReading(text: string, lexicon: Lexicon): boolean {
  const found = attempt(() => search(text, { lexicon }, WANTED.best));
  return !(found instanceof DevrikError) && found.readings.length > 0;
}
