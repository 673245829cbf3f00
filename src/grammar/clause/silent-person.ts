// The third person has no sound, so a word that seems to have it may leave its person to a later one.
import type { Root } from '../../../lexicon/data/root.js';
import type { Suffix } from '../../../lexicon/data/suffix.js';
import { suffix } from '../../../lexicon/morphology/inventory.js';
import type { Word } from '../../../lexicon/morphology/spell.js';
import { joinsClauses } from '../conjunctions.js';
import type { Surroundings } from '../construction.js';

export const THIRD_PERSON = suffix('3SG');

export const comesBefore = ({ after }: Surroundings, test: (root: Root) => unknown): boolean =>
  after.some(({ root }) => test(root));

const bearsPerson = ({ traits }: Root): boolean =>
  traits.clitic === 'Q' || traits.class === 'negator' || traits.class === 'copula';

/** mI, değil, a separate copula or a later conjunct may bear the person. */
export const mayLackPerson = (around: Surroundings): boolean =>
  comesBefore(around, (root) => bearsPerson(root) || joinsClauses(root));

export const withoutSilentPerson = ({ suffixes }: Word): Suffix[][] =>
  suffixes.length > 1 && suffixes.at(-1) === THIRD_PERSON ? [suffixes.slice(0, -1)] : [];
