// What a user asks for without asking a question: Randevu almak istiyorum. It is never stored as a fact.
import { NEEDING, TELLING, WISHING } from '../../lexicon/data/dialogue-words.js';
import { PRONOUNS, WORDS } from '../../lexicon/data/grammar-words.js';
import { CASE_NAMES } from '../../lexicon/data/semantics.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { listed } from '../../lexicon/text/lists.js';
import type { Clause, Phrase } from '../../src/grammar/meaning.js';
import { asNounPhrase, isClause, phraseAt, without } from '../../src/grammar/shape.js';
import { holdsQuestion } from '../model/proposition.js';
import { eventOf } from '../model/statements.js';
import { lemmaOf } from '../values/naming.js';
import { inCase, periodOf, withoutPaths } from '../values/roles.js';

const isSpeaker = (phrase: Phrase | undefined, persons: RegExp): boolean =>
  Object.entries(PRONOUNS).some(([person, pronoun]) => persons.test(person) && lemmaOf(phrase) === pronoun);

export function isRequest(clause: Clause): boolean {
  const { verb = '', subject, predicate, tense, question, ability } = clause;
  if (tense === 'imperative' || tense === 'optative') return true;
  const isNow = periodOf(clause) === 'present' || (tense === 'future' && clause.copula === 'past');
  if (question)
    return (
      (tense === 'aorist' && isSpeaker(subject, ability ? /^[12]/ : /^2/)) ||
      (verb === WORDS.know && isSpeaker(subject, /^2/))
    );
  const isNeeded =
    NEEDING.includes(lemmaOf(predicate) ?? '') &&
    [clause.goal, asNounPhrase(subject)?.possessor, subject && isClause(subject) ? subject.subject : undefined].some(
      (it) => isSpeaker(it, /^1/),
    );
  return (
    isNeeded || (WISHING.includes(verb) && isSpeaker(subject, /^1/) && !clause.negated && (isNow || tense === 'aorist'))
  );
}

/** Fiyatını söyler misin, Nerede olduğunu öğrenmek istiyorum: the questions that it can come to. */
export function questionsIn(clause: Clause, lexicon: Lexicon): Clause[] {
  const question = questionIn(clause);
  if (question && !holdsQuestion(eventOf(question, lexicon))) return [];
  // -DIK does not tell the past from the present.
  return question?.tense === 'progressive' ? [question, { ...question, tense: 'past' }] : listed(question);
}

function questionIn(clause: Clause): Clause | undefined {
  const { verb = '', object } = clause;
  if (object === undefined) return undefined;
  if (!TELLING.includes(verb)) return WISHING.includes(verb) && isClause(object) ? questionIn(object) : undefined;
  if (!isClause(object))
    return asNounPhrase(object)?.possessor === undefined && !asNounPhrase(object)?.plural
      ? undefined
      : { subject: inCase(object, undefined), predicate: WORDS.what };
  if (!object.indirect && object.form !== 'fact') return undefined;
  const inner = without(object, 'form', 'indirect', 'case', 'order', 'focus', 'topic');
  if (inner.verb !== WORDS.auxiliary) return { ...inner, tense: inner.tense === 'future' ? 'future' : 'progressive' };
  const [filler] = ['complement', 'place', 'time', 'adjuncts.0'].filter((it) => phraseAt(inner, it) !== undefined);
  const phrase = filler === undefined ? undefined : phraseAt(inner, filler);
  if (filler === undefined || phrase === undefined) return undefined;
  return {
    ...without(withoutPaths(inner, [filler]), 'verb', 'tense'),
    predicate: filler === 'place' ? inCase(phrase, CASE_NAMES.loc) : phrase,
  };
}
