// What resolving a meaning offers a construction: its clause, its words, and the phrases inside it.
import type { PartOfSpeech, Root, Trait } from '../../lexicon/data/root.js';
import type { Case, ClauseForm, Person } from '../../lexicon/data/semantics.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { lookUp } from '../../lexicon/roots/lookup.js';
import { DevrikError, quoted } from '../../lexicon/text/errors.js';
import { checkedWord } from '../../lexicon/text/words.js';
import type { Clause, NounPhrase, Phrase } from './meaning.js';
import type { Event, Fault, Joined, Notes, Term } from './terms.js';

/** What a clause is there for. */
export interface ClauseUse {
  case: Case;
  /** The forms that its governor accepts, and the one to use if that lists none. With neither, it is finite. */
  forms?: readonly ClauseForm[];
  fallback?: ClauseForm;
  governor?: Root | undefined;
  /** The person of an infinitive's understood subject, where that is not the subject of the clause above. */
  controller?: Person | undefined;
  relativeTo?: Root | 'nothing';
  isAdjunct?: boolean;
  /** A -DIK clause that says when or why has its subject in the nominative. */
  isAdverbial?: boolean;
  /** A later conjunct without a subject has that of the one before. */
  sharesSubject?: boolean;
}

/** A case, or the rule for it. That may depend on the head, which is looked up only once. */
export type CaseRule = Case | ((phrase: NounPhrase | Clause, head: Root | undefined) => Case);

export const caseBy = (rule: CaseRule, phrase: NounPhrase | Clause, head: Root | undefined): Case =>
  typeof rule === 'string' ? rule : rule(phrase, head);

/** What a phrase is there for. Reading leaves out of a meaning what this supplies. */
export interface Use extends Omit<ClauseUse, 'case'> {
  /** Its case, unless it names one. */
  case: CaseRule;
  /** A bare string is tried as these before it is taken for a noun. */
  prefers?: readonly PartOfSpeech[];
}

export const NOMINATIVE: Use = { case: 'nom' };

export interface Resolvers {
  phrase(phrase: Phrase, use: Use, scope: Scope): Term;
  clause(clause: Clause, use: ClauseUse, scope: Scope): Event | Joined;
}

/** What a phrase needs to know of its clause, and what the clause learns from its phrases. */
export class Scope {
  readonly questions: Root[] = [];
  readonly polarityItems: Root[] = [];
  /** Counts mI on a phrase as well as question words. */
  asked = 0;

  constructor(
    private readonly resolvers: Resolvers,
    readonly notes: Notes,
    /** The person of the subject, which kendi agrees with. */
    public subject: Person,
  ) {}

  get lexicon(): Lexicon {
    return this.notes.lexicon;
  }

  /** The scope of a clause inside this one. */
  inner(subject: Person): Scope {
    return new Scope(this.resolvers, this.notes, subject);
  }

  phrase(phrase: Phrase, use: Use): Term {
    return this.resolvers.phrase(phrase, use, this);
  }

  clause(clause: Clause, use: ClauseUse): Event | Joined {
    return this.resolvers.clause(clause, use, this);
  }
}

export function fault(scope: Scope, rule: string, word: string, message: string, more: Partial<Fault> = {}): void {
  scope.notes.faults.push({ rule, verdict: 'ungrammatical', word, message, ...more });
}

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
