// A role that a phrase plays in its clause.
import type { Case } from '../../../../lexicon/data/semantics.js';
import type { Frame } from '../../../../lexicon/roots/frames.js';
import type { Category } from '../../../ccg/category.js';
import type { Construction } from '../../construction.js';
import type { Draft } from '../../draft.js';
import { oneField, type Fields, type Holds } from '../../fields.js';
import type { Clause, Phrase } from '../../meaning.js';
import type { ClauseSetting, Reader, Setting } from '../../reader.js';
import type { ClauseUse, Scope, Use } from '../../scope.js';
import { frameOfEvent, type Closeness, type Dependent, type Event, type Link, type Term } from '../../terms.js';

export interface RoleContext {
  readonly event: Event;
  /** What the clause itself is there for. */
  readonly use: ClauseUse;
  /** The phrase that does what an infinitive says. */
  readonly controller: Dependent | undefined;
  readonly scope: Scope;
}

export interface RoleReading {
  readonly draft: Draft;
  /** As far as it is read. */
  readonly clause: Clause;
  readonly frame: Frame | undefined;
  readonly setting: ClauseSetting;
  readonly reader: Reader;
}

export interface AnyRole extends Construction {
  readonly field: string;
  /** The case that marks it. */
  readonly case?: Case;
  /** It names no entity, and so is never new. */
  readonly isCircumstance?: boolean;
  use(phrase: Phrase, context: RoleContext): Use;
  setting(phrase: Draft, reading: RoleReading): Setting;
  /** The argument of the verb that it fills; none where it is an adjunct. */
  link(term: Term, event: Event): Link | undefined;
  /** Its place in the neutral order. */
  rank(term: Term, event: Event): number;
  relation(dependent: Dependent): string;
  /** It is the role of this adjunct, whatever its case. */
  claims?(adjunct: Draft): boolean;
  /** How it stands with its verb: as the generator sees that, and as the chart does. */
  readonly closeness?: {
    ofTerm(term: Term): Closeness;
    ofCategory(category: Category, hasLeftClause: boolean): Closeness;
  };
}

export interface ClauseRole<Values> extends AnyRole {
  readonly field: keyof Values & string;
  readonly fields: Fields<Values>;
}

/** The neutral order, from the left. */
export const RANKS = {
  scene: 0,
  subject: 10,
  time: 20,
  adjunct: 30,
  place: 40,
  with: 50,
  object: 60,
  source: 70,
  goal: 80,
  manner: 90,
  bareSubject: 100,
  closeObject: 110,
  complement: 120,
} as const;

export const isClausal = (term: Term): boolean =>
  term.type === 'event' || (term.type === 'modifier' && term.object?.type === 'event');

export function usualRelation({ link, term }: Dependent): string {
  if (link && term.type === 'event') return term.kind.relation;
  if (isClausal(term)) return link ? 'ccomp' : 'advcl';
  return term.type === 'modifier' && term.head?.pos !== 'postposition' ? 'advmod' : 'obl';
}

interface RoleRecord<Values>
  extends
    Pick<ClauseRole<Values>, 'field' | 'examples'>,
    Partial<
      Pick<AnyRole, 'case' | 'silent' | 'isCircumstance' | 'setting' | 'link' | 'relation' | 'claims' | 'closeness'>
    > {
  readonly schema: Holds<Values[keyof Values]>;
  /** One use serves both directions. */
  readonly use: Use | AnyRole['use'];
  readonly rank: number | AnyRole['rank'];
}

export function clauseRole<Values>(record: RoleRecord<Values>): ClauseRole<Values> {
  const { field, schema, use, rank, examples, silent, claims, closeness, isCircumstance } = record;
  const usual = typeof use === 'function' ? { case: record.case ?? 'nom' } : use;
  const { setting = () => usual, link = () => undefined, relation = usualRelation } = record;
  // Naming every field gives all roles one shape, which is faster.
  return {
    name: field,
    field,
    fields: oneField(field, schema),
    examples,
    silent,
    case: record.case,
    isCircumstance,
    use: typeof use === 'function' ? use : () => use,
    rank: typeof rank === 'function' ? rank : () => rank,
    setting,
    link,
    relation,
    claims,
    closeness,
  };
}

/** How a verb governs a phrase: a clause in its place takes its form and its understood subject from that verb. */
export function governed({ event, controller }: RoleContext): Pick<Use, 'governor' | 'controller'> {
  const person = controller?.term.type === 'nominal' ? controller.term.person : frameOfEvent(event)?.control && '3s';
  return { governor: event.verb, controller: person };
}
