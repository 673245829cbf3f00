import { Option, type Command } from 'commander';
import type { NarratedSentence, NarrateOptions } from '../discourse/narrate/narrate.js';
import type { Meaning } from '../src/grammar/meaning.js';
import { decode } from '../src/input/decode.js';
import { jsonValues } from '../src/input/json.js';
import { readFile } from './input.js';
import { example, withLexiconOption, type LineOptions } from './lines.js';
import { report, write } from './output.js';
import { grammarFrom, withTheoryOption } from './theory.js';

type Options = LineOptions & Pick<NarrateOptions, 'style' | 'explain'>;

const inputsOf = (text: string): (Meaning | string)[] =>
  /^\s*[[{]/.test(text) ? (jsonValues(text) as Meaning[]) : text.split(/\r\n?|\n/);

function explained({ text, reasons = [], centers }: NarratedSentence): string {
  const last =
    centers && `centers  backward: ${centers.backward ?? 'none'}; forward: ${centers.forward.join(' > ') || 'none'}`;
  return [text, ...[...reasons, ...(last ? [last] : [])].map((it) => `  ${it}`)].join('\n');
}

async function run(file: string | undefined, { json, style, explain, ...options }: Options): Promise<void> {
  const { narrate } = await import('../discourse/narrate/narrate.js');
  const source = file?.trimStart().startsWith('[') ? file : readFile(file ?? '-');
  const narrative = narrate(inputsOf(decode(source)), { ...(await grammarFrom(options)), style, explain });
  const warnings = narrative.sentences.flatMap(({ warnings = [], meaning, from }) =>
    warnings.map((it) => (meaning ? it : `line ${from.join(', ')}: ${it}`)),
  );
  for (const warning of new Set(warnings)) report('warning', warning);
  const text = explain ? narrative.sentences.map(explained).join('\n') : narrative.text;
  await write(`${json ? JSON.stringify(narrative) : text}\n`);
}

export const addNarrate = (program: Command): Command =>
  withLexiconOption(withTheoryOption(program.command('narrate')))
    .description('tell sentences or meanings as a paragraph, choosing the order and the pronouns')
    .argument('[file]', 'Turkish sentences, one a line; or meanings as JSON (default: standard input)')
    .addOption(
      new Option('--style <style>', 'one sentence for each, or joined').choices(['plain', 'prose']).default('plain'),
    )
    .option('--explain', 'say why each sentence has its topic, focus and pronouns')
    .option('--json', 'print the paragraph and its sentences as JSON')
    .addHelpText('after', example('devrik narrate --style prose examples/stories/anahtar.txt'))
    .action(run);
