// What a new statement replaces. A new price, count, age, place or time does; a second thing seen or bought does not.
import { KINDS_OF_PLACE, SAID } from '../../lexicon/data/dialogue-words.js';
import type { Clause } from '../../src/grammar/meaning.js';
import { asNounPhrase, without, withPhrase } from '../../src/grammar/shape.js';
import { keyOf } from '../model/proposition.js';
import { areDifferent } from '../values/difference.js';
import { isAmong, isPersonPhrase, lemmaOf, nameOf } from '../values/naming.js';
import { pathsOfWord, withoutPaths } from '../values/roles.js';
import { compareData, isDatum } from '../values/value.js';
import { isVerbKey } from '../values/vocabulary.js';
import { claimOf, EXISTS, IS, WHEN, type Claim } from './claim.js';
import { INDEX, type Fact } from './facts.js';
import { hides, propertiesOf } from './holdings.js';
import { datumOfPart } from './match.js';
import { clauseOfProperty, type Attribute, type Property } from './property.js';
import { movedBy, wordedAs } from './search.js';
import type { World } from './world.js';

/**
 * `listing` replaces nothing. `loading` replaces amounts and whereabouts, since a file may well list two days or two
 * stops. `talking` replaces any value that is one of its kind, and `correcting` whatever stands in that place.
 */
export type Mode = 'listing' | 'loading' | 'talking' | 'correcting';

export interface Update {
  readonly added: readonly Fact[];
  readonly withdrawn: readonly Fact[];
  /** What no longer holds, cells too. */
  readonly replaced: readonly Clause[];
}

function isOneOfAKind(old: Property, fresh: Property, mode: Mode, world: World): boolean {
  const { sort, slot, noun } = fresh.attribute;
  if (slot === 'loc' && old.attribute.slot === 'loc' && old.value.sort !== sort) return true;
  if (old.value.sort !== sort && !old.attribute.column) return false;
  if (sort === 'number') return compareData(old.value, fresh.value) !== undefined || noun !== undefined;
  if (slot === 'loc' || mode === 'correcting')
    return slot !== 'is' || noun !== undefined || areDifferent(old.value, fresh.value, world.vocabulary);
  if (mode === 'loading') return false;
  if (sort !== 'text' || old.attribute.column) return true;
  // Ali'nin arabası yeni does not unsay Ali'nin arabası kırmızı, nor a second friend the first.
  const [a, b] = [old, fresh].map(({ value }) => world.lexicon.find(lemmaOf(value.phrase) ?? '', 'adjective'));
  if (a ?? b ?? noun === undefined)
    return areDifferent(old.value, fresh.value, world.vocabulary) && a !== undefined && b !== undefined;
  const isOwned = asNounPhrase(fresh.clause?.subject)?.possessor !== undefined;
  return isOwned && !isPersonPhrase(fresh.clause?.subject ?? '', world.lexicon);
}

/** ikinci katta and giriş katında say the same of a thing, though only one names a kat. */
const isPlaceOfKind = (noun: string | undefined): boolean => isAmong(KINDS_OF_PLACE, noun);

function isSameAttribute(a: Attribute, b: Attribute, { vocabulary }: World): boolean {
  if (a.verb ?? b.verb ?? a.period !== b.period) return false;
  const isNamed = a.noun !== undefined && b.noun !== undefined;
  return isNamed
    ? vocabulary.areAlike(a.noun, b.noun) && (a.slot === 'loc') === (b.slot === 'loc')
    : a.slot === b.slot && (a.noun === b.noun || (a.slot === 'loc' && isPlaceOfKind(a.noun ?? b.noun)));
}

/** Those that give another value for one of its properties, however they word it. */
function byProperty(fact: Fact, mode: Mode, world: World): Fact[] {
  return fact.properties.flatMap((fresh) =>
    [...world.facts.under(INDEX.owner(fresh.owner.key))].filter(
      (old) =>
        !old.negated &&
        old.verb !== EXISTS &&
        old.properties.some(
          (it) =>
            it.owner.key === fresh.owner.key &&
            isSameAttribute(it.attribute, fresh.attribute, world) &&
            !isDatum(it.value, fresh.value) &&
            isOneOfAKind(it, fresh, mode, world),
        ),
    ),
  );
}

/** Depoda 4 telefon var, after Depoda 5 telefon var. */
function byCount(fact: Fact, world: World): Fact[] {
  const subject = fact.verb === EXISTS ? asNounPhrase(fact.clause.subject) : undefined;
  if (!subject || (subject.count ?? subject.measure) === undefined) return [];
  const query = claimOf({ ...fact.clause, subject: without(subject, 'count', 'measure', 'order') }, world.lexicon);
  const name = (it: Fact): string =>
    nameOf(without({ ...asNounPhrase(it.clause.subject) }, 'count', 'measure'), world.lexicon);
  return [...wordedAs(query, world)]
    .map((it) => it.fact)
    .filter(
      (it) => it.parts.length === fact.parts.length && name(it) === name(fact) && (!it.source || it.isRestatement),
    );
}

interface Change {
  readonly old: Fact;
  /** The old fact with the new value, where it says more than the new one. */
  readonly merged?: Clause | undefined;
  /** The new fact with the old value. */
  readonly former?: Clause | undefined;
}

/** Those that differ from it in one time, place or amount, or in the phrase that artık stands before. */
function bySlot(fact: Fact, mode: Mode, world: World, focus?: string): Change[] {
  const { lexicon } = world;
  return fact.parts.flatMap((part): Change[] => {
    const { sort } = datumOfPart(part, lexicon);
    const isChangeable =
      part.path === focus || sort === 'number' || (mode !== 'loading' && (sort !== 'text' || part.slot === 'loc'));
    if ((part.path === 'subject' && focus !== 'subject') || !isChangeable || (fact.verb === WHEN && mode === 'loading'))
      return [];
    const changes = [...wordedAs(fact, world, { open: part.path })].flatMap(({ fact: old, bindings, isLoose }) => {
      const twin = bindings[0]?.found.find((it) => datumOfPart(it, lexicon).sort === sort);
      if (
        !twin ||
        isLoose ||
        old.source ||
        old.hedges.length > 0 ||
        isDatum(datumOfPart(twin, lexicon), datumOfPart(part, lexicon))
      )
        return [];
      // A museum and its town go together.
      const isOfTwoPlaces = part.slot === 'loc' && old.parts.filter((it) => it.slot === 'loc').length > 1;
      if (old.parts.length <= fact.parts.length || isOfTwoPlaces) return { old };
      return {
        old,
        merged: withPhrase(old.clause, twin.path, part.phrase),
        former: withPhrase(fact.clause, part.path, twin.phrase),
      };
    });
    // Where the world already has several, one more is no correction; where the old fact says more, a file means both.
    const isMeant = mode === 'correcting' || (changes.length === 1 && (mode === 'talking' || !changes[0]?.merged));
    return isMeant ? changes : [];
  });
}

/** Whoever has gone somewhere is no longer where they were. */
function leftBy(fact: Fact, world: World): Fact[] {
  const moved = fact.parts.some((it) => it.slot === 'time') ? undefined : movedBy(fact);
  const key = moved && world.keyOfThing(moved.phrase);
  const isPlace = ({ owner, attribute }: Property): boolean =>
    owner.key === key && attribute.slot === 'loc' && !attribute.isOfPossession;
  const facts = key === undefined ? [] : [...world.facts.under(INDEX.owner(key))];
  return facts.filter(
    (it) => it.verb === IS && it.period === 'present' && !it.source && !it.negated && it.properties.some(isPlace),
  );
}

function cellsReplacedBy(fact: Fact, world: World): Clause[] {
  return fact.properties.flatMap((fresh) =>
    world.names.rowsNamed(fresh.owner.key).flatMap((row) =>
      (row.table?.attributes ?? []).flatMap((attribute) => {
        const [cell] =
          !attribute.isEchoed && hides(fresh, attribute, world) ? propertiesOf(row, [attribute], world) : [];
        return cell &&
          !cell.clause &&
          (fresh.value.sort === 'flag'
            ? cell.value.number !== fresh.value.number
            : isDatum(cell.value, fresh.value) === fact.negated)
          ? clauseOfProperty(cell)
          : [];
      }),
    ),
  );
}

export function updateFor(claim: Claim, given: Mode, world: World, focus?: string): Update {
  const marks = pathsOfWord(claim.clause, SAID.noLonger);
  const mode = marks.length > 0 && given !== 'listing' ? 'correcting' : given;
  const fact = world.factOf(marks.length > 0 ? claimOf(withoutPaths(claim.clause, marks), world.lexicon) : claim);
  const isCurrent = (it: Fact): boolean =>
    mode !== 'listing' &&
    !it.negated &&
    it.hedges.length === 0 &&
    (it.period !== 'past' || (mode === 'correcting' && !it.source));
  const current = [fact, ...fact.implied.filter((it) => it.isRestatement)].filter(isCurrent);
  const changes = current.flatMap((it): Change[] => {
    if (isVerbKey(it.verb) || it.verb === WHEN)
      return bySlot(it, mode, world, marks.length > 0 && it === fact ? focus : undefined);
    const others = it.verb === EXISTS ? byCount(it, world) : byProperty(it, mode, world);
    return others.filter((old) => old.key !== it.key).map((old) => ({ old }));
  });
  if (mode !== 'listing') changes.push(...leftBy(fact, world).map((old) => ({ old })));
  const merged = changes.flatMap((it) => (it.merged ? world.factOf(claimOf(it.merged, world.lexicon)) : []));
  const withdrawn = [
    ...new Set([
      ...changes.map(({ old }) => old.source ?? old),
      ...(mode === 'listing' ? [] : world.contradicted(fact)),
    ]),
  ];
  return {
    added: merged.length > 0 ? merged : [fact],
    withdrawn,
    replaced: [
      ...new Set([
        ...changes.map(({ old, former }) => former ?? old.clause),
        ...[...current, ...(fact.negated ? [fact] : [])].flatMap((it) => cellsReplacedBy(it, world)),
      ]),
    ],
  };
}

/** X değil, Y: what was said of X goes to Y, with whatever else the old fact had. */
export function correctionFor(wrong: Claim, right: Claim, world: World): Update {
  const { lexicon } = world;
  const olds = world.contradicted(world.factOf({ ...wrong, negated: true }));
  const changed = right.parts.filter(
    (it) => !wrong.parts.some(({ term, slot }) => slot === it.slot && keyOf(term) === keyOf(it.term)),
  );
  const [[old, other], [fresh]] = [olds, changed];
  const twin =
    fresh && changed.length === 1 && !other && old?.verb === right.verb
      ? old.parts.find(
          (it) => it.slot === fresh.slot && datumOfPart(it, lexicon).sort === datumOfPart(fresh, lexicon).sort,
        )
      : undefined;
  const whole =
    old && twin && old.parts.length > right.parts.length
      ? claimOf(withPhrase(old.clause, twin.path, fresh?.phrase), lexicon)
      : right;
  // A correction of one thing seen or bought leaves the others.
  const update = updateFor(whole, olds.length > 0 ? 'loading' : 'talking', world);
  return {
    ...update,
    withdrawn: [...olds, ...update.withdrawn],
    replaced: update.replaced.length > 0 ? update.replaced : olds.map((it) => it.clause),
  };
}

/** The claims of one sentence do not replace each other: Ayşe salı ve cuma çalışıyor. */
export function joinedUpdate(updates: readonly Update[]): Update {
  const added = updates.flatMap((it) => it.added);
  const isKept = (fact: Fact): boolean => added.some(({ key }) => key === fact.key);
  const withdrawn = [...new Set(updates.flatMap((it) => it.withdrawn))];
  const kept = withdrawn.filter(isKept).map((it) => it.clause);
  return {
    added,
    withdrawn,
    replaced: [...new Set(updates.flatMap((it) => it.replaced))].filter((it) => !kept.includes(it)),
  };
}

export function applyUpdate({ added, withdrawn }: Update, world: World): void {
  for (const fact of withdrawn) world.facts.withdraw(fact);
  for (const fact of added) world.add(fact);
}
