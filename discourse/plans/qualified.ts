// Questions with a word that the facts are not searched by: sadece Ali, en az üç kitap, yaklaşık 20 lira.
import { APPROXIMATORS, EXCLUSIVES } from '../../lexicon/data/dialogue-words.js';
import { WORDS } from '../../lexicon/data/grammar-words.js';
import { BOUNDS } from '../../lexicon/data/scales.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { listed } from '../../lexicon/text/lists.js';
import type { Clause, Phrase } from '../../src/grammar/meaning.js';
import { asNounPhrase, isModifier, phraseAt, rewritten, without, withPhrase } from '../../src/grammar/shape.js';
import { questionWord } from '../../src/reorder/question-word.js';
import type { Utterance } from '../model/model.js';
import { content, eventOf } from '../model/statements.js';
import { adverbOf } from '../values/bounds.js';
import { UNKNOWN, unsure, type Plan, type Situation } from './plan.js';

type Planner = (utterance: Utterance, situation: Situation) => Plan;

/** Its limiters, and the adverbs and adjectives that the parser may have in their place. */
function qualifiersIn(clause: Clause): string[] {
  const found: string[] = [];
  rewritten(clause, (part) => {
    if (typeof part !== 'object' || part === null) return part;
    const { limiter, adjectives, adjuncts, degree } = part as Record<string, Phrase | Phrase[] | undefined>;
    const words = [limiter, adjectives, adjuncts, degree].flatMap((it) => listed(it));
    found.push(...words.filter((it) => typeof it === 'string' || isModifier(it)).map(adverbOf));
    return part;
  });
  return found;
}

const hasOneOf = (clause: Clause, words: readonly string[]): boolean =>
  qualifiersIn(clause).some((it) => words.includes(it));

const hasNumber = (clause: Clause): boolean => /"(count|amount|hour)":|"noun":"\d/.test(JSON.stringify(clause));

export const isApproximate = (clause: Clause): boolean => hasNumber(clause) && hasOneOf(clause, APPROXIMATORS);

const LOOSENING = [...APPROXIMATORS, ...BOUNDS.keys()];

/** That the facts have another number does not deny it. */
export const isInexact = (clause: Clause): boolean => hasNumber(clause) && hasOneOf(clause, LOOSENING);

/** A fact's en az üç or yaklaşık on settles no question about an exact number, and denies none about a bound. */
export function withoutFalsePrecision(plan: Plan, question: Clause): Plan {
  const settles = (fact: Clause): boolean =>
    plan.isTrue !== false &&
    plan.footing === 'facts' &&
    hasOneOf(
      question,
      qualifiersIn(fact).filter((it) => LOOSENING.includes(it)),
    );
  const isUnsettled = hasNumber(question) && plan.because.some((it) => isInexact(it) && !settles(it));
  return isUnsettled ? unsure(...plan.because.filter(isInexact)) : plan;
}

const isExclusive = (phrase: Phrase | undefined): boolean => typeof phrase === 'string' && EXCLUSIVES.includes(phrase);

/** The question without its sadece, and the phrase that this was on. */
function apart(question: Clause, lexicon: Lexicon): { plain: Clause; path: string } | undefined {
  const path = eventOf(content(question), lexicon)
    .dependents.flatMap(({ role }) => [role, `${role}.possessor`])
    .find((it) => isExclusive(asNounPhrase(phraseAt(question, it))?.limiter));
  const noun = path && asNounPhrase(phraseAt(question, path));
  // In sadece Ali'nin mi evi var, it goes with the inner phrase that has mI.
  const inner = typeof question.question === 'string' && question.question.startsWith(`${path}.`) && question.question;
  if (noun) return { plain: withPhrase(question, path, without(noun, 'limiter')), path: inner || path };
  const [adverb, other] = question.adjuncts ?? [];
  return isExclusive(adverb) && other === undefined && typeof question.question === 'string'
    ? { plain: without(question, 'adjuncts', 'topic', 'order'), path: question.question }
    : undefined;
}

/** Sadece Ali mi geldi? is true if Ali came, and Kim geldi? finds no one else. */
function answerExclusive(utterance: Utterance, situation: Situation, whether: Planner, who: Planner): Plan {
  const { lexicon, assume } = situation;
  const [said, meant] = [apart(utterance.said, lexicon), apart(utterance.meant, lexicon)];
  if (!said || !meant || meant.plain.negated || hasOneOf(meant.plain, EXCLUSIVES)) return UNKNOWN;
  const plan = whether({ said: said.plain, meant: meant.plain }, situation);
  if (!plan.isTrue) return plan;
  const [event, phrase] = [eventOf(content(meant.plain), lexicon), phraseAt(meant.plain, meant.path)];
  const dependent = event.dependents.find((it) => it.role === meant.path);
  const word = dependent ? questionWord(dependent, phrase, event) : meant.path.endsWith('.possessor') && WORDS.who;
  const asking = word && withPhrase(without(content(meant.plain), 'agreement'), meant.path, word);
  const all = asking ? who({ said: asking, meant: asking }, situation) : UNKNOWN;
  const others = (all.footing === 'facts' ? (all.told?.length ?? NaN) : NaN) - (asNounPhrase(phrase)?.and?.length ?? 1);
  // A fact's own sadece would contradict the others that are listed with it.
  const unlimited = all.answers.map((it) => ({ ...it, clause: apart(it.clause, lexicon)?.plain ?? it.clause }));
  if (others > 0) return { ...all, answers: unlimited, isTrue: false };
  const isWhole = others === 0 && assume !== 'open' && !all.warnings?.length;
  const answers = [{ clause: content(utterance.said), focus: [said.path] }];
  return isWhole ? { ...plan, answers } : unsure(...plan.because);
}

/** Undefined if the question has no sadece. `whether` leaves the yes or no unsaid. */
export function planExclusive(
  utterance: Utterance,
  situation: Situation,
  { isWh, whether, who }: { isWh: boolean; whether: Planner; who: Planner },
): Plan | undefined {
  if (!hasOneOf(utterance.meant, EXCLUSIVES)) return undefined;
  const plan = (isWh ? who : whether)(utterance, situation);
  const isStated = plan.because.length > 0 && plan.because.every((it) => hasOneOf(it, EXCLUSIVES));
  const checked = isWh
    ? unsure(...(plan.footing === 'facts' ? plan.because : []))
    : answerExclusive(utterance, situation, whether, who);
  // A later fact may have overtaken the one that says sadece.
  return isStated && plan.footing === 'facts' && checked.isTrue !== false ? plan : checked;
}
