// Every construction of the grammar, by the kind of phrase whose fields it has.
import { keysOf } from '../../lexicon/text/lists.js';
import { HEAD, type Category } from '../ccg/category.js';
import { aside } from './aside.js';
import { CLAUSE_PARTS } from './clause/clause.js';
import { SUBORDINATORS } from './clause/embedding.js';
import { PERIPHERY, type Peripheral } from './clause/periphery.js';
import { purpose } from './clause/purpose.js';
import { relativeClause } from './clause/relatives.js';
import { adjunctRole } from './clause/roles/adverbials.js';
import type { AnyRole } from './clause/roles/role.js';
import { CLAUSE_ROLES } from './clause/roles/roles.js';
import type { Subordinator } from './clause/subordinator.js';
import { categoryOfEntry } from './combine.js';
import type { Construction, Irregular } from './construction.js';
import type { AnyFields } from './fields.js';
import { adjectiveHead } from './modifier/adjective.js';
import { extent } from './modifier/extent.js';
import { having } from './modifier/having.js';
import { postposition } from './modifier/postposition.js';
import { regarding } from './modifier/regarding.js';
import { nounHead } from './noun/head.js';
import type { AnyNounModifier } from './noun/modifier.js';
import { NOUN_MODIFIERS } from './noun/modifiers.js';
import { NOUN_PARTS } from './noun/noun-phrase.js';
import { particles } from './particles.js';
import type { AnyValue } from './value/value.js';
import { VALUES } from './value/values.js';

export const OF_MODIFIERS = [
  adjectiveHead,
  postposition,
  having,
  extent,
  regarding,
  particles,
  aside,
] as const satisfies readonly Irregular[];
export const OF_NOUNS = [nounHead, ...NOUN_MODIFIERS, ...NOUN_PARTS, particles, aside] as const;
export const OF_CLAUSES = [
  ...CLAUSE_PARTS,
  adjunctRole,
  purpose,
  ...CLAUSE_ROLES,
  relativeClause,
  ...PERIPHERY,
  particles,
  aside,
] as const;

/** Whatever has a field generates it: as a member of a family, or by functions of its own. */
type Generating = Irregular | AnyNounModifier | AnyRole | Subordinator | Peripheral | AnyValue;

const ALL: readonly Generating[] = [...OF_MODIFIERS, ...OF_NOUNS, ...SUBORDINATORS, ...OF_CLAUSES, ...VALUES];

export const CONSTRUCTIONS: readonly Construction[] = [...new Set(ALL)];

const fieldsOf = (records: readonly Construction[]): AnyFields => Object.assign({}, ...records.map((it) => it.fields));

export const HOSTS = { clause: fieldsOf(OF_CLAUSES), noun: fieldsOf(OF_NOUNS), modifier: fieldsOf(OF_MODIFIERS) };

const DIRECTIONS = ['resolve', 'build', 'use', 'asNoun'];

function linksOf(category: Category): string[] {
  if (category.kind !== 'functor') return [];
  return [...linksOf(category.result), ...category.args.flatMap(({ link }) => (link && link !== HEAD ? link : []))];
}

/** A field that nothing generates would vanish from a sentence, and a sign that fills no field from a meaning. */
export function checkConstructions(constructions: readonly Construction[]): void {
  const known = new Set(
    constructions.flatMap(({ fields = {}, internal = [] }) => [...Object.keys(fields), ...internal]),
  );
  for (const construction of constructions) {
    const { name, silent = [], suffixes = [] } = construction;
    if (!DIRECTIONS.some((it) => it in construction)) throw new Error(`nothing generates the construction "${name}"`);
    if (constructions.some((other) => other !== construction && other.name === name))
      throw new Error(`two constructions are named "${name}"`);
    const said = [...silent, ...suffixes].flatMap((entry) => [
      ...keysOf(entry.semantics),
      ...linksOf(categoryOfEntry(entry)),
    ]);
    const stray = said.find((field) => !known.has(field));
    if (stray) throw new Error(`a sign of "${name}" fills "${stray}", which is no construction's field`);
  }
}

checkConstructions(CONSTRUCTIONS);
