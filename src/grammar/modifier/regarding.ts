// An adjective that is said of something that its noun has: notu düşük bir öğrenci.
import type { Builder } from '../builder.js';
import { silentSign, type Irregular } from '../construction.js';
import type { Draft } from '../draft.js';
import { described, holds } from '../fields.js';
import type { Modifier } from '../meaning.js';
import type { Reader } from '../reader.js';
import { NOMINATIVE, type Scope } from '../scope.js';
import type { Sign } from '../sign.js';
import type { Term } from '../terms.js';

const SIGN = silentSign(
  'regarding',
  '(A@case[takes=none]/A@base:^)\\N@=poss[case=nom, marker=done, owner=3s|3p, form=noun]:regarding',
  'modifier.regarding',
);

function resolve(phrase: Modifier, scope: Scope): Term | undefined {
  return phrase.regarding === undefined ? undefined : scope.phrase(phrase.regarding, NOMINATIVE);
}

function build(sign: Sign, term: Term | undefined, builder: Builder): Sign {
  return term ? builder.modify(builder.phrase(term), [SIGN], sign) : sign;
}

function read({ fields }: Draft, phrase: Modifier, reader: Reader): void {
  if (fields.regarding) phrase.regarding = reader.phrase(fields.regarding, NOMINATIVE);
}

export const regarding = {
  name: 'adjective with a subject',
  fields: { regarding: described(holds.phrase, 'What of its noun it is said of: notu düşük') },
  silent: [SIGN],
  examples: ['Notu düşük öğrenciyi aradım.'],
  resolve,
  build,
  read,
} satisfies Irregular;
