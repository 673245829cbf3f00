// What the generator offers a construction. src/generate/ implements it.
import type { PartOfSpeech, Root } from '../../lexicon/data/root.js';
import type { Semantics } from '../../lexicon/data/semantics.js';
import type { Entry, Suffix } from '../../lexicon/data/suffix.js';
import type { Morph } from '../../lexicon/morphology/morphs.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import type { NonEmpty } from '../../lexicon/text/lists.js';
import type { Combination, Side } from '../ccg/rules.js';
import type { Slot, VerbOrdering } from '../order/ordering.js';
import type { Violation } from '../order/rules.js';
import type { SilentSign } from './construction.js';
import type { Outside, Structure } from './order/structure.js';
import type { Choice, Sign } from './sign.js';
import type { Event, Term } from './terms.js';

/** What the place of a phrase asks of its form. */
export interface BuildOptions {
  structure?: Structure | undefined;
  /** The start of its phrases' roles, where it is one of several clauses. */
  prefix?: string;
  /** The plural of a relative clause without a head goes before its agreement: okuduk-lar-ım. */
  plural?: boolean;
  inCompound?: boolean;
  /** The clause stops after its tense, and a later conjunct bears the rest. */
  suspended?: boolean;
  /** The opener of a pair, which follows a subject that the later clauses share: Ali ne geldi ne aradı. */
  opener?: Root | undefined;
}

export interface OrderedClause {
  readonly event: Event;
  readonly structure: Structure;
  readonly outside: Outside;
}

/** A phrase that waits for its verb. */
export interface Waiting {
  /** The link by which the verb is to take it. */
  readonly link: string;
  sign(): Sign;
}

export interface Arrangement {
  readonly ordering: VerbOrdering;
  /** They join the verb before any slot is filled. */
  readonly unit: readonly Waiting[];
  readonly slots: Record<Slot, readonly Waiting[]>;
  /** What stands in a slot in place of its phrases. */
  readonly regroup?: ((phrases: Sign, slot: Slot) => Sign) | undefined;
}

export interface Builder extends Outside {
  readonly lexicon: Lexicon;
  readonly violations: Violation[];
  /** Every clause so far, each before those that it embeds. */
  readonly clauses: OrderedClause[];

  /** The builder for what lies inside a clause that has decided this. */
  within(outside: Outside): Builder;
  phrase(term: Term, options?: BuildOptions): Sign;
  /** Without the particles that follow it. */
  bare(term: Term, options?: BuildOptions): Sign;

  /** The entries of a root that have this semantics. It is an error if there is none. */
  entries(root: Root, semantics: Semantics): NonEmpty<Entry>;
  /** The first of those as a sign; or the one that takes the argument, if that is given. */
  word(root: Root, semantics: Semantics, argument?: Sign): Sign;
  hasSuffix(semantics: Semantics): boolean;
  /** Attaches the suffix that has this semantics. */
  attach(host: Sign, semantics: Semantics, choice?: (combination: Combination, suffix: Suffix) => boolean): Sign;
  /** Attaches the suffix that puts its host's meaning in this field. */
  attachAs(host: Sign, link: string): Sign;
  attachAll(host: Sign, morphs: readonly Morph[]): Sign;
  /** Changes a phrase's type by the one of these signs that takes it and has this semantics. */
  shift(sign: Sign, signs: readonly SilentSign[], semantics?: Semantics): Sign;
  /** Puts a phrase before a host, by the first of these signs that takes both. */
  modify(phrase: Sign, signs: readonly SilentSign[], host: Sign): Sign;
  /** Combines two signs by the first rule that the choice accepts. */
  join(left: Sign, right: Sign, choice?: Choice): Sign;

  /** Combines a verb with its phrases, as its ordering category says. */
  arrange(verb: Sign, arrangement: Arrangement): Sign;
  /** Type-raises and composes phrases that share a slot. */
  cluster(signs: readonly Sign[], slot: Slot, side: Side): Sign;
}

/** One of the few words that the grammar names itself. */
export function grammarWord({ lexicon }: Pick<Builder, 'lexicon'>, lemma: string, pos: PartOfSpeech): Root {
  const root = lexicon.find(lemma, pos);
  if (!root) throw new Error(`the lexicon lacks the ${pos} ${lemma}`);
  return root;
}

/** The host, and after it the word that takes it. */
export const followedBy = (host: Sign, root: Root, semantics: Semantics, builder: Builder): Sign =>
  builder.join(host, builder.word(root, semantics, host));

export const precededBy = (host: Sign, root: Root, semantics: Semantics, builder: Builder): Sign =>
  builder.join(builder.word(root, semantics, host), host);
