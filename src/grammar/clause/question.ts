// Questions with mI, and the mark that closes a sentence.
import * as z from 'zod';
import type { Irregular } from '../construction.js';
import type { Placed } from '../draft.js';
import { described, holds } from '../fields.js';
import type { Clause, Meaning } from '../meaning.js';
import { dependentAt } from '../paths.js';
import type { Reader } from '../reader.js';
import type { Scope } from '../scope.js';
import type { Event, Joined } from '../terms.js';

function resolve(event: Event, scope: Scope): void {
  const { question: asked } = event.source;
  if (typeof asked === 'string' && asked !== 'verb') {
    const chain = dependentAt(event, asked, 'question');
    for (const dependent of chain) dependent.asks = true;
    const last = chain.at(-1);
    if (last) last.term.questioned = true;
  }
  if (asked) scope.asked += 1;
}

/** The clause claims the mI on one of its phrases, or on that phrase's possessor. */
function read([role, { fields }]: Placed, clause: Clause, reader: Reader): void {
  if (clause.question !== undefined || !(fields.questioned ?? fields.possessor?.fields.questioned)) return;
  clause.question = fields.questioned ? role : `${role}.possessor`;
  reader.questioned -= 1;
  reader.asked += 1;
}

export function closingMark({ source, asks }: Event | Joined): string {
  if (source?.exclamation) return '!';
  return asks ? '?' : '.';
}

export function readClosingMark(mark: string | undefined, meaning: Meaning): void {
  if (mark === '!') meaning.exclamation = true;
}

export const question = {
  name: 'question',
  fields: {
    question: holds.value(z.union([z.boolean(), z.string()])),
    indirect: described(holds.flag, 'Its question word does not make the main clause a question'),
    exclamation: holds.flag,
  },
  copies: ['question'],
  examples: ['Elif geldi mi?', 'Kimin geldiğini biliyorum.', 'Buraya gel!'],
  resolve,
  read,
} satisfies Irregular;
