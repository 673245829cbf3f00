// The kinds of value.
import type { Phrase, Value } from '../schema.js';
import { hourValue } from './hour.js';

export const VALUES = [hourValue] as const;

export const isValue = (phrase: Exclude<Phrase, string>): phrase is Value => VALUES.some(({ name }) => name in phrase);
