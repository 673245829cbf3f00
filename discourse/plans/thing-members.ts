// Answers that name or count things, or say that there are none.
import { SAID } from '../../lexicon/data/dialogue-words.js';
import { WORDS } from '../../lexicon/data/grammar-words.js';
import type { Clause } from '../../src/grammar/meaning.js';
import { asNounPhrase, phraseAt, without, withPhrase } from '../../src/grammar/shape.js';
import { negation } from '../model/statements.js';
import { holdsValue, type Bound } from '../things/attributes.js';
import { isBeyondSentences, type Inquiry } from '../things/inquiry.js';
import type { Members } from '../things/kinds.js';
import { TIME_DIRECTIONS } from '../things/ranking.js';
import { furthest, isExtreme, reachOf, selected } from '../things/selection.js';
import { isPersonPhrase } from '../values/naming.js';
import { INDEX } from '../world/facts.js';
import { allAttributes, ownersUnder, propertiesOf } from '../world/holdings.js';
import { clauseOfProperty, type Thing } from '../world/property.js';
import type { World } from '../world/world.js';
import { noneOf } from './denial.js';
import { caveats, evidenceFor, isOtherValue, saidOf } from './evidence.js';
import { nothingElse, pageOf, withCount, withList } from './lists.js';
import { inOwnWords, MAX_REASONS, UNKNOWN, type Plan, type Situation } from './plan.js';

/** Nothing was found, and the cells show that there is nothing. */
function isExhausted(inquiry: Inquiry, { world, assume }: Situation): boolean {
  const bounds = [...inquiry.filters, ...inquiry.said];
  const isComplete = ({ constraint, attributes, direction }: Bound): boolean =>
    attributes.some(({ column }) => column ?? direction !== undefined) &&
    attributes.every((attribute) => {
      const { column } = attribute;
      const sample = column?.cells.slice(0, 100) ?? [];
      const isApart =
        constraint.test !== 'is' ||
        holdsValue(attribute, constraint.value, world) ||
        sample.every((it) => !it || isOtherValue(it, constraint.value, attribute, world));
      return (
        !column ||
        (column.filled === column.cells.length &&
          isApart &&
          sample.every((it) => it?.sort === attribute.sort || it?.sort === 'flag'))
      );
    });
  return (
    assume === 'closed' ||
    (assume === 'listed' && bounds.length > 0 && bounds.every(isComplete) && !bounds.some(isExtreme))
  );
}

function none(question: Clause, inquiry: Inquiry, situation: Situation): Plan | undefined {
  if (!isBeyondSentences(inquiry)) return undefined;
  if (!isExhausted(inquiry, situation)) return UNKNOWN;
  const { path, wants } = inquiry;
  const { world } = situation;
  const [bound] = [...inquiry.said, ...inquiry.filters];
  const looked = bound
    ? selected(inquiry, [{ attributes: bound.attributes, constraint: { test: 'ask', hint: {} } }], world).slice(
        0,
        MAX_REASONS,
      )
    : [];
  const because = looked.flatMap((it) => propertiesOf(it, bound?.attributes ?? [], world)).map(clauseOfProperty);
  const subject = asNounPhrase(question.subject);
  const nobody = noneOf(phraseAt(question, path));
  const isAsked = path === 'predicate' || wants === 'any';
  const clause = isAsked
    ? subject && {
        ...question,
        predicate: WORDS.absent,
        verb: undefined,
        tense: undefined,
        subject: { ...without(subject, 'plural'), reference: 'bare' as const },
      }
    : nobody && !question.negated && withPhrase(negation(without(question, 'agreement')), path, nobody);
  const answers = [
    clause
      ? { clause: without(clause), focus: isAsked ? [] : [path.split('.')[0] ?? path] }
      : inOwnWords({
          predicate: WORDS.absent,
          subject: { noun: SAID.thing, determiner: SAID.such, reference: 'indefinite' },
        }),
  ];
  return { footing: 'absence', answers, because, isTrue: wants === 'any' ? false : undefined };
}

/** In their order, where the question is about time; and after one thing, the next alone. */
function inOrder(
  things: readonly Thing[],
  { isPlural, wants }: Inquiry,
  bounds: readonly Bound[],
  world: World,
): readonly Thing[] {
  const bound = bounds.find(
    ({ constraint, standard }) =>
      constraint.test === 'compare' && standard?.time && TIME_DIRECTIONS.has(constraint.word),
  );
  if (!bound || things.length > MAX_SORTED) return things;
  const others = bounds.filter((it) => it !== bound);
  const nearest = {
    ...bound,
    direction: -Number(bound.direction),
    constraint: { test: 'extreme', word: '', hint: {} },
  } as const;
  if (bound.source && !isPlural && wants === 'which') return furthest(things, nearest, [bound, ...others], world);
  const reaches = new Map(things.map((it) => [it, reachOf(it, { ...nearest, direction: -1 }, bounds, world)]));
  return things.toSorted((a, b) => Number(reaches.get(b)) - Number(reaches.get(a)));
}

const MAX_SORTED = 1000;

/** Whether anyone else is said to have a trade. */
function hasOtherKinds({ evidence }: Members, world: World): boolean {
  const [sample] = evidence.values();
  const attributes = allAttributes(world).filter(
    (it) =>
      it.id === sample?.attribute.id || (it.slot === 'is' && !it.isOfPossession && it.noun === sample?.attribute.noun),
  );
  return attributes.some(
    (it) => !it.column && ownersUnder(INDEX.attribute(it), ({ owner }) => !evidence.has(owner.key), world).length > 0,
  );
}

export function answerMembers(question: Clause, inquiry: Inquiry, situation: Situation): Plan | undefined {
  const { world, lexicon } = situation;
  const { wants, path, kinds } = inquiry;
  const bounds = [...inquiry.filters, ...inquiry.said];
  const isListed =
    inquiry.named !== undefined ||
    kinds.some((it) => it.tables.length + it.evidence.size > 0 || it.things.some(({ table }) => table));
  if (
    bounds.length === 0 &&
    !isListed &&
    (wants === 'any' || path === 'predicate' || kinds.some((it) => it.isOpenEnded ?? it.admits) || kinds.length === 0)
  )
    return undefined;
  const things = inOrder(selected(inquiry, bounds, world), inquiry, bounds, world);
  const [first] = things;
  if (!first) return none(question, inquiry, situation);
  const areDistinct = things.length > MAX_SORTED && first.table?.rowsByKey.size === first.table?.rows.length;
  const { items, rest, told } = pageOf(
    things,
    (it) => it.key,
    'phrases',
    wants === 'which' ? situation : { ...situation, told: [] },
    areDistinct,
  );
  if (items.length === 0) return bounds.some(isExtreme) ? UNKNOWN : nothingElse(situation);
  const plan = {
    footing: 'facts',
    because: evidenceFor(wants === 'count' ? things : items, inquiry, bounds, world),
    warnings: caveats(inquiry, bounds),
  } as const;
  if (wants === 'count') {
    const names = items.length + rest;
    const isPartial = kinds.some((it) => it.isClass && it.evidence.size > 0 && hasOtherKinds(it, world));
    // Three rows of one doctor are one doctor, but three orders of one customer are three orders.
    const count = first.table?.isOfPeople ? names : things.length;
    const warnings =
      names === things.length
        ? []
        : [
            `${things.length} rows have ${names} different names; the ${count === names ? 'names' : 'rows'} are counted`,
          ];
    return {
      ...plan,
      answers: [withCount(question, path, count, isPartial ? { ...situation, assume: 'open' } : situation)],
      warnings: [...plan.warnings, ...warnings],
    };
  }
  const about = items.map((it) => it.phrase);
  const stated =
    wants === 'any' && bounds.length === 0
      ? items.flatMap((it) => kinds[0]?.evidence.get(it.key) ?? []).filter((it) => it.clause)
      : [];
  const answers =
    stated.length === things.length && stated.length <= 2
      ? stated.map(saidOf)
      : withList(question, path, about, rest, first.table?.isOfPeople ?? isPersonPhrase(first.phrase, lexicon));
  return { ...plan, answers, about, told, isTrue: wants === 'any' ? true : undefined };
}
