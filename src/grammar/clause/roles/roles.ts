// The roles of a clause.
import { caseOfDraft, isClauseDraft, type Draft } from '../../draft.js';
import { adjunctRole, firstConjunct, mannerRole, timeRole } from './adverbials.js';
import { complementRole } from './complement.js';
import { objectRole } from './object.js';
import { goalRole, placeRole, sourceRole, withRole } from './obliques.js';
import type { AnyRole } from './role.js';
import { subjectRole } from './subject.js';

/** Those that hold one phrase each. Of several that claim an adjunct, the first has it. */
export const CLAUSE_ROLES = [
  subjectRole,
  timeRole,
  placeRole,
  withRole,
  objectRole,
  sourceRole,
  goalRole,
  mannerRole,
  complementRole,
] as const;

export type Role = (typeof CLAUSE_ROLES)[number]['field'];

export const ROLES: readonly Role[] = CLAUSE_ROLES.map((it) => it.field);

const BY_FIELD = new Map<string, AnyRole>(CLAUSE_ROLES.map((it) => [it.field, it]));

/** The record for a path such as `object` or `adjuncts.0`. */
export const roleAt = (path: string): AnyRole => BY_FIELD.get(path) ?? adjunctRole;

export const roleMarkedBy = (kase: string): Role | undefined => CLAUSE_ROLES.find((it) => it.case === kase)?.field;

/** The role that an adjunct has if no other phrase has taken it. */
export function roleOfAdjunct(adjunct: Draft): Role | undefined {
  const { gap, form } = firstConjunct(adjunct).fields;
  if (isClauseDraft(adjunct) && !gap) return form === 'fact' ? undefined : roleMarkedBy(caseOfDraft(adjunct));
  return CLAUSE_ROLES.find((it) => it.claims?.(adjunct))?.field ?? roleMarkedBy(caseOfDraft(adjunct));
}
