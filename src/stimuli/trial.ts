// A meaning in one order and with one focus: its sentence, its context question and its verdict.
import { spell } from '../../lexicon/morphology/spell.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { DevrikError, invalid } from '../../lexicon/text/errors.js';
import { capitalise } from '../../lexicon/text/letters.js';
import type { GlossedWord } from '../generate/explain.js';
import { realise, type Realisation } from '../generate/realise.js';
import { orderOf } from '../generate/sentence.js';
import type { SpelledWord } from '../generate/spell-out.js';
import type { Meaning } from '../grammar/meaning.js';
import { broadFocus, withFocus } from '../grammar/order/felicity.js';
import { structureOf, type Sequence } from '../grammar/order/structure.js';
import { constituentAt } from '../grammar/paths.js';
import { resolve } from '../grammar/phrases.js';
import { INFORMATION_FIELDS, without } from '../grammar/shape.js';
import type { Event } from '../grammar/terms.js';
import { verdictOf, type Verdict } from '../order/rules.js';
import { theoryOf } from '../order/theories.js';
import { allNewViolations } from '../reorder/all-new.js';
import { BROAD_FOCUS, questionFor } from '../reorder/question.js';
import type { Condition } from './design.js';
import { sequenceFor, withoutOthers } from './orders.js';
import type { Region } from './text/regions.js';

export interface Stimulus {
  order: string;
  /** The question that comes before it; empty if the design has no focus. */
  context: string;
  sentence: string;
  /** Null for a sentence that the grammar cannot read. */
  verdict: Verdict | null;
  /** The rules that it breaks. */
  rules: string[];
  regions: Region[];
  gloss: GlossedWord[];
}

function focusedBy(focus: string | undefined, event: Event, sequence: Sequence): Event['dependents'] {
  if (focus === undefined || focus === 'verb') return event.dependents.filter((it) => it.asks);
  if (event.asks) throw invalid('a question cannot answer a context question; leave out the focus');
  if (focus !== BROAD_FOCUS) return [...constituentAt(event, focus, 'the focus').chain];
  for (const it of event.dependents)
    it.isNew ||= it.role !== 'time' && it.term.type === 'nominal' && it.term.head?.pos !== 'pronoun';
  const late = sequence.slice(sequence.indexOf('verb'));
  return broadFocus(event).filter((it) => late.some((other) => other !== 'verb' && other.dependent === it));
}

/** The sentence of a condition, whatever rules it breaks. It does not depend on the focus; only its verdict does. */
export function realiseIn(
  meaning: Meaning,
  { order, focus }: Partial<Pick<Condition, 'order' | 'focus'>>,
  lexicon: Lexicon,
): Realisation {
  const form = resolve(meaning, lexicon);
  const { term } = form;
  if (term.type !== 'event') {
    if (order ?? focus) throw invalid('an item of coordinated clauses has no one order or focus');
    return realise(form);
  }
  const sequence = sequenceFor(order, structureOf(term, term.source));
  const realisation = realise(form, withFocus(sequence, focusedBy(focus, term, sequence)));
  if (order && orderOf(realisation) !== withoutOthers(order))
    throw new DevrikError('invalid-input', `the item has the order ${orderOf(realisation)}, and cannot have ${order}`);
  return realisation;
}

export function verdictIn(
  realisation: Realisation,
  { focus, order }: Condition,
): Pick<Stimulus, 'order' | 'context' | 'verdict' | 'rules'> {
  const { form, structure, violations } = realisation;
  const context = focus && form.term.type === 'event' ? questionFor(form.term, [focus], form.lexicon) : '';
  if (context === null) throw invalid(`no question asks for its ${focus}`);
  const allNew = focus === BROAD_FOCUS && structure ? allNewViolations(structure, theoryOf(form.lexicon)) : [];
  const broken = [...violations, ...allNew, ...form.faults.filter((it) => !it.doubtful)];
  return {
    order: order ?? orderOf(realisation),
    context,
    verdict: verdictOf(broken),
    rules: [...new Set(broken.map((it) => it.rule))],
  };
}

/** The words with those of one role replaced. */
export function spliced(words: readonly SpelledWord[], role: string, others: readonly SpelledWord[]): SpelledWord[] {
  const [start, end] = [
    words.findIndex((it) => it.label?.role === role),
    words.findLastIndex((it) => it.label?.role === role) + 1,
  ];
  const { label, mark } = words[end - 1] as SpelledWord;
  const placed = others.map((it, index) => ({
    ...it,
    label,
    mark: index === others.length - 1 ? mark : it.mark,
    text: start + index === 0 ? capitalise(spell(it)) : spell(it),
  }));
  return words.toSpliced(start, end - start, ...placed);
}

export const inNeutralOrder = (meaning: Meaning): Meaning => without(meaning, ...INFORMATION_FIELDS);
