import { createInterface } from 'node:readline';
import { Option, type Command } from 'commander';
import type { Turn } from '../discourse/dialogue/dialogue.js';
import type { Style } from '../discourse/plans/wording.js';
import { aligned } from '../src/render/columns.js';
import { load, type Line } from './input.js';
import { answerLines, asSentences, example, lexiconFrom, withLineOptions, type LineOptions } from './lines.js';
import { readAsWarning } from './parse.js';

interface Options extends LineOptions {
  world?: string;
  style: Style;
  explain?: boolean;
}

function show({ answer, reasons, discourse }: Turn): string {
  if (!reasons || !discourse) return answer;
  const { state, entities, centers, topic, question } = discourse;
  const rows = [
    ['state', question ? `${state}: ${question}` : state],
    ['entities', entities.map((it) => `${it.text} (${it.status})`).join(', ')],
    ['centers', `backward: ${centers.backward ?? 'none'}; forward: ${centers.forward.join(' > ') || 'none'}`],
    ['topic', topic ?? 'none'],
  ];
  return [answer, ...[...reasons, ...aligned(rows).split('\n')].map((line) => `  ${line}`)].join('\n');
}

async function* prompted(): AsyncGenerator<Line[]> {
  const terminal = createInterface({ input: process.stdin, output: process.stderr, prompt: '> ' });
  process.stderr.write('Ask a question or state a fact in Turkish. Ctrl-D ends.\n');
  terminal.prompt();
  for await (const line of terminal) {
    yield [line];
    terminal.prompt();
  }
  process.stderr.write('\n');
}

async function run(args: string[], options: Options): Promise<void> {
  const { createDialogue } = await import('../discourse/dialogue/dialogue.js');
  const settings = { style: options.style, lexicon: await lexiconFrom(options) };
  const dialogue =
    options.world === undefined
      ? createDialogue(settings)
      : load(options.world, (world) => createDialogue({ ...settings, world }));
  return answerLines<Turn>(asSentences(args), options, {
    answer: (line) => dialogue.say(line, { explain: options.explain }),
    show,
    warnings: (turn) => [...readAsWarning(turn), ...(turn.warnings ?? [])],
    prompted,
  });
}

export const withWorldOption = (command: Command): Command =>
  command.option(
    '--world <file>',
    'the facts: Turkish sentences, one a line, or meanings as JSON (default: a built-in office)',
  );

export const addChat = (program: Command): Command =>
  withWorldOption(withLineOptions(program.command('chat')))
    .description('answer questions about a world of facts, and learn from statements')
    .argument('[turn...]')
    .addOption(
      new Option('--style <style>', 'what becomes of known phrases')
        .choices(['full', 'dropped', 'backgrounded'])
        .default('full'),
    )
    .option('--explain', 'show the slots, the discourse state, and why each phrase stands where it does')
    .addHelpText('after', example(`devrik chat "Fatma Ayşe'yi görebilir mi?" "İkide kimi görecek Fatma?"`))
    .action(run);
