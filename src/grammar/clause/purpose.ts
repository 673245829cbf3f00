// An infinitive in the dative says what one goes somewhere for: ekmek almaya fırına gitti.
import { silentSign, type Irregular } from '../construction.js';
import { fault, type Scope } from '../scope.js';
import { frameOfEvent, wordOf, type Dependent, type Event } from '../terms.js';

export const PURPOSE = silentSign(
  'purpose',
  '(S|S[head=verb]:^~)\\N[case=dat, form=infinitive]:adjuncts',
  'adjunct.purpose',
);

export const isPurpose = ({ link, term }: Pick<Dependent, 'link' | 'term'>): boolean =>
  !link && term.type === 'event' && term.embedding === 'infinitive' && term.case === 'dat';

/** Only a verb that has someone or something move can have one. */
function resolve(dependent: Dependent, event: Event, scope: Scope): void {
  if (event.verb?.traits.motion ?? !frameOfEvent(event)?.trusted) return;
  const message = `"${wordOf(event)}" is no verb of going or sending, so it has no place for "${wordOf(dependent.term)}"`;
  fault(scope, 'case-frame', wordOf(dependent.term), message, { lexical: true });
}

export const purpose = {
  name: 'purpose',
  silent: [PURPOSE],
  examples: ['Annem ekmek almaya fırına gitti.'],
  resolve,
} satisfies Irregular;
