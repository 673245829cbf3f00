import { existsSync } from 'node:fs';
import { extname, join } from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { attempt, DevrikError } from '../lexicon/text/errors.js';
import { decode } from '../src/input/decode.js';
import type { SessionOptions } from '../src/stimuli/formats/session.js';
import type { SheetSource } from '../src/stimuli/sheet/grid.js';
import { FORMATS, TASKS, type Format, type Task } from '../src/stimuli/formats/names.js';
import { listedFiles, refuseToOverwrite, writeFile, writeFiles } from './files.js';
import { load, readFile } from './input.js';
import { collect, example, integer, withLexiconOption } from './lines.js';
import { report, UsageError, write } from './output.js';
import { grammarFrom, withTheoryOption } from './theory.js';

interface Options extends SessionOptions {
  column?: string[];
  sheet?: string;
  practice?: string;
  regions?: 'phrases' | 'words';
  check?: boolean;
  orders?: string[];
  focus?: string[];
  factor?: string[];
  violations?: true | string[];
  fillers?: string;
  seed?: number;
  maxRun?: number;
  maxTargets?: number;
  costs?: boolean;
  format?: Format;
  task: Task;
  out?: string;
  force?: boolean;
  lexicon?: string;
}

const EXTENSIONS: Partial<Record<string, Format>> = {
  '.csv': 'csv',
  '.xlsx': 'xlsx',
  '.json': 'json',
  '.html': 'jspsych',
  '.tex': 'latex',
  '.ssml': 'ssml',
};
const MAX_SHEET_BYTES = 100e6;

const commaList = (text: string): string[] =>
  text
    .split(',')
    .map((it) => it.trim())
    .filter(Boolean);

const assignment =
  (form: string) =>
  (text: string, earlier?: string[]): string[] => {
    if (!/^[^=]+=./.test(text)) throw new InvalidArgumentError(`Write it as ${form}.`);
    return collect(text, earlier);
  };

const assigned = <T>(all: string[] = [], read: (value: string) => T): Record<string, T> =>
  Object.fromEntries(all.map((it) => [it.slice(0, it.indexOf('=')), read(it.slice(it.indexOf('=') + 1))]));

const textOf = (path: string | undefined): string | undefined => path && load(path, decode);

async function run(file: string, options: Options): Promise<void> {
  const [
    { planStudy },
    { designOf },
    { readSheet },
    { folderFiles, mainFile, MANIFEST },
    { experimentAssets },
    { progress },
    { checkedSession },
    { confoundsAsText },
  ] = await Promise.all([
    import('../src/stimuli/study.js'),
    import('../src/stimuli/design.js'),
    import('../src/stimuli/sheet/workbook.js'),
    import('../src/stimuli/formats/files.js'),
    import('../server/assets.js'),
    import('./progress.js'),
    import('../src/stimuli/formats/session.js'),
    import('../src/stimuli/check/report.js'),
  ]);
  const { orders, focus, violations, seed, maxRun, maxTargets, costs, regions, out, force, task, scale, resultsUrl } =
    options;
  const [factors, columns] = [assigned(options.factor, commaList), assigned(options.column, String)];
  const design = { orders, focus, factors, violations, seed, maxRun, maxTargets, costs, columns, regions };
  const [consent, instructions, thanks] = [options.consent, options.instructions, options.thanks].map(textOf);
  const session = { consent, instructions, thanks, scale, resultsUrl };
  const wrong = attempt(() => [designOf(design), checkedSession(session)]);
  if (wrong instanceof DevrikError) throw new UsageError(wrong.message);
  const byName = EXTENSIONS[extname(out ?? '').toLowerCase()];
  const output = { format: options.format ?? byName ?? 'csv', task, session, assets: experimentAssets };
  if (resultsUrl !== undefined && output.format !== 'jspsych')
    throw new UsageError('--results-url goes with --format jspsych');
  if (out !== undefined && !force) refuseToOverwrite([byName ? out : join(out, MANIFEST)]);
  if (out === undefined && output.format === 'xlsx' && process.stdout.isTTY)
    throw new UsageError('an xlsx file cannot be shown on a terminal; use --out');

  const read = (path: string, sheet?: string): Promise<SheetSource> => {
    const [, workbook = path, named = sheet] = (!existsSync(path) && /^(.+?\.xlsx)#(.+)$/i.exec(path)) || [];
    return readSheet(readFile(workbook, MAX_SHEET_BYTES), { sheet: named, columns });
  };
  const items = await read(file, options.sheet);
  const [fillers, practice] = await Promise.all([options.fillers, options.practice].map((it) => it && read(it)));
  const [grammar, bar] = [await grammarFrom(options), progress('items')];
  const study = attempt(() => planStudy(items, { ...design, fillers, practice, ...grammar, onProgress: bar.update }));
  bar.stop();
  if (study instanceof DevrikError) throw study;
  const { warnings, confounds } = study;
  // The report has the problems of the check, which are the last warnings.
  for (const warning of warnings.slice(0, warnings.length - (options.check ? confounds.problems.length : 0)))
    report('warning', warning);
  if (options.check)
    return write(
      output.format === 'json' ? `${JSON.stringify({ confounds, warnings })}\n` : confoundsAsText(confounds),
    );

  if (out === undefined) {
    for (const piece of (await mainFile(study, output)).content) await write(piece);
  } else if (byName) writeFile(out, (await mainFile(study, output)).content);
  else {
    const files = await folderFiles(study, output);
    if (!force) refuseToOverwrite(files.map((it) => join(out, it.name)));
    writeFiles(out, files, listedFiles(join(out, MANIFEST)));
    report('note', `wrote ${files.map((it) => it.name).join(', ')} to ${out}`);
  }
}

export const addStimuli = (program: Command): Command =>
  withLexiconOption(withTheoryOption(program.command('stimuli')))
    .description('turn a spreadsheet of items into a word-order experiment')
    .argument('<file>', 'CSV, TSV or xlsx: a row for each item, or for each item and condition')
    .option(
      '--column <job=header>',
      'which column has a job, such as item=Set or condition=A+B; repeat it for more',
      assignment('job=header, such as item=Set'),
    )
    .option('--sheet <name>', 'the worksheet (default: the first visible one with a header)')
    .option('--orders <list>', 'the orders to cross, such as SOV,OSV; X places the other phrases: XSOV,SOXV', commaList)
    .option('--focus <list>', 'the foci to cross: roles, verb or broad', commaList)
    .option(
      '--factor <field=levels>',
      'another factor, such as tense=past,future; repeat it for more',
      assignment('field=level,level, such as tense=past,future'),
    )
    .option(
      '--violations [list]',
      'add minimal pairs: case, agreement, number, polarity, named rules (default: all but number and polarity)',
      commaList,
    )
    .option('--fillers <file>', 'a second sheet, whose rows go into every list; FILE.xlsx#NAME is a worksheet')
    .option('--practice <file>', 'a sheet whose rows come first in every list')
    .addOption(
      new Option('--regions <kind>', 'where a sentence has no | of its own (default: phrases)').choices([
        'phrases',
        'words',
      ]),
    )
    .addOption(new Option('--check', 'only check the materials, and print the report').conflicts('out'))
    .option('--seed <n>', 'the seed of the random order (default: 1)', integer)
    .option('--max-run <n>', 'how often one condition may come in a row (default: 2)', integer)
    .option('--max-targets <n>', 'how many targets may come between two fillers (default: 2)', integer)
    .option('--costs', 'add predictions of processing cost')
    .addOption(new Option('--format <format>', 'csv, unless the name after --out says otherwise').choices(FORMATS))
    .addOption(new Option('--task <task>', 'for pcibex and jspsych').choices(TASKS).default('rating'))
    .option('--consent <file>', 'plain text for the consent page')
    .option('--instructions <file>', 'plain text for the instructions')
    .option('--thanks <file>', 'plain text for the last page')
    .option('--scale <n>', 'the points of the rating scale (default: 7)', integer)
    .option('--results-url <url>', 'where jsPsych posts its results (default: they are downloaded)')
    .option('-o, --out <path>', 'a folder for the whole study, or the name of one file (default: standard output)')
    .option('--force', 'replace a study that is there')
    .addHelpText(
      'after',
      example('devrik stimuli items.xlsx --orders SOV,OSV --focus subject,object --seed 7 --out study/'),
    )
    .action(run);
