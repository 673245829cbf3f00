// 1.250,75 TL, 5 km, %20
import * as z from 'zod';
import type { Root } from '../../../lexicon/data/root.js';
import { PERCENT, readNumber, writeAmount, writeNumber, writePercent } from '../../../lexicon/morphology/values.js';
import type { Lexicon } from '../../../lexicon/roots/lexicon.js';
import { unitRoot } from '../../../lexicon/roots/lookup.js';
import { invalid, quoted } from '../../../lexicon/text/errors.js';
import { checkedWord } from '../../../lexicon/text/words.js';
import type { Draft } from '../draft.js';
import { lemmaSchema } from '../fields.js';
import { hasOnly, VALUE_SHAPE, type Said, type ValueKind } from './value.js';

const schema = z.strictObject({
  amount: z.number().min(-999_999_999_999).max(999_999_999_999),
  unit: lemmaSchema.describe('A currency, a measure, or %'),
  digits: lemmaSchema.optional().describe('The amount as it is written, where that is not the usual way: 1250'),
  ...VALUE_SHAPE,
});

export type Amount = z.infer<typeof schema>;

const usualDigits = (amount: number, unit: Root | undefined): string =>
  writeAmount(amount, unit?.traits.unit === 'money');

function said({ amount, unit, digits }: Amount, lexicon: Lexicon): Said {
  if (digits !== undefined && readNumber(digits) !== amount)
    throw invalid(`the digits ${quoted(digits)} are not the amount ${amount}`);
  if (unit === PERCENT) return { noun: { noun: writePercent(digits ?? writeNumber(amount)), reference: 'bare' } };
  const head = unitRoot(lexicon, checkedWord(unit));
  return { noun: { noun: unit, count: digits ?? usualDigits(amount, head), reference: 'indefinite' }, head };
}

function read(draft: Draft): Amount | undefined {
  const { root, fields } = draft;
  if (!root?.traits.unit || !hasOnly(draft, 'count')) return undefined;
  const isPercent = root.pos === 'numeral' && root.lemma.includes(PERCENT);
  const digits = isPercent ? root.lemma.replace(PERCENT, '') : fields.count;
  const amount = typeof digits === 'string' && !(isPercent && fields.count) ? readNumber(digits) : undefined;
  if (amount === undefined || !schema.shape.amount.safeParse(amount).success) return undefined;
  return {
    amount,
    unit: isPercent ? PERCENT : root.lemma,
    ...(digits !== usualDigits(amount, root) && { digits: String(digits) }),
  };
}

export const amountValue: ValueKind<{ amount: Amount }> = {
  name: 'amount',
  schema,
  asNoun: (phrase, _, lexicon) => ('amount' in phrase ? said(phrase, lexicon) : undefined),
  read,
  examples: ['Elif 1.250,75 TL ödedi.', 'Elif 5 km koştu.', 'Fiyatlar %20 arttı.', "Elif bileti 1250 TL'ye aldı."],
};
