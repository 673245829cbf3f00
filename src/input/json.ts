import { invalid } from '../../lexicon/text/errors.js';
import { listed } from '../../lexicon/text/lists.js';
import { LIMITS, tooLarge } from './limits.js';

/** Whatever walks a value after this cannot run out of stack. */
export function checkDepth(value: unknown, depth = 0): void {
  if (typeof value !== 'object' || value === null || value instanceof Uint8Array) return;
  if (depth >= LIMITS.nesting) throw tooLarge(`the JSON is nested more than ${LIMITS.nesting} levels deep`);
  for (const inner of Object.values(value)) checkDepth(inner, depth + 1);
}

export function parseJson(text: string): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw invalid(`this is not valid JSON: ${error instanceof Error ? error.message : error}`);
  }
  if (text.length > 2 * LIMITS.nesting) checkDepth(value);
  return value;
}

/** The values of a JSON list, or of objects that follow each other. */
export function jsonValues(document: string): unknown[] {
  const text = document.trim();
  return listed(parseJson(text.startsWith('[') ? text : `[${text.replace(/\}[ \t]*\n\s*(?=^\{)/gm, '},')}]`));
}
