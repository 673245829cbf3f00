// The discourse state and the facts as people read them.
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { attempt } from '../../lexicon/text/errors.js';
import { BottomUp } from '../../src/generate/generator.js';
import type { SentencePhrase } from '../../src/generate/sentence.js';
import { textOf } from '../../src/generate/spell-out.js';
import type { StateName } from '../model/machine.js';
import type { Entity, Model } from '../model/model.js';
import { dayPartOf, hourOnTheClock, isScheduled } from '../plans/appointments.js';
import { phraseText, sentenceFor } from '../values/naming.js';
import { hourOf, INDEX, type Facts } from '../world/facts.js';

export interface DiscourseState {
  /** The state of the machine. */
  state: StateName;
  /** The most recently mentioned first. */
  entities: { text: string; status: Entity['status'] }[];
  centers: { backward: string | null; forward: string[] };
  topic: string | null;
  /** The question under discussion. */
  question: string | null;
}

export interface Appointment {
  /** As it was named; null for today. */
  day: string | null;
  /** From 0 to 24. */
  hour: number;
  text: string;
}

/** The model keeps up to 200 entities from turn to turn, and each is worded once. */
const worded = new WeakMap<Entity, string>();

function textOfEntity(entity: Entity, lexicon: Lexicon): string {
  const known = worded.get(entity) ?? attempt(() => phraseText(entity.phrase, lexicon));
  const text = typeof known === 'string' ? known : entity.key;
  worded.set(entity, text);
  return text;
}

export function stateView(
  state: StateName,
  { entities, centers, topic, question }: Model,
  lexicon: Lexicon,
): DiscourseState {
  const textFor = (key: string): string => {
    const entity = entities.find((it) => it.key === key);
    return entity ? textOfEntity(entity, lexicon) : key;
  };
  return {
    state,
    entities: entities.map((it) => ({ text: textOfEntity(it, lexicon), status: it.status })),
    centers: { backward: centers.backward && textFor(centers.backward), forward: centers.forward.map(textFor) },
    topic: topic && textFor(topic),
    question: question && sentenceFor(question.said, lexicon),
  };
}

export function centersView(model: Model, lexicon: Lexicon): DiscourseState['centers'] {
  const entities = model.entities.filter((it) => model.centers.forward.includes(it.key));
  return stateView('idle', { ...model, entities }, lexicon).centers;
}

export function calendarView(facts: Facts, lexicon: Lexicon): Appointment[] {
  const appointments = [...facts.under(INDEX.calendar)].filter(isScheduled).flatMap((fact) => {
    const [day, hour] = [dayPartOf(fact), hourOf(fact)];
    if (!hour) return [];
    return {
      day: day ? textOf(new BottomUp(lexicon).phrase(day.term)) : null,
      hour: hourOnTheClock(hour),
      text: sentenceFor(fact.clause, lexicon),
    };
  });
  return appointments.sort((a, b) => (a.day === b.day ? a.hour - b.hour : (a.day ?? '') < (b.day ?? '') ? -1 : 1));
}

const REASONS: Record<SentencePhrase['slot'], string> = {
  topic: 'is the topic: it links the answer to the question, so it comes first',
  neutral: 'is known and not the point, so it stays between the topic and the focus',
  focus: 'is the focus: it is what the answer tells, so it stands right before the verb',
  verb: 'is the verb, around which the slots are laid out',
  background: 'is background: it is given, so it can follow the verb',
  outside: 'stands outside the information structure',
};

/** Why each phrase stands where it does. */
export const reasonsFor = (phrases: SentencePhrase[]): string[] =>
  phrases.map(({ text, role, slot }) => {
    if (role.endsWith('verb') && slot === 'focus')
      return `"${text}" is the focus: the verb itself is what the answer tells`;
    return `"${text}" ${slot === 'verb' && !role.endsWith('verb') ? 'has no case, so it stays by its verb' : REASONS[slot]}`;
  });
