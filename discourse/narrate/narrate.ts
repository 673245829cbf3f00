// Running text: each sentence gets the topic and the focus that the ones before it call for.
import { lexiconOf, type LexiconOptions } from '../../lexicon/roots/built-in.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { attempt, DevrikError, invalid } from '../../lexicon/text/errors.js';
import { generate } from '../../src/generate/generate.js';
import type { Sentence } from '../../src/generate/sentence.js';
import type { Clause, Meaning } from '../../src/grammar/meaning.js';
import { asNounPhrase, INFORMATION_FIELDS, withPhrase } from '../../src/grammar/shape.js';
import type { Dependent } from '../../src/grammar/terms.js';
import { afterMentions, asDefinite, backwardCenter, emptyModel, mentionsOf, type Model } from '../model/model.js';
import { keyOf, propositionOf, type Proposition } from '../model/proposition.js';
import { eventOf } from '../model/statements.js';

export interface Narrative {
  /** The paragraph. */
  text: string;
  sentences: Sentence[];
}

/** A second mention of an indefinite is definite. */
function withKnownDefinite(meaning: Clause, model: Model, lexicon: Lexicon): Clause {
  return propositionOf(eventOf(meaning, lexicon)).parts.reduce((done, { path, term, phrase }) => {
    const isAgain =
      term.type === 'nominal' &&
      /indefinite|specific/.test(term.reference) &&
      model.entities.some(({ key }) => key === keyOf(term));
    return isAgain && path !== 'predicate' ? withPhrase(done, path, asDefinite(phrase)) : done;
  }, meaning);
}

function withSlots(meaning: Clause, model: Model, previous: Proposition | undefined, lexicon: Lexicon): Clause {
  const event = eventOf(meaning, lexicon);
  const { parts, predicate } = propositionOf(event);
  const isGiven = ({ term }: Dependent): boolean =>
    model.entities.some(({ key }) => key === keyOf(term)) ||
    (term.type === 'nominal' && term.head?.traits.agreement !== undefined);
  const twin = ({ role }: Dependent): string | undefined => {
    const part = previous?.parts.find(({ slot }) => slot === parts.find((it) => it.path === role)?.slot);
    return part && keyOf(part.term);
  };
  const subject = event.dependents.find((it) => it.role === 'subject');
  const continues =
    subject !== undefined && twin(subject) === keyOf(subject.term) && asNounPhrase(meaning.subject) !== undefined;
  const overt = event.dependents.filter((it) => !(continues && it === subject));
  const movable = overt.filter((it) => it.closeness === 'free' && !it.isNew && !it.asks);
  // With the same verb as before, what has changed is contrasted, even if it is given.
  const contrasted =
    predicate === previous?.predicate
      ? overt.filter((it) => twin(it) !== undefined && twin(it) !== keyOf(it.term)).slice(-1)
      : [];
  const center = backwardCenter(
    model,
    event.dependents.map((it) => keyOf(it.term)),
  );
  const candidates = movable.filter((it) => !contrasted.includes(it));
  const isScene = ({ role }: Dependent): boolean => role === 'time' || role === 'place';
  // A dropped subject that is the center is the topic, silently.
  const topic =
    continues && center === keyOf(subject.term)
      ? undefined
      : (candidates.find((it) => keyOf(it.term) === center) ?? candidates.find(isGiven) ?? candidates.find(isScene));
  const news = overt.filter((it) => it !== topic && !isGiven(it) && it.term.type === 'nominal' && !isScene(it));
  const focus = event.asks ? [] : contrasted.length > 0 ? contrasted : news;
  return {
    ...meaning,
    ...(continues && { subject: { ...asNounPhrase(meaning.subject), dropped: true } }),
    ...(topic && { topic: topic.role }),
    ...(focus.length > 0 && { focus: focus.map((it) => it.role) }),
  };
}

/** A meaning that names its own slots or order keeps them. */
export function narrate(meanings: readonly Meaning[], options?: LexiconOptions): Narrative {
  if (!Array.isArray(meanings)) throw invalid('narrate takes a list of meanings');
  const lexicon = lexiconOf(options);
  let model = emptyModel();
  let previous: Proposition | undefined;
  const tell = (given: Meaning): Sentence => {
    const asItIs = generate(given, { lexicon });
    if (given.and ?? given.gapping) {
      previous = undefined;
      return asItIs;
    }
    const meaning = withKnownDefinite(given, model, lexicon);
    const slotted = INFORMATION_FIELDS.some((it) => it in meaning)
      ? meaning
      : withSlots(meaning, model, previous, lexicon);
    previous = propositionOf(eventOf(meaning, lexicon));
    model = { ...model, ...afterMentions(model, mentionsOf([previous], slotted.topic)) };
    return generate(slotted, { lexicon });
  };
  const sentences = meanings.map((meaning: Meaning, index) => {
    const sentence = attempt(() => tell(meaning));
    if (sentence instanceof DevrikError)
      throw new DevrikError(sentence.code, `meaning ${index + 1}: ${sentence.message}`, sentence.rule);
    return sentence;
  });
  return { text: sentences.map((it) => it.text).join(' '), sentences };
}
