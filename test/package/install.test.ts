// The package as users get it: installed in an empty folder, with none of the development dependencies.
import { spawnSync } from 'node:child_process';
import { existsSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { scratch, serveWith } from '../support/helpers.js';

function run(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: 'utf8' });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

const compile = (cwd, ...args) =>
  run(cwd, resolve('node_modules/.bin/tsc'), '--strict', '--module', 'nodenext', '--target', 'es2022', ...args);

const PROGRAM = `
import { generate, type Meaning } from 'devrik';
import { createDialogue } from 'devrik/discourse';
import { format } from 'devrik/format';
import { createApp } from 'devrik/server';
import { convertTreebank } from 'devrik/treebank';

const meaning: Meaning = { verb: 'oku', subject: 'Elif', object: 'kitap', order: 'OSV' };
// @ts-expect-error The types know the tenses.
const wrong: Meaning = { verb: 'oku', tense: 'pluperfect' };
const app = createApp();
// @ts-expect-error The types know Express.
void app.lisen;
await app.close();
const trees = [...convertTreebank('1\\tGel\\tgel\\tVERB\\t_\\t_\\t0\\troot\\t_\\t_\\n')];
console.log(generate(meaning).text, createDialogue({ world: [meaning] }).say('Elif ne okudu?').answer, trees.length);
console.log(format('{ad:dat}', { ad: 'Kocaeli' }));
`;

async function installsAndWorks(source) {
  const folder = scratch();
  writeFileSync(join(folder, 'package.json'), '{ "type": "module", "private": true }');
  run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', source);
  expect(existsSync(join(folder, 'node_modules/nlptoolkit-dictionary'))).toBe(false);

  const command = join(folder, 'node_modules/.bin/devrik');
  expect(run(folder, command, 'chat', "Ahmet'i kim arıyor?")).toBe("Ahmet'i Fatma arıyor.\n");
  const study = run(folder, command, 'stimuli', resolve('examples/study/items.csv'), '--format', 'jspsych');
  expect(study).toContain('jspsych');

  writeFileSync(join(folder, 'main.ts'), PROGRAM);
  compile(folder, 'main.ts');
  expect(run(folder, process.execPath, 'main.js')).toBe("Kitabı Elif okudu. Elif kitabı okudu. 1\nKocaeli'ne\n");

  const server = await serveWith(command);
  try {
    const page = (await server.call('GET', '/')).body;
    const [, script] = /<script[^>]* src="\/?([^"]+)"/.exec(page);
    expect((await server.call('GET', `/${script}`)).status).toBe(200);
    expect((await server.call('POST', '/v1/parse', { text: 'Elif geldi.' })).body.readings[0].order).toBe('SV');
  } finally {
    await server.stop();
  }
  return folder;
}

test('from a tarball of under 5 MB', async () => {
  const folder = scratch();
  const name = run('.', 'npm', 'pack', '--silent', '--pack-destination', folder).trim().split('\n').at(-1);
  expect(statSync(join(folder, name)).size).toBeLessThan(5e6);
  const project = await installsAndWorks(join(folder, name));
  for (const [entry, use] of Object.entries({ discourse: 'createDialogue', server: 'createApp' })) {
    const lines = [
      `import { ${use} } from 'devrik/${entry}';`,
      `${use}({ world: [{ verb: 'gel', tense: 'past' }] });`,
      '// @ts-expect-error An entry that is imported alone knows the tenses too.',
      `${use}({ world: [{ verb: 'gel', tense: 'pluperfect' }] });`,
    ];
    writeFileSync(join(project, 'alone.ts'), lines.join('\n'));
    compile(project, '--noEmit', 'alone.ts');
  }
});

test('from a git URL', () => installsAndWorks(`git+${pathToFileURL(resolve('.'))}`));
