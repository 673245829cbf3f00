// üçte, saat on bir buçukta, 8.30'da
import * as z from 'zod';
import { WORDS } from '../../../lexicon/data/grammar-words.js';
import { keysOf } from '../../../lexicon/text/lists.js';
import { numberInWords, numberOf } from '../../../lexicon/text/numbers.js';
import type { Draft, DraftFields } from '../draft.js';
import type { NounPhrase, Phrase } from '../meaning.js';
import { particleSchema } from '../particles.js';
import type { ValueKind } from './value.js';

const schema = z.strictObject({
  hour: z.int().min(0).max(24),
  minute: z.int().min(0).max(59).optional(),
  clock: z.boolean().optional().describe('With the word saat'),
  digits: z.boolean().optional(),
  particle: particleSchema,
});

export type Hour = z.infer<typeof schema>;

export const isHour = (phrase: Phrase): phrase is Hour => typeof phrase !== 'string' && 'hour' in phrase;

function asNoun({ hour, minute, clock, digits, particle }: Hour): NounPhrase {
  const inWords = !digits && (!minute || minute === 30);
  const minutes = minute === undefined ? '' : `.${String(minute).padStart(2, '0')}`;
  const noun = inWords ? numberInWords(hour) + (minute ? ` ${WORDS.half}` : '') : `${hour}${minutes}`;
  return { noun, attribute: clock ? WORDS.clock : undefined, case: 'locative', particle };
}

const OF_AN_HOUR: readonly (keyof DraftFields)[] = ['noun', 'case', 'attribute', 'particle', 'questioned'];

export function hourOfDraft({ fields, root }: Draft): Hour | undefined {
  if (root?.pos !== 'numeral' || fields.case !== 'loc' || (fields.attribute ?? WORDS.clock) !== WORDS.clock)
    return undefined;
  if (keysOf(fields).some((it) => !OF_AN_HOUR.includes(it))) return undefined;
  const [, digits, minutes] = /^([1-9]?\d)(?:\.([0-5]\d))?$/.exec(root.lemma) ?? [];
  const words = root.lemma.replace(` ${WORDS.half}`, '');
  const hour = digits ? Number(digits) : numberOf(words);
  if (hour === undefined || hour > 24) return undefined;
  return {
    hour,
    ...(minutes ? { minute: Number(minutes) } : words !== root.lemma && { minute: 30 }),
    ...(fields.attribute && { clock: true }),
    ...(digits && { digits: true }),
    ...(fields.particle && { particle: fields.particle }),
  };
}

export const hourValue: ValueKind<{ hour: Hour }> = {
  name: 'hour',
  schema,
  asNoun: (phrase) => (isHour(phrase) ? asNoun(phrase) : undefined),
  read: (draft, { isAdjunct }) => (isAdjunct ? hourOfDraft(draft) : undefined),
  examples: ['Elif saat sekiz buçukta geldi.', "Elif 9.15'te geldi."],
};
