// Training the semi-incremental parser.
import type { LanguageName } from '../../../lexicon/data/treebank-languages.js';
import { invalid } from '../../../lexicon/text/errors.js';
import { decode } from '../../input/decode.js';
import { isProblem, readTrees, withoutPunctuation, type Problem } from '../conllu.js';
import { languageOf, MAX_WORDS } from '../convert.js';
import { historyFeatures, stateFeatures, wordFeatures, wordOf, type Lookahead, type Word } from './features.js';
import { EPOCHS, train, type Example } from './maxent.js';
import type { ParserModel } from './model.js';
import { realise, START } from './realiser.js';
import { tagWords } from './search.js';
import { sequenceOf, type Sequence } from './sequences.js';

export interface TrainOptions {
  /** How many words to the right the taggers see; 2 by default. */
  lookahead?: Lookahead | undefined;
  /** One tagger for supertag and operator together, instead of the cascade of two. */
  joint?: boolean | undefined;
  language?: LanguageName | undefined;
  onProgress?: ((done: number, total: number) => void) | undefined;
  /** Told of each sentence that is left out. */
  onProblem?: ((problem: Problem) => void) | undefined;
}

interface Sentence extends Sequence {
  words: Word[];
}

const FOLDS = 3;

const taggingExamples = (words: Word[], labels: string[], lookahead: Lookahead): Example[] =>
  words.map((word, at) => ({
    features: [...wordFeatures(words, at, lookahead), ...historyFeatures(labels[at - 1] ?? '', word)],
    label: labels[at] as string,
  }));

function operatorExamples({ words, operators }: Sentence, supertags: string[], lookahead: Lookahead): Example[] {
  let state = START;
  return operators.flat().flatMap((label) => {
    const example = state.top
      ? { features: stateFeatures(words, supertags, state, lookahead), label }
      : { features: [], label };
    state = realise(state, label);
    return example;
  });
}

export function trainParser(source: string | Uint8Array, options: TrainOptions = {}): ParserModel {
  const { lookahead = 2, joint = false, onProgress, onProblem } = options;
  if (lookahead !== 0 && lookahead !== 2) throw invalid('the lookahead is 0 or 2');
  const text = decode(source);
  const language = languageOf(text, options.language);
  const sentences: Sentence[] = [];
  for (const tree of readTrees(text, true)) {
    const tokens = isProblem(tree) ? [] : withoutPunctuation(tree.tokens);
    if (isProblem(tree)) onProblem?.(tree);
    else if (tokens.length > MAX_WORDS)
      onProblem?.({ line: tree.line, message: `line ${tree.line}: the sentence has more than ${MAX_WORDS} words` });
    else if (tokens.length > 0) sentences.push({ words: tokens.map(wordOf), ...sequenceOf(tokens, language) });
  }
  if (sentences.length === 0) throw invalid('the file has no sentence to train on');

  let epochs = 0;
  const onEpoch = (): void => onProgress?.((epochs += 1), EPOCHS * (joint ? 1 : FOLDS + 2));
  const labelsOf = ({ supertags, operators }: Sentence): string[] =>
    supertags.map((tag, at) => (joint ? `${tag} ${operators[at]?.join(' ')}` : tag));
  const supertaggerOn = (some: Sentence[]): ParserModel['supertagger'] =>
    train(
      some.flatMap((it) => taggingExamples(it.words, labelsOf(it), lookahead)),
      onEpoch,
    );
  const supertagger = supertaggerOn(sentences);
  if (joint) return { lookahead, supertagger, operatorTagger: undefined };

  // The operator tagger has to learn how far supertags can be trusted, so it sees those of a tagger that has not seen the sentence.
  const examples = Array.from({ length: FOLDS }, (_, fold) => {
    const others = sentences.filter((_, index) => index % FOLDS !== fold);
    const tagger = others.length > 0 ? supertaggerOn(others) : supertagger;
    return sentences
      .filter((_, index) => index % FOLDS === fold)
      .flatMap((it) => operatorExamples(it, tagWords(tagger, it.words, lookahead, 1), lookahead));
  });
  return { lookahead, supertagger, operatorTagger: train(examples.flat(), onEpoch) };
}
