// Parsing CoNLL-U word by word with a trained model.
import { cellsOf, isProblem, isSpoken, isWordLine, readTrees, type Problem, type Tree } from '../conllu.js';
import { wordOf, type Word } from './features.js';
import type { ParserModel } from './model.js';
import { constituentsOf, headsOf, isPossible, placesWord, realise, START, type State, type Step } from './realiser.js';
import { tagOperators, tagWords, VITERBI_WIDTH } from './search.js';
import { isRootTag, remainingCategory, type Sequence } from './sequences.js';

export interface TreebankParseOptions {
  /** viterbi by default. */
  search?: 'greedy' | 'viterbi' | undefined;
  /** Adds the state after each word. */
  trace?: boolean | undefined;
}

export interface Parsed {
  id: string;
  /** For each word its head, as a position from 1; 0 is the root. */
  heads: number[];
  /** The sentence as it came, with those heads. */
  conllu: string;
  trace?: { word: string; supertag: string; operator: string; state: string[] }[];
}

function predict({ supertagger, operatorTagger, lookahead }: ParserModel, words: Word[], width: number): Sequence {
  const labels = tagWords(supertagger, words, lookahead, width);
  if (operatorTagger)
    return { supertags: labels, operators: tagOperators(operatorTagger, words, labels, lookahead, width) };
  const parts = labels.map((label) => label.split(' '));
  return { supertags: parts.map(([tag = '']) => tag), operators: parts.map((it) => it.slice(1) as Step[]) };
}

/** A joint model does not see the state, so a step of its operator that cannot be taken is passed over. */
function afterOperator(before: State, steps: readonly Step[]): State {
  const state = steps.reduce(
    (done, step) => (!placesWord(step) && isPossible(done, step) ? realise(done, step) : done),
    before,
  );
  return realise(state, steps.find(placesWord) ?? 'NOP');
}

function parseTree({ id, lines, tokens }: Tree, model: ParserModel, { search, trace }: TreebankParseOptions): Parsed {
  const positions = tokens.flatMap((token, index) => (isSpoken(token) ? index : []));
  const spoken = tokens.filter(isSpoken);
  const { supertags, operators } = predict(model, spoken.map(wordOf), search === 'greedy' ? 1 : VITERBI_WIDTH);
  let state = START;
  const states = operators.map((steps) => (state = afterOperator(state, steps)));
  const found = headsOf(state, (word) => isRootTag(supertags[word] ?? ''));
  // Punctuation has no category, and hangs on the root.
  const root = positions[found.indexOf(-1)] ?? 0;
  const heads = tokens.map((_, index) => (index === root ? 0 : root + 1));
  positions.forEach((position, word) => (heads[position] = (positions[found[word] ?? -1] ?? -1) + 1));
  let word = -1;
  const written = lines.map((line) => {
    if (!isWordLine(line)) return line;
    const head = heads[(word += 1)];
    return cellsOf(line)
      .toSpliced(6, 3, String(head), head === 0 ? 'root' : tokens[word]?.tag === 'PUNCT' ? 'punct' : 'dep', '_')
      .join('\t');
  });
  const traced = (): Parsed['trace'] =>
    states.map((after, at) => ({
      word: spoken[at]?.form ?? '',
      supertag: supertags[at] ?? '',
      operator: operators[at]?.join(' ') ?? '',
      state: constituentsOf(after)
        .filter((it) => !it.attached)
        .map((it) => remainingCategory(supertags[it.word] as string, it)),
    }));
  return { id, heads, conllu: `${written.join('\n')}\n`, ...(trace && { trace: traced() }) };
}

/** Each sentence with its predicted heads, or what is wrong with it. Only the words, tags and features are read. */
export function* parseTreebank(
  source: string | Uint8Array,
  model: ParserModel,
  options: TreebankParseOptions = {},
): Generator<Parsed | Problem> {
  for (const tree of readTrees(source, false)) yield isProblem(tree) ? tree : parseTree(tree, model, options);
}
