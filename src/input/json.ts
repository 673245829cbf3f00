import { invalid } from '../../lexicon/text/errors.js';
import { listed } from '../../lexicon/text/lists.js';

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw invalid(`this is not valid JSON: ${error instanceof Error ? error.message : error}`);
  }
}

/** The values of a JSON list, or of objects that follow each other. */
export function jsonValues(document: string): unknown[] {
  const text = document.trim();
  return listed(parseJson(text.startsWith('[') ? text : `[${text.replace(/\}[ \t]*\n\s*(?=^\{)/gm, '},')}]`));
}
