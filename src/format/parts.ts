// The parts of a placeholder, such as poss2p+acc, and the suffixes that they stand for.
import { PERSONS, type Semantics } from '../../lexicon/data/semantics.js';
import type { Suffix } from '../../lexicon/data/suffix.js';
import { suffix } from '../../lexicon/morphology/inventory.js';
import { inflectionFor } from '../../lexicon/morphology/paradigm.js';
import { invalid, quoted } from '../../lexicon/text/errors.js';

const CASE_PARTS = ['acc', 'dat', 'loc', 'abl', 'gen', 'ins'] as const;

const suffixFor = (semantics: Semantics): Suffix => inflectionFor(semantics).suffix;

/** `ord` is apart: it changes a number, and is no suffix of it. */
const SUFFIX_PARTS: ReadonlyMap<string, Suffix> = new Map([
  ['pl', suffixFor({ plural: true })],
  ...PERSONS.map((owner) => [`poss${owner}`, suffixFor({ owner })] as const),
  ...CASE_PARTS.map((name) => [name, suffixFor({ case: name })] as const),
  ['ki', suffix('KI')],
  ['de', suffix('ADD')],
  ['mi', suffixFor({ question: true })],
  ['dir', suffixFor({ assertive: true })],
  ['past', suffixFor({ copula: ['past'] })],
]);

const ORDINAL = 'ord';
export const PARTS: readonly string[] = [...SUFFIX_PARTS.keys(), ORDINAL];

export interface Ending {
  readonly isOrdinal: boolean;
  readonly suffixes: readonly Suffix[];
}

const COPULA = suffix('COP');

/** A value may be a noun of time, and the silent copula may stand between two parts. */
export function mayFollow(before: string | undefined, part: string): boolean {
  const [last, next] = [SUFFIX_PARTS.get(before ?? ''), SUFFIX_PARTS.get(part)];
  if (!next) return part === ORDINAL && before === undefined;
  if (next.attachment === 'clitic') return last?.attachment !== 'clitic';
  const place = last?.place ?? 'time';
  return next.after.includes(place) || (COPULA.after.includes(place) && next.after.includes(COPULA.place));
}

export function endingFor(parts: readonly string[]): Ending {
  parts.forEach((part, at) => {
    if (!PARTS.includes(part)) throw invalid(`${quoted(part)} is no part; choose from ${PARTS.join(', ')}`);
    if (!mayFollow(parts[at - 1], part)) throw invalid(`"${part}" cannot follow "${parts[at - 1]}"`);
  });
  return { isOrdinal: parts[0] === ORDINAL, suffixes: parts.flatMap((part) => SUFFIX_PARTS.get(part) ?? []) };
}
