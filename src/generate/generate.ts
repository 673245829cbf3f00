import type { Meaning } from '../grammar/meaning.js';
import { allStructures } from '../grammar/order/orders.js';
import { resolve } from '../grammar/phrases.js';
import type { LogicalForm } from '../grammar/terms.js';
import { validate } from '../grammar/validate.js';
import { refusal, type Violation } from '../order/rules.js';
import { grammarOf, type TheoryOptions } from '../order/theories.js';
import { realise, type Realisation } from './realise.js';
import { sentenceOf, type ExplainOptions, type Sentence } from './sentence.js';

export interface GenerateOptions extends TheoryOptions, ExplainOptions {}

function logicalFormOf(meaning: Meaning, options: TheoryOptions | undefined): LogicalForm {
  const form = resolve(validate(meaning), grammarOf(options));
  const fault = form.faults.find((it) => !it.lexical);
  if (fault) throw refusal(fault);
  return form;
}

const namesSlots = (meaning: Meaning): boolean =>
  (meaning.topic ?? meaning.focus ?? meaning.background) !== undefined || (meaning.and?.some(namesSlots) ?? false);

/** Slots that break a rule are an error. An order given alone is obeyed as long as it is grammatical. */
function fatalViolation({ violations }: Realisation, meaning: Meaning): Violation | undefined {
  const isFatal = (it: Violation): boolean =>
    it.verdict === 'ungrammatical' || (namesSlots(meaning) && (it.verdict !== 'marked' || meaning.focus !== undefined));
  return violations.find(isFatal);
}

function accepted(realisation: Realisation, meaning: Meaning): Realisation {
  const violation = fatalViolation(realisation, meaning);
  if (violation) throw refusal(violation);
  return realisation;
}

/** The sentence for a meaning, in the order that its topic, focus and background call for. */
export function generate(meaning: Meaning, options?: GenerateOptions): Sentence {
  return sentenceOf(accepted(realise(logicalFormOf(meaning, options)), meaning), options);
}

/** Every order that the meaning allows, the neutral one first. Coordinated clauses keep their own orders. */
export function generateAll(meaning: Meaning, options?: GenerateOptions): { sentences: Sentence[] } {
  const form = logicalFormOf(meaning, options);
  const first = accepted(realise(form), meaning);
  const isFree = form.term.type === 'event' && form.term.remnants.length === 0;
  const others = isFree && form.term.type === 'event' ? allStructures(form.term, form.term.source).slice(1) : [];
  const all = [first, ...others.map((structure) => realise(form, structure))];
  const allowed = all.filter((it) => it.violations.length <= first.violations.length);
  return { sentences: [...new Map(allowed.map((it) => [it.text, it])).values()].map((it) => sentenceOf(it, options)) };
}
