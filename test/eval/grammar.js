// The grammar against public data. Each measure gives, by group, whether each item came out right.
import { basename } from 'node:path';
import { attempt } from '../../dist/lexicon/text/errors.js';
import { plain, tidy } from '../../dist/lexicon/text/letters.js';
import { analyze, generate, inflect, parse, reorder } from '../../dist/src/index.js';
import { meaningOf } from './clauses.js';
import { pathsOf, rowsOf, sentencesOf, tableAt } from './files.js';

/** Letter case, circumflexes and punctuation do not count. */
const wordsOf = (text = '') =>
  plain(tidy(text))
    .replaceAll("'", '')
    .match(/[\p{L}\p{N}]+/gu) ?? [];
const isSame = (a, b) => wordsOf(a).join() === wordsOf(b).join();

export const unimorph = (folder) => ({
  forms: rowsOf(folder, /^(unimorph\.tsv|tur|turkish-(test|dev|train-\w+))$/).map(([lemma, form, features]) =>
    isSame(attempt(() => inflect(lemma, features)).form, form),
  ),
});

export const clauses = (folder) => ({
  clauses: rowsOf(folder, /^(mrl-clauses\.tsv|tur\.(trn|dev|tst))$/).flatMap(([verb, bundle, text, reinflection]) => {
    const meaning = text && !reinflection && /^[A-Z]+;/.test(bundle) && meaningOf(verb, bundle);
    return meaning ? isSame(attempt(() => generate(meaning)).text, text) : [];
  }),
});

export const words = (folder) => ({
  words: sentencesOf(folder, /^tr_(gb|kenet).*\.conllu$/)
    .flatMap((text) => text.split(/[^\p{L}\p{N}'’]+/u))
    .filter((word) => /^\p{Ll}+$/u.test(word))
    .map((word) => analyze(word).analyses.some((it) => !it.guessed)),
});

export function orders(folder) {
  const found = pathsOf(folder, /^argument_structure_.*_SOV\.csv$/).flatMap((path) => {
    const sentences = (order) => tableAt(path.replace(/SOV(?=\.csv$)/, order)).map((row) => row.good_sentence);
    const others = ['OSV', 'SVO', 'OVS', 'VSO', 'VOS'].map(sentences);
    return sentences('SOV').flatMap((source, row) => {
      const made = attempt(() => reorder(source, { all: true })).orders ?? [];
      return others
        .map((column) => column[row])
        .filter((text) => wordsOf(text).sort().join() === wordsOf(source).sort().join())
        .map((text) => made.some((it) => isSame(it.text, text)));
    });
  });
  return { orders: found };
}

export function pairs(folder) {
  const times = [];
  const parses = (text) => {
    const start = performance.now();
    const { readings } = attempt(() => parse(text));
    times.push(performance.now() - start);
    return readings !== undefined;
  };
  const groups = pathsOf(folder, /^augmented_.*\.csv$/).map((path) => [
    basename(path, '.csv').replace('augmented_', ''),
    tableAt(path).map((row) => [parses(row.good_sentence), parses(row.bad_sentence)].join() === 'true,false'),
  ]);
  if (times.length === 0) return {};
  const mean = times.reduce((sum, time) => sum + time) / times.length;
  const slow = times.sort((a, b) => a - b)[Math.floor(times.length * 0.99)];
  console.log(`  a sentence takes ${mean.toFixed(1)} ms on average, and 99% take under ${slow.toFixed(0)} ms`);
  return Object.fromEntries(groups);
}

export const book = (folder) => ({
  sentences: sentencesOf(folder, /^tr_gb.*\.conllu$/)
    .map((text) => text.replace(/^[–-] */, ''))
    .filter((text) => /^\p{Lu}[^.?!…]+[.?!]$/u.test(text) && text.includes(' '))
    .map((text) => isSame(attempt(() => generate(parse(text).readings[0].meaning)).text, text)),
});
