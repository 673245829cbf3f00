// Answers with many parts. A long list says how many more there are, and Başka? goes on with it.
import { SAID } from '../../lexicon/data/dialogue-words.js';
import { WORDS } from '../../lexicon/data/grammar-words.js';
import { writeNumber } from '../../lexicon/morphology/values.js';
import { listed } from '../../lexicon/text/lists.js';
import type { Clause, NounPhrase, Phrase } from '../../src/grammar/meaning.js';
import { asNounPhrase, isModifier, phraseAt, without, withPhrase } from '../../src/grammar/shape.js';
import { inCase, isExistential, isIncidental } from '../values/roles.js';
import { inOwnWords, UNKNOWN, type Plan, type Situation } from './plan.js';
import type { Answer } from './wording.js';

const MAX_PHRASES = 8;
const MAX_CLAUSES = 4;
/** So many words of a list leave room for the rest of its sentence. */
const MAX_WORDS = 36;

export interface Page<T> {
  readonly items: readonly T[];
  /** How many are left for later. */
  readonly rest: number;
  readonly told: readonly string[];
}

/** The first items that have not been told. Those with one key count once. */
export function pageOf<T>(
  all: readonly T[],
  keyBy: (item: T) => string,
  as: 'phrases' | 'clauses',
  { told = [] }: Situation,
  areDistinct = false,
): Page<T> {
  const seen = new Set(told);
  const items: T[] = [];
  const most = as === 'phrases' ? MAX_PHRASES : MAX_CLAUSES;
  let [rest, words] = [0, 0];
  for (const [index, item] of all.entries()) {
    if (rest > 0 && areDistinct) {
      rest += all.length - index;
      break;
    }
    const key = keyBy(item);
    if (seen.has(key)) continue;
    seen.add(key);
    words += as === 'phrases' ? key.split(' ').length : 0;
    if (rest === 0 && items.length < most && (words <= MAX_WORDS || items.length === 0)) items.push(item);
    else rest += 1;
  }
  return { items, rest, told: [...told, ...items.map(keyBy)] };
}

const LARGEST_IN_WORDS = 20;

/** Small numbers are said in words. */
const countFor = (count: number): number | string => (count <= LARGEST_IN_WORDS ? count : writeNumber(count));

/** Ali, Can ve iki kişi daha */
export function listOf(phrases: readonly Phrase[], rest: number, arePeople: boolean): Phrase | undefined {
  const days = phrases.flatMap((it) =>
    asNounPhrase(it)?.noun === WORDS.day ? listed(asNounPhrase(it)?.compound) : [],
  );
  // pazartesi ve çarşamba günleri
  if (rest === 0 && days.length > 1 && days.length === phrases.length)
    return { noun: WORDS.day, plural: true, compound: { and: days } };
  if (rest === 0) return phrases.length > 1 ? { and: [...phrases] } : phrases[0];
  const kase = asNounPhrase(phrases[0])?.case;
  const more = inCase(
    { noun: arePeople ? SAID.person : SAID.thing, count: countFor(rest), reference: 'definite' },
    kase,
  );
  return { and: [...phrases, more], particle: SAID.more };
}

/** …, iki tane daha var */
export const withRest = (answers: readonly Answer[], rest: number): Answer[] => [
  ...answers,
  ...(rest > 0
    ? [
        inOwnWords({
          predicate: WORDS.exists,
          subject: { noun: WORDS.piece, count: countFor(rest), particle: SAID.more },
        }),
      ]
    : []),
];

/** The question with the number in the place of kaç. */
export function withCount(question: Clause, path: string, count: number, { assume }: Situation): Answer {
  const asked = asNounPhrase(phraseAt(question, path)) ?? {};
  const noun = asked.noun === SAID.howManyOf ? WORDS.piece : asked.noun;
  const measure = asNounPhrase(asked.measure);
  const amount = { count: countFor(count), ...(assume === 'open' && { limiter: SAID.atLeast }) };
  const counted = measure
    ? { ...asked, measure: { ...without(measure, 'determiner'), ...amount } }
    : { ...asked, noun, ...amount };
  const adjectives = asked.adjectives?.filter((it) => !isIncidental(it));
  const phrase = without<NounPhrase>(
    {
      ...counted,
      adjectives: adjectives?.length ? adjectives : undefined,
      reference: asked.reference ?? (path === 'object' && !asked.possessor ? 'indefinite' : undefined),
    },
    'determiner',
    'plural',
    'order',
  );
  // 3000 liradan ucuz üç oda
  const isHeavy =
    !measure &&
    adjectives?.some((it) => typeof it !== 'string') &&
    Object.keys(phrase).every((it) => ['noun', 'adjectives', 'count', 'case', 'reference'].includes(it));
  return {
    clause: withPhrase(
      without(question, 'agreement'),
      path,
      isHeavy ? { ...phrase, order: ['adjectives', 'count'] } : phrase,
    ),
    focus: [path],
  };
}

/** The list has been told to its end. */
export const nothingElse = ({ assume, told }: Situation): Plan =>
  assume === 'open'
    ? UNKNOWN
    : {
        footing: 'absence',
        answers: [inOwnWords({ predicate: WORDS.absent, subject: { noun: SAID.other } })],
        because: [],
        told,
      };

/** 30 yaşından büyük stays together, wherever the focus goes. */
function withStandardInside(clause: Clause): Clause {
  const { predicate, source } = clause;
  const adjective = typeof predicate === 'string' ? { adjective: predicate } : predicate;
  if (
    source === undefined ||
    adjective === undefined ||
    isExistential(clause) ||
    !isModifier(adjective) ||
    adjective.object
  )
    return clause;
  return { ...without(clause, 'source'), predicate: { ...adjective, object: source } };
}

export function withList(
  question: Clause,
  path: string,
  phrases: readonly Phrase[],
  rest: number,
  arePeople: boolean,
): Answer[] {
  const kase = asNounPhrase(phraseAt(question, path))?.case;
  // daha cannot stand inside a noun phrase.
  const isInner = path.includes('.');
  const list = listOf(
    // As a predicate, a bare word would be taken for an adjective.
    phrases
      .map((it) => inCase(it, kase))
      .map((it) => (typeof it === 'string' && phrases.length > 1 ? { noun: it } : it)),
    isInner ? 0 : rest,
    arePeople,
  );
  const clause = withStandardInside(
    withPhrase(path === 'subject' ? without(question, 'agreement') : question, path, list),
  );
  return withRest([{ clause, focus: [path.split('.')[0] ?? path] }], isInner ? rest : 0);
}
