import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import fc from 'fast-check';
import { onTestFinished } from 'vitest';

export const COMMAND = resolve('dist/bin/devrik.js');

export const cases = (name) =>
  readFileSync(`test/fixtures/cases/${name}.jsonl`, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

/** FUZZ_SEED and FUZZ_TIMES turn the short seeded runs into long ones. */
export const holds = (property, numRuns = 200) =>
  fc.assert(property, {
    seed: Number(process.env.FUZZ_SEED ?? 1994),
    numRuns: numRuns * Number(process.env.FUZZ_TIMES ?? 1),
  });

export function failureOf(work) {
  try {
    work();
  } catch (error) {
    if (error.name !== 'DevrikError') throw error;
    return error;
  }
  throw new Error('it did not fail');
}

export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'devrik-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export const devrik = (args, input: string | Buffer = '', options = {}) =>
  spawnSync(process.execPath, [COMMAND, ...args], { input, encoding: 'utf8', maxBuffer: 1e9, ...options });

export const jsonLines = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

/** The real command, listening on a free port. */
export const serve = (...args) => serveWith(COMMAND, ...args);

export async function serveWith(command, ...args) {
  const data = mkdtempSync(join(tmpdir(), 'devrik-'));
  const child = spawn(process.execPath, [command, 'serve', '--port', '0', '--data', data, ...args]);
  child.on('exit', () => rmSync(data, { recursive: true, force: true }));
  let log = '';
  child.stderr.on('data', (piece) => (log += piece));
  const exited = once(child, 'exit');
  const [line] = await Promise.race([once(child.stdout, 'data'), exited.then(() => Promise.reject(new Error(log)))]);
  const url = /http\S+(?=\/)/.exec(String(line))[0];
  const call = async (method, path, body?) => {
    const response = await fetch(url + path, {
      method,
      body: JSON.stringify(body),
      headers: { 'content-type': 'application/json' },
    });
    const isJson = response.headers.get('content-type')?.includes('json');
    return {
      status: response.status,
      headers: response.headers,
      body: isJson ? await response.json() : await response.text(),
    };
  };
  const stop = async (signal: NodeJS.Signals = 'SIGTERM') => (child.kill(signal), (await exited)[0]);
  return { url, call, stop, log: () => log };
}

const WINDOWS_1254 = { ğ: 0xf0, Ğ: 0xd0, ı: 0xfd, İ: 0xdd, ş: 0xfe, Ş: 0xde };

/** One text as different programs save it. */
export const savedAs = (text: string) =>
  Object.entries({
    'UTF-8 with a mark': Buffer.from(`\uFEFF${text}`),
    'CRLF line ends': Buffer.from(text.replaceAll('\n', '\r\n')),
    'CR line ends': Buffer.from(text.replaceAll('\n', '\r')),
    'decomposed letters': Buffer.from(text.normalize('NFD')),
    'UTF-16': Buffer.from(`\uFEFF${text}`, 'utf16le'),
    'big-endian UTF-16 without a mark': Buffer.from(text, 'utf16le').swap16(),
    'Windows-1254': Buffer.from([...text].map((letter) => WINDOWS_1254[letter] ?? letter.charCodeAt(0))),
  });
