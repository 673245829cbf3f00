// What the coordination of phrases and that of clauses share.
import { WORDS } from '../../lexicon/data/grammar-words.js';
import { listOf, type Root } from '../../lexicon/data/root.js';
import type { Entry } from '../../lexicon/data/suffix.js';
import type { Feature } from '../../lexicon/data/weights.js';
import type { Word } from '../../lexicon/morphology/spell.js';
import { invalid, quoted } from '../../lexicon/text/errors.js';
import { precededBy, type Builder } from './builder.js';
import { clauseWord } from './construction.js';
import type { DraftFields } from './draft.js';
import { described, holds } from './fields.js';
import type { Clause, NounPhrase } from './meaning.js';
import type { Reader } from './reader.js';
import { closedWord, type Scope } from './scope.js';
import { withComma, type Sign } from './sign.js';
import type { Joined, Term } from './terms.js';

export const COORDINATION_FIELDS = {
  conjunction: described(holds.lemma, 've (the default), veya, ama, ile, hem…, or a comma'),
  opener: described(holds.lemma, 'The word before the first conjunct, as in ya … ya da'),
  suspended: described(holds.flag, 'Only the last conjunct bears the suffixes that all share'),
};

export const joinsClauses = ({ traits }: Root): boolean => Boolean(traits.joins?.includes('S'));

/** By atom: the categories of X conj X ⇒ X, and that of the whole that the first word of hem … hem stands before. */
export type Conjuncts = Partial<
  Record<string, { joined: [result: string, left: string, right?: string][]; whole: string }>
>;

export const conjunctionSigns =
  (conjuncts: Conjuncts) =>
  ({ lemma, traits }: Root): Entry[] => {
    const types = listOf(traits.joins).flatMap((atom) => (conjuncts[atom] ? { atom, ...conjuncts[atom] } : []));
    const features: Feature[] = traits.pair ? ['coordination.paired'] : [];
    const joining = types
      .flatMap(({ joined }) => joined)
      .map(([result, left, right = left]) =>
        clauseWord(`(${result}\\${left}:and)/${right}:and`, { conjunction: lemma }, ...features),
      );
    if (traits.pair !== lemma) return joining;
    return [
      ...joining,
      ...types.map(({ atom, whole }) => clauseWord(`${atom}/${whole}:^`, { opener: lemma }, 'coordination.opener')),
    ];
  };

export function joinedOf(phrase: NounPhrase | Clause, conjuncts: Term[], scope: Scope): Joined {
  const { conjunction: lemma = WORDS.and } = phrase;
  const isWord = lemma !== ',' && lemma !== WORDS.with;
  const conjunction = isWord ? closedWord(scope, lemma, 'conjunction', 'joins') : lemma === ',' ? lemma : 'comitative';
  const opening = phrase.opener ?? (typeof conjunction === 'object' ? conjunction.traits.pair : undefined);
  const opener = opening === undefined ? undefined : closedWord(scope, opening, 'conjunction', 'pair');
  if (opener && !lemma.startsWith(opener.lemma)) throw invalid(`"${opener.lemma}" does not pair with ${quoted(lemma)}`);
  const suspended = Boolean(phrase.suspended);
  return { type: 'joined', conjuncts, conjunction, opener, suspended, source: undefined, asks: false };
}

interface Joining {
  /** All but the last two conjuncts are joined by commas, unless the conjunction comes in pairs. */
  readonly listsByComma: boolean;
  afterComma(right: Sign): Sign;
  comitative(left: Sign): Sign;
}

/** Joins conjuncts from the right. */
export function coordinate(
  { conjunction, opener }: Joined,
  signs: readonly Sign[],
  builder: Builder,
  joining: Joining,
): Sign {
  const whole = signs.reduceRight((right, left, index) => {
    if (conjunction === 'comitative') return builder.join(joining.comitative(left), right);
    if (conjunction === ',' || (joining.listsByComma && index < signs.length - 2 && !opener))
      return builder.join(left, withComma(joining.afterComma(right), 'before'));
    const rest = precededBy(right, conjunction, { conjunction: conjunction.lemma }, builder);
    return builder.join(left, conjunction.traits.comma ? withComma(rest, 'before') : rest);
  });
  return opener ? precededBy(whole, opener, { opener: opener.lemma }, builder) : whole;
}

/** A conjunction that comes in a pair brings its opener unasked. */
export function readOpener(
  { opener, conjunction = '' }: DraftFields,
  meaning: NounPhrase | Clause,
  { lexicon }: Reader,
): void {
  if (opener && !lexicon.find(conjunction, 'conjunction')?.traits.pair) meaning.opener = opener;
}

/** dA and the like, before whose phrase a comma between two conjuncts can be left out. */
export const contrasts = ({ root }: Word): boolean => root.traits.clitic === 'ADD' || root.traits.class === 'focus';
