// Ordering categories and their rules (Hoffman 1994, §3.2).
import type { Side } from '../ccg/rules.js';

export type Slot = 'topic' | 'neutral' | 'focus' | 'background';

/** A verb's ordering category: the slot that it wants next, and what it is after that. */
export interface Template {
  readonly slot: Slot;
  readonly side: Side;
  readonly optional: boolean;
  readonly rest: Template | typeof COMPLETE;
}

/** A complete information structure. */
export const COMPLETE = 'I';

/** A phrase's ordering category is the slot that it fills. */
export type Ordering = Template | typeof COMPLETE | Slot;

const wanting = (rest: Template | typeof COMPLETE, slot: Slot, side: Side, optional = true): Template => {
  return { slot, side, optional, rest };
};

function templates(end: Template | typeof COMPLETE): Record<'narrow' | 'broad', Template> {
  const broad = wanting(wanting(end, 'topic', 'left'), 'neutral', 'left');
  return { narrow: wanting(broad, 'focus', 'left', false), broad };
}

/**
 * I/(Background)\(Topic)\(Neutral)\Focus is the narrow one. The broad one has no focus phrase: the verb
 * is the focus, or the whole sentence is.
 */
export const MAIN_VERB = templates(wanting(COMPLETE, 'background', 'right'));

/** A subordinate verb has no background, and so ends its clause. */
export const SUBORDINATE_VERB = templates(COMPLETE);

export const isTemplate = (ordering: Ordering | undefined): ordering is Template => typeof ordering === 'object';

/** Y  X\Y  ⇒  X      X/Y  Y  ⇒  X */
export const application = (verb: Template, phrase: Slot, side: Side): Template['rest'] | undefined =>
  verb.slot === phrase && verb.side === side ? verb.rest : undefined;

/** X\(Y)  ⇒  X      X/(Y)  ⇒  X */
export const skipOptional = (verb: Template): Template['rest'] | undefined => (verb.optional ? verb.rest : undefined);

/** X  X  ⇒  X */
export const identity = (left: Slot, right: Slot): Slot | undefined => (left === right ? left : undefined);

const named = (slot: Slot): string => slot.charAt(0).toUpperCase() + slot.slice(1);

export function showOrdering(ordering: Ordering): string {
  if (!isTemplate(ordering)) return ordering === COMPLETE ? ordering : named(ordering);
  const { slot, side, optional, rest } = ordering;
  return `${showOrdering(rest)}${side === 'left' ? '\\' : '/'}${optional ? `(${named(slot)})` : named(slot)}`;
}

/**
 * What a verb's ordering category becomes when it takes a phrase whose slot is not known, as in parsing.
 * An optional slot stays open, since by the identity rule the next phrase can share it.
 */
export function takePhrase(verb: Template, side: Side): Template | undefined {
  const rest = application(verb, verb.slot, side);
  if (rest) return verb.optional || !isTemplate(rest) ? verb : rest;
  // A verb with nothing before it is itself the focus.
  const next = skipOptional(verb) ?? verb.rest;
  return isTemplate(next) ? takePhrase(next, side) : undefined;
}
