// The logical form: a meaning with its roots looked up and every default filled in.
import type { Pause, WORDS } from '../../lexicon/data/grammar-words.js';
import type { Root } from '../../lexicon/data/root.js';
import type { Case, ClauseForm, Copula, Person, Tense, Voice } from '../../lexicon/data/semantics.js';
import type { Frame } from '../../lexicon/roots/frames.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import type { Marks } from '../order/conditions.js';
import type { Violation } from '../order/rules.js';
import type { Clause, NounPhrase } from './meaning.js';

interface Marked {
  /** de and -sA are suffixes; the other particles are words. */
  particle?: Root | 'de' | '-sA' | undefined;
  /** The parenthesis that follows it. */
  aside?: Root | undefined;
  /** mI follows it. */
  questioned?: boolean | undefined;
}

export const REFERENCES = ['definite', 'specific', 'indefinite', 'bare'] as const;
export type Reference = (typeof REFERENCES)[number];

/** What a modifier lies outside of: the noun's stem, or its suffix of that kind. `after` follows the whole phrase. */
export const LAYERS = ['stem', 'number', 'possessive', 'case', 'after'] as const;
export type Layer = (typeof LAYERS)[number];

export type NounModifier = {
  readonly construction: string;
  readonly field: keyof NounPhrase | 'article';
  readonly layer: Layer;
  readonly relation: string;
} & ({ readonly root: Root } | { readonly term: Term });

export interface Nominal extends Marked {
  type: 'nominal';
  /** Without a head or conjuncts, its last modifier or its possessor stands in: okuyanlar, evdeki, benimki. */
  head: Root | undefined;
  conjuncts: Joined | undefined;
  /** Those of one layer are in their order from left to right. */
  modifiers: NounModifier[];
  possessor: Dependent | undefined;
  /** The person of its possessive suffix. */
  owner: Person | undefined;
  plural: boolean;
  associative: boolean;
  person: Person;
  reference: Reference;
  dropped: boolean;
  case: Case;
  /** The word ile, where it stands for the instrumental. */
  caseWord: Root | undefined;
}

export type Modification = Marked & { type: 'modifier'; degree: Root[] } & (
    | {
        /** An adjective, adverb or postposition. */ head: Root;
        link: undefined;
        object: Term | undefined;
        /** By how much. */ by?: Term | undefined;
        /** What of its noun it is said of. */ regarding?: Term | undefined;
      }
    | {
        head: undefined;
        /** The field whose suffix makes an adjective of the object. */ link: 'having' | 'lacking' | 'measuring';
        object: Term;
      }
  );

/** The arguments of a verb, by the links of its category. */
export type Link = 'subject' | 'object' | 'goal' | 'source' | 'complement';

/** A caseless object always stands with its verb, and a close phrase does unless it is moved. */
export type Closeness = 'caseless' | 'close' | 'free';

export interface Dependent {
  /** Its path in the clause: `object`, `adjuncts.0`. */
  role: string;
  term: Term;
  /** None for an adjunct. */
  link: Link | undefined;
  /** It holds a question word or mI. */
  asks: boolean;
  isNew: boolean;
  closeness: Closeness;
  /** What `judge` has found in its context. */
  marks?: Marks;
}

/** How a clause is embedded. `finite` is also a main clause. */
export type Embedding = ClauseForm | 'relative' | 'converb';

/** What the construction that embeds a clause says about it. */
export interface ClauseKind {
  readonly embedding: Embedding;
  /** Its dependency relation, unless its role gives another. */
  readonly relation: string;
  /** Whose its subject is if it names none: someone's, that of the clause above, or the one that a frame picks. */
  readonly understood: 'own' | 'above' | 'controller';
  /** Its subject is genitive. */
  readonly genitive?: boolean;
  /** Its verb has a tense, and a nominal predicate needs no ol-. */
  readonly tensed?: boolean;
  /** The tense of a meaning that names none, if not the past. */
  readonly usualTense?: Tense;
  /** Its suffix brings a negation of its own. */
  readonly negative?: boolean;
  /** It licenses kimse and the like. */
  readonly licenses?: boolean;
  /** The question word for it. */
  readonly asks?: keyof typeof WORDS;
  /** It says how, and not when. */
  readonly isManner?: boolean;
}

export interface Event extends Marked {
  type: 'event';
  source: Clause;
  verb: Root | undefined;
  predicate: Term | undefined;
  /** The frame before each voice suffix, and last the one that the clause has. */
  frames: Frame[];
  voice: Voice[];
  tense: Tense | undefined;
  copula: Copula[];
  negated: boolean;
  /** The person that the verb shows. */
  person: Person;
  subject: Nominal | undefined;
  kind: ClauseKind;
  embedding: Embedding;
  /** A relative clause whose participle shows the person of its subject. */
  agrees: boolean;
  case: Case;
  /** The overt phrases, in their neutral order. */
  dependents: Dependent[];
  remnants: Dependent[];
  vocative: Term | undefined;
  /** It is a question, or holds one that reaches the main clause. */
  asks: boolean;
}

export interface Joined extends Marked {
  type: 'joined';
  conjuncts: Term[];
  conjunction: Root | Pause | 'none' | 'comitative';
  opener: Root | undefined;
  suspended: boolean;
  /** For coordinated clauses: what stands before and after them all. */
  source: Clause | undefined;
  asks: boolean;
}

export type Term = Nominal | Modification | Event | Joined;

/** A broken rule that is not about word order. */
export interface Fault extends Violation {
  /** The lemma at fault. */
  word: string;
  /** It rests on a frame, which may be incomplete: generation only warns. */
  lexical?: boolean;
  /** Even the parser lets it pass, with a warning. */
  doubtful?: boolean;
}

/** What resolving one meaning gathers. */
export interface Notes {
  readonly lexicon: Lexicon;
  readonly faults: Fault[];
  readonly guessed: Root[];
  /** Warnings about what was made by a guess. */
  readonly doubts: string[];
}

export interface LogicalForm extends Notes {
  readonly term: Event | Joined;
}

/** The modifier that is itself the noun, if there is no other. */
export const standInOf = ({ head, conjuncts, modifiers }: Nominal): NounModifier | undefined =>
  (head ?? conjuncts) ? undefined : modifiers.findLast((it) => it.layer === 'number');

/** The terms of those modifiers that stand before the noun. */
export const termsBefore = ({ modifiers }: Nominal, field?: NounModifier['field']): Term[] =>
  modifiers.flatMap((it) => ('term' in it && it.layer !== 'after' && (field ?? it.field) === it.field ? it.term : []));

/** The word that names a term in a message. */
export function wordOf(term: Term | undefined): string {
  switch (term?.type) {
    case undefined:
      return '';
    case 'joined':
      return wordOf(term.conjuncts[0]);
    case 'event':
      return term.verb?.lemma ?? wordOf(term.predicate);
    case 'modifier':
      return term.head?.lemma ?? wordOf(term.object);
    case 'nominal': {
      const last = standInOf(term);
      return term.head?.lemma ?? wordOf(term.conjuncts ?? (last && 'term' in last ? last.term : term.possessor?.term));
    }
  }
}

export function caseOf(term: Term | undefined): Case {
  if (term?.type === 'joined') return caseOf(term.conjuncts.at(-1));
  return !term || term.type === 'modifier' ? 'nom' : term.case;
}

export const isPronominal = (term: Term): boolean =>
  term.type === 'nominal' && (term.dropped || term.head?.traits.agreement !== undefined);

export const frameOfEvent = (event: Event): Frame | undefined => event.frames.at(-1);

export function closingMark(term: Term): string {
  if (term.type !== 'event' && term.type !== 'joined') return '.';
  if (term.source?.exclamation) return '!';
  return term.asks ? '?' : '.';
}

/** beş kilometre, %20 */
export const isExtent = (term: Term): boolean =>
  term.type === 'nominal' && term.case === 'nom' && Boolean(term.head?.traits.unit);
