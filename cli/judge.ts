import type { Command } from 'commander';
import type { JudgeInput, Judgement } from '../discourse/judge/judge.js';
import { parseJson } from '../src/input/json.js';
import { showExplained } from './explanation.js';
import { answerLines, asSentences, collect, example, withLineOptions, type LineOptions } from './lines.js';
import { choiceWarnings, readingOption } from './parse.js';
import { grammarFrom, withTheoryOption } from './theory.js';

async function run(
  args: string[],
  options: LineOptions & { context?: string[]; reading?: number; explain?: boolean },
): Promise<void> {
  const { judge } = await import('../discourse/judge/judge.js');
  const { readingAsText } = await import('../discourse/judge/suite-report.js');
  const show = (judgement: Judgement): string => {
    const { verdict, violations, suggestion, phrases } = judgement;
    const details = [
      ...violations.map((it) => `${it.rule}: ${it.message}`),
      ...(suggestion ? [`better: ${suggestion}`] : []),
      `reading: ${readingAsText(phrases)}`,
    ];
    return showExplained([verdict, ...details].join('\n  '), judgement, 'text');
  };
  const { context, explain } = options;
  const settings = { explain, reading: options.reading, ...(await grammarFrom(options)) };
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
  withLineOptions(withTheoryOption(program.command('judge')))
    .description('say whether a sentence fits its context, which rules it breaks, and what would be better')
    .argument('[sentence...]', 'sentences, or { "context": […], "sentence": … } as JSON')
    .option('-c, --context <sentence>', 'what was said before; repeat it for more', collect)
    .option('--explain', 'show the logical form and the derivation')
    .addOption(readingOption())
    .addHelpText('after', example(`devrik judge --context "Fatma kimi arıyor?" "Fatma arıyor Ahmet'i."`))
    .action(run);
