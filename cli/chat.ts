import { createInterface } from 'node:readline';
import { Option, type Command } from 'commander';
import type { Turn } from '../discourse/dialogue/dialogue.js';
import type { LineReading } from '../discourse/load/notes.js';
import type { Style } from '../discourse/plans/wording.js';
import { aligned } from '../src/render/columns.js';
import type { Line } from './input.js';
import { answerLines, asSentences, example, withLineOptions, type LineOptions } from './lines.js';
import { UsageError, write } from './output.js';
import { readAsWarning } from './parse.js';
import { withWorld, withWorldOptions, type WorldOptions } from './world.js';
import { grammarFrom, withTheoryOption } from './theory.js';

interface Options extends LineOptions, WorldOptions {
  check?: boolean;
  style: Style;
  explain?: boolean;
}

const showReading = ({ where, text, understood }: LineReading): string =>
  [`${where}: ${text}`, ...understood.map((it) => `  ${it}`)].join('\n');

function show({ answer, because = [], reasons, discourse }: Turn): string {
  if (!reasons || !discourse) return answer;
  const { state, entities, centers, topic, question } = discourse;
  const rows = [
    ...because.map((it, index) => [index === 0 ? 'because' : '', it]),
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
  const settings = { style: options.style, assume: options.assume, ...(await grammarFrom(options)) };
  const dialogue = await withWorld(
    options,
    (world) => createDialogue({ ...settings, world }),
    options.check ? Infinity : undefined,
  );
  if (options.check) {
    if (args.length > 0) throw new UsageError('--check takes no turns');
    return write(
      dialogue
        .check()
        .map((it) => `${options.json ? JSON.stringify(it) : showReading(it)}\n`)
        .join(''),
    );
  }
  return answerLines<Turn>(asSentences(args), options, {
    answer: (line) => dialogue.say(line, { explain: options.explain }),
    show,
    warnings: (turn) => [...readAsWarning(turn), ...(turn.warnings ?? [])],
    prompted,
  });
}

export const addChat = (program: Command): Command =>
  withWorldOptions(withLineOptions(withTheoryOption(program.command('chat'))))
    .description('answer questions about a world of facts, and learn from statements')
    .argument('[turn...]')
    .addOption(
      new Option('--style <style>', 'what becomes of known phrases')
        .choices(['full', 'dropped', 'backgrounded'])
        .default('full'),
    )
    .option('--check', 'show how each line and column of the world was understood, and stop')
    .option(
      '--explain',
      'show the facts behind an answer, the discourse state, and why each phrase stands where it does',
    )
    .addHelpText('after', example(`devrik chat "Fatma Ayşe'yi görebilir mi?" "İkide kimi görecek Fatma?"`))
    .action(run);
