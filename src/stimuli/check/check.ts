// The check of a study's materials.
import type { Lexicon } from '../../../lexicon/roots/lexicon.js';
import type { Made } from '../cell.js';
import type { Comprehension } from '../comprehension.js';
import type { Item } from '../sheet/items.js';
import type { Stimulus } from '../trial.js';
import { BalanceCheck } from './balance.js';
import { ConfoundTally, type Tallied } from './confounds.js';
import { ContrastCheck } from './contrasts.js';
import { Problems, type Problem } from './problems.js';
import { WordCheck, type RegionFrequency } from './words.js';

export interface Confounds extends Tallied {
  problems: Problem[];
  frequency: RegionFrequency[];
}

export class MaterialsCheck {
  readonly problems = new Problems();
  readonly #balance = new BalanceCheck();
  readonly #firstWith = new Map<string, string>();
  readonly #tally: ConfoundTally;
  readonly #words: WordCheck;
  readonly #contrasts: ContrastCheck;

  constructor(lexicon: Lexicon) {
    this.#tally = new ConfoundTally(lexicon);
    this.#words = new WordCheck(lexicon, this.problems);
    this.#contrasts = new ContrastCheck(this.#words, this.problems);
  }

  /** `shown` has what participants see of each cell. */
  add({ id, type, versions }: Item, cells: readonly Made[], shown: readonly (Stimulus & Comprehension)[]): void {
    for (const { typed, context, question } of versions.values())
      for (const text of [typed?.text, ...context.split(/\n|(?<=[.?!]) /), question?.question])
        if (text) this.#words.checkSpelling(id, text);
    if (cells.some((it) => it.stimulus.verdict === null))
      this.problems.add('unread', 'the grammar cannot read a sentence, so it has no verdict and no roles', id);
    const text = cells[0]?.version.typed && `${shown[0]?.context}\n${shown[0]?.sentence}`;
    const twin = text && this.#firstWith.get(text);
    if (twin) this.problems.add('same-sentence', `it has the sentence of item ${twin}`, id);
    else if (text) this.#firstWith.set(text, id);
    if (type === 'practice') return;
    cells.forEach(({ condition: { name }, stimulus, words }, at) => {
      this.#balance.add(type, name, shown[at] ?? { ...stimulus, question: '', answer: '' });
      if (type === 'filler') return;
      this.#tally.add(id, name, stimulus, words);
      this.#words.count(name, stimulus.regions);
    });
    if (type === 'target') this.#contrasts.add(id, cells);
  }

  result(): Confounds {
    this.#contrasts.finish();
    this.#balance.report(this.problems);
    return { problems: this.problems.list(), ...this.#tally.result(), frequency: this.#words.frequencies() };
  }
}
