// The theory that a call runs under. Ordering categories are lexical, so a lexicon carries it to both engines.
import { THEORY_DATA } from '../../lexicon/data/theories.js';
import { lexiconOf, type LexiconOptions } from '../../lexicon/roots/built-in.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { invalid, quoted } from '../../lexicon/text/errors.js';
import { isOneOf, keysOf } from '../../lexicon/text/lists.js';
import { HOFFMAN, statementSchema, theoryOfStatement, type Theory } from './theory.js';

export const THEORY_NAMES = keysOf(THEORY_DATA);
export type TheoryName = (typeof THEORY_NAMES)[number];

export interface TheoryOptions extends LexiconOptions {
  /** `hoffman` by default. One of your own comes from `createTheory`. */
  theory?: Theory | TheoryName | undefined;
}

const builtIn = new Map<string, Theory>([[HOFFMAN.name, HOFFMAN]]);

export function theoryNamed(theory: Theory | string): Theory {
  if (typeof theory === 'object' && typeof theory?.brokenBy === 'function') return theory;
  if (!isOneOf(THEORY_NAMES, theory))
    throw invalid(`${quoted(String(theory))} is no theory; choose from ${THEORY_NAMES.join(', ')}`);
  const found = builtIn.get(theory) ?? theoryOfStatement(theory, statementSchema.parse(THEORY_DATA[theory]), HOFFMAN);
  builtIn.set(theory, found);
  return found;
}

const theories = new WeakMap<Lexicon, Theory>();
const twins = new WeakMap<Theory, WeakMap<Lexicon, Lexicon>>();

export const theoryOf = (lexicon: Lexicon): Theory => theories.get(lexicon) ?? HOFFMAN;

/** The same words under another theory. */
export function withTheory(lexicon: Lexicon, theory: Theory): Lexicon {
  if (theoryOf(lexicon) === theory) return lexicon;
  const known = twins.get(theory) ?? new WeakMap<Lexicon, Lexicon>();
  const twin = known.get(lexicon) ?? lexicon.twin();
  twins.set(theory, known.set(lexicon, twin));
  theories.set(twin, theory);
  return twin;
}

export const grammarOf = (options: TheoryOptions | undefined): Lexicon =>
  options?.theory === undefined ? lexiconOf(options) : withTheory(lexiconOf(options), theoryNamed(options.theory));
