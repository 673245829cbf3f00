// Whether a sentence is a mistake. A grammar this wide gives many a bad sentence a strained reading, and many a good one
// a derivation that breaks a rule, so a logistic model weighs the two. docs/ranking.md says how it is fitted.
import { PRIORS, type Feature, type Observation } from '../../lexicon/data/weights.js';
import { costOf, costOfOccurrence, type Occurrence } from '../rank/weights.js';
import { leastCost, type Candidate, type Sentence } from './candidates.js';
import { subtreesOf, type Tree } from './forest.js';
import type { Verified } from './verify.js';

/** A feature with a higher prior is that of a construction that few sentences need. */
const EVERYDAY = 1.7;

interface Strain {
  /** What its words cost beyond their likeliest analyses. */
  readonly words: number;
  /** What those of its steps cost that the ranking holds against it. */
  readonly steps: number;
  readonly unusual: Feature[];
  readonly total: number;
}

function strainOf({ tree, features }: Verified, sentence: Sentence): Strain {
  let [words, steps] = [-leastCost(sentence), Math.max(0, costOf(features))];
  const unusual: Feature[] = [];
  const add = (observations: readonly Observation[] = []): void => {
    for (const it of observations) if (typeof it === 'string' && PRIORS[it] > EVERYDAY) unusual.push(it);
  };
  for (const it of subtreesOf(tree)) {
    add(it.edge ? it.edge.entry.features : it.step.features);
    if (it.edge?.endsWord) words += it.edge.candidate.cost;
    // A silent sign counts with the step that uses it.
    if (!it.edge && it.right) steps += Math.max(0, it.cost - beneath(it.left).cost - beneath(it.right).cost);
  }
  add(features);
  return { words, steps, unusual, total: unusual.reduce((sum, it) => sum + PRIORS[it] - EVERYDAY, words) };
}

const beneath = (tree: Tree): Tree => (tree.edge || tree.right ? tree : beneath(tree.left));

const analysesIn = ({ tree }: Verified): Candidate[] =>
  subtreesOf(tree).flatMap(({ edge }) => (edge?.endsWord ? edge.candidate : []));

/** The rules that derivations of good sentences often break. Each has weights of its own. */
const COMMON_RULES = ['agreement', 'possessive-agreement', 'case-frame', 'participle', 'nominaliser'];

const EASY = 0.5;

/** For such a reading, no mistake is looked for. */
export const isEasy = (reading: Verified, sentence: Sentence): boolean => strainOf(reading, sentence).total <= EASY;

const STRAINED = 3;

/** For such a reading, a better one is looked for among the rarer analyses of its words. */
export const isStrained = (reading: Verified, sentence: Sentence): boolean =>
  strainOf(reading, sentence).total > STRAINED;

/** A mistake that costs this much more than a reading is no rival of it. */
export const MISTAKE_MARGIN = 2;

/** The rules that a word breaks or keeps by which clause it is taken to be in. */
const RULES_OF_SCOPE = ['polarity', 'binding', 'anaphor-agreement'];

function hasSameWords(refused: Verified, reading: Verified): boolean {
  const own = analysesIn(reading);
  return analysesIn(refused).every((it) => own.includes(it));
}

/**
 * A derivation that only misplaces a phrase of an unstrained reading shows no mistake. It puts the kimse of kimse yokken
 * başladı in the main clause, or takes the object of bir adam gördüm for the subject.
 */
export function isMisplacement(refused: Verified, reading: Verified, sentence: Sentence): boolean {
  const [rule = '', { term }] = [refused.broken[0]?.rule, refused.realisation.form];
  const isIndefinite = rule === 'agreement' && term.type === 'event' && term.subject?.reference === 'indefinite';
  const isPlaced = isIndefinite || RULES_OF_SCOPE.includes(rule);
  return isPlaced && hasSameWords(refused, reading) && !isStrained(reading, sentence);
}

export const DOUBT = 'doubt';

const within = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value));

export function evidenceOf(
  reading: Verified | undefined,
  refused: Verified | undefined,
  sentence: Sentence,
): Occurrence[] {
  const found: [name: string, value: number][] = [
    ['words', sentence.words.length / 6],
    ['pauses', Number(sentence.words.some((it) => it.pause))],
  ];
  if (reading) {
    const { words, unusual, total } = strainOf(reading, sentence);
    const eachWord = (reading.cost - leastCost(sentence)) / sentence.words.length;
    found.push(
      ['reading', 1],
      ['reading.words', within(words, 0, 9) / 3],
      ['reading.strain', within(total, 0, 12) / 3],
    );
    found.push(
      ['reading.cost', within(eachWord, -3, 3)],
      ...unusual.map((it): [string, number] => [`reading ${it}`, 1]),
    );
  }
  const rule = COMMON_RULES.find((it) => it === refused?.broken[0]?.rule) ?? 'other';
  const lead = reading && refused ? reading.cost - refused.cost + MISTAKE_MARGIN : 0;
  if (refused && lead >= 0) {
    const name = reading ? 'rival' : 'mistake';
    const strain = strainOf(refused, sentence);
    // A rival with the same words only gives them other labels.
    if (reading && hasSameWords(refused, reading)) found.push([`rival.same-words ${rule}`, 1]);
    found.push([`${name}.steps`, within(strain.steps, 0, 12) / 3]);
    found.push([name, 1], [`${name} ${rule}`, 1], [`${name}.strain`, within(strain.total, 0, 12) / 3]);
    found.push(
      [`${name}.further`, refused.broken.length - 1],
      ['lead', within(lead, 0, 10) / 3],
      [`lead ${rule}`, within(lead, 0, 10) / 3],
    );
  }
  return found.map(([name, value]) => [[DOUBT, name], value]);
}

/**
 * Speakers drop their own subjects, so beside "I" or "you" on a verb a noun is likelier a vocative, an object or a part
 * of an idiom that we lack. Faulty agreement is certain only of a person in one plain clause.
 */
export function isTelling({ broken, realisation }: Verified, sentence: Sentence): boolean {
  if (broken[0]?.rule !== 'agreement') return true;
  const { term } = realisation.form;
  if (term.type !== 'event' || term.tense === 'imperative' || sentence.words.some((it) => it.pause)) return false;
  const { head, owner, conjuncts } = term.subject ?? {};
  return Boolean(conjuncts ?? head?.traits.person ?? head?.traits.animal ?? head?.traits.agreement) && owner !== '1s';
}

/** The log-odds that the sentence is wrong. */
export const doubtOf = (evidence: readonly Occurrence[]): number =>
  evidence.reduce((sum, it) => sum + costOfOccurrence(it), 0);
