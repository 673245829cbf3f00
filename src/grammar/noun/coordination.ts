// The coordination of phrases. Conjuncts without a case leave room for suffixes on the whole: suspended affixation.
import { adverbial, noun, WHOLE } from '../../../lexicon/data/features.js';
import { WORDS } from '../../../lexicon/data/grammar-words.js';
import type { Case, Person } from '../../../lexicon/data/semantics.js';
import type { Feature } from '../../../lexicon/data/weights.js';
import type { Builder } from '../builder.js';
import {
  conjunctionSigns,
  coordinate,
  COORDINATION_FIELDS,
  joinedOf,
  pairedList,
  readOpener,
  UNJOINED,
  type BareJoint,
  type Conjuncts,
} from '../conjunctions.js';
import { afterPause, silentSign, type Irregular, type SilentSign, type Span } from '../construction.js';
import type { Draft } from '../draft.js';
import { described, holds } from '../fields.js';
import type { NounPhrase } from '../meaning.js';
import type { Reader, Setting } from '../reader.js';
import { NOMINATIVE, type Scope, type Use } from '../scope.js';
import { atomOf, expressing, type Sign } from '../sign.js';
import type { Joined } from '../terms.js';
import { isPersonRoot } from './head.js';

const list = (level: string, kase = '$k'): string => noun(level, { kind: 'list', person: '3s|3p|1p|2p', case: kase });

const CASELESS = `N@poss[case=$k:nom|bare, ${WHOLE}]`;

const CONJUNCTS: Conjuncts = {
  N: {
    joined: [
      [list('base'), CASELESS],
      [list('case'), 'N@=case[case=$k]'],
      [list('free'), 'N@=free[case=$k]'],
    ],
    whole: 'N[kind=list]',
  },
  A: {
    joined: [
      ['A@case[takes=none]', 'A@base', 'A@case'],
      ['A@free[takes=none]', 'A@=free'],
    ],
    whole: 'A@=case',
  },
  Adv: { joined: [[adverbial('sentence', false, 'case'), 'Adv[awaits=none]']], whole: 'Adv@=case' },
};

/** Elif ile Murat */
const COMITATIVE: SilentSign = {
  ...silentSign(
    'comitative',
    `(${list('base', 'nom')}/N@poss[${WHOLE}, form=noun]:and)\\N@=case[case=ins]:and`,
    'coordination.comitative',
  ),
  semantics: { conjunction: WORDS.with },
};

const LISTED = [
  silentSign('listed', `(${list('base')}\\${CASELESS}:and)\\N@base[case=$k, kind=list]:^`, 'coordination.listed'),
  silentSign(
    'listedWithCase',
    `(${list('case')}\\N@=case[case=$k]:and)\\N@=case[case=$k, kind=list]:^`,
    'coordination.listed',
  ),
].map((sign): SilentSign => ({ ...sign, cue: afterPause }));

/** ekmek, peynir; çay mı kahve mi. Only phrases with a particle can go without the comma. */
const UNLINKED = Object.values(CONJUNCTS)
  .flatMap((it) => it?.joined ?? [])
  .flatMap(([result, left, right = left]): SilentSign[] => {
    const category = `(${result}\\${left}:and)\\${right}:and`;
    const sign = (conjunction: BareJoint, feature: Feature, cue: SilentSign['cue']): SilentSign => {
      return { ...silentSign('unlinked', category, feature), semantics: { conjunction }, cue };
    };
    if (!left.includes('=free')) return [sign(',', 'coordination.unlinked', afterPause)];
    const afterClitic = ({ before, previous }: Span): boolean =>
      !before && previous.some(({ root }) => root.traits.clitic);
    return [
      sign(',', 'coordination.of-particles', afterPause),
      sign(UNJOINED, 'coordination.of-particles', afterClitic),
    ];
  });

function resolve(phrase: NounPhrase, use: Use, kase: Case, scope: Scope): Joined {
  const { plural, possessor, compound, adjectives, determiner, relative, setting, conjunction } = phrase;
  const shared = plural ?? possessor ?? compound ?? adjectives ?? determiner ?? relative ?? setting;
  const suspended = Boolean(phrase.suspended ?? shared ?? conjunction === WORDS.with) || Boolean(phrase.separate);
  const own = suspended ? 'nom' : phrase.case && kase;
  const conjuncts = (phrase.and ?? []).map((it, index, all) => {
    const isComitative = conjunction === WORDS.with && index < all.length - 1;
    return scope.phrase(it, isComitative ? { case: 'ins' } : { ...use, case: own ?? use.case });
  });
  if (!phrase.alternative) return { ...joinedOf(phrase, conjuncts, scope), suspended };
  for (const it of conjuncts) it.questioned = true;
  scope.asked += 1;
  return { ...joinedOf(phrase, conjuncts, scope, ','), suspended };
}

/** The person of the whole: we, you, or they. Alternatives of the third person do not add up. */
export function personOfConjuncts({ conjuncts, conjunction }: Joined): Person | undefined {
  const has = (digit: string): boolean => conjuncts.some((it) => it.type === 'nominal' && it.person.startsWith(digit));
  if (has('1') || has('2')) return has('1') ? '1p' : '2p';
  return typeof conjunction === 'object' && conjunction.traits.disjunctive ? undefined : '3p';
}

function build(joined: Joined, builder: Builder): Sign {
  const signs = joined.conjuncts.map((it) => builder.phrase(it));
  const listsByComma = signs.slice(0, 1).every((it) => !['A', 'Adv'].includes(atomOf(it)));
  const sign = coordinate(joined, signs, builder, {
    listsByComma,
    afterMark: (right, conjunction, isLast) =>
      isLast || atomOf(right) !== 'N' || joined.conjunction === conjunction
        ? builder.shift(right, UNLINKED, { conjunction })
        : builder.shift(right, LISTED),
    comitative: (left) => builder.shift(left, [COMITATIVE], COMITATIVE.semantics),
  });
  return expressing(joined, sign);
}

const AROUND_CONJUNCTS = ['and', 'conjunction', 'opener', 'particle', 'questioned', 'limiter', 'aside'];

function read({ fields, sequence }: Draft, phrase: NounPhrase, setting: Setting, reader: Reader): void {
  const { plural, owner } = fields;
  const { and: conjuncts = [], conjunction } = pairedList(fields, reader.lexicon);
  const isSuspended = sequence.some((it) => !AROUND_CONJUNCTS.includes(it));
  const usual = isSuspended ? NOMINATIVE : { ...setting, possessor: undefined };
  phrase.and = conjuncts.map((it, index) =>
    reader.phrase(it, conjunction === WORDS.with && index < conjuncts.length - 1 ? { case: 'ins' } : usual),
  );
  if (conjuncts.every((it) => it.fields.questioned)) {
    phrase.alternative = true;
    reader.questioned -= conjuncts.length;
    reader.asked += 1;
  }
  if (conjunction !== (phrase.alternative ? ',' : WORDS.and)) phrase.conjunction = conjunction;
  readOpener(fields, phrase, reader);
  if (isSuspended && !(plural ?? owner)) phrase.suspended = true;
  if (new Set(conjuncts.flatMap(({ root }) => (root ? isPersonRoot(root) : []))).size > 1)
    reader.note('coordination.person-with-thing');
  // A suffix on the last conjunct is its own if the others have one too.
  if (owner && conjuncts.some((it) => it.fields.owner)) reader.note('coordination.possessive-twice');
}

export const phraseCoordination = {
  name: 'coordination of phrases',
  fields: {
    and: holds.list(holds.phrase, { min: 2 }),
    ...COORDINATION_FIELDS,
    alternative: described(holds.flag, 'Each conjunct takes mI: çay mı, kahve mi'),
  },
  silent: [COMITATIVE, ...LISTED, ...UNLINKED],
  words: { conjunction: conjunctionSigns(CONJUNCTS) },
  examples: [
    'Elif, Murat ve Selin geldi.',
    'Ya çayı ya da kahveyi içtim.',
    'Kitap ve defteri aldım.',
    'Elif veya Murat gelir.',
    'Çay mı, kahve mi istersin?',
    'Elif mi, yoksa Murat mı geldi?',
    'Elif de Murat da geldi.',
    'Ayakkabılarını, paltosunu giydi.',
    'Ankara ile İzmir arasında durduk.',
  ],
  resolve,
  build,
  read,
} satisfies Irregular;
