// What one turn changes in a dialogue. It is as small at the thousandth turn as at the tenth.
import * as z from 'zod';
import { savedDialogueSchema, type SavedDialogue } from '../../discourse/dialogue/dialogue.js';
import { modelSchema } from '../../discourse/model/model.js';
import { meaningSchema } from '../../src/grammar/schema.js';

/** A list as its new members, and as runs of the list before it. */
type Patch<T> = (T | [from: number, to: number])[];

const patchSchema = <T>(member: z.ZodType<T>): z.ZodType<Patch<T>> =>
  z.array(z.union([z.tuple([z.int(), z.int()]), member]));

/** Members are told apart by identity, which is fast, and at worst makes a patch longer. */
function patchOf<T extends object>(before: readonly T[], after: readonly T[]): Patch<T> {
  const patch: Patch<T> = [];
  let run: [number, number] | undefined;
  for (const member of after) {
    if (run && before[run[1]] === member) {
      run[1] += 1;
      continue;
    }
    const at = before.indexOf(member);
    run = at < 0 ? undefined : [at, at + 1];
    patch.push(run ?? member);
  }
  return patch;
}

const patched = <T>(before: readonly T[], patch: Patch<T>): T[] =>
  ([] as T[]).concat(...patch.map((it) => (Array.isArray(it) ? before.slice(...it) : [it])));

export const changeSchema = savedDialogueSchema.extend({
  model: modelSchema.extend({ entities: patchSchema(modelSchema.shape.entities.element) }),
  added: patchSchema(meaningSchema),
  withdrawn: patchSchema(meaningSchema),
});

export type Change = z.infer<typeof changeSchema>;

export const changeBetween = (before: SavedDialogue, { state, model, added, withdrawn }: SavedDialogue): Change => ({
  state,
  model: { ...model, entities: patchOf(before.model.entities, model.entities) },
  added: patchOf(before.added, added),
  withdrawn: patchOf(before.withdrawn, withdrawn),
});

export const afterChange = (before: SavedDialogue, { state, model, added, withdrawn }: Change): SavedDialogue => ({
  state,
  model: { ...model, entities: patched(before.model.entities, model.entities) },
  added: patched(before.added, added),
  withdrawn: patched(before.withdrawn, withdrawn),
});
