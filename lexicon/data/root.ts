// A root, and the line of a table that states it: lemma, part of speech, traits.
import { invalid, quoted } from '../text/errors.js';

export const PARTS_OF_SPEECH = [
  'noun',
  'name',
  'verb',
  'adjective',
  'adverb',
  'pronoun',
  'determiner',
  'numeral',
  'postposition',
  'conjunction',
  'interjection',
  'particle',
] as const;

export type PartOfSpeech = (typeof PARTS_OF_SPEECH)[number];

/** The traits that anyone's words can have. docs/words.md explains each. */
export const OPEN_TRAITS = [
  'voicing',
  'drop',
  'doubling',
  'front',
  'compound',
  'spoken',
  'aorist',
  'causative',
  'apostrophe',
  'homonym',
  'person',
  'animal',
  'place',
  'time',
  'thing',
  'kind',
  'measure',
  'unit',
  'title',
  'attributive',
  'adverbial',
  'object',
  'goal',
  'source',
  'complement',
  'clause',
  'clause-case',
  'bare-infinitive',
  'control',
  'possessive',
  'intransitive',
  'passes',
  'motion',
  'symmetric',
  'body',
  'fact-subject',
  'appointment',
  'causative-verb',
  'manner',
  'sentence',
  'direction',
  'degree',
  'npi',
  'limiter',
  'gloss',
] as const;

/** The traits of function words, which lexicon/data/function-words.tsv explains, and those that the build and the rules add. */
export const CLOSED_TRAITS = [
  'stems',
  'marks',
  'starts',
  'agreement',
  'wh',
  'caseless',
  'partitive',
  'anaphor',
  'weak',
  'number',
  'plural',
  'converb',
  'genitive',
  'noun',
  'case',
  'joins',
  'pair',
  'connective',
  'comma',
  'tag',
  'clitic',
  'class',
  'existential',
  'licenser',
  'idiom',
  'imported',
  'rarity',
  'remove',
  'island',
  'disjunctive',
  'variant',
  'literal',
  'quoted',
  'date',
  'heard',
  'own',
  'aside',
  'repeated',
  'nominal',
  'compares',
  'comment',
  'grades',
] as const;

export type Trait = (typeof OPEN_TRAITS)[number] | (typeof CLOSED_TRAITS)[number];

/** A trait without a value holds FLAG. */
export type Traits = Partial<Record<Trait, string>>;
export const FLAG = 'yes';

export interface Root {
  readonly lemma: string;
  readonly pos: PartOfSpeech;
  readonly traits: Traits;
  /** The lexicon lacks it, so it follows the regular rules. */
  readonly guessed?: boolean;
  /** For a stem that productive suffixes made: the root and the ids of those suffixes. */
  readonly derived?: { base: Root; suffixes: readonly string[] };
}

export const listOf = (value: string | undefined): string[] => value?.split(',') ?? [];

export function readTraits(text: string): Traits {
  const traits: Record<string, string> = {};
  for (const trait of text.split(' ')) {
    if (trait === '') continue;
    const [name = '', value = FLAG] = trait.split('=');
    traits[name] = value;
  }
  return traits;
}

export const writeTraits = (traits: Traits): string =>
  Object.entries(traits)
    .map(([name, value]) => (value === FLAG ? name : `${name}=${value}`))
    .join(' ');

const VALUES: Partial<Record<string, readonly string[]>> = {
  object: ['acc', 'dat', 'abl', 'ins', 'loc', 'nom', 'gen'],
  clause: ['fact', 'action', 'infinitive', 'finite'],
  'clause-case': ['acc', 'dat', 'abl', 'ins', 'loc'],
  control: ['object', 'goal'],
  possessive: ['object', 'subject'],
  aorist: ['Ar', 'Ir'],
  causative: ['Ir', 'Ar', 'It', 't', 'DIr'],
};

/** A root from the cells of a table's row. A trait with a minus before it is one to take away. */
export function checkedRoot(lemma: string, pos: string, traitText: string, allowed: readonly string[]): Root {
  if (!/^[\p{L}\p{N}₺$€£¥₽°][\p{L}\p{N} .'&/+#-]*$/u.test(lemma)) throw invalid(`${quoted(lemma)} is not a word`);
  const known = PARTS_OF_SPEECH.find((name) => name === pos);
  if (!known) throw invalid(`${quoted(pos)} is no part of speech; choose from ${PARTS_OF_SPEECH.join(', ')}`);
  const traits = readTraits(traitText);
  for (const [name, value] of Object.entries(traits)) {
    if (!allowed.includes(name.replace(/^-/, '')))
      throw invalid(`${quoted(name)} is no trait; choose from ${allowed.join(', ')}`);
    const choices = VALUES[name];
    if (choices && !listOf(value).every((it) => choices.includes(it)))
      throw invalid(`${name} needs a value from ${choices.join(', ')}, as in ${name}=${choices[0]}`);
  }
  return { lemma, pos: known, traits };
}

const FRAME_TRAITS: Trait[] = [
  'object',
  'goal',
  'source',
  'complement',
  'clause',
  'clause-case',
  'control',
  'possessive',
  'idiom',
];

/** A correction laid over a root. It adds and removes traits, but a verb's frame is always stated whole. */
export function corrected(root: Root | undefined, correction: Root): Root {
  const dropped = new Set<string>(correction.pos === 'verb' ? [...FRAME_TRAITS, 'imported'] : ['imported']);
  if (correction.traits.spoken) dropped.add('front');
  if (correction.traits.thing) dropped.add('person').add('animal');
  for (const name of Object.keys(correction.traits)) if (name.startsWith('-')) dropped.add(name.slice(1));
  const kept = Object.entries(root?.traits ?? {}).filter(([name]) => !dropped.has(name));
  const added = Object.entries(correction.traits).filter(([name]) => !name.startsWith('-'));
  return { ...correction, traits: Object.fromEntries([...kept, ...added]) };
}
