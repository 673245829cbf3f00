// Which suffixes express a verb's features, and in what order.
import type { Case, Copula, Person, Semantics, Tense } from '../data/semantics.js';
import type { Entry, Suffix } from '../data/suffix.js';
import { invalid } from '../text/errors.js';
import { suffix, SUFFIXES } from './inventory.js';

/** By a field's value, the first suffix and sign whose semantics says so. */
function expressing(field: keyof Semantics): (value: string) => { suffix: Suffix; sign: Entry } {
  const found = new Map<string, { suffix: Suffix; sign: Entry }>();
  for (const candidate of SUFFIXES)
    for (const sign of candidate.signs) {
      const value = String(sign.semantics?.[field]);
      if (!found.has(value)) found.set(value, { suffix: candidate, sign });
    }
  return (value) => found.get(value) as { suffix: Suffix; sign: Entry };
}

const [byTense, byAspect, byCopula] = [expressing('tense'), expressing('aspect'), expressing('copula')];
const [byPerson, byOwner, byCase] = [expressing('person'), expressing('owner'), expressing('case')];

export const converbOf = expressing('converb');
export const CONVERBS = SUFFIXES.flatMap((it) => it.signs).flatMap((sign) => sign.semantics.converb ?? []);
export const possessiveOf = (owner: Person): Suffix => byOwner(owner).suffix;
export const caseSuffixOf = (name: Case): Suffix => byCase(name).suffix;

const afterPolarity = (found: Suffix, negated: boolean | undefined): Suffix =>
  negated && !found.after.includes('negative') ? suffix(`${found.id}.NEG`) : found;

export const tenseOf = (tense: Tense, negated?: boolean): Suffix => afterPolarity(byTense(tense).suffix, negated);
export const aspectOf = (aspect: string, negated?: boolean): Suffix => afterPolarity(byAspect(aspect).suffix, negated);

export interface Polarity {
  negated?: boolean | undefined;
  ability?: boolean | undefined;
  possibility?: boolean | undefined;
}

export function stemSuffixes({ negated, ability, possibility }: Polarity): Suffix[] {
  if (!negated) return ability || possibility ? [suffix('ABIL')] : [];
  return [...(ability ? [suffix('ABIL.NEG')] : []), suffix('NEG'), ...(possibility ? [suffix('PSBL')] : [])];
}

interface Finite {
  /** None on a nominal predicate. */
  tense: Tense | undefined;
  copula: readonly Copula[];
  person: Person;
  /** The negative suffix comes right before the tense. */
  negated?: boolean | undefined;
  question?: boolean | undefined;
  assertive?: boolean | undefined;
  polite?: boolean | undefined;
  /** -lAr follows the copula (geliyordular), where it usually precedes it (geliyorlardı). */
  pluralLast?: boolean | undefined;
}

function personSuffix({ tense, person, polite }: Finite): Suffix {
  if (tense !== 'imperative') return byPerson(person).suffix;
  if (person.startsWith('1')) throw invalid('the imperative has no first person; use the optative');
  return person === '2p' ? suffix(polite ? '2PL.POL' : '2PL.IMP') : byPerson(person).suffix;
}

function checkCopulas({ tense, copula }: Finite): void {
  if (copula.length === 0) return;
  if (tense === 'imperative') throw invalid('an imperative takes no copula');
  if (tense === 'past' && copula[0] === 'evidential')
    throw invalid('the evidential copula cannot follow the past tense; use the tense "evidential"');
  if (copula[0] === 'conditional' && (tense === 'conditional' || tense === 'optative'))
    throw invalid(`the conditional copula cannot follow the ${tense}`);
  if (copula.length > 1 && (copula[0] === 'conditional' || copula[1] !== 'conditional'))
    throw invalid('of two copulas, only the second is "conditional"');
}

/** Tense, copulas, person and mI. The person precedes mI after -DI, -sA and the moods, and follows it otherwise. */
export function finiteSuffixes(finite: Finite): Suffix[] {
  checkCopulas(finite);
  const { tense, copula, person } = finite;
  const start = tense ? [tenseOf(tense, finite.negated)] : [];
  const agreement = personSuffix(finite);
  const question = finite.question ? [suffix('Q')] : [];
  const copulas = copula.map((name) => byCopula(name).suffix);
  const assertive = finite.assertive ? [suffix('GM')] : [];
  if (copula.includes('conditional') && finite.question) return [...start, ...copulas, agreement, ...question];
  const personFirst =
    person === '3p'
      ? (tense !== undefined || copula.length === 0) !== Boolean(finite.pluralLast)
      : copula.length === 0 && start[0] !== undefined && start[0].place !== 'tense';
  if (personFirst) return [...start, agreement, ...question, ...copulas, ...assertive];
  const close = person.startsWith('3') ? [...assertive, agreement] : [agreement, ...assertive];
  return [...start, ...question, ...copulas, ...close];
}
