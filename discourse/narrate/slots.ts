// The topic and the focus of a clause in running text, by the fitted order of its phrases.
import { NARRATING } from '../../lexicon/data/narration.js';
import { unlisted } from '../../lexicon/text/lists.js';
import { pathsOf, sequenceOf, structureOf, type Slots } from '../../src/grammar/order/structure.js';
import type { Dependent, Event } from '../../src/grammar/terms.js';
import type { Contender } from '../../src/rank/order-features.js';
import { likeliestOrder } from '../../src/rank/order.js';

/** The roles whose slot the context has settled: a contrastive topic, and what alone has changed. */
export interface Settled {
  readonly topic?: string | undefined;
  readonly focus?: string | undefined;
  /** As it was typed, where the reading is too unsure for its phrases to be moved. */
  readonly order?: readonly string[] | undefined;
}

export interface Layout {
  readonly slots: Slots;
  /** As they stand. */
  readonly order: readonly Contender[];
}

const opensStep = ({ term }: Dependent): boolean =>
  term.type === 'modifier' &&
  term.link === undefined &&
  term.head.lemma === NARRATING.then &&
  !(term.object ?? term.by) &&
  term.degree.length === 0;

const TIERS = { topic: 0, free: 1, focus: 2, close: 3, caseless: 4 };

const isKnown = ({ givenness }: Contender): boolean => givenness === 'center' || givenness === 'previous';

const roleOf = ({ dependent }: Contender): string => dependent.role;

/** The orders that mislead, however often writers risk them. */
function follows({ dependent: phrase }: Contender, { dependent: other }: Contender, { dependents }: Event): boolean {
  // A goal or an object before -Ip would be heard as that of the first verb.
  if (other.term.type === 'event' && other.term.source.converb === 'and')
    return !/^(subject|time|adjuncts)/.test(phrase.role);
  // Bir köyde bir çoban yaşıyormuş: a newcomer who does nothing to anything enters a scene that is set.
  return (
    phrase.role === 'subject' &&
    phrase.isNew &&
    other.role === 'place' &&
    dependents.every((it) => it.role !== 'object')
  );
}

export function layoutOf(event: Event, contenders: readonly Contender[], settled: Settled): Layout {
  const asks = contenders.some((it) => it.dependent.asks);
  const tierOf = ({ dependent }: Contender): number => {
    if (dependent.closeness !== 'free') return TIERS[dependent.closeness];
    if (asks ? dependent.asks : dependent.role === settled.focus) return TIERS.focus;
    return dependent.role === settled.topic || opensStep(dependent) ? TIERS.topic : TIERS.free;
  };
  const placeOf = (it: Contender): number => settled.order?.indexOf(roleOf(it)) ?? 0;
  const order = likeliestOrder(
    contenders,
    event,
    (a, b) =>
      placeOf(a) - placeOf(b) || tierOf(a) - tierOf(b) || Number(follows(a, b, event)) - Number(follows(b, a, event)),
  );
  const marked = order.filter((it) => (asks ? it.dependent.asks : roleOf(it) === settled.focus));
  const [first, last] = [order[0], order.find((it) => tierOf(it) > TIERS.focus) ?? order.at(-1)];
  // What was just spoken of is no news, so the verb is. So it is after a subject alone that is known.
  const isNoNews =
    last &&
    tierOf(last) <= TIERS.free &&
    (isKnown(last) ||
      tierOf(last) === TIERS.topic ||
      (roleOf(last) === 'subject' && order.length === 1 && last.givenness !== 'new'));
  const focus = marked.length > 0 ? marked : last && !isNoNews ? [last] : [];
  const isTopic = first && !focus.includes(first) && !first.dependent.isNew && tierOf(first) <= TIERS.free;
  const slots: Slots = { ...(isTopic && { topic: roleOf(first) }), focus: unlisted(focus.map(roleOf)) ?? 'verb' };
  const wanted = [...order.map(roleOf), 'verb'];
  const isImplied = pathsOf(sequenceOf(structureOf(event, slots))).join() === wanted.join();
  return { slots: isImplied ? slots : { ...slots, order: wanted }, order };
}
