// A yes/no question about a stimulus, with its answer.
import { WORDS } from '../../lexicon/data/grammar-words.js';
import { attempt, DevrikError } from '../../lexicon/text/errors.js';
import { capitalise } from '../../lexicon/text/letters.js';
import { realise } from '../generate/realise.js';
import type { Meaning, Phrase } from '../grammar/meaning.js';
import { headOf, isPersonRoot } from '../grammar/noun/head.js';
import { resolve } from '../grammar/phrases.js';
import { asNounPhrase, without } from '../grammar/shape.js';
import type { LogicalForm } from '../grammar/terms.js';
import { isPerson } from '../reorder/question-word.js';
import { changeSides } from '../reorder/question.js';
import { inNeutralOrder } from './trial.js';

export interface Comprehension {
  question: string;
  answer: string;
}

export const [YES, NO] = [capitalise(WORDS.yes), capitalise(WORDS.not)];
export const NO_QUESTION: Comprehension = { question: '', answer: '' };

/** What the stimulus does not say: two people with their roles reversed, or else another item's subject of the same kind. */
function foil({ term, lexicon }: LogicalForm, meaning: Meaning, otherSubjects: Phrase[]): Meaning | undefined {
  const [subject, object] = ['subject', 'object'].map((role) =>
    term.type === 'event' ? term.dependents.find((it) => it.role === role)?.term : undefined,
  );
  // With an instrumental object, as with evlen-, the reverse is true as well.
  const isReversible =
    subject &&
    object?.type === 'nominal' &&
    isPerson(subject) &&
    isPerson(object) &&
    object.case !== 'ins' &&
    object.case !== 'nom' &&
    !object.head?.traits.anaphor;
  const rest = without(meaning, 'agreement');
  if (isReversible) return { ...rest, subject: meaning.object, object: meaning.subject };
  const isHuman = (phrase: Phrase | undefined): boolean => isPersonRoot(headOf(lexicon, asNounPhrase(phrase) ?? {}));
  const other = otherSubjects.find(
    (it) =>
      isHuman(it) === isHuman(meaning.subject) &&
      headOf(lexicon, asNounPhrase(it) ?? {})?.pos !== 'pronoun' &&
      !JSON.stringify(meaning).includes(JSON.stringify(it)),
  );
  return subject && other ? { ...rest, subject: other } : undefined;
}

/** The question is always positive and in the neutral order, so a negated stimulus is answered with no. */
export function comprehensionOf(form: LogicalForm, wantsYes: boolean, otherSubjects: Phrase[]): Comprehension {
  const { term, lexicon } = form;
  if (term.type !== 'event' || term.asks || term.tense === 'imperative' || term.tense === 'optative')
    return NO_QUESTION;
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
  const wrong = wantsYes || term.negated ? undefined : foil(form, said, otherSubjects);
  const asked = attempt(() => realise(resolve(changeSides({ ...(wrong ?? said), question: true }), lexicon)));
  if (asked instanceof DevrikError || asked.form.faults.length > form.faults.length) return NO_QUESTION;
  return { question: asked.text, answer: wrong || term.source.negated ? NO : YES };
}
