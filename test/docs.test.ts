// Runs the examples of the manual. After a wanted change, `npx vitest run docs -u` writes the new output into it.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { discourseMachine } from '../discourse/index.js';
import { OPEN_TRAITS } from '../lexicon/data/root.js';
import { PARTS } from '../src/format/parts.js';
import { FIELDS, VALUE_FIELDS } from '../src/grammar/schema.js';
import { COMMAND, scratch, serve } from './support/helpers.js';

const PAGES = ['README.md', ...readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : []))];

let server;
beforeAll(async () => void (server = await serve()));
afterAll(() => server.stop());

const withoutTrailingSpace = (text) => `${text.replace(/ +$/gm, '').trimEnd()}\n`.trimStart();

function transcript(block, cwd) {
  const run = (command) =>
    spawnSync('bash', ['-c', `devrik() { "${process.execPath}" "${COMMAND}" "$@"; }; exec 2>&1; ${command}`], {
      cwd,
      encoding: 'utf8',
    }).stdout;
  const commands = [...block.matchAll(/^\$ ((?:.*\\\n)*.*)$/gm)].map(([, command]) => command);
  return commands.map((command) => withoutTrailingSpace(`$ ${command}\n${run(command)}`)).join('');
}

function outputOf(script) {
  const code = script.replaceAll('http://localhost:3000', server.url);
  const { stdout, stderr } = spawnSync(process.execPath, ['--input-type=module', '-e', code], { encoding: 'utf8' });
  return stdout + stderr;
}

function statechart() {
  const { initial, states } = discourseMachine.config;
  const arrows = Object.entries(states).flatMap(([name, { on }]) => {
    const events = Object.entries(on);
    return [...new Set(events.map(([, { target }]) => target))].map(
      (to) => `${name} --> ${to}: ${events.flatMap(([event, { target }]) => (target === to ? event : [])).join(', ')}`,
    );
  });
  return `${['stateDiagram-v2', `[*] --> ${initial}`, ...arrows].join('\n  ')}\n`;
}

test.each(PAGES)('the examples of %s give what it says', async (page) => {
  const folder = scratch();
  symlinkSync(resolve('examples'), join(folder, 'examples'));
  const fresh = readFileSync(page, 'utf8')
    .replace(/(?<=^```console\n)[^]*?(?=^```$)/gm, (block) => transcript(block, folder))
    .replace(/(^```js\n([^]*?)^```\n\n```text\n)[^]*?(?=^```$)/gm, (_, start, script) => start + outputOf(script))
    .replace(/(?<=^```mermaid\n)stateDiagram[^]*?(?=^```$)/gm, statechart);
  await expect(fresh).toMatchFileSnapshot(resolve(page));
});

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const targets = [...readFileSync(page, 'utf8').matchAll(/\]\((?!http)([^)#]+)[^)]*\)/g)].map(([, path]) => path);
  expect(targets.filter((path) => !existsSync(join(dirname(page), path)))).toEqual([]);
});

test.each([
  ['docs/meanings.md', Object.values(FIELDS).flat()],
  ['docs/values.md', VALUE_FIELDS.flat()],
  ['docs/values.md', PARTS],
  ['docs/words.md', OPEN_TRAITS],
])('%s explains every name that users can write', (page, names) => {
  const text = readFileSync(page, 'utf8');
  expect(names.filter((name) => !new RegExp(`\`${name}[\`=]`).test(text))).toEqual([]);
});

test('the record in the architecture is the real one', () => {
  const [, shown] = /^```ts\n([^]*?)^```$/m.exec(readFileSync('docs/architecture.md', 'utf8'));
  expect(readFileSync('src/grammar/noun/measure.ts', 'utf8')).toContain(shown);
});
