// The order in which a word takes its dependents, and those of them that have a part of their own.
import { CHUNK_RELATIONS, type Language } from '../../lexicon/data/treebank-languages.js';
import type { Token } from './conllu.js';
import { lifted } from './crossing.js';

export class Dependents {
  readonly #all: number[][];
  readonly #projective: number[];
  readonly #open = new Set<number>();

  constructor(
    readonly words: readonly Token[],
    readonly language: Language,
  ) {
    this.#projective = lifted(words.map((it) => it.head));
    this.#all = words.map((): number[] => []);
    words.forEach(({ head }, word) => this.#all[head]?.push(word));
    words.forEach(({ head }, word) => {
      for (let at = head; at >= 0 && at !== this.#projective[word]; at = words[at]?.head ?? -1) this.#open.add(at);
    });
  }

  #relationOf(word: number): string {
    return this.words[word]?.relation ?? '';
  }

  /** Its arc crosses another. */
  isDisplaced(word: number): boolean {
    return this.#projective[word] !== this.words[word]?.head;
  }

  /** A word of its phrase stands outside it. */
  isOpen(word: number): boolean {
    return this.#open.has(word);
  }

  #inPlace(word: number): number[] {
    return this.#all[word]?.filter((it) => !this.isDisplaced(it)) ?? [];
  }

  postpositionOf(word: number): number | undefined {
    return this.#inPlace(word).find((it) => it > word && this.#relationOf(it) === 'case');
  }

  /** A conjunct is coordinated by rule if a conjunction opens it and none of its words has left it. */
  conjunctionOf(word: number): number | undefined {
    const own = this.#all[word] ?? [];
    const [first = word] = own;
    const opens = first < word && this.#relationOf(first) === 'cc' && this.#all[first]?.length === 0;
    const isConjunct = this.#relationOf(word) === 'conj' && word > (this.words[word]?.head ?? word);
    return opens && isConjunct && !own.some((it) => this.isDisplaced(it)) ? first : undefined;
  }

  /** The word that makes a modifier of the phrase: a complementiser or relative pronoun that opens it, or its last postposition. */
  markerOf(word: number): number | undefined {
    const { markers, relatives } = this.language;
    const own = this.#inPlace(word).filter((it) => this.#relationOf(it) !== 'cc');
    const isMarker = (it: number): boolean => markers.includes(this.#relationOf(it));
    const [first = word] = own;
    const isRelative = this.#relationOf(word) === 'acl' && relatives?.test(this.words[first]?.form ?? '');
    return first < word && (isMarker(first) || isRelative) ? first : own.findLast((it) => it > word && isMarker(it));
  }

  /** Those across a crossing arc; its own chunk; what stands before it; what stands after it. A marker closes the phrase. */
  inOrder(word: number, marker: number | undefined): number[] {
    const own = this.#inPlace(word);
    const after = own.filter((it) => it > word);
    const end = after.findIndex((it) => !CHUNK_RELATIONS.includes(this.#relationOf(it)));
    const chunk = after.splice(0, end < 0 ? after.length : end);
    const order = [...chunk, ...own.filter((it) => it < word).reverse(), ...after];
    const isOutside = (it: number): boolean => marker !== undefined && (marker < word ? it <= marker : it >= marker);
    const displaced = this.#all[word]?.filter((it) => this.isDisplaced(it)) ?? [];
    return [...displaced, ...order.filter((it) => !isOutside(it)), ...order.filter(isOutside)];
  }
}
