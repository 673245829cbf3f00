// A value as Turkish writes it, with its suffixes.
import irregular from '#built/irregular';
import type { Root } from '../../lexicon/data/root.js';
import type { Suffix } from '../../lexicon/data/suffix.js';
import type { KnownWords } from '../../lexicon/morphology/guess.js';
import { suffix } from '../../lexicon/morphology/inventory.js';
import { IrregularWords, rootOfText } from '../../lexicon/morphology/irregular.js';
import { inflectionFor } from '../../lexicon/morphology/paradigm.js';
import { spell } from '../../lexicon/morphology/spell.js';
import { canBeSpoken, hasUnsureSound, saidAs, spokenEnding, unsureSound } from '../../lexicon/morphology/spoken.js';
import { isBound, isPluralAlready } from '../../lexicon/morphology/stems.js';
import {
  DATE_SEPARATORS,
  PERCENT,
  readIsoDate,
  weekdayOf,
  writeAmount,
  writeDate,
  writeNumber,
  writePercent,
} from '../../lexicon/morphology/values.js';
import { literalRoot } from '../../lexicon/morphology/written.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { plain } from '../../lexicon/text/letters.js';
import { isOneOf, listed } from '../../lexicon/text/lists.js';
import { isDigits, romanValue } from '../../lexicon/text/numbers.js';
import type { Ending } from './parts.js';
import { remembering } from './remembering.js';

export interface FormatOptions {
  /** From `createLexicon`: a user's own words, which come before the built-in ones. */
  lexicon?: Lexicon | undefined;
  /** Told when a suffix rests on a guess at how a name sounds. */
  onWarning?: ((message: string) => void) | undefined;
}

let builtIn: IrregularWords | undefined;
const irregularWords = (): IrregularWords => (builtIn ??= new IrregularWords(irregular));

function withOwnWords({ own }: Lexicon): KnownWords {
  const byLemma = new Map<string, Root[]>();
  for (const root of own) byLemma.set(plain(root.lemma), [...(byLemma.get(plain(root.lemma)) ?? []), root]);
  const nominal = (lemma: string): Root[] => byLemma.get(plain(lemma))?.filter(({ pos }) => pos !== 'verb') ?? [];
  return {
    roots: (lemma) => [...nominal(lemma), ...irregularWords().roots(lemma)],
    compoundHead: (word) => irregularWords().compoundHead(word),
  };
}

type Finder = (text: string) => Root;

const builtInFinder = remembering((text) => rootOfText(text, irregularWords()));
const finders = new WeakMap<Lexicon, Finder>();

function finderFor(lexicon: Lexicon | undefined): Finder {
  if (!lexicon) return builtInFinder;
  let finder = finders.get(lexicon);
  if (!finder) {
    const known = withOwnWords(lexicon);
    finders.set(lexicon, (finder = remembering((text) => rootOfText(text, known))));
  }
  return finder;
}

/** A value's text, and what its own form says of its sound. */
interface Written {
  readonly text: string;
  readonly root?: Root;
}

const localDate = (date: Date): string =>
  Number.isNaN(date.getTime())
    ? String(date)
    : writeDate({ year: date.getFullYear(), month: date.getMonth() + 1, day: date.getDate() });

const WITH_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d/;

const ifDate = remembering((text) => {
  if (WITH_TIME.test(text)) return Number.isNaN(Date.parse(text)) ? text : localDate(new Date(text));
  const date = readIsoDate(text);
  return date ? writeDate(date) : text;
});

const writtenText = (text: string): string => (text.length >= 10 && text.charAt(4) === '-' ? ifDate(text) : text);

function asJson(value: object): string {
  try {
    return JSON.stringify(value) ?? '';
  } catch {
    return '';
  }
}

/** The values of meanings are values here too. */
function writtenObject(value: Partial<Record<string, unknown>>, find: Finder): Written {
  const { date, weekday, separator, amount, unit, literal, spoken } = value;
  const day = typeof date === 'string' ? readIsoDate(date) : undefined;
  if (day)
    return {
      text: [
        writeDate(day, isOneOf(DATE_SEPARATORS, separator) ? separator : undefined),
        ...listed((weekday && weekdayOf(day)) || undefined),
      ].join(' '),
    };
  if (typeof amount === 'number' && typeof unit === 'string')
    return {
      text:
        unit === PERCENT
          ? writePercent(writeNumber(amount))
          : `${writeAmount(amount, find(unit).traits.unit === 'money')} ${unit}`,
    };
  if (typeof literal !== 'string') return { text: asJson(value) };
  const root = literalRoot(literal, irregularWords());
  return { text: literal, root: typeof spoken === 'string' && canBeSpoken(spoken) ? saidAs(root, spoken) : root };
}

function written(value: unknown, find: Finder): Written {
  if (typeof value === 'string') return { text: writtenText(value) };
  if (typeof value === 'number' || typeof value === 'bigint') return { text: writeNumber(value) };
  if (value instanceof Date) return { text: localDate(value) };
  return typeof value === 'object' && value !== null ? writtenObject({ ...value }, find) : { text: String(value) };
}

const [PLURAL, MARKER, ORDINAL] = [
  inflectionFor({ plural: true }).suffix,
  inflectionFor({ owner: '3s' }).suffix,
  suffix('ORD'),
];

/** A compound has its marker unless another possessive takes its place, and nothing is plural twice. */
function fitted(root: Root, given: readonly Suffix[]): readonly Suffix[] {
  if (!isBound(root)) return given;
  const suffixes = given[0] === PLURAL && isPluralAlready(root) ? given.slice(1) : given;
  const at = suffixes[0] === PLURAL ? 1 : 0;
  return suffixes[at]?.place === 'possessed' ? suffixes : suffixes.toSpliced(at, 0, MARKER);
}

/** Numbers are endless, but end in few words. Such a root spells only the apostrophe and the suffixes. */
const soundOnly = remembering((spoken): Root => ({ lemma: '', pos: 'name', traits: { spoken } }));

function inflected(
  { text, root: given }: Written,
  { isOrdinal, suffixes }: Ending,
  find: Finder,
  options: FormatOptions | undefined,
): string {
  const isNumber = isOrdinal && (isDigits(text) || romanValue(text) !== undefined);
  const stem = isNumber && !text.endsWith('.') ? `${text}.` : text.trimEnd();
  const all = isOrdinal && !isNumber ? [ORDINAL, ...suffixes] : suffixes;
  if (stem === '' || all.length === 0) return isNumber ? stem : text;
  if (!given && isDigits(stem)) return stem + spell({ root: soundOnly(spokenEnding(stem)), suffixes: all });
  const composed = stem.normalize();
  const root = given ?? find(composed);
  if (options?.onWarning && hasUnsureSound(root)) options.onWarning(unsureSound(root));
  const word = spell({ root, suffixes: fitted(root, all) });
  return composed !== stem && word.startsWith(composed) ? stem + word.slice(composed.length) : word;
}

let lists: Intl.ListFormat | undefined;

const isPresent = (value: unknown): boolean => value !== undefined && value !== null && value !== '';

/** It never throws. Of a list, the last member takes the suffixes. */
export function formatValue(value: unknown, ending: Ending, options?: FormatOptions): string {
  const find = finderFor(options?.lexicon);
  if (!Array.isArray(value)) return inflected(written(value, find), ending, find, options);
  const members = value.flat().filter(isPresent);
  const texts = members.map((member, index) => {
    const own = index === members.length - 1 ? ending : { isOrdinal: ending.isOrdinal, suffixes: [] };
    return inflected(written(member, find), own, find, options);
  });
  return (lists ??= new Intl.ListFormat('tr')).format(texts);
}
