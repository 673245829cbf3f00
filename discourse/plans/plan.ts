// What a planner is given, and what it decides.
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import type { Clause, Phrase } from '../../src/grammar/meaning.js';
import type { Model } from '../model/model.js';
import type { Fact } from '../world/facts.js';
import type { Assumption, World } from '../world/world.js';
import type { Answer } from './wording.js';

export interface Situation {
  readonly world: World;
  readonly lexicon: Lexicon;
  readonly model: Model;
  readonly assume: Assumption;
  /** The options of X mi Y mi, among which daha compares. */
  readonly options?: readonly Phrase[] | undefined;
  /** The keys of what an earlier answer has listed, where the question asks what else there is. */
  readonly told?: readonly string[] | undefined;
}

export interface Plan {
  /** What the answer rests on: facts, the absence of one, or nothing, so that it is not known. */
  readonly footing: 'facts' | 'absence' | 'none';
  /** One clause, or several for what cannot be said in one. If the answer is not known, they tell what is. */
  readonly answers: readonly Answer[];
  readonly because: readonly Clause[];
  /** Of a yes/no question. */
  readonly isTrue?: boolean | undefined;
  /** The things that the answer is about, which a pronoun will mean next. */
  readonly about?: readonly Phrase[] | undefined;
  /** The keys of what it lists. */
  readonly told?: readonly string[] | undefined;
  readonly warnings?: readonly string[] | undefined;
  /** An appointment to book now, or to offer. */
  readonly book?: Clause | undefined;
  readonly offer?: Clause | undefined;
}

export const UNKNOWN: Plan = { footing: 'none', answers: [], because: [] };

/** A fact in its own words, which are true however loosely it fits the question. */
export const inOwnWords = (clause: Clause, ...focus: (string | undefined)[]): Answer => ({
  clause,
  focus: focus.flatMap((it) => it ?? []),
  isAllNew: true,
});

/** Bilmiyorum, ama … */
export const unsure = (...clauses: Clause[]): Plan => ({
  footing: 'none',
  answers: clauses.slice(0, 2).map((it) => inOwnWords(it)),
  because: [],
});

export const sourceOf = (fact: Fact): Clause => (fact.source ?? fact).clause;

/** An answer names at most this many of the facts that it rests on. */
export const MAX_REASONS = 8;
