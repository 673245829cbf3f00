// What the coordination of phrases and that of clauses share.
import { PAUSES, WORDS } from '../../lexicon/data/grammar-words.js';
import { listOf, type Root } from '../../lexicon/data/root.js';
import type { Entry } from '../../lexicon/data/suffix.js';
import type { Feature } from '../../lexicon/data/weights.js';
import type { Word } from '../../lexicon/morphology/spell.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { invalid, quoted } from '../../lexicon/text/errors.js';
import { isOneOf, keysOf } from '../../lexicon/text/lists.js';
import { precededBy, type Builder } from './builder.js';
import { clauseWord } from './construction.js';
import type { DraftFields } from './draft.js';
import { described, holds } from './fields.js';
import type { Clause, NounPhrase } from './meaning.js';
import type { Reader } from './reader.js';
import { closedWord, type Scope } from './scope.js';
import { withComma, type Sign } from './sign.js';
import { closingMark, type Joined, type Term } from './terms.js';

export const COORDINATION_FIELDS = {
  conjunction: described(holds.lemma, 've (the default), veya, ama, ile, hem…; a mark such as a comma; or none'),
  opener: described(holds.lemma, 'The word before the first conjunct, as in ya … ya da'),
  suspended: described(holds.flag, 'Only the last conjunct bears the suffixes that all share'),
};

/** What joins conjuncts that have no word between them. */
export const UNJOINED = 'none';
export const BARE_JOINTS = [...PAUSES, UNJOINED] as const;
export type BareJoint = (typeof BARE_JOINTS)[number];

export const joinsClauses = ({ traits }: Root): boolean => Boolean(traits.joins?.includes('S'));

/** By atom: the categories of X conj X ⇒ X, and that of the whole that the first word of hem … hem stands before. `inside` is that word's category within the first conjunct. */
export type Conjuncts = Partial<
  Record<
    string,
    { joined: [result: string, left: string, right?: string][]; whole: string; opened?: string; inside?: string }
  >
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
      ...types.map(({ atom, whole, opened = atom }) =>
        clauseWord(`${opened}/${whole}:^`, { opener: lemma }, 'coordination.opener'),
      ),
      ...types.flatMap(({ inside }) =>
        inside ? clauseWord(inside, { opener: lemma }, 'coordination.opener-inside') : [],
      ),
    ];
  };

export function joinedOf(
  phrase: NounPhrase | Clause,
  conjuncts: Term[],
  scope: Scope,
  usual: string = WORDS.and,
): Joined {
  const { conjunction: lemma = usual } = phrase;
  const bare = lemma === WORDS.with ? 'comitative' : BARE_JOINTS.find((it) => it === lemma);
  const conjunction = bare ?? closedWord(scope, lemma, 'conjunction', 'joins');
  const opening = phrase.opener ?? (typeof conjunction === 'object' ? conjunction.traits.pair : undefined);
  const opener = opening === undefined ? undefined : closedWord(scope, opening, 'conjunction', 'pair');
  if (opener && !lemma.startsWith(opener.lemma)) throw invalid(`"${opener.lemma}" does not pair with ${quoted(lemma)}`);
  const suspended = Boolean(phrase.suspended);
  return { type: 'joined', conjuncts, conjunction, opener, suspended, source: undefined, asks: false };
}

interface Joining {
  /** All but the last two conjuncts are joined by commas, unless the conjunction comes in pairs. */
  readonly listsByComma: boolean;
  /** The conjuncts from this one on, as what takes the one before with no word between. */
  afterMark(right: Sign, joint: BareJoint, isLast: boolean): Sign;
  comitative(left: Sign): Sign;
  /** The first conjunct has the opener in it. */
  readonly isOpened?: boolean;
}

/** Joins conjuncts from the right. */
export function coordinate(
  { conjunction, opener, conjuncts }: Joined,
  signs: readonly Sign[],
  builder: Builder,
  joining: Joining,
): Sign {
  const whole = signs.reduceRight((right, left, index) => {
    if (conjunction === 'comitative') return builder.join(joining.comitative(left), right);
    const isLast = index === signs.length - 2;
    const joint = typeof conjunction === 'object' && joining.listsByComma && !isLast && !opener ? ',' : conjunction;
    if (typeof joint === 'string') {
      const rest = joining.afterMark(right, joint, isLast);
      const mark = joint === '.' ? closingMark(conjuncts[index] as Term) : joint;
      return builder.join(left, joint === UNJOINED ? rest : withComma(rest, 'before', mark));
    }
    // ne Elif ne Murat ne de Selin
    const word = opener && !isLast ? opener : joint;
    const rest = precededBy(right, word, { conjunction: word.lemma }, builder);
    return builder.join(left, word.traits.comma ? withComma(rest, 'before') : rest);
  });
  return opener && !joining.isOpened ? precededBy(whole, opener, { opener: opener.lemma }, builder) : whole;
}

/** The conjuncts of ne … ne … ne de, or those between like marks, as one list, with the conjunction before the last. */
export function pairedList(fields: DraftFields, lexicon: Lexicon): Pick<DraftFields, 'and' | 'conjunction'> {
  const { and = [], conjunction } = fields;
  const rest = and.at(-1)?.fields;
  if (!rest?.conjunction || keysOf(rest).length > 2) return fields;
  const isRepeated = rest.conjunction === conjunction && isOneOf(BARE_JOINTS, conjunction);
  if (!isRepeated && lexicon.find(rest.conjunction, 'conjunction')?.traits.pair !== conjunction) return fields;
  const later = pairedList(rest, lexicon);
  return { and: [...and.slice(0, -1), ...(later.and ?? [])], conjunction: later.conjunction };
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
