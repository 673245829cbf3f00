// The same meaning in an order, or with a subject, that breaks no rule.
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { attempt, DevrikError } from '../../lexicon/text/errors.js';
import { realise } from '../../src/generate/realise.js';
import type { Clause, Meaning } from '../../src/grammar/meaning.js';
import { violationsOf } from '../../src/grammar/order/checks.js';
import { fromSequence, own } from '../../src/grammar/order/structure.js';
import { resolve } from '../../src/grammar/phrases.js';
import { asNounPhrase, INFORMATION_FIELDS, rewritten, without } from '../../src/grammar/shape.js';
import type { Dependent } from '../../src/grammar/terms.js';
import { UNMARKED } from '../../src/order/conditions.js';
import type { Heard, HeardClause, Setting } from './hearing.js';

const isWholeClause = (part: unknown): part is Clause =>
  typeof part === 'object' && part !== null && ('verb' in part || 'predicate' in part);

export function inNeutralOrder(meaning: Meaning, lexicon: Lexicon): string | undefined {
  const plain = rewritten(meaning, (part) => (isWholeClause(part) ? without(part, ...INFORMATION_FIELDS) : part));
  const said = attempt(() => realise(resolve(plain, lexicon)));
  return said instanceof DevrikError ? undefined : said.text;
}

const isMarkedTopic = ({ marks, term }: Dependent): boolean =>
  Boolean(marks?.contrastive) || (term.particle !== undefined && !marks?.stress);

/** The focus moves before the verb, a contrastive topic to the front, and what may not follow the verb comes back. */
function betterOrder(
  { reading }: Heard,
  { event, structure, fit }: HeardClause,
  { theory, question }: Setting,
): string | undefined {
  const { dependents } = event;
  // Where no question fixes the focus, it is the new phrase that had followed the verb.
  const late = structure.background.flatMap(({ dependent: it }) =>
    fit.focus.length === 0 && (it.isNew || it.marks?.stress) ? it : [],
  );
  const meant = fit.focus.length > 0 ? fit.focus : late.length > 0 ? late : structure.focused;
  const focused = question?.sort === 'broad' ? [] : meant.filter((it) => dependents.includes(it));
  for (const it of dependents) it.marks = { ...(it.marks ?? UNMARKED), stress: false };
  const rank = (it: Dependent): number =>
    it.closeness !== 'free' ? 2 : focused.includes(it) || it.asks ? 1 : it.marks?.contrastive ? -1 : 0;
  const given = structure.background.filter(
    ({ dependent: it, chain }) => chain.length === 1 && !it.isNew && rank(it) === 0 && !isMarkedTopic(it),
  );
  for (const background of [given, []]) {
    const before = dependents
      .filter((it) => !background.some(({ dependent }) => dependent === it))
      .toSorted((a, b) => rank(a) - rank(b));
    const better = fromSequence([...before.map(own), 'verb', ...background], {
      topic: [],
      focused,
      verbFocused: false,
    });
    if (violationsOf(event, better, theory).length === 0) return realise(reading.realisation.form, better).text;
  }
  return undefined;
}

/** It is made of the reading's own logical form, so that it means the same. */
export function suggestionFor(heard: Heard, setting: Setting): string | undefined {
  const {
    reading: { meaning },
    clauses: [clause, other],
    violations,
  } = heard;
  const rules = violations.map((it) => it.rule);
  if (rules.length === 0 || rules.includes('answers-question') || !clause || other) return undefined;
  const subject = asNounPhrase(meaning.subject);
  if (subject && rules.some((it) => it.startsWith('pronoun-')))
    return inNeutralOrder({ ...meaning, subject: { ...subject, dropped: !subject.dropped } }, setting.lexicon);
  if (rules.includes('embedded-verb-final')) return inNeutralOrder(meaning, setting.lexicon);
  const text = attempt(() => betterOrder(heard, clause, setting));
  return text instanceof DevrikError ? undefined : text;
}
