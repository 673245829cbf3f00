// The things that a name or a noun stands for.
import { ANY_PERSON, ANY_THING, LIKELY_PERSON, LIKELY_THING, PRIVATIVES } from '../../lexicon/data/dialogue-words.js';
import { WORDS } from '../../lexicon/data/grammar-words.js';
import { CLASS_NOUNS } from '../../lexicon/data/paraphrases.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { compoundHead } from '../../lexicon/roots/lookup.js';
import { lastWord, plain } from '../../lexicon/text/letters.js';
import { listed } from '../../lexicon/text/lists.js';
import type { Phrase } from '../../src/grammar/meaning.js';
import { isPersonRoot } from '../../src/grammar/noun/head.js';
import { asNounPhrase, isClause, isModifier } from '../../src/grammar/shape.js';
import { isPerson } from '../../src/reorder/question-word.js';
import {
  bareNoun,
  folded,
  isAmong,
  isPartOf,
  isPersonPhrase,
  lemmaOf,
  nameOf,
  nounKey,
  rootOfPhrase,
  termOf,
} from '../values/naming.js';
import { datumOf, isDatum } from '../values/value.js';
import { wordOfTerm } from '../world/claim.js';
import { INDEX } from '../world/facts.js';
import { rowsOfHead } from '../world/full-names.js';
import { hides, ownersUnder, propertiesOf } from '../world/holdings.js';
import { fitsTerm } from '../world/match.js';
import type { Property, Table, Thing } from '../world/property.js';
import type { Search } from '../world/search.js';
import { nounKeyOf } from '../world/stated-properties.js';
import type { World } from '../world/world.js';

/** A row, or someone that a fact gives a property. */
export function thingsNamed(phrase: Phrase, world: World): Thing[] {
  if (isClause(phrase) || isModifier(phrase)) return [];
  // Zehra'nınkinden fazla
  const { noun, possessor, and } = asNounPhrase(phrase) ?? {};
  if (noun === undefined && and === undefined && possessor !== undefined) return thingsNamed(possessor, world);
  // Ali'nin konseri, of a table of concerts by their singers
  const owned =
    noun === undefined || possessor === undefined
      ? []
      : thingsNamed(possessor, world).filter((it) => it.table?.noun === noun);
  if (owned.length > 0) return owned;
  const key = nameOf(phrase, world.lexicon);
  const rows = world.rowsNamedBy(key);
  if (rows.length > 0) return rows.filter((it) => it.table === rows[0]?.table);
  return ownersUnder(INDEX.owner(key), (it) => it.owner.key === key, world);
}

export interface Members {
  /** All of their rows are members. */
  readonly tables: readonly Table[];
  readonly things: readonly Thing[];
  /** Whoever else a constraint finds is one if this holds. */
  readonly admits?: ((thing: Thing) => boolean) | undefined;
  /** What says of a member that it is one. */
  readonly evidence: ReadonlyMap<string, Property>;
  /** It may have members that the world calls by narrower names. */
  readonly isClass?: boolean | undefined;
  /** The world speaks of some that cannot be counted. */
  readonly isOpenEnded?: boolean | undefined;
}

const NO_EVIDENCE: Members['evidence'] = new Map();

export const rowsOfTables = (tables: readonly Table[]): Members => ({ tables, things: [], evidence: NO_EVIDENCE });

const isPersonThing = (thing: Thing, lexicon: Lexicon): boolean =>
  thing.table?.isOfPeople ?? isPersonPhrase(thing.phrase, lexicon);

/** Those of whom a cell or a sentence says that they are one: Ayşe mühendis. */
function calledSo(phrase: Phrase, world: World): Property[] {
  const { lexicon, vocabulary, facts } = world;
  const name = nameOf(phrase, lexicon);
  const keys = [name, ...vocabulary.alike(name)];
  const isOne = ({ value, attribute }: Property): boolean => {
    const isSaid = attribute.column
      ? !isPersonPhrase(attribute.column.phrase, lexicon)
      : attribute.slot === 'is' && attribute.period === 'present';
    if (
      !isSaid ||
      attribute.isOfPossession ||
      value.key.split(' ').some((it) => isAmong(PRIVATIVES, it) && !isPartOf(it, name))
    )
      return false;
    const head = folded(lemmaOf(value.phrase) ?? '');
    return keys.some(
      (key) =>
        isDatum(value, { ...value, key }) ||
        (!attribute.column && [head, nounKey(lastWord(head), lexicon)].includes(key)),
    );
  };
  const words = [lemmaOf(phrase) ?? '', ...vocabulary.alike(name)].map((it) =>
    plain(compoundHead(lexicon, lastWord(it))?.lemma ?? lastWord(it)),
  );
  const stated = [...keys.map(INDEX.value), ...words.map(INDEX.mention)].flatMap((key) => [...facts.under(key)]);
  const cells = world.tables.flatMap(({ rows, attributes }) =>
    attributes.flatMap((attribute) =>
      keys
        .flatMap((key) => listed(attribute.column?.rowsByKey.get(key)))
        .flatMap((row) => (rows[row] ? propertiesOf(rows[row], [attribute], world) : [])),
    ),
  );
  return [...cells, ...stated.flatMap((it) => (it.negated ? [] : it.properties))].filter(isOne);
}

/** Also by a cell: the Toyota among the cars. */
export function thingsCalled(phrase: Phrase, world: World): Thing[] {
  const named = thingsNamed(phrase, world);
  const isText =
    named.length === 0 && asNounPhrase(phrase)?.noun !== undefined && datumOf(phrase, world.lexicon).sort === 'text';
  return isText ? calledSo(phrase, world).map((it) => it.owner) : named;
}

/** Those whose own name ends in the noun: Konya treni, Ali'nin randevusu. */
function namedSo(phrase: Phrase, world: World): [things: Thing[], isOpenEnded: boolean] {
  const { lexicon, facts } = world;
  const term = termOf(phrase, lexicon);
  const things = new Map<string, Thing>();
  let isOpenEnded = false;
  for (const fact of facts.under(INDEX.mention(wordOfTerm(term))))
    for (const part of fact.source ? [] : fact.parts) {
      const noun = asNounPhrase(part.phrase);
      if (!noun || part.path === 'predicate' || !fitsTerm(term, part.term)) continue;
      const key = world.keyOfThing(noun);
      isOpenEnded ||=
        Boolean(noun.plural ?? noun.count ?? noun.reference ?? noun.determiner) ||
        key === nameOf(phrase, lexicon) ||
        fact.negated ||
        fact.period === 'past';
      things.set(key, world.names.rowsNamed(key)[0] ?? { key, phrase: bareNoun(noun) });
    }
  for (const name of typeof phrase === 'string' ? world.names.topicsThatAre(phrase) : [])
    if (typeof name === 'string')
      things.set(folded(name), world.names.rowsNamed(folded(name))[0] ?? { key: folded(name), phrase: name });
  return [[...things.values()], isOpenEnded];
}

/** Those that are no rows, but of which a sentence says what a column does: Bal 300 lira. */
function newcomersTo(table: Table, world: World): Thing[] {
  const isLikeRow = (it: Property): boolean =>
    !table.rowsByKey.has(it.owner.key) &&
    asNounPhrase(it.owner.phrase)?.possessor === undefined &&
    isPersonThing(it.owner, world.lexicon) === table.isOfPeople &&
    table.attributes.some((column) => hides(it, column, world) && (it.attribute.noun ?? column.noun) === column.noun);
  const attributes = table.isDescribed ? [] : world.facts.attributes();
  return attributes.flatMap((it) => ownersUnder(INDEX.attribute(it), isLikeRow, world)).filter((it) => !it.table);
}

export function membersOf(kind: Phrase, world: World): Members {
  const { lexicon, vocabulary, tables } = world;
  const word = lemmaOf(kind) ?? '';
  const key = nounKeyOf(kind, lexicon);
  const isPerson = (it: Thing): boolean => isPersonThing(it, lexicon);
  const any = (fitting: readonly Table[], admits: (thing: Thing) => boolean): Members => ({
    tables: fitting,
    things: [],
    admits,
    evidence: NO_EVIDENCE,
  });
  // A team or a firm is someone too.
  if (word === WORDS.who)
    return any([], (it) => isPerson(it) || (it.table !== undefined && !tables.some(({ isOfPeople }) => isOfPeople)));
  if (word === WORDS.what)
    return any(
      tables.filter((it) => !it.isOfPeople && !it.isDescribed),
      (it) => !isPerson(it),
    );
  if (ANY_PERSON.includes(word))
    return any(
      tables.filter((it) => it.isOfPeople),
      isPerson,
    );
  if (ANY_THING.includes(word)) return any(tables.length === 1 ? tables : [], () => true);
  const own = tables.filter((table) => table.kinds.some((it) => vocabulary.areAlike(it, key)));
  const called = calledSo(kind, world);
  const [mentioned, isOpenEnded] = namedSo(kind, world);
  const rows =
    own.length > 0
      ? []
      : [...world.names.rowsNamed(nameOf(kind, lexicon)), ...rowsOfHead(nameOf(kind, lexicon), kind, world)];
  const things = [
    ...called.flatMap(({ owner }) => (owner.table ? owner : (world.names.rowsNamed(owner.key)[0] ?? owner))),
    ...rows,
    ...(own.every((it) => it.isDescribed) ? mentioned : []),
    ...own.flatMap((it) => newcomersTo(it, world)),
  ];
  const isLikely = LIKELY_PERSON.includes(word) || LIKELY_THING.includes(word);
  // Ekmek 10 lira does not say that bread is a product, but nothing else is.
  const admits = (it: Thing): boolean => !it.table?.kind && isPerson(it) === LIKELY_PERSON.includes(word);
  const isUnsaid = isLikely && called.length === 0 && own.length === 0;
  return {
    tables: isUnsaid ? tables.filter((it) => it.rows[0] && admits(it.rows[0])) : own,
    things,
    admits: isUnsaid ? admits : undefined,
    evidence: new Map(called.map((it) => [it.owner.key, it])),
    // A kardiyolog is a doktor, though nothing says so.
    isClass: own.length === 0 && CLASS_NOUNS.includes(word),
    isOpenEnded: isOpenEnded && own.length === 0 && called.length + rows.length === 0,
  };
}

export function memberTest({ tables, things, admits }: Members): (thing: Thing) => boolean {
  const keys = new Set(things.map((it) => it.key));
  return (thing) =>
    (thing.table !== undefined && tables.includes(thing.table)) ||
    keys.has(thing.key) ||
    tables.some((it) => it.rowsByKey.has(thing.key)) ||
    (admits?.(thing) ?? false);
}

/** Whether a phrase of a fact is one of that noun; undefined if the world cannot say. */
export function kindTest(world: World): NonNullable<Search['isA']> {
  const { lexicon, vocabulary } = world;
  const tests = new Map<string, ((thing: Thing) => boolean) | undefined>();
  return ({ phrase, term }, noun) => {
    const kind = bareNoun({ ...asNounPhrase(noun) });
    const [key, root] = [nounKeyOf(kind, lexicon), rootOfPhrase(kind, lexicon)];
    if (!tests.has(key)) {
      const members = membersOf(kind, world);
      tests.set(
        key,
        members.tables.length + members.evidence.size > 0 || members.admits ? memberTest(members) : undefined,
      );
    }
    const [listedKind, test] = [vocabulary.kindOf(phrase), tests.get(key)];
    if (listedKind && vocabulary.areAlike(listedKind, key)) return true;
    if (test) return test({ key: world.keyOfThing(phrase), phrase });
    const isOtherKind =
      listedKind !== undefined || isPersonRoot(root) !== isPerson(term) || asNounPhrase(kind)?.possessor !== undefined;
    return isOtherKind ||
      term.type !== 'nominal' ||
      (!isPersonRoot(root) &&
        term.head?.pos !== 'name' &&
        term.case === 'nom' &&
        !CLASS_NOUNS.includes(root?.lemma ?? ''))
      ? false
      : undefined;
  };
}
