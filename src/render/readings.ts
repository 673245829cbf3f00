// A sentence's readings as users see them.
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { attempt, DevrikError } from '../../lexicon/text/errors.js';
import { tidy } from '../../lexicon/text/letters.js';
import type { Derivation } from '../ccg/derivation.js';
import {
  explanationOf,
  isExplained,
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
import { readAs, understand, WANTED } from '../parse/search.js';
import type { Verified } from '../parse/verify.js';
import { probabilities } from '../rank/probability.js';
import { grammarOf, type TheoryOptions } from '../order/theories.js';
import { rivalWarnings, withWarnings } from './choice.js';
import { toConllu } from './conllu.js';
import { rowsOf, type Row } from './dependencies.js';

export interface ParseOptions extends TheoryOptions, ExplainOptions {
  /** Adds all bracketings of each reading. */
  derivations?: boolean | undefined;
  /** Adds each reading as CoNLL-U. */
  conllu?: boolean | undefined;
}

export interface Reading extends Explanation {
  meaning: Meaning;
  /** That it is the right one. Those of a sentence add up to less than 1, since all may be wrong. */
  probability: number;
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
  /** With `conllu`, for those who keep only the first tree: another reading is nearly as likely. */
  warnings?: string[];
}

/** A meaning keeps a quotation as text, but a tree needs a head for each of its words. */
function rowsInside(text: string, lexicon: Lexicon): Row[] | undefined {
  const words = text.replace(/^[^\p{L}\p{N}]|["”»“')]+(?=\p{L}*$)/gu, '');
  const found = attempt(() => understand(words, { lexicon }, WANTED.best));
  return found instanceof DevrikError ? undefined : rowsOf(found.readings[0].realisation);
}

function readingOf(
  { meaning, realisation }: Verified,
  probability: number,
  text: string,
  options: ParseOptions,
): Reading {
  const { structure } = realisation.clauses[0];
  const reading: Reading = {
    meaning,
    probability: Number(probability.toFixed(3)),
    order: orderOf(realisation),
    information: informationOf(structure),
    phrases: phrasesOf(realisation),
    verdict: verdictOf(realisation.violations),
  };
  const warnings = warningsOf(realisation);
  if (warnings.length > 0) reading.warnings = warnings;
  if (options.conllu)
    reading.conllu = toConllu(realisation, tidy(text), (inner) => rowsInside(inner, realisation.form.lexicon));
  return isExplained(options) ? { ...reading, ...explanationOf(realisation, options) } : reading;
}

/** The readings of a sentence, the likeliest first. Generating a reading's meaning gives the sentence again. */
export function parse(text: string, options: ParseOptions = {}): Parse {
  const lexicon = grammarOf(options);
  const found = understand(text, { lexicon });
  const chances = probabilities(
    found.readings.map((it) => it.cost),
    found.sentence.words.length,
  );
  const readings = found.readings.map((it, index) => readingOf(it, chances[index] ?? 0, text, options));
  if (options.derivations) {
    const all = bracketings(found.sentence, lexicon);
    for (const reading of readings) reading.derivations = all.get(JSON.stringify(reading.meaning)) ?? [];
  }
  const warnings = options.conllu ? rivalWarnings(found.readings, found.readings[0]) : [];
  return { readings, ...readAs(found), ...withWarnings(warnings) };
}
