// Makes the cells of each item, has them checked, and keeps them.
import { DevrikError } from '../../lexicon/text/errors.js';
import type { Meaning } from '../grammar/meaning.js';
import { textKeeper, textOfBytes } from './bytes.js';
import { cellsOf, type Made, type Workshop } from './cell.js';
import { MaterialsCheck } from './check/check.js';
import { comprehensionOf, NO_QUESTION, type Comprehension } from './comprehension.js';
import type { Costs } from './costs.js';
import { versionIn } from './dealing.js';
import type { Condition } from './design.js';
import { WORD_VIOLATIONS } from './formats/names.js';
import { NO, YES } from './sheet/answers.js';
import type { Item } from './sheet/items.js';
import type { Column } from './sheet/sheet.js';
import { retyped } from './text/typed.js';
import type { Stimulus } from './trial.js';
import { pairForRule, type MinimalPair } from './violations.js';

export type Cell = Stimulus & Comprehension & Partial<Costs>;

/** How many of the next items can lend a phrase to a question whose answer is no. */
const LENDERS = 24;

const meaningOf = (item: Item | undefined): Meaning | undefined =>
  item?.versions.values().next().value?.reading?.meaning;

/** It keeps a comma of the researcher's, which may be what makes the sentence clear. */
function questionOn(
  { good, condition, version: { typed, reading } }: Made,
  wantsYes: boolean,
  others: Meaning[],
): Comprehension {
  if (!good || condition.violation === 'polarity') return NO_QUESTION;
  const made = comprehensionOf(good.form, wantsYes, others);
  const hasComma = made.question !== '' && typed?.text.includes(',') && !reading?.mistake;
  return {
    ...made,
    question: (hasComma && typed && retyped(typed, reading?.said ?? '', made.question)?.text) || made.question,
  };
}

export class Stock {
  readonly pairs: MinimalPair[] = [];
  readonly check: MaterialsCheck;
  maxRegions = 0;
  /** How many more yes than no. */
  readonly #surplus = new Map<string, number>();
  readonly #keep = textKeeper();

  constructor(
    readonly workshop: Workshop,
    readonly columns: readonly Column[],
    readonly makesQuestions: boolean,
  ) {
    this.check = new MaterialsCheck(workshop.lexicon);
  }

  #make(item: Item, conditions: readonly Condition[]): Made[] {
    const { findings } = item;
    const made = [...item.versions.values()].flatMap((version) =>
      cellsOf(
        version,
        conditions.filter((it) => versionIn(item, it) === version),
        this.workshop,
      ).flatMap((cell) => {
        if (!(cell instanceof DevrikError)) {
          for (const warning of cell.warnings) findings.warn(version.row, warning);
          return cell;
        }
        const column = this.columns.find(
          ({ name }) => item.type === 'target' && name !== '' && name !== 'item' && cell.message.includes(name),
        );
        findings.fail(version.row, column?.header, cell.message);
        return [];
      }),
    );
    return item.versions.size > 1
      ? made.sort((a, b) => conditions.indexOf(a.condition) - conditions.indexOf(b.condition))
      : made;
  }

  #addPairs(item: Item, cells: readonly Made[]): void {
    const { design, lexicon } = this.workshop;
    for (const { pair, condition } of cells)
      if (pair && condition.focus === design.focus[0])
        this.pairs.push({ ...pair, item: item.id, condition: condition.name });
    const meaning = item.type === 'target' ? meaningOf(item) : undefined;
    for (const rule of design.violations.filter((it) => !WORD_VIOLATIONS.includes(it))) {
      const pair = meaning && pairForRule(rule, meaning, lexicon);
      if (pair) this.pairs.push({ ...pair, item: item.id, condition: '' });
    }
  }

  /** The item's cell for each condition that it has. As bytes, one takes a fifth of the memory that it does as objects. */
  add(items: readonly Item[], index: number, conditions: readonly Condition[]): (Uint8Array | undefined)[] {
    const item = items[index] as Item;
    const cells = this.#make(item, conditions);
    // Within each condition of a list, yes and no take turns. Where no fair no could be made, the next item makes up for it.
    const turn = `${item.type} ${index % conditions.length}`;
    const surplus = this.#surplus.get(turn) ?? 0;
    const wantsYes = surplus === 0 ? (index % conditions.length) % 2 === 0 : surplus < 0;
    const others = Array.from(
      { length: Math.min(LENDERS, items.length - 1) },
      (_, ahead) => meaningOf(items[(index + 1 + ahead) % items.length]) ?? {},
    );
    const made = cells.map((it) =>
      this.makesQuestions && !it.version.question ? questionOn(it, wantsYes, others) : undefined,
    );
    // A question in some conditions only would tell them apart.
    const isAsked = made.every((it) => it?.question !== '');
    const shown = cells.map(({ stimulus, version }, at): Cell => {
      const question = version.question ?? ((isAsked && made[at]) || NO_QUESTION);
      return { ...stimulus, context: stimulus.context || version.context, ...question };
    });
    const answers = shown.map((it) => it.answer);
    this.#surplus.set(turn, surplus + (answers.includes(YES) ? 1 : -Number(answers.includes(NO))));
    this.#addPairs(item, cells);
    this.check.add(item, cells, shown);
    const stored = new Array<Uint8Array | undefined>(conditions.length);
    shown.forEach((cell, at) => {
      this.maxRegions = Math.max(this.maxRegions, cell.regions.length);
      stored[conditions.indexOf((cells[at] as Made).condition)] = this.#keep(JSON.stringify(cell));
    });
    return stored;
  }

  read(cell: Uint8Array | undefined): Cell {
    return JSON.parse(textOfBytes(cell)) as Cell;
  }
}
