import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Parse, Reading } from '../src/render/readings.js';
import {
  DERIVATION_FORMATS,
  explainOptions,
  showExplained,
  withExplainOptions,
  type FormatOptions,
} from './explanation.js';
import { answerLines, asSentences, example, withLineOptions, type LineOptions } from './lines.js';
import { styled } from './output.js';
import { grammarFrom, withTheoryOption } from './theory.js';

interface Options extends LineOptions, FormatOptions {
  derivations?: boolean;
}

export const readAsWarning = ({ readAs }: { readAs?: string }): string[] => (readAs ? [`read as "${readAs}"`] : []);

/** For a command that acts on one reading. */
export const choiceWarnings = (result: { readAs?: string; warnings?: string[] }): string[] => [
  ...readAsWarning(result),
  ...(result.warnings ?? []),
];

export const readingOption = (): Option =>
  new Option('--reading <n>', 'use this one of the readings that parse lists, from 1').argParser((text) => {
    if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('It must be a whole number from 1.');
    return Number(text);
  });

function showReading(reading: Reading, index: number, format: string): string {
  const draw = DERIVATION_FORMATS[format as keyof typeof DERIVATION_FORMATS] as
    typeof DERIVATION_FORMATS.text | undefined;
  const bracketings = reading.derivations?.map((it) => `${draw?.(it) ?? ''}\n`) ?? [];
  if (format !== 'text')
    return (
      reading.conllu ?? (draw && bracketings.length > 0 ? bracketings.join('\n') : showExplained('', reading, format))
    );
  const bands = reading.phrases.map(({ text, slot }) => `[${text}]${styled('dim', slot)}`).join(' ');
  const heading = `${index + 1}. ${reading.order}  ${bands}  ${styled('dim', `${Math.round(100 * reading.probability)}%`)}\n   ${JSON.stringify(reading.meaning)}`;
  return [showExplained(heading, reading, format), ...bracketings].join('\n');
}

async function run(args: string[], options: Options): Promise<void> {
  const { parse } = await import('../src/render/readings.js');
  const { format, derivations } = options;
  const settings = {
    ...explainOptions(options),
    derivations,
    conllu: format === 'conllu',
    ...(await grammarFrom(options)),
  };
  return answerLines<Parse>(asSentences(args), options, {
    answer: (line) => parse(line, settings),
    // A file in another format holds one analysis of each sentence: the best.
    show: ({ readings }) =>
      readings
        .slice(0, format === 'text' ? undefined : 1)
        .map((it, index) => showReading(it, index, format))
        .join('\n'),
    warnings: (result) => [...choiceWarnings(result), ...(result.readings[0]?.warnings ?? [])],
  });
}

export const addParse = (program: Command): Command =>
  withExplainOptions(withLineOptions(withTheoryOption(program.command('parse'))), 'conllu')
    .description('give the meanings of a sentence, the likeliest first')
    .argument('[sentence...]')
    .option('--derivations', 'show all bracketings of each reading')
    .addHelpText('after', example(`devrik parse "Ahmet'i Fatma arıyor." --gloss`))
    .action(run);
