// The phrases of a logical form by their paths.
import { invalid, quoted } from '../../lexicon/text/errors.js';
import type { Dependent, Event, Term } from './terms.js';

export const isOvert = ({ term }: Pick<Dependent, 'term'>): boolean => term.type !== 'nominal' || !term.dropped;

function innerDependents(term: Term): Dependent[] {
  if (term.type === 'event') return term.dependents;
  return term.type === 'nominal' && term.possessor && isOvert(term.possessor) ? [term.possessor] : [];
}

/** The dependents along a path such as `object.subject`, outermost first. `field` names the path in an error. */
export function dependentAt(event: Event, path: string, field: string): Dependent[] {
  const chain: Dependent[] = [];
  let [candidates, rest] = [event.dependents, path];
  while (rest !== '' || chain.length === 0) {
    const next = candidates.find(({ role }) => rest === role || rest.startsWith(`${role}.`));
    if (!next) {
      const prefix = path.slice(0, path.length - rest.length);
      const choices = [...candidates.map((it) => prefix + it.role), ...(prefix || field === 'new' ? [] : ['verb'])];
      throw invalid(
        `${field} names ${quoted(path)}, which is absent or dropped; choose from ${choices.join(', ') || 'nothing there'}`,
      );
    }
    chain.push(next);
    [candidates, rest] = [innerDependents(next.term), rest.slice(next.role.length + 1)];
  }
  return chain;
}
