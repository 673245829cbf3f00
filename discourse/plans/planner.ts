// Chooses how a question is answered: by the facts in its own words, by things and their values, or by what is absent.
import { WORDS } from '../../lexicon/data/grammar-words.js';
import { invalid } from '../../lexicon/text/errors.js';
import { listed } from '../../lexicon/text/lists.js';
import type { Clause } from '../../src/grammar/meaning.js';
import { without } from '../../src/grammar/shape.js';
import type { Utterance } from '../model/model.js';
import { propositionOf } from '../model/proposition.js';
import { content, eventOf, negation } from '../model/statements.js';
import { inquiriesOf, isBeyondSentences, type Inquiry } from '../things/inquiry.js';
import { claimOf, claimsOf } from '../world/claim.js';
import { optionsOf, type Options } from './alternatives.js';
import { planAppointment } from './appointments.js';
import { UNKNOWN, unsure, type Plan, type Situation } from './plan.js';
import { isApproximate, isInexact, planExclusive, withoutFalsePrecision } from './qualified.js';
import { amongEarlier, planInquiry } from './things.js';
import { fromFacts, nothingFound, whatHappened } from './wh.js';
import { inferredVerdict, statedVerdict } from './yes-no.js';

/** The first inquiry that finds something, or else the first that is sure that there is nothing. */
function byInquiries(question: Clause, inquiries: readonly Inquiry[], situation: Situation): Plan | undefined {
  let weak: Plan | undefined;
  for (const inquiry of inquiries) {
    const plan = planInquiry(question, inquiry, situation);
    if (plan?.footing === 'facts') return plan;
    weak ??= plan;
  }
  return weak;
}

/** A table or a comparison comes first, since it takes in what the sentences say; a bare "no" of it comes last. */
function combined({ said, meant }: Utterance, situation: Situation, stated: () => Plan | undefined): Plan | undefined {
  const inquiries = [...inquiriesOf(meant, situation.world, amongEarlier(situation))];
  const strong = byInquiries(said, inquiries.filter(isBeyondSentences), situation);
  if (strong?.footing === 'facts' && strong.isTrue !== false) return strong;
  const plain = stated();
  if (plain && plain.footing !== 'none') return plain;
  if (strong && strong.footing !== 'none') return strong;
  const weak = byInquiries(
    said,
    inquiries.filter((it) => !isBeyondSentences(it)),
    situation,
  );
  return weak && weak.footing !== 'none' ? weak : (plain ?? strong);
}

function answerWh(utterance: Utterance, situation: Situation): Plan {
  const [said, meant] = [content(utterance.said), content(utterance.meant)];
  const queries = claimsOf(meant, situation.lexicon);
  const found =
    (queries[0] && whatHappened(queries[0], situation)) ??
    combined({ said, meant }, situation, () => fromFacts(said, queries, situation));
  if (isApproximate(meant) && found?.footing === 'absence') return UNKNOWN;
  return (
    found ??
    (queries[0] && queries.length === 1 && !isInexact(meant) ? nothingFound(said, queries[0], situation) : UNKNOWN)
  );
}

const affirmed = (clause: Clause): Clause =>
  Boolean(clause.negated) !== (clause.predicate === WORDS.absent) ? negation(clause) : clause;

/** Whether the question holds without its negation. */
function verdictOn({ said, meant }: Utterance, situation: Situation): Plan {
  const questioned = typeof said.question === 'string' ? said.question : undefined;
  const queries = claimsOf(affirmed(content(meant)), situation.lexicon);
  const whole = affirmed(content(said));
  const plans = queries.map((query) => {
    const question = queries.length > 1 ? query.clause : whole;
    const asked = { question, query, questioned, focus: listed(said.focus)[0] };
    const found = combined({ said: question, meant: query.clause }, situation, () => statedVerdict(asked, situation));
    const plan = found ?? inferredVerdict(asked, situation);
    const isUntested = found ? isApproximate(query.clause) : isInexact(query.clause);
    return plan.isTrue === false && isUntested ? unsure(...(plan.footing === 'facts' ? plan.because : [])) : plan;
  });
  // Of Ali ve Ayşe geldi mi, only the part that is false is denied.
  const wrong = plans.find((it) => it.isTrue === false) ?? plans.find((it) => it.isTrue === undefined);
  if (wrong ?? plans.length === 1) return wrong ?? plans[0] ?? UNKNOWN;
  return {
    footing: 'facts',
    isTrue: true,
    answers: [{ clause: whole, focus: listed(questioned) }],
    because: plans.flatMap((it) => it.because),
  };
}

function withYesOrNo(plan: Plan, utterance: Utterance, situation: Situation): Plan {
  const [first, ...rest] = plan.answers;
  if (plan.isTrue === undefined || !first) return plan;
  const { parts, negated } = claimOf(content(utterance.meant), situation.lexicon);
  // Kimse gelmedi mi? is answered as Kimse geldi mi? is.
  const isReversed =
    negated && !parts.some(({ term }) => term.type !== 'event' && term.type !== 'joined' && term.head?.traits.npi);
  const interjection = plan.isTrue === isReversed ? WORDS.not : WORDS.yes;
  return { ...plan, answers: [{ ...first, interjection }, ...rest] };
}

/** The options that are true are said, with no yes or no. If none is, what holds in their place is. */
function answerAlternatives({ plain, phrases, compared }: Options, situation: Situation): Plan {
  const verdicts = (options: readonly Clause[]): Plan[] =>
    options.map((it) => {
      const plan = verdictOn({ said: it, meant: it }, { ...situation, options: phrases });
      const isDenial = affirmed(it) !== it && plan.isTrue !== undefined;
      return isDenial ? { ...plan, isTrue: !plan.isTrue } : plan;
    });
  const own = verdicts(plain);
  const plans = own.some((it) => it.isTrue) || compared.length === 0 ? own : verdicts(compared);
  const right = plans.filter((it) => it.isTrue);
  const chosen = right.length > 0 ? right : plans.every((it) => it.isTrue === false) ? plans : [];
  const answers = new Map(
    chosen.flatMap((it) => it.answers).map((it) => [JSON.stringify(it.clause), without(it, 'connective')]),
  );
  if (chosen.length === 0) return plans.find((it) => it.footing === 'none') ?? UNKNOWN;
  return {
    footing: chosen[0]?.footing ?? 'facts',
    answers: [...answers.values()],
    because: chosen.flatMap((it) => it.because),
    about: chosen[0]?.about,
  };
}

export function planAnswer(utterance: Utterance, situation: Situation): Plan {
  const { meant } = utterance;
  const options = optionsOf(meant, situation.lexicon);
  if (options) return answerAlternatives(options, situation);
  if (meant.and ?? meant.gapping) throw invalid('ask one question at a time');
  const isWh = propositionOf(eventOf(content(meant), situation.lexicon)).parts.some((it) => it.asks);
  const appointment = planAppointment(utterance, situation);
  if (appointment) return appointment;
  const plan =
    planExclusive(utterance, situation, { isWh, whether: verdictOn, who: answerWh }) ??
    (isWh ? answerWh : verdictOn)(utterance, situation);
  const sound = withoutFalsePrecision(plan, utterance.meant);
  return isWh ? sound : withYesOrNo(sound, utterance, situation);
}
