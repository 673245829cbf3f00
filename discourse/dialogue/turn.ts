// One turn: what the user's words are taken for in the machine's state, and what follows from that.
// It only reads. The events and the new facts take effect when the whole turn has worked.
import { COURTESIES, PRONOUNS, WORDS } from '../../lexicon/data/grammar-words.js';
import { attempt, DevrikError, invalid } from '../../lexicon/text/errors.js';
import { ascii, capitalise, plain } from '../../lexicon/text/letters.js';
import { listed } from '../../lexicon/text/lists.js';
import { BottomUp } from '../../src/generate/generator.js';
import { realise, type Realisation } from '../../src/generate/realise.js';
import { textOf } from '../../src/generate/spell-out.js';
import type { Clause, Meaning, Phrase } from '../../src/grammar/meaning.js';
import { constituentAt } from '../../src/grammar/paths.js';
import { resolve } from '../../src/grammar/phrases.js';
import { phraseAt, withPhrase } from '../../src/grammar/shape.js';
import { informationOf } from '../../src/parse/information.js';
import { readAs, understand, WANTED } from '../../src/parse/search.js';
import { tokenise } from '../../src/parse/tokens.js';
import { rivalWarnings, withWarnings } from '../../src/render/choice.js';
import { changeSides } from '../../src/reorder/question.js';
import type { DiscourseEvent, StateName } from '../model/machine.js';
import { mentionsIn, type Entity, type Utterance } from '../model/model.js';
import { propositionOf, type Proposition } from '../model/proposition.js';
import { resolvePronouns, withReferent } from '../model/salience.js';
import { content, eventOf, propositionsOf } from '../model/statements.js';
import { planAppointment } from '../plans/appointments.js';
import { completed, fragmentOf } from '../plans/fragments.js';
import { answerWh, answerYesNo, type Plan, type Situation } from '../plans/planner.js';
import { orderOf, worded, type Answer, type Style } from '../plans/wording.js';

export interface Setting extends Situation {
  readonly state: StateName;
  readonly style: Style;
}

export interface Outcome {
  /** A sentence, or a few words that are none. */
  reply: Realisation | string;
  events: DiscourseEvent[];
  stated: Proposition[];
  warnings?: string[];
  readAs?: string;
}

const OKAY = `${capitalise(WORDS.okay)}.`;
const DO_NOT_KNOW: Meaning = {
  verb: WORDS.know,
  tense: 'progressive',
  negated: true,
  subject: { noun: PRONOUNS['1s'], dropped: true },
};

function statement({ meant }: Utterance, setting: Setting): Outcome {
  if (meant.tense === 'imperative' || meant.tense === 'optative')
    throw invalid('a command cannot be answered; ask a question, or state a fact');
  const event: DiscourseEvent = { type: 'assert', meaning: meant, mentions: mentionsIn(meant, setting) };
  return { reply: OKAY, events: [event], stated: propositionsOf(meant, setting.lexicon) };
}

/** The answer with the referents of the question's pronouns in it, for the discourse model. */
function meantBy({ clause, focus }: Answer, { said, meant }: Utterance): Clause {
  const resolved = Object.entries(content(meant)).filter(
    ([field, value]) =>
      !focus.includes(field) && JSON.stringify(value) !== JSON.stringify(phraseAt(content(said), field)),
  );
  const isKept = ([field]: [string, unknown]): boolean => !focus.some((path) => path.startsWith(`${field}.`));
  return { ...clause, ...Object.fromEntries(resolved.filter(isKept)) };
}

function question(utterance: Utterance, setting: Setting): Outcome {
  const { said, meant } = utterance;
  const { lexicon, style } = setting;
  if (said.and ?? said.gapping) throw invalid('ask one question at a time');
  const isWh = propositionOf(eventOf(content(meant), lexicon)).parts.some((it) => it.asks);
  const plan: Plan = planAppointment(utterance, setting) ?? (isWh ? answerWh : answerYesNo)(utterance, setting);
  const ask: DiscourseEvent = { type: 'ask', question: utterance, mentions: mentionsIn(meant, setting) };
  // The question stays under discussion, since it has not been answered.
  if (plan.answers.length === 0) return { reply: realise(resolve(DO_NOT_KNOW, lexicon)), events: [ask], stated: [] };
  const asked = orderOf(said, lexicon);
  const clauses = plan.answers.map((it) => worded(it, asked, style, lexicon));
  const whole = (list: Clause[]): Meaning => (list.length === 1 && list[0]) || { and: list, conjunction: ',' };
  const reply = realise(resolve(changeSides(whole(clauses)), lexicon));
  const meaning = whole(plan.answers.map((it) => meantBy(it, utterance)));
  const mentions = mentionsIn(meaning, setting, reply.structure ? informationOf(reply.structure).topic : []);
  const settle: DiscourseEvent = plan.offer
    ? { type: 'offer', meaning, mentions, appointment: plan.offer }
    : { type: 'answer', meaning, mentions };
  return {
    reply,
    events: [ask, settle],
    stated: plan.book ? propositionsOf(plan.book, lexicon) : [],
    ...(plan.isCut && { warnings: ['more facts answer this question than one sentence can list'] }),
  };
}

/** Ahmet'i mi, Ali'yi mi? Or, with no candidates, Kimi? */
function askBack(meant: Clause, path: string, candidates: Entity[], { lexicon }: Setting): string {
  const inPlace = (phrase: Phrase, questioned: boolean): string => {
    const event = eventOf(content(withReferent(meant, path, phrase)), lexicon);
    const { predicate } = event;
    const ofPredicate = path !== 'predicate' && predicate?.type === 'nominal' ? predicate.possessor?.term : predicate;
    const term = path.startsWith('predicate') ? ofPredicate : constituentAt(event, path, 'path').dependent.term;
    return term ? textOf(new BottomUp(lexicon).phrase({ ...term, questioned })) : '';
  };
  const options = candidates.map(({ phrase }) => inPlace(phrase, true));
  return `${capitalise(options.length > 0 ? options.join(', ') : inPlace(WORDS.who, false))}?`;
}

function respond(said: Meaning, partly: Meaning, setting: Setting): Outcome {
  const { meant, unclear } = resolvePronouns(partly, setting.model, setting.lexicon);
  if (!unclear) return (resolve(said, setting.lexicon).term.asks ? question : statement)({ said, meant }, setting);
  const event: DiscourseEvent = { type: 'askBack', unclear: { said, meant, path: unclear.path } };
  return { reply: askBack(meant, unclear.path, unclear.candidates, setting), events: [event], stated: [] };
}

/** Evet, Tamam, Hayır or a greeting on its own. */
function bareReply(text: string, { state, model, lexicon }: Setting): Outcome | undefined {
  const words = tokenise(text).words.map((it) => ascii(plain(it.text)));
  const isOneOf = (...choices: string[]): boolean => words.every((word) => choices.map(ascii).includes(word));
  const courtesy = Object.entries(COURTESIES).find(([said]) => ascii(said) === words.join(' '));
  if (courtesy) return { reply: `${capitalise(courtesy[1])}.`, events: [], stated: [] };
  const accepts = isOneOf(WORDS.yes, WORDS.okay);
  if (!accepts && !isOneOf(WORDS.not)) return undefined;
  const books = accepts && state === 'offering' && model.offer;
  return {
    reply: OKAY,
    events: [{ type: books ? 'accept' : 'decline' }],
    stated: books ? propositionsOf(books, lexicon) : [],
  };
}

/** It says something of something, as Ali nerede? does and Nerede? does not. */
const isFullClause = (meaning: Meaning | undefined): boolean =>
  meaning !== undefined && (meaning.subject ?? meaning.and ?? meaning.copula) !== undefined;

function fromFragment(text: string, setting: Setting, asSentence: Meaning | undefined): Outcome | undefined {
  const { state, model, lexicon } = setting;
  const fragment = fragmentOf(text, lexicon);
  if (fragment && state === 'clarifying' && model.unclear && !fragment.asks) {
    const { said, meant, path } = model.unclear;
    // The answer names who was meant, so that it is clear this time.
    const named =
      phraseAt(said, path) === undefined
        ? withPhrase(said, path, fragment.phrase)
        : withReferent(said, path, fragment.phrase);
    const order = listed<string>(named.order);
    const ordered =
      order.length > 0 && !order.includes(path) && !path.includes('.') ? { ...named, order: [path, ...order] } : named;
    return respond(ordered, withReferent(meant, path, fragment.phrase), setting);
  }
  const whole =
    fragment && !isFullClause(asSentence) && tokenise(text).mark !== '.'
      ? completed(fragment, model, lexicon)
      : undefined;
  return whole && respond(whole, whole, setting);
}

export function takeTurn(text: string, setting: Setting): Outcome {
  const bare = bareReply(text, setting);
  if (bare) return bare;
  const { lexicon, facts, model } = setting;
  const isNamed = (name: string): boolean =>
    facts.hasName(name) || model.entities.some(({ phrase }) => phrase === name);
  const found = attempt(() => understand(text, { lexicon, isNamed }, WANTED.rivals));
  const [best] = found instanceof DevrikError ? [] : found.readings;
  const outcome = best?.meaning.verb === undefined ? fromFragment(text, setting, best?.meaning) : undefined;
  if (outcome) return outcome;
  if (found instanceof DevrikError) throw found;
  if (best?.meaning.fragment)
    throw new DevrikError(
      'no-parse',
      'a phrase on its own is understood only where it completes a question; say the whole sentence',
    );
  // A question mark alone makes a question of a statement.
  const isEcho = found.sentence.mark === '?' && !found.readings[0].realisation.form.term.asks;
  const said = isEcho ? { ...found.readings[0].meaning, question: true } : found.readings[0].meaning;
  const reply = respond(said, said, setting);
  const warnings = [...rivalWarnings(found.readings, found.readings[0]), ...(reply.warnings ?? [])];
  return { ...reply, ...readAs(found), ...withWarnings(warnings) };
}
