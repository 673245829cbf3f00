// The manual's nginx example, with the page behind it and another page that calls it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer, get } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { scratch, serve } from '../support/helpers.js';
import { launch } from './chromium.js';

async function listening() {
  const server = createServer((_, response) => response.end('another page'));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return server;
}

async function behindNginx(url) {
  const [folder, spare] = [scratch(), await listening()];
  const { port } = spare.address();
  await once(spare.close(), 'close');
  const example = readFileSync('examples/nginx.conf', 'utf8').replace('http://127.0.0.1:3000', url);
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (it) => `${it}_temp_path ${folder}/${it};`,
  );
  writeFileSync(
    join(folder, 'nginx.conf'),
    `daemon off; master_process off; pid ${folder}/pid; events {}
     http { access_log off; ${temporary.join(' ')} server { listen 127.0.0.1:${port};\n${example} } }`,
  );
  const nginx = spawn('nginx', ['-e', 'stderr', '-c', join(folder, 'nginx.conf')], {
    env: { PATH: `${process.env.PATH}:/usr/sbin` },
  });
  onTestFinished(() => void nginx.kill());
  await expect
    .poll(() => fetch(`http://127.0.0.1:${port}/health`).then((it) => it.status, String), { timeout: 60_000 })
    .toBe(200);
  return port;
}

test('behind nginx the page works, an allowed page can call the API, and each client has its own limit', async () => {
  const other = (await listening()).address().port;
  const server = await serve(
    '--allow-host',
    'devrik.localhost',
    '--trust-proxy',
    '1',
    '--rate-limit',
    '30',
    '--allow-origin',
    `http://app.localhost:${other}`,
  );
  onTestFinished(() => server.stop());
  const port = await behindNginx(server.url);
  const browser = await launch();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(`http://devrik.localhost:${port}/#judge`);
  await page.getByRole('button', { name: 'Judge it' }).click();
  await page.getByText('# infelicitous').waitFor();

  const calledFrom = async (host) => {
    await page.goto(`http://${host}:${other}/`);
    const options = { method: 'POST', headers: { 'content-type': 'application/json' }, body: '{"verb":"gel"}' };
    return page.evaluate(
      ([url, init]) =>
        fetch(url, init).then(
          (it) => it.json(),
          () => 'refused',
        ),
      [`http://devrik.localhost:${port}/v1/generate`, options],
    );
  };
  expect([await calledFrom('app.localhost'), await calledFrom('stranger.localhost')]).toMatchObject([
    { text: 'Geldi.' },
    'refused',
  ]);

  const statusFrom = (localAddress) =>
    new Promise((resolve) => get({ host: '127.0.0.1', port, localAddress }, (it) => resolve(it.resume().statusCode)));
  for (let count = 0; count < 30; count += 1) await statusFrom('127.0.0.2');
  expect([await statusFrom('127.0.0.2'), await statusFrom('127.0.0.3')]).toEqual([429, 200]);
});
