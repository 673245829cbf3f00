// The phrases of a logical form by their paths.
import { invalid, quoted } from '../../lexicon/text/errors.js';
import type { Dependent, Event, Term } from './terms.js';

export const isOvert = ({ term }: Pick<Dependent, 'term'>): boolean => term.type !== 'nominal' || !term.dropped;

/** A phrase that takes a slot. One from an embedded clause has more than one dependent in its chain. */
export interface Constituent {
  readonly path: string;
  readonly dependent: Dependent;
  /** The outermost first. */
  readonly chain: readonly Dependent[];
}

function innerDependents(term: Term): Dependent[] {
  if (term.type === 'event') return term.dependents;
  return term.type === 'nominal' && term.possessor && isOvert(term.possessor) ? [term.possessor] : [];
}

/** The dependents along a path such as `object.subject`. `field` names the path in an error. */
export function constituentAt(event: Event, path: string, field: string): Constituent {
  const follow = (candidates: Dependent[], rest: string, outer: Dependent[]): Constituent => {
    const dependent = candidates.find(({ role }) => rest === role || rest.startsWith(`${role}.`));
    if (!dependent) {
      const prefix = path.slice(0, path.length - rest.length);
      const choices = [...candidates.map((it) => prefix + it.role), ...(prefix || field === 'new' ? [] : ['verb'])];
      throw invalid(
        `${field} names ${quoted(path)}, which is absent or dropped; choose from ${choices.join(', ') || 'nothing there'}`,
      );
    }
    const [chain, inner] = [[...outer, dependent], rest.slice(dependent.role.length + 1)];
    return inner === '' ? { path, dependent, chain } : follow(innerDependents(dependent.term), inner, chain);
  };
  return follow(event.dependents, path, []);
}
