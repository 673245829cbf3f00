// Generation, analysis and parsing.
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { builtInLexicon } from '../../dist/lexicon/roots/built-in.js';
import { inputOf } from '../../dist/lexicon/roots/lexicon.js';
import { analyze, parse } from '../../dist/src/index.js';
import { sentencesOf } from '../eval/files.js';
import { drawn, FACT, longSentence, shortSentences, threeWordMeanings } from './inputs.js';
import { COMMAND, jsonFloor, medianOf, milliseconds, peakMemory, report, saved, wallTime } from './measure.js';

const MEANINGS = 100_000;
const asLines = (values) => values.map((it) => JSON.stringify(it));
const meaningsFile = () => saved('meanings', asLines(threeWordMeanings(MEANINGS)));
const wordsOf = (sentences) => sentences.flatMap((it) => it.slice(0, -1).split(' '));

export function generation() {
  const file = meaningsFile();
  const time = wallTime([COMMAND, 'generate'], file);
  report('sentences', (MEANINGS / time) * 1000, 'a second');
  report('time', time / jsonFloor(file), '× the JSON floor', { most: 6 });
  const cold = wallTime([COMMAND, 'generate', ...asLines(threeWordMeanings(1))], undefined, 15);
  report('one sentence from cold', cold / wallTime(['-e', '0'], undefined, 15), '× node -e 0', { most: 5 });
}

async function starlangAnalyser() {
  const { FsmMorphologicalAnalyzer } = await import('nlptoolkit-morphologicalanalysis');
  const home = process.cwd();
  // It reads its data from the working folder. A cache size of 0 turns its cache off.
  process.chdir(dirname(fileURLToPath(import.meta.resolve('nlptoolkit-morphologicalanalysis/package.json'))));
  const analyser = new FsmMorphologicalAnalyzer(undefined, undefined, 0);
  process.chdir(home);
  return analyser;
}

/** The distinct words of running text, or of generated sentences if there is no folder of public data. */
export async function analysis(folder) {
  const running = folder
    ? sentencesOf(folder, /^tr_.*\.conllu$/)
        .join(' ')
        .match(/\p{L}+(?:'\p{L}+)?/gu)
    : null;
  const words = [...new Set(running ?? wordsOf(shortSentences(20_000)))];
  const rate = (work) => (words.length / medianOf(3, () => milliseconds(() => words.forEach(work)))) * 1000;
  const ours = rate((word) => analyze(word));
  const bare = rate((word) => builtInLexicon().analysesAt(inputOf(word), 0));
  const starlang = await starlangAnalyser();
  const theirs = rate((word) => starlang.morphologicalAnalysis(word));
  report('words', ours, 'a second');
  report('the automaton alone, as the parser uses it', bare, 'a second');
  report('nlptoolkit-morphologicalanalysis', theirs, 'a second');
  report('speed', ours / theirs, '× nlptoolkit', { least: 30 });
}

export function parsing() {
  const time = wallTime([COMMAND, 'parse', '--json'], saved('sentences', shortSentences(MEANINGS)), 1);
  report('sentences of three to five words', (MEANINGS / time) * 1000, 'a second');
  report('time', time / jsonFloor(meaningsFile()), '× the JSON floor', { most: 25 });
  const facts = drawn(400, FACT);
  for (const words of [4, 8, 16, 24, 32, 40]) {
    const time = medianOf(21, (_, run) => {
      const text = longSentence(words, facts.slice(run * 10));
      return milliseconds(() => parse(text));
    });
    report(`${words} words`, time, 'ms');
  }
}

export function memory() {
  const sentences = shortSentences(20_000);
  const inputs = {
    generate: [asLines(threeWordMeanings(MEANINGS)), 1_000_000],
    analyze: [wordsOf(sentences), 1_000_000],
    inflect: [threeWordMeanings(MEANINGS).map(({ object }) => `${object}\tN;DAT;PL`), 1_000_000],
    parse: [sentences, 200_000],
    reorder: [sentences, 100_000],
  };
  for (const [command, [lines, most]] of Object.entries(inputs))
    for (const count of [most / 10, most]) {
      const file = saved(
        'lines',
        Array.from({ length: count }, (_, index) => lines[index % lines.length]),
      );
      report(`${command}, ${count.toLocaleString('en')} lines`, peakMemory([command, '--json'], file), 'MB', {
        most: 150,
      });
    }
}
