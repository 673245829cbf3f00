// One item in one condition: its sentence, its context question, its verdict and its regions.
import { segments, spell } from '../../lexicon/morphology/spell.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { DevrikError, invalid } from '../../lexicon/text/errors.js';
import { capitalise, syllables } from '../../lexicon/text/letters.js';
import { glossOf, type GlossedWord } from '../generate/explain.js';
import { realise, type Realisation } from '../generate/realise.js';
import { orderOf } from '../generate/sentence.js';
import { joinWords, markAfter, type SpelledWord } from '../generate/spell-out.js';
import type { Meaning } from '../grammar/meaning.js';
import { broadFocus, withFocus } from '../grammar/order/felicity.js';
import { sequenceForLabel, sequenceOf, structureOf, type Sequence } from '../grammar/order/structure.js';
import { constituentAt } from '../grammar/paths.js';
import { resolve } from '../grammar/phrases.js';
import { INFORMATION_FIELDS, without } from '../grammar/shape.js';
import type { Event } from '../grammar/terms.js';
import { validate } from '../grammar/validate.js';
import { refusal, verdictOf, type Verdict } from '../order/rules.js';
import { theoryOf } from '../order/theories.js';
import { allNewViolations } from '../reorder/all-new.js';
import { BROAD_FOCUS, questionFor } from '../reorder/question.js';
import { withCell } from './cells.js';
import type { Condition } from './design.js';

interface Region {
  text: string;
  role: string;
  letters: number;
  syllables: number;
  /** Null for a filler that the grammar cannot read. */
  morphemes: number | null;
  /** With `costs`: the constituents that are still unconnected after it. */
  open?: number;
}

export interface Stimulus {
  order: string;
  /** The question that comes before it; empty if the design has no focus. */
  context: string;
  sentence: string;
  /** Null for a filler that the grammar cannot read. */
  verdict: Verdict | null;
  /** The rules that it breaks. */
  rules: string[];
  regions: Region[];
  gloss: GlossedWord[];
}

/** The meaning that a condition's factors make of an item's. */
export function meaningIn(meaning: Meaning, { levels }: Condition, lexicon: Lexicon): Meaning {
  const entries = Object.entries(levels);
  return entries.length === 0
    ? meaning
    : validate(entries.reduce((done, [path, level]) => withCell(done, path, level, lexicon), meaning));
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

/** The sentence of a condition, whatever rules of order it breaks. It does not depend on the focus; only its verdict does. */
export function realiseIn(
  meaning: Meaning,
  { order, focus }: Pick<Condition, 'order' | 'focus'>,
  lexicon: Lexicon,
): Realisation {
  const form = resolve(meaning, lexicon);
  const fault = form.faults.find((it) => !it.lexical);
  if (fault) throw refusal(fault);
  const { term } = form;
  if (term.type !== 'event') {
    if (order ?? focus) throw invalid('an item of coordinated clauses has no one order or focus');
    return realise(form);
  }
  const own = structureOf(term, term.source);
  const sequence = order ? sequenceForLabel(order, own) : sequenceOf(own);
  const realisation = realise(form, withFocus(sequence, focusedBy(focus, term, sequence)));
  if (order && orderOf(realisation) !== order)
    throw new DevrikError('invalid-input', `the item has the order ${orderOf(realisation)}, and cannot have ${order}`);
  return realisation;
}

export const regionOf = (text: string, role: string, morphemes: number | null): Region => {
  return { text, role, letters: text.replace(/[^\p{L}\p{N}]/gu, '').length, syllables: syllables(text), morphemes };
};

const morphemesIn = (word: SpelledWord): number =>
  segments(word).filter(Boolean).length + word.root.lemma.split(' ').length - 1;

export function stimulusOf(
  words: readonly SpelledWord[],
  mark: string,
): Pick<Stimulus, 'sentence' | 'regions' | 'gloss'> {
  const regions: Region[] = [];
  for (let start = 0, end = 1; end <= words.length; end += 1) {
    if (end < words.length && words[end]?.label === words[start]?.label) continue;
    const text =
      joinWords(words, start, end) + (end === words.length ? mark : markAfter(words[end - 1] as SpelledWord));
    const role = words[start]?.label?.role.replace(/^adjuncts\.\d+$/, 'adjunct') ?? 'conjunction';
    regions.push(
      regionOf(
        text,
        role,
        words.slice(start, end).reduce((sum, word) => sum + morphemesIn(word), 0),
      ),
    );
    start = end;
  }
  return { sentence: joinWords(words) + mark, regions, gloss: glossOf(words) };
}

export function stimulusIn(realisation: Realisation, focus: string | undefined): Stimulus {
  const { form, structure, violations, words, text } = realisation;
  const context = focus && form.term.type === 'event' ? questionFor(form.term, [focus], form.lexicon) : '';
  if (context === null) throw invalid(`no question asks for its ${focus}`);
  const allNew = focus === BROAD_FOCUS && structure ? allNewViolations(structure, theoryOf(form.lexicon)) : [];
  const broken = [...violations, ...allNew, ...form.faults.filter((it) => !it.doubtful)];
  return {
    order: orderOf(realisation),
    context,
    verdict: verdictOf(broken),
    rules: [...new Set(broken.map((it) => it.rule))],
    ...stimulusOf(words, text.slice(-1)),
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
