import type { Command } from 'commander';
import type { JudgeInput, Judgement } from '../discourse/judge/judge.js';
import { parseJson } from '../src/input/json.js';
import { answerLines, asSentences, collect, example, lexiconFrom, withLineOptions, type LineOptions } from './lines.js';
import { choiceWarnings, readingOption } from './parse.js';

const show = ({ verdict, violations, suggestion }: Judgement): string =>
  [
    verdict,
    ...violations.map((it) => `  ${it.rule}: ${it.message}`),
    ...(suggestion ? [`  better: ${suggestion}`] : []),
  ].join('\n');

async function run(args: string[], options: LineOptions & { context?: string[]; reading?: number }): Promise<void> {
  const { judge } = await import('../discourse/judge/judge.js');
  const { context } = options;
  const settings = { reading: options.reading, lexicon: await lexiconFrom(options) };
  return answerLines<Judgement>(asSentences(args), options, {
    answer: (line) =>
      judge(
        line.startsWith('{') ? { context, ...(parseJson(line) as JudgeInput) } : { context, sentence: line },
        settings,
      ),
    show,
    warnings: choiceWarnings,
  });
}

export const addJudge = (program: Command): Command =>
  withLineOptions(program.command('judge'))
    .description('say whether a sentence fits its context, which rules it breaks, and what would be better')
    .argument('[sentence...]', 'sentences, or { "context": […], "sentence": … } as JSON')
    .option('-c, --context <sentence>', 'what was said before; repeat it for more', collect)
    .addOption(readingOption())
    .addHelpText('after', example(`devrik judge --context "Fatma kimi arıyor?" "Fatma arıyor Ahmet'i."`))
    .action(run);
