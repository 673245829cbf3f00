// The properties that a sentence states.
import {
  ANY_THING,
  KINDS_OF_PLACE,
  LABEL_ATTRIBUTES,
  PLACE_ATTRIBUTES,
  SAID,
} from '../../lexicon/data/dialogue-words.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { isCapitalised } from '../../lexicon/text/letters.js';
import { listed } from '../../lexicon/text/lists.js';
import type { Clause, Phrase } from '../../src/grammar/meaning.js';
import { asNounPhrase, isClause, shortened, without } from '../../src/grammar/shape.js';
import { isQuality } from '../values/difference.js';
import { folded, isPersonPhrase, lemmaOf, nameOf, nounKey, rootOfPhrase } from '../values/naming.js';
import { caseOfPhrase, fillersOf, isExistential, type Filler } from '../values/roles.js';
import { countOf, datumOf, numberDatum, type Datum, type Sort } from '../values/value.js';
import type { Vocabulary } from '../values/vocabulary.js';
import { EXISTS, WHEN, type Claim } from './claim.js';
import type { Attribute, Property } from './property.js';

export interface Naming {
  readonly vocabulary: Vocabulary;
  /** The key of what the phrase names: that of its row, if it has one. */
  keyOfThing(phrase: Phrase): string;
  hasColumn(noun: string, sort: Sort): boolean;
  isRow(phrase: Phrase): boolean;
}

export interface Possession {
  readonly owner: Phrase;
  /** Where the owner is in the phrase. */
  readonly path: 'possessor' | 'compound';
  readonly noun: string;
}

/** The ways in which the phrase is someone's something: Ali'nin doğum tarihi, kargo ücreti. */
export function possessionsOf(phrase: Phrase | undefined, lexicon: Lexicon): Possession[] {
  const noun = asNounPhrase(phrase);
  if (!noun?.noun || noun.relative || noun.setting || noun.count !== undefined || noun.grade) return [];
  const { possessor, compound } = noun;
  if (possessor !== undefined) {
    const rest = shortened(without(noun, 'possessor', 'agreement'));
    return [{ owner: possessor, path: 'possessor', noun: nounKeyOf(rest, lexicon) }];
  }
  const [first, second] = listed(compound);
  if (first === undefined || second !== undefined || noun.adjectives) return [];
  return [{ owner: first, path: 'compound', noun: nounKey(noun.noun, lexicon) }];
}

/** The key of a noun phrase as the name of an attribute or a kind. */
export function nounKeyOf(phrase: Phrase, lexicon: Lexicon): string {
  const { noun = '', compound, adjectives, attribute } = asNounPhrase(phrase) ?? {};
  const before = [adjectives, attribute, compound].flatMap((it) => listed<Phrase>(it)).map((it) => nameOf(it, lexicon));
  return [...before, nounKey(noun, lexicon)].join(' ');
}

/** As `datumOf`, but satış bölümü is the value satış of a bölüm. */
export function namedDatum(phrase: Phrase, naming: Naming, isTime = false): Datum {
  const { lexicon } = naming.vocabulary;
  const { noun = '', compound, attribute, possessor, adjectives } = asNounPhrase(phrase) ?? {};
  const home = naming.vocabulary.homeOf(phrase);
  if (home) return { sort: 'text', phrase, key: folded(home) };
  const [inner, other] = listed<Phrase>(
    compound ?? attribute ?? (LABEL_ATTRIBUTES.includes(noun) ? adjectives : undefined),
  );
  const isLabel =
    ([...PLACE_ATTRIBUTES, ...LABEL_ATTRIBUTES].includes(noun) ||
      (naming.hasColumn(folded(noun), 'text') && !isPersonPhrase(noun, lexicon))) &&
    possessor === undefined &&
    other === undefined;
  // A toplantı odası is a kind of room, and not the room that is named toplantı.
  const isKind = typeof inner === 'string' && !isCapitalised(inner) && KINDS_OF_PLACE.includes(noun);
  return isLabel && inner !== undefined && !isKind
    ? { ...datumOf(inner, lexicon), of: folded(noun) }
    : datumOf(phrase, lexicon, isTime);
}

type Described = Omit<Attribute, 'id' | 'sort' | 'unit'>;

/** What a predicate is of its subject: a price, a job, a place. */
function describedBy(value: Datum, phrase: Phrase, { vocabulary }: Naming): Described {
  if (value.time) return { slot: 'time' };
  if (caseOfPhrase(phrase) === 'loc' && !value.unit) return { noun: value.of, slot: 'loc' };
  if (value.sort === 'number')
    return { noun: value.of ?? vocabulary.measuredBy(value.unit) ?? value.unit, slot: 'amount' };
  return { noun: value.of ?? vocabulary.kindOf(phrase), slot: caseOfPhrase(phrase) ?? 'is' };
}

/** kimse and herkes are nobody in particular, and nor is bir adam. */
function isThing(phrase: Phrase | undefined, lexicon: Lexicon): phrase is Phrase {
  if (phrase === undefined || isClause(phrase)) return false;
  const { reference, determiner } = asNounPhrase(phrase) ?? {};
  const root = rootOfPhrase(phrase, lexicon);
  const isPointed = determiner === undefined || determiner === SAID.this;
  return (
    isPointed && reference !== 'indefinite' && (root?.pos !== 'pronoun' || /^[12]/.test(root.traits.agreement ?? ''))
  );
}

/** Whether the claim is true or denied is apart from them. */
export function statedProperties(claim: Claim, naming: Naming): Property[] {
  const { clause, verb, period } = claim;
  const { vocabulary } = naming;
  const { lexicon } = vocabulary;
  if (claim.hedges.length > 0 || claim.mood !== '') return [];
  const property = (owner: Phrase, described: Described, value: Datum, path: string): Property => {
    const { noun, slot } = described;
    const id = [
      noun,
      described.verb,
      slot,
      described.as,
      described.isOfPossession,
      period,
      value.sort,
      value.unit,
    ].join('|');
    const phrase = asNounPhrase(owner) ? shortened(without({ ...asNounPhrase(owner) }, 'case', 'reference')) : owner;
    const attribute = { ...described, id, period, sort: value.sort, unit: value.unit };
    return { owner: { key: naming.keyOfThing(owner), phrase }, attribute, value, clause, path };
  };
  const { subject, predicate } = clause;
  const others = fillersOf(clause, lexicon).filter((it) => it.path !== 'subject' && !isClause(it.phrase));
  const valueOf = ({ phrase, slot }: Filler): Datum =>
    namedDatum(phrase, naming, slot === 'time' && !isCounted(phrase));
  const [flag] = flagsIn(clause, others, lexicon).filter(({ noun }) => naming.hasColumn(noun, 'flag'));
  if (flag)
    return [
      property(
        flag.owner,
        { noun: flag.noun },
        { sort: 'flag', phrase: flag.noun, key: `?${flag.noun}`, number: Number(!claim.negated) },
        'verb',
      ),
    ];
  if (verb === EXISTS)
    return amountsThatExist(clause, lexicon).map(([owner, noun, value]) => property(owner, { noun }, value, 'subject'));
  // Çamlık'ta kesinti sekizde başlıyor tells of Çamlık too, if that is a row.
  const rows =
    predicate === undefined && subject !== undefined
      ? others.filter((it) => it.slot !== 'time' && naming.isRow(it.phrase))
      : [];
  const ofRows = rows.flatMap((row) =>
    fillersOf(clause, lexicon)
      .filter((it) => it.path !== row.path && !isClause(it.phrase))
      .map((it) =>
        property(row.phrase, { verb, slot: it.slot, as: row.slot, noun: valueOf(it).of }, valueOf(it), it.path),
      ),
  );
  if (!isThing(subject, lexicon)) return ofRows;
  if (predicate === undefined)
    return [
      ...others.map((it) => property(subject, { verb, slot: it.slot, noun: valueOf(it).of }, valueOf(it), it.path)),
      ...ofRows,
    ];
  // What holds only on Sundays, or for students, is no property.
  if (others.some((it) => it.path !== 'predicate' && !(verb === WHEN && it.slot === 'time'))) return [];
  const owned = possessionsOf(subject, lexicon).filter((it) => it.path === 'possessor' || vocabulary.knows(it.noun));
  const isOfOwner = (noun: string, value: Datum, holder: Phrase): boolean =>
    value.sort === 'number'
      ? vocabulary.isMeasure(noun)
      : vocabulary.knows(noun) &&
        value.sort === 'text' &&
        !caseOfPhrase(predicate) &&
        !isPersonPhrase(holder, lexicon) &&
        !isQuality(value.phrase, lexicon);
  const reversed = caseOfPhrase(predicate)
    ? []
    : possessionsOf(predicate, lexicon).filter((it) => it.path === 'possessor');
  return [
    ...others.flatMap((it) => {
      const value = valueOf(it);
      const described = describedBy(value, it.phrase, naming);
      const named = owned.map(({ owner, noun }) =>
        property(
          owner,
          { noun, isOfPossession: !isOfOwner(noun, value, subject), slot: described.slot },
          value,
          it.path,
        ),
      );
      // A price has no price of its own.
      const isAttribute = owned.some(({ noun }) => value.sort === 'number' && vocabulary.isMeasure(noun));
      return isAttribute ? named : [...named, property(subject, described, value, it.path)];
    }),
    ...reversed.map(({ owner, noun }) =>
      property(
        owner,
        { noun, isOfPossession: !isOfOwner(noun, datumOf(subject, lexicon), predicate), slot: 'is' },
        datumOf(subject, lexicon),
        'subject',
      ),
    ),
  ];
}

/** Lale müsait, Lale'nin balkonu var */
function flagsIn(clause: Clause, others: readonly Filler[], lexicon: Lexicon): Omit<Possession, 'path'>[] {
  const { subject, predicate } = clause;
  if (isExistential(clause)) return others.length === 0 ? possessionsOf(subject, lexicon) : [];
  const isPlain = subject !== undefined && predicate !== undefined && others.length === 1;
  return isPlain
    ? [{ owner: subject, noun: nounKeyOf(asNounPhrase(predicate) ?? lemmaOf(predicate) ?? '', lexicon) }]
    : [];
}

const isCounted = (phrase: Phrase): boolean => asNounPhrase(phrase)?.count !== undefined;

/** Ali'nin iki çocuğu var gives his number of children, and Depoda 12 laptop var a stock. */
function amountsThatExist(
  { subject, source }: Clause,
  lexicon: Lexicon,
): [owner: Phrase, noun: string, value: Datum][] {
  const noun = asNounPhrase(subject);
  const count = countOf(noun?.count ?? asNounPhrase(noun?.measure)?.count);
  if (!noun || count === undefined) return [];
  const counted = shortened(without(noun, 'count', 'measure', 'possessor', 'reference'));
  const value = numberDatum(String(count), count);
  if (noun.possessor !== undefined) return [[noun.possessor, nounKeyOf(counted, lexicon), value]];
  return [[ANY_THING.includes(noun.noun ?? '') ? (source ?? counted) : counted, folded(SAID.stock), value]];
}
