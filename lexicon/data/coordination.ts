// The signs of conjunctions: X conj X ⇒ X for each type that is coordinated.
import { clauseSign } from './features.js';
import { listOf, type Root } from './root.js';
import type { Entry } from './suffix.js';

type ClauseConjuncts = [use: string, result: string, left: string, right?: string];

/** ClauseConjuncts without a case, or verbs without a person, leave room for suffixes on the whole: suspended affixation. */
const CONJUNCTS: Record<string, ClauseConjuncts[]> = {
  S: [
    ['S', 'S@person[joined=yes, head=verb, mood=$m]', 'S@=person[joined=no]', 'S@=person[mood=$m]'],
    ['suspended', 'S@tense[joined=yes, head=verb, mood=plain, person=$p]', 'S@=tense[person=$p, head=verb|nominal]'],
  ],
};

/** What the first word of hem … hem and the like stands before. */
const COORDINATED: Record<string, string> = { N: 'N[kind=list]', A: 'A@=case', Adv: 'Adv@=case', S: 'S[joined=yes]' };

export function clauseConjunctionSigns({ lemma, traits }: Root): Entry[] {
  const types = listOf(traits.joins).filter((it) => it === 'S');
  const conjunction = { conjunction: lemma };
  const signs = types
    .flatMap((type) => CONJUNCTS[type] ?? [])
    .map(([use, result, left, right = left]) =>
      clauseSign(
        use,
        `(${result}\\${left}:and)/${right}:and`,
        conjunction,
        ...(traits.pair ? (['coordination.paired'] as const) : []),
      ),
    );
  if (traits.pair === lemma)
    for (const type of types)
      signs.push(
        clauseSign(`open-${type}`, `${type}/${COORDINATED[type]}:^`, { opener: lemma }, 'coordination.opener'),
      );
  if (traits.connective) signs.push(clauseSign('connective', 'S/S@=person[joined=no]:^', { connective: lemma }));
  if (traits.tag) signs.push(clauseSign('tag', 'S\\S@=person[joined=no]:^', { tag: lemma }, 'periphery.tag'));
  return signs;
}
