// Gives each kind of phrase the fields of its constructions. Every entry of the package that takes a meaning imports
// this. It stands apart from the registry, for which tsc would otherwise write declarations that name no import.
import type { ValuesOf } from './fields.js';
import type { OF_CLAUSES, OF_MODIFIERS, OF_NOUNS } from './registry.js';
import type { VALUES } from './value/values.js';

type Intersection<Union> = (Union extends unknown ? (all: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;
type Declared<Records> = Records extends { readonly fields: infer Own } ? Own : never;
type FieldsOf<Records extends readonly unknown[]> = ValuesOf<Intersection<Declared<Records[number]>>>;
type ValueTypes<Kinds> = Kinds extends { readonly types?: infer Own } ? Own : never;

/* eslint-disable @typescript-eslint/no-empty-object-type */
declare module './meaning.js' {
  interface NounPhrase extends FieldsOf<typeof OF_NOUNS> {}
  interface Clause extends FieldsOf<typeof OF_CLAUSES> {}
  interface Modifier extends FieldsOf<typeof OF_MODIFIERS> {}
  interface Values extends Intersection<ValueTypes<(typeof VALUES)[number]>> {}
}
