// The case of a phrase.
import type { Case } from '../../../lexicon/data/semantics.js';
import type { Builder } from '../builder.js';
import type { Sign } from '../sign.js';

export const withCase = (sign: Sign, kase: Case, builder: Builder): Sign =>
  kase === 'nom' ? sign : builder.attach(sign, { case: kase });
