import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import type { Sentence } from '../src/generate/sentence.js';
import type { Meaning } from '../src/grammar/meaning.js';
import { parseJson } from '../src/input/json.js';
import { explainOptions, showExplained, withExplainOptions, type FormatOptions } from './explanation.js';
import { oneValueALine } from './json-file.js';
import { answerLines, example, withLineOptions, type LineOptions } from './lines.js';
import { grammarFrom, withTheoryOption } from './theory.js';

interface Options extends LineOptions, FormatOptions {
  all?: boolean;
}

async function run(args: string[], given: Options): Promise<void> {
  const { generate, generateAll } = await import('../src/generate/generate.js');
  const settings = { ...explainOptions(given), ...(await grammarFrom(given)) };
  const [first = ''] = args;
  const isFile = args.length === 1 && !/^\s*[[{]/.test(first) && (existsSync(first) || /\.jsonl?$/.test(first));
  const [inputs, options] = isFile ? [[], { ...given, input: first }] : [args, given];
  const show = (it: Sentence, heading = it.text): string => showExplained(heading, it, given.format);
  if (!given.all)
    return answerLines(inputs, options, {
      answer: (line) => generate(parseJson(line) as Meaning, settings),
      show,
      warnings: (sentence) => sentence.warnings,
      regroup: oneValueALine,
    });
  return answerLines(inputs, options, {
    answer: (line) => generateAll(parseJson(line) as Meaning, settings),
    show: ({ sentences }) => sentences.map((it) => show(it, `${it.order.padEnd(3)}  ${it.text}`)).join('\n'),
    warnings: ({ sentences }) => sentences[0]?.warnings,
    regroup: oneValueALine,
  });
}

export const addGenerate = (program: Command): Command =>
  withExplainOptions(withLineOptions(withTheoryOption(program.command('generate'))))
    .description('say a meaning in Turkish, in the order that its context calls for')
    .argument('[meaning...]', 'meanings as JSON, or a file of them')
    .option('--all', 'give every order that the meaning allows')
    .addHelpText(
      'after',
      example(`devrik generate '{"verb":"ara","subject":"Fatma","object":"Ahmet","focus":"subject"}'`),
    )
    .action(run);
