// Ordering categories and their rules (Hoffman 1994, §3.2).
import { invalid } from '../../lexicon/text/errors.js';
import type { Side } from '../ccg/rules.js';

export const SLOTS = ['topic', 'neutral', 'focus', 'background'] as const;
export type Slot = (typeof SLOTS)[number];

/** A complete information structure. */
export const COMPLETE = 'I';

/** A verb's ordering category: the slot that it wants next, and what it is after that. */
export interface Template {
  readonly slot: Slot;
  readonly side: Side;
  readonly optional: boolean;
  readonly rest: VerbOrdering;
}

export type VerbOrdering = Template | typeof COMPLETE;

/** A phrase's ordering category is the slot that it fills. */
export type Ordering = VerbOrdering | Slot;

export const isTemplate = (ordering: Ordering | undefined): ordering is Template => typeof ordering === 'object';

/** Y  X\Y  ⇒  X      X/Y  Y  ⇒  X */
export const application = (verb: Template, phrase: Slot, side: Side): VerbOrdering | undefined =>
  verb.slot === phrase && verb.side === side ? verb.rest : undefined;

/** X\(Y)  ⇒  X      X/(Y)  ⇒  X */
export const skipOptional = (verb: Template): VerbOrdering | undefined => (verb.optional ? verb.rest : undefined);

/** X  X  ⇒  X */
export const identity = (left: Slot, right: Slot): Slot | undefined => (left === right ? left : undefined);

/** Whether the verb has a place for each slot that is filled, and wants none that is empty. */
export function accepts(verb: VerbOrdering, filled: readonly Slot[]): boolean {
  let places = 0;
  for (let wanted = verb; isTemplate(wanted); wanted = wanted.rest) {
    if (filled.includes(wanted.slot)) places += 1;
    else if (!skipOptional(wanted)) return false;
  }
  return places === filled.length;
}

const named = (slot: Slot): string => slot.charAt(0).toUpperCase() + slot.slice(1);

export function showOrdering(ordering: Ordering): string {
  if (!isTemplate(ordering)) return ordering === COMPLETE ? ordering : named(ordering);
  const { slot, side, optional, rest } = ordering;
  return `${showOrdering(rest)}${side === 'left' ? '\\' : '/'}${optional ? `(${named(slot)})` : named(slot)}`;
}

/** From the notation that `showOrdering` prints. */
export function readOrdering(text: string): VerbOrdering {
  if (text === COMPLETE) return text;
  const [, rest = '', slash, optional, required] = /^(.+)([/\\])(?:\((\w+)\)|(\w+))$/.exec(text) ?? [];
  const slot = SLOTS.find((it) => named(it) === (optional ?? required));
  if (!slot) throw invalid(`cannot read the ordering category ${text}; its slots are ${SLOTS.map(named).join(', ')}`);
  return { slot, side: slash === '/' ? 'right' : 'left', optional: optional !== undefined, rest: readOrdering(rest) };
}
