// The option --theory.
import { existsSync } from 'node:fs';
import { basename, dirname, extname, resolve } from 'node:path';
import type { Command } from 'commander';
import { THEORY_DATA } from '../lexicon/data/theories.js';
import { attempt, DevrikError, invalid } from '../lexicon/text/errors.js';
import { isOneOf, keysOf } from '../lexicon/text/lists.js';
import type { TheoryName, TheoryOptions } from '../src/order/theories.js';
import type { Theory } from '../src/order/theory.js';
import { load, readFile } from './input.js';
import { lexiconFrom, type LineOptions } from './lines.js';
import { UsageError } from './output.js';

export interface GrammarOptions extends Pick<LineOptions, 'lexicon'> {
  theory?: string;
}

const NAMES = keysOf(THEORY_DATA);

export const withTheoryOption = (command: Command): Command =>
  command.option('--theory <name|file>', `the theory of word order: ${NAMES.join(', ')}, or a file of your own`);

export async function theoryFrom(given: string): Promise<Theory | TheoryName> {
  if (isOneOf(NAMES, given)) return given;
  if (!existsSync(given)) throw new UsageError(`${given} is no file and no theory; choose from ${NAMES.join(', ')}`);
  const { createTheory } = await import('../src/order/theory-file.js');
  const read = (path: string, bytes: Buffer, above: readonly string[]): Theory =>
    createTheory(bytes, {
      name: basename(path, extname(path)),
      base(name) {
        const inner = resolve(dirname(path), name);
        if (above.includes(inner)) throw invalid(`${name} extends itself`);
        if (!existsSync(inner)) throw invalid(`${name} is no file and no theory; choose from ${NAMES.join(', ')}`);
        const theory = attempt(() => read(inner, readFile(inner), [...above, inner]));
        if (theory instanceof DevrikError) throw invalid(`${name}, ${theory.message}`);
        return theory;
      },
    });
  return load(given, (bytes) => read(given, bytes, [resolve(given)]));
}

export const grammarFrom = async (options: GrammarOptions): Promise<TheoryOptions> => ({
  lexicon: await lexiconFrom(options),
  theory: options.theory === undefined ? undefined : await theoryFrom(options.theory),
});
