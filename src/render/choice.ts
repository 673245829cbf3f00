// Acting on one reading of a sentence.
import { invalid } from '../../lexicon/text/errors.js';
import { lastWord, plain } from '../../lexicon/text/letters.js';
import { phrasesOf } from '../generate/sentence.js';
import type { Verified } from '../parse/verify.js';
import { rivalry } from '../rank/probability.js';

export interface ReadingOptions {
  /** Which of the readings that `parse` lists to use, from 1. */
  reading?: number | undefined;
}

const rolesOf = ({ realisation }: Verified): string =>
  phrasesOf(realisation)
    .map(({ text, role }) => `${text}: ${role.replace(/s\.\d+$/, '')}`)
    .join(', ');

/** Who does what to whom. Where an adjunct attaches, or an adjective, misleads nobody. */
const argumentsOf = ({ realisation }: Verified): string =>
  phrasesOf(realisation)
    .flatMap(({ text, role }) => (/(subject|object|verb)$/.test(role) ? `${role} ${plain(lastWord(text))}` : []))
    .join();

/** A warning, if another reading that gives the phrases other roles is nearly as likely as the one that is used. */
export function rivalWarnings(readings: readonly Verified[], used: Verified): string[] {
  const rival = readings.find(
    (it) => it !== used && it.cost - used.cost <= rivalry() && argumentsOf(it) !== argumentsOf(used),
  );
  return rival ? [`the sentence has two readings; the first is used: (${rolesOf(used)}) and (${rolesOf(rival)})`] : [];
}

export function chosenReading(readings: readonly Verified[], reading: number): Verified {
  if (!Number.isInteger(reading) || reading < 1) throw invalid('the reading must be a whole number from 1');
  const chosen = readings[reading - 1];
  if (chosen) return chosen;
  throw invalid(`there is no reading ${reading}: the sentence has ${readings.length}, which parse lists`);
}

export const withWarnings = (warnings: string[]): { warnings?: string[] } => (warnings.length > 0 ? { warnings } : {});
