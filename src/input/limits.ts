import { DevrikError } from '../../lexicon/text/errors.js';

export const LIMITS = {
  words: 60,
  embedding: 12,
  nesting: 100,
  orders: 10_000,
  rows: 100_000,
  columns: 200,
  uploadBytes: 10 * 1024 * 1024,
  requestBytes: 100 * 1024,
  worldBytes: 1024 * 1024,
} as const;

export const tooLarge = (message: string): DevrikError => new DevrikError('too-large', message);
