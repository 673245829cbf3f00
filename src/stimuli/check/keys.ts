// One answer key for cells that differ in what its question asks about.
import { plain } from '../../../lexicon/text/letters.js';
import { isRecord } from '../../../lexicon/text/lists.js';
import { ROLES } from '../../grammar/clause/roles/roles.js';
import type { Made } from '../cell.js';
import { wordsIn } from '../text/typed.js';
import type { WordCheck } from './words.js';

function headsOf(phrase: unknown): string[] {
  if (typeof phrase === 'string') return [plain(phrase)];
  return isRecord(phrase) ? [phrase.noun, phrase.adjective, phrase.adverb, phrase.and].flat().flatMap(headsOf) : [];
}

/** Each clause's polarity, time and roles, as far as the question has their words. */
function claimsIn(part: unknown, isAsked: (lemma: string) => boolean): string[] {
  if (!isRecord(part) && !Array.isArray(part)) return [];
  const inner = Object.values(part).flatMap((it) => claimsIn(it, isAsked));
  if (Array.isArray(part)) return inner;
  const [head] = headsOf(part.verb ?? part.predicate);
  const things = headsOf(part.noun).filter(isAsked);
  const qualities = [part.adjectives].flat().flatMap(headsOf).filter(isAsked);
  if (head === undefined) return [...inner, ...things, ...qualities];
  const fillers = ROLES.flatMap((role) =>
    headsOf(part[role])
      .filter(isAsked)
      .map((it) => [role, it]),
  );
  if (!isAsked(head)) return [...inner, ...fillers.map(([, it = '']) => it)];
  // The passive says the same with other roles.
  const roles = part.voice === undefined ? fillers.map((it) => `${head} ${it.join(' ')}`) : [];
  return [...inner, ...roles, `${head} ${Boolean(part.negated)} ${part.tense === 'future'}`];
}

/** Two conditions of an item that share a question and its answer, though they differ in what it asks. */
export function clashingKeys(cells: readonly Made[], words: WordCheck): [Made, Made] | undefined {
  const byKey = new Map<string, [Made, claims: string]>();
  for (const cell of cells) {
    const { question, answer } = cell.version.question ?? {};
    const source = cell.good?.form.term.source;
    if (!question || !answer || !source || String(source.voice) !== String(cells[0]?.good?.form.term.source?.voice))
      continue;
    const asked = new Set(wordsIn(`${question} ${answer}`).flatMap((it) => [plain(it), ...words.lemmasOf(it)]));
    const claims = [...new Set(claimsIn(source, (lemma) => lemma.split(' ').every((it) => asked.has(it))))]
      .sort()
      .join();
    const [other, its] = byKey.get(`${question}\t${answer}`) ?? [cell, claims];
    if (its !== claims) return [other, cell];
    byKey.set(`${question}\t${answer}`, [other, its]);
  }
  return undefined;
}
