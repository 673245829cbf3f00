// The information structure of a clause: which phrase fills which slot.
import { invalid, quoted } from '../../../lexicon/text/errors.js';
import { listed } from '../../../lexicon/text/lists.js';
import type { Clause } from '../meaning.js';
import { constituentAt, type Constituent } from '../paths.js';
import type { Dependent, Event } from '../terms.js';

export const PLACES = ['topic', 'neutral', 'focus', 'unit', 'background'] as const;

/** The phrases of each slot. `unit` holds those that form one unit with the verb. */
export interface Structure extends Record<(typeof PLACES)[number], Constituent[]> {
  /** What is meant as the focus, wherever it stands. */
  focused: Dependent[];
  verbFocused: boolean;
}

export type Slots = Pick<Clause, 'topic' | 'focus' | 'background' | 'order'>;

/** What the clauses above have decided about this one's phrases. */
export interface Outside {
  readonly escaped: readonly Dependent[];
  readonly focused: readonly Dependent[];
}

export const NOTHING_OUTSIDE: Outside = { escaped: [], focused: [] };

export const own = (dependent: Dependent): Constituent => ({ path: dependent.role, dependent, chain: [dependent] });

const has = (list: readonly Constituent[], dependent: Dependent): boolean =>
  list.some((it) => it.dependent === dependent);

interface Named {
  topic: Constituent[];
  focus: Constituent[];
  background: Constituent[];
  focused: Dependent[];
  verbFocused: boolean;
}

const impliedFocus = (present: Dependent[], outside: Outside): Dependent[] =>
  present.filter((it) => it.asks || outside.focused.includes(it));

function namedSlots(event: Event, slots: Slots, present: Dependent[], outside: Outside): Named {
  if ((slots.topic ?? slots.focus ?? slots.background) === undefined) {
    const focused = impliedFocus(present, outside);
    return { topic: [], focus: focused.map(own), background: [], focused, verbFocused: false };
  }
  const read = (field: 'topic' | 'background'): Constituent[] =>
    listed(slots[field]).map((path) => {
      if (path === 'verb') throw invalid(`the verb can be the focus, but not the ${field}`);
      return constituentAt(event, path, field);
    });
  const paths = listed(slots.focus);
  const named = paths.filter((path) => path !== 'verb').map((path) => constituentAt(event, path, 'focus'));
  const [topic, background] = [read('topic'), read('background')];
  const all = [...topic, ...named, ...background];
  const twice = all.find((it, index) => has(all.slice(0, index), it.dependent));
  if (twice) throw invalid(`${quoted(twice.path)} is named twice; it can be only one of topic, focus and background`);
  const { question } = event.source;
  if (typeof question === 'string' && paths.length > 0 && !paths.includes(question))
    throw invalid(`mI is on ${quoted(question)}, which makes it the focus, but "focus" names ${paths.join(', ')}`);
  const implied = paths.length > 0 ? [] : impliedFocus(present, outside);
  // A focus inside a phrase stays there, and brings the whole phrase before the verb.
  const heads = [...new Set([...named.flatMap((it) => it.chain.slice(0, 1)), ...implied])];
  const focus = heads.filter((it) => !has(topic, it) && !has(background, it)).map(own);
  return {
    topic,
    focus,
    background,
    focused: [...named.flatMap((it) => it.chain), ...implied],
    verbFocused: paths.includes('verb'),
  };
}

function fromSlots(present: Dependent[], named: Named, event: Event): Structure {
  const { topic, background, focused, verbFocused } = named;
  const unit: Constituent[] = [];
  const neutral: Constituent[] = [];
  for (const it of present) {
    if (has(topic, it) || has(background, it)) continue;
    if (it.closeness !== 'free') unit.push(own(it));
    else if (!has(named.focus, it)) neutral.push(own(it));
  }
  // What both conjuncts of a gapping share stands outside them.
  if (event.remnants.length > 0) neutral.sort((a, b) => Number(isParallel(event, a)) - Number(isParallel(event, b)));
  const focus = named.focus.filter((it) => it.dependent.closeness === 'free');
  return { topic, neutral, focus, unit, background, focused, verbFocused };
}

export const isParallel = (event: Event, { path }: Constituent): boolean =>
  event.remnants.some((it) => it.role === path);

export type Sequence = (Constituent | 'verb')[];

export function sequenceOf({ topic, neutral, focus, unit, background }: Structure): Sequence {
  const sequence: Sequence = [];
  // Spreading five short lists takes twice as long, and every sentence needs this.
  for (const phrases of [topic, neutral, focus, unit]) for (const it of phrases) sequence.push(it);
  sequence.push('verb');
  for (const it of background) sequence.push(it);
  return sequence;
}

export const pathsOf = (sequence: Sequence): string[] => sequence.map((it) => (it === 'verb' ? it : it.path));

const letterOf = (it: Constituent | 'verb'): string =>
  it === 'verb' ? 'V' : it.path === 'subject' ? 'S' : it.path === 'object' ? 'O' : '';

export const labelOf = (sequence: Sequence): string => sequence.reduce((label, it) => label + letterOf(it), '');

/** The order that a label stands for. The other phrases keep their slots; between O and S they keep their order. */
export function sequenceForLabel(label: string, base: Structure): Sequence {
  const sequence = sequenceOf(base);
  const neutral = labelOf(sequence);
  if (neutral === label) return sequence;
  const byLetter = (letter: string): Constituent | 'verb' => {
    const found = sequence.find((it) => letterOf(it) === letter);
    if (found) return found;
    throw invalid(
      `the order ${label} needs an overt ${letter === 'S' ? 'subject' : 'object'}; give a list of roles and "verb"`,
    );
  };
  const lettered: Sequence = [];
  for (const letter of neutral)
    if (!label.includes(letter))
      throw invalid(`the order ${label} leaves out the ${letter === 'S' ? 'subject' : 'object'}`);
  for (const letter of label) lettered.push(byLetter(letter));
  if (lettered.length === sequence.length) return lettered;
  const [before, after] = [lettered.slice(0, label.indexOf('V')), lettered.slice(label.indexOf('V') + 1)];
  const others = sequence.slice(0, sequence.indexOf('verb')).filter((it) => !after.includes(it));
  const kept = others.filter((it) => before.includes(it));
  let preverbal = others;
  if (kept.length < before.length || kept[0] !== before[0]) {
    const rest = (list: Constituent[]): Constituent[] => list.filter((it) => letterOf(it) === '');
    const [first, last] = [before.slice(0, 1), before.slice(1)];
    preverbal = [
      ...rest(base.topic),
      ...first,
      ...rest(base.neutral),
      ...last,
      ...rest(base.focus),
      ...rest(base.unit),
    ];
  }
  return [...preverbal, 'verb', ...after, ...base.background.filter((it) => letterOf(it) === '')];
}

function sequenceForList(event: Event, order: string[], present: Dependent[]): Sequence {
  const paths = order.filter((path) => path !== 'vocative');
  const sequence = paths.map((path) => (path === 'verb' ? path : constituentAt(event, path, 'order')));
  const missing = ['verb', ...present.map((it) => it.role)].filter((path) => !paths.includes(path));
  if (missing.length > 0) throw invalid(`the order lacks ${missing.join(', ')}`);
  const twice = paths.find((path, index) => paths.indexOf(path) !== index);
  if (twice) throw invalid(`the order names ${quoted(twice)} twice`);
  return sequence.filter((it) => it === 'verb' || it.chain.length > 1 || present.includes(it.dependent));
}

function takeLast(list: Constituent[], fits: (it: Constituent) => boolean): Constituent[] {
  let start = list.length;
  for (let last = list[start - 1]; last && fits(last); last = start > 0 ? list[start - 1] : undefined) start -= 1;
  return start === list.length ? [] : list.splice(start);
}

/** Hoffman's template read off a word order: topic, neutral, focus, verb, background. */
export function fromSequence(sequence: Sequence, named: Pick<Named, 'topic' | 'focused' | 'verbFocused'>): Structure {
  const neutral: Constituent[] = [];
  const background: Constituent[] = [];
  let side = neutral;
  for (const it of sequence)
    if (it === 'verb') side = background;
    else side.push(it);
  const unit = takeLast(neutral, (it) => it.dependent.closeness !== 'free' && it.chain.length === 1);
  const topic = named.topic.length > 0 ? neutral.splice(0, named.topic.length) : [];
  while (neutral[0] && neutral[0].chain.length > 1) topic.push(...neutral.splice(0, 1));
  const isNamed = named.focused.length > 0 || named.verbFocused;
  const focus = isNamed
    ? takeLast(neutral, (it) => named.focused.includes(it.dependent))
    : neutral.splice(neutral.length - (unit.length > 0 ? 0 : 1));
  const focused = isNamed ? named.focused : (unit[0] ? [...focus, unit[0]] : focus).map((it) => it.dependent);
  const first = neutral[0]?.dependent;
  if (topic.length === 0 && first && !first.isNew && !first.asks && !focused.includes(first))
    topic.push(...neutral.splice(0, 1));
  return { topic, neutral, focus, unit, background, focused, verbFocused: named.verbFocused || focused.length === 0 };
}

function checkAgreement(structure: Structure, named: Named): void {
  if (named.topic.length + named.background.length === 0) return;
  const paths = (list: Constituent[]): string => list.map((it) => it.path).join(', ');
  if (paths(structure.topic.slice(0, named.topic.length)) !== paths(named.topic))
    throw invalid(`the order contradicts the topic: ${paths(named.topic)} must come first`);
  if (paths(structure.background.filter((it) => has(named.background, it.dependent))) !== paths(named.background))
    throw invalid(
      `the order contradicts the background: ${paths(named.background)} must follow the verb, in that order`,
    );
}

export function structureOf(event: Event, slots: Slots, outside = NOTHING_OUTSIDE): Structure {
  const { dependents } = event;
  const present = outside.escaped.length > 0 ? dependents.filter((it) => !outside.escaped.includes(it)) : dependents;
  const named = namedSlots(event, slots, present, outside);
  const { order } = slots;
  if (order === undefined) return fromSlots(present, named, event);
  const sequence =
    typeof order === 'string'
      ? sequenceForLabel(order, fromSlots(present, named, event))
      : sequenceForList(event, order, present);
  const structure = fromSequence(sequence, named);
  checkAgreement(structure, named);
  return structure;
}
