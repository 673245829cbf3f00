// A yes/no question about a stimulus, with its answer.
import type { Root } from '../../lexicon/data/root.js';
import { counted } from '../../lexicon/roots/counts.js';
import { attempt, DevrikError } from '../../lexicon/text/errors.js';
import { hashOf } from '../../lexicon/text/number-table.js';
import { realise } from '../generate/realise.js';
import type { Meaning, Phrase } from '../grammar/meaning.js';
import { headOf, isPersonRoot } from '../grammar/noun/head.js';
import { labelOf, pathsOf, sequenceOf, structureOf } from '../grammar/order/structure.js';
import { resolve } from '../grammar/phrases.js';
import { asNounPhrase, shortened, without, withPhrase } from '../grammar/shape.js';
import { caseOf, type Dependent, type Event, type LogicalForm, type Term } from '../grammar/terms.js';
import { isPerson } from '../reorder/question-word.js';
import { changeSides } from '../reorder/question.js';
import { NO, YES, type Key } from './sheet/answers.js';
import { inNeutralOrder } from './trial.js';

export interface Comprehension extends Key {
  question: string;
}

export const NO_QUESTION: Comprehension = { question: '', answer: '' };

const termOf = ({ dependents }: Event, role: string): Term | undefined =>
  dependents.find((it) => it.role === role)?.term;

function isReversible(event: Event): boolean {
  const [subject, object] = [termOf(event, 'subject'), termOf(event, 'object')];
  // With an instrumental object, as with evlen-, the reverse is true as well.
  return (
    subject !== undefined &&
    object?.type === 'nominal' &&
    isPerson(subject) &&
    isPerson(object) &&
    object.case !== 'ins' &&
    object.case !== 'nom' &&
    !object.head?.traits.anaphor &&
    !event.verb?.traits.symmetric
  );
}

/** One person can do what another does. Anything else must have been seen with that verb, so that snow does not bark. */
function canStandFor(term: Term, other: Root, { verb, voice }: Event): boolean {
  if (term.type !== 'nominal' || !term.head || other.pos === 'pronoun' || term.head.traits.wh) return false;
  if (isPersonRoot(term.head) || isPersonRoot(other)) return isPersonRoot(term.head) && isPersonRoot(other);

  return (
    verb !== undefined &&
    voice.length === 0 &&
    term.head.traits.animal === other.traits.animal &&
    counted('argument', hashOf(caseOf(term)), hashOf(other.lemma), hashOf(verb.lemma)) !== undefined
  );
}

/** What the stimulus does not say: two people with their roles reversed, or else a phrase of another item. */
function foil(
  { term: event, lexicon }: LogicalForm,
  meaning: Meaning,
  others: readonly Meaning[],
): Meaning | undefined {
  if (event.type !== 'event') return undefined;
  const rest = without(meaning, 'agreement');
  if (isReversible(event)) return { ...rest, subject: meaning.object, object: meaning.subject };
  const said = JSON.stringify(meaning);
  for (const role of ['subject', 'object', 'place', 'goal'] as const) {
    const term = termOf(event, role);
    for (const phrase of term ? others.flatMap((it): Phrase[] => (it[role] === undefined ? [] : [it[role]])) : []) {
      const root = headOf(lexicon, asNounPhrase(phrase) ?? {});
      if (
        !term ||
        !root ||
        asNounPhrase(asNounPhrase(phrase)?.possessor)?.dropped ||
        said.includes(JSON.stringify(root.lemma)) ||
        !canStandFor(term, root, event)
      )
        continue;
      const { reference } = asNounPhrase(meaning[role]) ?? {};
      return {
        ...rest,
        [role]: isPersonRoot(root) ? phrase : shortened({ noun: root.lemma, ...(reference && { reference }) }),
      };
    }
  }
  return undefined;
}

/** The item's own order, unless that is a marked one. It is the same in every condition. */
function plainOrder(event: Event): Pick<Meaning, 'order'> {
  const sequence = sequenceOf(structureOf(event, event.source));
  const isPlain =
    sequence.at(-1) === 'verb' &&
    labelOf(sequence) !== 'OSV' &&
    sequence.every((it) => it === 'verb' || it.chain.length === 1);
  return isPlain ? { order: pathsOf(sequence) } : {};
}

/** The question is always positive and in a plain order, so a negated stimulus is answered with no. */
export function comprehensionOf(form: LogicalForm, wantsYes: boolean, others: readonly Meaning[]): Comprehension {
  const { term, lexicon, faults } = form;
  if (term.type !== 'event' || term.asks || term.source.fragment || faults.some((it) => !it.doubtful))
    return NO_QUESTION;
  if (['imperative', 'optative', 'conditional'].includes(term.tense ?? '')) return NO_QUESTION;
  const said = without(
    inNeutralOrder(term.source),
    'negated',
    'connective',
    'interjection',
    'tag',
    'new',
    'exclamation',
    'vocative',
  );
  // asla has no place in a positive question.
  const isNegative = ({ term: adverb }: Dependent): boolean =>
    adverb.type === 'modifier' && Boolean(adverb.head?.traits.npi);
  const gone = term.dependents.filter(isNegative).map((it) => it.role);
  const kept = gone.reduceRight((done, role) => withPhrase(done, role, undefined), said);
  const wrong = wantsYes || term.negated ? undefined : foil(form, kept, others);
  const asked = attempt(() =>
    realise(
      resolve(changeSides({ ...(wrong ?? kept), ...(gone.length === 0 && plainOrder(term)), question: true }), lexicon),
    ),
  );
  if (asked instanceof DevrikError || asked.form.faults.length > faults.length) return NO_QUESTION;
  return { question: asked.text, answer: wrong || term.source.negated ? NO : YES };
}
