// Roots under every form of their stems, as sorted lines of text. A trie over the lines grows as it is
// walked, so that opening the index costs no more than reading it.
import { readTraits, writeTraits, type PartOfSpeech, type Root } from '../data/root.js';
import { FOREIGN, keyOf, stemsOf, type Stem } from '../morphology/analyser.js';
import { rootForms } from '../morphology/stems.js';
import { asciiCode } from '../text/letters.js';

export interface TrieNode {
  /** The characters of the index that its lines span. */
  readonly from: number;
  readonly to: number;
  readonly depth: number;
  /** The characters that lead on from it, and where to. */
  letters: string | undefined;
  children: TrieNode[];
  roots: Root[] | undefined;
  stems: Stem[] | undefined;
}

const NONE: never[] = [];

function trieNode(from: number, to: number, depth: number): TrieNode {
  return { from, to, depth, letters: undefined, children: NONE, roots: undefined, stems: undefined };
}

/** All but ASCII is percent-encoded, so that the text takes one byte a character. */
const encoded = (line: string): string => line.replace(/[^\t -~]+|%/g, encodeURIComponent);

/** The text of an index. Among the roots of one key, the given order is kept. */
export function writeIndex(roots: Iterable<Root>): string {
  const lines: [key: string, line: string][] = [];
  for (const root of roots)
    for (const key of new Set([root.lemma, ...rootForms(root).map((form) => form.text)].map(keyOf)))
      lines.push([key, `${key}\t${encoded(`${root.lemma}\t${root.pos}\t${writeTraits(root.traits)}`)}\n`]);
  lines.sort(([a], [b]) => (a < b ? -1 : a > b ? 1 : 0));
  return lines.map(([, line]) => line).join('');
}

export class RootIndex {
  readonly top: TrieNode;
  readonly #text: string;
  readonly #roots = new Map<string, Root>();

  constructor(text: string) {
    this.#text = text;
    this.top = trieNode(0, text.length, 0);
  }

  /** The start of the first line in the span whose character at this depth is at least the given one. */
  #firstLine(from: number, to: number, depth: number, code: number): number {
    while (from < to) {
      const line = this.#text.lastIndexOf('\n', ((from + to) >> 1) - 1) + 1;
      if (this.#text.charCodeAt(line + depth) >= code) to = line;
      else from = this.#text.indexOf('\n', line) + 1;
    }
    return from;
  }

  #grow(node: TrieNode): string {
    const { to, depth } = node;
    const [codes, children]: [number[], TrieNode[]] = [[], []];
    // A key ends with a tab, which sorts before every letter.
    for (let from = this.#firstLine(node.from, to, depth, 32); from < to;) {
      const code = this.#text.charCodeAt(from + depth);
      const end = this.#firstLine(from, to, depth, code + 1);
      codes.push(code);
      children.push(trieNode(from, end, depth + 1));
      from = end;
    }
    if (children.length > 0) node.children = children.slice();
    return String.fromCharCode(...codes);
  }

  /** The node after one more character of a plain text. */
  child(node: TrieNode, code: number): TrieNode | undefined {
    const letters = (node.letters ??= this.#grow(node));
    const wanted = Math.min(asciiCode(code), FOREIGN.charCodeAt(0));
    for (let at = 0; at < letters.length; at += 1) if (letters.charCodeAt(at) === wanted) return node.children[at];
    return undefined;
  }

  #rootOf(line: string): Root {
    const entry = line.slice(line.indexOf('\t') + 1);
    let root = this.#roots.get(entry);
    if (!root) {
      const [lemma = '', pos, traits = ''] = decodeURIComponent(entry).split('\t');
      this.#roots.set(entry, (root = { lemma, pos: pos as PartOfSpeech, traits: readTraits(traits) }));
    }
    return root;
  }

  /** The roots whose lemma or stem ends exactly at the node. */
  rootsAt(node: TrieNode): Root[] {
    if (node.roots) return node.roots;
    if (this.#text[node.from + node.depth] !== '\t') return (node.roots = NONE);
    node.roots = [];
    for (let start = node.from; start < node.to && this.#text[start + node.depth] === '\t';) {
      const end = this.#text.indexOf('\n', start);
      node.roots.push(this.#rootOf(this.#text.slice(start, end)));
      start = end + 1;
    }
    return node.roots;
  }

  stemsAt(node: TrieNode): Stem[] {
    return (node.stems ??=
      this.rootsAt(node) === NONE
        ? NONE
        : this.rootsAt(node).flatMap((root) => {
            const key = this.#text.slice(node.from, node.from + node.depth);
            return stemsOf(root).filter((stem) => stem.key === key);
          }));
  }

  /** The roots under the key of a plain text. */
  under(key: string): Root[] {
    let node: TrieNode | undefined = this.top;
    for (let index = 0; node && index < key.length; index += 1) node = this.child(node, key.charCodeAt(index));
    return node ? this.rootsAt(node) : [];
  }

  /** The lemmas of all roots whose key starts with the character. */
  lemmasUnder(code: number): string[] {
    const node = this.child(this.top, code);
    const lines = node ? this.#text.slice(node.from, node.to - 1).split('\n') : [];
    return lines.map((line) => decodeURIComponent(line.split('\t')[1] ?? ''));
  }
}
