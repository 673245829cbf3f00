import type { Command } from 'commander';
import { parseJson } from '../src/input/json.js';
import { oneValueALine } from './json-file.js';
import { answerLines, example, lexiconFrom, withLineOptions, type LineOptions } from './lines.js';

async function run(args: string[], options: LineOptions): Promise<void> {
  const { answerFormat } = await import('../src/format/request.js');
  const lexicon = await lexiconFrom(options);
  return answerLines(args, options, {
    answer: (line) => answerFormat(parseJson(line.normalize()), lexicon),
    show: ({ text }) => text,
    warnings: ({ warnings }) => warnings,
    regroup: oneValueALine,
  });
}

export const addFormat = (program: Command): Command =>
  withLineOptions(program.command('format'))
    .description('fill a template, giving each value its suffixes')
    .argument('[request...]', '{ "template": …, "values": … } as JSON')
    .addHelpText('after', example(`devrik format '{"template":"{ad:dat} yazdık.","values":{"ad":"Ece"}}'`))
    .action(run);
