// The phrases of a clause by what they are in it, read off the meaning alone.
import { HEDGES, INCIDENTAL, PRIVATIVES, SAID } from '../../lexicon/data/dialogue-words.js';
import { WORDS } from '../../lexicon/data/grammar-words.js';
import type { Case } from '../../lexicon/data/semantics.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { listed } from '../../lexicon/text/lists.js';
import { ROLES } from '../../src/grammar/clause/roles/roles.js';
import type { Clause, NounPhrase, Phrase } from '../../src/grammar/meaning.js';
import { caseNamed } from '../../src/grammar/noun/case.js';
import {
  asNounPhrase,
  isClause,
  isModifier,
  phraseAt,
  shortened,
  without,
  withPhrase,
} from '../../src/grammar/shape.js';
import { isValue } from '../../src/grammar/value/values.js';
import { lemmaOf } from './naming.js';
import { datumOf } from './value.js';

export interface Filler {
  readonly path: string;
  /** A role, or for an adjunct `time`, its case or its postposition. */
  readonly slot: string;
  readonly phrase: Phrase;
}

const SLOT_OF_ROLE: Partial<Record<string, string>> = { place: 'loc', goal: 'dat', source: 'abl', with: 'ins' };

export const caseOfPhrase = (phrase: Phrase): Case | undefined =>
  typeof phrase === 'string' || isModifier(phrase) ? undefined : caseNamed(phrase.case);

export const isIncidental = (phrase: Phrase): boolean =>
  typeof phrase === 'string'
    ? INCIDENTAL.includes(phrase)
    : isModifier(phrase)
      ? !phrase.object && !phrase.degree && INCIDENTAL.includes(phrase.adverb ?? phrase.adjective ?? '')
      : INCIDENTAL.includes([asNounPhrase(phrase)?.determiner, asNounPhrase(phrase)?.noun].join(' '));

/** An eski müdür is no müdür and an eski adres no adres, but an eski pusula is a pusula. */
export const isPrivative = (word: string, isOfRole: boolean): boolean =>
  PRIVATIVES.includes(word) && (isOfRole || word !== SAID.old);

function slotOfAdjunct(phrase: Phrase, lexicon: Lexicon): string {
  if (isModifier(phrase)) return phrase.postposition ?? 'adverb';
  if (isClause(phrase)) return 'clause';
  const kase = caseOfPhrase(phrase) ?? 'loc';
  return kase === 'loc' && datumOf(phrase, lexicon).time ? 'time' : (caseOfPhrase(phrase) ?? 'adverb');
}

export function fillersOf(clause: Clause, lexicon: Lexicon): Filler[] {
  const roles = ROLES.flatMap((role) => {
    const phrase = clause[role];
    return phrase === undefined ? [] : { path: role, slot: SLOT_OF_ROLE[role] ?? role, phrase };
  });
  const adjuncts = (clause.adjuncts ?? []).map((phrase, index) => ({
    path: `adjuncts.${index}`,
    slot: slotOfAdjunct(phrase, lexicon),
    phrase,
  }));
  const { predicate } = clause;
  const said =
    predicate === undefined || isExistential(clause)
      ? []
      : [{ path: 'predicate', slot: 'predicate', phrase: predicate }];
  return [...[...roles, ...adjuncts].filter((it) => it.path === 'subject' || !isIncidental(it.phrase)), ...said];
}

export const isExistential = ({ predicate }: Clause): boolean =>
  predicate === WORDS.exists || predicate === WORDS.absent;

/** The tenses that a person takes for one: okur and okuyor; okudu, okumuş and okuyordu. */
export function periodOf({ verb, tense = verb === undefined ? 'progressive' : 'past', copula }: Clause): string {
  const copulas = listed(copula);
  const isPast = tense === 'past' || tense === 'evidential';
  const isPresent = tense === 'progressive' || tense === 'continuous' || tense === 'aorist';
  if (copulas.includes('conditional') || !(isPast || isPresent)) return [tense, ...copulas].join(' ');
  return isPast || copulas.length > 0 ? 'past' : 'present';
}

/** Whether the phrase keeps its clause from being claimed: belki, yağmur yağarsa. */
export function isHedge(phrase: Phrase): boolean {
  if (isClause(phrase)) return phrase.converb === undefined && periodOf(phrase).includes('conditional');
  return !isIncidental(phrase) && HEDGES.includes(lemmaOf(phrase) ?? '');
}

/** The clause without the phrases at these paths. */
export const withoutPaths = (clause: Clause, paths: readonly string[]): Clause => {
  // From the last, since leaving an adjunct out renumbers those after it.
  const sorted = paths.toSorted((a, b) => b.localeCompare(a, 'en', { numeric: true }));
  const rest = sorted.reduce((done, path) => withPhrase(done, path, undefined), clause);
  return rest.adjuncts?.length === 0 ? without(rest, 'adjuncts') : rest;
};

/** The paths at which the clause has this word on its own. */
export const pathsOfWord = (clause: Clause, word: string): string[] =>
  ['time', 'manner', ...(clause.adjuncts ?? []).map((_, index) => `adjuncts.${index}`)].filter((path) => {
    const phrase = phraseAt(clause, path);
    return lemmaOf(phrase) === word && (typeof phrase === 'string' || Object.keys(phrase ?? {}).length === 1);
  });

export const withAdjunct = (clause: Clause, phrase: Phrase): Clause => ({
  ...clause,
  adjuncts: [...(clause.adjuncts ?? []), phrase],
});

/** The phrase in a case. A modifier has none. */
export function inCase(phrase: Phrase, kase: NounPhrase['case']): Phrase {
  if (typeof phrase === 'string') return kase ? { noun: phrase, case: kase } : phrase;
  if (isModifier(phrase) || isClause(phrase)) return phrase;
  const marked = without({ ...phrase, case: kase });
  return isValue(marked) ? marked : shortened(marked);
}
