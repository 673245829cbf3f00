// Signs, and the steps by which the generator combines them.
import type { Root } from '../../lexicon/data/root.js';
import { OLD_SILENT_SIGNS, type SilentName } from '../../lexicon/data/silent-signs.js';
import type { Entry, Suffix } from '../../lexicon/data/suffix.js';
import { signsOf } from '../../lexicon/data/word-classes.js';
import { invalid } from '../../lexicon/text/errors.js';
import { categoryOfEntry, combine } from '../grammar/combine.js';
import { rootSign, Sign, suffixSign, type Choice } from '../grammar/sign.js';
import { join } from './steps.js';

/** The lexical sign of a word, found by its root and its use. */
export function word(root: Root, use: string): Sign {
  const entry = signsOf(root).find((it) => it.use === use);
  if (!entry) throw invalid(`the ${root.pos} "${root.lemma}" cannot be used there`);
  return rootSign(root, entry);
}

/** Attaches a suffix by the sign of that use, or else by its first sign that fits. */
export function attach(host: Sign, suffix: Suffix, use?: string, choice?: Choice): Sign {
  const fits = (it: Entry): boolean => (use ? it.use === use : combine(host.category, categoryOfEntry(it)).length > 0);
  const entry = suffix.signs.length === 1 ? suffix.signs[0] : (suffix.signs.find(fits) ?? suffix.signs[0]);
  return join(host, suffixSign(suffix, entry as Entry), choice);
}

/** Changes a phrase's type by a silent sign. The derivation shows it as one unary step. */
export function shift(sign: Sign, name: SilentName): Sign {
  const entry: Entry = OLD_SILENT_SIGNS[name];
  return new Sign(join(sign, new Sign(categoryOfEntry(entry))).category, name, sign);
}
