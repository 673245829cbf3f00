// The words that Devrik knows: the compiled roots, and over them a user's own.
import type { PartOfSpeech, Root } from '../data/root.js';
import { analyseFrom, inputFrom, keyOf, type Analysis, type Input } from '../morphology/analyser.js';
import { plain, withoutApostrophes } from '../text/letters.js';
import { RootIndex, writeIndex, type TrieNode } from './root-index.js';

export const inputOf = (text: string, loose = false): Input => inputFrom(withoutApostrophes(plain(text)), loose);

const identity = (root: Root): string => `${root.pos} ${plain(root.lemma)}`;

const MAX_LEMMAS = 20_000;

export class Lexicon {
  /** @internal The user's own roots. */
  readonly own: Root[];
  readonly #indexes: RootIndex[];
  /** The built-in roots that the user's own replace. */
  readonly #replaced: Set<string>;
  readonly #byLemma = new Map<string, Root[]>();

  /** @internal */
  constructor(base: RootIndex, own: Root[] = []) {
    this.own = own;
    this.#indexes = own.length > 0 ? [new RootIndex(writeIndex(own)), base] : [base];
    this.#replaced = new Set(own.filter((root) => !root.traits.homonym).map(identity));
  }

  /** @internal Another object with the very same roots. */
  twin(): Lexicon {
    const twin = new Lexicon(this.#indexes.at(-1) as RootIndex, this.own);
    twin.#indexes.splice(0, Infinity, ...this.#indexes);
    return twin;
  }

  #isVisible(root: Root, index: RootIndex): boolean {
    return index === this.#indexes[0] || !this.#replaced.has(identity(root));
  }

  /** @internal The roots with this lemma, the everyday one first. Circumflexes and letter case do not count. */
  roots(lemma: string): readonly Root[] {
    let found = this.#byLemma.get(lemma);
    if (found) return found;
    const wanted = plain(lemma);
    found = this.#indexes.flatMap((index) =>
      index
        .under(withoutApostrophes(wanted))
        .filter((root) => plain(root.lemma) === wanted && this.#isVisible(root, index)),
    );
    // Starting afresh now and then keeps memory flat on endless input.
    if (this.#byLemma.size >= MAX_LEMMAS) this.#byLemma.clear();
    this.#byLemma.set(lemma, found);
    return found;
  }

  /** @internal The root of the first part of speech that has one, spelled exactly so if possible. */
  find(lemma: string, ...parts: PartOfSpeech[]): Root | undefined {
    const roots = this.roots(lemma);
    for (const pos of parts) {
      let first: Root | undefined;
      for (const root of roots) {
        if (root.pos === pos && root.lemma === lemma) return root;
        if (root.pos === pos) first ??= root;
      }
      if (first) return first;
    }
    return undefined;
  }

  /** @internal Every analysis from a known root that starts here. A root of several words reads on past spaces. */
  analysesAt(input: Input, start: number): Analysis[] {
    const found: Analysis[] = [];
    for (const index of this.#indexes) {
      let node: TrieNode | undefined = index.top;
      for (let position = start; position < input.text.length; position += 1) {
        node = index.child(node, input.codes[position] as number);
        if (!node) break;
        for (const stem of node.stems ?? index.stemsAt(node))
          if (this.#isVisible(stem.root, index)) analyseFrom(stem, input, start, found);
      }
    }
    return found;
  }

  /** @internal */
  lemmasLike(word: string): string[] {
    return this.#indexes.flatMap((index) => index.lemmasUnder(keyOf(word).charCodeAt(0)));
  }
}
