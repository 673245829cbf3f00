// The dependency relations among the terms of a logical form.
import { roleAt } from './clause/roles/roles.js';
import { standInOf, termsBefore, type Joined, type Modification, type Nominal, type Term } from './terms.js';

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

function laterConjunct({ conjunction }: Joined): string {
  return typeof conjunction === 'object' && conjunction.traits.class === 'relativiser' ? 'ccomp' : 'conj';
}

/** A postposition that is a possessed noun, such as yüzünden, is the head of its phrase. */
function objectOf({ head }: Modification): string {
  if (head?.traits.nominal) return 'nmod:poss';
  return !head || head.pos === 'postposition' ? 'head' : 'obl';
}

function childrenOf(term: Term): Related[] {
  switch (term.type) {
    case 'joined':
      return term.conjuncts.map((it, index) => [it, index === 0 ? 'head' : laterConjunct(term)]);
    case 'modifier':
      return [
        [term.object, objectOf(term)],
        [term.head && term.by, 'obl'],
        [term.head && term.regarding, 'nsubj'],
      ];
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
  // A relative clause that opens with a conjunction is a conjunct of the modifier before it.
  const before = term.type === 'nominal' ? termsBefore(term) : [];
  before.forEach((it, index) => {
    const first = before[index - 1];
    if (first && it.type === 'event' && it.source.connective) found.set(it, [first, 'conj']);
  });
  // In a list of three, the second and the third both hang on the first.
  const last = term.type === 'joined' ? term.conjuncts.at(-1) : undefined;
  const rest = last?.type === 'nominal' && last.modifiers.length === 0 && !last.possessor ? last.conjuncts : last;
  if (rest?.type === 'joined' && last && found.get(last)?.[1] === 'conj')
    for (const link of found.values()) if (link[0] === rest && link[1] === 'conj') link[0] = term;
  return found;
}
