// What the line commands share: one answer for each line, and a failure that does not stop the rest.
import { InvalidArgumentError, type Command } from 'commander';
import type { Lexicon } from '../lexicon/roots/lexicon.js';
import { attempt, DevrikError } from '../lexicon/text/errors.js';
import { load, readLines, type Line } from './input.js';
import { note, UsageError, write } from './output.js';

export interface LineOptions {
  input?: string;
  json?: boolean;
  lexicon?: string;
}

export const withLexiconOption = (command: Command): Command =>
  command.option('--lexicon <file>', 'add your own words and frames');

export const withLineOptions = (command: Command): Command =>
  withLexiconOption(
    command
      .option('-i, --input <file>', 'read the lines from a file, not from standard input')
      .option('--json', 'print one JSON line for each input line'),
  );

export const example = (...lines: string[]): string => `\nExample:\n${lines.map((line) => `  $ ${line}`).join('\n')}`;

export async function lexiconFrom({ lexicon }: Pick<LineOptions, 'lexicon'>): Promise<Lexicon | undefined> {
  return lexicon === undefined
    ? undefined
    : load(lexicon, (await import('../src/input/user-lexicon.js')).createLexicon);
}

/** A sentence typed without quotes arrives as one argument a word. */
export const asSentences = (args: string[]): string[] =>
  args.some((it) => /\s/.test(it)) || args.length < 2 ? args : [args.join(' ')];

export const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function integer(text: string): number {
  if (!/^-?\d{1,15}$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}

interface Handler<Result> {
  answer(line: string): Result;
  show(result: Result): string;
  warnings?(result: Result): readonly string[] | undefined;
  /** The lines of a terminal, with a prompt before each. */
  prompted?(): AsyncIterable<Line[]>;
  /** Regroups the lines first, where one input can span several. */
  regroup?(batches: AsyncIterable<Line[]>): AsyncIterable<Line[]>;
}

/** Output is written at least this often, in characters. */
const BATCH = 1 << 15;

export async function answerLines<Result>(
  args: string[],
  options: LineOptions,
  handler: Handler<Result>,
): Promise<void> {
  if (args.length > 0 && options.input !== undefined)
    throw new UsageError('give the input as arguments or with --input, not both');
  const isTyped = args.length === 0 && options.input === undefined && process.stdin.isTTY;
  if (isTyped && !handler.prompted) process.stderr.write('Type one input a line; Ctrl-D ends.\n');
  const given = (async function* (): AsyncGenerator<Line[]> {
    yield* args.length > 0 ? [args] : (isTyped && handler.prompted?.()) || readLines(options.input);
  })();
  let [number, out, notes] = [0, '', ''];
  const flush = async (): Promise<void> => {
    if (notes !== '') process.stderr.write(notes);
    await write(out);
    [out, notes] = ['', ''];
  };
  for await (const lines of handler.regroup?.(given) ?? given) {
    for (const raw of lines) {
      number += 1;
      const line = typeof raw === 'string' ? raw.trim() : raw;
      if (line === '' || line === '\x1a') continue;
      const result = typeof line === 'string' ? attempt(() => handler.answer(line)) : line;
      const where = args.length === 1 || isTyped ? '' : `line ${number}: `;
      if (result instanceof DevrikError) {
        process.exitCode = 1;
        if (options.json) out += `${JSON.stringify({ error: result })}\n`;
        else notes += note('error', `${where}${result.message} [${result.rule ?? result.code}]`);
      } else {
        out += `${options.json ? JSON.stringify(result) : handler.show(result)}\n`;
        for (const warning of handler.warnings?.(result) ?? []) notes += note('warning', where + warning);
      }
      // On a terminal a message has to stand beside its line.
      if (out.length + notes.length > BATCH || process.stdout.isTTY) await flush();
    }
    await flush();
  }
}
