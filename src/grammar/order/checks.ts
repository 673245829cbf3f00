// A clause's information structure, held against a theory.
import { WORDS } from '../../../lexicon/data/grammar-words.js';
import type { Lexicon } from '../../../lexicon/roots/lexicon.js';
import { DevrikError } from '../../../lexicon/text/errors.js';
import { UNMARKED, type Position } from '../../order/conditions.js';
import { accepts, SLOTS, type Slot, type VerbOrdering } from '../../order/ordering.js';
import { violationOf, type Violation } from '../../order/rules.js';
import { theoryOf } from '../../order/theories.js';
import { HOFFMAN, type Categories, type Theory } from '../../order/theory.js';
import type { Constituent } from '../paths.js';
import { caseOf, isPronominal, wordOf, type Dependent, type Event, type Term } from '../terms.js';
import { PLACES, sequenceOf, type Structure } from './structure.js';

/** A phrase can leave only a non-finite argument clause, or the noun that it possesses; and the verb must have met that first. */
function displacement(
  event: Event,
  structure: Structure,
  it: Constituent,
  slot: Position['slot'],
): Position['displaced'] {
  if (slot === 'background' && event.embedding !== 'finite') return 'stranded';
  if (it.chain.length === 1) return 'no';
  const isOpen = ({ link, term }: Dependent): boolean =>
    link !== undefined && (term.type !== 'event' || term.embedding !== 'finite');
  if (!it.chain.slice(0, -1).every(isOpen)) return 'stranded';
  const outward = [
    ...sequenceOf(structure)
      .slice(0, -structure.background.length - 1)
      .reverse(),
    ...structure.background,
  ];
  const position = (dependent: Dependent): number =>
    outward.findIndex((other) => other !== 'verb' && other.dependent === dependent);
  const isMetFirst = it.chain.slice(0, -1).every((holder) => position(holder) < position(it.dependent));
  return isMetFirst || it.dependent.role === 'possessor' ? 'out' : 'stranded';
}

export const describe = ({ path, dependent }: Constituent): string =>
  `the ${path.replace(/^adjuncts\.\d+$/, 'adjunct')} "${wordOf(dependent.term)}"`;

function particleOf(term: Term): string {
  const { particle } = term;
  if (particle) return typeof particle === 'object' ? particle.lemma : particle === 'de' ? particle : WORDS.whereas;
  const limiter = term.type === 'nominal' ? term.modifiers.find((it) => it.field === 'limiter') : undefined;
  return limiter ? ('root' in limiter ? limiter.root.lemma : wordOf(limiter.term)) : 'none';
}

const clauseOf = ({ embedding }: Event): keyof Categories => (embedding === 'finite' ? 'main' : 'subordinate');

function precedesBareSubject(it: Constituent, { topic, neutral, focus, unit }: Structure): boolean {
  const before = [...topic, ...neutral, ...focus, ...unit];
  const isBare = ({ dependent: { role, term } }: Constituent): boolean =>
    role === 'subject' && term.type === 'nominal' && term.head?.pos === 'noun' && !term.owner && !term.particle;
  return before.includes(it) && before.slice(before.indexOf(it) + 1).some(isBare);
}

function positionOf(it: Constituent, slot: Position['slot'], event: Event, structure: Structure): Position {
  const { role, term, isNew, asks, closeness, marks = UNMARKED } = it.dependent;
  // A possessor may stand apart from its noun anywhere: Ayten'in İstanbul'da iki arkadaşı var.
  const isFreePossessor = it.chain.length === 2 && role === 'possessor' && event.embedding === 'finite';
  return {
    slot,
    side: slot === 'background' ? 'after' : 'before',
    clause: clauseOf(event),
    role: role.startsWith('adjuncts') ? 'adjunct' : (role as Position['role']),
    case: caseOf(term),
    particle: particleOf(term),
    displaced: isFreePossessor ? 'no' : displacement(event, structure, it, slot),
    question: marks.question,
    given: !isNew,
    focus: structure.focused.includes(it.dependent),
    asks,
    caseless: closeness === 'caseless',
    confusable: closeness === 'caseless' && slot !== 'unit' && precedesBareSubject(it, structure),
    indefinite: term.type === 'nominal' && (term.reference === 'indefinite' || term.reference === 'specific'),
    pronoun: isPronominal(term),
    mentioned: marks.mentioned,
    presupposed: marks.presupposed,
    contrastive: marks.contrastive,
    continues: marks.continues,
    stress: marks.stress,
  };
}

const filledIn = (structure: Structure): Slot[] => SLOTS.filter((slot) => structure[slot].length > 0);

function orderingFor(event: Event, structure: Structure, { categories }: Theory): VerbOrdering | undefined {
  const filled = filledIn(structure);
  return categories[clauseOf(event)].find((it) => accepts(it, filled));
}

const noCategory = (event: Event, structure: Structure): string =>
  `a ${clauseOf(event)} verb has no ordering category with just these slots: ${filledIn(structure).join(', ') || 'none'}`;

/** Where the theory has none, the widest category builds the sentence, so that its fault can be named. */
export function orderingToBuild(event: Event, structure: Structure, lexicon: Lexicon): VerbOrdering {
  const ordering = orderingFor(event, structure, theoryOf(lexicon)) ?? orderingFor(event, structure, HOFFMAN);
  if (!ordering) throw new DevrikError('ungrammatical', noCategory(event, structure));
  return ordering;
}

/** Where no slot is named, the same order is cut into slots for which the theory has a category, if it can be. */
export function fitted(event: Event, structure: Structure, theory: Theory): Structure {
  const { topic, focus } = event.source;
  if (
    theory.categories === HOFFMAN.categories ||
    (topic ?? focus) !== undefined ||
    orderingFor(event, structure, theory)
  )
    return structure;
  const before = [...structure.topic, ...structure.neutral, ...structure.focus];
  for (let topics = 0; topics <= before.length; topics += 1)
    for (let start = before.length; start >= topics; start -= 1) {
      const cut = {
        ...structure,
        topic: before.slice(0, topics),
        neutral: before.slice(topics, start),
        focus: before.slice(start),
      };
      const isFocusLost =
        cut.focus.length === 0 && structure.focus.length > 0 && event.dependents.every((it) => !it.asks && !it.marks);
      if (orderingFor(event, cut, theory)) return isFocusLost ? { ...cut, focused: [], verbFocused: true } : cut;
    }
  return structure;
}

/** The named rules that the structure breaks. */
export function violationsOf(event: Event, structure: Structure, theory: Theory): Violation[] {
  const violations: Violation[] = [];
  for (const slot of PLACES)
    for (const it of structure[slot])
      for (const rule of theory.brokenBy(positionOf(it, slot, event, structure)))
        violations.push(violationOf(rule, describe(it)));
  if (theory.categories !== HOFFMAN.categories && !event.source.fragment && !orderingFor(event, structure, theory))
    violations.push({ rule: 'ordering-category', verdict: 'ungrammatical', message: noCategory(event, structure) });
  return violations;
}
