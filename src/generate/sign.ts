// Signs, and the steps by which the generator combines them.
import { SILENT_SIGNS, type SilentName } from '../../lexicon/data/silent-signs.js';
import { signsOf } from '../../lexicon/data/word-classes.js';
import { DevrikError, invalid } from '../../lexicon/text/errors.js';
import type { Root } from '../../lexicon/data/root.js';
import type { Entry, Suffix } from '../../lexicon/data/suffix.js';
import type { Category } from '../ccg/category.js';
import type { Combination } from '../ccg/rules.js';
import { categoryOfEntry, combine, show } from '../grammar/combine.js';
import type { Term } from '../meaning/terms.js';
import type { Ordering, Slot } from '../order/ordering.js';
import { textOf } from './spell-out.js';

/** What a run of words is in the main clause. */
export interface Label {
  role: string;
  slot: Slot | 'verb' | 'outside';
}

/** A node of a derivation. A leaf has a root or a suffix, or is silent. */
export class Sign {
  ordering: Ordering | undefined = undefined;
  orderingRule: string | undefined = undefined;
  root: Root | undefined = undefined;
  suffix: Suffix | undefined = undefined;
  label: Label | undefined = undefined;
  /** The term that it is the whole of. */
  term: Term | undefined = undefined;
  comma: 'before' | 'after' | undefined = undefined;

  constructor(
    readonly category: Category,
    readonly rule?: string,
    readonly left?: Sign,
    readonly right?: Sign,
  ) {}
}

export function rootSign(root: Root, entry: Entry): Sign {
  const sign = new Sign(categoryOfEntry(entry));
  sign.root = root;
  return sign;
}

/** The lexical sign of a word, found by its root and its use. */
export function word(root: Root, use: string): Sign {
  const entry = signsOf(root).find((it) => it.use === use);
  if (!entry) throw invalid(`the ${root.pos} "${root.lemma}" cannot be used there`);
  return rootSign(root, entry);
}

export function expressing(term: Term, sign: Sign): Sign {
  sign.term = term;
  return sign;
}

export function withComma(sign: Sign, side: 'before' | 'after'): Sign {
  sign.comma = side;
  return sign;
}

type Choice = (combination: Combination) => boolean;

/** Combines two signs by the first rule that the choice accepts. A verb's ordering category is handed up. */
export function join(left: Sign, right: Sign, choice?: Choice): Sign {
  const options = combine(left.category, right.category);
  const found = choice ? options.find(choice) : options[0];
  if (!found) {
    const name = (sign: Sign): string => `"${textOf(sign) || sign.suffix?.gloss || '…'}" (${show(sign.category)})`;
    throw new DevrikError('ungrammatical', `the grammar cannot combine ${name(left)} with ${name(right)}`);
  }
  return new Sign(found.category, found.rule, left, right);
}

export function suffixSign(suffix: Suffix, entry: Entry): Sign {
  const sign = new Sign(categoryOfEntry(entry));
  sign.suffix = suffix;
  return sign;
}

/** Attaches a suffix by the sign of that use, or else by its first sign that fits. */
export function attach(host: Sign, suffix: Suffix, use?: string, choice?: Choice): Sign {
  const fits = (it: Entry): boolean => (use ? it.use === use : combine(host.category, categoryOfEntry(it)).length > 0);
  const entry = suffix.signs.length === 1 ? suffix.signs[0] : (suffix.signs.find(fits) ?? suffix.signs[0]);
  return join(host, suffixSign(suffix, entry as Entry), choice);
}

/** Changes a phrase's type by a silent sign. The derivation shows it as one unary step. */
export function shift(sign: Sign, name: SilentName): Sign {
  const entry: Entry = SILENT_SIGNS[name];
  return new Sign(join(sign, new Sign(categoryOfEntry(entry))).category, name, sign);
}
