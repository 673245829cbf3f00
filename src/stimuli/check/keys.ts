// Whether the answers to one question differ between conditions just where the sentences do.
import { plain } from '../../../lexicon/text/letters.js';
import { isRecord } from '../../../lexicon/text/lists.js';
import { ROLES } from '../../grammar/clause/roles/roles.js';
import type { Made } from '../cell.js';
import { NO, YES } from '../sheet/answers.js';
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

export function clashOfKeys(cells: readonly Made[], words: WordCheck): string | undefined {
  const seen = new Map<string, [condition: string, claims: string]>();
  const keys = new Map<string, [condition: string, answer: string]>();
  for (const {
    version,
    good,
    condition: { name },
  } of cells) {
    const { question, answer } = version.question ?? {};
    const source = good?.form.term.source;
    if (!question || !answer || !source || String(source.voice) !== String(cells[0]?.good?.form.term.source?.voice))
      continue;
    const asked = new Set(wordsIn(`${question} ${answer}`).flatMap((it) => [plain(it), ...words.lemmasOf(it)]));
    const claims = [...new Set(claimsIn(source, (lemma) => lemma.split(' ').every((it) => asked.has(it))))]
      .sort()
      .join();
    const [first, its] = seen.get(`${question}\t${answer}`) ?? [name, claims];
    if (its !== claims)
      return `${first} and ${name} have one answer, but differ in what the question asks about; give each its own`;
    seen.set(`${question}\t${answer}`, [first, its]);
    // A question in other words may turn on what we cannot see.
    if (!claims.includes(' subject ') || (answer !== YES && answer !== NO)) continue;
    const [other, key] = keys.get(`${question}\t${claims}`) ?? [name, answer];
    if (key !== answer)
      return `${other} and ${name} have different answers, but seem alike in what the question asks about`;
    keys.set(`${question}\t${claims}`, [other, key]);
  }
  return undefined;
}
