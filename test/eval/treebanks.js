// Conversion and parsing against Universal Dependencies treebanks.
import { readTrees } from '../../dist/src/treebank/conllu.js';
import { convertTreebank, parseTreebank, trainParser, treebankStatistics } from '../../dist/src/treebank/index.js';
import { textOf } from './files.js';

const percent = (share) => `${(100 * share).toFixed(1)}%`;

export function conversion(folder) {
  for (const name of ['tr_kenet', 'tr_penn', 'hi_pud']) {
    const text = textOf(folder, new RegExp(`^${name}.*\\.conllu$`));
    const variants = name === 'tr_kenet' ? [{}, { incremental: true }, { incremental: true, raise: true }] : [{}];
    for (const options of text ? variants : []) {
      const { sentences, coverage, recall, incrementality, orders } = treebankStatistics(
        convertTreebank(text, options),
      );
      console.log(
        `  ${name} ${Object.keys(options).join(' ')}: ${sentences} sentences, coverage ${percent(coverage)}, recall ${percent(recall)}, incrementality ${incrementality.toFixed(3)}`,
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
