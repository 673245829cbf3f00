// A list in a seeded order that keeps runs short.
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import type { Design } from './design.js';

/** An item in a condition; a filler has no condition. */
export interface Slot {
  item: number;
  condition?: number;
}

/** A whole number below the bound. */
type Random = (bound: number) => number;

function shuffled<T>(items: T[], random: Random): T[] {
  for (let index = items.length - 1; index > 0; index -= 1) {
    const other = random(index + 1);
    [items[index], items[other]] = [items[other] as T, items[index] as T];
  }
  return items;
}

/** Draws at random, but never so that a condition runs on, now or at the end when only it would be left. */
function interleaved(piles: Slot[][], maxRun: number, random: Random): Slot[] {
  const order: Slot[] = [];
  let left = piles.reduce((sum, pile) => sum + pile.length, 0);
  let [last, run]: [Slot[] | undefined, number] = [undefined, 0];
  for (; left > 0; left -= 1) {
    const open = piles.filter((pile) => pile.length > 0 && (pile !== last || run < maxRun || pile.length === left));
    let pile = open.find((it) => it.length > maxRun * (left - it.length));
    let draw = random(open.reduce((sum, it) => sum + it.length, 0));
    pile ??= open.find((it) => (draw -= it.length) < 0) as Slot[];
    [last, run] = [pile, pile === last ? run + 1 : 1];
    order.push(...pile.splice(-1));
  }
  return order;
}

/** The most targets that must come in a row with so few fillers. */
export const leastTargetRun = (items: number, fillers: number): number => Math.ceil(items / (fillers + 1));

function withFillers(targets: Slot[], items: number[], maxTargets: number, random: Random): Slot[] {
  const count = items.length;
  if (count === 0) return targets;
  const fillers = shuffled(
    items.map((item): Slot => ({ item })),
    random,
  );
  const room = Math.min(targets.length, Math.max(maxTargets, leastTargetRun(targets.length, count)));
  // Each gap between fillers takes targets until it is full.
  const sizes = new Array<number>(count + 1).fill(0);
  const open = sizes.map((_, gap) => gap);
  for (let placed = 0; placed < targets.length; placed += 1) {
    const index = random(open.length);
    const gap = open[index] as number;
    sizes[gap] = (sizes[gap] ?? 0) + 1;
    if (sizes[gap] === room) open.copyWithin(index, -1).pop();
  }
  let taken = 0;
  return sizes.flatMap((size, gap) => [...targets.slice(taken, (taken += size)), ...fillers.slice(gap, gap + 1)]);
}

export function inRandomOrder(
  list: number,
  targets: readonly Required<Slot>[],
  fillers: number[],
  { seed, maxRun, maxTargets }: Pick<Design, 'seed' | 'maxRun' | 'maxTargets'>,
): Slot[] {
  const generator = xoroshiro128plus(Math.imul(seed, 7919) + list);
  // Neighbouring seeds start alike.
  generator.jump();
  const random: Random = (bound) => uniformInt(generator, 0, bound - 1);
  const piles: Slot[][] = [];
  for (const slot of targets) (piles[slot.condition] ??= []).push(slot);
  const shuffledPiles = piles.filter(Boolean).map((pile) => shuffled(pile, random));
  return withFillers(interleaved(shuffledPiles, maxRun, random), fillers, maxTargets, random);
}
