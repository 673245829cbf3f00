// What a meaning says by leaving a field out. The parser leaves out the same, so its meanings are short.
import type { Root } from '../../lexicon/data/root.js';
import { CASE_NAMES, type Case, type ClauseForm, type Person } from '../../lexicon/data/semantics.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { lookUp, lookUpName } from '../../lexicon/roots/lookup.js';
import { isCapitalised } from '../../lexicon/text/letters.js';
import type { Clause, NounPhrase } from './schema.js';
import type { Reference } from './terms.js';

const CASES = Object.fromEntries(Object.entries(CASE_NAMES).map(([short, name]) => [name, short as Case]));
export const caseNamed = (name: string | undefined): Case | undefined => (name === undefined ? name : CASES[name]);

const nouns = new WeakMap<readonly Root[], Root>();

/** A name if it is capitalised, as Ali or iPhone is; else a pronoun, a noun, or an adjective or numeral used as one. */
export function nounRoot(lexicon: Lexicon, lemma: string): Root {
  // The lexicon keeps one list for each lemma as it is written, so the choice lasts as long as that list.
  const roots = lexicon.roots(lemma);
  let root = nouns.get(roots);
  if (root) return root;
  const isName = isCapitalised(lemma) || isCapitalised(lemma.slice(1));
  root = isName ? lookUpName(lexicon, lemma) : (lexicon.find(lemma, 'pronoun') ?? numeralOrNoun(lexicon, lemma));
  nouns.set(roots, root);
  return root;
}

function numeralOrNoun(lexicon: Lexicon, lemma: string): Root {
  const root = lookUp(lexicon, lemma, ['noun', 'adjective', 'numeral']);
  const numeral = root.pos === 'numeral' ? undefined : lexicon.find(lemma, 'numeral');
  return numeral && !root.traits.thing ? numeral : root;
}

/** It is indefinite by its own words: birkaç kitap, iki bardak çay, ne. */
export const isWeak = (lexicon: Lexicon, phrase: NounPhrase, head: Root | undefined): boolean =>
  Boolean(head?.pos === 'pronoun' && (head.traits.weak ?? (head.traits.caseless && !head.traits.npi))) ||
  (phrase.determiner === undefined
    ? phrase.measure !== undefined
    : Boolean(lexicon.find(phrase.determiner, 'determiner')?.traits.weak));

export const referenceOf = (lexicon: Lexicon, phrase: NounPhrase, head: Root | undefined): Reference =>
  phrase.reference ?? (isWeak(lexicon, phrase, head) || head?.traits.caseless ? 'indefinite' : 'definite');

export const headOf = (lexicon: Lexicon, { noun }: NounPhrase): Root | undefined =>
  noun === undefined ? undefined : nounRoot(lexicon, noun);

/** The form of a clause that is an argument: the frame's usual one, or an infinitive where the clause has no subject. */
export function formOf(clause: Clause, forms: readonly ClauseForm[], fallback: ClauseForm): ClauseForm {
  if (clause.form) return clause.form;
  const hasSubject = clause.subject !== undefined;
  const fitting = forms.filter((form) => form !== 'infinitive' || !hasSubject);
  if (!hasSubject && fitting[0] === 'action' && fitting.includes('infinitive')) return 'infinitive';
  return fitting[0] ?? (fallback === 'action' && !hasSubject ? 'infinitive' : fallback);
}

/** Words such as sabah and hafta say when without a case; any other noun takes the locative. */
export const timeCase = (head: Root | undefined): Case => (head?.traits.adverbial ? 'nom' : 'loc');

/** A third-person plural shows on a verb or a possessed noun only if it is a pronoun, unless `agreement` says otherwise. */
export function shownPerson(person: Person, isPronoun: boolean, agreement: string | undefined): Person {
  if (!person.startsWith('3') || agreement === 'singular') return person === '3p' ? '3s' : person;
  return person === '3p' && (isPronoun || agreement?.startsWith('plural')) ? '3p' : '3s';
}

/** A name is a person's unless the lexicon knows it as a place or a thing. */
export const isPersonRoot = (root: Root | undefined): boolean =>
  Boolean(
    root &&
    (root.traits.person ?? (root.pos === 'name' && (root.traits.imported ?? root.guessed) && !root.traits.place)),
  );
