// The lattice of morphemes that the analyser hands to the chart (Bozşahin's architecture b).
import { suffix as suffixNamed } from '../../lexicon/morphology/inventory.js';
import type { Root } from '../../lexicon/data/root.js';
import type { Case } from '../../lexicon/data/semantics.js';
import type { Entry, Suffix } from '../../lexicon/data/suffix.js';
import { costOf, type Observation } from '../../lexicon/data/weights.js';
import type { Word } from '../../lexicon/morphology/spell.js';
import { categoryOf, frameOf, voiceOf, withVoice, type Frame } from '../../lexicon/roots/frames.js';
import { voiceEntry } from '../grammar/combine.js';
import { joinsClauses } from '../grammar/conjunctions.js';
import type { Surroundings } from '../grammar/construction.js';
import { signsOfRoot, signsOfSuffix, type Offered } from '../grammar/signs.js';
import type { Candidate, Sentence } from './candidates.js';
import { lexicalType, type SignType } from './sign-type.js';
import { Needs } from './steps.js';

export interface Edge {
  readonly type: SignType;
  readonly entry: Entry;
  /** Those of its morpheme; the entry has its own. */
  readonly features: readonly Observation[];
  readonly cost: number;
  readonly word: number;
  /** A root starts at its word; a suffix starts at a node inside it. */
  readonly from: Node | undefined;
  readonly root: Root | undefined;
  readonly suffix: Suffix | undefined;
}

/** A point between two morphemes. */
export interface Node {
  /** The last word that a phrase which ends here can start at. */
  readonly word: number;
  readonly isBoundary: boolean;
  readonly incoming: Edge[];
  /** The steps that may build a sign which ends here. */
  allows: number;
  /** Where a morpheme that starts here leads: on inside the word, or to a word's end. */
  next?: Map<Root | Suffix, Node>;
  ended?: Map<Root | Suffix, Node>;
}

interface MorphemeLattice {
  /** Each after those that its edges come from. */
  readonly nodes: Node[];
  /** The node at the end of each word. */
  readonly ends: Node[];
}

const [COPULA, THIRD] = [suffixNamed('COP'), suffixNamed('3SG')];
const ANY_CASE: Case[] = ['acc', 'dat', 'abl', 'ins', 'loc'];

const isFinite = ({ suffixes }: Candidate): boolean =>
  suffixes.some((it) => /^\d/.test(it.id)) && !suffixes.some((it) => it.id === 'IMP' || it.id === 'OPT');

function surroundingsOf(
  word: Candidate,
  start: number,
  { words, candidates }: Sentence,
  lastVerb: number,
): Surroundings {
  return {
    word,
    before: candidates[start - 1] ?? [],
    after: candidates[word.end] ?? [],
    beforeComma: Boolean(words[word.end]?.afterComma),
    verbFollows: lastVerb >= word.end,
    isLast: word.end === words.length,
  };
}

const canBePredicate = ({ root, suffixes }: Word): boolean => {
  const place = suffixes.at(-1)?.place;
  if (place) return COPULA.after.includes(place) && !root.traits.clitic;
  return !['particle', 'conjunction', 'determiner', 'interjection'].includes(root.pos);
};

/** The word's morphemes as they stand, and with the silent copula and person put in or left out. */
function pathsOf(around: Surroundings): (readonly Suffix[])[] {
  const { suffixes } = around.word;
  const has = (test: (root: Root) => unknown): boolean => around.after.some(({ root }) => test(root));
  const paths = [suffixes];
  const mayLackPerson =
    has(joinsClauses) ||
    has(({ traits }) => traits.clitic === 'Q' || traits.class === 'negator' || traits.class === 'copula');
  if (
    suffixes.at(-1) === THIRD &&
    (mayLackPerson || has(({ traits }) => traits.class === 'auxiliary')) &&
    suffixes.length > 1
  )
    paths.push(suffixes.slice(0, -1));
  if (canBePredicate(around.word)) {
    if (
      !around.verbFollows ||
      around.beforeComma ||
      has(joinsClauses) ||
      has(({ traits }) => traits.tag ?? traits.clause?.includes('finite'))
    )
      paths.push([...suffixes, COPULA, THIRD]);
    if (mayLackPerson) paths.push([...suffixes, COPULA]);
  }
  return paths;
}

const anyCaseEntries = new WeakMap<Frame, Entry>();

/** A verb that takes its object in any case, with which a relaxed parse finds the wrong one. */
function anyCaseEntry(root: Root): Entry {
  const frame = frameOf(root);
  let entry = anyCaseEntries.get(frame);
  const category = (): string =>
    categoryOf({ ...frame, object: ANY_CASE }, 'phrase').replace('N[case=dat]:goal', 'N[case=acc|dat]:goal');
  if (!entry)
    anyCaseEntries.set(
      frame,
      (entry = {
        category: category(),
        semantics: { verb: root.lemma },
        features: [frame.object.length > 0 ? 'verb.object-in-any-case' : 'verb.object-without-frame'],
        predicate: true,
      }),
    );
  return entry;
}

function rootEntries(root: Root, relaxed: boolean): readonly Offered[] {
  if (root.traits.clitic) return signsOfSuffix(suffixNamed(root.traits.clitic));
  return relaxed && root.pos === 'verb' ? [...signsOfRoot(root), anyCaseEntry(root)] : signsOfRoot(root);
}

function suffixEntries(path: readonly Suffix[], at: number, root: Root): readonly Offered[] {
  const morpheme = path[at] as Suffix;
  const voice = voiceOf(morpheme.id);
  if (!voice) return signsOfSuffix(morpheme);
  const frame = path.slice(0, at).reduce((before, it) => withVoice(before, voiceOf(it.id) ?? voice), frameOf(root));
  const entries = [voiceEntry(frame, voice, ['phrase', 'phrase'])];
  return withVoice(frame, voice).forms.includes('finite')
    ? [...entries, voiceEntry(frame, voice, ['phrase', 'finite'])]
    : entries;
}

export function buildLattice(sentence: Sentence, modes: number): MorphemeLattice {
  const { words, candidates } = sentence;
  const lastVerb = candidates.findLastIndex((found) => found.some((it) => isFinite(it) && it.cost < 5));
  const beforeConjunctions = words.map((_, index) => candidates[index + 1]?.some(({ root }) => joinsClauses(root)));
  const suspends = (modes & Needs.bracketings) !== 0 || beforeConjunctions.includes(true);
  const ends = beforeConjunctions.map((beforeConjunction, word): Node => {
    return {
      word,
      isBoundary: true,
      incoming: [],
      allows: modes | Needs.finite | (beforeConjunction ? Needs.tensed : 0),
    };
  });
  const nodes: Node[] = [];
  candidates.forEach((found, word) => {
    const start: Node = { word, isBoundary: true, incoming: [], allows: 0 };
    for (const candidate of found) {
      const { root, end } = candidate;
      const around = surroundingsOf(candidate, word, sentence, lastVerb);
      const beforeAuxiliary = around.after.some((it) => it.root.traits.class === 'auxiliary');
      for (const path of pathsOf(around)) {
        let from = start;
        for (let at = -1; at < path.length; at += 1) {
          const suffix = path[at];
          const isLast = at === path.length - 1;
          const known = isLast ? (from.ended ??= new Map()) : (from.next ??= new Map());
          let to: Node | undefined = known.get(suffix ?? root);
          if (!to) {
            to = isLast ? (ends[end - 1] as Node) : { word, isBoundary: false, incoming: [], allows: modes };
            known.set(suffix ?? root, to);
            if (!isLast) nodes.push(to);
            for (const entry of suffix
              ? suffixEntries(path, at, root)
              : rootEntries(root, (modes & Needs.relaxed) !== 0)) {
              const { features, cost } = suffix ?? candidate;
              if (
                entry.onRequest ||
                entry.occurs?.(around, isLast) === false ||
                (entry.mistake && !(modes & Needs.relaxed)) ||
                (entry.use === 'aspect' && !(isLast && beforeAuxiliary))
              )
                continue;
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
          from = to;
        }
      }
    }
    nodes.push(ends[word] as Node);
  });
  return { nodes, ends };
}
