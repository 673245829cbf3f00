// Every order that a clause can take.
import { LIMITS, tooLarge } from '../../input/limits.js';
import type { Constituent } from '../paths.js';
import type { Event } from '../terms.js';
import { structureOf, type Slots, type Structure } from './structure.js';

/** Every way to put the item into the list. */
const insertions = <T>(list: readonly T[], item: T): T[][] =>
  Array.from({ length: list.length + 1 }, (_, index) => list.toSpliced(list.length - index, 0, item));

export const permutations = <T>(items: readonly T[]): T[][] =>
  items.reduce<T[][]>((lists, item) => lists.flatMap((list) => insertions(list, item)), [[]]);

export function checkOrderCount(count: number): void {
  if (count > LIMITS.orders)
    throw tooLarge(
      `the sentence has more than ${LIMITS.orders.toLocaleString('en')} orders; use fewer phrases, or give some a slot`,
    );
}

const canFollowVerb = ({ dependent }: Constituent): boolean => !dependent.isNew && !dependent.asks;

/** The structures that the slots allow: neutral phrases in any order, and given ones as background too. */
export function allStructures(event: Event, slots: Slots): Structure[] {
  const base = structureOf(event, slots);
  if (slots.order !== undefined) return [base];
  let structures: Structure[] = [{ ...base, neutral: [] }];
  for (const phrase of base.neutral) {
    structures = structures.flatMap((it) => [
      ...insertions(it.neutral, phrase).map((neutral) => ({ ...it, neutral })),
      ...(canFollowVerb(phrase) ? insertions(it.background, phrase) : []).map((background) => ({ ...it, background })),
    ]);
    checkOrderCount(structures.length);
  }
  const isVerbFirst = (it: Structure): boolean =>
    it.topic.length + it.neutral.length + it.focus.length + it.unit.length === 0;
  return structures
    .map((it) => (isVerbFirst(it) && it.background.length > 0 ? { ...it, verbFocused: true } : it))
    .sort((a, b) => a.background.length - b.background.length);
}
