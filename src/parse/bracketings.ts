// All bracketings of a reading: the derivations of a chart that is not held to the normal form.
import { segments } from '../../lexicon/morphology/spell.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import type { Derivation } from '../ccg/derivation.js';
import { leafText, spanText } from '../generate/explain.js';
import { raisePhrase, show } from '../grammar/combine.js';
import { showOrdering } from '../order/ordering.js';
import type { Sentence } from './candidates.js';
import { fillChart, isSentence, newBudget, wholeIn, WIDE } from './chart.js';
import { cheapestFirst, type Tree } from './forest.js';
import { stateInformation } from './information.js';
import { Needs } from './steps.js';
import { verify, type Verified } from './verify.js';

const MAX_BRACKETINGS = 300;

function derivationOf({ tree: top, realisation }: Verified): Derivation {
  const texts = realisation.words.flatMap((word) =>
    segments(word).map((text, index) => leafText(text, word.suffixes[index - 1]?.attachment ?? 'word')),
  );
  const build = (tree: Tree): Derivation => {
    if (tree.edge)
      return {
        text: (tree.edge.root ?? tree.edge.suffix) ? (texts.shift() ?? '') : ',',
        category: show(tree.edge.type.category),
        children: [],
      };
    const { type, silent, combination } = tree.step;
    const raisedTo =
      type.category.kind === 'cluster' && combination.rule.includes('B') ? type.category.direction : undefined;
    const children = [tree.left, tree.right].flatMap((child) => {
      if (!child) return [];
      const built = build(child);
      const { category } = child.edge ? child.edge.type : child.step.type;
      if (!raisedTo || category.kind === 'cluster') return built;
      return {
        text: built.text,
        category: show(raisePhrase(category, raisedTo)),
        rule: raisedTo === '/' ? '>T' : '<T',
        children: [built],
      };
    });
    const [wanted] = type.order?.main ?? [];
    return {
      text: spanText(children),
      category: show(type.category),
      rule: silent?.name ?? combination.rule,
      ...(wanted && { ordering: showOrdering(wanted) }),
      children,
    };
  };
  return build(top);
}

/** By the meaning, as JSON, that they derive. */
export function bracketings(sentence: Sentence, lexicon: Lexicon): Map<string, Derivation[]> {
  const found = new Map<string, Derivation[]>();
  let count = 0;
  const spans = fillChart(sentence, { modes: Needs.bracketings | Needs.scrambling, beam: WIDE, budget: newBudget() });
  for (const tree of cheapestFirst(wholeIn(spans).filter(isSentence))) {
    if ((count += 1) > MAX_BRACKETINGS) break;
    const verified = verify(tree, sentence, lexicon);
    if (verified?.broken.length !== 0) continue;
    stateInformation(verified.realisation);
    const key = JSON.stringify(verified.meaning);
    found.set(key, [...(found.get(key) ?? []), derivationOf(verified)]);
  }
  return found;
}
