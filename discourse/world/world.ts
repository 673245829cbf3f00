// The facts that a dialogue starts from.
import { OFFICE_WORLD } from '../../lexicon/data/office.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { attempt, DevrikError, invalid } from '../../lexicon/text/errors.js';
import { generate } from '../../src/generate/generate.js';
import type { Meaning } from '../../src/grammar/meaning.js';
import { decode } from '../../src/input/decode.js';
import { jsonValues } from '../../src/input/json.js';
import type { Knowledge } from '../../src/parse/candidates.js';
import { understand, WANTED } from '../../src/parse/search.js';
import { withOwnPossessors } from '../model/salience.js';
import { propositionsOf } from '../model/statements.js';
import { Facts } from './facts.js';

/** Sentences or meanings; or a file of them, as text or bytes. */
export type WorldSource = readonly (string | Meaning)[] | string | Uint8Array;

const MAX_REPORTED = 50;

/** A spreadsheet puts quotes around a sentence with a comma, and empty cells after it. */
const unquoted = (line: string): string =>
  line
    .trim()
    .replace(/[;,\t]+$/, '')
    .replace(/^"(.*)"$/, '$1');

function entriesOf(source: WorldSource): unknown[] {
  if (typeof source !== 'string' && !(source instanceof Uint8Array)) {
    if (!Array.isArray(source)) throw invalid('a world is a list of sentences or meanings, or the text of a file');
    return source;
  }
  const text = decode(source);
  return /^\s*(\[|\{\s*\n)/.test(text) ? jsonValues(text) : text.split('\n');
}

/** The words with a capital that do not open their sentence. */
const namesIn = (entries: readonly unknown[]): Set<string> =>
  new Set(entries.flatMap((it) => (typeof it === 'string' && it.match(/(?<=[\p{L},] )\p{Lu}\p{L}*/gu)) || []));

function meaningOf(entry: unknown, knowledge: Knowledge): Meaning | undefined {
  const line = typeof entry === 'string' ? unquoted(entry) : undefined;
  if (line === '' || line?.startsWith('#')) return undefined;
  if (line !== undefined && !line.startsWith('{')) {
    const [{ meaning, realisation }] = understand(line, knowledge, WANTED.best).readings;
    return checked(meaning, realisation.text);
  }
  const meaning = (line === undefined ? entry : jsonValues(line)[0]) as Meaning;
  return checked(meaning, generate(meaning, { lexicon: knowledge.lexicon }).text);
}

function checked(meaning: Meaning, text: string): Meaning {
  if (meaning.fragment) throw invalid('a phrase on its own is no fact');
  if (text.endsWith('?') || meaning.tense === 'imperative') throw invalid('a question or a command is no fact');
  return meaning;
}

/** Every bad line is reported at once, with its number. */
export function loadWorld(source: WorldSource, lexicon: Lexicon): Facts {
  const facts = new Facts();
  const problems: DevrikError[] = [];
  const entries = entriesOf(source);
  const names = namesIn(entries);
  const knowledge: Knowledge = { lexicon, isNamed: (name) => names.has(name) || facts.hasName(name) };
  entries.forEach((entry, index) => {
    if (problems.length >= MAX_REPORTED) return;
    const error = attempt(() => {
      const meaning = meaningOf(entry, knowledge);
      for (const proposition of meaning ? propositionsOf(withOwnPossessors(meaning), lexicon) : [])
        facts.state(proposition);
    });
    if (error instanceof DevrikError)
      problems.push(new DevrikError(error.code, `line ${index + 1}: ${error.message}`, error.rule));
  });
  const [first] = problems;
  if (first) throw new DevrikError(first.code, problems.map((it) => it.message).join('\n'), first.rule);
  return facts;
}

export const officeWorld = (lexicon: Lexicon): Facts => loadWorld(OFFICE_WORLD, lexicon);

/** The facts for meanings that `loadWorld` has checked before. */
export function factsOf(meanings: readonly Meaning[], lexicon: Lexicon, base?: Facts): Facts {
  const facts = new Facts(base);
  for (const meaning of meanings) for (const proposition of propositionsOf(meaning, lexicon)) facts.state(proposition);
  return facts;
}
