// Clocks and memory gauges for the benchmark.
import { spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export const COMMAND = resolve('dist/bin/devrik.js');
export const scratch = mkdtempSync(join(tmpdir(), 'devrik-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

export function saved(name, lines) {
  writeFileSync(join(scratch, name), `${lines.join('\n')}\n`);
  return join(scratch, name);
}

export function milliseconds(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
export const medianOf = (runs, measure) => median(Array.from({ length: runs }, measure));

/** Runs Node with a file on its standard input, and throws its output away. */
export function node(args, input) {
  const source = input ? openSync(input, 'r') : 'ignore';
  const { status, output } = spawnSync(process.execPath, args, { stdio: [source, 'ignore', 'ignore', 'pipe'] });
  if (input) closeSync(source);
  if (status !== 0 && status !== 1) throw new Error(`node ${args.join(' ')} ended with ${status}`);
  return String(output[3]);
}

export const wallTime = (args, input, runs = 3) => medianOf(runs, () => milliseconds(() => node(args, input)));

const GAUGE = `data:text/javascript,import { writeSync } from 'node:fs';
  process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS)));`;

/** The peak resident memory of the command, in MB. */
export const peakMemory = (args, input) => Number(node(['--import', GAUGE, COMMAND, ...args], input)) / 1024;

const FLOOR = `let out = '';
  for await (const line of (await import('node:readline')).createInterface({ input: process.stdin })) {
    out += JSON.stringify(JSON.parse(line)) + '\\n';
    if (out.length > 65536) process.stdout.write(out), (out = '');
  }
  process.stdout.write(out);`;

/** The time of a process that only parses and reprints the JSON lines. */
export const jsonFloor = (input) => wallTime(['--input-type=module', '-e', FLOOR], input, 5);

const rounded = (value) => Number(value.toPrecision(3)).toLocaleString('en');

/** A target is `{ most }` or `{ least }`. */
export function report(name, value, unit, { most, least } = {}) {
  const bound = most === undefined ? least && `at least ${least}` : `at most ${most}`;
  const verdict = bound ? ` (${bound}: ${value <= most || value >= least ? 'met' : 'MISSED'})` : '';
  console.log(`  ${name}: ${rounded(value)} ${unit}${verdict}`);
}
