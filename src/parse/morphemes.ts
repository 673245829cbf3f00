// The lattice of morphemes that the analyser hands to the chart (Bozşahin's architecture b).
import type { Root } from '../../lexicon/data/root.js';
import type { Entry, Suffix } from '../../lexicon/data/suffix.js';
import { isPersonSuffix } from '../../lexicon/morphology/analyser.js';
import type { Word } from '../../lexicon/morphology/spell.js';
import { joinsClauses } from '../grammar/conjunctions.js';
import type { Offered, Surroundings } from '../grammar/construction.js';
import { pathsThrough, signsAt } from '../grammar/signs.js';
import { relationNamed, type Ranking, type Relation } from '../rank/ranking.js';
import { costOf } from '../rank/weights.js';
import type { Candidate, Sentence } from './candidates.js';
import type { Node } from './items.js';
import { lexicalType } from './sign-type.js';
import { Needs } from './steps.js';

interface MorphemeLattice {
  /** Each after those that its edges come from. */
  readonly nodes: Node[];
  /** The node at the end of each word. */
  readonly ends: Node[];
}

/** An analysis that costs no more than this beyond its word's best is a likely one. */
const LIKELY = 2;

const isFinite = ({ suffixes }: Word): boolean =>
  suffixes.some(isPersonSuffix) && !suffixes.some(({ place }) => place === 'imperative' || place === 'optative');

/** One candidate on its way into the lattice. */
interface Walk {
  readonly candidate: Candidate;
  readonly word: number;
  readonly around: Surroundings;
  readonly modes: number;
  readonly ranking: Ranking;
  /** Suffixes may be shared with an earlier conjunct. */
  readonly suspends: boolean;
}

function newNode(word: number, isBoundary: boolean, cost: number, allows: number): Node {
  return { word, isBoundary, incoming: [], cells: [], cost, allows, next: undefined, ended: undefined };
}

/** A sign that is not a morpheme's usual one is known to the ranking by its first feature. */
export const nameOfEntry = ({ features }: Entry): Relation | undefined => features?.[0] && relationNamed(features[0]);

function costOfEntry(entry: Entry, { profile }: Candidate, ranking: Ranking): number {
  const name = nameOfEntry(entry);
  return name ? costOf(entry.features) + ranking.sign(name, profile) : 0;
}

function isTried(entry: Offered, { around, modes }: Walk, endsWord: boolean): boolean {
  if (entry.onRequest || (entry.mistake && !(modes & Needs.relaxed))) return false;
  if (entry.before && !(endsWord && around.after.some(({ root }) => root.traits.class === entry.before))) return false;
  return entry.occurs?.(around, endsWord) ?? true;
}

/** Adds the signs of one morpheme: the root if `at` is -1, and else that suffix of the path. */
function addEdges(walk: Walk, path: readonly Suffix[], at: number, from: Node, to: Node): void {
  const { candidate, word, suspends } = walk;
  const { root } = candidate;
  const suffix = at < 0 ? undefined : path[at];
  const endsWord = at === path.length - 1;
  // Each morpheme costs what the best analysis through it costs more than that through the one before.
  const cost = candidate.cost - from.cost;
  for (const entry of signsAt({ root, suffixes: path }, at)) {
    if (!isTried(entry, walk, endsWord)) continue;
    if (suffix && entry.scope === 'clause') from.allows |= Needs.stem | Needs.tensed;
    if (suffix && entry.scope === 'conjuncts' && suspends) from.allows |= Needs.tensed;
    to.incoming.push({
      type: lexicalType(entry),
      entry,
      cost: cost + costOfEntry(entry, candidate, walk.ranking),
      word,
      candidate,
      endsWord,
      from: suffix && from,
      root: suffix ? undefined : root,
      suffix,
    });
  }
}

/** Paths that begin alike share their nodes. */
function addPath(walk: Walk, path: readonly Suffix[], start: Node, end: Node, nodes: Node[]): void {
  let from = start;
  for (let at = -1; at < path.length; at += 1) {
    const morpheme = (at >= 0 && path[at]) || walk.candidate.root;
    const isLast = at === path.length - 1;
    const known = isLast
      ? (from.ended ??= new Map<Root | Suffix, Node>())
      : (from.next ??= new Map<Root | Suffix, Node>());
    let to = known.get(morpheme);
    if (!to) {
      to = isLast ? end : newNode(walk.word, false, walk.candidate.cost, walk.modes);
      known.set(morpheme, to);
      if (!isLast) nodes.push(to);
      addEdges(walk, path, at, from, to);
    }
    from = to;
  }
}

export function buildLattice({ words, candidates, ranking }: Sentence, modes: number): MorphemeLattice {
  const lastVerb = candidates.findLastIndex((found) =>
    found.some((it) => isFinite(it) && it.cost <= (found[0] ?? it).cost + LIKELY),
  );
  const beforeConjunction = words.map((_, index) => candidates[index + 1]?.some(({ root }) => joinsClauses(root)));
  const suspends = (modes & Needs.bracketings) !== 0 || beforeConjunction.includes(true);
  const ends = beforeConjunction.map((isBefore, word) =>
    newNode(word, true, 0, modes | Needs.finite | (isBefore ? Needs.tensed : 0)),
  );
  const nodes: Node[] = [];
  ends.forEach((boundary, word) => {
    const start = newNode(word, true, 0, 0);
    for (const candidate of candidates[word] ?? []) {
      const { end } = candidate;
      const around: Surroundings = {
        word: candidate,
        before: candidates[word - 1] ?? [],
        after: candidates[end] ?? [],
        beforeComma: Boolean(words[end]?.afterComma),
        isLast: end === words.length,
        verbFollows: lastVerb >= end,
      };
      const walk: Walk = { candidate, word, around, modes, suspends, ranking };
      for (const path of pathsThrough(around)) addPath(walk, path, start, ends[end - 1] ?? boundary, nodes);
    }
    nodes.push(boundary);
  });
  return { nodes, ends };
}
