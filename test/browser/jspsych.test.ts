import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { parse } from 'csv-parse/sync';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { devrik, scratch } from '../support/helpers.js';
import { launch } from './chromium.js';

let browser;
beforeAll(async () => void (browser = await launch()));
afterAll(() => browser.close());

const FILES = {
  'items.csv': `item,Number,Group,context,sentence,question,answer,rt
1.10,sg,A,Kapı çaldı.,Komşunun kızı|geldi.,Kız geldi mi?,Y,x
1.10,pl,B,Kapı çaldı.,Komşuların kızı|geldi.,Kız geldi mi?,Y,=1
2,sg,B,,Bakkalın oğlu|uyudu.,Kız uyudu mu?,N,
2,pl,A,,Bakkalların oğlu|uyudu.,Kız uyudu mu?,N,`,
  'fillers.csv': 'sentence\n<b>kalın</b> yazı',
  'practice.csv': 'sentence\nDeneme.',
  'consent.txt': 'Onam <i>metni</i>',
  'thanks.txt': 'Bitti: https://example.org/done?c=1',
};

async function open(task, query, ...more) {
  const folder = scratch();
  for (const [name, content] of Object.entries(FILES)) writeFileSync(join(folder, name), content);
  const flags =
    '--fillers fillers.csv --practice practice.csv --consent consent.txt --thanks thanks.txt --column condition=Number';
  const args = ['stimuli', 'items.csv', ...flags.split(' '), '--task', task, '--out', 'study.html', ...more];
  expect(devrik(args, '', { cwd: folder }).status).toBe(0);
  const page = await browser.newPage({ offline: more.length === 0 });
  onTestFinished(() => page.close());
  await page.goto(`${pathToFileURL(join(folder, 'study.html'))}${query}`);
  return page;
}

/** Always takes the first choice. Gives each screen that it saw. */
async function play(page) {
  const seen = [];
  while ((await page.locator('.finished').count()) === 0) {
    const screen = await page.evaluate(() => {
      const shown = document.body.innerText;
      if (!document.querySelector('.finished')) document.querySelector('button')?.click();
      return shown;
    });
    seen.push(screen);
    if (screen.includes('J: iyi')) await page.keyboard.press('j');
    else if (screen.includes('_') || screen.includes('Deneme.')) await page.keyboard.press('Space');
  }
  return seen;
}

async function receiver(status = 200) {
  const bodies = [];
  const server = createServer(async (request, response) => {
    bodies.push(await text(request));
    response.writeHead(status, { 'access-control-allow-origin': '*' }).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  const { port } = server.address();
  return { server, bodies, port, url: `http://127.0.0.1:${port}/results` };
}

const rowsOf = (csv) => parse(csv, { bom: true, columns: true });
const downloaded = async (download) => rowsOf(readFileSync(await (await download).path()));

test('a reading study posts a row for each region', async () => {
  const { bodies, url } = await receiver();
  const page = await open('reading', '?list=B&PROLIFIC_PID=abc', '--results-url', url);
  const seen = await play(page);
  expect(seen.join()).toMatch(/Onam <i>metni<\/i>[^]*Deneme\.[^]*Alıştırma bitti[^]*<b>kalın<\/b>/);
  expect(seen.find((it) => it.includes('Kız geldi mi?'))).not.toContain('Kapı');
  expect(await page.innerText('.finished')).toContain('kaydedildi');
  expect(await page.getAttribute('.finished a', 'href')).toBe('https://example.org/done?c=1');
  const [header] = parse(bodies[0]);
  expect(header).toEqual([...new Set(header)]);
  const rows = rowsOf(bodies[0]);
  expect(
    rows
      .map((it) => it.type)
      .sort()
      .join(' '),
  ).toBe('filler filler practice target target target target');
  expect(rows.filter((it) => it.item === '1.10')).toMatchObject([
    {
      participant: 'abc',
      Group: 'B',
      condition: 'pl',
      region: '1',
      text: 'Komşuların kızı',
      role: 'subject',
      letters: '14',
      correct: '1',
      rt_2: "'=1",
    },
    { region: '2', text: 'geldi.', role: 'verb', rt: expect.stringMatching(/^\d+$/) },
  ]);
  expect(rows.find((it) => it.item === '2')).toMatchObject({ response: 'Evet', correct: '0' });
});

test('with the receiver down, the results are downloaded, and saved only once it is back', async () => {
  const { server, bodies, port, url } = await receiver();
  await once(server.close(), 'close');
  const page = await open('rating', '?list=1', '--results-url', url, '--scale', '5');
  const download = page.waitForEvent('download', { timeout: 100_000 });
  expect((await play(page)).join()).toMatch(/1\s*2\s*3\s*4\s*5\s+1: çok kötü, 5: çok iyi/);
  expect(await page.innerText('.finished')).toMatch(/^Sonuçlar gönderilemedi(?![^]*kaydedildi)/);
  const rows = await downloaded(download);
  expect(rows.map((it) => `${it.Group} ${it.rating}`)).toEqual(Array(4).fill('A 1'));
  await once(server.listen(port, '127.0.0.1'), 'listening');
  await page.getByRole('button', { name: 'Yeniden gönder' }).click();
  await page.getByText('kaydedildi').waitFor();
  expect(rowsOf(bodies[0])).toEqual(rows);
});

test('an error of the receiver is no success', async () => {
  const page = await open('rating', '', '--results-url', (await receiver(500)).url);
  await play(page);
  expect(await page.innerText('.finished')).toMatch(/^Sonuçlar gönderilemedi/);
});

test('a speeded study runs offline', async () => {
  const page = await open('speeded', '?list=A');
  const download = page.waitForEvent('download', { timeout: 100_000 });
  await play(page);
  expect(await page.innerText('.finished')).not.toContain('kaydedildi');
  expect((await downloaded(download)).find((it) => it.item === '2')).toMatchObject({
    text: 'Bakkalların oğlu uyudu.',
    accepted: '1',
  });
});

test('a wrong list is refused, and so is a study without consent', async () => {
  expect(await (await open('rating', '?list=3')).innerText('body')).toContain('liste bulunamadı');
  const page = await open('rating', '');
  await page.getByRole('button', { name: 'Kabul etmiyorum' }).click();
  await page.getByText('Çalışmaya katılmadınız').waitFor();
});
