// A theory of word order gives each verb its ordering categories.
import { readOrdering, type VerbOrdering } from './ordering.js';

/** A verb has each of the categories of its kind of clause. The first that fits is used. */
export interface Theory {
  readonly main: readonly VerbOrdering[];
  readonly subordinate: readonly VerbOrdering[];
}

/**
 * A category without a focus serves where the verb is the focus, or the whole sentence is. A subordinate verb
 * has no background, and so ends its clause.
 */
export const HOFFMAN: Theory = {
  main: ['I/(Background)\\(Topic)\\(Neutral)\\Focus', 'I/(Background)\\(Topic)\\(Neutral)'].map(readOrdering),
  subordinate: ['I\\(Topic)\\(Neutral)\\Focus', 'I\\(Topic)\\(Neutral)'].map(readOrdering),
};
