// üçte, saat on bir buçukta, 8.30'da, 14:30'a kadar
import * as z from 'zod';
import { WORDS } from '../../../lexicon/data/grammar-words.js';
import { CASE_NAMES } from '../../../lexicon/data/semantics.js';
import { numberInWords, numberOf } from '../../../lexicon/text/numbers.js';
import { caseOfDraft, type Draft } from '../draft.js';
import type { NounPhrase, Phrase } from '../meaning.js';
import { caseBy } from '../scope.js';
import { hasOnly, VALUE_SHAPE, type ValueKind } from './value.js';

const schema = z.strictObject({
  hour: z.int().min(0).max(24),
  minute: z.int().min(0).max(59).optional(),
  clock: z.boolean().optional().describe('With the word saat'),
  digits: z.boolean().optional(),
  separator: z.enum(['.', ':']).optional().describe('Between the digits; a dot by default'),
  padded: z.boolean().optional().describe('The hour has two digits: 08.15'),
  ...VALUE_SHAPE,
});

export type Hour = z.infer<typeof schema>;

export const isHour = (phrase: Phrase): phrase is Hour => typeof phrase !== 'string' && 'hour' in phrase;

function textOf({ hour, minute, digits, separator, padded }: Hour): string {
  if (!(digits ?? separator ?? padded) && (!minute || minute === 30))
    return numberInWords(hour) + (minute ? ` ${WORDS.half}` : '');
  const shown = minute ?? ((separator ?? padded) ? 0 : undefined);
  return (
    String(hour).padStart(padded ? 2 : 1, '0') +
    (shown === undefined ? '' : (separator ?? '.') + String(shown).padStart(2, '0'))
  );
}

export function hourOfDraft(draft: Draft): Hour | undefined {
  const { fields, root } = draft;
  if (root?.pos !== 'numeral' || (fields.attribute ?? WORDS.clock) !== WORDS.clock || !hasOnly(draft, 'attribute'))
    return undefined;
  const [, digits, separator, minutes] = /^(\d?\d)(?:([.:])([0-5]\d))?$/.exec(root.lemma) ?? [];
  const words = root.lemma.replace(` ${WORDS.half}`, '');
  const hour = digits ? Number(digits) : numberOf(words);
  const padded = digits !== undefined && digits !== String(hour);
  if (hour === undefined || hour > 24 || (padded && !minutes)) return undefined;
  return {
    hour,
    ...(minutes ? { minute: Number(minutes) } : words !== root.lemma && { minute: 30 }),
    ...(fields.attribute && { clock: true }),
    ...(digits && { digits: true }),
    ...(separator === ':' && { separator }),
    ...(padded && { padded }),
  };
}

export const hourValue: ValueKind<{ hour: Hour }> = {
  name: 'hour',
  schema,
  asNoun(phrase, use) {
    if (!isHour(phrase)) return undefined;
    const noun: NounPhrase = { noun: textOf(phrase), attribute: phrase.clock ? WORDS.clock : undefined };
    // Where its place gives it no case of its own, it says when.
    const governed = caseBy(use.case, noun, undefined);
    return { noun: { ...noun, case: CASE_NAMES[governed === 'nom' || governed === 'ins' ? 'loc' : governed] } };
  },
  read(draft, { isAdjunct }) {
    const hour = hourOfDraft(draft);
    // A bare number is an hour only where it says when; with its minutes it is one anywhere.
    const isTime =
      hour?.digits && hour.minute !== undefined
        ? caseOfDraft(draft) !== 'nom'
        : isAdjunct && draft.fields.case === 'loc';
    return isTime ? hour : undefined;
  },
  examples: ['Elif saat sekiz buçukta geldi.', "Elif 08.15'te geldi.", "Elif 14:30'a kadar bekledi."],
};
