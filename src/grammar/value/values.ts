// The kinds of value.
import { CASE_NAMES } from '../../../lexicon/data/semantics.js';
import type { Lexicon } from '../../../lexicon/roots/lexicon.js';
import { invalid } from '../../../lexicon/text/errors.js';
import { caseOfDraft, type Draft } from '../draft.js';
import type { Phrase, Value } from '../meaning.js';
import { caseNamed } from '../noun/case.js';
import type { Setting } from '../reader.js';
import { caseBy, type Use } from '../scope.js';
import { amountValue } from './amount.js';
import { dateValue } from './date.js';
import { hourValue } from './hour.js';
import { literalValue } from './literal.js';
import type { Said } from './value.js';

export const VALUES = [hourValue, dateValue, amountValue, literalValue] as const;

export function isValue(phrase: Exclude<Phrase, string>): phrase is Value {
  for (const { name } of VALUES) if (name in phrase) return true;
  return false;
}

export function saidAsNoun(value: Value, use: Pick<Use, 'case'>, lexicon: Lexicon): Said {
  for (const kind of VALUES) {
    const said = kind.asNoun(value, use, lexicon);
    if (said) return { ...said, noun: { ...said.noun, case: value.case ?? said.noun.case, particle: value.particle } };
  }
  throw invalid('a value needs one of "hour", "date", "amount" and "literal"');
}

export function readValue(draft: Draft, setting: Setting, lexicon: Lexicon): Value | undefined {
  if (setting.possessor) return undefined;
  for (const kind of VALUES) {
    const value = kind.read(draft, setting);
    if (!value) continue;
    const { noun, head = draft.root } = saidAsNoun(value, setting, lexicon);
    const kase = caseOfDraft(draft);
    if (kase !== (caseNamed(noun.case) ?? caseBy(setting.case, noun, head))) value.case = CASE_NAMES[kase];
    if (draft.fields.particle) value.particle = draft.fields.particle;
    return value;
  }
  return undefined;
}
