// The gloss and the derivation of a realisation.
import { segments } from '../../lexicon/morphology/spell.js';
import { capitalise } from '../../lexicon/text/letters.js';
import { englishOf } from '../../lexicon/words/english.js';
import type { Derivation } from '../ccg/derivation.js';
import { show } from '../grammar/combine.js';
import { bindersIn, showLogicalForm, type Binders } from '../grammar/show.js';
import type { Sign } from '../grammar/sign.js';
import { showOrdering } from '../order/ordering.js';
import type { Realisation } from './realise.js';
import type { SpelledWord } from './spell-out.js';

/** One column of an interlinear gloss: `gör-dü` over `gör-PST[3SG]`. */
export interface GlossedWord {
  text: string;
  gloss: string;
}

function segmentsOf(word: SpelledWord): string[] {
  const [stem = '', ...rest] = segments(word);
  return [word.text.startsWith(stem.charAt(0)) ? stem : capitalise(stem), ...rest];
}

/** By the Leipzig rules: a hyphen for each morpheme, and brackets for one that has no sound. A root's gloss is its lemma, or its English. */
export function glossOf(words: readonly SpelledWord[], english = false): GlossedWord[] {
  return words.flatMap((word) => {
    const [stem = '', ...texts] = segmentsOf(word);
    const lemmas = word.root.lemma.split(' ');
    const whole = english && word.root.pos !== 'name' && !word.root.traits.literal ? englishOf(word.root) : undefined;
    // The Leipzig rules join the words of one unit by an underscore.
    const columns = whole
      ? [{ text: stem.replaceAll(' ', '_'), gloss: whole }]
      : stem.split(' ').map((text, index) => ({ text, gloss: lemmas[index] ?? text }));
    word.suffixes.forEach(({ gloss, attachment, id }, index) => {
      const [text = '', last] = [texts[index], columns.at(-1)];
      if (attachment === 'clitic' || !last) columns.push({ text, gloss });
      else if (text !== '') Object.assign(last, { text: `${last.text}-${text}`, gloss: `${last.gloss}-${gloss}` });
      else if (id !== 'COP') last.gloss += `[${gloss}]`;
    });
    return columns;
  });
}

/** How a morpheme is written as a leaf: an affix after a hyphen, a clitic after an equals sign. */
export const leafText = (text: string, attachment: string): string =>
  ({ affix: '-', clitic: '=' })[attachment]?.concat(text || '∅') ?? text;

export const spanText = (children: Derivation[]): string =>
  children
    .map((it) => it.text)
    .join(' ')
    .replace(/ (?=[-=,])/g, '');

/** A leaf means its lemma or its gloss, and a whole phrase its logical form. In between, the functor applies to its argument. */
function semanticsOf({ root, suffix, term, rule, comma }: Sign, [left, right]: Derivation[], binders: Binders): string {
  if (term) return showLogicalForm(term, binders.get(term));
  if (!left) return root?.lemma ?? suffix?.gloss ?? (comma ? 'and' : '∅');
  if (!right) return rule?.endsWith('T') ? `λf.f(${left.semantics})` : (left.semantics ?? '');
  const [functor, argument] = rule?.startsWith('<') ? [right, left] : [left, right];
  if (rule?.includes('&') ?? true) return `${left.semantics} & ${right.semantics}`;
  return rule?.includes('B')
    ? `${functor.semantics} ∘ ${argument.semantics}`
    : `${functor.semantics}(${argument.semantics})`;
}

export function derivationOf({ sign: top, words, form }: Realisation, semantics = false): Derivation {
  const binders = semantics ? bindersIn(form.term) : undefined;
  const texts = words.flatMap(segmentsOf);
  const build = (sign: Sign): Derivation => {
    const children = [sign.left, sign.right].flatMap((child) => (child ? build(child) : []));
    const own = (sign.root ?? sign.suffix) ? leafText(texts.shift() ?? '', sign.suffix?.attachment ?? 'word') : ',';
    return {
      text: children.length > 0 ? spanText(children) : own,
      category: show(sign.category),
      ...(sign.rule && { rule: sign.rule }),
      ...(binders && { semantics: semanticsOf(sign, children, binders) }),
      ...(sign.ordering && { ordering: showOrdering(sign.ordering) }),
      ...(sign.orderingRule && { orderingRule: sign.orderingRule }),
      children,
    };
  };
  return build(top);
}
