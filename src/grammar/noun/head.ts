// The head of a noun phrase, and its number.
import { noun } from '../../../lexicon/data/features.js';
import { FLAG, type Root } from '../../../lexicon/data/root.js';
import { PERSONS, type Semantics } from '../../../lexicon/data/semantics.js';
import type { Entry } from '../../../lexicon/data/suffix.js';
import type { Feature } from '../../../lexicon/data/weights.js';
import { saidAs } from '../../../lexicon/morphology/spoken.js';
import { isBound, isPluralAlready } from '../../../lexicon/morphology/stems.js';
import { writtenRoot } from '../../../lexicon/morphology/written.js';
import type { Lexicon } from '../../../lexicon/roots/lexicon.js';
import { knownWords, lookUp, lookUpName } from '../../../lexicon/roots/lookup.js';
import { invalid } from '../../../lexicon/text/errors.js';
import { isCapitalised } from '../../../lexicon/text/letters.js';
import type { Onset } from '../../../lexicon/text/sound.js';
import { checkedWord } from '../../../lexicon/text/words.js';
import type { Builder } from '../builder.js';
import { wordSign, type Irregular } from '../construction.js';
import { described, holds } from '../fields.js';
import type { NounPhrase } from '../meaning.js';
import { noted, type Scope } from '../scope.js';
import type { Sign } from '../sign.js';
import type { Nominal } from '../terms.js';

const nouns = new WeakMap<readonly Root[], Root>();

/** A name if it is capitalised, as Ali or iPhone is; else a pronoun, a noun, or an adjective or numeral used as one. */
export function nounRoot(lexicon: Lexicon, lemma: string): Root {
  // The lexicon keeps one list for each lemma as it is written, so the choice lasts as long as that list.
  const roots = lexicon.roots(lemma);
  let root = nouns.get(roots);
  if (root) return root;
  const isName = isCapitalised(lemma) || isCapitalised(lemma.slice(1)) || isCapitalised(lemma.replace(/^[\d.]+ /, ''));
  root =
    writtenRoot(lemma, knownWords(lexicon)) ??
    (isName ? lookUpName(lexicon, lemma) : (lexicon.find(lemma, 'pronoun') ?? numeralOrNoun(lexicon, lemma)));
  nouns.set(roots, root);
  return root;
}

function numeralOrNoun(lexicon: Lexicon, lemma: string): Root {
  const root = lookUp(lexicon, lemma, ['noun', 'adjective', 'numeral']);
  const numeral = root.pos === 'numeral' ? undefined : lexicon.find(lemma, 'numeral');
  return numeral && !root.traits.thing ? numeral : root;
}

export const headOf = (lexicon: Lexicon, { noun }: NounPhrase): Root | undefined =>
  noun === undefined ? undefined : nounRoot(lexicon, noun);

/** A name is a person's unless the lexicon knows it as a place or a thing. */
export const isPersonRoot = (root: Root | undefined): boolean =>
  Boolean(
    root &&
    (root.traits.person ?? (root.pos === 'name' && (root.traits.imported ?? root.guessed) && !root.traits.place)),
  );

function kindOf({ pos, traits }: Root): string {
  if (traits.anaphor ?? traits.class === 'emphatic') return 'anaphor';
  // saat kaçta
  if (pos === 'pronoun' && traits.time && traits.wh) return 'numeral';
  if (pos === 'name' || pos === 'pronoun' || pos === 'numeral') return pos;
  if (traits.person ?? traits.animal) return 'person';
  return pos === 'adjective' ? pos : traits.adverbial ? 'time' : traits.measure ? 'measure' : 'thing';
}

function semanticsOf({ lemma, traits }: Root): Semantics {
  if (traits.variant) return { noun: lemma, variant: true };
  return traits.heard ? { noun: lemma, spoken: traits.spoken } : { noun: lemma };
}

function asNoun(root: Root, ...ranked: Feature[]): Entry {
  const { pos, traits } = root;
  const isDefinite = (pos === 'name' && !traits.quoted) || (pos === 'pronoun' && !traits.caseless);
  const isPlural = traits.agreement === '3p' || traits.number === 'plural';
  const features = {
    kind: kindOf(root),
    ...(traits.unit && { unit: 'yes', ...(pos === 'numeral' && { spec: 'count' }) }),
    ...(isDefinite && { case: 'nom' }),
    ...(isBound(root) && { marker: 'needed' }),
    person: isPlural ? '3s|3p' : (traits.agreement ?? '3s'),
    ...(traits.partitive && (traits.anaphor ? { person: '$p', owner: '$p' } : { person: PERSONS.join('|') })),
  };
  return wordSign(noun('base', features), semanticsOf(root), ...ranked);
}

function variantOf(root: Root, lexicon: Lexicon): Root {
  if (root.pos === 'name' && root.traits.compound) return { ...root, traits: { ...root.traits, variant: FLAG } };
  const variant = lexicon.roots(root.lemma).find((it) => it.pos === root.pos && it.traits.variant);
  if (!variant) throw invalid(`"${root.lemma}" has no "variant": only some pronouns and the names of institutions do`);
  return variant;
}

const OPENING_MARKS = ['"', '“', '«', '„', "'"];

function namedRoot({ noun: lemma, spoken }: NounPhrase, given: Root | undefined, lexicon: Lexicon): Root | undefined {
  if (lemma === undefined) return undefined;
  const root =
    given ??
    (OPENING_MARKS.includes(lemma.charAt(0)) ? writtenRoot(lemma, knownWords(lexicon)) : undefined) ??
    nounRoot(lexicon, checkedWord(lemma));
  return spoken === undefined ? root : saidAs(root, spoken);
}

/** bazı and birtakım bring the plural with them. */
const wantsPlural = ({ determiner }: NounPhrase, lexicon: Lexicon): boolean =>
  determiner !== undefined && lexicon.find(determiner, 'determiner')?.traits.number === 'plural';

function resolve(phrase: NounPhrase, given: Root | undefined, scope: Scope): Pick<Nominal, 'head' | 'plural'> {
  const { and, relative, setting, possessor } = phrase;
  const named = namedRoot(phrase, given, scope.lexicon);
  // In hasta kimseler it is a plain noun, and needs no negation.
  const isPlainNoun = named?.traits.npi && named.traits.person && (phrase.plural ?? phrase.adjectives ?? relative);
  if (named && !isPlainNoun) noted(scope, named);
  if (named && and) throw invalid('a noun phrase has "noun" or "and", not both');
  if (!named && !and && (relative ?? setting ?? possessor) === undefined)
    throw invalid('a noun phrase needs "noun" or "and"; a clause needs "verb" or "predicate"');
  if (named?.traits.agreement && possessor !== undefined)
    throw invalid(`the pronoun "${named.lemma}" takes no possessor`);
  const isPlural = Boolean(phrase.plural) || wantsPlural(phrase, scope.lexicon);
  const head = isPlural && named?.traits.plural ? nounRoot(scope.lexicon, named.traits.plural) : named;
  return { head, plural: isPlural && !head?.traits.agreement && !(head && isPluralAlready(head)) };
}

/** The head in its other standard form, where it has one before the suffix that it gets. */
export function inVariant(head: Root, onset: Onset | undefined, lexicon: Lexicon): Root {
  const variant = variantOf(head, lexicon);
  return variant.pos === 'name' || variant.traits.variant === onset ? variant : head;
}

export const withNumber = (sign: Sign, { plural }: Nominal, builder: Builder): Sign =>
  plural ? builder.attach(sign, { plural }) : sign;

const build = (head: Root, builder: Builder): Sign => builder.word(head, semanticsOf(head));

const plain = (root: Root): Entry[] => [asNoun(root)];

function fromAdjective(root: Root): Entry[] {
  const sign = asNoun(root, root.traits.person ? 'noun.from-adjective-of-person' : 'noun.from-adjective');
  return [{ ...sign, onRequest: Boolean(root.traits.existential) }];
}

export const nounHead = {
  name: 'noun',
  fields: {
    noun: holds.lemma,
    plural: holds.flag,
    spoken: described(holds.lemma, 'How a name ends, in Turkish letters'),
    variant: described(holds.flag, 'The other standard form: senle; Üniversitesinde, with no apostrophe'),
    dropped: described(holds.flag, 'The pronoun shows only in agreement'),
  },
  copies: ['noun', 'plural', 'variant', 'spoken'],
  words: {
    noun: plain,
    name: plain,
    pronoun: plain,
    adjective: fromAdjective,
    numeral: (root: Root): Entry[] => [asNoun(root, 'noun.from-numeral')],
  },
  examples: ['Çocuklar uyudu.', 'Kitabı okudum.', 'Elif senle konuştu.', "Elif Zorge'a yazdı."],
  resolve,
  build,
} satisfies Irregular;
