import { expect, onTestFinished, test } from 'vitest';
import { bundled, PROGRAM, TEXTS } from '../support/bundle.js';
import { launch } from './chromium.js';

test('a bundle of the library runs in a page, and fetches nothing', async () => {
  const browser = await launch();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const trouble = [];
  page.on('pageerror', (error) => trouble.push(error));
  page.on('request', (request) => trouble.push(request.url()));
  await page.evaluate('window.report = (texts) => { window.texts = texts; }');
  await page.addScriptTag({ content: bundled(PROGRAM, { platform: 'browser', format: 'iife' }) });
  expect([trouble, await page.evaluate('window.texts')]).toEqual([[], TEXTS]);
});
