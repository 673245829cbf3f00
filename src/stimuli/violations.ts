// Minimal pairs: a good sentence, and one that differs from it in exactly one thing.
import { PRONOUNS, WORDS } from '../../lexicon/data/grammar-words.js';
import type { Case, Person } from '../../lexicon/data/semantics.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { attempt, DevrikError, invalid } from '../../lexicon/text/errors.js';
import { BottomUp } from '../generate/generator.js';
import { realise, type Realisation } from '../generate/realise.js';
import { phrasesOf } from '../generate/sentence.js';
import { joinWords, wordsOf, type SpelledWord } from '../generate/spell-out.js';
import type { Meaning } from '../grammar/meaning.js';
import { withFocus } from '../grammar/order/felicity.js';
import { fromSequence, own, pathsOf, sequenceOf, type Sequence } from '../grammar/order/structure.js';
import { resolve } from '../grammar/phrases.js';
import { asClause, asNounPhrase, isClause, phraseAt, without, withPhrase } from '../grammar/shape.js';
import type { Event } from '../grammar/terms.js';
import { questionFor, questionMeaning } from '../reorder/question.js';
import { pathsTo } from './factors.js';
import { hasGoodReading } from './text/reading.js';
import { inNeutralOrder, spliced } from './trial.js';

/** In the columns of TurBLiMP, and then ours. */
export interface MinimalPair {
  good_sentence: string;
  bad_sentence: string;
  good_cue: string;
  bad_cue: string;
  critical_region: string;
  phenomenon: string;
  item: string;
  condition: string;
  /** The question before both sentences, where the bad one is bad only as its answer. */
  context: string;
}

export type Pair = Omit<MinimalPair, 'item' | 'condition'>;

interface Spoiled {
  words: SpelledWord[];
  rule: string;
  pair: Pair;
}

const textOfRole = (words: readonly SpelledWord[], role: string): string =>
  joinWords(words.filter((it) => it.label?.role === role));

function spoiled(good: Realisation, words: SpelledWord[], role: string, phenomenon: string, rule: string): Spoiled {
  const pair = {
    good_sentence: good.text,
    bad_sentence: joinWords(words) + good.text.slice(-1),
    good_cue: textOfRole(good.words, role),
    bad_cue: textOfRole(words, role),
    critical_region: textOfRole(good.words, 'verb'),
    phenomenon,
    context: '',
  };
  return { words, rule, pair };
}

const WRONG_CASES: Case[] = ['dat', 'acc', 'abl', 'gen'];

/** Another case can give another good sentence, so the first is taken that the parser refuses. If none is, the check says so. */
function wrongCase(good: Realisation, event: Event): Spoiled {
  const { lexicon } = good.form;
  let fallback: Spoiled | undefined;
  for (const role of ['object', 'goal', 'source', 'subject'])
    for (const kase of WRONG_CASES) {
      const term = event.dependents.find((it) => it.role === role)?.term;
      if (!term || term.type === 'modifier' || term.type === 'joined' || term.case === kase) continue;
      const words = attempt(() => wordsOf(new BottomUp(lexicon).phrase({ ...term, case: kase })));
      const made =
        words instanceof DevrikError
          ? undefined
          : spoiled(good, spliced(good.words, role, words), role, 'argument_structure', 'case-frame');
      if (!made || made.pair.bad_cue === made.pair.good_cue) continue;
      if (!hasGoodReading(made.pair.bad_sentence, lexicon)) return made;
      fallback ??= made;
    }
  if (fallback) return fallback;
  throw invalid('a violation of case needs an overt subject, object, goal or source');
}

function withVerbOf(person: Person, good: Realisation, event: Event, phenomenon: string): Spoiled {
  if (!event.dependents.some((it) => it.role === 'subject'))
    throw invalid('a violation of agreement needs an overt subject');
  const subject = { noun: PRONOUNS[person], dropped: true };
  const other = realise(
    resolve({ ...without(inNeutralOrder(event.source), 'agreement', 'new'), subject }, good.form.lexicon),
  );
  const verb = other.words.filter((it) => it.label?.role === 'verb');
  return spoiled(good, spliced(good.words, 'verb', verb), 'verb', phenomenon, 'agreement');
}

function wrongPerson(good: Realisation, event: Event): Spoiled {
  const other = event.tense === 'imperative' || event.person.startsWith('1') ? '2s' : '1s';
  return withVerbOf(event.person === '2s' ? '3s' : other, good, event, 'subject_verb_agreement');
}

const OTHER_NUMBER: Partial<Record<Person, Person>> = { '1s': '1p', '2s': '2p', '3s': '3p', '1p': '1s', '2p': '2s' };

function wrongNumber(good: Realisation, event: Event): Spoiled {
  const person = OTHER_NUMBER[event.subject?.person ?? event.person];
  if (!person) throw invalid('a plural subject takes a verb of either number, so it has no violation of number');
  return withVerbOf(person, good, event, 'number_agreement');
}

/** The polarity item loses the negation that licenses it, in whichever clause that is. */
function withoutLicenser(good: Realisation, { source }: Event): Spoiled {
  const order = good.structure && pathsOf(sequenceOf(good.structure));
  const affirmed = pathsTo('negated', source).map((path) =>
    path === ''
      ? without(source, 'negated')
      : withPhrase(source, path.slice(0, -1), without(asClause(phraseAt(source, path.slice(0, -1)) ?? ''), 'negated')),
  );
  for (const meaning of source.predicate === WORDS.absent ? [{ ...source, predicate: WORDS.exists }] : affirmed) {
    const form = resolve({ ...inNeutralOrder(meaning), order }, good.form.lexicon);
    if (!form.faults.some((it) => it.rule === 'polarity')) continue;
    const { words } = realise(form);
    const role = words.find((it, at) => it.text !== good.words[at]?.text)?.label?.role ?? 'verb';
    return spoiled(good, words, role, 'npi_licensing', 'polarity');
  }
  throw invalid('a violation of polarity needs a word such as kimse or hiç, with the negation that licenses it');
}

const SPOILERS: Record<string, (good: Realisation, event: Event) => Spoiled> = {
  case: wrongCase,
  agreement: wrongPerson,
  number: wrongNumber,
  polarity: withoutLicenser,
};

export function withWrongWord(good: Realisation, kind: string): Spoiled {
  const { term } = good.form;
  if (term.type !== 'event') throw invalid('an item of coordinated clauses cannot have a violation');
  return (SPOILERS[kind] ?? wrongCase)(good, term);
}

const withReference = (meaning: Meaning, reference: 'bare' | 'specific', event: Event): Meaning | undefined => {
  const { term } = event.dependents.find((it) => it.role === 'object') ?? {};
  return term?.type === 'nominal' && term.head?.pos === 'noun' && !term.possessor
    ? { ...meaning, object: { ...asNounPhrase(meaning.object), reference } }
    : undefined;
};

/** For each named rule: the meaning that shows it, where its object goes in the bad sentence, and whether it is the focus. */
const RECIPES: Record<string, (meaning: Meaning, event: Event) => [Meaning | undefined, 'first' | 'last', 'focused'?]> =
  {
    'caseless-object-adjacent': (meaning, event) => [withReference(meaning, 'bare', event), 'first'],
    'new-not-background': (meaning, event) => [withReference(meaning, 'specific', event) ?? meaning, 'last', 'focused'],
    'new-not-topic': (meaning, event) => [withReference(meaning, 'specific', event), 'first'],
    'wh-not-postverbal': (meaning, event) => [
      meaning.object === undefined ? undefined : questionMeaning(event, ['object']),
      'last',
    ],
    'focus-preverbal': (meaning) => [meaning, 'first', 'focused'],
  };

function embeddedPair(meaning: Meaning, lexicon: Lexicon): [Realisation, Realisation] | undefined {
  const form = resolve(meaning, lexicon);
  const inner = form.term.type === 'event' ? form.term.dependents.find((it) => it.role === 'object')?.term : undefined;
  if (inner?.type !== 'event' || inner.dependents.length === 0 || !meaning.object || !isClause(meaning.object))
    return undefined;
  const [first = '', ...rest] = inner.dependents.map((it) => it.role);
  return [
    realise(form),
    realise(resolve({ ...meaning, object: { ...meaning.object, order: [...rest, 'verb', first] } }, lexicon)),
  ];
}

function movedPair(rule: string, given: Meaning, lexicon: Lexicon): [Realisation, Realisation, string?] | undefined {
  const { term } = resolve(given, lexicon);
  const [meaning, place, focused] = (term.type === 'event' && RECIPES[rule]?.(given, term)) || [];
  const form = meaning && resolve(meaning, lexicon);
  const event = form?.term.type === 'event' ? form.term : undefined;
  const object = event?.dependents.find((it) => it.role === 'object');
  if (!form || !event || !object) return undefined;
  const others = event.dependents.filter((it) => it !== object).map(own);
  const moved: Sequence = place === 'first' ? [own(object), ...others, 'verb'] : [...others, 'verb', own(object)];
  const focus = focused || object.asks ? [object] : [];
  const isTopic = rule === 'new-not-topic';
  const bad = fromSequence(moved, { topic: isTopic ? [own(object)] : [], focused: focus, verbFocused: false });
  const context = focused ? (questionFor(event, ['object'], lexicon) ?? '') : '';
  return [realise(form, withFocus([...others, own(object), 'verb'], focus)), realise(form, bad), context];
}

/** The pair for a named rule, if the item has what the rule is about. */
export function pairForRule(rule: string, given: Meaning, lexicon: Lexicon): Pair | undefined {
  const meaning = inNeutralOrder(given);
  if (meaning.and || meaning.predicate === WORDS.exists) return undefined;
  const found = attempt(() =>
    rule === 'embedded-verb-final' ? embeddedPair(meaning, lexicon) : movedPair(rule, meaning, lexicon),
  );
  const [good, bad, context = ''] = found instanceof DevrikError ? [] : (found ?? []);
  if (
    !good ||
    !bad ||
    good.text === bad.text ||
    good.violations.length > 0 ||
    bad.violations.map((it) => it.rule).join() !== rule
  )
    return undefined;
  const cueOf = (it: Realisation): string => phrasesOf(it).find(({ role }) => role === 'object')?.text ?? '';
  return {
    good_sentence: good.text,
    bad_sentence: bad.text,
    good_cue: cueOf(good),
    bad_cue: cueOf(bad),
    critical_region: textOfRole(good.words, 'verb'),
    phenomenon: rule,
    context,
  };
}
