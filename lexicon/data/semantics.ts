// What a sign can mean. The parser gathers these pieces, and the generator looks signs up by them.
import { keysOf } from '../text/lists.js';

export const PERSONS = ['1s', '2s', '3s', '1p', '2p', '3p'] as const;
export type Person = (typeof PERSONS)[number];

export const CASE_NAMES = {
  nom: 'nominative',
  acc: 'accusative',
  dat: 'dative',
  loc: 'locative',
  abl: 'ablative',
  gen: 'genitive',
  ins: 'instrumental',
  equ: 'equative',
  /** The -DIr of yıllardır. */
  dur: 'durative',
} as const;
export type Case = keyof typeof CASE_NAMES;
export const CASES = keysOf(CASE_NAMES);

export const TENSES = [
  'past',
  'evidential',
  'progressive',
  'continuous',
  'future',
  'aorist',
  'necessitative',
  'optative',
  'conditional',
  'imperative',
] as const;
export type Tense = (typeof TENSES)[number];

export const COPULAS = ['past', 'evidential', 'conditional'] as const;
export type Copula = (typeof COPULAS)[number];

export const ASPECTS = ['perfect', 'progressive', 'prospective', 'habitual', 'continuous'] as const;
export type Aspect = (typeof ASPECTS)[number];

export const VOICES = ['causative', 'passive'] as const;
export type Voice = (typeof VOICES)[number];

export const CLAUSE_FORMS = ['fact', 'action', 'infinitive', 'finite', 'manner'] as const;
export type ClauseForm = (typeof CLAUSE_FORMS)[number];

/** The pieces that are the lemma of the sign's own word. */
type Lemmas = Partial<
  Record<
    | ('noun' | 'verb' | 'adjective' | 'adverb' | 'postposition' | 'determiner' | 'attribute' | 'limiter' | 'grade')
    | ('particle' | 'conjunction' | 'opener' | 'connective' | 'tag' | 'interjection' | 'spoken' | 'aside'),
    string
  >
>;

type Flags = Partial<
  Record<
    | ('plural' | 'associative' | 'variant' | 'article' | 'appositive' | 'separate' | 'questioned' | 'question')
    | ('negated' | 'ability' | 'possibility' | 'assertive' | 'polite' | 'urging' | 'auxiliary' | 'denied' | 'fragment'),
    boolean
  >
>;

/** A piece of a meaning. The links of a sign's category say where the meanings of its arguments go. */
export interface Semantics extends Lemmas, Flags {
  count?: number | string;
  adjectives?: string[];
  degree?: string[];
  case?: Case;
  /** The person of a verb's subject. */
  person?: Person;
  /** The person of a possessive suffix. */
  owner?: Person;
  tense?: Tense;
  aspect?: Aspect;
  copula?: Copula[];
  voice?: Voice[];
  form?: ClauseForm;
  converb?: string;
  gap?: string;
  /** A participle shows the person of its subject. */
  agrees?: boolean;
}

type Piece = Semantics[keyof Semantics];

const isSamePiece = (own: Piece, wanted: Piece): boolean =>
  own === wanted || (Array.isArray(own) && Array.isArray(wanted) && own.join() === wanted.join());

/** Whether a sign says what is wanted, and no more. */
export function means(own: Semantics, wanted: Semantics): boolean {
  let size = 0;
  let field: keyof Semantics;
  for (field in wanted) {
    if (!isSamePiece(own[field], wanted[field])) return false;
    size += 1;
  }
  for (field in own) size -= 1;
  return size === 0;
}
