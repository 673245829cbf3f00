import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { COMMAND, devrik, scratch, serve } from '../support/helpers.js';

async function serving(...args) {
  const server = await serve(...args);
  onTestFinished(() => server.stop());
  return server;
}

/** fetch cannot set Host. */
const asking = ({ url }, path, headers = {}, method = 'GET') =>
  new Promise((resolve) => request(url + path, { headers, method }, (response) => resolve(response.resume())).end());

const API = '/v1/openapi.json';

test('a proxy’s name and another page’s origin are let in, and no others', async () => {
  const server = await serving('--allow-host', 'Devrik.Example.org', '--allow-origin', 'https://app.example.org/');
  const statusWith = async (headers) => (await asking(server, API, headers)).statusCode;
  expect(await statusWith({ host: 'devrik.example.org:443', origin: 'https://devrik.example.org' })).toBe(200);
  expect(await statusWith({ host: 'other.example.org' })).toBe(403);
  expect(await statusWith({ origin: 'https://app.example.org.example.net' })).toBe(403);
  const preflight = await asking(
    server,
    '/v1/parse',
    { origin: 'https://app.example.org', 'access-control-request-method': 'POST' },
    'OPTIONS',
  );
  expect([preflight.statusCode, preflight.headers['access-control-allow-origin']]).toEqual([
    204,
    'https://app.example.org',
  ]);
});

test.each([
  [
    ['--trust-proxy', '1'],
    [200, 429, 200, 429],
  ],
  [[], [200, 429, 429, 429]],
])('with %j, whose rate limit is it?', async (flags, statuses) => {
  const server = await serving('--rate-limit', '1', ...flags);
  const got = [];
  // The last claims another address before its own.
  for (const from of ['192.0.2.1', '192.0.2.1', '192.0.2.2', '192.0.2.3, 192.0.2.2'])
    got.push((await asking(server, API, { 'x-forwarded-for': from })).statusCode);
  expect([got, (await asking(server, '/health')).statusCode]).toEqual([statuses, 200]);
});

test.each([
  [['--allow-host', 'https://a.example'], /cannot be an allowed host/],
  [['--allow-host', 'a.example,b.example'], /one name alone/],
  [['--max-age', '7d'], /--max-age.*days/],
  [['--allow-origin', 'a.example'], /cannot be an allowed origin/],
  [['--deadline', 'soon'], /deadline/],
  [['--max-age', '0'], /above 0/],
])('%j is refused', (flags, message) => {
  expect(devrik(['serve', '--port', '0', '--data', scratch(), ...flags])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});

const largeWorld = (lines) => ({
  files: [
    {
      file: 'a.txt',
      content: Array.from({ length: lines }, (_, at) => `Küçük çocuk dün okulda ${at + 2} kitap okudu.`).join('\n'),
    },
  ],
});
const LARGE_SHEET = {
  text: `sentence\n${'Küçük çocuk dün okulda kitabı okudu.\n'.repeat(90_000)}`,
  orders: ['SOV', 'OSV'],
  check: true,
};

test.each([
  ['conversations', largeWorld(15_000)],
  ['stimuli', LARGE_SHEET],
])(
  'large work at /v1/%s has a bounded queue, is passed by short work, and ends when its clients leave',
  async (path, body) => {
    const server = await serving();
    const { id } = (await server.call('POST', '/v1/conversations', {})).body;
    const leaving = new AbortController();
    const answered = [];
    const options = {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(body),
      signal: leaving.signal,
    };
    const large = Array.from({ length: 9 }, () =>
      fetch(`${server.url}/v1/${path}`, options).then((it) => (answered.push(it), it)),
    );
    const refused = await Promise.race(large);
    expect([refused.status, refused.headers.get('retry-after'), (await refused.json()).error.code]).toEqual([
      503,
      '5',
      'busy',
    ]);
    expect((await server.call('POST', '/v1/parse', { text: 'Elif geldi.' })).status).toBe(200);
    expect((await server.call('POST', `/v1/conversations/${id}/turns`, { text: 'Fatma kimi arıyor?' })).status).toBe(
      200,
    );
    expect(answered).toHaveLength(1);
    leaving.abort();
    await Promise.allSettled(large);
    const small = path === 'stimuli' ? { text: 'sentence\nElif geldi.' } : largeWorld(120);
    await expect
      .poll(async () => (await server.call('POST', `/v1/${path}`, small)).status, { timeout: 100_000 })
      .toBeLessThan(300);
  },
);

test('work is given up at its deadline', async () => {
  const server = await serving('--deadline', '0.02');
  for (const [path, body] of Object.entries({ conversations: largeWorld(15_000), stimuli: LARGE_SHEET }))
    expect(await server.call('POST', `/v1/${path}`, body)).toMatchObject({
      status: 503,
      body: { error: { message: expect.stringContaining('not done in 0.2 s') } },
    });
});

test.each(['closed', ...(existsSync('/dev/full') ? ['full'] : [])])(
  'a %s log does not end the server',
  async (kind) => {
    const log = kind === 'full' ? openSync('/dev/full', 'w') : 'pipe';
    const child = spawn(process.execPath, [COMMAND, 'serve', '--port', '0', '--data', scratch()], {
      stdio: ['ignore', 'pipe', log],
    });
    const url = /http\S+(?=\/)/.exec(await once(child.stdout, 'data'))[0];
    if (kind === 'full') closeSync(log);
    else child.stderr.destroy();
    for (let count = 0; count < 5; count += 1) expect((await fetch(`${url}/health`)).status).toBe(200);
    child.kill();
    expect((await once(child, 'exit'))[0]).toBe(0);
  },
);

test('deeply nested JSON is too large, on every route and in every command', async () => {
  const deep = `${'{"verb":"de","object":'.repeat(4000)}"o"${'}'.repeat(4000)}`;
  const server = await serving();
  const bodies = {
    generate: deep,
    narrate: `{"meanings":[${deep}]}`,
    format: `{"template":"{a}","values":{"a":${deep}}}`,
    conversations: `{"files":[{"file":"a.json","content":[${deep}]}]}`,
  };
  for (const [path, body] of Object.entries(bodies))
    expect((await fetch(`${server.url}/v1/${path}`, { method: 'POST', body })).status, path).toBe(413);
  const file = join(scratch(), 'deep.json');
  writeFileSync(file, deep);
  for (const args of [['generate'], ['narrate', file], ['judge'], ['format'], ['chat', '--world', file]])
    expect(devrik(args, deep).stderr, args[0]).toMatch(/^error: .*\n?.*nested more than 100 levels.*\n$/);
});

test('OpenAPI has the content type of each format, and the statuses that a route gives', async () => {
  const server = await serving('--max-conversations', '1');
  const { paths } = (await server.call('GET', API)).body;
  const { content } = paths['/v1/stimuli'].post.responses[200];
  for (const format of ['csv', 'xlsx', 'json', 'pcibex', 'jspsych', 'psychopy', 'latex', 'ssml', 'turblimp']) {
    const { headers } = await server.call('POST', '/v1/stimuli', {
      text: 'sentence\nElif kitabı okudu.',
      format,
      violations: ['agreement'],
    });
    expect(Object.keys(content)).toContain(headers.get('content-type').split(';')[0]);
  }
  expect(Object.keys(paths['/v1/conversations'].post.responses).join()).toBe('201,400,403,413,422,429,500,503,507');
  expect(Object.keys(paths['/health'].get.responses).join()).toBe('200,403,500,503');
});
