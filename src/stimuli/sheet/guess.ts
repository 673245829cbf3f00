// Which of a lab's columns seem to have which job. A guess is only ever proposed.
import { REGION_HEADERS } from '../../../lexicon/data/sheet-words.js';
import { plain } from '../../../lexicon/text/letters.js';
import { isOneOf } from '../../../lexicon/text/lists.js';
import { yesOrNo } from './answers.js';
import type { Grid } from './grid.js';
import { headerName, JOBS, squashed, withLevel } from './names.js';

const [MOST_ROWS, MOST_COLUMNS] = [400, 40];

interface Candidate {
  header: string;
  cells: string[];
}

const shareOf = <T>(all: readonly T[], holds: (it: T) => boolean): number =>
  all.filter(holds).length / (all.length || 1);
const filled = ({ cells }: Candidate): string[] => cells.filter(Boolean);
const variety = (it: Candidate): number => new Set(filled(it)).size;
const isText = (it: Candidate): boolean => shareOf(filled(it), (cell) => /\p{L}.*[ |].*\p{L}/u.test(cell)) > 0.8;
const asks = (it: Candidate): boolean => shareOf(filled(it), (cell) => cell.endsWith('?')) > 0.8;

function best<T>(all: readonly T[], scoreOf: (it: T) => number, least = 0): T | undefined {
  const scores = all.map(scoreOf);
  const top = Math.max(...scores);
  return top > least ? all[scores.indexOf(top)] : undefined;
}

/** The rows of each value that comes more than once. */
function groupsBy({ cells }: Candidate): number[][] {
  const groups = new Map<string, number[]>();
  cells.forEach((cell, row) => cell && groups.set(cell, [...(groups.get(cell) ?? []), row]));
  return [...groups.values()].filter((it) => it.length > 1);
}

const stemsOf = (text = ''): string[] => (plain(text).match(/\p{L}+/gu) ?? []).map((it) => it.slice(0, 3));

const overlap = (text: string | undefined, other: string | undefined): number =>
  shareOf(stemsOf(text), (it) => stemsOf(other).includes(it));

/** The rows of one item have most of their words in common. */
function likeness(column: Candidate, { cells }: Candidate): number {
  const groups = groupsBy(column);
  const shares = groups.flatMap(([first = 0, ...others]) => others.map((row) => overlap(cells[row], cells[first])));
  return groups.length > 1 ? shares.reduce((sum, it) => sum + it, 0) / shares.length : 0;
}

const tellsApart = ({ cells }: Candidate, groups: number[][]): boolean =>
  shareOf(groups, (rows) => new Set(rows.map((it) => cells[it])).size === rows.length) > 0.7;

/** A condition comes at the same place in each item, where a list moves on. */
const steadiness = ({ cells }: Candidate, groups: number[][]): number =>
  shareOf(groups, (rows) => rows.every((row, at) => cells[row] === cells[groups[0]?.[at] ?? -1]));

const joined = (parts: readonly Candidate[]): Candidate => ({
  header: parts.map((it) => it.header).join('+'),
  cells: parts[0]?.cells.map((_, row) => parts.map((it) => it.cells[row]).join(' ')) ?? [],
});

const isRegion = ({ header }: Candidate): boolean =>
  /\d$/.test(header) && REGION_HEADERS.map(squashed).includes(squashed(header).replace(/\.?\d+$/, ''));

/** The columns that have the same sentence in other conditions. */
const twinsOf = (sentences: Candidate, others: readonly Candidate[]): Candidate[] =>
  others.filter(
    (it) =>
      isText(it) &&
      !asks(it) &&
      shareOf(
        [...it.cells.keys()],
        (row) => overlap(it.cells[row], sentences.cells[row]) >= 0.6 && it.cells[row] !== sentences.cells[row],
      ) > 0.7,
  );

const pairsOf = (all: Candidate[]): Candidate[] =>
  all.flatMap((first, at) => all.slice(at + 1).map((second) => joined([first, second])));

/** The jobs that the headers name, and those that the cells suggest. */
export function guessColumns({ headers, rows }: Grid): Record<string, string> {
  const sample = rows.slice(0, MOST_ROWS);
  const all = headers
    .slice(0, MOST_COLUMNS)
    .flatMap((header, at): Candidate | [] =>
      header ? { header, cells: sample.map(({ cells }) => cells[at] ?? '') } : [],
    );
  const found = new Map<string, Candidate>();
  const free = (): Candidate[] => all.filter((it) => ![...found.values()].includes(it) && !isRegion(it));
  const give = (job: string, column: Candidate | undefined): void =>
    void (column && !found.has(job) && found.set(job, column));
  for (const it of all) if (isOneOf(JOBS, headerName(it.header))) give(headerName(it.header), it);
  const isOfFields = all.some(
    (it) =>
      ['verb', 'predicate'].includes(headerName(it.header)) ||
      ['verb', 'sentence'].includes(headerName(withLevel(it.header)?.[0] ?? '')),
  );
  if (all.filter(isRegion).length > 1) give('sentence', joined(all.filter(isRegion)));
  if (!isOfFields)
    give(
      'sentence',
      best(free().filter(isText), (it) => variety(it) / (asks(it) ? 4 : 1)),
    );
  const sentences = found.get('sentence');
  if (sentences) {
    give('question', free().find(asks));
    if (found.has('question'))
      give(
        'answer',
        free().find((it) => shareOf(filled(it), (cell) => Boolean(yesOrNo(cell))) > 0.9),
      );
    // A column that numbers the rows is no item.
    const item = best(
      all.filter((it) => !isText(it) && !isRegion(it)),
      (it) => likeness(it, sentences),
      0.5,
    );
    if (item && groupsBy(found.get('item') ?? { header: '', cells: [] }).length === 0) found.set('item', item);
  }
  const groups = groupsBy(found.get('item') ?? { header: '', cells: [] });
  if (groups.length > 0) {
    const labels = free().filter(
      (it) => !isText(it) && variety(it) > 1 && (variety(it) < sample.length || groups.length === 1),
    );
    const telling = [...labels, ...pairsOf(labels.slice(0, 12))].filter((it) => tellsApart(it, groups));
    give(
      'condition',
      best(telling, (it) => 1 + steadiness(it, groups) - (all.includes(it) ? 0 : 0.2)),
    );
    give(
      'group',
      free().find(
        (it) =>
          telling.includes(it) &&
          steadiness(it, groups) < 0.6 &&
          variety(it) <= Math.max(...groups.map((rows) => rows.length)),
      ),
    );
  }
  const twins = sentences && groups.length === 0 ? twinsOf(sentences, free()) : [];
  const wide = twins.length > 0 ? all.filter((it) => it === sentences || twins.includes(it)) : [];
  const jobs = JOBS.flatMap((job) =>
    found.has(job) && !(job === 'sentence' && wide.length > 0) ? [[job, found.get(job)?.header ?? '']] : [],
  );
  return Object.fromEntries([...jobs, ...wide.map(({ header }) => [`sentence[${header}]`, header])]);
}

/** The options that the guess comes to, without those that the headers make needless. */
export const asFlags = (guess: Record<string, string>): string =>
  Object.entries(guess)
    .filter(([job, header]) => headerName(header) !== job)
    .map(
      ([job, header]) =>
        `--column ${/^[\p{L}\d_+.-]+$/u.test(job + header) ? `${job}=${header}` : `"${job}=${header}"`}`,
    )
    .join(' ');
