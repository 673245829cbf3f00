// The features of a derivation, as the chart has weighed them.
import { featuresOfWord, type Ranking } from '../rank/ranking.js';
import { occurrenceOf, type Occurrence } from '../rank/weights.js';
import type { Candidate, Sentence } from './candidates.js';
import { COMMA } from './chart.js';
import { subtreesOf, type Tree } from './forest.js';
import { COMMA_IN_PHRASE, type Edge } from './items.js';
import { nameOfEntry } from './morphemes.js';
import type { Verified } from './verify.js';

export const featuresOfCandidate = ({ features, profile }: Candidate): Occurrence[] => [
  ...features.map(occurrenceOf),
  ...featuresOfWord(profile),
];

function ofEdge({ entry, candidate, endsWord }: Edge, ranking: Ranking): Occurrence[] {
  const name = nameOfEntry(entry);
  return [
    ...(entry.features ?? []).map(occurrenceOf),
    ...(name ? ranking.featuresOfSign(name, candidate.profile) : []),
    ...(endsWord ? featuresOfCandidate(candidate) : []),
  ];
}

/** Those of its last step alone. */
export function featuresOfStep(tree: Tree, ranking: Ranking): Occurrence[] {
  if (tree.edge) return ofEdge(tree.edge, ranking);
  const { step, left, right, isSplit } = tree;
  const own = [...step.features, ...(isSplit ? [COMMA_IN_PHRASE] : [])].map(occurrenceOf);
  if (!right) return [...own, ...ranking.featuresOfSign(step.relation, left.item.head)];
  if (right.edge?.suffix ?? left.edge?.entry === COMMA) return own;
  const [head, dependent] = step.head === 'left' ? [left.item, right.item] : [right.item, left.item];
  return [...own, ...ranking.featuresOfAttachment(step.relation, dependent.head, dependent.start, head.head)];
}

/** All features of a reading. Their weights add up to its cost. */
export const featuresOf = (
  { tree, features }: Pick<Verified, 'tree' | 'features'>,
  { ranking }: Sentence,
): Occurrence[] => [...subtreesOf(tree).flatMap((it) => featuresOfStep(it, ranking)), ...features.map(occurrenceOf)];
