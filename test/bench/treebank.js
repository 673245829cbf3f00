// Conversion, training and parsing: on public treebanks if a folder has them, else on trees that Devrik writes.
import { parse } from '../../dist/src/index.js';
import { convertTreebank, parseTreebank, trainParser } from '../../dist/src/treebank/index.js';
import { textOf } from '../eval/files.js';
import { drawn, FACT, longSentence, shortSentences } from './inputs.js';
import { medianOf, milliseconds, report } from './measure.js';

const treeOf = (text) => `${parse(text, { conllu: true }).readings[0].conllu.trim()}\n\n`;

export function treebank(folder) {
  const own = () => shortSentences(2000).map(treeOf).join('');
  const [kenet, atis] = [/^tr_kenet.*conllu$/, /^tr_atis.*train\.conllu$/].map(
    (name) => folder && textOf(folder, name),
  );
  const trees = kenet || own();
  let count, model;
  const time = milliseconds(() => (count = [...convertTreebank(trees)].length));
  report(`converting ${kenet ? 'Kenet' : 'own trees'}`, (count / time) * 1000, 'sentences a second', { least: 500 });
  const training = atis || own();
  report(
    `training on ${atis ? 'Atis' : 'own trees'}`,
    milliseconds(() => (model = trainParser(training))) / 1000,
    's',
    { most: 60 },
  );
  const facts = drawn(10, FACT);
  for (const words of [8, 16, 40]) {
    const text = treeOf(longSentence(words, facts)).repeat(20);
    report(
      `parsing ${words} words`,
      medianOf(3, () => milliseconds(() => [...parseTreebank(text, model)])) / 20 / words,
      'ms a word',
    );
  }
}
