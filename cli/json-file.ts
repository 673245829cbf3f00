// A JSON file of one meaning or of many, read as if it had one meaning a line.
import { attempt, DevrikError } from '../lexicon/text/errors.js';
import { jsonValues } from '../src/input/json.js';
import type { Line } from './input.js';

function meaningsIn(lines: Line[]): Line[] {
  if (lines.some((line) => typeof line !== 'string')) return lines;
  const text = lines.join('\n').trim();
  const values = attempt(() => jsonValues(text));
  if (!(values instanceof DevrikError)) return values.map((it) => JSON.stringify(it));
  return /^[[{]\s*$/.test(text.split('\n', 1)[0] ?? '') ? [values] : lines;
}

/** Only a first line that opens a list, or an object that it does not close, makes us wait for the rest. */
export async function* oneValueALine(batches: AsyncIterable<Line[]>): AsyncGenerator<Line[]> {
  let held: Line[][] | undefined;
  let isStreaming = false;
  for await (const lines of batches) {
    const first =
      isStreaming || held ? undefined : lines.find((line) => typeof line !== 'string' || line.trim() !== '');
    if (typeof first === 'string' && /^\[|^\{(?:.*[,:[{])?$/.test(first.trim())) held = [];
    else if (first !== undefined) isStreaming = true;
    if (held) held.push(lines);
    else yield lines;
  }
  if (held) yield meaningsIn(held.flat());
}
