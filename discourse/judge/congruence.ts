// How an answer fits its question: which phrase answers, which repeat, and what is missing.
import { GROUPS, KNOWING } from '../../lexicon/data/dialogue-words.js';
import { WORDS } from '../../lexicon/data/grammar-words.js';
import { CLASS_NOUNS } from '../../lexicon/data/paraphrases.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { quoted } from '../../lexicon/text/errors.js';
import type { Clause, Phrase } from '../../src/grammar/meaning.js';
import { asNounPhrase } from '../../src/grammar/shape.js';
import { frameOfEvent, isPronominal, wordOf, type Dependent, type Event, type Term } from '../../src/grammar/terms.js';
import type { Position } from '../../src/order/conditions.js';
import { changeSides } from '../../src/reorder/question.js';
import { isPerson } from '../../src/reorder/question-word.js';
import { headOf, holdsQuestion, type Part } from '../model/proposition.js';
import { content, eventOf } from '../model/statements.js';
import { NO_VOCABULARY, vocabularyOf } from '../values/vocabulary.js';
import { claimOfEvent, type Claim } from '../world/claim.js';

export interface Question {
  readonly sort: Exclude<Position['question'], 'none'>;
  readonly event: Event;
  readonly claim: Claim;
  /** Those with a question word or mI. */
  readonly open: readonly Part[];
}

export interface Fit {
  /** The phrases that answer. One inside another comes after it. */
  readonly focus: Dependent[];
  readonly presupposed: Dependent[];
  readonly contrastive: Dependent[];
  /** Why it is no answer to this question. */
  readonly fault?: string | undefined;
}

export const noFit = (fault?: string): Fit => ({ focus: [], presupposed: [], contrastive: [], fault });

const isWhat = (phrase: Phrase | undefined): boolean => asNounPhrase(phrase)?.noun === WORDS.what;

/** Ne oldu?, Ali ne yaptı? and Ali kitabı ne yaptı? */
const isBroad = ({ verb, subject, complement, object }: Clause): boolean =>
  (verb === WORDS.auxiliary && isWhat(subject ?? complement)) ||
  (verb === WORDS.do && [object, complement].some(isWhat));

/** From the side of the one who answers. */
export function questionOf(asked: Clause, lexicon: Lexicon): Question {
  const event = eventOf(content(changeSides(asked)), lexicon);
  const claim = claimOfEvent(event, lexicon);
  const open = claim.parts.filter((it) => it.asks || it.path === asked.question);
  return { sort: isBroad(asked) ? 'broad' : open.length > 0 ? 'narrow' : 'polar', event, claim, open };
}

const ARGUMENTS = ['subject', 'object', 'complement'];

/** The slots whose phrases can answer a question in another. */
const ALIKE: Partial<Record<string, RegExp>> = {
  manner: /^(ins|loc|adverb|gibi|olarak|ile)$/,
  reason: /^(abl|dat|ins|time|manner|adverb)$/,
  time: /^(loc|adverb|extent)$/,
  extent: /^(time|adverb|manner|object)$/,
  adverb: /^(extent|manner|time|object)$/,
  loc: /^predicate loc$/,
  dat: /^adverb$/,
  object: /^(extent|complement)$/,
  complement: /^(object|manner)$/,
};

/** A postposition makes its own slot, and can say where, when, how or for whom. */
const canAnswer = (asked: Part, { slot, term }: Part): boolean =>
  Boolean(ALIKE[asked.slot]?.test(slot)) ||
  (term.type === 'modifier' && term.object !== undefined && slot !== 'time' && !ARGUMENTS.includes(asked.slot));

const repeats = (asked: Part, said: Part): boolean =>
  (asked.slot === said.slot || (asked.slot === 'object' && said.slot === 'subject')) &&
  headOf(asked.term) === headOf(said.term) &&
  wordOf(asked.term) === wordOf(said.term);

/** Ali is not Ayşe, nor a vase a window; but Ali may be the teacher, and him. */
function isOther(asked: Term, said: Term): boolean {
  if (asked.type !== 'nominal' || said.type !== 'nominal' || !asked.head || !said.head) return false;
  const [first, second] = [asked.head, said.head];
  if ([first, second].some((it) => it.pos === 'pronoun' || CLASS_NOUNS.includes(it.lemma)))
    return [asked, said].some((it) => !it.person.startsWith('3')) && asked.person.charAt(0) !== said.person.charAt(0);
  if (first.lemma.split(' ').some((it) => second.lemma.split(' ').includes(it))) return false;
  return first.pos === 'name' && second.pos === 'name'
    ? true
    : first.pos !== 'name' && second.pos !== 'name' && !(isPerson(asked) && isPerson(said));
}

const isGroup = (term: Term): boolean =>
  term.type === 'nominal' &&
  (term.plural || term.conjuncts !== undefined || term.person.endsWith('p') || GROUPS.includes(term.head?.lemma ?? ''));

const isOvert = ({ term }: Part): boolean => term.type !== 'nominal' || !term.dropped;

const named = ({ slot, term }: Part): string =>
  `${ARGUMENTS.includes(slot) ? `the ${slot} ` : ''}${quoted(wordOf(term))}`;

/** Kimin arabası: the owner answers. Kimin geldiğini: a phrase of the inner clause does. */
function innerFit(asked: Term, said: Term, lexicon: Lexicon): Fit {
  if (asked.type === 'event' && said.type === 'event') {
    const claim = claimOfEvent(asked, lexicon);
    return fitOf({ sort: 'narrow', event: asked, claim, open: claim.parts.filter((it) => it.asks) }, said, lexicon);
  }
  const owner = asked.type === 'nominal' ? asked.possessor?.term : undefined;
  if (
    !owner ||
    !holdsQuestion(owner) ||
    said.type !== 'nominal' ||
    asked.type !== 'nominal' ||
    said.head !== asked.head
  )
    return noFit();
  const { possessor } = said;
  const isSaid =
    possessor?.term.type === 'nominal' &&
    (!possessor.term.dropped || !possessor.term.person.startsWith('3') || said.modifiers.length > 0);
  return isSaid ? { ...noFit(), focus: [possessor] } : noFit(`it does not say whose ${quoted(wordOf(said))} it is`);
}

const declines = ({ negated, verb, predicate, subject }: Event): boolean =>
  (negated || wordOf(predicate) === WORDS.absent) &&
  [verb?.lemma, wordOf(predicate), subject && wordOf(subject)].some((it) => KNOWING.includes(it ?? '')) &&
  (subject?.person.startsWith('1') === true || !verb);

/** With another verb it can still be about the same thing, if it has that thing or leaves room for it. */
function isAboutSame(given: readonly Part[], said: readonly Part[], event: Event): boolean {
  const takesObject = (frameOfEvent(event)?.object.length ?? 0) > 0;
  return given.some(({ slot, term }) => {
    const twin = said.find((it) => it.slot === slot && isOvert(it));
    const isMentioned = said.some(
      (it) =>
        wordOf(it.term) === wordOf(term) ||
        (it.term.type === 'nominal' &&
          it.term.possessor &&
          isPronominal(it.term.possessor.term) &&
          !isOther(term, it.term.possessor.term)),
    );
    return (
      isMentioned ||
      (twin
        ? !isOther(term, twin.term) && (isPronominal(twin.term) || (isPerson(term) && isPerson(twin.term)))
        : slot === 'subject' || (slot === 'object' && takesObject))
    );
  });
}

export function fitOf(question: Question, event: Event, lexicon: Lexicon, isListing = false): Fit {
  const { sort, claim, open } = question;
  const answer = claimOfEvent(event, lexicon);
  const isSameVerb =
    wordOf(event) === wordOf(question.event) ||
    claim.verb === answer.verb ||
    vocabularyOf(lexicon, NO_VOCABULARY).areAlike(claim.verb, answer.verb);
  // Ali'nin okuduğunu sanıyorum answers Kim okudu?
  const holder = isSameVerb
    ? undefined
    : event.dependents.find(({ term }) => term.type === 'event' && wordOf(term) === claim.clause.verb);
  if (event.asks || (!isSameVerb && declines(event))) return noFit();
  if (holder?.term.type === 'event' && sort === 'narrow') {
    const inner = fitOf(question, holder.term, lexicon);
    return { ...inner, focus: [holder, ...inner.focus] };
  }
  const dependentOf = ({ path }: Part): Dependent[] => event.dependents.filter((it) => it.role === path);
  const given = claim.parts.filter((it) => !open.includes(it));
  const repeated = answer.parts.filter((said) =>
    given.some(
      (it) => repeats(it, said) || (it.slot === said.slot && isPronominal(said.term) && !isOther(it.term, said.term)),
    ),
  );
  const fit: Fit = { ...noFit(), presupposed: repeated.flatMap(dependentOf) };
  const rest = answer.parts.filter((it) => !repeated.includes(it));
  const isLoose = open.some((it) => ['reason', 'manner'].includes(it.slot) || it.path === 'predicate') && !isSameVerb;
  if (sort === 'polar' || isLoose) return fit;
  for (const asked of given.filter((it) => isSameVerb || it.slot === 'subject')) {
    const said = rest.find((it) => it.slot === asked.slot && isOther(asked.term, it.term));
    if (!said || repeated.some((it) => it.slot === asked.slot)) continue;
    if (!(isGroup(asked.term) || said.term.particle !== undefined || isListing))
      return { ...fit, fault: `it tells of ${named(said)}, and the question of ${quoted(wordOf(asked.term))}` };
    fit.contrastive.push(...dependentOf(said));
  }
  if (sort === 'broad') return fit;
  if (!isSameVerb && !isAboutSame(given, answer.parts, event) && answer.parts.every((it) => it.path !== 'predicate'))
    return { ...fit, fault: `it is about ${quoted(wordOf(event))}, and the question about something else` };
  for (const asked of open) {
    const own = rest.filter(
      (it) =>
        it.slot === asked.slot &&
        isOvert(it) &&
        !dependentOf(it).some((dependent) => fit.contrastive.includes(dependent)),
    );
    const found =
      own.length > 0 ? own : rest.filter((it) => canAnswer(asked, it) || (it.path === 'predicate' && !isSameVerb));
    // Kimse kırmadı and Vazo kırılmadı deny that there is an answer.
    const isDenial =
      (answer.negated !== claim.negated && !(asked.slot === 'subject' && event.voice.length === 0)) ||
      (event.source.connective !== undefined && asked.slot === 'reason');
    if (
      found.length === 0 &&
      !isDenial &&
      (isSameVerb || ARGUMENTS.includes(asked.slot) || rest.length === 0 || asked.slot !== 'time')
    )
      return { ...fit, fault: `it has no phrase for ${quoted(wordOf(asked.term))}` };
    for (const said of found) {
      const inner = innerFit(asked.term, said.term, lexicon);
      if (inner.fault) return { ...fit, fault: inner.fault };
      fit.focus.push(...dependentOf(said), ...inner.focus);
    }
  }
  return fit;
}
