import { invalid } from '../../lexicon/text/errors.js';

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw invalid(`this is not valid JSON: ${(error as Error).message}`);
  }
}

/** The values of a JSON list, or of objects that follow each other. */
export function jsonValues(document: string): unknown[] {
  const text = document.trim();
  return parseJson(text.startsWith('[') ? text : `[${text.replace(/\}[ \t]*\n\s*(?=^\{)/gm, '},')}]`) as unknown[];
}
