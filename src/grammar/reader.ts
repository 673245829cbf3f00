// What reading a draft offers a construction.
import type { Root } from '../../lexicon/data/root.js';
import type { Person } from '../../lexicon/data/semantics.js';
import type { Feature } from '../../lexicon/data/weights.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import type { Violation } from '../order/rules.js';
import type { Draft, Placed } from './draft.js';
import type { Clause, Phrase } from './meaning.js';
import type { Use } from './scope.js';

export interface ClauseSetting {
  /** The person of the subject above, or of the conjunct before. */
  subject?: Person | undefined;
  sharesSubject?: boolean;
  relativeTo?: Root | 'nothing';
  isAdjunct?: boolean;
  isAdverbial?: boolean;
}

/** Where a phrase stands, which decides what its meaning can leave unsaid. */
export interface Setting extends ClauseSetting, Pick<Use, 'case' | 'prefers'> {
  /** It is a caseless object, or the nominative subject of a nominalised clause. */
  caseless?: boolean;
  /** It is an accusative object. */
  accusative?: boolean;
  isSubject?: boolean;
  /** A possessor that stands elsewhere in the clause. */
  possessor?: Draft | undefined;
}

export interface Readers {
  phrase(draft: Draft, setting: Setting, reader: Reader): Phrase;
  clause(draft: Draft, setting: ClauseSetting, reader: Reader): Clause;
}

/** What reading one derivation carries along. */
export class Reader {
  /** What its constructions have noted for the ranking. */
  readonly features: Feature[] = [];
  /** Each clause with the roles of its phrases. */
  readonly clauses: { draft: Draft; placed: Placed[] }[] = [];
  /** The phrases with mI that no clause has claimed yet. */
  questioned = 0;
  /** How many question words have been read. */
  asked = 0;
  /** The rule that explains it, should the meaning come out in other words. */
  suspected: Violation | undefined = undefined;

  constructor(
    private readonly readers: Readers,
    readonly lexicon: Lexicon,
    /** The sentence does not end in a question mark, so a question word in an embedded clause stays there. */
    readonly isStatement: boolean,
  ) {}

  note(feature: Feature): void {
    this.features.push(feature);
  }

  noteWord(root: Root | undefined): void {
    if (root?.traits.wh) this.asked += 1;
  }

  phrase(draft: Draft, setting: Setting): Phrase {
    return this.readers.phrase(draft, setting, this);
  }

  clause(draft: Draft, setting: ClauseSetting): Clause {
    return this.readers.clause(draft, setting, this);
  }
}
