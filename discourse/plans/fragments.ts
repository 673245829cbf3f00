// Peki Ali? and Nerede? as the whole questions that they stand for.
import type { Case } from '../../lexicon/data/semantics.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { plain } from '../../lexicon/text/letters.js';
import { roleMarkedBy, type Role } from '../../src/grammar/clause/roles/roles.js';
import type { Clause } from '../../src/grammar/meaning.js';
import { asNounPhrase, without, withPhrase } from '../../src/grammar/shape.js';
import { isHour } from '../../src/grammar/value/hour.js';
import { parsePhrase, withOwnCase, type ParsedPhrase } from '../../src/parse/phrase.js';
import { tokenise } from '../../src/parse/tokens.js';
import type { Model } from '../model/model.js';
import { headOf, propositionOf, slotOf, type Part } from '../model/proposition.js';
import { content, eventOf } from '../model/statements.js';

/** The text as one phrase, after a word such as peki if there is one. */
export function fragmentOf(text: string, lexicon: Lexicon): ParsedPhrase | undefined {
  const words = tokenise(text).words.map((it) => it.text);
  const opens = words.length > 1 && lexicon.find(plain(words[0] ?? ''), 'conjunction')?.traits.connective;
  return parsePhrase(words.slice(opens ? 1 : 0).join(' '), lexicon)[0];
}

/** The part of the clause that the fragment replaces. A nominative can stand for the topic, whatever its case. */
function twinOf(fragment: ParsedPhrase, slot: string, parts: readonly Part[]): Part | undefined {
  // Hangi araba? asks about the phrase with that noun.
  const named = fragment.asks ? parts.find((it) => headOf(it.term) === headOf(fragment.term)) : undefined;
  if (named) return named;
  const same = parts.filter((it) => it.slot === slot || it.slot === `predicate ${slot}`);
  const twin =
    same.find((it) => isHour(it.phrase) === isHour(fragment.phrase)) ?? (fragment.asks ? same[0] : undefined);
  if (slot !== 'subject' || fragment.asks || !twin?.asks) return twin;
  return parts.find((it) => !it.asks && it.term.type === 'nominal' && it.slot !== 'time') ?? twin;
}

function withNewPhrase(clause: Clause, fragment: ParsedPhrase, slot: string): Clause {
  const role = ['subject', 'object', 'time', 'manner'].includes(slot) ? slot : roleMarkedBy(slot);
  if (role && !(role in clause)) return withPhrase(clause, role, fragment.phrase);
  return { ...clause, adjuncts: [...(clause.adjuncts ?? []), withOwnCase(fragment)] };
}

const DIRECT_ROLES: Partial<Record<Case, Role>> = { nom: 'subject', acc: 'object' };

/** A question word asks about what was last said; any other phrase asks the last question again, about itself. */
export function completed(
  fragment: ParsedPhrase,
  { lastAssertion, lastQuestion }: Model,
  lexicon: Lexicon,
): Clause | undefined {
  const last = fragment.asks ? (lastAssertion ?? lastQuestion) : (lastQuestion ?? lastAssertion);
  if (!last || last.and) return undefined;
  const clause = without(content(last), 'agreement');
  const { parts } = propositionOf(eventOf(clause, lexicon));
  const isTime = fragment.term.type !== 'nominal' || fragment.term.head?.traits.time;
  const role = isTime ? 'adjuncts' : DIRECT_ROLES[fragment.case];
  const slot = slotOf({ role: role ?? 'adjuncts', term: fragment.term }, fragment.phrase);
  const twin = twinOf(fragment, slot, parts);
  const [kase, noun] = [asNounPhrase(twin?.phrase)?.case, asNounPhrase(fragment.phrase)];
  const question = twin
    ? withPhrase(clause, twin.path, kase && noun ? { ...noun, case: kase } : fragment.phrase)
    : withNewPhrase(clause, fragment, slot);
  const asks = fragment.asks || parts.some((it) => it.asks && it !== twin);
  return asks ? question : { ...question, question: true };
}
