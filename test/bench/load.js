// The server under load, on loopback: beside large requests, in a long conversation, and when it is killed.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { generate } from '../../dist/src/index.js';
import { questionAbout } from './applications.js';
import { drawn, FACT } from './inputs.js';
import { COMMAND, median, report, saved, scratch } from './measure.js';
import { post, withServer } from './server.js';

let folders = 0;
const serving = (args, work, data = join(scratch, `load${(folders += 1)}`)) =>
  withServer([COMMAND, 'serve', '--port', '0', '--data', data, ...args], work);
const sentences = (count) => drawn(count, FACT).map((it) => generate(it).text);
const start = async (url, body = {}) =>
  `${url}/v1/conversations/${(await (await post(`${url}/v1/conversations`, body)).json()).id}`;

async function timed(url, body) {
  const began = performance.now();
  const response = await post(url, body);
  const text = await response.text();
  if (!response.ok) throw new Error(text);
  return performance.now() - began;
}

export async function neighbours() {
  const world = sentences(100_000).join('\n');
  const began = performance.now();
  await serving(['--world', saved('world.txt', [world])], async (url, child) => {
    report('start with 100,000 sentences', (performance.now() - began) / 1000, 's');
    const turn = [`${await start(url)}/turns`, { text: questionAbout(drawn(1, FACT)[0]) }];
    report('its first turn', await timed(...turn), 'ms', { most: 300 });
    const parse = [`${url}/v1/parse`, { text: 'Elif geldi.' }];
    report('its first parse', await timed(...parse), 'ms');
    report('memory', /VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'))[1] / 1024, 'MB');
    const lines = world.slice(0, 600_000).split('\n').slice(0, -1);
    const kinds = {
      worlds: ['conversations', { files: [{ file: 'a.txt', content: lines.join('\n') }] }],
      sheets: ['stimuli', { text: ['sentence', ...lines].join('\n'), orders: ['SOV', 'OSV'], check: true }],
    };
    for (const [kind, [path, body]] of Object.entries(kinds)) {
      const leaving = new AbortController();
      let ended = 0;
      for (let count = 0; count < 4; count += 1)
        post(`${url}/v1/${path}`, body, leaving.signal).then(
          () => (ended += 1),
          () => undefined,
        );
      const waits = [];
      for (let count = 0; count < 100 && ended === 0; count += 1)
        waits.push(await timed(...(count % 2 === 0 ? parse : turn)), await sleep(50, 0));
      report(
        `beside four large ${kind}, the longest wait of ${waits.length / 2} short requests`,
        Math.max(...waits),
        'ms',
        { most: 300 },
      );
      leaving.abort();
    }
  });
}

export async function turns() {
  const facts = drawn(3000, FACT);
  // Every second turn states a new fact, and the next asks about it.
  const texts = facts.slice(2000, 2500).flatMap((it) => [generate(it).text, questionAbout(it)]);
  await serving([], async (url) => {
    const times = async (body, count) => {
      const [conversation, all] = [await start(url, body), []];
      for (const text of texts.slice(0, count))
        all.push(await timed(`${conversation}/turns`, { text }).catch(() => NaN));
      return all.filter((it) => !Number.isNaN(it));
    };
    for (let warming = 0; warming < 3; warming += 1) await times({ world: [] }, 1000);
    for (const [name, own] of Object.entries({ 'no facts': [], '2,000 facts': facts.slice(0, 2000) })) {
      const body = { files: [{ file: 'a.txt', content: own.map((it) => generate(it).text).join('\n') }] };
      const [early, late] = [[], []];
      for (let run = 0; run < 3; run += 1) {
        const all = await times(body, 1000);
        early.push(...all.slice(0, 20));
        late.push(...all.slice(-20));
      }
      report(`turns 1 to 20, with ${name} of its own`, median(early), 'ms');
      report('turns 981 to 1,000 against those', median(late) / median(early), '×', { most: 1.5 });
    }
  });
}

const KILLS = 200;

export async function kills() {
  const data = join(scratch, 'killed');
  const acknowledged = new Map();
  let [lost, total] = [0, 0];
  for (let round = 0; round <= KILLS; round += 1)
    await serving(
      [],
      async (url, child) => {
        for (const [id, texts] of acknowledged) {
          const { turns: stored = [], facts = [] } = await (await fetch(`${url}/v1/conversations/${id}`)).json();
          lost += texts.filter((text) => !stored.some((it) => it.text === text) || !facts.includes(text)).length;
        }
        // Each conversation lives through ten kills.
        if (round % 10 === 0) acknowledged.clear();
        while (acknowledged.size < 4) acknowledged.set((await start(url, { world: [] })).split('/').at(-1), []);
        const goal = total + 20 + ((round * 37) % 40);
        const talking = [...acknowledged].map(async ([id, texts]) => {
          for (let count = 0; count < 90; count += 1) {
            const text = `Elif ${100 * (round % 10) + count + 2} numaralı kitabı okudu.`;
            if ((await post(`${url}/v1/conversations/${id}/turns`, { text })).ok) total += Math.sign(texts.push(text));
          }
        });
        const ended = Promise.allSettled(talking);
        while (total < goal) await sleep(3);
        child.kill('SIGKILL');
        await Promise.all([ended, once(child, 'exit')]);
      },
      data,
    );
  report(`turns that were acknowledged before ${KILLS} kills`, total, '');
  report('lost', lost, '', { most: 0 });
}
