import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { bundled, PROGRAM, TEXTS } from '../support/bundle.js';
import { scratch } from '../support/helpers.js';

test.each(['esm', 'cjs'])('a Node bundle in %s runs away from the package, and imports nothing', (format) => {
  const code = bundled(`const report = (it) => console.log(JSON.stringify(it));${PROGRAM}`, {
    platform: 'node',
    format,
  });
  const cwd = scratch();
  const file = join(cwd, format === 'esm' ? 'main.mjs' : 'main.cjs');
  writeFileSync(file, code);
  expect(code.match(/["']node:\w+/g)).toBeNull();
  expect(spawnSync(process.execPath, [file], { cwd, encoding: 'utf8' })).toMatchObject({
    stdout: `${JSON.stringify(TEXTS)}\n`,
    stderr: '',
  });
});

test('devrik/format is under 60 KB gzipped', () =>
  expect(gzipSync(bundled("export * from 'devrik/format';")).length).toBeLessThan(60_000));
