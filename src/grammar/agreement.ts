// The person that a verb or a possessed noun shows.
import type { Person } from '../../lexicon/data/semantics.js';

/** A third-person plural shows on a verb or a possessed noun only if it is a pronoun, unless `agreement` says otherwise. */
export function shownPerson(person: Person, isPronoun: boolean, agreement: string | undefined): Person {
  if (!person.startsWith('3') || agreement === 'singular') return person === '3p' ? '3s' : person;
  return person === '3p' && (isPronoun || agreement?.startsWith('plural')) ? '3p' : '3s';
}
