// X mi Y mi: each option is a yes/no question of its own.
import { SAID } from '../../lexicon/data/dialogue-words.js';
import { WORDS } from '../../lexicon/data/grammar-words.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import type { Clause, Meaning, NounPhrase, Phrase } from '../../src/grammar/meaning.js';
import { asNounPhrase, isModifier, phraseAt, shortened, without, withPhrase } from '../../src/grammar/shape.js';
import { content } from '../model/statements.js';
import { caseOfPhrase, fillersOf, inCase, isExistential } from '../values/roles.js';

function pathOfAlternative(part: unknown, path: string): string | undefined {
  if (typeof part !== 'object' || part === null) return undefined;
  if ('alternative' in part) return path;
  return Object.entries(part).reduce<string | undefined>(
    (found, [field, inner]) => found ?? pathOfAlternative(inner, path ? `${path}.${field}` : field),
    undefined,
  );
}

/** Ayşe İstanbul'da mı oturuyor, Ankara'da mı? The later options leave out what the first has said. */
function ofClauses([first, ...later]: readonly Clause[], lexicon: Lexicon): Clause[] {
  if (!first) return [];
  const path = typeof first.question === 'string' ? first.question : 'predicate';
  const whole = (option: Clause): Clause => {
    const phrase = option.predicate;
    if (phrase === undefined || option.subject !== undefined || isExistential(option))
      return { subject: first.subject, ...option };
    if (path !== 'predicate') return withPhrase(first, path, inCase(phrase, asNounPhrase(phraseAt(first, path))?.case));
    if (first.verb === undefined) return { ...first, predicate: phrase };
    const twin = fillersOf(first, lexicon).find(({ slot }) => slot === caseOfPhrase(phrase));
    return twin ? withPhrase(first, twin.path, inCase(phrase, undefined)) : option;
  };
  return [first, ...later.map(whole)];
}

/** Ekmek mi süt mü daha ucuz? Each is compared with the other. */
function compared(options: readonly Clause[]): Clause[] {
  const [first, second, third] = options;
  const isOpen = (clause: Clause): boolean => {
    const { predicate, source } = clause;
    return (
      predicate !== undefined &&
      source === undefined &&
      (isModifier(predicate) ? !predicate.object : typeof predicate === 'string')
    );
  };
  const isPair =
    first && second && !third && isOpen(first) && JSON.stringify(first.predicate) === JSON.stringify(second.predicate);
  return isPair
    ? [
        { ...first, source: second.subject },
        { ...second, source: first.subject },
      ]
    : [];
}

export interface Options {
  readonly plain: readonly Clause[];
  /** What they differ in. */
  readonly phrases: readonly Phrase[];
  /** The same as comparisons, if they can be. */
  readonly compared: readonly Clause[];
}

export function optionsOf(meaning: Meaning, lexicon: Lexicon): Options | undefined {
  const path = meaning.and ? undefined : pathOfAlternative(meaning, '');
  const { and = [], ...shared } = (path && asNounPhrase(phraseAt(meaning, path))) || {};
  const rest = without<NounPhrase>(shared, 'alternative', 'conjunction', 'suspended');
  const choosing = (phrase: Phrase): Clause => {
    const noun = asNounPhrase(phrase);
    const chosen = withPhrase(
      content(without(meaning, 'agreement')),
      path ?? '',
      noun ? shortened({ ...rest, ...noun }) : phrase,
    );
    return { ...chosen, question: path?.split('.')[0] === 'predicate' || path?.includes('.') ? true : path };
  };
  const isAlternative =
    meaning.and?.every((it) => it.question) &&
    meaning.conjunction !== undefined &&
    meaning.conjunction !== WORDS.and &&
    meaning.conjunction !== '.';
  const plain = path ? and.map(choosing) : isAlternative ? ofClauses(meaning.and ?? [], lexicon) : [];
  const at = path ?? (typeof plain[0]?.question === 'string' ? plain[0].question : 'subject');
  const phrases = plain.flatMap((it) => phraseAt(it, at) ?? []);
  return plain.length > 1 ? { plain, phrases, compared: compared(plain) } : undefined;
}

const OPTIONS = String.raw`[^,?]+ m[ıiuü],? (?:[^,?]+ m[ıiuü],? )*?[^,?]+ m[ıiuü]`;
const CHOOSER = `(?<!\\p{L})(?:${SAID.whichOne}|${WORDS.who})(?!\\p{L})`;
const OPTIONS_AFTER = new RegExp(
  String.raw`^(?<before>[^,]*?)${CHOOSER}(?<after>[^,?:]*)[,?:] (?<options>${OPTIONS})\??$`,
  'iu',
);
const OPTIONS_BEFORE = new RegExp(
  String.raw`^(?<options>${OPTIONS})[,?:] (?<before>[^,]*?)${CHOOSER}(?<after>[^,?:]*)\??$`,
  'iu',
);

const OPTION_AFTER_COMPARISON = new RegExp(
  String.raw`^([^,?]+ m[ıiuü]) (${SAID.more} [^,?]+), (?:${SAID.orElse} )?([^,?]+ m[ıiuü])\??$`,
  'iu',
);

/** Hangisi daha ucuz, ekmek mi süt mü? The options take the place of the question word. */
export function withOptionsInPlace(text: string): string {
  const { before, options, after } = (OPTIONS_AFTER.exec(text) ?? OPTIONS_BEFORE.exec(text))?.groups ?? {};
  return options === undefined ? text.replace(OPTION_AFTER_COMPARISON, '$1 $3 $2?') : `${before}${options}${after}?`;
}
