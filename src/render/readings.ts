// A sentence's readings as users see them.
import { lexiconOf, type LexiconOptions } from '../../lexicon/roots/built-in.js';
import type { Derivation } from '../ccg/derivation.js';
import {
  explanationOf,
  orderOf,
  phrasesOf,
  warningsOf,
  type ExplainOptions,
  type Explanation,
  type SentencePhrase,
} from '../generate/sentence.js';
import type { Meaning } from '../grammar/meaning.js';
import { verdictOf, type Verdict } from '../order/rules.js';
import { bracketings } from '../parse/bracketings.js';
import { informationOf, type Information } from '../parse/information.js';
import { readAs, understand } from '../parse/search.js';
import type { Verified } from '../parse/verify.js';
import { toConllu } from './conllu.js';

export interface ParseOptions extends LexiconOptions, ExplainOptions {
  /** Adds all bracketings of each reading. */
  derivations?: boolean | undefined;
  /** Adds each reading as CoNLL-U. */
  conllu?: boolean | undefined;
}

export interface Reading extends Explanation {
  meaning: Meaning;
  order: string;
  /** The roles in each slot of the main clause, or of the first of several. */
  information: Information;
  phrases: SentencePhrase[];
  /** By the named rules, with no context to go by. */
  verdict: Verdict;
  warnings?: string[];
  derivations?: Derivation[];
  conllu?: string;
}

export interface Parse {
  readings: Reading[];
  /** The sentence that was parsed, where letters or a space had to be put in. */
  readAs?: string;
}

function readingOf({ meaning, realisation }: Verified, options: ParseOptions): Reading {
  const { structure } = realisation.clauses[0];
  const reading: Reading = {
    meaning,
    order: orderOf(realisation),
    information: informationOf(structure),
    phrases: phrasesOf(realisation),
    verdict: verdictOf(realisation.violations),
  };
  const warnings = warningsOf(realisation);
  if (warnings.length > 0) reading.warnings = warnings;
  if (options.conllu) reading.conllu = toConllu(realisation);
  return options.gloss || options.explain ? { ...reading, ...explanationOf(realisation, options) } : reading;
}

/** The readings of a sentence, the likeliest first. Generating a reading's meaning gives the sentence again. */
export function parse(text: string, options: ParseOptions = {}): Parse {
  const lexicon = lexiconOf(options);
  const found = understand(text, lexicon);
  const readings = found.readings.map((it) => readingOf(it, options));
  if (options.derivations) {
    const all = bracketings(found.sentence, lexicon);
    for (const reading of readings) reading.derivations = all.get(JSON.stringify(reading.meaning)) ?? [];
  }
  return { readings, ...readAs(found) };
}
