// What the constructions that embed a clause have in common. Each takes the whole clause, which so ends in its verb.
import type { Semantics, Tense } from '../../../lexicon/data/semantics.js';
import type { Builder, BuildOptions } from '../builder.js';
import { onSuffix, type Construction, type SuffixSign } from '../construction.js';
import type { Scope } from '../scope.js';
import type { Sign } from '../sign.js';
import type { ClauseKind, Event } from '../terms.js';

export interface Subordinator extends Construction, ClauseKind {
  /** Makes the clause, with all its phrases, into what it is in the clause above. */
  build(clause: Sign, event: Event, builder: Builder, options: BuildOptions): Sign;
  check?(event: Event, scope: Scope): void;
}

export const onClause = (...parts: Parameters<typeof onSuffix>): SuffixSign => ({
  ...onSuffix(...parts),
  scope: 'clause',
});

/** The features of a clause that has become a noun. */
export const CLAUSAL = { kind: 'clause', case: 'nom' };

/** Of one that shows the person of its subject by a possessive suffix. */
export const AGREEING = { ...CLAUSAL, marker: 'needed', owner: '$p' };

/** With the tense, if a suffix keeps that apart. The other tenses fall together. */
export const keepingTense = (semantics: Semantics, tense: Tense | undefined, builder: Builder): Semantics =>
  tense && builder.hasSuffix({ ...semantics, tense }) ? { ...semantics, tense } : semantics;
