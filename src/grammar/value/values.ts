// The kinds of value.
import type { Draft } from '../draft.js';
import type { NounPhrase, Phrase, Value } from '../meaning.js';
import type { Setting } from '../reader.js';
import { hourValue } from './hour.js';

export const VALUES = [hourValue] as const;

export const isValue = (phrase: Exclude<Phrase, string>): phrase is Value => VALUES.some(({ name }) => name in phrase);

export const nounForValue = (value: Value): NounPhrase =>
  VALUES.reduce<NounPhrase | undefined>((noun, kind) => noun ?? kind.asNoun(value), undefined) ?? {};

export const readValue = (draft: Draft, setting: Setting): Phrase | undefined =>
  VALUES.reduce<Phrase | undefined>((value, kind) => value ?? kind.read(draft, setting), undefined);
