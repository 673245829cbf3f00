import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { COMMAND, devrik, jsonLines, savedAs, scratch } from '../support/helpers.js';

const MEANING = { verb: 'gör', subject: 'Işıl', object: 'İpek' };
const LINE = `${JSON.stringify(MEANING)}\n`;
const TEXT = "Işıl İpek'i gördü.\n";

test('a line that fails gives an error, and the rest go on', () => {
  const input = `{"verb":\n\n{"verb":"gel","tense":"now"}\n${LINE}`;
  const { stdout, status } = devrik(['generate', '--json'], input);
  expect(jsonLines(stdout).map((it) => it.error?.code ?? it.order)).toEqual(['invalid-input', 'invalid-input', 'SOV']);
  expect(status).toBe(1);
  expect(devrik(['generate'], input)).toMatchObject({
    stdout: TEXT,
    stderr: expect.stringMatching(/^error: line 1: .*\nerror: line 3: /),
  });
});

test.each([
  ...savedAs(LINE + LINE),
  ['a JSON list', JSON.stringify([MEANING, MEANING], null, 2)],
  ['objects over several lines', `${JSON.stringify(MEANING, null, 2)}\n`.repeat(2)],
])('meanings in %s', (_, input) =>
  expect(devrik(['generate'], input)).toMatchObject({ stdout: TEXT + TEXT, status: 0 }),
);

test.each(savedAs('{"template":"{şey:acc} {ad:dat} ver.","values":{"şey":"ağaç","ad":"Işık"}}\n'))(
  'a template in %s',
  (_, input) => expect(devrik(['format'], input)).toMatchObject({ stdout: "ağacı Işık'a ver.\n", status: 0 }),
);

test('format names what is wrong with a line, and warns of a guess', () => {
  const lines = [{ template: '{a:dat}' }, { text: '' }, { template: '{a:dat}', values: { a: 'Wolfe' } }];
  expect(jsonLines(devrik(['format', '--json', ...lines.map((it) => JSON.stringify(it))]).stdout)).toMatchObject([
    { error: { message: 'the template needs a value for "a"' } },
    { error: { message: expect.stringContaining('"template"') } },
    { warnings: [expect.stringContaining('Wolfe')] },
  ]);
});

test('casing holds under any locale', () => {
  for (const LC_ALL of ['C', 'tr_TR.UTF-8'])
    expect(devrik(['generate', '{"verb":"in"}'], '', { env: { LC_ALL } }).stdout).toBe('İndi.\n');
});

test.each([
  [['generate', '--input', 'missing.json'], /cannot read missing.json: there is no such file/],
  [['parse', '--colour'], /unknown option/],
  [['parse', '--lexicon', 'package.json', 'Geldi.'], /package.json: a lexicon/],
  [['chat', '--world', 'examples'], /it is a folder/],
  [['stimuli', 'examples/study/items.csv', '--orders', 'SOX'], /"SOX" is no order/],
  [['treebank', 'parse', 'examples/trees.conllu', '--model', 'package.json'], /no model/],
])('%j is a wrong call', (args, message) => {
  const { status, stderr } = devrik(args);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  expect(stderr).not.toMatch(/\n\s+at /);
});

test('a closed pipe is silent, and a pipe gets no colour', () => {
  const { stdout, stderr } = spawnSync(
    'sh',
    ['-c', 'yes "Elif geldi." | "$0" "$1" parse | head -1', process.execPath, COMMAND],
    { encoding: 'utf8' },
  );
  expect([stdout, stderr]).toEqual([expect.stringMatching(/^1\. SV {2}\[Elif\]focus \[geldi\]verb {2}\d+%\n$/), '']);
});

describe('stimuli --out', () => {
  const build = (out, ...more) =>
    devrik(['stimuli', 'examples/study/items.csv', '--orders', 'SOV,OSV', '--seed', '7', '--out', out, ...more]);
  const contents = (folder) => readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]);

  test('the same call gives the same bytes, and another seed does not', () => {
    const [first, second, third] = [scratch(), scratch(), scratch()];
    expect([build(first), build(second), build(third, '--seed', '8')].map((it) => it.status)).toEqual([0, 0, 0]);
    expect(contents(second)).toEqual(contents(first));
    expect(contents(third).at(-1)).not.toEqual(contents(first).at(-1));
  });

  test("a study is replaced only with --force, and the user's own files stay", () => {
    const folder = scratch();
    writeFileSync(join(folder, 'results.csv'), 'mine');
    build(folder);
    expect(build(folder, '--format', 'json')).toMatchObject({ status: 2, stderr: expect.stringContaining('--force') });
    expect(build(folder, '--format', 'json', '--force').status).toBe(0);
    expect(readdirSync(folder)).toEqual(['confounds.txt', 'manifest.json', 'results.csv', 'stimuli.json']);
  });

  test('a bad row leaves nothing behind', () => {
    const folder = join(scratch(), 'study');
    expect([build(folder, '--focus', 'goal').status, existsSync(folder)]).toEqual([1, false]);
  });
});
