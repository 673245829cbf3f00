import type { Command } from 'commander';
import { aligned } from '../src/render/columns.js';
import type { Reordering, WordOrder } from '../src/reorder/reorder.js';
import { answerLines, asSentences, example, withLineOptions, type LineOptions } from './lines.js';
import { choiceWarnings, readingOption } from './parse.js';
import { grammarFrom, withTheoryOption } from './theory.js';

function slotsOf(order: WordOrder): string {
  const slots = (['topic', 'focus', 'background'] as const).filter((slot) => order[slot].length > 0);
  const named = slots.map((slot) => `${slot}: ${order[slot].join(', ')}`).join('; ');
  return order.verdict === 'felicitous' ? named : `${named} (${order.verdict})`;
}

async function run(args: string[], options: LineOptions & { all?: boolean; reading?: number }): Promise<void> {
  const { reorder } = await import('../src/reorder/reorder.js');
  const settings = { all: options.all, reading: options.reading, ...(await grammarFrom(options)) };
  return answerLines<Reordering>(asSentences(args), options, {
    answer: (line) => reorder(line, settings),
    show: ({ orders }) => aligned(orders.map((it) => [it.order, it.text, it.question ?? '', slotsOf(it)])),
    warnings: choiceWarnings,
  });
}

export const addReorder = (program: Command): Command =>
  withLineOptions(withTheoryOption(program.command('reorder')))
    .description('give the other word orders of a sentence, each with the question that it answers')
    .argument('[sentence...]')
    .option('--all', 'give every order of its phrases, not one for each order of S, O and V')
    .addOption(readingOption())
    .addHelpText('after', example(`devrik reorder "Ayşe Fatma'yı arıyor."`))
    .action(run);
