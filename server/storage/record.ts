// A conversation as it is stored. The record is ours and has a version; no XState snapshot is in it.
import { randomBytes } from 'node:crypto';
import * as z from 'zod';
import { savedDialogueSchema } from '../../discourse/dialogue/dialogue.js';
import { STATUSES } from '../../discourse/dialogue/outcome.js';
import { savedTableSchema } from '../../discourse/load/table.js';
import { STYLES } from '../../discourse/plans/wording.js';
import { NO_VOCABULARY, vocabularySchema } from '../../discourse/values/vocabulary.js';
import { ASSUMPTIONS } from '../../discourse/world/world.js';
import { isRecord } from '../../lexicon/text/lists.js';
import { meaningSchema } from '../../src/grammar/schema.js';

export const RECORD_FORMAT = 2;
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
  status: z.enum(STATUSES).optional().describe('Turns of format 1 have none'),
  because: z.array(z.string()).optional(),
  replaced: z.array(z.string()).optional(),
  phrases: phrasesSchema,
  gloss: glossSchema.optional(),
  meaning: meaningSchema.optional(),
  readAs: z.string().optional(),
  warnings: z.array(z.string()).optional(),
});

export const recordSchema = z.object({
  format: z.literal(RECORD_FORMAT),
  /** It changes whenever more than a turn does, so that what builds on the record as it was can be told. */
  epoch: z.string().optional(),
  style: z.enum(STYLES),
  /** The facts that it started from, besides the server's world if `overBase`. */
  world: z.array(meaningSchema),
  tables: z.array(savedTableSchema),
  vocabulary: vocabularySchema,
  overBase: z.boolean(),
  /** The hash of the server's world when it began. */
  baseWorld: z.string().optional(),
  assume: z.enum(ASSUMPTIONS),
  /** A name, or the text of a theory file. */
  theory: z.string().optional(),
  dialogue: savedDialogueSchema,
  turns: z.array(storedTurnSchema),
});

export type ConversationRecord = z.infer<typeof recordSchema>;

export const newEpoch = (): string => randomBytes(6).toString('hex');

/** A stored record in today's format. Format 1 knew no tables, and denied whatever it did not find. */
export const migrated = (stored: unknown): unknown =>
  isRecord(stored) && stored.format === 1
    ? { ...stored, format: 2, tables: [], vocabulary: NO_VOCABULARY, assume: 'closed' }
    : stored;
