// Every construction of the grammar.
import { SUBORDINATORS } from './clause/embedding.js';
import type { Construction } from './construction.js';

export const CONSTRUCTIONS: readonly Construction[] = [...SUBORDINATORS];
