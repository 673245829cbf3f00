// Reading CoNLL-U. A bad sentence is reported with its line, and the rest go on.
import { attempt, DevrikError, invalid, quoted } from '../../lexicon/text/errors.js';
import { decode } from '../input/decode.js';

export interface Token {
  readonly form: string;
  readonly lemma: string;
  readonly tag: string;
  readonly features: string;
  /** The index of its head among the tokens; -1 for the root, or where heads are not read. */
  readonly head: number;
  /** Without its subtype. */
  readonly relation: string;
}

export interface Tree {
  readonly id: string;
  /** Where it starts in the file. */
  readonly line: number;
  /** As they were, for writing it back. */
  readonly lines: readonly string[];
  /** The syntactic words: no multiword tokens and no empty nodes. */
  readonly tokens: readonly Token[];
}

export interface Problem {
  line: number;
  message: string;
}

const MAX_TOKENS = 5000;

export const cellsOf = (line: string): string[] =>
  (line.includes('\t') ? line.trimEnd().split('\t') : line.trim().split(/ +/)).map((it) => it.trim());

export const isWordLine = (line: string): boolean => /^\s*\d+\s/.test(line);

function checkHeads(tokens: Token[], lines: number[]): void {
  const fail = (index: number, message: string): DevrikError => invalid(`line ${lines[index]}: ${message}`);
  const outside = tokens.findIndex(({ head }) => head >= tokens.length);
  if (outside >= 0) throw fail(outside, `the head ${(tokens[outside]?.head ?? 0) + 1} is no word of the sentence`);
  const roots = tokens.flatMap(({ head }, index) => (head < 0 ? index : []));
  if (roots.length !== 1)
    throw fail(roots[1] ?? 0, `the sentence has ${roots.length} roots; exactly one word needs the head 0`);
  const reachedBy = new Int32Array(tokens.length).fill(-1);
  tokens.forEach((_, start) => {
    let at = start;
    for (; at >= 0 && reachedBy[at] === -1; at = tokens[at]?.head ?? -1) reachedBy[at] = start;
    if (at >= 0 && reachedBy[at] === start) throw fail(at, 'the heads form a cycle');
  });
}

function readTree(lines: string[], start: number, number: number, withHeads: boolean): Tree {
  const tokens: Token[] = [];
  const tokenLines: number[] = [];
  lines.forEach((line, index) => {
    const fail = (message: string): DevrikError => invalid(`line ${start + index}: ${message}`);
    if (/^\s*(#|\d+[-.]\d+\s)/.test(line)) return;
    const cells = cellsOf(line);
    if (cells.length !== 10) throw fail(`expected 10 columns separated by tabs, but found ${cells.length}`);
    const [id, form = '', lemma = '', tag = '', , features = '', head = '', relation = ''] = cells;
    if (id !== String(tokens.length + 1))
      throw fail(`expected the word number ${tokens.length + 1}, but found ${quoted(id ?? '')}`);
    if (withHeads && !/^\d+$/.test(head)) throw fail(`the head ${quoted(head)} is no number`);
    tokens.push({
      form: form.normalize('NFC'),
      lemma: lemma.normalize('NFC'),
      tag: tag.toUpperCase(),
      features,
      head: withHeads ? Number(head) - 1 : -1,
      relation: relation.toLowerCase().split(':')[0] ?? '',
    });
    tokenLines.push(start + index);
  });
  if (tokens.length > MAX_TOKENS) throw invalid(`line ${start}: the sentence has more than ${MAX_TOKENS} words`);
  if (withHeads) checkHeads(tokens, tokenLines);
  const id = lines.map((line) => /^#\s*sent_id\s*=\s*(\S.*)$/.exec(line.trim())?.[1]).find(Boolean) ?? String(number);
  return { id, line: start, lines, tokens };
}

export const isProblem = (read: object): read is Problem => 'message' in read;

/** With `withHeads`, each sentence must be one tree. Without, the heads are not read. */
export function* readTrees(source: string | Uint8Array, withHeads: boolean): Generator<Tree | Problem> {
  const text = decode(source);
  let block: string[] = [];
  let [line, number] = [0, 0];
  for (const [own] of `${text}\n\n`.matchAll(/[^\n]*\n/g)) {
    line += 1;
    if (own.trim() !== '') block.push(own.slice(0, -1));
    else if (block.length > 0) {
      const [lines, start] = [block, line - block.length];
      block = [];
      if (lines.every((it) => it.trimStart().startsWith('#'))) continue;
      const tree = attempt(() => readTree(lines, start, (number += 1), withHeads));
      yield tree instanceof DevrikError ? { line: Number(/\d+/.exec(tree.message)?.[0]), message: tree.message } : tree;
    }
  }
}

export const isSpoken = ({ tag }: Token): boolean => tag !== 'PUNCT';

/** The words without punctuation. What hung on a mark hangs on that mark's head, or on the first such word. */
export function withoutPunctuation(tokens: readonly Token[]): Token[] {
  let count = 0;
  const indexes = tokens.map((token) => (isSpoken(token) ? count++ : -1));
  const headOf = ({ head }: Token): number => {
    const above = tokens[head];
    if (!above) return -1;
    return isSpoken(above) ? (indexes[head] ?? -1) : headOf(above);
  };
  const words = tokens.filter(isSpoken).map((token) => ({ ...token, head: headOf(token) }));
  const root = words.findIndex(({ head }) => head < 0);
  return words.map((word, index) => (word.head < 0 && index !== root ? { ...word, head: root } : word));
}

export const featureOf = ({ features }: Token, name: string): string | undefined =>
  features
    .split('|')
    .find((it) => it.startsWith(`${name}=`))
    ?.slice(name.length + 1);
