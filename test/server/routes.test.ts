import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import * as responses from '../../server/routes/responses.js';
import { devrik, scratch, serve } from '../support/helpers.js';

const data = mkdtempSync(join(tmpdir(), 'devrik-'));
let server;
beforeAll(async () => (server = await serve('--data', data)) && undefined);
afterAll(async () => {
  await server.stop();
  rmSync(data, { recursive: true });
});

const post = (path, body?) => server.call('POST', `/v1/${path}`, body);
const start = async (body?) => `conversations/${(await post('conversations', body)).body.id}`;
const say = async (conversation, text) => (await post(`${conversation}/turns`, { text })).body.answer;
const VERB_FINAL =
  'extends: hoffman\nrules: { final: { when: { side: after }, verdict: ungrammatical, explanation: no } }';
const SHEET = 'subject,object,verb\nElif,kitap,oku\n';

test.each([
  ['generate?explain&gloss', { verb: 'gel', subject: 'Elif' }, responses.sentence, { text: 'Elif geldi.' }],
  ['generate?all=true', { verb: 'gel', subject: 'Elif' }, undefined, { sentences: [{ order: 'SV' }, { order: 'VS' }] }],
  [
    'parse',
    { text: 'Elif geldi.', explain: true },
    responses.parse,
    { readings: expect.arrayContaining([expect.objectContaining({ order: 'SV' })]) },
  ],
  [
    'reorder',
    { text: 'Elif geldi.' },
    responses.reordering,
    { orders: [{ question: 'Kim geldi?' }, { text: 'Geldi Elif.' }] },
  ],
  ['inflect', { lemma: 'kitap', features: 'N;DAT' }, responses.inflection, { form: 'kitaba' }],
  ['format', { template: '{ad:dat}', values: { ad: 'Ece' } }, undefined, { text: "Ece'ye" }],
  ['analyze', { word: 'kitaba' }, responses.analyses, { analyses: [{ lemma: 'kitap' }] }],
  ['judge', { context: ['Kim geldi?'], sentence: 'Geldi Elif.' }, responses.judgement, { verdict: 'infelicitous' }],
  [
    'judge',
    { sentence: 'Ben içmem çay.', theory: 'focus-field', semantics: true, english: true },
    responses.judgement,
    { verdict: 'felicitous' },
  ],
  ['reorder', { text: 'Elif geldi.', theory: VERB_FINAL }, responses.reordering, { orders: [{ order: 'SV' }] }],
  [
    'test',
    { suite: 'sentence,expect\nGeldim ben.,ok\nXq wz.,ok', theories: ['hoffman', VERB_FINAL] },
    responses.suiteReport,
    { phenomena: [{ agreeing: [1, 0] }] },
  ],
  ['narrate', { text: 'Ece geldi.\nEce oturdu.', explain: true }, responses.narrative, { text: 'Ece geldi. Oturdu.' }],
  ['narrate', { meanings: [{ verb: 'gel', subject: 'Ece' }] }, responses.narrative, { text: 'Ece geldi.' }],
  [
    'stimuli/columns',
    { text: 'Metin\tNo\nAli eve geldi.\t1' },
    responses.outline,
    { columns: { sentence: 'Metin', item: 'No' } },
  ],
  [
    'stimuli',
    { text: 'Metin\nAli evvve geldi.', columns: { sentence: 'Metin' }, check: true },
    responses.study,
    { trials: [], confounds: { problems: [{ kind: 'typo' }, { kind: 'unread' }] } },
  ],
  ['stimuli', { text: SHEET, orders: ['OSV'] }, responses.study, { trials: [{ sentence: 'Kitabı Elif okudu.' }] }],
])('POST /v1/%s', async (path, body, schema, expected) => {
  const response = await post(path, body);
  expect(response).toMatchObject({ status: 200, body: expected });
  if (schema) expect(schema.parse(response.body)).toEqual(response.body);
});

test('a sheet can be the body itself, and a folder comes as a zip file', async () => {
  const response = await fetch(`${server.url}/v1/stimuli?orders=SOV,OSV&format=psychopy`, {
    method: 'POST',
    body: Buffer.from(SHEET),
  });
  expect(Object.keys(unzipSync(new Uint8Array(await response.arrayBuffer())))).toEqual([
    'list1.csv',
    'list2.csv',
    'confounds.txt',
    'manifest.json',
  ]);
});

test.each([
  [400, 'invalid-input', 'parse', { txt: 'Elif geldi.' }],
  [400, 'invalid-input', 'generate', { verb: 'gel', tense: 'now' }],
  [404, 'not-found', `conversations/${'0'.repeat(32)}/turns`, { text: 'Kim geldi?' }],
  [404, 'not-found', 'conversations/..%2Fserver/turns', { text: 'Kim geldi?' }],
  [404, 'not-found', 'nothing', {}],
  [413, 'too-large', 'parse', { text: 'a'.repeat(110_000) }],
  [413, 'too-large', 'parse', { text: 'ev '.repeat(61) }],
  [413, 'too-large', 'stimuli', { text: 'a'.repeat(11e6) }],
  [422, 'ungrammatical', 'parse', { text: 'Biz geldin.' }],
  [422, 'unknown-word', 'conversations', { world: ['Elif flurpladı.'] }],
])('%i %s from /v1/%s', async (status, code, path, body) => {
  expect(await post(path, body)).toMatchObject({ status, body: { error: { code, message: expect.any(String) } } });
});

test('broken JSON is a malformed request', async () => {
  const response = await fetch(`${server.url}/v1/parse`, { method: 'POST', body: '{"text":' });
  expect([response.status, (await response.json()).error.code]).toEqual([400, 'invalid-input']);
});

test('a conversation keeps its turns, its facts and its state, until it is deleted', async () => {
  const conversation = await start({ world: ['Elif bir şiir yazdı.'], style: 'dropped' });
  const turn = await post(`${conversation}/turns`, { text: 'Elif ne yazdı?' });
  expect(responses.turn.parse(turn.body)).toMatchObject({ answer: 'Bir şiir yazdı.', discourse: { state: 'idle' } });
  expect((await post(`${conversation}/turns`, { text: 'Biz geldin.' })).status).toBe(422);
  const { body } = await server.call('GET', `/v1/${conversation}`);
  expect(responses.conversation.parse(body)).toMatchObject({
    turns: [{ text: 'Elif ne yazdı?', answer: 'Bir şiir yazdı.' }],
    facts: ['Elif bir şiir yazdı.'],
  });
  expect((await server.call('PUT', `/v1/${conversation}/facts`, { facts: ['Murat uyudu.'] })).body.facts).toEqual([
    'Murat uyudu.',
  ]);
  expect((await server.call('DELETE', `/v1/${conversation}`)).status).toBe(204);
  expect((await server.call('GET', `/v1/${conversation}`)).status).toBe(404);
});

test("one visitor never changes another's answers", async () => {
  const [mine, yours] = [await start(), await start()];
  await say(mine, "Fatma Ahmet'i aramıyor.");
  await say(mine, "Fatma Ali'yi ikide görebilir mi?");
  expect([await say(mine, 'Fatma kimi arıyor?'), await say(yours, 'Fatma kimi arıyor?')]).toEqual([
    'Fatma kimseyi aramıyor.',
    "Fatma Ahmet'i arıyor.",
  ]);
  expect(await say(yours, "Fatma Ayşe'yi görebilir mi?")).toBe("Evet, Fatma Ayşe'yi ikide görebilir.");
});

test('a conversation takes a table, says what it guessed, and suggests questions', async () => {
  const files = [{ file: 'ürünler.csv', base64: readFileSync('examples/ürünler.csv', 'base64') }];
  const { body } = await post('conversations', { files, world: ['Kitapı Elif okudu.'], assume: 'open' });
  expect(body.warnings).toEqual([expect.stringMatching(/^line 1: "Kitapı.*did you mean .*"kitabı"/)]);
  const conversation = `conversations/${body.id}`;
  const turn = await post(`${conversation}/turns`, { text: 'çay kaç lira' });
  expect(responses.turn.parse(turn.body)).toMatchObject({ status: 'answered', because: ['Çayın fiyatı 20 TL.'] });
  expect((await server.call('GET', `/v1/${conversation}/suggestions`)).body.suggestions).toContain('Kaç ürün var?');
  expect((await server.call('GET', `/v1/${conversation}`)).body).toMatchObject({
    assume: 'open',
    tables: ['ürünler.csv'],
  });
});

test('a table over the limit of a conversation is refused by name', async () => {
  const content = Array.from({ length: 10_001 }, (_, index) => ({ ad: `K${index}`, fiyat: index }));
  expect(await post('conversations', { files: [{ file: 'a.json', content }] })).toMatchObject({
    status: 413,
    body: { error: { message: expect.stringContaining('--world') } },
  });
});

test('the turns of one conversation run in order', async () => {
  const conversation = await start({ world: [] });
  const answers = await Promise.all(
    ['Murat', 'Burak', 'Suat', 'Fırat'].map((name) => say(conversation, `Elif ${name}'ı görebilir mi?`)),
  );
  expect(new Set(answers.map((it) => it.replace(/.*'ı /, ''))).size).toBe(4);
});

test('no route lists the conversations, and the log has no id', async () => {
  const conversation = await start();
  await say(conversation, 'Fatma kimi arıyor?');
  expect((await server.call('GET', '/v1/conversations')).status).toBe(404);
  expect(server.log()).not.toContain(conversation.split('/')[1]);
  expect(JSON.parse(server.log().split('\n')[0])).toMatchObject({ msg: 'request', method: 'POST' });
});

test('the page and the OpenAPI document are served, with security headers', async () => {
  const [page, { body: document }] = [await server.call('GET', '/'), await server.call('GET', '/v1/openapi.json')];
  expect(page.body).toContain('<title>Devrik');
  expect(page.headers.get('content-security-policy')).toContain("script-src 'self'");
  for (const [, name] of JSON.stringify(document).matchAll(/"\$ref":"(.*?)"/g))
    expect(document.components.schemas).toHaveProperty([name.replace('#/components/schemas/', '')]);
  expect(document.components.schemas.Meaning.properties.tense.enum).toContain('aorist');
});

test('on loopback a foreign Host or Origin is refused', async () => {
  const statusWith = (headers) =>
    new Promise((resolve) =>
      get(`${server.url}/health`, { headers }, (response) => resolve(response.resume().statusCode)),
    );
  const headers = [
    { host: 'example.org' },
    { origin: 'https://example.org' },
    { origin: 'null' },
    { origin: 'http://localhost:5173' },
  ];
  expect(await Promise.all(headers.map(statusWith))).toEqual([403, 403, 403, 200]);
});

test("a rate limit can be set, and a conversation's world lies over the server's", async () => {
  const own = await serve('--data', scratch(), '--rate-limit', '2', '--world', 'examples/world.txt');
  onTestFinished(() => own.stop());
  const { id } = (await own.call('POST', '/v1/conversations', { world: ['Kemal evde.'] })).body;
  expect((await own.call('POST', `/v1/conversations/${id}/turns`, { text: 'Kim evde?' })).body.answer).toBe(
    'Selin ve Kemal evde.',
  );
  expect(await own.call('GET', '/v1/openapi.json')).toMatchObject({
    status: 429,
    body: { error: { code: 'rate-limited' } },
  });
});

test('a port that is taken gets a plain message', () => {
  const { status, stderr } = devrik(['serve', '--port', new URL(server.url).port, '--data', scratch()]);
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/^error: port \d+ is taken; choose another with --port\n$/),
  ]);
});

test('a conversation keeps its theory, and a wrong one is refused with its line', async () => {
  const conversation = await start({ style: 'backgrounded', theory: VERB_FINAL });
  expect(await say(conversation, "Ahmet'i kim arıyor?")).toBe("Ahmet'i Fatma arıyor.");
  const { status, body } = await post('conversations', { theory: 'extends: hoffman\nrule: x' });
  expect([status, body.error.message]).toEqual([400, expect.stringMatching(/in the theory, line 2/)]);
});
