// The dependency relations among the terms of a logical form.
import { roleAt } from './clause/roles/roles.js';
import { standInOf, type Nominal, type Term } from './terms.js';

/** A term with its parent's relation to it. The one that gives the parent its head word has the relation `head`. */
type Related = readonly [child: Term | undefined, relation: string];

function ofNominal(term: Nominal): Related[] {
  const { head, conjuncts, modifiers, possessor } = term;
  const last = standInOf(term);
  const standIn = head ? undefined : (conjuncts ?? (last && 'term' in last ? last.term : possessor?.term));
  return [
    ...modifiers.map((it): Related => ['term' in it ? it.term : undefined, it.relation]),
    [possessor?.term, 'nmod:poss'],
    [standIn, 'head'],
  ];
}

function childrenOf(term: Term): Related[] {
  switch (term.type) {
    case 'joined':
      return term.conjuncts.map((it, index) => [it, index === 0 ? 'head' : 'conj']);
    case 'modifier':
      return [[term.object, !term.head || term.head.pos === 'postposition' ? 'head' : 'obl']];
    case 'nominal':
      return ofNominal(term);
    case 'event':
      return [
        ...term.dependents.map((it): Related => [it.term, roleAt(it.role).relation(it)]),
        [term.remnants[0]?.term, 'conj'],
        [term.vocative, 'vocative'],
        [term.predicate, 'head'],
      ];
  }
}

export type Relations = Map<Term, [parent: Term, relation: string]>;

export function relationsIn(term: Term, found: Relations = new Map()): Relations {
  for (const [child, relation] of childrenOf(term)) if (child) relationsIn(child, found.set(child, [term, relation]));
  // The first phrase of a verbless conjunct is the head of the others.
  const [promoted, ...orphans] = term.type === 'event' ? term.remnants : [];
  if (promoted)
    for (const orphan of orphans) relationsIn(orphan.term, found.set(orphan.term, [promoted.term, 'orphan']));
  return found;
}
