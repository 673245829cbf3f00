// A phrase on its own, as the answer to a question or as an addition to a statement.
import { WORDS } from '../../lexicon/data/grammar-words.js';
import { CASE_NAMES, type Case } from '../../lexicon/data/semantics.js';
import { quoted } from '../../lexicon/text/errors.js';
import { capitalise } from '../../lexicon/text/letters.js';
import { BottomUp } from '../../src/generate/generator.js';
import { textOf } from '../../src/generate/spell-out.js';
import { caseOf, type Term } from '../../src/grammar/terms.js';
import type { Knowledge } from '../../src/parse/candidates.js';
import type { ParsedPhrase } from '../../src/parse/phrase.js';
import { WANTED } from '../../src/parse/search.js';
import { holdsQuestion, propositionOf, type Part } from '../model/proposition.js';
import { content, eventOf } from '../model/statements.js';
import { fragmentsOf } from '../plans/fragments.js';
import { folded } from '../values/naming.js';
import type { Question } from './congruence.js';
import { isBareReply, type Context } from './context.js';

export interface ShortAnswer {
  readonly role: string;
  readonly fault?: readonly [rule: string, detail: string];
  readonly better?: string | undefined;
}

/** The phrase with the question word itself: kimin of kimin arabası. */
function innermost({ term, path, slot }: Pick<Part, 'term' | 'path' | 'slot'>): Pick<Part, 'term' | 'path' | 'slot'>[] {
  const inner =
    term.type === 'event' ? term.dependents : term.type === 'nominal' && term.possessor ? [term.possessor] : [];
  const asking = inner.filter((it) => holdsQuestion(it.term));
  return [
    ...asking.flatMap((it) => innermost({ term: it.term, path: `${path}.${it.role}`, slot: it.role })),
    { term, path, slot },
  ];
}

const isCaseless = (term: Term): boolean =>
  term.type === 'nominal' && term.head?.pos !== 'name' && term.head?.pos !== 'pronoun' && !term.possessor;

function suits({ term, slot }: Pick<Part, 'term' | 'slot'>, said: ParsedPhrase): boolean {
  const wanted = caseOf(term);
  if (said.term.type !== 'nominal' && said.term.type !== 'joined') return wanted !== 'acc' && wanted !== 'gen';
  if (term.type === 'modifier' || ['time', 'reason', 'manner', 'extent'].includes(slot))
    return said.case !== 'acc' && said.case !== 'gen';
  // An object is caseless or accusative by its own definiteness.
  const isObject = slot === 'object' && (wanted === 'nom' || wanted === 'acc');
  if (!isObject) return said.case === wanted;
  return (
    said.case === 'acc' ||
    (said.case === 'nom' &&
      isCaseless(said.term) &&
      (wanted === 'nom' || JSON.stringify(said.phrase).includes('"indefinite"')))
  );
}

function inCaseOf({ term }: ParsedPhrase, kase: Case, { lexicon }: Knowledge): string | undefined {
  return term.type === 'nominal' && !term.conjuncts
    ? `${capitalise(textOf(new BottomUp(lexicon).phrase({ ...term, case: kase })))}.`
    : undefined;
}

const OPENING = new RegExp(`^(?:${WORDS.yes}|${WORDS.not}),? (?=.)`, 'iu');

/** Nothing if the text is no such phrase, or the context has nothing for it to complete. */
export function shortAnswer(
  text: string,
  { model }: Context,
  question: Question | undefined,
  knowledge: Knowledge,
): ShortAnswer | undefined {
  if (isBareReply(text)) {
    const isOpen =
      question?.open.some((it) => it.asks) && [WORDS.yes, WORDS.not].some((it) => folded(it) === folded(text));
    return { role: 'reply', ...(isOpen && { fault: ['answers-question', 'the question is not one of yes or no'] }) };
  }
  const readings = fragmentsOf(text.replace(OPENING, ''), knowledge);
  const [first] = readings;
  // Meral'i could be "its Meral", but nobody hears it so.
  const fragments = readings.filter((it) => it.cost <= (first?.cost ?? 0) + WANTED.rivals.beam);
  const last = question?.claim.clause ?? model.lastAssertion;
  if (!first || !last || last.and) return undefined;
  if (first.asks) return { role: 'fragment' };
  const parts = question?.open.length
    ? question.open.flatMap(innermost)
    : propositionOf(eventOf(content(last), knowledge.lexicon)).parts;
  const twin = parts.find((it) => fragments.some((said) => suits(it, said)));
  const [asked] = question?.open.length ? parts : [];
  // Ali geldi. Okula. adds a phrase that the statement lacks.
  if (twin ?? (!asked || question?.sort === 'broad')) return { role: twin?.path ?? 'fragment' };
  const wanted = caseOf(asked?.term);
  return {
    role: asked?.path ?? '',
    fault: [
      'short-answer-case',
      `${quoted(text.replace(/\.$/, ''))} is ${CASE_NAMES[first.case]}, and the question ${CASE_NAMES[wanted]}`,
    ],
    better: inCaseOf(first, wanted, knowledge),
  };
}
