// A proposition as it is looked up: what is claimed, apart from how it is worded.
import { REASON_NOUNS, REASONS } from '../../lexicon/data/dialogue-words.js';
import { WORDS } from '../../lexicon/data/grammar-words.js';
import { FLAG } from '../../lexicon/data/root.js';
import { PARTS_OF_TIMES } from '../../lexicon/data/sounds.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { lastWord, plain } from '../../lexicon/text/letters.js';
import type { Clause, Meaning } from '../../src/grammar/meaning.js';
import { asNounPhrase } from '../../src/grammar/shape.js';
import { caseOf, isExtent, termsBefore, type Event, type Term } from '../../src/grammar/terms.js';
import { isHour } from '../../src/grammar/value/hour.js';
import { holdsQuestion, keyOfProposition, propositionOf, type Part, type Proposition } from '../model/proposition.js';
import { eventOf, simpleClauses } from '../model/statements.js';
import { lemmaOf, rootOfPhrase } from '../values/naming.js';
import { isExistential, isHedge, isIncidental, periodOf } from '../values/roles.js';
import { datumOf } from '../values/value.js';
import { verbKey } from '../values/vocabulary.js';

export interface Claim extends Proposition {
  /** Two with one key are worded alike. */
  readonly key: string;
  /** The key of its verb, or `is`, `when` or `exists`. */
  readonly verb: string;
  /** What else changes the claim: ability and possibility. */
  readonly mood: string;
  readonly period: string;
  /** Its parts that keep it from being claimed outright. */
  readonly hedges: readonly Part[];
}

export const [IS, WHEN, EXISTS] = ['is', 'when', 'exists'];

export const relationOf = ({ verb, mood, period }: Claim): string => `${verb} ${mood} ${period}`;

function isTimePart({ slot, term, phrase }: Part, lexicon: Lexicon): boolean {
  if (slot !== 'predicate nom' && slot !== 'predicate loc') return false;
  const head = term.type === 'nominal' || term.type === 'modifier' ? term.head : undefined;
  if (head?.lemma === WORDS.howMany) return slot === 'predicate loc';
  if (!holdsQuestion(term)) return datumOf(phrase, lexicon).time !== undefined;
  return Boolean(head?.traits.time) && asNounPhrase(phrase)?.determiner !== WORDS.howMany;
}

function slotOfPart(part: Part, lexicon: Lexicon): string {
  // her ayın sonunda
  const isPartOfTime =
    part.slot === 'loc' &&
    PARTS_OF_TIMES.includes(lemmaOf(part.phrase) ?? '') &&
    rootOfPhrase(asNounPhrase(part.phrase)?.possessor, lexicon)?.traits.time;
  if (isPartOfTime || isTimePart(part, lexicon)) return 'time';
  if (REASONS.includes(part.slot) || (part.slot === 'adverb' && part.asks && lemmaOf(part.phrase) !== WORDS.howLong))
    return 'reason';
  if (part.slot === 'ins' && !part.asks && REASON_NOUNS.includes(lemmaOf(part.phrase) ?? '')) return 'reason';
  // How long something lasts is no time at which it happens.
  const { count, determiner } = asNounPhrase(part.phrase) ?? {};
  const isAmount = count !== undefined || determiner === WORDS.howMany || lemmaOf(part.phrase) === WORDS.howLong;
  const isExtentOf = ['time', 'adverb', 'nom', 'manner'].includes(part.slot) && caseOf(part.term) === 'nom';
  return isExtentOf && (isAmount || isExtent(part.term)) ? 'extent' : part.slot;
}

export const claimOf = (clause: Clause, lexicon: Lexicon): Claim => claimOfEvent(eventOf(clause, lexicon), lexicon);

export function claimOfEvent(event: Event, lexicon: Lexicon): Claim {
  const clause = event.source;
  const proposition = propositionOf(event);
  const parts = proposition.parts
    .filter((it) => it.path === 'subject' || it.path === 'predicate' || !isIncidental(it.phrase))
    .map((it) => ({ ...it, slot: slotOfPart(it, lexicon) }));
  const isTimed = parts.some((it) => it.path === 'predicate' && it.slot === 'time');
  const nominal = isExistential(clause) ? EXISTS : isTimed ? WHEN : IS;
  return {
    ...proposition,
    // The calendar takes 7:40 for 19:40, but they are two facts.
    key: [
      keyOfProposition(proposition),
      ...parts.flatMap(({ phrase }) => (isHour(phrase) && phrase.digits ? phrase.hour : [])),
    ].join(),
    parts,
    verb: event.verb ? verbKey(event.verb.lemma, event.voice) : nominal,
    mood: [clause.aspect, clause.ability && 'able', clause.possibility && 'maybe'].filter(Boolean).join('+'),
    period: periodOf(clause),
    hedges: parts.filter((it) => it.path.startsWith('adjuncts') && isHedge(it.phrase)),
  };
}

/** Those of a sentence, whose conjunctions state each conjunct. */
export const claimsOf = (meaning: Meaning, lexicon: Lexicon): Claim[] =>
  simpleClauses(meaning).map((it) => claimOf(it, lexicon));

/** The word that a term is found by. Diş hekimi is a hekim, whether the lexicon lists it whole or not. */
export function wordOfTerm(term: Term): string {
  if (term.type === 'modifier' && term.object) return wordOfTerm(term.object);
  const head = term.type === 'event' ? term.verb : term.type === 'joined' ? undefined : term.head;
  if (!head) return '';
  const { lemma, pos, traits } = head;
  const stem =
    pos !== 'name' && traits.compound && traits.compound !== FLAG ? traits.compound.replaceAll('_', ' ') : lemma;
  return plain(pos === 'name' ? stem : lastWord(stem));
}

/** The words of the things that a term mentions, its owners among them. */
export function wordsOfThings(term: Term): string[] {
  if (term.type === 'joined') return term.conjuncts.flatMap(wordsOfThings);
  if (term.type === 'event') return term.dependents.flatMap((it) => wordsOfThings(it.term));
  if (term.type === 'modifier') return term.object ? wordsOfThings(term.object) : [];
  const inner = [term.conjuncts, term.possessor?.term, ...termsBefore(term)].flatMap((it) =>
    it ? wordsOfThings(it) : [],
  );
  const attributes = term.modifiers.flatMap((it) =>
    'root' in it && it.field === 'attribute' ? plain(it.root.lemma) : [],
  );
  return [...(term.head && !term.head.traits.wh ? [wordOfTerm(term)] : []), ...attributes, ...inner];
}
