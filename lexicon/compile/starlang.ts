// Reads the data packages of Starlang.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { XMLParser } from 'fast-xml-parser';

const resolve = createRequire(import.meta.url).resolve;

export const SOURCES = {
  dictionary: resolve('nlptoolkit-dictionary/turkish_dictionary.txt'),
  propbank: resolve('nlptoolkit-propbank/turkish-propbank.xml'),
  wordnet: resolve('nlptoolkit-wordnet/turkish_wordnet.xml'),
  english: resolve('nlptoolkit-wordnet/english_wordnet_version_31.xml'),
  newspaper: resolve('nlptoolkit-corpus/corpus.txt'),
  tagged: resolve('nlptoolkit-morphologicalanalysis/penntreebank.txt'),
};

/** A sentence in each line, in lower case. */
export const readNewspaper = (): string => readFileSync(SOURCES.newspaper, 'utf8');

/** A word and its analysis in each line. */
export const readTagged = (): string[] => readFileSync(SOURCES.tagged, 'utf8').match(/^[\p{L}']+\t.+/gmu) ?? [];

export function readDictionary(): [word: string, flags: Set<string>][] {
  return readFileSync(SOURCES.dictionary, 'utf8')
    .split(/\r?\n/)
    .map((line) => line.trim().split(/\s+/))
    .map(([word = '', ...flags]) => [word, new Set(flags)]);
}

export interface Synset {
  id: string;
  pos: string;
  literals: { lemma: string; sense: number }[];
  hypernyms: string[];
  /** The English synset that says the same. */
  english: string | undefined;
  /** Its examples: running text to count words in. */
  text: string;
}

/** The file has one flat synset a line. An XML parser takes ten times as long over its 31 MB. */
export function readWordnet(): Synset[] {
  return readFileSync(SOURCES.wordnet, 'utf8')
    .split('\n')
    .filter((line) => line.startsWith('<SYNSET>'))
    .map((line) => ({
      id: /<ID>([^<]*)/.exec(line)?.[1] ?? '',
      pos: /<POS>([^<]*)/.exec(line)?.[1] ?? '',
      literals: [...line.matchAll(/<LITERAL>([^<]*)<SENSE>(\d+)/g)].map(([, lemma = '', sense]) => ({
        lemma,
        sense: Number(sense),
      })),
      hypernyms: [...line.matchAll(/<SR>([^<]*)<TYPE>(?:INSTANCE_)?HYPERNYM/g)].map(([, id = '']) => id),
      english: /<ILR>([^<]*)<TYPE>SYNONYM/.exec(line)?.[1],
      text: /<EXAMPLE>([^<]*)/.exec(line)?.[1] ?? '',
    }));
}

/** The first word of each synset of the English WordNet. */
export const readEnglish = (): Map<string, string> =>
  new Map(
    Array.from(
      readFileSync(SOURCES.english, 'utf8').matchAll(/<ID>([^<]*)<\/ID><SYNONYM><LITERAL>([^<]*)/g),
      ([, id = '', word = '']) => [id, word],
    ),
  );

interface Propbank {
  FRAMES: { FRAMESET: { id: string; ARG?: { name: string; grammaticalCase?: string }[] }[] };
}

/** By synset: the cases of each argument but the agent. */
export function readPropbank(): Map<string, string[][]> {
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: '',
    isArray: (name) => name === 'ARG' || name === 'FRAMESET',
  });
  const { FRAMES } = parser.parse(readFileSync(SOURCES.propbank, 'utf8')) as Propbank;
  return new Map(
    FRAMES.FRAMESET.map(({ id, ARG = [] }) => [
      id,
      ARG.filter((arg) => arg.name !== 'ARG0').map((arg) => arg.grammaticalCase?.split(',') ?? []),
    ]),
  );
}
