// Every construction of the grammar.
import { SUBORDINATORS } from './clause/embedding.js';
import { gapping } from './clause/gapping.js';
import { adjunctRole } from './clause/roles/adverbials.js';
import { CLAUSE_ROLES } from './clause/roles/roles.js';
import type { Construction } from './construction.js';

export const CONSTRUCTIONS: readonly Construction[] = [adjunctRole, ...CLAUSE_ROLES, ...SUBORDINATORS, gapping];
