// Which suffixes express a word's features, and in what order.
import { PERSONS, TENSES, type Copula, type Person, type Semantics, type Tense } from '../data/semantics.js';
import type { Place, Suffix } from '../data/suffix.js';
import { invalid } from '../text/errors.js';
import { INFLECTIONS, MorphIndex, unexpressed, type Morph } from './morphs.js';

const INDEX = new MorphIndex(INFLECTIONS);

/** The suffix that says this. Of several, it is the first that fits its neighbours. */
export function inflectionFor(wanted: Semantics, fits?: (suffix: Suffix) => boolean): Morph {
  const found = INDEX.find(wanted);
  const morph = (fits && found.length > 1 && found.find((it) => fits(it.suffix))) || found[0];
  if (!morph) throw unexpressed(wanted);
  return morph;
}

const following =
  (place: Place) =>
  (suffix: Suffix): boolean =>
    suffix.after.includes(place);

export const tenseOf = (wanted: Pick<Semantics, 'tense' | 'aspect'>, negated?: boolean): Morph =>
  inflectionFor(wanted, following(negated ? 'negative' : 'verb'));

export type Polarity = Pick<Semantics, 'negated' | 'ability' | 'possibility'>;

export function stemMorphs({ negated, ability, possibility }: Polarity): Morph[] {
  if (!negated) return ability || possibility ? [inflectionFor({ ability: true })] : [];
  const negative = inflectionFor({ negated });
  return [
    ...(ability ? [inflectionFor({ ability }, (it) => negative.suffix.after.includes(it.place))] : []),
    negative,
    ...(possibility ? [inflectionFor({ possibility })] : []),
  ];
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
  urging?: boolean | undefined;
  /** -lAr follows the copula (geliyordular), where it usually precedes it (geliyorlardı). */
  pluralLast?: boolean | undefined;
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

function personMorph({ tense, person, polite, urging }: Finite): Morph {
  if (tense !== 'imperative') return inflectionFor({ person });
  if (person.startsWith('1')) throw invalid('the imperative has no first person; use the optative');
  if (urging && person.startsWith('2')) return inflectionFor({ person, urging });
  return inflectionFor(polite && person === '2p' ? { person, polite } : { person }, following('imperative'));
}

/** Tense, copulas, person and mI. The person precedes mI after -DI, -sA and the moods, and follows it otherwise. */
function arranged(finite: Finite): Morph[] {
  checkCopulas(finite);
  const { tense, copula, person } = finite;
  const start = tense ? [tenseOf({ tense }, finite.negated)] : [];
  const agreement = personMorph(finite);
  const question = finite.question ? [inflectionFor({ question: true })] : [];
  const copulas = copula.map((name) => inflectionFor({ copula: [name] }));
  const assertive = finite.assertive ? [inflectionFor({ assertive: true })] : [];
  if (copula.includes('conditional') && finite.question) return [...start, ...copulas, agreement, ...question];
  const personFirst =
    person === '3p'
      ? (tense !== undefined || copula.length === 0) !== Boolean(finite.pluralLast)
      : copula.length === 0 && start[0] !== undefined && start[0].suffix.place !== 'tense';
  if (personFirst) return [...start, agreement, ...question, ...copulas, ...assertive];
  const close = person.startsWith('3') ? [...assertive, agreement] : [agreement, ...assertive];
  return [...start, ...question, ...copulas, ...close];
}

/** The endings that have only a tense and a person, which most do. */
const plainEndings: (readonly Morph[])[] = [];

export function finiteMorphs(finite: Finite): readonly Morph[] {
  const { tense, person, copula, negated, question, assertive, polite, urging } = finite;
  if (!tense || copula.length > 0 || question || assertive || polite || urging) return arranged(finite);
  const index = 2 * (TENSES.indexOf(tense) * PERSONS.length + PERSONS.indexOf(person)) + (negated ? 1 : 0);
  return (plainEndings[index] ??= arranged(finite));
}
