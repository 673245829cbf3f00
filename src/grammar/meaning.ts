// What a meaning is. meaning-fields.ts gives each kind of phrase the fields of its constructions.
/* eslint-disable @typescript-eslint/no-empty-object-type */

export interface NounPhrase {}

export interface Clause {}

/** An adjective, adverb or postposition with what depends on it. */
export interface Modifier {}

/** The kinds of value, by their names. */
export interface Values {}

export type Value = Values[keyof Values];

export type Phrase = string | NounPhrase | Clause | Modifier | Value;

export type Meaning = Clause;
