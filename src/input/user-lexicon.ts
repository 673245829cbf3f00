// A user's own words: a table of lemma, part of speech and traits, or the same as JSON.
import * as z from 'zod';
import { INFINITIVE_ENDING } from '../../lexicon/data/grammar-words.js';
import { checkedRoot, corrected, FLAG, OPEN_TRAITS, type Root } from '../../lexicon/data/root.js';
import { CASE_NAMES } from '../../lexicon/data/semantics.js';
import { guessRoot, soundTraits } from '../../lexicon/morphology/guess.js';
import { builtInLexicon, compiledIndex } from '../../lexicon/roots/built-in.js';
import { Lexicon } from '../../lexicon/roots/lexicon.js';
import { attempt, DevrikError, invalid } from '../../lexicon/text/errors.js';
import { isAllCapitals, lastWord, lower, tidy } from '../../lexicon/text/letters.js';
import { decode } from './decode.js';
import { parseJson } from './json.js';

const OPEN_CLASSES = ['noun', 'name', 'verb', 'adjective', 'adverb', 'interjection'];

const entrySchema = z
  .object({ lemma: z.string(), pos: z.string(), traits: z.union([z.string(), z.array(z.string())]).optional() })
  .strict();
const fileSchema = z.union([
  z.array(entrySchema),
  z.strictObject({ format: z.literal(1).optional(), words: z.array(entrySchema) }),
]);

export type LexiconEntry = z.infer<typeof entrySchema>;

type Row = [where: string, lemma: string, pos: string, traits: string];

function rowsOfJson(value: unknown): Row[] {
  const result = fileSchema.safeParse(value);
  if (!result.success)
    throw invalid('a lexicon in JSON is a list of { "lemma", "pos", "traits" }, with the traits in a text or a list');
  const entries = Array.isArray(result.data) ? result.data : result.data.words;
  return entries.map(({ lemma, pos, traits = [] }, index) => [
    `word ${index + 1}`,
    lemma,
    pos,
    [traits].flat().join(' '),
  ]);
}

/** A trait can hold a comma, so only the first two separators of a line count. */
const ROW = /^"?([^\t;,|"]*)"?[\t;,|]\s*"?([^\t;,|"]*)"?(?:[\t;,|](.*))?$/;

function rowsOfTable(text: string): Row[] {
  return text.split('\n').flatMap((raw, index): Row[] => {
    const line = raw.trim();
    if (/^"?#|^sep=|^[\s;,|"]*$/.test(line)) return [];
    const [, lemma = line, pos = '', traits = ''] =
      ROW.exec(line) ?? /^(.+?) +(noun|name|verb|adjective|adverb)\b(.*)$/i.exec(line) ?? [];
    if (/^lemma$/i.test(lemma.trim())) return [];
    return [[`line ${index + 1}`, lemma, pos, traits.replace(/["\t;|]|,+\s*$|,(?=\s|,)/g, ' ')]];
  });
}

const asTrait = (text: string): string => text.toLowerCase().replaceAll('i̇', 'i').replaceAll('ı', 'i');

function normalTraits(text: string): string {
  const written = tidy(text).replace(/ ?= ?/g, '=').split(' ');
  return written
    .map((trait) => {
      const [name = '', value] = trait.split('=');
      if (value === undefined) return asTrait(name);
      if (/^(aorist|causative)$/i.test(name))
        return `${asTrait(name)}=${['Ar', 'Ir', 'It', 'DIr'].find((it) => asTrait(it) === asTrait(value)) ?? asTrait(value)}`;
      if (/^(spoken|compound|causative-verb|kind)$/.test(asTrait(name))) return `${asTrait(name)}=${lower(value)}`;
      return `${asTrait(name)}=${Object.entries(CASE_NAMES).reduce((short, [code, long]) => short.replace(long, code), asTrait(value))}`;
    })
    .join(' ');
}

function rootOf([, written, part, traits]: Row): Root {
  const pos = asTrait(part.trim());
  if (!OPEN_CLASSES.includes(pos))
    throw invalid(
      `"${tidy(written).slice(0, 60)}" needs a part of speech after a tab; choose from ${OPEN_CLASSES.join(', ')}`,
    );
  const base = builtInLexicon();
  const typed = pos !== 'name' && (pos !== 'noun' || isAllCapitals(written)) ? lower(tidy(written)) : tidy(written);
  const lemma = pos === 'verb' && !base.find(typed, 'verb') ? typed.replace(INFINITIVE_ENDING, '') : typed;
  const stated = checkedRoot(lemma, pos, normalTraits(traits), OPEN_TRAITS);
  if (stated.traits.homonym) return stated;
  // A new word starts from the sounds of its last word, or from the regular rules.
  const like = base.find(lastWord(lemma), stated.pos) ?? guessRoot(lemma, stated.pos);
  const start = base.find(lemma, stated.pos) ?? { ...stated, traits: stated.pos === 'name' ? {} : soundTraits(like) };
  const root = corrected(start, stated);
  return { ...root, traits: { ...root.traits, rarity: '1', own: FLAG } };
}

function readRows(source: string | Uint8Array | LexiconEntry[]): Row[] {
  if (Array.isArray(source)) return rowsOfJson(source);
  const text = decode(source);
  return /^\s*[[{]/.test(text) ? rowsOfJson(parseJson(text)) : rowsOfTable(text);
}

/** The built-in words with a user's own laid over them. Every bad line is reported at once. */
export function createLexicon(source: string | Uint8Array | LexiconEntry[]): Lexicon {
  const problems: string[] = [];
  const roots = readRows(source).flatMap((row) => {
    const root = attempt(() => rootOf(row));
    if (root instanceof DevrikError) problems.push(`${row[0]}: ${root.message}`);
    return root instanceof DevrikError ? [] : root;
  });
  if (problems.length > 0) throw invalid(`the lexicon has errors:\n${problems.slice(0, 50).join('\n')}`);
  return new Lexicon(compiledIndex(), roots);
}
