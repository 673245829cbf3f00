// From dependency trees to CCG derivations.
import { LANGUAGES, type Language, type LanguageName } from '../../lexicon/data/treebank-languages.js';
import { invalid, quoted } from '../../lexicon/text/errors.js';
import type { Derivation } from '../ccg/derivation.js';
import { showCategory } from '../ccg/notation.js';
import { decode } from '../input/decode.js';
import { isProblem, readTrees, withoutPunctuation, type Problem, type Token, type Tree } from './conllu.js';
import { lifted } from './crossing.js';
import { derive, nodesOf, reversesOrder, type Node, type Strategy } from './derive.js';
import { induce } from './induce.js';

export interface ConvertOptions {
  /** By default it is told from the letters of the text. */
  language?: LanguageName | undefined;
  /** Keeps case on the categories. */
  fine?: boolean | undefined;
  /** Connects each word as early as it can, from left to right. */
  incremental?: boolean | undefined;
  /** With `incremental`: type-raises every case-marked argument before its verb, and not only subjects. */
  raise?: boolean | undefined;
  /** A sentence is converted only if every arc is recovered; none is lifted. */
  strict?: boolean | undefined;
}

export interface Converted {
  id: string;
  /** Without punctuation. A head is a position from 1 as the derivation gives it; 0 is the root. */
  words: { form: string; tag: string; category: string; head: number; open: number }[];
  derivation: Derivation;
  /** The derivation in CCGbank's AUTO format. */
  auto: string;
  /** The order of the main verb and its subject and object, such as SOV. */
  order: string;
  /** How many of the words have their gold head. */
  recovered: number;
  steps: number;
  /** The steps that reverse the order: crossed composition and extraposition. */
  reversals: number;
  /** Bakay's equation 3: 0 if each word is connected at once, 1 if none is before the last. */
  incrementality: number;
}

export const MAX_WORDS = 200;

export function languageOf(text: string, name?: LanguageName): Language {
  if (name !== undefined && !Object.hasOwn(LANGUAGES, name))
    throw invalid(`${quoted(name)} is no language; choose from ${Object.keys(LANGUAGES).join(', ')}`);
  const start = text.slice(0, 100_000).normalize('NFC');
  // A name or two from another language do not count.
  const isWritten = ({ letters }: Language): boolean =>
    (start.match(new RegExp(letters, 'gu'))?.length ?? 0) > start.length / 1000;
  return name ? LANGUAGES[name] : (Object.values(LANGUAGES).find(isWritten) ?? LANGUAGES.other);
}

const shown = ({ indexed }: Node): string => showCategory(indexed.category, { features: ['case'], bracketed: true });

function asDerivation(node: Node, words: readonly Token[]): Derivation {
  const text = words
    .slice(node.start, node.end)
    .map((it) => it.form)
    .join(' ');
  return {
    text,
    category: shown(node),
    ...(node.rule && { rule: node.rule }),
    children: node.children.map((it) => asDerivation(it, words)),
  };
}

const autoWord = (text: string): string =>
  text.replace(/\s/g, '_').replaceAll('(', '-LRB-').replaceAll(')', '-RRB-') || '_';

function asAuto(node: Node, words: readonly Token[]): string {
  const { children, start, indexed } = node;
  const { form = '', tag = '' } = words[start] ?? {};
  if (children.length === 0)
    return `(<L ${shown(node)} ${autoWord(tag)} ${autoWord(tag)} ${autoWord(form)} ${shown(node)}>)`;
  const right = children[1];
  const head = right && (indexed.head < 0 || indexed.head >= right.start) ? 1 : 0;
  return `(<T ${shown(node)} ${head} ${children.length}> ${children.map((it) => asAuto(it, words)).join(' ')} )`;
}

const LETTERS: Record<string, string> = { nsubj: 'S', obj: 'O' };

function orderOf(words: readonly Token[]): string {
  const root = words.findIndex(({ head }) => head < 0);
  if (words[root]?.tag !== 'VERB') return '';
  return words
    .map(({ head, relation }, index) => (index === root ? 'V' : (head === root && LETTERS[relation]) || ''))
    .join('');
}

/** The constituents that are complete, and not yet joined, once the word has been read. */
function openAfter(node: Node, word: number): number {
  if (node.end <= word + 1) return 1;
  return node.children.reduce((sum, child) => sum + (child.start <= word ? openAfter(child, word) : 0), 0);
}

function derivationFor(
  words: Token[],
  language: Language,
  { fine = false, incremental = false, raise, strict }: ConvertOptions,
): Node | undefined {
  const heads = lifted(words.map((it) => it.head));
  const crossing = words.some(({ head }, index) => head !== heads[index]);
  const strategy: Strategy = {
    incremental,
    crossing,
    raising: !incremental ? 'none' : raise ? 'arguments' : 'subjects',
  };
  const found = derive(words, induce(words, { language, fine }), strategy);
  if (found ?? strict) return found;
  // Where composition cannot undo the crossing, the arcs are lifted, and count as not recovered.
  const projective = words.map((word, index) => ({ ...word, head: heads[index] as number }));
  const lexemes = induce(projective, { language, fine });
  const plain: Strategy = { incremental: false, raising: 'none', crossing: false };
  return derive(projective, lexemes, { ...strategy, crossing: false }) ?? derive(projective, lexemes, plain);
}

export function convertTree(
  { id, line, tokens }: Tree,
  language: Language,
  options: ConvertOptions,
): Converted | Problem {
  const words = withoutPunctuation(tokens);
  const fail = (why: string): Problem => ({ line, message: `line ${line}: sentence ${id} ${why}` });
  if (words.length === 0) return fail('has nothing but punctuation');
  if (words.length > MAX_WORDS) return fail(`has more than ${MAX_WORDS} words`);
  const top = derivationFor(words, language, options);
  if (!top) return fail(options.strict ? 'has no derivation with all its arcs' : 'has no derivation');
  const nodes = nodesOf(top);
  const heads = new Map(nodes.flatMap((it) => it.filled));
  const delay = nodes.reduce((sum, { children: [, right] }) => sum + (right ? right.end - right.start - 1 : 0), 0);
  const leaves = nodes.filter((it) => it.children.length === 0);
  return {
    id,
    words: words.map(({ form, tag }, index) => ({
      form,
      tag,
      category: shown(leaves[index] as Node),
      head: (heads.get(index) ?? -1) + 1,
      open: openAfter(top, index),
    })),
    derivation: asDerivation(top, words),
    auto: asAuto(top, words),
    order: orderOf(words),
    recovered: words.filter(({ head }, index) => head === (heads.get(index) ?? -1)).length,
    steps: nodes.length - leaves.length,
    reversals: nodes.filter((it) => reversesOrder(it.rule) && !it.isAdjunction).length,
    incrementality: words.length < 3 ? 0 : (2 * delay) / ((words.length - 1) * (words.length - 2)),
  };
}

/** A derivation for each sentence of a CoNLL-U file, or the reason why it has none. */
export function* convertTreebank(
  source: string | Uint8Array,
  options: ConvertOptions = {},
): Generator<Converted | Problem> {
  const text = decode(source);
  const language = languageOf(text, options.language);
  for (const tree of readTrees(text, true)) yield isProblem(tree) ? tree : convertTree(tree, language, options);
}
