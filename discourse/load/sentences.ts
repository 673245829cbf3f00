// Sentences and meanings as facts, with a note on every guess that was made in reading them.
import { ABBREVIATED_TITLES } from '../../lexicon/data/grammar-words.js';
import type { Root } from '../../lexicon/data/root.js';
import { guessRoot } from '../../lexicon/morphology/guess.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { wholeAnalyses } from '../../lexicon/roots/lookup.js';
import { attempt, DevrikError, invalid, quoted } from '../../lexicon/text/errors.js';
import { generate } from '../../src/generate/generate.js';
import { realise } from '../../src/generate/realise.js';
import { phrasesOf } from '../../src/generate/sentence.js';
import type { Meaning } from '../../src/grammar/meaning.js';
import { resolve } from '../../src/grammar/phrases.js';
import { jsonValues } from '../../src/input/json.js';
import type { Knowledge } from '../../src/parse/candidates.js';
import type { Understood } from '../../src/parse/search.js';
import { tokenise } from '../../src/parse/tokens.js';
import { nearSpellings, slipsOf } from '../../src/parse/unknown-word.js';
import type { Verified } from '../../src/parse/verify.js';
import { rivalWarnings } from '../../src/render/choice.js';
import { Hearer } from '../reference/hearer.js';
import { sentenceFor } from '../values/naming.js';
import { findingNames } from '../world/capitals.js';
import { claimOf } from '../world/claim.js';
import type { Fact } from '../world/facts.js';
import { hear } from '../world/reading.js';
import { knowledgeOf } from '../world/spotting.js';
import { statedClauses, withReasons } from '../world/statement.js';
import { applyUpdate, joinedUpdate, updateFor, type Mode } from '../world/updates.js';
import type { Steps } from '../world/steps.js';
import type { World } from '../world/world.js';
import type { LineReading, LoadNotes } from './notes.js';
import { nextInProse } from './prose.js';

export interface Entry {
  readonly where: string;
  /** A sentence, a meaning, or a meaning as JSON. */
  readonly given: unknown;
}

/** A spreadsheet puts quotes around a sentence with a comma, and empty cells after it. */
export const unquoted = (line: string): string =>
  line
    .trim()
    .replace(/[;,\t]+$/, '')
    .replace(/^"(.*)"$/, '$1');

const LIST_NUMBER = /^(\d+)(?:[.)] +(?=\p{Lu})|[,;\t|]\s*(?="?\p{L}))/u;

/** The numbers of a list, or of an ID column, are no part of its sentences. */
function withoutNumbering(entries: readonly Entry[], notes: LoadNotes): readonly Entry[] {
  const lines = entries.filter(({ given }) => typeof given === 'string' && /^\s*[^\s#]/.test(given));
  const numbers = lines.map(({ given }) => LIST_NUMBER.exec(String(given).trim())?.[1]);
  const [first] = lines;
  const isList = numbers.every((it, at) => it !== undefined && (at === 0 || Number(it) > Number(numbers[at - 1])));
  if (!first || !isList || (lines.length === 1 && /^\d+\. /.test(String(first.given)))) return entries;
  notes.warn(first.where, 'the number that opens each line is left out');
  return entries.map(({ where, given }) => ({
    where,
    given: typeof given === 'string' ? given.trim().replace(LIST_NUMBER, '') : given,
  }));
}

export const SENTENCE_END = new RegExp(
  String.raw`(?<=(?:\p{Ll}{2}|["”)])[.!])(?<!(?:${ABBREVIATED_TITLES.join('|')})\.) +(?=\p{Lu})`,
  'u',
);

function checked(meaning: Meaning, text: string): Meaning {
  if (meaning.fragment) throw invalid('a phrase on its own is no fact');
  if (text.endsWith('?') || meaning.tense === 'imperative') throw invalid('a question or a command is no fact');
  return meaning;
}

/** A first word that no table has may be a new name, or a typo with a capital. */
function guessesIn({ realisation }: Verified, { lexicon, isNamed }: Knowledge): string[] {
  const isUnknown = (word: string): boolean => lexicon.roots(word).length === 0 && !isNamed?.(word);
  return realisation.form.guessed.flatMap(({ lemma }) => {
    const [first = ''] = lemma.split(' ');
    if (!realisation.text.startsWith(lemma) || !/^\p{L}+$/u.test(first) || !isUnknown(first)) return [];
    const near = nearSpellings(first, lexicon).map(quoted).join(', ');
    return `${quoted(lemma)} is not in the lexicon, and is taken for a name${near ? `; or did you mean ${near}?` : ''}`;
  });
}

/** The words before the verb that no table has, and that are no slip of a known word. */
const newNounsIn = (text: string, lexicon: Lexicon): Root[] =>
  tokenise(text)
    .words.slice(0, -1)
    .filter(
      ({ text: word }) =>
        /^\p{Ll}+$/u.test(word) && wholeAnalyses(lexicon, word).length === 0 && slipsOf(word, lexicon).length === 0,
    )
    .map((it) => guessRoot(it.text, 'noun'));

export class SentenceReader {
  readonly #world: World;
  readonly #notes: LoadNotes;
  readonly #hearer: Hearer;

  constructor(world: World, notes: LoadNotes) {
    [this.#world, this.#notes] = [world, notes];
    this.#hearer = new Hearer(world.lexicon);
  }

  parse(text: string, where: string, knowledge: Knowledge): Meaning {
    const heard = (known: Knowledge): Understood => hear(text, known, this.#world, this.#hearer.hasBegun);
    const strict = attempt(() => heard(knowledge));
    const nouns =
      strict instanceof DevrikError && strict.code === 'unknown-word' ? newNounsIn(text, knowledge.lexicon) : [];
    const rootsAt: Knowledge['rootsAt'] = (words, index) => [
      ...(knowledge.rootsAt?.(words, index) ?? []),
      ...nouns.filter((it) => it.lemma === words[index]?.text),
    ];
    const found = nouns.length > 0 ? attempt(() => heard({ ...knowledge, rootsAt })) : strict;
    if (found instanceof DevrikError) throw strict;
    for (const { lemma } of nouns)
      this.#notes.warn(where, `${quoted(lemma)} is not in the lexicon, and is taken for a noun`);
    const [best] = found.readings;
    const meaning = checked(best.meaning, best.realisation.text);
    const mended = found.mended ? [`read as ${quoted(best.realisation.text)}`] : [];
    for (const it of [...mended, ...guessesIn(best, knowledge), ...rivalWarnings(found.readings, best)])
      this.#notes.warn(where, it);
    return meaning;
  }

  #meaningsOf({ given, where }: Entry, knowledge: Knowledge): Meaning[] {
    const line = typeof given === 'string' ? unquoted(given) : undefined;
    if (line === '' || line?.startsWith('#')) return [];
    if (line === undefined || line.startsWith('{')) {
      const meaning = (line === undefined ? given : jsonValues(line)[0]) as Meaning;
      const { text, warnings = [] } = generate(meaning, { lexicon: knowledge.lexicon });
      for (const it of warnings) this.#notes.warn(where, it);
      return [checked(meaning, text)];
    }
    const [first = '', ...later] = line.split(SENTENCE_END);
    const meanings: Meaning[] = [];
    for (let sentence: string | undefined = first; sentence !== undefined; sentence = later.shift()) {
      const text = sentence;
      const alone = attempt(() => this.parse(text, where, knowledge));
      // The dot may be that of an abbreviation.
      const joined =
        alone instanceof DevrikError && later.length > 0
          ? attempt(() => this.parse(`${text} ${later.shift()}`, where, knowledge))
          : alone;
      if (!(joined instanceof DevrikError)) meanings.push(joined);
      else if (alone instanceof DevrikError)
        throw text === line ? alone : new DevrikError(alone.code, `${quoted(text)}: ${alone.message}`, alone.rule);
    }
    return meanings;
  }

  /** Stores what the meaning states, and gives the facts that it made. */
  state(meaning: Meaning, where: string, mode: Mode): readonly Fact[] {
    const world = this.#world;
    const warn = (message: string): void => this.#notes.warn(where, message);
    const clauses = statedClauses(meaning).map((it) =>
      mode === 'listing' ? it : nextInProse(it, this.#hearer, world, warn),
    );
    const update = joinedUpdate(
      withReasons(meaning, clauses, world.lexicon).map((it) => updateFor(claimOf(it, world.lexicon), mode, world)),
    );
    for (const clause of new Set([...update.replaced, ...update.withdrawn.map((it) => it.clause)]))
      if (!update.added.some((it) => it.key === claimOf(clause, world.lexicon).key))
        this.#notes.warn(where, `it replaces ${quoted(sentenceFor(clause, world.lexicon))}`);
    applyUpdate(update, world);
    return update.added;
  }

  *reading(entries: readonly Entry[]): Steps {
    const names = yield* findingNames(
      entries.flatMap(({ given }) => (typeof given === 'string' ? given : [])),
      this.#world.lexicon,
    );
    const knowledge = knowledgeOf(this.#world, (name) => names.has(name));
    for (const entry of withoutNumbering(entries, this.#notes)) {
      const { where, given } = entry;
      const facts = this.#notes.trying(where, () =>
        this.#meaningsOf(entry, knowledge).flatMap((it) => this.state(it, where, 'loading')),
      );
      if (facts?.length)
        this.#notes.readings.push(() =>
          readingOf(
            where,
            typeof given === 'string' ? given.trim() : JSON.stringify(given),
            facts,
            this.#world.lexicon,
          ),
        );
      yield;
    }
  }
}

/** Each fact with the role of each phrase, and what follows from it. */
export function readingOf(where: string, text: string, facts: readonly Fact[], lexicon: Lexicon): LineReading {
  const withRoles = ({ clause }: Fact): string =>
    phrasesOf(realise(resolve(clause, lexicon)))
      .map((it) => `[${it.text}]${it.role.replace(/s\.\d+$/, '')}`)
      .join(' ');
  const following = (fact: Fact): string[] =>
    fact.implied.flatMap(({ clause }) => {
      const sentence = attempt(() => sentenceFor(clause, lexicon));
      return typeof sentence === 'string' ? `so: ${sentence}` : [];
    });
  return { where, text, understood: facts.flatMap((it) => [withRoles(it), ...following(it)]) };
}
