// The lattice of morphemes that the analyser hands to the chart (Bozşahin's architecture b).
import type { Root } from '../../lexicon/data/root.js';
import type { Suffix } from '../../lexicon/data/suffix.js';
import { costOf } from '../../lexicon/data/weights.js';
import { isPersonSuffix } from '../../lexicon/morphology/analyser.js';
import type { Word } from '../../lexicon/morphology/spell.js';
import { joinsClauses } from '../grammar/conjunctions.js';
import type { Surroundings } from '../grammar/construction.js';
import { pathsThrough, signsAt, type Offered } from '../grammar/signs.js';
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

/** A root that costs less than this is a likely one. */
const LIKELY = 5;

const isFinite = ({ suffixes }: Word): boolean =>
  suffixes.some(isPersonSuffix) && !suffixes.some(({ place }) => place === 'imperative' || place === 'optative');

/** One candidate on its way into the lattice. */
interface Walk {
  readonly candidate: Candidate;
  readonly word: number;
  readonly around: Surroundings;
  readonly modes: number;
  /** Suffixes may be shared with an earlier conjunct. */
  readonly suspends: boolean;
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
  const { features, cost } = suffix ?? candidate;
  for (const entry of signsAt({ root, suffixes: path }, at)) {
    if (!isTried(entry, walk, at === path.length - 1)) continue;
    if (suffix && entry.scope === 'clause') from.allows |= Needs.stem | Needs.tensed;
    if (suffix && entry.scope === 'conjuncts' && suspends) from.allows |= Needs.tensed;
    to.incoming.push({
      type: lexicalType(entry),
      entry,
      features,
      cost: costOf(entry.features) + cost,
      word,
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
      to = isLast ? end : { word: walk.word, isBoundary: false, incoming: [], cells: [], allows: walk.modes };
      known.set(morpheme, to);
      if (!isLast) nodes.push(to);
      addEdges(walk, path, at, from, to);
    }
    from = to;
  }
}

export function buildLattice({ words, candidates }: Sentence, modes: number): MorphemeLattice {
  const lastVerb = candidates.findLastIndex((found) => found.some((it) => isFinite(it) && it.cost < LIKELY));
  const beforeConjunction = words.map((_, index) => candidates[index + 1]?.some(({ root }) => joinsClauses(root)));
  const suspends = (modes & Needs.bracketings) !== 0 || beforeConjunction.includes(true);
  const ends = beforeConjunction.map((isBefore, word): Node => {
    return {
      word,
      isBoundary: true,
      incoming: [],
      cells: [],
      allows: modes | Needs.finite | (isBefore ? Needs.tensed : 0),
    };
  });
  const nodes: Node[] = [];
  ends.forEach((boundary, word) => {
    const start: Node = { word, isBoundary: true, incoming: [], cells: [], allows: 0 };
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
      const walk: Walk = { candidate, word, around, modes, suspends };
      for (const path of pathsThrough(around)) addPath(walk, path, start, ends[end - 1] ?? boundary, nodes);
    }
    nodes.push(boundary);
  });
  return { nodes, ends };
}
