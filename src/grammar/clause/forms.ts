// The form of an embedded clause that names none.
import type { ClauseForm } from '../../../lexicon/data/semantics.js';
import type { Clause } from '../meaning.js';

/** The form of a clause that is an argument: the frame's usual one, or an infinitive where the clause has no subject. */
export function formOf(clause: Clause, forms: readonly ClauseForm[], fallback: ClauseForm): ClauseForm {
  if (clause.form) return clause.form;
  const hasSubject = clause.subject !== undefined;
  const fitting = forms.filter((form) => form !== 'infinitive' || !hasSubject);
  if (!hasSubject && fitting[0] === 'action' && fitting.includes('infinitive')) return 'infinitive';
  return fitting[0] ?? (fallback === 'action' && !hasSubject ? 'infinitive' : fallback);
}
