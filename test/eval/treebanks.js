// Conversion and parsing against Universal Dependencies treebanks.
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { readTrees } from '../../dist/src/treebank/conllu.js';
import { convertTreebank, parseTreebank, trainParser, treebankStatistics } from '../../dist/src/treebank/index.js';
import { textOf } from './files.js';

const percent = (share) => `${(100 * share).toFixed(1)}%`;

/** A control: a measure that these pass says nothing about a treebank. */
function randomTrees(count, length) {
  const generator = xoroshiro128plus(1994);
  generator.jump();
  const draw = (from) => from[uniformInt(generator, 0, from.length - 1)];
  return Array.from({ length: count }, () => {
    const [placed, lines] = [[], Array(length)];
    while (placed.length < length) {
      const word = draw([...lines.keys()].filter((it) => !lines[it]));
      const [head, relation] =
        placed.length === 0 ? [0, 'root'] : [draw(placed) + 1, draw(['nsubj', 'obj', 'amod', 'nmod', 'advcl'])];
      lines[word] = [word + 1, 'w', 'w', 'NOUN', '_', '_', head, relation, '_', '_'].join('\t');
      placed.push(word);
    }
    return `${lines.join('\n')}\n\n`;
  }).join('');
}

export function conversion(folder) {
  for (const name of ['tr_kenet', 'tr_penn', 'hi_pud', 'random']) {
    const text = name === 'random' ? randomTrees(400, 10) : textOf(folder, new RegExp(`^${name}.*\\.conllu$`));
    const variants = name === 'tr_kenet' ? [{}, { incremental: true }, { incremental: true, raise: true }] : [{}];
    for (const options of text ? variants : []) {
      const { sentences, coverage, categories, knownCategories, incrementality, orders } = treebankStatistics(
        convertTreebank(text, { ...options, strict: true }),
      );
      console.log(
        `  ${name} ${Object.keys(options).join(' ')}: ${sentences} sentences, strict coverage ${percent(coverage)}, ${categories.length} categories, ${percent(knownCategories)} known, incrementality ${incrementality.toFixed(3)}`,
      );
      if (name === 'tr_kenet')
        console.log(`    reversing: ${orders.map((it) => `${it.order} ${it.reversing.toFixed(3)}`).join(', ')}`);
    }
  }
}

/** The share of words, punctuation aside, that get their right head. */
function attachmentScore(text, model, search) {
  const parsed = [...parseTreebank(text, model, { search })];
  const right = [...readTrees(text, true)].flatMap(({ tokens = [] }, sentence) =>
    tokens.flatMap(({ tag, head }, word) => (tag === 'PUNCT' ? [] : parsed[sentence].heads[word] === head + 1)),
  );
  return right.filter(Boolean).length / right.length;
}

/** A treebank without a training file is split: every tenth sentence is held out. */
function splitOf(folder, name) {
  const [training, rest] = ['.*train', '(-ud-test)?'].map((part) =>
    textOf(folder, new RegExp(`^${name}${part}\\.conllu$`)),
  );
  if (training) return [training, rest];
  const part = (isHeldOut) =>
    rest
      .split(/(?<=\n\n)/)
      .filter((_, index) => (index % 10 === 9) === isHeldOut)
      .join('');
  return [part(false), part(true)];
}

export function attachment(folder) {
  for (const name of ['tr_atis', 'en_ewt']) {
    const [training, test] = splitOf(folder, name);
    for (const joint of test ? [false, true] : [])
      for (const lookahead of [0, 2]) {
        const model = trainParser(training, { joint, lookahead });
        const scores = ['greedy', 'viterbi'].map(
          (search) => `${search} ${percent(attachmentScore(test, model, search))}`,
        );
        console.log(`  ${name}, ${joint ? 'joint' : 'cascaded'}, lookahead ${lookahead}: ${scores.join(', ')}`);
      }
  }
}
