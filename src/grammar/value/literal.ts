// A text exactly as it is: an address, a code, a number, a title or a quotation with its marks.
import * as z from 'zod';
import { literalRoot } from '../../../lexicon/morphology/written.js';
import type { Lexicon } from '../../../lexicon/roots/lexicon.js';
import { knownWords } from '../../../lexicon/roots/lookup.js';
import { invalid, quoted } from '../../../lexicon/text/errors.js';
import { lemmaSchema } from '../fields.js';
import { hasOnly, VALUE_SHAPE, type Said, type ValueKind } from './value.js';

const schema = z.strictObject({
  literal: lemmaSchema,
  spoken: lemmaSchema.optional().describe('How it ends, in Turkish letters'),
  ...VALUE_SHAPE,
});

export type Literal = z.infer<typeof schema>;

function said({ literal, spoken }: Literal, lexicon: Lexicon): Said {
  if (/\p{Cc}|^\s|\s$/u.test(literal))
    throw invalid(`the literal ${quoted(literal)} has a line end or a tab, or a space at one of its ends`);
  return { noun: { noun: literal, spoken }, head: literalRoot(literal, knownWords(lexicon)) };
}

export const literalValue: ValueKind<{ literal: Literal }> = {
  name: 'literal',
  schema,
  asNoun: (phrase, _, lexicon) => ('literal' in phrase ? said(phrase, lexicon) : undefined),
  read(draft) {
    const {
      root,
      fields: { spoken },
    } = draft;
    return root?.traits.literal && hasOnly(draft, 'spoken')
      ? { literal: root.lemma, ...(spoken && { spoken }) }
      : undefined;
  },
  examples: [
    "Elif destek@example.com'a yazdı.",
    'Elif "Geliyorum" dedi.',
    "Elif 0532 123 45 67'yi aradı.",
    'Elif "Çalıkuşu"nu okudu.',
  ],
};
