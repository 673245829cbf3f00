import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse } from 'csv-parse/sync';
import { expect, onTestFinished, test } from 'vitest';
import { devrik, scratch } from '../support/helpers.js';
import { launch } from './chromium.js';

test.each([
  ['rating', 'rating', 9],
  ['reading', 'region', 26],
])('the jsPsych folder for %s runs offline to its end', async (task, part, count) => {
  const folder = scratch();
  const fillers = join(folder, 'fillers.csv');
  writeFileSync(fillers, 'sentence\n<b>kalın</b> yazı\n');
  const design = [
    '--orders',
    'SOV,OSV',
    '--focus',
    'subject,object',
    '--fillers',
    fillers,
    '--format',
    'jspsych',
    '--task',
    task,
  ];
  expect(devrik(['stimuli', 'test/fixtures/cases/stimuli/items.csv', ...design, '--out', folder]).status).toBe(0);
  const browser = await launch();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ offline: true });
  const download = page.waitForEvent('download', { timeout: 100_000 });
  await page.goto(`${pathToFileURL(join(folder, 'index.html'))}?list=2`);
  const seen = [];
  while ((await page.locator('.finished').count()) === 0) {
    seen.push(await page.locator('body').innerText());
    if ((await page.locator('button').count()) > 0) await page.locator('button').first().click();
    else await page.keyboard.press('Space');
  }
  const rows = parse(readFileSync(await (await download).path()), { columns: true }).filter((it) => it.part === part);
  expect(rows).toHaveLength(count);
  expect(rows.find((it) => it.item === '1')).toMatchObject({ Group: '2', condition: 'SOV-object' });
  expect(seen.join()).toContain('<b>kalın</b>');
});
