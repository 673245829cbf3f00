// Files and standard input, whole or as a stream of lines, however they were saved.
import { createReadStream, readFileSync, statSync } from 'node:fs';
import { attempt, DevrikError } from '../lexicon/text/errors.js';
import { decodeBytes, utf16Of } from '../src/input/decode.js';
import { LIMITS, tooLarge } from '../src/input/limits.js';
import { report, UsageError } from './output.js';

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of the path is a file',
  EACCES: 'permission is denied',
  ENOSPC: 'the disk is full',
};

export function fileError(action: 'read' | 'write', path: string, error: unknown): UsageError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new UsageError(`cannot ${action} ${path}: ${REASONS[code] ?? message}`);
}

/** `-` is standard input. */
export function readFile(path: string, maxBytes = 500e6): Buffer {
  try {
    if (path === '-' || statSync(path).size <= maxBytes) return readFileSync(path === '-' ? 0 : path);
  } catch (error) {
    throw fileError('read', path, error);
  }
  throw tooLarge(`${path} is larger than ${Math.round(maxBytes / 1e6)} MB`);
}

/** What a file holds. If that is wrong, the call is wrong, and the message names the file. */
export function load<T>(path: string, read: (bytes: Buffer) => T): T {
  const result = attempt(() => {
    const bytes = readFile(path);
    const content = read(bytes);
    if (bytes.length === 0) report('warning', `${path} is empty`);
    return content;
  });
  if (result instanceof DevrikError) throw new UsageError(`${path}: ${result.message}`);
  return result;
}

/** A line, or why it could not be read. */
export type Line = string | DevrikError;

const LINE_END = /\r+\n|\r|\n/;

function linesOf(bytes: Buffer): Line[] {
  const text = attempt(() => decodeBytes(bytes));
  if (typeof text === 'string') return text.split(LINE_END).slice(0, -1);
  const raw = bytes.toString('latin1').split(LINE_END).slice(0, -1);
  return raw.map((line) => attempt(() => decodeBytes(Buffer.from(line, 'latin1'))));
}

async function* chunksOf(path: string | undefined): AsyncGenerator<Buffer> {
  let utf16: InstanceType<typeof TextDecoder> | false | undefined;
  try {
    for await (const chunk of (path === undefined || path === '-'
      ? process.stdin
      : createReadStream(path)) as AsyncIterable<Buffer>) {
      const encoding = utf16 === undefined && utf16Of(chunk);
      utf16 ??= encoding ? new TextDecoder(encoding) : false;
      yield utf16 ? Buffer.from(utf16.decode(chunk, { stream: true })) : chunk;
    }
  } catch (error) {
    throw fileError('read', path ?? 'standard input', error);
  }
}

/** The lines of a file or of standard input, in batches as they arrive. */
export async function* readLines(path: string | undefined): AsyncGenerator<Line[]> {
  let pending: Buffer[] = [];
  let [size, afterReturn] = [0, false];
  const flush = (last: Buffer): Line[] => {
    const isTooLong = size > LIMITS.uploadBytes;
    const lines = linesOf(Buffer.concat([...(isTooLong ? [] : pending), last]));
    return isTooLong ? lines.with(0, tooLarge('the line is longer than 10 MB')) : lines;
  };
  for await (const whole of chunksOf(path)) {
    const chunk: Buffer = afterReturn && whole[0] === 10 ? whole.subarray(1) : whole;
    afterReturn = chunk.at(-1) === 13;
    const end = Math.max(chunk.lastIndexOf(10), chunk.lastIndexOf(13)) + 1;
    if (end > 0) {
      yield flush(chunk.subarray(0, end));
      [pending, size] = [[], 0];
    }
    size += chunk.length - end;
    if (size <= LIMITS.uploadBytes) pending.push(chunk.subarray(end));
  }
  if (size > 0) yield flush(Buffer.from('\n'));
}
