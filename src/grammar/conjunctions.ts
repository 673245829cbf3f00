// What the coordination of phrases and that of clauses share.
import type { Root } from '../../lexicon/data/root.js';
import { described, holds } from './fields.js';

export const COORDINATION_FIELDS = {
  conjunction: described(holds.lemma, 've (the default), veya, ama, ile, hem…, or a comma'),
  opener: described(holds.lemma, 'The word before the first conjunct, as in ya … ya da'),
  suspended: described(holds.flag, 'Only the last conjunct bears the suffixes that all share'),
};

export const joinsClauses = ({ traits }: Root): boolean => Boolean(traits.joins?.includes('S'));
