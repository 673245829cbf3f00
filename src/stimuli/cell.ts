// One version of an item in one condition, in the researcher's own letters wherever they can stay.
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { unknownWord } from '../../lexicon/roots/lookup.js';
import { attempt, DevrikError, quoted } from '../../lexicon/text/errors.js';
import { tidy } from '../../lexicon/text/letters.js';
import { isOneOf } from '../../lexicon/text/lists.js';
import { glossOf } from '../generate/explain.js';
import type { Realisation } from '../generate/realise.js';
import { phrasesOf } from '../generate/sentence.js';
import { joinWords, type SpelledWord } from '../generate/spell-out.js';
import { ROLES } from '../grammar/clause/roles/roles.js';
import type { Meaning } from '../grammar/meaning.js';
import { withCosts, type Costs } from './costs.js';
import type { Condition, Design } from './design.js';
import { meaningAt } from './factors.js';
import type { Version } from './sheet/versions.js';
import { readingsOf } from './text/reading.js';
import { regionsOf } from './text/regions.js';
import { retyped, type TypedSentence } from './text/typed.js';
import { realiseIn, verdictIn, type Stimulus } from './trial.js';
import { withWrongWord, type Pair } from './violations.js';

export interface Made {
  readonly version: Version;
  readonly condition: Condition;
  readonly stimulus: Stimulus & Partial<Costs>;
  /** Before any violation. Nothing if the sentence cannot be read. */
  readonly good: Realisation | undefined;
  readonly words: readonly SpelledWord[];
  readonly pair: Pair | undefined;
  readonly warnings: readonly string[];
}

export interface Workshop {
  readonly design: Design;
  readonly lexicon: Lexicon;
}

type Reading = NonNullable<Version['reading']>;

export const UNREAD = 'unread';

const isViolation = ({ violation }: Condition): boolean => violation !== undefined && violation !== 'none';

export const changesText = (condition: Condition): boolean =>
  condition.order !== undefined || isViolation(condition) || Object.keys(condition.levels).length > 0;

function unread(version: Version, typed: TypedSentence, condition: Condition, { design }: Workshop): Made {
  const regions = regionsOf(typed.text, [], 'words', typed.regions);
  const stimulus = { order: '', context: '', sentence: typed.text, verdict: null, rules: [UNREAD], regions, gloss: [] };
  const isNeeded = changesText(condition) || condition.focus !== undefined || design.costs;
  const warnings = isNeeded ? ['the grammar cannot read the sentence, so it is the same in every condition'] : [];
  return { version, condition, stimulus, good: undefined, words: [], pair: undefined, warnings };
}

interface Wording {
  text: string;
  regions: (number | undefined)[] | undefined;
  /** The typed sentence's own mistake is still there. */
  isMistaken: boolean;
  warnings: string[];
}

function wordingOf(typed: TypedSentence | undefined, { said = '', mistake }: Reading, made: string): Wording {
  if (!typed) return { text: made, regions: undefined, isMistaken: false, warnings: [] };
  if (made === said)
    return { text: typed.text, regions: typed.regions?.slice(), isMistaken: Boolean(mistake), warnings: [] };
  const changed = retyped(typed, said, made);
  if (!changed)
    return {
      text: made,
      regions: undefined,
      isMistaken: false,
      warnings: [`where a factor changes it, the sentence is spelled as ${quoted(said)}`],
    };
  const isMistaken = mistake !== undefined && changed.kept.includes(mistake.place);
  let region: number | undefined;
  return {
    text: changed.text,
    regions: typed.regions && changed.origins.map((it) => (region = typed.regions?.[it ?? -1] ?? region)),
    isMistaken,
    warnings: [
      ...changed.lost.map((it) => `the punctuation of ${quoted(it)} has no place in ${quoted(changed.text)}`),
      ...(mistake && !isMistaken ? [`its fault of ${mistake.rule} is gone in ${quoted(changed.text)}`] : []),
    ],
  };
}

function madeOf(version: Version, reading: Reading, condition: Condition, { design, lexicon }: Workshop): Made {
  // A context question is ours, and its answer must not differ from it in the shape of an apostrophe.
  const typed = version.typed && condition.focus ? { ...version.typed, text: tidy(version.typed.text) } : version.typed;
  const good = realiseIn(meaningAt(reading.meaning, condition.levels, lexicon), condition, lexicon);
  const bad = isViolation(condition) ? withWrongWord(good, condition.violation ?? '') : undefined;
  const words = bad?.words ?? good.words;
  const isChanged = changesText(condition);
  const plainText = isChanged ? good.text : (reading.said ?? good.text);
  const wording = wordingOf(typed, reading, bad ? joinWords(words) + good.text.slice(-1) : plainText);
  const { order, context, verdict, rules } = verdictIn(good, condition);
  const wrong = [bad?.rule ?? [], (wording.isMistaken && reading.mistake?.rule) || []].flat();
  const stimulus: Stimulus = {
    order,
    context,
    verdict: wrong.length > 0 ? 'ungrammatical' : verdict,
    rules: [...new Set([...wrong, ...rules])],
    sentence: wording.text,
    regions: regionsOf(wording.text, words, design.regions ?? 'phrases', wording.regions),
    gloss: wording.isMistaken ? [] : glossOf(words),
  };
  const { guessed, faults } = good.form;
  // Where nothing is made of a reading, a doubt about it changes no text.
  const isUsed = !typed || isChanged || condition.focus !== undefined;
  return {
    version,
    condition,
    stimulus: design.costs ? withCosts(stimulus, good) : stimulus,
    good,
    words,
    pair: bad && { ...bad.pair, good_sentence: wordingOf(typed, reading, good.text).text, bad_sentence: wording.text },
    warnings: [
      ...(condition.own.condition === undefined || isUsed ? (reading.doubts ?? []) : []),
      ...(isUsed && reading.isMended ? [`read as "${reading.said}"`] : []),
      ...(isUsed ? guessed.map(unknownWord) : []),
      ...faults.flatMap((it) => (isUsed && (it.lexical || !isChanged) ? it.message : [])),
      ...(typed?.text === version.typed?.text
        ? []
        : ['its apostrophes are made straight, as those of the context question are']),
      ...wording.warnings,
    ],
  };
}

const lacksPhrase = (meaning: Meaning, conditions: readonly Condition[]): boolean =>
  Object.keys(conditions[0]?.levels ?? {}).some((it) => isOneOf(ROLES, it) && !(it in meaning));

/** The version in each of the conditions, all from one reading: the likeliest that has what the factors need. */
export function cellsOf(
  version: Version,
  conditions: readonly Condition[],
  workshop: Workshop,
): (Made | DevrikError)[] {
  const { typed, reading } = version;
  const inAll = (used: Reading): (Made | DevrikError)[] =>
    conditions.map((it) => attempt(() => madeOf(version, used, it, workshop)));
  const isWhole = (cells: (Made | DevrikError)[]): cells is Made[] => cells.every((it) => !(it instanceof DevrikError));
  const first = reading ? inAll(reading) : [];
  if (!typed || (reading && isWhole(first) && !lacksPhrase(reading.meaning, conditions))) return first;
  for (const other of reading ? readingsOf(typed, workshop.lexicon, true).slice(1) : []) {
    const cells = lacksPhrase(other.meaning, conditions) ? undefined : inAll(other);
    if (!cells || !isWhole(cells)) continue;
    const roles = phrasesOf(realiseIn(other.meaning, {}, workshop.lexicon)).map((it) => `${it.text}: ${it.role}`);
    const warning = `the design does not fit its likeliest reading, so it is read as (${roles.join(', ')})`;
    return cells.map((it) => ({ ...it, warnings: [warning, ...it.warnings] }));
  }
  const isAsTyped = conditions.every((it) => !changesText(it) && it.focus === undefined);
  return reading && (isWhole(first) || !isAsTyped)
    ? first
    : conditions.map((it) => unread(version, typed, it, workshop));
}
