// One cell of the chart while it is filled. It packs signs of one type and head, and keeps only the likeliest.
import type { Profile } from '../rank/profile.js';
import type { Item, Way } from './items.js';
import type { SignType } from './sign-type.js';

/** A cell keeps the items within this cost of its best, and no more than so many. */
export interface Beam {
  readonly cost: number;
  readonly items: number;
}

/** No reading that is listed is this much less likely than another. */
const WAYS_BEAM = 7;
export const EMPTY: Item[] = [];

let cellCount = 0;

export class Cell {
  readonly items: Item[] = [];
  /** Whatever costs more would be pruned. */
  bound = Infinity;
  readonly #id = (cellCount += 1);

  constructor(
    readonly start: number,
    private readonly beam: Beam,
  ) {}

  add(type: SignType, head: Profile, way: Way, cost: number): void {
    const twin = type.cell === this.#id ? type.item : undefined;
    let item = twin;
    while (item && item.head !== head) item = item.twin;
    if (item) {
      if (cost < item.cost + WAYS_BEAM) item.ways.push(way);
      if (cost < item.cost) item.cost = cost;
    } else {
      type.cell = this.#id;
      this.items.push((type.item = { type, head, start: this.start, twin, cost, ways: [way] }));
    }
    this.bound = Math.min(this.bound, cost + this.beam.cost);
  }

  /** Its items, the cheapest first. */
  pruned(): Item[] {
    const { items, bound, beam } = this;
    for (const { type } of items) type.item = undefined;
    if (items.length < 2) return items.length > 0 ? items : EMPTY;
    const kept = items.filter((it) => it.cost <= bound).sort((a, b) => a.cost - b.cost);
    if (kept.length > beam.items) kept.length = beam.items;
    return kept;
  }
}
