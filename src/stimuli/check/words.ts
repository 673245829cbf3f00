// The words of the materials, one by one: whether they are known, and how frequent.
import packed from '#built/frequencies';
import { analysisCost } from '../../../lexicon/roots/counts.js';
import type { Lexicon } from '../../../lexicon/roots/lexicon.js';
import { wholeAnalyses } from '../../../lexicon/roots/lookup.js';
import { quoted } from '../../../lexicon/text/errors.js';
import { isAllCapitals, isCapitalised, lower, plain, tidy } from '../../../lexicon/text/letters.js';
import { keyOfParts, NumberTable } from '../../../lexicon/text/number-table.js';
import { slipsOf } from '../../parse/unknown-word.js';
import type { Region } from '../text/regions.js';
import { wordsIn } from '../text/typed.js';
import type { Problems } from './problems.js';

/** Means over the items, on the Zipf scale: 3 is once in a million words, and 6 once in a thousand. */
export interface RegionFrequency {
  condition: string;
  region: number;
  form: number;
  lemma: number;
}

let table: NumberTable | undefined;

function zipf(what: 'form' | 'lemma', word: string): number {
  table ??= new NumberTable(packed);
  return table.get(keyOfParts([what, word])) ?? table.get(keyOfParts(['unseen'])) ?? 0;
}

/** Looking for what was meant is slow, and a sheet in another language has no end of it. */
const MOST_TYPOS = 100;

export class WordCheck {
  readonly #lemmas = new Map<string, string[]>();
  readonly #regions = new Map<string, [form: number, lemma: number]>();
  readonly #sums = new Map<string, [count: number, form: number, lemma: number][]>();
  readonly #typos = new Map<string, string | undefined>();

  constructor(
    readonly lexicon: Lexicon,
    readonly problems: Problems,
  ) {}

  /** Of each analysis, the likeliest first. */
  lemmasOf(written: string): string[] {
    let lemmas = this.#lemmas.get(written);
    if (!lemmas) {
      const [word = '', ending] = lower(tidy(written)).split("'");
      const analyses = ending === undefined && word.length < 60 ? wholeAnalyses(this.lexicon, word) : [];
      lemmas = analyses.toSorted((a, b) => analysisCost(a) - analysisCost(b)).map((it) => plain(it.root.lemma));
      this.#lemmas.set(written, ending === undefined ? lemmas : (lemmas = [plain(word)]));
    }
    return lemmas;
  }

  #typoIn(word: string, mayBeName: boolean): string | undefined {
    const [meant] = slipsOf(word, this.lexicon);
    if (meant) return `${quoted(word)} is no known word; a typo for ${quoted(meant)}?`;
    return mayBeName ? undefined : `${quoted(word)} is no known word; a typo?`;
  }

  /** A capital inside a sentence marks a name, which may be any. */
  checkSpelling(item: string, text: string): void {
    wordsIn(text).forEach((word, at) => {
      const mayBeName = isCapitalised(word) && !isAllCapitals(text);
      if (/\P{L}|^.$/u.test(word) || (mayBeName && at > 0) || this.lemmasOf(word).length > 0) return;
      if (!this.#typos.has(word) && this.#typos.size < MOST_TYPOS) this.#typos.set(word, this.#typoIn(word, mayBeName));
      const message = this.#typos.get(word);
      if (message) this.problems.add('typo', message, item);
    });
  }

  #frequencyOf(text: string): [form: number, lemma: number] {
    let known = this.#regions.get(text);
    if (!known) {
      const words = wordsIn(text);
      const mean = (of: (word: string) => number): number =>
        words.reduce((sum, it) => sum + of(it), 0) / (words.length || 1);
      known = [mean((it) => zipf('form', plain(tidy(it)))), mean((it) => zipf('lemma', this.lemmasOf(it)[0] ?? ''))];
      this.#regions.set(text, known);
    }
    return known;
  }

  count(condition: string, regions: readonly Region[]): void {
    const sums = this.#sums.get(condition) ?? [];
    this.#sums.set(condition, sums);
    regions.forEach(({ text }, at) => {
      const [[count, forms, lemmas], [form, lemma]] = [sums[at] ?? [0, 0, 0], this.#frequencyOf(text)];
      sums[at] = [count + 1, forms + form, lemmas + lemma];
    });
  }

  frequencies(): RegionFrequency[] {
    return [...this.#sums].flatMap(([condition, sums]) =>
      sums.map(([count, forms, lemmas], at) => ({
        condition,
        region: at + 1,
        form: Number((forms / count).toFixed(2)),
        lemma: Number((lemmas / count).toFixed(2)),
      })),
    );
  }
}
