// Every construction of the grammar.
import { SUBORDINATORS } from './clause/embedding.js';
import { gapping } from './clause/gapping.js';
import { adjunctRole } from './clause/roles/adverbials.js';
import { CLAUSE_ROLES } from './clause/roles/roles.js';
import type { Construction } from './construction.js';
import { NOUN_MODIFIERS } from './noun/modifiers.js';
import { NOUN_PARTS } from './noun/noun-phrase.js';
import { particles } from './particles.js';

export const CONSTRUCTIONS: readonly Construction[] = [
  ...NOUN_PARTS,
  ...NOUN_MODIFIERS,
  particles,
  adjunctRole,
  ...CLAUSE_ROLES,
  ...SUBORDINATORS,
  gapping,
];
