// What a suffix and a lexical entry are. The inventory itself is in data/.
import type { Onset } from '../text/sound.js';
import type { PartOfSpeech } from './root.js';
import type { Semantics } from './semantics.js';
import type { Feature } from './weights.js';

/** The states of the word-level automaton: how far a word has come in the order of suffixes. */
export type Place =
  | (
      | 'noun'
      | 'time'
      | 'adjective'
      | 'numeral'
      | 'adverb'
      | 'pronoun'
      | 'bound'
      | 'bound-plural'
      | 'plural'
      | 'possessed'
      | 'associative'
    )
  | ('accusative' | 'oblique' | 'locative' | 'relative' | 'agreeing' | 'infinitive' | 'predicate' | 'postposition')
  | ('verb' | 'passive' | 'unable' | 'able' | 'negative' | 'tense' | 'past' | 'optative' | 'imperative')
  | ('copula' | 'conditional' | 'person' | 'they' | 'question' | 'assertive' | 'stem' | 'end');

export type Attachment = 'affix' | 'clitic' | 'word';

/** One sign of a morpheme: a category in the notation of src/ccg/notation.ts, with its semantics. */
export interface Entry {
  readonly category: string;
  readonly semantics: Semantics;
  /** What it counts as when readings are ranked. */
  readonly features?: readonly Feature[];
  /** It is generated on request, but never guessed at by the parser. */
  readonly onRequest?: boolean;
  /** What it may take of a clause: the verb alone (the default), the verb with its phrases, or also conjuncts. */
  readonly scope?: 'clause' | 'conjuncts';
  /** The class of the word that must follow for the parser to try it. */
  readonly before?: string;
  /** It is a mistake that people make. Only the parse that looks for mistakes uses it. */
  readonly mistake?: boolean;
  /** It is, or it makes, the head of a clause, and so brings a verb's ordering category. */
  readonly predicate?: boolean;
}

export interface SuffixData {
  /** Also its gloss, unless `gloss` is given. */
  readonly id: string;
  readonly gloss?: string;
  readonly template: string;
  /** Other templates, by a mark of the morpheme before. The first that fits wins. */
  readonly variants?: Readonly<Record<string, string>> | undefined;
  readonly after: readonly Place[];
  readonly place: Place;
  /** Needed only where the template does not tell. */
  readonly onset?: Onset;
  /** Marks that it leaves for the next suffix. */
  readonly marks?: readonly string[] | undefined;
  /** It is left out before this onset, and then leaves the mark `elided`. */
  readonly elidedBefore?: Onset | undefined;
  /** It makes a new stem of this part of speech. */
  readonly derives?: PartOfSpeech | undefined;
  readonly attachment?: Attachment;
  readonly signs?: readonly Entry[];
}

export interface Suffix extends SuffixData {
  readonly index: number;
  readonly gloss: string;
  readonly onset: Onset;
  /** The onset's position in ONSETS. */
  readonly onsetIndex: number;
  readonly attachment: Attachment;
  readonly signs: readonly Entry[];
}
