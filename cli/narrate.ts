import type { Command } from 'commander';
import type { Meaning } from '../src/grammar/meaning.js';
import { decode } from '../src/input/decode.js';
import { jsonValues } from '../src/input/json.js';
import { readFile } from './input.js';
import { example, lexiconFrom, withLexiconOption, type LineOptions } from './lines.js';
import { report, write } from './output.js';

async function run(file: string | undefined, options: LineOptions): Promise<void> {
  const { narrate } = await import('../discourse/narrate/narrate.js');
  const source = file?.trimStart().startsWith('[') ? file : readFile(file ?? '-');
  const narrative = narrate(jsonValues(decode(source)) as Meaning[], { lexicon: await lexiconFrom(options) });
  for (const warning of new Set(narrative.sentences.flatMap((it) => it.warnings ?? []))) report('warning', warning);
  await write(`${options.json ? JSON.stringify(narrative) : narrative.text}\n`);
}

export const addNarrate = (program: Command): Command =>
  withLexiconOption(program.command('narrate'))
    .description('tell a list of meanings as a paragraph, choosing each topic and focus')
    .argument('[file]', 'meanings as a JSON list or one a line (default: standard input)')
    .option('--json', 'print the paragraph and its sentences as JSON')
    .addHelpText('after', example('devrik narrate examples/story.json'))
    .action(run);
