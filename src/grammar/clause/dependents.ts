// The phrases of a clause, each by the record of its role.
import { aside } from '../aside.js';
import type { Builder } from '../builder.js';
import { caseOfDraft, CLASH, type Draft, type Placed } from '../draft.js';
import type { Clause, Phrase } from '../meaning.js';
import { particles } from '../particles.js';
import { isOvert } from '../paths.js';
import { atomOf, labelled, type Label, type Sign } from '../sign.js';
import { frameOfEvent, type Dependent, type Term } from '../terms.js';
import { isPurpose, PURPOSE } from './purpose.js';
import { ADJUNCT_SIGNS, CONDITION } from './roles/adverbials.js';
import type { RoleContext } from './roles/role.js';
import { roleAt, roleOfAdjunct, ROLES } from './roles/roles.js';

function isIndefinite(term: Term): boolean {
  if (term.type !== 'nominal') return false;
  if (term.conjuncts) return term.conjuncts.conjuncts.some(isIndefinite);
  return (term.reference === 'indefinite' || term.reference === 'specific') && !term.head?.traits.wh;
}

export function resolveDependent(
  path: string,
  phrase: Phrase,
  context: RoleContext,
  use = roleAt(path).use(phrase, context),
): Dependent {
  const { scope, event } = context;
  const role = roleAt(path);
  const { asked } = scope;
  const term = scope.phrase(phrase, use);
  return {
    role: path,
    term,
    link: role.link(term, event),
    asks: scope.asked > asked,
    isNew: !role.isCircumstance && isIndefinite(term),
    closeness: role.closeness?.ofTerm(term) ?? 'free',
  };
}

const OTHER_ROLES = ROLES.filter((it) => it !== 'subject');
const rolesByBits: (typeof OTHER_ROLES)[] = [];
const BITS = new Map<string, number>(OTHER_ROLES.map((role, index) => [role, 1 << index]));

/** A meaning has few roles, and to go through its own fields is faster than to ask it for each. */
function rolesIn(source: Clause): typeof OTHER_ROLES {
  let bits = 0;
  for (const field in source) bits |= BITS.get(field) ?? 0;
  return (rolesByBits[bits] ??= OTHER_ROLES.filter((_, index) => bits & (1 << index)));
}

/** The overt phrases in their neutral order. The subject is resolved already, since the others may agree with it. */
export function resolveDependents(subject: Dependent | undefined, given: RoleContext): Dependent[] {
  const { event } = given;
  const { source } = event;
  const found = subject ? [subject] : [];
  // The controller of an infinitive is needed before the infinitive.
  const control = frameOfEvent(event)?.control;
  const controlling = control && source[control];
  const controller = control && controlling ? resolveDependent(control, controlling, given) : undefined;
  const context = controller ? { ...given, controller } : given;
  for (const role of rolesIn(source)) {
    const phrase = source[role];
    if (phrase !== undefined)
      found.push(controller?.role === role ? controller : resolveDependent(role, phrase, context));
  }
  source.adjuncts?.forEach((phrase, index) => found.push(resolveDependent(`adjuncts.${index}`, phrase, context)));
  const overt = found.every(isOvert) ? found : found.filter(isOvert);
  const rankOf = ({ role, term }: Dependent): number => roleAt(role).rank(term, event);
  let last = -Infinity;
  // Sorting is slow even for two phrases, and they mostly are in order.
  return overt.every((it) => last <= (last = rankOf(it))) ? overt : overt.sort((a, b) => rankOf(a) - rankOf(b));
}

/** A dependent as the verb meets it: an argument, or a modifier of the clause. */
export function buildDependent({ role, link, term }: Dependent, label: Label, builder: Builder): Sign {
  const bare = builder.bare(term);
  const shifted = !link && atomOf(bare) === 'S' ? builder.shift(bare, [CONDITION]) : bare;
  const phrase = aside.build(particles.build(shifted, term, builder), term, builder);
  const signs = link ? roleAt(role).silent : isPurpose({ link, term }) ? [PURPOSE] : ADJUNCT_SIGNS;
  return labelled(signs ? builder.shift(phrase, signs) : phrase, label);
}

/** A role for each phrase; and a genitive that stands apart from its noun, if there is one. */
export function placePhrases({ fields }: Draft): { placed: Placed[]; stray: Draft | undefined } {
  const placed: Placed[] = [];
  for (const role of ROLES) if (fields[role]) placed.push([role, fields[role]]);
  let stray: Draft | undefined;
  let count = 0;
  for (const adjunct of fields.adjuncts?.toSorted((a, b) => a.at - b.at) ?? []) {
    if (caseOfDraft(adjunct) === 'gen') {
      if (stray) throw CLASH;
      stray = adjunct;
      continue;
    }
    const role = roleOfAdjunct(adjunct);
    const isFree = role && role !== fields.gap && !placed.some(([taken]) => taken === role);
    placed.push([isFree ? role : `adjuncts.${count++}`, adjunct]);
  }
  return { placed, stray };
}
