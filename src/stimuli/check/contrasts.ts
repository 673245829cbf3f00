// How the conditions of an item differ from each other, and whether all items do so alike.
import { BAD_CONDITIONS } from '../../../lexicon/data/sheet-words.js';
import { quoted } from '../../../lexicon/text/errors.js';
import { lower, plain } from '../../../lexicon/text/letters.js';
import { changesText, type Made } from '../cell.js';
import { hasGoodReading } from '../text/reading.js';
import { clashOfKeys } from './keys.js';
import type { Problems } from './problems.js';
import type { WordCheck } from './words.js';

interface Difference {
  item: string;
  /** The words that only one of the two has. */
  only: [string[], string[]];
  isReordered: boolean;
}

const tokensOf = ({ stimulus }: Made): string[] => lower(stimulus.sentence).match(/[^\s.,;:!?]+|[.,;:!?]+/g) ?? [];

function split(tokens: string[], others: string[]): [shared: string[], only: string[]] {
  const [left, shared, only] = [[...others], [] as string[], [] as string[]];
  for (const it of tokens) (left.includes(it) && left.splice(left.indexOf(it), 1) ? shared : only).push(it);
  return [shared, only];
}

function differenceOf(item: string, first: Made, second: Made): Difference {
  const [some, others] = [tokensOf(first), tokensOf(second)];
  const [[shared, only], [sharedToo, onlyToo]] = [split(some, others), split(others, some)];
  return { item, only: [only, onlyToo], isReordered: shared.join() !== sharedToo.join() };
}

const sizeOf = ({ only }: Difference): number => only[0].length + only[1].length;

const isNamedBad = (condition: string): boolean =>
  condition.includes('*') ||
  plain(condition)
    .split(/\P{L}+/u)
    .some((word) => BAD_CONDITIONS.some((it) => word.startsWith(it)));

const rolesOf = ({ good }: Made): string[] => [...new Set(good?.words.flatMap((it) => it.label?.role ?? []))];

/** With fewer items, none of them is the odd one. */
const LEAST_ITEMS = 3;

export class ContrastCheck {
  readonly #differences = new Map<string, Difference[]>();
  /** The items of each condition, by whether they are ungrammatical. */
  readonly #verdicts = new Map<string, Record<'good' | 'bad', string[]>>();

  constructor(
    readonly words: WordCheck,
    readonly problems: Problems,
  ) {}

  #checkSameness(item: string, cells: readonly Made[]): void {
    const seen = new Map<string, Made>();
    for (const cell of cells) {
      const { stimulus, version, condition } = cell;
      const key = [stimulus.sentence, stimulus.context || version.context, version.question?.question].join('\t');
      const twin = seen.get(key);
      if (twin)
        this.problems.add('same-sentence', `${twin.condition.name} and ${condition.name} have the same sentence`, item);
      else seen.set(key, cell);
    }
  }

  #checkVerdict(item: string, cell: Made): void {
    const { stimulus, condition } = cell;
    if (stimulus.verdict === null) return;
    const isBad = stimulus.verdict === 'ungrammatical';
    const isMade = changesText(condition);
    if (isMade && isBad && hasGoodReading(stimulus.sentence, this.words.lexicon))
      this.problems.add(
        'good-reading',
        `${condition.name} is meant to be ungrammatical, but can be read as a good sentence`,
        item,
      );
    if (!isMade && Object.keys(condition.own).length === 0) return;
    const verdicts = this.#verdicts.get(condition.name) ?? { good: [], bad: [] };
    this.#verdicts.set(condition.name, verdicts);
    verdicts[isBad ? 'bad' : 'good'].push(item);
  }

  #checkDifference(item: string, first: Made, other: Made): void {
    const pair = `${first.condition.name} and ${other.condition.name}`;
    if (first.version !== other.version) {
      const known = this.#differences.get(pair) ?? [];
      this.#differences.set(pair, known);
      known.push(differenceOf(item, first, other));
      return;
    }
    if (other.condition.order !== first.condition.order || other.stimulus.sentence === first.stimulus.sentence) return;
    const [some, others] = [rolesOf(first), rolesOf(other)];
    if (split(some, others)[0].join() !== split(others, some)[0].join())
      this.problems.add('extra-difference', `${pair} differ in word order too, which is no factor`, item);
  }

  add(item: string, cells: readonly Made[]): void {
    this.#checkSameness(item, cells);
    for (const cell of cells) this.#checkVerdict(item, cell);
    for (const cell of cells.slice(1)) this.#checkDifference(item, cells[0] ?? cell, cell);
    const clash = clashOfKeys(cells, this.words);
    if (clash) this.problems.add('answer-key', clash, item);
  }

  finish(): void {
    for (const [name, { good, bad }] of this.#verdicts) {
      const isMostly = (some: string[], others: string[]): boolean =>
        some.length >= Math.max(LEAST_ITEMS, 2 * others.length);
      if (isNamedBad(name) || isMostly(bad, good))
        for (const item of good)
          this.problems.add(
            'good-reading',
            `${name} seems meant to be ungrammatical, but can be read as a good sentence`,
            item,
          );
      else if (isMostly(good, bad))
        for (const item of bad)
          this.problems.add('odd-verdict', `${name} seems ungrammatical, as it is in few other items`, item);
    }
    const reported = new Set<string>();
    for (const [pair, all] of [...this.#differences].filter(([, it]) => it.length >= LEAST_ITEMS)) {
      const usual = all.map(sizeOf).sort((a, b) => a - b)[Math.floor(all.length * 0.6)] ?? 0;
      const isOrderKept = all.filter((it) => it.isReordered).length < all.length / 3;
      for (const it of all) {
        const words = it.only.map((some) => quoted(some.join(' '))).join(' against ');
        const how =
          sizeOf(it) > usual
            ? `in more words than in most items: ${words}`
            : it.isReordered && isOrderKept && 'in word order, as they do in few other items';
        if (how && !reported.has(it.item) && reported.add(it.item))
          this.problems.add('extra-difference', `${pair} differ ${how}`, it.item);
      }
    }
  }
}
