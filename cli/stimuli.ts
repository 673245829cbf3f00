import { extname, join } from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { attempt, DevrikError } from '../lexicon/text/errors.js';
import { FORMATS, TASKS, type Format, type Task } from '../src/stimuli/formats/names.js';
import { listedFiles, refuseToOverwrite, writeFile, writeFiles } from './files.js';
import { readFile } from './input.js';
import { collect, example, integer, withLexiconOption } from './lines.js';
import { report, UsageError, write } from './output.js';
import { grammarFrom, withTheoryOption } from './theory.js';

interface Options {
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

function factor(text: string, earlier?: string[]): string[] {
  if (!/^[^=]+=./.test(text))
    throw new InvalidArgumentError('Write it as field=level,level, such as tense=past,future.');
  return collect(text, earlier);
}

async function run(file: string, options: Options): Promise<void> {
  const [
    { planStudy },
    { designOf },
    { readSheet },
    { folderFiles, mainFile, MANIFEST },
    { experimentAssets },
    { progress },
  ] = await Promise.all([
    import('../src/stimuli/study.js'),
    import('../src/stimuli/design.js'),
    import('../src/stimuli/workbook.js'),
    import('../src/stimuli/formats/files.js'),
    import('../server/assets.js'),
    import('./progress.js'),
  ]);
  const { orders, focus, violations, seed, maxRun, maxTargets, costs, out, force, task } = options;
  const factors = Object.fromEntries(
    (options.factor ?? []).map((it) => [it.slice(0, it.indexOf('=')), commaList(it.slice(it.indexOf('=') + 1))]),
  );
  const design = { orders, focus, factors, violations, seed, maxRun, maxTargets, costs };
  const wrong = attempt(() => designOf(design));
  if (wrong instanceof DevrikError) throw new UsageError(wrong.message);
  const byName = EXTENSIONS[extname(out ?? '').toLowerCase()];
  const output = { format: options.format ?? byName ?? 'csv', task, assets: experimentAssets };
  if (out !== undefined && !force) refuseToOverwrite([byName ? out : join(out, MANIFEST)]);
  if (out === undefined && output.format === 'xlsx' && process.stdout.isTTY)
    throw new UsageError('an xlsx file cannot be shown on a terminal; use --out');

  const items = await readSheet(readFile(file, MAX_SHEET_BYTES));
  const fillers =
    options.fillers === undefined ? undefined : await readSheet(readFile(options.fillers, MAX_SHEET_BYTES));
  const [grammar, bar] = [await grammarFrom(options), progress('items')];
  const study = attempt(() => planStudy(items, { ...design, fillers, ...grammar, onProgress: bar.update }));
  bar.stop();
  if (study instanceof DevrikError) throw study;
  for (const warning of study.warnings) report('warning', warning);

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
    .argument('<file>', 'CSV, TSV or xlsx, one item a row')
    .option('--orders <list>', 'the orders to cross, such as SOV,OSV', commaList)
    .option('--focus <list>', 'the foci to cross: roles, verb or broad', commaList)
    .option('--factor <field=levels>', 'another factor, such as tense=past,future; repeat it for more', factor)
    .option('--violations [list]', 'add minimal pairs: case, agreement, named rules (default: all)', commaList)
    .option('--fillers <file>', 'a second sheet, whose rows go into every list')
    .option('--seed <n>', 'the seed of the random order (default: 1)', integer)
    .option('--max-run <n>', 'how often one condition may come in a row (default: 2)', integer)
    .option('--max-targets <n>', 'how many targets may come between two fillers (default: 2)', integer)
    .option('--costs', 'add predictions of processing cost')
    .addOption(new Option('--format <format>', 'csv, unless the name after --out says otherwise').choices(FORMATS))
    .addOption(new Option('--task <task>', 'for pcibex and jspsych').choices(TASKS).default('rating'))
    .option('-o, --out <path>', 'a folder for the whole study, or the name of one file (default: standard output)')
    .option('--force', 'replace a study that is there')
    .addHelpText(
      'after',
      example('devrik stimuli items.xlsx --orders SOV,OSV --focus subject,object --seed 7 --out study/'),
    )
    .action(run);
