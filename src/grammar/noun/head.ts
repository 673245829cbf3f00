// The head of a noun phrase, and its number.
import { noun } from '../../../lexicon/data/features.js';
import type { Root } from '../../../lexicon/data/root.js';
import { PERSONS } from '../../../lexicon/data/semantics.js';
import type { Entry } from '../../../lexicon/data/suffix.js';
import type { Feature } from '../../../lexicon/data/weights.js';
import { isBound } from '../../../lexicon/morphology/stems.js';
import type { Lexicon } from '../../../lexicon/roots/lexicon.js';
import { lookUp, lookUpName } from '../../../lexicon/roots/lookup.js';
import { invalid } from '../../../lexicon/text/errors.js';
import { isCapitalised } from '../../../lexicon/text/letters.js';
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
  const isName = isCapitalised(lemma) || isCapitalised(lemma.slice(1));
  root = isName ? lookUpName(lexicon, lemma) : (lexicon.find(lemma, 'pronoun') ?? numeralOrNoun(lexicon, lemma));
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

function asNoun(root: Root, ...ranked: Feature[]): Entry {
  const { lemma, pos, traits } = root;
  const isDefinite = pos === 'name' || (pos === 'pronoun' && !traits.caseless);
  const isPlural = traits.agreement === '3p' || traits.number === 'plural';
  const features = {
    kind: kindOf(root),
    ...(isDefinite && { case: 'nom' }),
    ...(isBound(root) && { marker: 'needed' }),
    person: isPlural ? '3s|3p' : (traits.agreement ?? '3s'),
    ...(traits.partitive && (traits.anaphor ? { person: '$p', owner: '$p' } : { person: PERSONS.join('|') })),
  };
  return wordSign(noun('base', features), { noun: lemma }, ...ranked);
}

function resolve(phrase: NounPhrase, scope: Scope): Pick<Nominal, 'head' | 'plural'> {
  const { noun: lemma, and, relative, setting, possessor } = phrase;
  const named = lemma === undefined ? undefined : noted(scope, nounRoot(scope.lexicon, checkedWord(lemma)));
  if (named && and) throw invalid('a noun phrase has "noun" or "and", not both');
  if (!named && !and && (relative ?? setting ?? possessor) === undefined)
    throw invalid('a noun phrase needs "noun" or "and"; a clause needs "verb" or "predicate"');
  if (named?.traits.agreement && possessor !== undefined)
    throw invalid(`the pronoun "${named.lemma}" takes no possessor`);
  const head = phrase.plural && named?.traits.plural ? nounRoot(scope.lexicon, named.traits.plural) : named;
  return { head, plural: Boolean(phrase.plural) && !head?.traits.agreement && head?.traits.number !== 'plural' };
}

export const withNumber = (sign: Sign, { plural }: Nominal, builder: Builder): Sign =>
  plural ? builder.attach(sign, { plural }) : sign;

const build = (head: Root, builder: Builder): Sign => builder.word(head, { noun: head.lemma });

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
    dropped: described(holds.flag, 'The pronoun shows only in agreement'),
  },
  copies: ['noun', 'plural'],
  words: {
    noun: plain,
    name: plain,
    pronoun: plain,
    adjective: fromAdjective,
    numeral: (root: Root): Entry[] => [asNoun(root, 'noun.from-numeral')],
  },
  examples: ['Çocuklar uyudu.', 'Kitabı okudum.'],
  resolve,
  build,
} satisfies Irregular;
