// What a statement says is so, and what it says is not: X değil, Y; A çünkü B.
import { CORRECTING, EXPLAINING } from '../../lexicon/data/dialogue-words.js';
import { WORDS } from '../../lexicon/data/grammar-words.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { attempt } from '../../lexicon/text/errors.js';
import { listed } from '../../lexicon/text/lists.js';
import type { Clause, Meaning, NounPhrase, Phrase } from '../../src/grammar/meaning.js';
import { asNounPhrase, phraseAt, shortened, without, withPhrase } from '../../src/grammar/shape.js';
import { content, negation, simpleClauses } from '../model/statements.js';
import { lemmaOf, sentenceFor } from '../values/naming.js';
import { fillersOf, inCase, withAdjunct } from '../values/roles.js';
import { countOf, datumOf } from '../values/value.js';

/** In 28 değil, 30 öğrenci the first number counts students too. */
function withUnitOf(wrong: Phrase, right: Phrase): Phrase {
  const { noun, ...more } = asNounPhrase(wrong) ?? {};
  const number = Object.keys(more).length === 0 ? countOf(noun) : undefined;
  if (number === undefined || typeof right === 'string') return wrong;
  if ('amount' in right) return without({ ...right, amount: number }, 'digits');
  const counted = asNounPhrase(right);
  return counted?.count === undefined ? wrong : { ...counted, count: /^\d/.test(noun ?? '') ? noun : number };
}

/** The clause with the wrong phrase and with the right one, if it has X değil, Y somewhere. */
function contrastIn(meaning: Meaning): [wrong: Clause, right: Clause] | undefined {
  const visit = (part: unknown, path: string): string | undefined => {
    if (typeof part !== 'object' || part === null) return undefined;
    if ('conjunction' in part && CORRECTING.includes(String(part.conjunction)) && path !== '') return path;
    return Object.entries(part).reduce<string | undefined>(
      (found, [field, inner]) => found ?? visit(inner, path ? `${path}.${field}` : field),
      undefined,
    );
  };
  const path = visit(meaning, '');
  const { and: [wrong, right] = [], ...shared } = (path && asNounPhrase(phraseAt(meaning, path))) || {};
  if (!path || wrong === undefined || right === undefined) return undefined;
  const choosing = (phrase: Phrase): Clause => {
    const noun = asNounPhrase(phrase);
    const rest = without<NounPhrase>(shared, 'conjunction', 'suspended');
    return withPhrase(
      without(meaning, 'agreement'),
      path,
      noun ? shortened({ ...rest, ...noun }) : inCase(phrase, rest.case),
    );
  };
  return [choosing(withUnitOf(wrong, right)), choosing(right)];
}

/** The same where the parser has two clauses, or has taken the second day for the time of the first. */
function contrastOfClauses(meaning: Meaning, lexicon: Lexicon): [wrong: Clause, right: Clause] | undefined {
  const [first, second, third] = meaning.and ?? [];
  if (
    first?.negated &&
    first.predicate !== undefined &&
    second?.predicate !== undefined &&
    second.subject === undefined &&
    !second.negated &&
    !third
  ) {
    // The tense of both is on the last: yeşil değil, siyahtı.
    const wrong = without({ ...negation(first), copula: first.copula ?? second.copula });
    return [wrong, { ...wrong, predicate: second.predicate }];
  }
  // Ders 30 değil, 45 dakika sürüyor
  const amount =
    first?.negated && second?.verb && second.subject === undefined && !third ? lemmaOf(first.predicate) : undefined;
  const counted =
    second && countOf(amount) !== undefined
      ? fillersOf(second, lexicon).find((it) => asNounPhrase(it.phrase)?.count !== undefined)
      : undefined;
  if (counted) {
    const right = { ...second, subject: first?.subject };
    return [withPhrase(right, `${counted.path}.count`, amount), right];
  }
  const { negated, predicate, time, order } = meaning;
  const followsVerb = listed(meaning.background).includes('time') || (Array.isArray(order) && order.at(-1) === 'time');
  if (!negated || predicate === undefined || time === undefined || !followsVerb || !datumOf(predicate, lexicon).time)
    return undefined;
  const wrong = negation(without(meaning, 'time'));
  return [wrong, { ...wrong, predicate: time }];
}

export function correctionIn(meaning: Meaning, lexicon: Lexicon): { wrong: Clause; right: Clause } | undefined {
  const [wrong, right] = contrastIn(meaning) ?? contrastOfClauses(meaning, lexicon) ?? [];
  return wrong && right && { wrong: content(wrong), right: content(right) };
}

/** Of X değil, Y only Y is stated. */
export const statedClauses = (meaning: Meaning): Clause[] => simpleClauses(contrastIn(meaning)?.[1] ?? meaning);

/** Ali gelmedi çünkü hastaydı: the first clause keeps the second as its reason. */
export function withReasons({ conjunction }: Meaning, clauses: Clause[], lexicon: Lexicon): Clause[] {
  const [main, reason, more] = clauses;
  if (!EXPLAINING.includes(conjunction ?? '') || !main || !reason || more) return clauses;
  const isShared = JSON.stringify(reason.subject) === JSON.stringify(main.subject);
  const inner = without(
    reason,
    'copula',
    'assertive',
    ...(isShared ? (['subject'] as const) : []),
    ...(reason.tense === 'future' ? [] : (['tense'] as const)),
  );
  const whole = withAdjunct(main, { postposition: WORDS.because, object: { ...inner, form: 'fact' } });
  return typeof attempt(() => sentenceFor(whole, lexicon)) === 'string' ? [whole, reason] : clauses;
}
