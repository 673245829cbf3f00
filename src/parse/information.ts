// Puts a reading's word order into its meaning: as topic, focus and background, with `order` only where they fall short.
import { listed, unlisted } from '../../lexicon/text/lists.js';
import type { Realisation } from '../generate/realise.js';
import type { OrderedClause } from '../grammar/builder.js';
import { violationsOf } from '../grammar/order/checks.js';
import { pathsOf, sequenceOf, structureOf, type Slots, type Structure } from '../grammar/order/structure.js';
import type { Event, Term } from '../grammar/terms.js';
import { theoryOf } from '../order/theories.js';

export interface Information {
  topic: string[];
  focus: string[];
  background: string[];
}

export function informationOf(structure: Structure): Information {
  const { topic, background, focused, verbFocused } = structure;
  const focus = pathsOf(sequenceOf(structure).filter((it) => it !== 'verb' && focused.includes(it.dependent)));
  return { topic: pathsOf(topic), focus: verbFocused ? [...focus, 'verb'] : focus, background: pathsOf(background) };
}

function slotsOf({ event, structure }: OrderedClause): Slots {
  const { topic, focus, background } = informationOf(structure);
  const { question } = event.source;
  const slots: Slots = {};
  if (topic.length > 0) slots.topic = unlisted(topic);
  if (typeof question !== 'string' || focus.includes(question)) slots.focus = unlisted(focus);
  if (background.length > 0) slots.background = unlisted(background);
  return slots;
}

const mainClauses = (term: Term): Event[] =>
  term.type === 'joined' ? term.conjuncts.flatMap(mainClauses) : term.type === 'event' ? [term] : [];

/** Changes the meaning that the realisation was made from. It generates the same sentence afterwards. */
export function stateInformation({ clauses, form, violations }: Realisation): void {
  const main = mainClauses(form.term);
  for (const clause of clauses) {
    const { event, outside, structure } = clause;
    const { source } = event;
    // Slots that break a rule are an error, so an infelicitous order is stated as an order alone.
    const takesSlots =
      main.includes(event) &&
      violations.length === 0 &&
      event.remnants.length === 0 &&
      [...structure.neutral, ...structure.focus].every((it) => it.chain.length === 1);
    const slots = takesSlots ? slotsOf(clause) : {};
    const implied = structureOf(event, slots, outside);
    const isImplied =
      pathsOf(sequenceOf(implied)).join() === listed<string>(source.order).join() &&
      violationsOf(event, implied, theoryOf(form.lexicon)).length === 0;
    if (isImplied) delete source.order;
    Object.assign(source, slots);
  }
}
