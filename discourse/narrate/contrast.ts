// A shift of topic to someone who does the same, or the opposite: Ayşe de geldi; Can ise gelmedi.
import { NARRATING } from '../../lexicon/data/narration.js';
import type { Clause } from '../../src/grammar/meaning.js';
import { asNounPhrase } from '../../src/grammar/shape.js';
import { isPerson } from '../../src/reorder/question-word.js';
import { keyOf, type Part, type Proposition } from '../model/proposition.js';
import { canBeLeftOut } from '../reference/referring.js';

const subjectOf = ({ parts }: Proposition): Part | undefined => parts.find((it) => it.path === 'subject');

/** The paths at which the second has another phrase than the first; nothing if they are not built alike. */
export function differences(first: Proposition, second: Proposition): string[] | undefined {
  const twins = second.parts.map((part) => first.parts.find((it) => it.slot === part.slot && it.path === part.path));
  if (first.predicate !== second.predicate || first.parts.length !== twins.length || twins.includes(undefined))
    return undefined;
  return second.parts.flatMap(({ term, path }, at) => (keyOf(term) === keyOf((twins[at] as Part).term) ? [] : path));
}

/** `lastParticle` is the one that the clause before was given. A third of a kind takes dA. */
export function particleFor(
  next: Proposition,
  previous: Proposition | undefined,
  given: Clause,
  lastParticle: string | undefined,
): string | undefined {
  const [subject, former] = [subjectOf(next), previous && subjectOf(previous)];
  const changed = previous && differences(previous, next);
  if (
    !subject ||
    !previous ||
    !former ||
    !changed?.includes('subject') ||
    given.connective ||
    next.parts.some((it) => it.asks)
  )
    return undefined;
  const { term } = subject;
  const isPlain = term.type === 'nominal' && term.reference === 'definite' && !term.dropped && !term.head?.traits.npi;
  const isPeer =
    isPerson(term) === isPerson(former.term) && previous.parts.every((it) => keyOf(it.term) !== keyOf(term));
  const { particle, limiter } = asNounPhrase(given.subject) ?? {};
  if (!isPlain || !isPeer || !canBeLeftOut(term) || (particle ?? limiter ?? given.question)) return undefined;
  if (previous.negated !== next.negated) return lastParticle === NARRATING.whereas ? undefined : NARRATING.whereas;
  if (changed.length === 1) return NARRATING.too;
  // Hava soğuktu and Ev sessizdi are not set against each other.
  if (changed.length > 2 || (given.verb === undefined && !isPerson(term))) return undefined;
  return lastParticle === NARRATING.whereas ? NARRATING.too : NARRATING.whereas;
}
