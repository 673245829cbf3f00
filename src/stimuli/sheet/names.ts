// What a header or a cell is called, however it is spelled.
import { HEADERS, TENSE_WORDS, VALUES } from '../../../lexicon/data/sheet-words.js';
import { keyOf } from '../../../lexicon/morphology/analyser.js';
import { tidy } from '../../../lexicon/text/letters.js';

export const squashed = (text: string): string => keyOf(tidy(text)).replace(/[^a-z\d.]/g, '');

export const reversed = (table: Record<string, string[]>): Map<string, string> =>
  new Map(
    Object.entries(table).flatMap(([name, words]) =>
      [name, ...words].map((word): [string, string] => [squashed(word), name]),
    ),
  );

const [HEADER_NAMES, VALUE_NAMES] = [reversed(HEADERS), reversed(VALUES)];

export const headerName = (header: string): string =>
  squashed(header)
    .replace(/\.$/, '')
    .split('.')
    .map((part) => HEADER_NAMES.get(part) ?? part)
    .join('.');

export function valueName(cell: string): string {
  const key = squashed(cell).replace(new RegExp(`(?<=.)(${TENSE_WORDS.join('|')})$`), '');
  return VALUE_NAMES.get(key) ?? key;
}

/** The columns that are no field of a meaning. */
export const JOBS = [
  'item',
  'condition',
  'group',
  'type',
  'sentence',
  'context',
  'question',
  'answer',
  'choices',
] as const;

/** object[short] */
export function withLevel(header: string): [base: string, level: string] | undefined {
  const [, base, level] = /^(.+?) ?\[([^[\]]+)\]$/.exec(header) ?? [];
  return base && level ? [base, level.trim()] : undefined;
}

/** Each name once, whatever its letter case. */
export function unique(names: readonly string[]): string[] {
  const seen = new Set<string>();
  return names.map((name) => {
    let made = name;
    for (let count = 2; seen.has(made.toLowerCase()); count += 1) made = `${name}_${count}`;
    seen.add(made.toLowerCase());
    return made;
  });
}
