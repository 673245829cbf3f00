import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { Option, type Command } from 'commander';
import { LANGUAGES } from '../lexicon/data/treebank-languages.js';
import { lower } from '../lexicon/text/letters.js';
import { decode } from '../src/input/decode.js';
import { aligned } from '../src/render/columns.js';
import { derivationAsSvg, derivationAsText } from '../src/render/derivation.js';
import { isProblem, type Problem } from '../src/treebank/conllu.js';
import type { Converted, ConvertOptions } from '../src/treebank/convert.js';
import type { TreebankParseOptions } from '../src/treebank/parser/parse.js';
import type { TrainOptions } from '../src/treebank/parser/train.js';
import { commonestFirst, count, statisticsAsText, treebankStatistics } from '../src/treebank/statistics.js';
import { writeFile, writeFiles } from './files.js';
import { load } from './input.js';
import { example } from './lines.js';
import { report, UsageError, write } from './output.js';

function complain({ message }: Problem): void {
  report('error', message);
  process.exitCode = 1;
}

function* reported<T extends object>(results: Iterable<T | Problem>): Generator<T | Problem> {
  let any = false;
  for (const result of results) {
    if (isProblem(result)) complain(result);
    any = true;
    yield result;
  }
  if (!any) throw new UsageError('the file has no sentence');
}

function* good<T extends object>(results: Iterable<T | Problem>): Generator<T> {
  for (const result of reported(results)) if (!isProblem(result)) yield result;
}

const SHOW: Record<string, (it: Converted) => string> = {
  auto: ({ id, auto }) => `ID=${id.replace(/\s/g, '_')}\n${auto}`,
  json: (it) => JSON.stringify({ format: 1, ...it }),
  text: ({ id, derivation }) => `${id}\n${derivationAsText(derivation)}\n`,
  svg: ({ derivation }) => derivationAsSvg(derivation),
};

async function convert(
  file: string,
  options: ConvertOptions & { format: string; stats?: boolean; out?: string },
): Promise<void> {
  const { convertTreebank } = await import('../src/treebank/convert.js');
  const { format, stats, out, raise } = options;
  if (out !== undefined && (format !== 'svg' || stats))
    throw new UsageError('--out takes the pictures of --format svg; send other formats to a file with >');
  const text = load(file, decode);
  const results = (more: ConvertOptions = {}): Iterable<Converted | Problem> =>
    convertTreebank(text, { ...options, incremental: options.incremental ?? raise, ...more });
  if (stats) {
    const variants: [string, ConvertOptions][] =
      (options.incremental ?? raise)
        ? [
            ['Incremental, subjects raised', { raise: false }],
            ['Incremental, all case-marked arguments raised', { raise: true }],
          ]
        : [['Standard', {}]];
    const figures = variants.map(([variant, more], index) => ({
      variant,
      ...treebankStatistics(index === 0 ? reported(results(more)) : results(more)),
    }));
    for (const it of figures)
      await write(
        format === 'json'
          ? `${JSON.stringify({ format: 1, ...it })}\n`
          : `${it.variant}\n\n${statisticsAsText(it)}\n\n`,
      );
  } else if (format === 'lexicon') {
    const counts = new Map<string, number>();
    for (const { words } of good(results()))
      for (const { form, tag, category } of words) count(counts, `${lower(form)}\t${tag}\t${category}`);
    await write(
      `word\ttag\tcategory\tcount\n${commonestFirst(counts)
        .map((row) => `${row.join('\t')}\n`)
        .join('')}`,
    );
  } else if (out !== undefined) {
    const pictures = Array.from(good(results()), (it, index) => ({
      name: `${index + 1}-${it.id.replace(/[^\w.-]/g, '_').slice(0, 80)}.svg`,
      content: [derivationAsSvg(it.derivation)],
    }));
    writeFiles(out, pictures);
  } else for (const it of good(results())) await write(`${SHOW[format]?.(it)}\n`);
}

async function train(
  file: string,
  options: Omit<TrainOptions, 'lookahead'> & { model: string; lookahead: string },
): Promise<void> {
  const [{ trainParser, writeModel }, { progress }] = await Promise.all([
    import('../src/treebank/index.js'),
    import('./progress.js'),
  ]);
  if (!existsSync(dirname(options.model)))
    throw new UsageError(`cannot write ${options.model}: there is no such folder`);
  const bar = progress('training');
  const lookahead = options.lookahead === '0' ? 0 : 2;
  const model = load(file, (bytes) =>
    trainParser(bytes, { ...options, lookahead, onProgress: bar.update, onProblem: complain }),
  );
  bar.stop();
  writeFile(options.model, [writeModel(model)]);
  report('note', `wrote the model to ${options.model}`);
}

async function parse(file: string, options: TreebankParseOptions & { model: string }): Promise<void> {
  const { parseTreebank, readModel } = await import('../src/treebank/index.js');
  const model = load(options.model, readModel);
  for (const { conllu, trace = [] } of good(parseTreebank(load(file, decode), model, options))) {
    // The trace goes in comments, so that the output is still CoNLL-U.
    const rows = trace.map(({ word, supertag, operator, state }) => [
      '# trace =',
      word,
      supertag,
      operator,
      state.join('  '),
    ]);
    await write(`${rows.length > 0 ? `${aligned(rows)}\n` : ''}${conllu}\n`);
  }
}

const language = (): Option =>
  new Option('--language <code>', 'by default it is told from the letters').choices(Object.keys(LANGUAGES));

export function addTreebank(program: Command): void {
  const treebank = program
    .command('treebank')
    .description('make CCG derivations of a dependency treebank, and train and run a word-by-word parser')
    .addHelpText('after', example('devrik treebank convert examples/trees.conllu --stats'));
  treebank
    .command('convert')
    .description('give each sentence of a CoNLL-U file a CCG derivation')
    .argument('<file>', 'CoNLL-U; - is standard input')
    .option('--incremental', 'connect each word as early as possible')
    .option('--raise', 'as --incremental, and type-raise all case-marked arguments, not only subjects')
    .option('--fine', 'keep case on the categories')
    .addOption(language())
    .addOption(
      new Option('--format <format>', 'auto is the format of CCGbank')
        .choices([...Object.keys(SHOW), 'lexicon'])
        .default('auto'),
    )
    .option('--strict', 'convert a sentence only if every arc is recovered')
    .option('--stats', 'print coverage, the categories and rules, and the costs by word order')
    .option('-o, --out <folder>', 'with --format svg: one picture for each sentence')
    .addHelpText('after', example('devrik treebank convert examples/trees.conllu --incremental --format text'))
    .action(convert);
  treebank
    .command('train')
    .description('train the semi-incremental parser')
    .argument('<file>', 'CoNLL-U')
    .requiredOption('--model <path>', 'where to write the model')
    .addOption(
      new Option('--lookahead <words>', 'how far to the right the taggers see').choices(['0', '2']).default('2'),
    )
    .option('--joint', 'one tagger for supertag and operator, not a cascade of two')
    .addOption(language())
    .addHelpText('after', example('devrik treebank train examples/trees.conllu --model parser.json'))
    .action(train);
  treebank
    .command('parse')
    .description('write a CoNLL-U file back with predicted heads')
    .argument('<file>', 'CoNLL-U with words, tags and features')
    .requiredOption('--model <path>', 'from treebank train')
    .addOption(
      new Option('--search <search>', 'greedy decides word by word').choices(['greedy', 'viterbi']).default('viterbi'),
    )
    .option('--trace', 'show the state after each word')
    .addHelpText('after', example('devrik treebank parse examples/trees.conllu --model parser.json --trace'))
    .action(parse);
}
