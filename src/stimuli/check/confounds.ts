// What could explain an effect besides the design: length, repeated words, and words that can be misread.
import { spell, type Word } from '../../../lexicon/morphology/spell.js';
import { analysisCost } from '../../../lexicon/roots/counts.js';
import { inputOf, type Lexicon } from '../../../lexicon/roots/lexicon.js';
import { plain } from '../../../lexicon/text/letters.js';
import type { Stimulus } from '../trial.js';

export interface Tallied {
  /** The mean length of a sentence. */
  length: { condition: string; letters: number; syllables: number; morphemes: number }[];
  repeated: { lemma: string; items: string[] }[];
  /** Words with a second analysis that a reader could take first. */
  ambiguous: { word: string; meant: string; other: string; items: string[] }[];
}

const MEASURES = ['letters', 'syllables', 'morphemes'] as const;
const CONTENT_WORDS = ['noun', 'name', 'verb', 'adjective'];
/** An analysis this much less likely than the one that is meant will not occur to a reader. */
const REMOTE = 1.6;

const labelOf = ({ root, suffixes }: Word): string =>
  [root.lemma, ...suffixes.filter((it) => it.template !== '').map((it) => it.gloss)].join('-');

function rivalOf(word: Word, lexicon: Lexicon): string | undefined {
  const spelled = spell(word);
  const input = inputOf(spelled);
  const isRival = (it: Word): boolean =>
    it.root.pos !== 'name' &&
    word.root.pos !== 'name' &&
    plain(labelOf(it)) !== plain(labelOf(word)) &&
    analysisCost(it) < analysisCost(word) + REMOTE &&
    !it.suffixes.some(({ derives, id }) => derives ?? id.startsWith('SP.'));
  const [rival] = lexicon
    .analysesAt(input, 0)
    .filter((it) => it.end === input.text.length && isRival(it))
    .sort((a, b) => analysisCost(a) - analysisCost(b));
  return rival && labelOf(rival);
}

export class ConfoundTally {
  readonly #lexicon: Lexicon;
  readonly #lengths = new Map<string, { count: number; sums: number[] }>();
  readonly #lemmas = new Map<string, string[]>();
  readonly #words = new Map<string, Tallied['ambiguous'][number] | undefined>();

  constructor(lexicon: Lexicon) {
    this.#lexicon = lexicon;
  }

  add(item: string, condition: string, { regions }: Stimulus, words: readonly Word[]): void {
    const { count, sums } = this.#lengths.get(condition) ?? { count: 0, sums: [0, 0, 0] };
    this.#lengths.set(condition, {
      count: count + 1,
      sums: MEASURES.map((name, index) => regions.reduce((sum, it) => sum + (it[name] ?? 0), sums[index] ?? 0)),
    });
    const note = (items: string[] | undefined): void => void (items && items.at(-1) !== item && items.push(item));
    for (const word of words.filter(({ root }) => CONTENT_WORDS.includes(root.pos))) {
      if (!this.#lemmas.has(word.root.lemma)) this.#lemmas.set(word.root.lemma, []);
      note(this.#lemmas.get(word.root.lemma));
      const meant = labelOf(word);
      if (!this.#words.has(meant)) {
        const other = rivalOf(word, this.#lexicon);
        this.#words.set(meant, other === undefined ? other : { word: spell(word), meant, other, items: [] });
      }
      note(this.#words.get(meant)?.items);
    }
  }

  result(): Tallied {
    return {
      length: [...this.#lengths].map(([condition, { count, sums }]) => {
        const [letters = 0, syllables = 0, morphemes = 0] = sums.map((sum) => Number((sum / count).toFixed(2)));
        return { condition, letters, syllables, morphemes };
      }),
      repeated: [...this.#lemmas].filter(([, items]) => items.length > 1).map(([lemma, items]) => ({ lemma, items })),
      ambiguous: [...this.#words.values()].filter((it) => it !== undefined),
    };
  }
}
