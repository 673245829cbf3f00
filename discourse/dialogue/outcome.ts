// What a turn starts from, and what comes of it. Its events and its update take effect only when all of it has worked.
import { WORDS } from '../../lexicon/data/grammar-words.js';
import { capitalise } from '../../lexicon/text/letters.js';
import type { Realisation } from '../../src/generate/realise.js';
import type { Clause, Meaning } from '../../src/grammar/meaning.js';
import type { DiscourseEvent, StateName } from '../model/machine.js';
import type { Situation } from '../plans/plan.js';
import type { Style } from '../plans/wording.js';
import { claimsOf } from '../world/claim.js';
import { joinedUpdate, updateFor, type Update } from '../world/updates.js';
import type { World } from '../world/world.js';

export const STATUSES = ['answered', 'unknown', 'stored', 'clarifying', 'social'] as const;
export type Status = (typeof STATUSES)[number];

export interface Setting extends Situation {
  readonly state: StateName;
  readonly style: Style;
  /** The facts are in the answerer's own words: Bir şubemiz var. */
  readonly keepsSides?: boolean | undefined;
}

export interface Outcome {
  readonly status: Status;
  /** A sentence, or a few words that are none. */
  readonly reply: Realisation | string;
  readonly events: readonly DiscourseEvent[];
  readonly update?: Update | undefined;
  readonly because?: readonly Clause[] | undefined;
  /** Another reading of the turn may do better. */
  readonly isWeak?: boolean | undefined;
  readonly warnings?: readonly string[] | undefined;
  readonly readAs?: string | undefined;
}

export const OKAY = `${capitalise(WORDS.okay)}.`;

export const joinedClauses = (clauses: readonly Clause[]): Meaning =>
  (clauses.length === 1 && clauses[0]) || { and: [...clauses], conjunction: ',' };

export const booking = (appointment: Clause, world: World): Update =>
  joinedUpdate(claimsOf(appointment, world.lexicon).map((it) => updateFor(it, 'loading', world)));
