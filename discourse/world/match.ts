// Whether a fact answers a question, and with which of its phrases.
import { TIME_NOUNS } from '../../lexicon/data/dialogue-words.js';
import { WORDS } from '../../lexicon/data/grammar-words.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { plain } from '../../lexicon/text/letters.js';
import type { Phrase } from '../../src/grammar/meaning.js';
import { asNounPhrase, isModifier } from '../../src/grammar/shape.js';
import { isExtent, type Nominal, type Term } from '../../src/grammar/terms.js';
import { isPerson } from '../../src/reorder/question-word.js';
import { detailsOf, holdsQuestion, keyOf, type Part } from '../model/proposition.js';
import { lemmaOf } from '../values/naming.js';
import { isPrivative } from '../values/roles.js';
import { countOf, datumOf, isDatum, type Datum } from '../values/value.js';
import { claimOfEvent, EXISTS, wordOfTerm, type Claim } from './claim.js';

/** What a fact has at the place of a question word. A time can be two phrases: a day and an hour. */
export interface Binding {
  /** In the question. */
  readonly path: string;
  readonly found: readonly Part[];
}

export interface Match {
  readonly bindings: readonly Binding[];
  /** The fact is about something narrower than was asked about, or about more of it: öğrenci bileti for bilet. */
  readonly isLoose: boolean;
}

export interface Matching {
  readonly lexicon: Lexicon;
  /** The part at this path is taken as a variable. */
  readonly open?: string | undefined;
  /** Whether the thing is one of that noun; undefined if the world cannot say. */
  readonly isA?: ((thing: Part, noun: Phrase) => boolean | undefined) | undefined;
}

type Fit = 'exact' | 'loose' | undefined;

const exactly = (isSo: boolean): Fit => (isSo ? 'exact' : undefined);

const data = new WeakMap<Part, Datum>();

export function datumOfPart(part: Part, lexicon: Lexicon): Datum {
  const datum = data.get(part) ?? datumOf(part.phrase, lexicon, part.slot === 'time');
  data.set(part, datum);
  return datum;
}

const isCount = (detail: string): boolean => /^(count|measure) /.test(detail);

/** What is said of a noun beyond its head word, however the lexicon cuts it up. A plural is as good as a singular. */
function wordsAround(term: Nominal): string[] {
  const before =
    term.head?.pos === 'name'
      ? []
      : plain(term.head?.lemma ?? '')
          .split(' ')
          .slice(0, -1);
  const details = detailsOf(term).filter((it) => it !== 'plural' && !isCount(it) && !it.startsWith('title '));
  return [...before, ...details.flatMap((it) => (it.startsWith('of ') ? plain(it) : plain(it).split(' ').slice(1)))];
}

/** Kırmızı araba is the araba of the question; öğrenci bileti and Ali'nin bileti are other tickets. */
const isOtherKind = (asked: Nominal, known: Nominal): boolean =>
  (known.possessor !== undefined && asked.possessor === undefined) ||
  known.modifiers.some((it) => it.field === 'compound' && !asked.modifiers.some(({ field }) => field === it.field)) ||
  (known.head?.lemma.includes(' ') === true && known.head.pos !== 'name' && asked.head?.lemma !== known.head.lemma);

const asksCount = ({ modifiers }: Nominal): boolean =>
  modifiers.some((it) =>
    'root' in it ? it.root.traits.wh && it.root.traits.number : it.field === 'measure' && holdsQuestion(it.term),
  );

const countIn = ({ phrase }: Pick<Part, 'phrase'>): number | undefined => {
  const { count, measure } = asNounPhrase(phrase) ?? {};
  return countOf(count ?? asNounPhrase(measure)?.count);
};

function countFits(asked: Nominal, known: Nominal): Fit {
  const [wanted, given] = [asked, known].map((it) => detailsOf(it).filter(isCount).join());
  if (asksCount(asked)) return exactly(given !== '' || known.modifiers.some((it) => it.field === 'article'));
  return wanted === given ? 'exact' : wanted === '' ? 'loose' : undefined;
}

function nounFits(asked: Nominal, known: Nominal, count = countFits(asked, known)): Fit {
  // kimse and bir şey in a question stand for anyone and anything.
  if (asked.head?.pos === 'pronoun' && (asked.head.traits.npi ?? asked.head.traits.weak) && !asked.possessor)
    return Boolean(asked.head.traits.person) === isPerson(known) && !known.head?.traits.npi ? 'loose' : undefined;
  if (!count || wordOfTerm(asked) !== wordOfTerm(known)) return undefined;
  const [wanted, given] = [wordsAround(asked), wordsAround(known)];
  const owner = asked.possessor?.term;
  if (owner && holdsQuestion(owner) && !(known.possessor && termFits(owner, known.possessor.term))) return undefined;
  if (!wanted.every((it) => given.includes(it))) return undefined;
  const isOfRole = isPerson(known) || known.possessor !== undefined || known.reference !== 'indefinite';
  if (given.some((it) => isPrivative(it, isOfRole) && !wanted.includes(it))) return undefined;
  return given.length > wanted.length && !holdsQuestion(asked) && isOtherKind(asked, known) ? 'loose' : count;
}

/** A description fits whatever has at least its details: araba fits kırmızı araba. */
function termFits(asked: Term, known: Term): Fit {
  if (asked.type === 'nominal' && asked.head?.traits.wh) {
    const { person, place, partitive, weak } = asked.head.traits;
    if (known.type === 'nominal' && known.head?.traits.npi) return undefined;
    // In a tale a fox is someone.
    if (person && known.type === 'nominal' && known.head?.traits.animal) return 'loose';
    // A name that no table has may be a river's as well as a man's.
    if (
      !person &&
      !weak &&
      known.type === 'nominal' &&
      isPerson(known) &&
      !known.head?.traits.person &&
      known.head?.pos === 'name' &&
      !place &&
      !partitive
    )
      return 'loose';
    if (weak) return exactly(known.type === 'nominal' && detailsOf(known).some(isCount));
    return exactly(Boolean(place ?? partitive) || Boolean(person) === isPerson(known));
  }
  if (asked.type === 'nominal' && known.type === 'nominal') return nounFits(asked, known);
  if (asked.type !== 'modifier' || known.type !== 'modifier') {
    const [first, second] = [asked, known].map((it) =>
      it.type === 'modifier' && it.object ? undefined : plain(keyOf(it)),
    );
    return exactly(first !== undefined && first === second);
  }
  const hasDegree = asked.degree.every((it) => known.degree.includes(it));
  if (asked.head?.lemma !== known.head?.lemma || !hasDegree) return undefined;
  if (!asked.object) return known.object || known.degree.length > asked.degree.length ? 'loose' : 'exact';
  return known.object && termFits(asked.object, known.object);
}

export const fitsTerm = (asked: Term, known: Term): boolean => termFits(asked, known) !== undefined;

/** Any time for ne zaman; the hour for kaçta, the day for hangi gün. */
function timesAskedFor(asked: Part, fact: Claim, lexicon: Lexicon): Part[] {
  const word = lemmaOf(asked.phrase) ?? '';
  const sort = word === WORDS.howMany ? 'clock' : TIME_NOUNS[word];
  const times = fact.parts.filter((it) => it.slot === 'time');
  const fits = (it: Part): boolean => {
    const found = datumOfPart(it, lexicon).sort;
    return found === sort || (sort === 'day' && found === 'date');
  };
  return sort ? times.filter(fits) : times;
}

/** The parts that a question adverb asks for; undefined for any other part. */
function adverbialAnswer(asked: Part, fact: Claim, lexicon: Lexicon): Part[] | undefined {
  if (!asked.asks || asked.term.type === 'event') return undefined;
  const word = lemmaOf(asked.phrase);
  const inSlots = (...slots: string[]): Part[] => fact.parts.filter((it) => slots.includes(it.slot));
  if (asked.slot === 'time') return timesAskedFor(asked, fact, lexicon);
  if (asked.slot === 'extent' || (word === WORDS.where && inSlots(asked.slot).length > 1)) return inSlots(asked.slot);
  if (
    asked.slot === 'reason' &&
    (asked.term.type !== 'modifier' || !asked.term.object || lemmaOf(asNounObject(asked)) === WORDS.what)
  ) {
    const purposes = fact.parts.filter((it) => it.slot === 'dat' && it.term.type === 'event');
    return [...inSlots('reason'), ...purposes].slice(0, 1);
  }
  // Hasan ne? and Peynir ne kadar? ask for whatever is said of them.
  if (word === WORDS.howLong) return inSlots(asked.slot).filter((it) => datumOfPart(it, lexicon).sort === 'number');
  if (/^(predicate|complement)/.test(asked.slot) && word === WORDS.what) return inSlots(asked.slot);
  if (asked.term.type !== 'modifier' || !asked.term.head?.traits.wh) return undefined;
  if (asked.path === 'predicate') return inSlots(asked.slot).filter((it) => it.term.type === 'modifier');
  return asked.slot === 'manner'
    ? [
        ...inSlots('manner'),
        ...inSlots('ins').filter((it) => !isPerson(it.term)),
        ...fact.parts.filter(({ term }) => term.type === 'event' && term.kind.asks === 'how'),
      ].slice(0, 1)
    : inSlots(asked.slot);
}

const asNounObject = ({ phrase }: Part): Phrase | undefined => (isModifier(phrase) ? phrase.object : undefined);

function partFits(asked: Part, known: Part, fact: Claim, { lexicon, isA }: Matching): Fit {
  if (!asked.asks && (asked.slot === 'time' || isExtent(asked.term) || asked.slot === 'extent'))
    return exactly(isDatum(datumOfPart(known, lexicon), datumOfPart(asked, lexicon)));
  const [wanted, given] = [countIn(asked), countIn(known)];
  if (wanted !== undefined && given !== undefined && asked.term.type === 'nominal' && known.term.type === 'nominal') {
    // Where there are five, there are three.
    const isEnough = given > wanted && fact.verb === EXISTS;
    return given === wanted || isEnough ? nounFits(asked.term, known.term, isEnough ? 'loose' : 'exact') : undefined;
  }
  if (given === 0 && !asked.asks) return undefined;
  const fit = termFits(asked.term, known.term);
  const { determiner, ...noun } = asNounPhrase(asked.phrase) ?? {};
  if (fit ?? (determiner !== WORDS.which && determiner !== WORDS.what)) return fit;
  const isOne = isA?.(known, noun);
  return isOne === undefined ? isA && 'loose' : exactly(isOne);
}

function matchPart(asked: Part, fact: Claim, matching: Matching): Match | undefined {
  const { path, term } = asked;
  const candidates = fact.parts.filter((it) => it.slot === asked.slot);
  const whole = path === matching.open ? candidates : adverbialAnswer(asked, fact, matching.lexicon);
  if (whole) return whole.length > 0 ? { bindings: [{ path, found: whole }], isLoose: false } : undefined;
  for (const known of candidates) {
    if (term.type === 'event' && known.term.type === 'event') {
      const [inner, other] = [term, known.term].map((it) => claimOfEvent(it, matching.lexicon));
      const isSame = inner && other && inner.negated === other.negated && term.embedding === known.term.embedding;
      const found = isSame ? match(inner, other, { ...matching, open: undefined }) : undefined;
      if (found) return { ...found, bindings: found.bindings.map((it) => ({ ...it, path: `${path}.${it.path}` })) };
      continue;
    }
    const fit = partFits(asked, known, fact, matching);
    if (fit) return { bindings: asked.asks ? [{ path, found: [known] }] : [], isLoose: fit === 'loose' };
  }
  return undefined;
}

/** How the fact says all that the query does, if it does. Whether either is denied is apart. */
export function match(query: Claim, fact: Claim, matching: Matching): Match | undefined {
  if (query.verb !== fact.verb || query.period !== fact.period || query.mood !== fact.mood) return undefined;
  const bindings: Binding[] = [];
  let isLoose = false;
  for (const part of query.parts) {
    const found = matchPart(part, fact, matching);
    if (!found) return undefined;
    bindings.push(...found.bindings);
    isLoose ||= found.isLoose;
  }
  return { bindings, isLoose };
}
