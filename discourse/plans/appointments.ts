// The calendar: who is busy when, and the plan that books the first free hour.
import { WORDS } from '../../lexicon/data/grammar-words.js';
import type { Clause } from '../../src/grammar/meaning.js';
import { without, withPhrase } from '../../src/grammar/shape.js';
import { isHour, type Hour } from '../../src/grammar/value/hour.js';
import { isPerson } from '../../src/reorder/question-word.js';
import type { Utterance } from '../model/model.js';
import { headOf, keyOf, type Part, type Proposition } from '../model/proposition.js';
import { content, eventOf, negation } from '../model/statements.js';
import { claimOfEvent } from '../world/claim.js';
import { hourOf, INDEX, type Fact, type Facts } from '../world/facts.js';
import { wordedAs } from '../world/search.js';
import { UNKNOWN, type Plan, type Situation } from './plan.js';
import type { Answer } from './wording.js';

const WORKING_HOURS = [9, 10, 11, 12, 13, 14, 15, 16, 17];

export const dayPartOf = ({ parts }: Proposition): Part | undefined =>
  parts.find((it) => it.slot === 'time' && !isHour(it.phrase) && !it.asks);

/** No day means today. */
function dayOf(proposition: Proposition): string {
  const day = dayPartOf(proposition);
  return day ? keyOf(day.term) : WORDS.today;
}

export const isScheduled = ({ tense, negated }: Proposition): boolean => !negated && !tense.includes('past');

export const hourOnTheClock = (hour: Part): number => parseInt(headOf(hour.term));

const peopleIn = ({ parts }: Proposition): Part[] =>
  parts
    .flatMap((it) =>
      it.term.type === 'nominal' && it.term.conjuncts
        ? it.term.conjuncts.conjuncts.map((term) => ({ ...it, term }))
        : it,
    )
    .filter((it) => isPerson(it.term));

/** A fact that keeps one of them busy at the hour. */
function obstacleAt(hour: number, wish: Proposition, facts: Facts): Fact | undefined {
  for (const { term } of peopleIn(wish))
    for (const fact of facts.under(INDEX.busy(headOf(term), hour)))
      if (isScheduled(fact) && dayOf(fact) === dayOf(wish) && fact.parts.some((it) => keyOf(it.term) === keyOf(term)))
        return fact;
  return undefined;
}

/** The clause with the hour in the place of the one that was asked for, or else after the day. */
function atHour(clause: Clause, path: string | undefined, hour: number): Answer {
  const phrase: Hour = { hour: hour > 12 ? hour - 12 : hour };
  const at = path ?? (clause.time === undefined ? 'time' : `adjuncts.${clause.adjuncts?.length ?? 0}`);
  const made =
    path || at === 'time'
      ? withPhrase(clause, at, phrase)
      : { ...clause, adjuncts: [...(clause.adjuncts ?? []), phrase] };
  return { clause: made, focus: [at] };
}

/** The plan for görebilir mi and the like; undefined for any other question. */
export function planAppointment({ said, meant }: Utterance, { world, lexicon }: Situation): Plan | undefined {
  if (!meant.ability || meant.tense !== 'aorist' || meant.negated || meant.copula || meant.voice) return undefined;
  const future: Clause = { ...without(content(meant), 'ability'), tense: 'future' };
  const event = eventOf(future, lexicon);
  const [wish, { facts }] = [claimOfEvent(event, lexicon), world];
  const open = wish.parts.filter((it) => it.asks);
  const people = peopleIn(wish);
  const isAnyone = people.some(
    ({ term }) => term.type === 'nominal' && term.head?.pos === 'pronoun' && !term.head.traits.agreement,
  );
  if (!event.verb?.traits.appointment || people.length < 2 || isAnyone || open.some((it) => it.slot !== 'time'))
    return undefined;
  const asked = hourOf(wish);
  const path = (asked ?? open[0])?.path;
  const answer = (hour: number): Answer => atHour(content(said), path, hour);
  const yes = open.length === 0 && { interjection: WORDS.yes };
  for (const { fact } of wordedAs(
    { ...wish, parts: wish.parts.filter((it) => !it.asks && it !== dayPartOf(wish)) },
    world,
  )) {
    const booked = hourOf(fact);
    if (booked && dayOf(fact) === dayOf(wish))
      return {
        footing: 'facts',
        because: [fact.clause],
        answers: [
          {
            clause: withPhrase(answer(9).clause, answer(9).focus[0] ?? '', booked.phrase),
            focus: answer(9).focus,
            ...yes,
          },
        ],
      };
  }
  const isWhole = asked !== undefined && isHour(asked.phrase) && !asked.phrase.minute;
  const obstacles = WORKING_HOURS.map((hour) => obstacleAt(hour, wish, facts));
  const free = WORKING_HOURS.filter((_, index) => !obstacles[index]);
  const grounds = { footing: 'facts', because: obstacles.flatMap((it) => it?.clause ?? []) } as const;
  const [first] = free;
  if (first === undefined)
    return open.length > 0
      ? UNKNOWN
      : { ...grounds, answers: [{ clause: negation(content(said)), focus: [], interjection: WORDS.not }] };
  const hour = isWhole && free.includes(hourOnTheClock(asked)) ? hourOnTheClock(asked) : first;
  const appointment = atHour(future, path, hour).clause;
  if (yes && (!asked || (isWhole && hour === hourOnTheClock(asked))))
    return { ...grounds, answers: [{ ...answer(hour), ...yes }], book: appointment };
  const no = yes && { interjection: WORDS.not, ...(said.question === true && { connective: WORDS.but }) };
  return { ...grounds, answers: [{ ...answer(hour), ...no }], offer: appointment };
}
