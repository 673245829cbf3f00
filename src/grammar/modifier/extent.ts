// By how much: benden beş dakika önce, senden iki yaş büyük, dersten hemen sonra.
import type { Builder } from '../builder.js';
import { silentSign, type Irregular } from '../construction.js';
import type { Draft } from '../draft.js';
import { described, holds } from '../fields.js';
import type { Modifier } from '../meaning.js';
import type { Reader } from '../reader.js';
import type { Scope, Use } from '../scope.js';
import type { Sign } from '../sign.js';
import type { Term } from '../terms.js';

const USE: Use = { case: 'nom', prefers: ['adverb'] };

const AMOUNTS = ['kind=time', 'unit=yes'].map((kind) => `N@num[case=nom, ${kind}, spec=count|article|determiner]`);

const BEFORE_COMPARED = ['A/A@base', 'Adv/Adv@base[takes=abl]'].flatMap((modifier) =>
  AMOUNTS.map((amount) => silentSign('by', `(${modifier}:^)\\${amount}:by`, 'modifier.by')),
);

/** The categories of a postposition that has an extent between its object and itself. */
export const withExtent = (category: string): string[] =>
  [...AMOUNTS.slice(0, 1), 'Adv@base[takes=abl]'].map((amount) => `(${category})\\${amount}:by`);

function resolve({ by }: Modifier, scope: Scope): Term | undefined {
  return by === undefined ? undefined : scope.phrase(by, USE);
}

function build(sign: Sign, by: Term | undefined, builder: Builder): Sign {
  return by ? builder.modify(builder.phrase(by), BEFORE_COMPARED, sign) : sign;
}

function read({ fields }: Draft, phrase: Modifier, reader: Reader): void {
  if (fields.by) phrase.by = reader.phrase(fields.by, USE);
}

export const extent = {
  name: 'extent',
  fields: { by: described(holds.phrase, 'By how much: benden beş dakika önce') },
  silent: BEFORE_COMPARED,
  examples: ['Elif benden beş dakika önce geldi.', 'Elif benden iki yaş büyük.', 'Dersten hemen sonra uyudum.'],
  resolve,
  build,
  read,
} satisfies Irregular;
