// The server, on loopback.
import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import autocannon from 'autocannon';
import { questionAbout } from './applications.js';
import { drawn, FACT, threeWordMeanings } from './inputs.js';
import { COMMAND, median, report, saved, scratch } from './measure.js';

const ECHO = `import express from 'express';
  const server = express().use(express.json()).post('/v1/generate', (request, response) => response.json(request.body))
    .listen(0, '127.0.0.1', () => console.log('http://127.0.0.1:' + server.address().port + '/'));`;
const headers = { 'content-type': 'application/json' };

export async function withServer(args, work) {
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'ignore'] });
  try {
    return await work(/http\S+(?=\/)/.exec(await once(child.stdout, 'data'))[0], child);
  } finally {
    if (child.kill()) await once(child, 'exit');
  }
}

async function requestsASecond(url) {
  const requests = threeWordMeanings(2000).map((it) => ({
    method: 'POST',
    path: '/v1/generate',
    headers,
    body: JSON.stringify(it),
  }));
  await autocannon({ url, requests, duration: 3 });
  const result = await autocannon({ url, requests, duration: 6 });
  return result['2xx'] / result.duration;
}

export const post = (url, body, signal) => fetch(url, { method: 'POST', headers, body: JSON.stringify(body), signal });

async function converse(url, questions) {
  const { id } = await (await post(`${url}/v1/conversations`, {})).json();
  const turns = [];
  for (const text of questions) {
    const start = performance.now();
    const response = await post(`${url}/v1/conversations/${id}/turns`, { text });
    await response.json();
    turns.push({ ok: response.ok, time: performance.now() - start });
  }
  return { id, turns };
}

export async function server() {
  const facts = drawn(100, FACT);
  const questions = facts.map(questionAbout);
  const data = join(scratch, 'data');
  const world = saved(
    'world.json',
    facts.map((it) => JSON.stringify(it)),
  );
  const echoes = await withServer(['--input-type=module', '-e', ECHO], requestsASecond);
  await withServer([COMMAND, 'serve', '--port', '0', '--data', data, '--world', world], async (url) => {
    const ours = await requestsASecond(url);
    report('/v1/generate', ours, 'requests a second');
    report('rate', ours / echoes, '× an Express echo', { least: 0.5 });
    const turnTime = async () => median((await converse(url, questions)).turns.map((it) => it.time));
    for (let stored = 1; stored < 10; stored += 1) await turnTime();
    const few = await turnTime();
    const all = await Promise.all(Array.from({ length: 50 }, () => converse(url, questions.slice(0, 20))));
    report('50 conversations at once', all.flatMap((it) => it.turns).filter((it) => !it.ok).length, 'errors', {
      most: 0,
    });
    for (let stored = 60; stored < 10_000; stored += 1)
      copyFileSync(join(data, `${all[0].id}.json`), join(data, `${randomBytes(16).toString('hex')}.json`));
    report('a turn with 10 stored conversations', few, 'ms');
    report('with 10,000', await turnTime(), 'ms');
  });
}
