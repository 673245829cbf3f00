// A logical form becomes a sentence, whatever rules it breaks. Callers decide what to make of those.
import { attempt, DevrikError, invalid } from '../../lexicon/text/errors.js';
import { isNonEmpty, type NonEmpty } from '../../lexicon/text/lists.js';
import type { OrderedClause } from '../grammar/builder.js';
import { fitted } from '../grammar/order/checks.js';
import { structureOf, type Structure } from '../grammar/order/structure.js';
import type { Sign } from '../grammar/sign.js';
import { closingMark, type LogicalForm } from '../grammar/terms.js';
import { LIMITS, tooLarge } from '../input/limits.js';
import { refusal, type Violation } from '../order/rules.js';
import { theoryOf } from '../order/theories.js';
import { BottomUp } from './generator.js';
import { joinWords, sentenceWords, type SpelledWord } from './spell-out.js';

export interface Realisation {
  readonly form: LogicalForm;
  /** That of the main clause; none for coordinated clauses. */
  readonly structure: Structure | undefined;
  readonly sign: Sign;
  readonly words: SpelledWord[];
  readonly text: string;
  /** Of the named rules. The form has the other faults. */
  readonly violations: Violation[];
  /** Every clause in it, each before those that it embeds. */
  readonly clauses: NonEmpty<OrderedClause>;
}

export function realise(form: LogicalForm, given?: Structure): Realisation {
  const { term, lexicon } = form;
  const generator = new BottomUp(lexicon);
  const structure =
    term.type === 'event' ? fitted(term, given ?? structureOf(term, term.source), theoryOf(lexicon)) : undefined;
  const sign = attempt(() => generator.phrase(term, { structure }));
  if (sign instanceof DevrikError) {
    // Where no derivation exists for an order, the named rule is the better explanation.
    const broken = generator.violations.find((it) => it.verdict === 'ungrammatical');
    throw broken ? refusal(broken) : sign;
  }
  const { clauses, violations } = generator;
  if (!isNonEmpty(clauses)) throw invalid('the meaning has no clause');
  const words = sentenceWords(sign);
  const body = joinWords(words);
  const mark = closingMark(term);
  // The dot of an abbreviation closes the sentence too.
  const text = mark === '.' && body.endsWith(mark) ? body : body + mark;
  if (text.length > 2 * LIMITS.words && text.split(' ').length > LIMITS.words)
    throw tooLarge(`the sentence has more than ${LIMITS.words} words`);
  return { form, structure, sign, words, text, violations, clauses };
}
