// One pass over a sentence: a chart, and the likeliest of its derivations that are readings or known mistakes.
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { valuesOf } from '../ccg/category.js';
import { weightOf } from '../rank/weights.js';
import type { Sentence } from './candidates.js';
import { fillChart, isSentence, wholeIn, type Pass, type Spans } from './chart.js';
import { cheapestFirst, type Tree } from './forest.js';
import { verify, type Verified } from './verify.js';

export interface Outcome {
  /** The best first. */
  readonly readings: Verified[];
  /** The likeliest derivation that breaks a rule. */
  readonly refused: Verified | undefined;
  readonly spans: Spans;
}

export interface Wanted {
  /** Readings this much less likely than the best are not. */
  readonly beam: number;
  readonly count: number;
  /** Nothing that costs more is. */
  readonly ceiling: number;
}

const MAX_TRIES = 40;
/** Once there is a reading, the search for more ends after so many derivations in a row that give none. */
const PATIENCE = 8;
/** No derivation is looked at beyond so many, not even to see that it repeats another. */
const MAX_SEEN = 150;

const blame = ({ cost, broken }: Verified): number => cost + weightOf('sentence.further-mistake') * (broken.length - 1);

const CORE_ROLE = /subject|^S\.object/;

/** The words of a derivation, what depends on what, and who does what to whom. Labels and parts of speech are left out. */
function skeletonOf(top: Tree): string {
  const parts: string[] = [];
  const visit = (tree: Tree): void => {
    if (tree.edge) {
      const { endsWord, word, candidate } = tree.edge;
      if (endsWord) parts[2 * word] = `${candidate.root.lemma}${candidate.suffixes.map((it) => it.index).join()}`;
      return;
    }
    const { step, left, right } = tree;
    visit(left);
    if (!right) return;
    visit(right);
    const [head, dependent] = step.head === 'left' ? [left.item, right.item] : [right.item, left.item];
    // Whether a suffix is on one conjunct or on all is more than a label.
    if (right.edge?.suffix)
      parts[2 * left.item.start] += valuesOf(left.item.type.category, 'kind')[0] === 'list' ? '+' : '';
    else parts[2 * dependent.head.start + 1] = `${head.head.start}${CORE_ROLE.exec(step.relation.text)?.[0] ?? ''}`;
  };
  visit(top);
  return parts.join();
}

/** A later pass adds to what an earlier one has found. */
export function runPass(sentence: Sentence, lexicon: Lexicon, pass: Pass, wanted: Wanted, earlier?: Outcome): Outcome {
  const found = new Map(earlier?.readings.map((it) => [skeletonOf(it.tree), it]));
  let refused = earlier?.refused;
  let [best, tries, fruitless, seen] = [earlier?.readings[0]?.cost ?? Infinity, 0, 0, 0];
  const spans = fillChart(sentence, pass);
  for (const tree of cheapestFirst(wholeIn(spans).filter(isSentence))) {
    const bound = Math.min(wanted.ceiling, best + (found.size < wanted.count ? wanted.beam : 0));
    if (tree.cost > bound || tries >= MAX_TRIES || (found.size > 0 && fruitless >= PATIENCE) || (seen += 1) > MAX_SEEN)
      break;
    const skeleton = skeletonOf(tree);
    const twin = found.get(skeleton);
    if (twin && twin.cost <= tree.cost) continue;
    const verified = verify(tree, sentence, lexicon, Math.min(bound, twin?.cost ?? Infinity));
    [tries, fruitless] = [tries + 1, fruitless + 1];
    if (!verified) continue;
    if (verified.broken.length > 0) {
      if (!refused || blame(verified) < blame(refused)) refused = verified;
      if (wanted.count === 0) best = Math.min(best, blame(verified));
    } else if (wanted.count > 0 && verified.cost < (twin?.cost ?? Infinity)) {
      found.set(skeleton, verified);
      [best, fruitless] = [Math.min(best, verified.cost), 0];
    }
  }
  const readings = [...found.values()].filter((it) => it.cost <= best + wanted.beam).sort((a, b) => a.cost - b.cost);
  return { readings, refused, spans };
}
