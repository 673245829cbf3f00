// 15 Mart 2026, 15.03.2026, 15 Mart 2026 Pazar günü
import * as z from 'zod';
import { WORDS } from '../../../lexicon/data/grammar-words.js';
import {
  DATE_SEPARATORS,
  readDate,
  readIsoDate,
  weekdayOf,
  writeDate,
  writeIsoDate,
} from '../../../lexicon/morphology/values.js';
import { dateRoot } from '../../../lexicon/morphology/written.js';
import { invalid, quoted } from '../../../lexicon/text/errors.js';
import type { Draft } from '../draft.js';
import { hasOnly, VALUE_SHAPE, type Said, type ValueKind } from './value.js';

const schema = z.strictObject({
  date: z.string().max(20).describe('2026-03-15; 2026-03 without a day; --03-15 without a year'),
  weekday: z.boolean().optional().describe('15 Mart 2026 Pazar günü'),
  separator: z.enum(DATE_SEPARATORS).optional().describe('In digits: 15.03.2026'),
  ...VALUE_SHAPE,
});

export type DateValue = z.infer<typeof schema>;

function said({ date: iso, weekday, separator }: DateValue): Said {
  const date = readIsoDate(iso);
  if (!date) throw invalid(`${quoted(iso)} is no date; write it as 2026-03-15, 2026-03 or --03-15`);
  const dayName = weekdayOf(date);
  if (!dayName && (weekday ?? separator))
    throw invalid(`"${weekday ? 'weekday' : 'separator'}" needs a date with its year and its day`);
  const text = writeDate(date, separator);
  if (!weekday) return { noun: { noun: text }, head: dateRoot(text) };
  if (separator) throw invalid('a date has "weekday" or "separator", not both');
  return { noun: { noun: WORDS.day, compound: `${text} ${dayName}` } };
}

function read(draft: Draft): DateValue | undefined {
  const { fields, root } = draft;
  const [named, other] =
    fields.noun === WORDS.day && fields.owner === '3s' && hasOnly(draft, 'compound', 'owner')
      ? (fields.compound ?? [])
      : [];
  const holder = named && !other ? named : draft;
  const date = (holder.root ?? root)?.traits.date && hasOnly(holder) ? readDate(holder.fields.noun ?? '') : undefined;
  if (!date || date.weekday !== (holder === draft ? undefined : (weekdayOf(date) ?? ''))) return undefined;
  const { separator, weekday } = date;
  // 1.3.2026 is kept as it was written.
  if (separator && writeDate(date, separator) !== fields.noun) return undefined;
  return { date: writeIsoDate(date), ...(weekday && { weekday: true }), ...(separator && { separator }) };
}

export const dateValue: ValueKind<{ date: DateValue }> = {
  name: 'date',
  schema,
  asNoun: (phrase) => ('date' in phrase ? said(phrase) : undefined),
  read,
  examples: [
    "Elif 29 Ekim 1923'te doğdu.",
    "Elif 12/05/2020'de geldi.",
    'Elif 15 Mart 2026 Pazar günü geldi.',
    "Okul 9 Eylül'de açılıyor.",
  ],
};
