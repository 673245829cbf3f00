import type { Command } from 'commander';
import { invalid } from '../lexicon/text/errors.js';
import { answerLines, example, lexiconFrom, withLineOptions, type LineOptions } from './lines.js';

/** The features are the last cell, so that a row of UniMorph with the form in the middle works too. */
function cellsOf(line: string): [lemma: string, features: string] {
  const cells = line.includes('\t') ? line.split('\t') : /^(.*\S) +(\S+)$/.exec(line)?.slice(1);
  if (!cells) throw invalid('a line needs a lemma, a tab and the features, such as "kitap\tN;DAT;SG"');
  return [cells[0] ?? '', cells.at(-1) ?? ''];
}

async function run(args: string[], options: LineOptions): Promise<void> {
  const { inflect } = await import('../lexicon/words/inflect.js');
  const lexicon = await lexiconFrom(options);
  const isOnePair = args.length > 1 && args.slice(0, -1).every((it) => !/[;\t]/.test(it));
  return answerLines(isOnePair ? [`${args.slice(0, -1).join(' ')}\t${args.at(-1)}`] : args, options, {
    answer: (line) => inflect(...cellsOf(line), { lexicon }),
    show: ({ form }) => form,
    warnings: ({ warnings }) => warnings,
  });
}

export const addInflect = (program: Command): Command =>
  withLineOptions(program.command('inflect'))
    .description('give the form of a lemma with UniMorph features')
    .argument('[lemma-and-features...]')
    .addHelpText(
      'after',
      example(
        'devrik inflect kitap "N;DAT;SG"',
        'devrik inflect Ankara "PROPN;ABL"',
        'devrik inflect ben "PRO;DAT"',
        'devrik inflect gelmek "V;IND;1;PL;FUT;NEG"',
      ),
    )
    .action(run);
