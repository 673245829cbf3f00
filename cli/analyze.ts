import type { Command } from 'commander';
import type { WordAnalysis } from '../lexicon/words/analyze.js';
import { aligned } from '../src/render/columns.js';
import { answerLines, example, lexiconFrom, withLineOptions, type LineOptions } from './lines.js';

const cellsOf = ({ morphemes, pos, guessed }: WordAnalysis): string[] => [
  morphemes.map((it) => it.text || '∅').join('-'),
  morphemes.map((it) => it.gloss).join('-'),
  guessed ? `${pos} (guessed)` : pos,
];

async function run(args: string[], options: LineOptions): Promise<void> {
  const { analyze } = await import('../lexicon/words/analyze.js');
  const settings = { lexicon: await lexiconFrom(options) };
  return answerLines(args, options, {
    answer: (line) => analyze(line, settings),
    show: ({ analyses }) => aligned(analyses.map(cellsOf)),
  });
}

export const addAnalyze = (program: Command): Command =>
  withLineOptions(program.command('analyze'))
    .description('split a word into its morphemes, in every possible way')
    .argument('[word...]')
    .addHelpText('after', example('devrik analyze kitaplarımızdan'))
    .action(run);
