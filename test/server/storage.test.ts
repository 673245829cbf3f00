import {
  appendFileSync,
  copyFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { pino } from 'pino';
import { expect, onTestFinished, test, vi } from 'vitest';
import { MAX_TURNS, migrated } from '../../server/storage/record.js';
import { Store } from '../../server/storage/store.js';
import { devrik, scratch, serve } from '../support/helpers.js';

const FIXTURE = 'test/fixtures/conversation-format-1.json';
const record = JSON.parse(readFileSync(FIXTURE, 'utf8'));
const ID = 'a'.repeat(32);

async function serving(data, ...args) {
  const server = await serve('--data', data, ...args);
  onTestFinished(() => server.stop());
  return {
    ...server,
    start: async () => (await server.call('POST', '/v1/conversations', { world: [] })).body.id,
    say: (id, text) => server.call('POST', `/v1/conversations/${id}/turns`, { text }),
    read: (id) => server.call('GET', `/v1/conversations/${id}`),
  };
}

test('every acknowledged turn survives SIGKILL, and the restart is not refused', async () => {
  const data = scratch();
  const first = await serving(data);
  const ids = await Promise.all(Array.from({ length: 8 }, first.start));
  const acknowledged = ids.map(() => []);
  await Promise.allSettled(
    ids.map(async (id, index) => {
      for (let count = 2; count < 500; count += 1) {
        const text = `Elif ${count} kitap okudu.`;
        if ((await first.say(id, text)).status === 200) acknowledged[index].push(text);
        if (acknowledged.flat().length === 60) void first.stop('SIGKILL');
      }
    }),
  );
  expect(acknowledged.flat().length).toBeGreaterThanOrEqual(60);
  const second = await serving(data);
  for (const [index, id] of ids.entries()) {
    const { turns, facts } = (await second.read(id)).body;
    expect(turns.map((it) => it.text).slice(0, acknowledged[index].length)).toEqual(acknowledged[index]);
    expect(facts).toHaveLength(turns.length);
  }
});

test('a second server on the folder is refused; SIGTERM frees it', async () => {
  const data = scratch();
  const server = await serving(data);
  expect(devrik(['serve', '--port', '0', '--data', data])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('another server is using'),
  });
  expect(await server.stop('SIGTERM')).toBe(0);
  expect(readdirSync(data)).toEqual([]);
});

test('a stored conversation of format 1 goes on where it was', async () => {
  const data = scratch();
  copyFileSync(FIXTURE, join(data, `${ID}.json`));
  const server = await serving(data);
  expect((await server.read(ID)).body).toMatchObject({ turns: record.turns, discourse: { state: 'offering' } });
  await server.say(ID, 'Tamam');
  expect((await server.say(ID, "Selin Elif'i ne zaman arayacak?")).body.answer).toBe("Selin Elif'i onda arayacak.");
  expect((await server.read(ID)).body.facts).toEqual([
    "Elif dokuzda Murat'ı görecek.",
    'Murat uyumadı.',
    'Kemal bir şiir yazdı.',
    "Selin onda Elif'i arayacak.",
  ]);
  // It was held when whatever was not found was denied.
  expect((await server.say(ID, 'Kemal evli mi?')).body.answer).toBe('Hayır, Kemal evli değil.');
});

test('a stored conversation of format 2 keeps its table, its words and its updates', async () => {
  const data = scratch();
  copyFileSync('test/fixtures/conversation-format-2.json', join(data, `${ID}.json`));
  const server = await serving(data);
  const answers = [];
  for (const text of ['Başka?', 'Simit kaç lira?', 'En tatlı ürün hangisi?', 'Simit taze mi?'])
    answers.push((await server.say(ID, text)).body.answer);
  expect(answers).toEqual(['Başka yok.', 'Simit 20 lira.', 'En tatlı ürün baklava.', 'Bilmiyorum.']);
});

test('a damaged file is set aside, and the others go on', async () => {
  const data = scratch();
  const files = ['{"format":1,"tur', '{"format":1,"turns":7}', 'null', ''].map((text, at) => [
    `${at}`.repeat(32),
    text,
  ]);
  for (const [id, text] of files) writeFileSync(join(data, `${id}.json`), text);
  const server = await serving(data);
  for (const [id, text] of files) {
    expect(await server.say(id, 'Elif geldi.')).toMatchObject({
      status: 500,
      body: { error: { message: expect.stringContaining('set aside') } },
    });
    const aside = readdirSync(data).find((it) => it.includes(id) && it.includes('damaged'));
    expect(readFileSync(join(data, aside), 'utf8')).toBe(text);
  }
  expect((await server.say(await server.start(), 'Elif geldi.')).status).toBe(200);
  expect(server.log()).toContain('a damaged conversation was set aside');
});

test('a record of a later format is left as it is, and a full conversation takes no more turns', async () => {
  const data = scratch();
  const full = 'b'.repeat(32);
  writeFileSync(join(data, `${ID}.json`), '{"format":3}');
  writeFileSync(
    join(data, `${full}.json`),
    JSON.stringify({ ...record, turns: Array(MAX_TURNS).fill(record.turns[0]) }),
  );
  const server = await serving(data);
  expect((await server.say(ID, 'Elif geldi.')).body.error.message).toMatch(/newer/);
  expect(readFileSync(join(data, `${ID}.json`), 'utf8')).toBe('{"format":3}');
  expect((await server.say(full, 'Elif geldi.')).status).toBe(413);
});

test('a failed write is an error, leaves the conversation as it was, and shows in /health', async () => {
  const data = scratch();
  const server = await serving(data);
  const id = await server.start();
  const health = async () => (await server.call('GET', '/health')).status;
  mkdirSync(join(data, `${id}.turns`));
  expect([await health(), (await server.say(id, 'Elif geldi.')).status, await health()]).toEqual([200, 500, 503]);
  rmSync(join(data, `${id}.turns`), { recursive: true });
  expect([(await server.say(id, 'Kim geldi?')).body.answer, await health()]).toEqual(['Bilmiyorum.', 200]);
  expect((await server.read(id)).body.turns).toHaveLength(1);
  mkdirSync(join(data, 'probe.tmp'));
  await expect.poll(health, { timeout: 60_000 }).toBe(503);
});

test('a turn adds a line of its own size; one that a crash has cut off is left out', async () => {
  const data = scratch();
  const first = await serving(data);
  const id = await first.start();
  const [journal, sizes] = [join(data, `${id}.turns`), [0]];
  for (let count = 10; count < 70; count += 1) {
    await first.say(id, `Elif ${count} numaralı kitabı okudu.`);
    sizes.push(statSync(journal).size);
  }
  await first.say(id, 'Elif 12 numaralı kitabı okumadı.');
  expect(sizes[60] - sizes[59]).toBeLessThan(1.1 * (sizes[5] - sizes[4]));
  const before = (await first.read(id)).body;
  await first.stop('SIGKILL');
  appendFileSync(journal, '{"epoch":"ab');
  const second = await serving(data);
  expect((await second.read(id)).body).toEqual(before);
  for (const text of ['Can geldi.', 'Ece geldi.']) await second.say(id, text);
  const lines = readFileSync(journal);
  await second.stop();
  expect(readdirSync(data)).toEqual([`${id}.json`]);
  // As if the server had died between taking the lines in and removing them.
  writeFileSync(journal, lines);
  expect((await (await serving(data)).read(id)).body.turns).toHaveLength(63);
});

test("a conversation says so when the server's world has changed under it", async () => {
  const [data, world] = [scratch(), join(scratch(), 'world.txt')];
  let id;
  const flags = [];
  for (const text of ['Elif geldi.', '\uFEFFElif geldi.\r\n', 'Can geldi.']) {
    writeFileSync(world, text);
    const server = await serving(data, '--world', world);
    id ??= await server.start();
    flags.push([(await server.say(id, 'Kim geldi?')).body.worldChanged, (await server.read(id)).body.warnings?.length]);
    await server.stop();
  }
  expect(flags).toEqual([
    [undefined, undefined],
    [undefined, undefined],
    [true, 1],
  ]);
});

test('only with an age is an old conversation deleted, and a quota refuses new ones', async () => {
  const data = scratch();
  for (const id of [ID, 'b'.repeat(32)]) copyFileSync(FIXTURE, join(data, `${id}.json`));
  utimesSync(join(data, `${ID}.json`), 1e9, 1e9);
  const full = await serving(data, '--max-conversations', '2');
  expect([(await full.call('POST', '/v1/conversations', {})).status, (await full.read(ID)).status]).toEqual([507, 200]);
  await full.stop();
  const server = await serving(data, '--max-conversations', '2', '--max-age', '30');
  await expect.poll(async () => (await server.read(ID)).status, { timeout: 60_000 }).toBe(404);
  expect([(await server.read('b'.repeat(32))).status, await server.start(), await server.start()]).toEqual([
    200,
    expect.any(String),
    undefined,
  ]);
});

test('an idle conversation leaves memory, and is read again when it is wanted', async () => {
  const store = new Store(scratch(), pino({ enabled: false }));
  await store.ready;
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const id = await store.create(async () => record);
  await vi.advanceTimersByTimeAsync(0);
  expect(store.inMemory).toBe(1);
  await vi.advanceTimersByTimeAsync(10 * 60_000);
  vi.useRealTimers();
  expect(store.inMemory).toBe(0);
  expect(await store.use(id, async (it) => it)).toEqual(migrated(record));
  await store.close();
});
