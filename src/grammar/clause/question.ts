// Questions with mI.
import * as z from 'zod';
import type { Irregular } from '../construction.js';
import type { Placed } from '../draft.js';
import { described, holds } from '../fields.js';
import type { Clause } from '../meaning.js';
import { constituentAt } from '../paths.js';
import type { Reader } from '../reader.js';
import type { Scope } from '../scope.js';
import type { Event } from '../terms.js';

function resolve(event: Event, scope: Scope): void {
  const { question: asked } = event.source;
  if (typeof asked === 'string' && asked !== 'verb') {
    const { chain, dependent } = constituentAt(event, asked, 'question');
    for (const it of chain) it.asks = true;
    dependent.term.questioned = true;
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
