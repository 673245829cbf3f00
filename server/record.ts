// A conversation as it is stored. The record is ours and has a version; no XState snapshot is in it.
import * as z from 'zod';
import { savedDialogueSchema } from '../discourse/dialogue/dialogue.js';
import { STYLES } from '../discourse/plans/wording.js';
import { meaningSchema } from '../src/grammar/schema.js';

export const RECORD_FORMAT = 1;
export const MAX_TURNS = 1000;

export const phrasesSchema = z.array(
  z.object({
    text: z.string(),
    role: z.string(),
    slot: z.enum(['topic', 'neutral', 'focus', 'verb', 'background', 'outside']),
  }),
);
export const glossSchema = z.array(z.object({ text: z.string(), gloss: z.string() }));

export const storedTurnSchema = z.object({
  text: z.string(),
  answer: z.string(),
  phrases: phrasesSchema,
  gloss: glossSchema.optional(),
  meaning: meaningSchema.optional(),
  readAs: z.string().optional(),
  warnings: z.array(z.string()).optional(),
});

export const recordSchema = z.object({
  format: z.literal(RECORD_FORMAT),
  style: z.enum(STYLES),
  /** The facts that it started from, besides the server's world if `overBase`. */
  world: z.array(meaningSchema),
  overBase: z.boolean(),
  dialogue: savedDialogueSchema,
  turns: z.array(storedTurnSchema),
});

export type ConversationRecord = z.infer<typeof recordSchema>;
