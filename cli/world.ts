// The options and the files of a world, for chat and serve.
import { dirname, isAbsolute, join } from 'node:path';
import { Option, type Command } from 'commander';
import type { WorldFile } from '../discourse/load/sources.js';
import type { Assumption } from '../discourse/world/world.js';
import { attempt, DevrikError } from '../lexicon/text/errors.js';
import { load } from './input.js';
import { collect } from './lines.js';
import { report, UsageError } from './output.js';

export interface WorldOptions {
  world?: string[];
  assume?: Assumption;
}

export const withWorldOptions = (command: Command): Command =>
  command
    .option(
      '--world <file>',
      'Turkish sentences or meanings, a table, or a description; repeat it for more (default: a built-in office)',
      collect,
    )
    .addOption(
      new Option(
        '--assume <what>',
        'what the absence of a fact means (default: listed, and closed in the office)',
      ).choices(['listed', 'open', 'closed']),
    );

async function fileAt(path: string): Promise<WorldFile> {
  const { readWorldFile } = await import('../discourse/load/workbook.js');
  const bytes = load(path, (it) => it);
  return readWorldFile(path, bytes).catch((error: unknown) => {
    throw error instanceof DevrikError ? new UsageError(`${path}: ${error.message}`) : error;
  });
}

/** The files with the tables that their descriptions name. */
async function filesAt(paths: readonly string[]): Promise<WorldFile[]> {
  const { tablesNamedBy } = await import('../discourse/load/sources.js');
  const files = new Map<string, WorldFile>();
  for (const path of paths) {
    const file = await fileAt(path);
    files.set(path, file);
    const named = attempt(() => tablesNamedBy(file));
    for (const table of named instanceof DevrikError ? [] : named) {
      const at = isAbsolute(table) ? table : join(dirname(path), table.replaceAll('\\', '/'));
      files.set(at, await fileAt(at));
    }
  }
  return [...files.values()];
}

const MAX_WARNINGS = 50;

/** What `open` makes of the world. If that is wrong, the call is wrong. */
export async function withWorld<T extends { warnings: readonly string[] }>(
  { world: paths }: WorldOptions,
  open: (world: WorldFile[] | undefined) => T,
  mostWarnings = MAX_WARNINGS,
): Promise<T> {
  const files = paths && (await filesAt(paths));
  const opened = attempt(() => open(files));
  if (opened instanceof DevrikError) throw new UsageError(opened.message);
  const { warnings } = opened;
  for (const warning of warnings.slice(0, mostWarnings)) report('warning', warning);
  if (warnings.length > mostWarnings)
    report('warning', `${warnings.length - mostWarnings} more; chat --check lists them all`);
  return opened;
}
