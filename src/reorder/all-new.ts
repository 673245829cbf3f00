// An order that cannot answer Ne oldu?
import { quoted } from '../../lexicon/text/errors.js';
import type { Structure } from '../grammar/order/structure.js';
import { isPronominal, wordOf } from '../grammar/terms.js';
import { sentenceViolation, type Violation } from '../order/rules.js';
import type { Theory } from '../order/theory.js';
import { isPerson } from './question-word.js';

/** Kitabı Ali yırttı answers who did it, and not what happened or what Ali did. */
export function allNewViolations({ topic, neutral, focus, unit }: Structure, theory: Theory): Violation[] {
  const before = [...topic, ...neutral, ...focus].map((it) => it.dependent);
  const subject = unit.length === 0 ? before.at(-1) : undefined;
  const isKnown =
    subject?.role === 'subject' &&
    subject.term.type === 'nominal' &&
    subject.term.reference === 'definite' &&
    (subject.marks?.presupposed || isPerson(subject.term));
  const isPassed = before.some((it) => it.role === 'object' && !it.marks?.presupposed && !isPronominal(it.term));
  return isKnown && isPassed
    ? sentenceViolation(
        theory,
        'all-new-order',
        `the subject ${quoted(wordOf(subject.term))} stands right before the verb`,
      )
    : [];
}
