import type { Command } from 'commander';
import { attempt, DevrikError } from '../lexicon/text/errors.js';
import { writeFile } from './files.js';
import { readFile } from './input.js';
import { example, lexiconFrom, withLexiconOption, type LineOptions } from './lines.js';
import { UsageError, write } from './output.js';
import { theoryFrom } from './theory.js';

interface Options extends Pick<LineOptions, 'json' | 'lexicon'> {
  theory: string;
  junit?: string;
  brief?: boolean;
}

async function run(file: string, options: Options): Promise<void> {
  const [{ runSuite }, { reportAsJunit, reportAsText }, { readSheet }] = await Promise.all([
    import('../discourse/judge/suite.js'),
    import('../discourse/judge/suite-report.js'),
    import('../src/stimuli/sheet/workbook.js'),
  ]);
  const theories = await Promise.all(options.theory.split(',').map((it) => theoryFrom(it.trim())));
  const [source, lexicon] = [await readSheet(readFile(file)), await lexiconFrom(options)];
  const report = attempt(() => runSuite(source, { theories, lexicon }));
  if (report instanceof DevrikError) throw new UsageError(`${file}: ${report.message}`);
  if (report.rows.some(({ outcomes }) => outcomes.some((it) => !it.agrees))) process.exitCode = 1;
  if (options.junit !== undefined) writeFile(options.junit, [reportAsJunit(report)]);
  await write(`${options.json ? JSON.stringify(report) : reportAsText(report, !options.brief)}\n`);
}

export const addTest = (program: Command): Command =>
  withLexiconOption(program.command('test'))
    .description('run a suite of judgements; exit 1 if a row disagrees')
    .argument('<suite>', 'a sheet or JSON lines with sentence, expect, and optionally context, phenomenon and rule')
    .option('--theory <name|file>', 'the theory of word order; several, with commas between, side by side', 'hoffman')
    .option('--brief', 'leave out the derivations')
    .option('--junit <file>', 'also write JUnit XML')
    .option('--json', 'print the report as JSON')
    .addHelpText('after', example('devrik test examples/judgements.tsv --theory hoffman,focus-field'))
    .action(run);
