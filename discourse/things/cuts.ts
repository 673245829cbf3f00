// The ways to cut a question into its things and what is said or asked of them.
import { ANY_THING, NAME_NOUNS, SAID, STORES, VARIETIES } from '../../lexicon/data/dialogue-words.js';
import { PRONOUNS, WORDS } from '../../lexicon/data/grammar-words.js';
import { attempt } from '../../lexicon/text/errors.js';
import type { Clause, Phrase } from '../../src/grammar/meaning.js';
import { asNounPhrase, isModifier, without } from '../../src/grammar/shape.js';
import { baseOfAdjective, folded, isAmong, lemmaOf, nameOf, sentenceFor } from '../values/naming.js';
import { caseOfPhrase, fillersOf, inCase, isExistential, type Filler } from '../values/roles.js';
import { verbKey } from '../values/vocabulary.js';
import { rowsOfHead } from '../world/full-names.js';
import { nounKeyOf, possessionsOf } from '../world/stated-properties.js';
import type { World } from '../world/world.js';
import {
  ANYTHING,
  choicesOf,
  descriptionOf,
  hintOf,
  isSetting,
  merged,
  withColumnApart,
  type Choice,
  type Description,
} from './description.js';
import type { Constraint, Hint } from './hint.js';
import { thingsNamed } from './kinds.js';
import { possessing, ranking, rankingOfNoun, withStandards } from './ranking.js';

/** Their names, their number, a value of each, the distinct values, whether something holds of them, that they are there, or who they are. */
export type Wants = 'which' | 'count' | 'value' | 'values' | 'whether' | 'any' | 'about';

export interface Cut {
  readonly things: Description | undefined;
  readonly path: string;
  readonly choices: readonly Choice[] | undefined;
  readonly wants?: Wants;
}

const IDENTIFYING: readonly unknown[] = [WORDS.who, WORDS.what, WORDS.where, SAID.whichOne];

/** kim, hangisi, hangi ürün: it asks for the subject by another name. */
function identifying(phrase: Phrase | undefined, world: World): Description | undefined {
  const noun = asNounPhrase(phrase);
  const asks =
    noun &&
    !noun.case &&
    (IDENTIFYING.includes(noun.noun) || noun.determiner === WORDS.which || noun.determiner === WORDS.howMany);
  return asks ? descriptionOf(without(noun, 'possessor'), world) : undefined;
}

/** X'in Y'si Z, Z X'in Y'si, X'in Y'si var; En yüksek maaş kimin. */
function* byPossession(clause: Clause, fillers: readonly Filler[], hint: Hint, world: World): Generator<Cut> {
  const { lexicon } = world;
  for (const holder of fillers.filter(
    (it) => it.path === 'subject' || (it.path === 'predicate' && !caseOfPhrase(it.phrase)),
  )) {
    const rest = fillers
      .filter((it) => it !== holder)
      .map((it) => (it.path === 'subject' ? { ...it, slot: 'predicate' } : it));
    const { determiner, measure, ...noun } = asNounPhrase(holder.phrase) ?? {};
    const isAboutIt = withStandards(rest, world).every((it) => ['predicate', 'complement', 'time'].includes(it.slot));
    // Kimin en çok kovanı var?
    const ranked =
      isExistential(clause) && rest.length === 0 && noun.possessor !== undefined
        ? rankingOfNoun(without(noun, 'possessor'), hint, world)
        : undefined;
    if (ranked && noun.possessor !== undefined)
      yield { things: descriptionOf(noun.possessor, world), path: `${holder.path}.possessor`, choices: [[[ranked]]] };
    const isCounted = (determiner ?? asNounPhrase(measure)?.determiner) === WORDS.howMany;
    for (const { owner, path, noun: key } of possessionsOf(noun, lexicon)) {
      const [named, things] = [{ ...hint, noun: key }, descriptionOf(owner, world)];
      const at = `${holder.path}.${path}`;
      // En genç çalışanın adı ne?
      const isName = isAmong(NAME_NOUNS, key) || world.tables.some((it) => it.namedBy === key);
      if (isName && things && !things.named && rest.length === 1 && lemmaOf(clause.predicate) === WORDS.what)
        yield { things: { ...things, asks: 'which' }, path: 'predicate', choices: [] };
      if (!isExistential(clause))
        yield {
          things,
          path: at,
          choices: rest.length > 0 && isAboutIt && !determiner ? choicesOf(rest, named, world) : undefined,
        };
      else if (rest.length === 0 && (isCounted || !determiner))
        yield {
          things,
          path: at,
          choices: [
            [[isCounted ? { test: 'ask', hint: { ...named, sorts: ['number'] } } : possessing(noun, named, world)]],
          ],
        };
    }
  }
  const [subject, owner] = fillers;
  // En düşük ücret ne kadar?
  const extreme = subject && fillers.length === 2 ? rankingOfNoun(subject.phrase, hint, world) : undefined;
  const [[[value] = []] = []] =
    (extreme && owner?.path === 'predicate' && choicesOf([owner], extreme.hint, world)) || [];
  if (extreme?.test === 'extreme' && value?.test === 'ask' && value.hint.sorts?.includes('number'))
    yield { things: { kinds: [], choices: [[[extreme]]] }, path: 'subject', choices: [[[value]]] };
  const isWhose =
    fillers.length === 2 && owner?.path === 'predicate' && ['gen', 'loc'].includes(caseOfPhrase(owner.phrase) ?? '');
  if (subject && isWhose)
    yield {
      things: descriptionOf(inCase(owner.phrase, undefined), world),
      path: 'predicate',
      choices: rankedOnly(choicesOf([subject], hint, world)),
    };
}

const rankedOnly = (choices: Choice[] | undefined): Choice[] | undefined =>
  choices?.flat(2).every((it) => it.test === 'extreme' && it.hint.noun !== undefined) ? choices : undefined;

/** Kaç süt var, Sütten kaç tane kaldı, Süt var mı; Hangi markalar var; Otelde havuz var mı. */
function* byExistence(fillers: readonly Filler[], hint: Hint, world: World): Generator<Cut> {
  const subject = asNounPhrase(fillers.find((it) => it.path === 'subject')?.phrase);
  if (!subject?.noun) return;
  const rest = fillers.filter((it) => it.path !== 'subject' && !isAmong(STORES, nameOf(it.phrase, world.lexicon)));
  const { determiner = asNounPhrase(subject.measure)?.determiner } = subject;
  const isAmount = determiner === WORDS.howMany || determiner === WORDS.howLong || subject.noun === WORDS.howLong;
  const bare = without(subject, 'determiner', 'measure', 'order');
  const source = rest.find(
    (it) => it.slot === 'abl' && (ANY_THING.includes(subject.noun ?? '') || subject.noun === WORDS.howLong),
  );
  const item = source?.phrase ?? bare;
  const stock: Hint = { period: 'present', noun: folded(SAID.stock) };
  if (
    rest.length === (source ? 1 : 0) &&
    (isAmount || !determiner) &&
    !VARIETIES.includes(lemmaOf(subject.measure) ?? '')
  ) {
    const exact = world.rowsNamedBy(nameOf(item, world.lexicon));
    const named = exact.length > 0 ? exact : rowsOfHead(nameOf(item, world.lexicon), item, world);
    const constraint: Constraint = isAmount
      ? { test: 'ask', hint: { ...stock, sorts: ['number'] } }
      : { test: 'has', hint: stock };
    if (named.length > 0 && (isAmount || named.length === 1))
      yield { things: { ...ANYTHING, named }, path: 'subject', choices: [[[constraint]]] };
    // One row of milk is not one milk.
    if (exact.length > 0 && isAmount) return;
  }
  // Stokta en çok hangi ürün var?
  const most =
    rest.length === 1 && rest[0]?.slot === 'adverb' && !subject.relative
      ? ranking(rest[0].phrase, stock, world)
      : undefined;
  if (most) yield { things: descriptionOf(subject, world), path: 'subject', choices: [[[most]]] };
  const named = { ...hint, verb: undefined, noun: nounKeyOf(bare, world.lexicon) };
  const [place] = rest;
  const constraint: Constraint = isAmount
    ? { test: 'ask', hint: { ...named, sorts: ['number'] } }
    : possessing(bare, named, world);
  if (place?.slot === 'loc' && rest.length === 1 && determiner !== WORDS.which)
    yield { things: descriptionOf(place.phrase, world), path: place.path, choices: [[[constraint]]] };
  const choices = choicesOf(
    fillers.filter((it) => it.path !== 'subject'),
    { ...hint, verb: undefined },
    world,
  );
  if (hint.verb === undefined)
    yield {
      things: descriptionOf(determiner ? subject : { ...subject, plural: true }, world),
      path: 'subject',
      choices,
      wants: 'any',
    };
  if (determiner && choices)
    yield {
      things: { ...ANYTHING, asks: isAmount ? 'count' : 'which' },
      path: 'subject',
      choices: [...choices, [[{ test: 'ask', hint: named }]]],
      wants: 'values',
    };
}

/** Salı günü kim izinli? asks of a column izin günü. */
function* byTimeOfState(fillers: readonly Filler[], hint: Hint, world: World): Generator<Cut> {
  const [subject, time, state] = ['subject', 'time', 'predicate'].map((slot) => fillers.find((it) => it.slot === slot));
  const base = state && baseOfAdjective(state.phrase, world.lexicon);
  if (subject && time && base && fillers.length === 3)
    yield {
      things: descriptionOf(subject.phrase, world),
      path: 'subject',
      choices: choicesOf([time], { ...hint, noun: folded(base) }, world),
    };
}

/** A cell can hold a verb: teslim edildi, hazırlanıyor. */
function stateNamedBy({ verb, voice, tense }: Clause, { names, lexicon, tables }: World): Choice | undefined {
  const text =
    verb === undefined || tables.length === 0
      ? undefined
      : attempt(() => sentenceFor(without({ verb, voice, tense }), lexicon));
  const phrase = typeof text === 'string' ? names.phraseOf(folded(text)) : undefined;
  return phrase === undefined
    ? undefined
    : [
        [
          {
            test: 'is',
            value: { sort: 'text', phrase, key: nameOf(phrase, lexicon) },
            hint: { period: 'present', slot: 'is' },
          },
        ],
      ];
}

/** Otelde and the "you" of Saat kaçta açıyorsunuz? are whoever keeps the table. */
const isKeeper = ({ slot, phrase }: Filler, { object }: Clause, world: World): boolean =>
  (slot === 'loc' || (slot === 'subject' && object !== undefined && lemmaOf(phrase) === PRONOUNS['2p'])) &&
  isSetting(phrase, world);

/** İçecek olarak ne var? asks which drinks there are. */
function withKindAsked(fillers: readonly Filler[]): Filler[] {
  const kind = fillers.find((it) => it.slot === SAID.as)?.phrase;
  const noun = kind !== undefined && isModifier(kind) ? asNounPhrase(kind.object) : undefined;
  if (!noun || !fillers.some((it) => it.path === 'subject' && lemmaOf(it.phrase) === WORDS.what)) return [...fillers];
  return fillers.flatMap((it) =>
    it.phrase === kind ? [] : it.path === 'subject' ? { ...it, phrase: { ...noun, determiner: WORDS.which } } : it,
  );
}

export function* cutsOf(asked: Clause, world: World): Generator<Cut> {
  const clause = withColumnApart(asked, world);
  const given = withKindAsked(fillersOf(clause, world.lexicon));
  const fillers = given.filter((it) => !isKeeper(it, clause, world));
  const isOfStaff =
    clause.verb === SAID.working &&
    fillers.length === 1 &&
    world.tables.some(({ kinds }) => kinds.some((it) => world.vocabulary.areAlike(it, folded(SAID.worker))));
  const hint = isOfStaff && given.length > 1 ? { period: 'present' } : hintOf(clause);
  if (hint.verb === undefined) yield* byPossession(clause, fillers, hint, world);
  const isThere =
    isExistential(clause) ||
    (clause.verb === SAID.remain && hint.period === 'past') ||
    (hint.verb === undefined && clause.verb !== undefined && !clause.complement);
  if (isThere) yield* byExistence(fillers, clause.verb === SAID.remain ? { ...hint, period: 'present' } : hint, world);
  if (isExistential(clause)) return;
  yield* byTimeOfState(fillers, hint, world);
  // What is asked about is the subject, if it can be.
  for (const holder of fillers.filter(
    (it) =>
      it.slot !== 'time' && (it.path === 'subject' || (hint.verb !== undefined && !it.path.startsWith('adjuncts'))),
  )) {
    const things = descriptionOf(holder.phrase, world);
    const rest = fillers.filter((it) => it !== holder);
    const state = things && holder.path === 'subject' ? stateNamedBy(clause, world) : undefined;
    const besides = state && choicesOf(rest, { period: 'present' }, world);
    if (state && besides) yield { things, path: holder.path, choices: [state, ...besides] };
    if (!things || rest.length === 0) continue;
    // En ucuz ürün süt mü?
    const [candidate] =
      rest.length === 1 && clause.predicate !== undefined && !things.named ? thingsNamed(clause.predicate, world) : [];
    if (candidate && !things.asks)
      yield {
        things: { ...ANYTHING, named: [candidate] },
        path: 'predicate',
        choices: things.choices.length > 0 ? things.choices : undefined,
      };
    yield {
      things,
      path: holder.path,
      choices: choicesOf(rest, { ...hint, as: holder.path === 'subject' ? undefined : holder.slot }, world),
    };
    // üye olmak is one verb
    const becomes = rest.find((it) => it.path === 'complement' && clause.verb === WORDS.auxiliary && rest.length > 1);
    if (becomes)
      yield {
        things,
        path: holder.path,
        choices: choicesOf(
          rest.filter((it) => it !== becomes),
          { ...hint, verb: verbKey(`${lemmaOf(becomes.phrase)} ${WORDS.auxiliary}`) },
          world,
        ),
      };
    const same = identifying(clause.predicate, world);
    const others =
      same &&
      choicesOf(
        rest.filter((it) => it.path !== 'predicate'),
        hint,
        world,
      );
    const isNamed =
      things.named?.every((it) => it.key === world.keyOfThing(holder.phrase)) && things.choices.length === 0;
    if (same && isNamed)
      yield {
        things,
        path: 'predicate',
        choices: same.kinds.every((it) => IDENTIFYING.includes(it)) ? others : undefined,
        wants: 'about',
      };
    else if (same)
      yield {
        things: {
          ...merged(things, same),
          isPartitive: Boolean(things.isPartitive) || (same.isPartitive && things.kinds.length === 0),
        },
        path: 'predicate',
        choices: others,
      };
  }
}
