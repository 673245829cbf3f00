// A phrase that repeats the subject is bound by it: kendi, or agreement alone.
import { PRONOUNS, WORDS } from '../../lexicon/data/grammar-words.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { isCapitalised } from '../../lexicon/text/letters.js';
import type { Clause, Phrase } from '../../src/grammar/meaning.js';
import { asNounPhrase, droppedPronoun, phraseAt, shortened, without, withPhrase } from '../../src/grammar/shape.js';
import { boundPaths } from '../model/domain.js';
import { asDefinite } from '../model/model.js';
import { keyOf } from '../model/proposition.js';
import { content, eventOf } from '../model/statements.js';

const inOneOrder = (_: string, part: unknown): unknown =>
  typeof part === 'object' && part !== null && !Array.isArray(part)
    ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)))
    : part;

/** Equal for two mentions of one thing. A name is the same with a title or without, and two o's may be two people. */
export function identityOf(phrase: Phrase | undefined): string | undefined {
  const noun = asNounPhrase(phrase);
  if (!noun || noun.reference === 'bare' || noun.noun === PRONOUNS['3s'] || noun.noun === PRONOUNS['3p'])
    return undefined;
  const isName = noun.noun !== undefined && isCapitalised(noun.noun) && !noun.plural && !noun.reference;
  return JSON.stringify(isName ? noun.noun : asDefinite(without(noun, 'limiter', 'separate')), inOneOrder);
}

const DESCRIBING = ['adjectives', 'relative', 'setting', 'order'] as const;

/** Whether the later phrase names the earlier again. A yaşlı çoban is simply the çoban from then on. */
export function isMentionOf(later: Phrase | undefined, earlier: Phrase | undefined): boolean {
  const [identity, noun] = [identityOf(later), asNounPhrase(earlier)];
  if (identity === undefined || !noun || asNounPhrase(later)?.reference !== undefined) return false;
  return (
    identity === identityOf(noun) ||
    identity === identityOf(without(noun, ...DESCRIBING)) ||
    identity === identityOf(without(noun, ...DESCRIBING, 'possessor'))
  );
}

/** Ali annesini aradı and Ali kendini suçladı, not Ali'nin annesini and Ali'yi. An inner subject in focus stays. */
export function withSubjectBinding(clause: Clause, lexicon: Lexicon, focus: readonly string[] = []): Clause {
  const { dependents, subject, verb } = eventOf(content(clause), lexicon);
  const identity = identityOf(clause.subject);
  if (!subject || identity === undefined || subject.head?.traits.wh) return clause;
  const pronoun = droppedPronoun(subject.person);
  const paths = boundPaths(clause).filter((path) => {
    const phrase = phraseAt(clause, path);
    // In Yaşlı adam adamı gördü there are two men.
    const isSame = path.endsWith('.possessor') || identityOf(phrase) === identity;
    return isSame && isMentionOf(phrase, clause.subject) && !path.startsWith('complement');
  });
  const bound = paths.reduce((done, path) => {
    const { case: kase, particle, limiter } = asNounPhrase(phraseAt(clause, path)) ?? {};
    if (path.endsWith('.possessor')) return (particle ?? limiter) ? done : withPhrase(done, path, pronoun);
    return verb
      ? withPhrase(done, path, shortened(without({ noun: WORDS.reflexive, case: kase, particle, limiter })))
      : done;
  }, clause);
  return dependents.reduce((done, { role, term }) => {
    const repeats =
      term.type === 'event' && term.subject && !term.subject.dropped && keyOf(term.subject) === keyOf(subject);
    return repeats && !focus.includes(`${role}.subject`) ? withPhrase(done, `${role}.subject`, pronoun) : done;
  }, bound);
}
