// A word order held against what a context makes the focus.
import type { Dependent, Event } from '../terms.js';
import { fromSequence, type Sequence, type Structure } from './structure.js';

/** When everything is news, the phrase that the neutral order puts next to the verb stands for the whole. */
export const broadFocus = ({ dependents }: Event): Dependent[] => dependents.slice(-1);

/** The structure that the order has if these phrases are meant as its focus. */
export const withFocus = (sequence: Sequence, focused: Dependent[]): Structure =>
  fromSequence(sequence, { topic: [], focused, verbFocused: false });
