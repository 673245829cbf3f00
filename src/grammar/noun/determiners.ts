// Determiners, numbers, and the article.
import * as z from 'zod';
import { MODIFIABLE } from '../../../lexicon/data/features.js';
import { WORDS } from '../../../lexicon/data/grammar-words.js';
import type { Root } from '../../../lexicon/data/root.js';
import type { Semantics } from '../../../lexicon/data/semantics.js';
import type { Entry } from '../../../lexicon/data/suffix.js';
import { isBound } from '../../../lexicon/morphology/stems.js';
import type { Lexicon } from '../../../lexicon/roots/lexicon.js';
import { lookUp } from '../../../lexicon/roots/lookup.js';
import { invalid, quoted } from '../../../lexicon/text/errors.js';
import { numberInWords, numberOf } from '../../../lexicon/text/numbers.js';
import { checkedWord } from '../../../lexicon/text/words.js';
import { wordSign } from '../construction.js';
import { CLASH } from '../draft.js';
import { holds, lemmaSchema } from '../fields.js';
import type { NounPhrase } from '../meaning.js';
import { closedWord, type Scope } from '../scope.js';
import { wordField, wordModifier, type AnyNounModifier, type NounModifierRecord } from './modifier.js';
import { isWeak } from './reference.js';

const ARTICLE = `N@num[spec=article]/N@num[${MODIFIABLE}, spec=none, plural=no]:^`;

const pointing = ({ lemma, traits }: Root): Semantics =>
  traits.class === 'article' ? { article: true } : { determiner: lemma };

function determinerSigns(root: Root): Entry[] {
  const { number, class: wordClass } = root.traits;
  if (wordClass === 'article') return [];
  const plural = number ? `, plural=${number === 'plural' ? 'yes' : 'no'}` : '';
  return [
    wordSign(
      `N@num[spec=determiner]/N@num[${MODIFIABLE}, spec=none|count|article${plural}]:^`,
      pointing(root),
      'noun.determiner',
    ),
  ];
}

function determinerOf(
  { determiner: lemma, plural }: NounPhrase,
  head: Root | undefined,
  scope: Scope,
): Root | undefined {
  if (lemma === undefined) return undefined;
  if (lemma === WORDS.reflexive) return closedWord(scope, lemma, 'pronoun');
  const root = closedWord(scope, lemma, 'determiner');
  if (root.traits.number === 'singular' && plural && head?.traits.number !== 'plural')
    throw invalid(`"${root.lemma}" takes a singular noun: leave out "plural"`);
  return root;
}

export const determinerModifier: NounModifierRecord<{ determiner: string }> = wordField({
  field: 'determiner',
  schema: holds.lemma,
  layer: 'number',
  rank: 40,
  relation: 'det',
  rootOf: determinerOf,
  semantics: pointing,
  words: {
    determiner: determinerSigns,
    // kendi evim
    pronoun: (root) =>
      root.traits.anaphor && !isBound(root)
        ? [wordSign('N@num[spec=determiner]/N@num[form=noun]:^', pointing(root))]
        : [],
  },
  read({ fields }, _, reader) {
    if (fields.determiner === WORDS.reflexive && !fields.owner) throw CLASH;
    if (fields.determiner) reader.noteWord(reader.lexicon.find(fields.determiner, 'determiner'));
  },
  examples: ['Bu çocuk uyudu.', 'Kendi arabamı sattım.'],
});

const counting = ({ lemma }: Root): Semantics => ({ count: numberOf(lemma) ?? lemma });

function numeralOf({ count, plural }: NounPhrase, _: Root | undefined, { lexicon }: Scope): Root | undefined {
  if (count === undefined) return undefined;
  if (plural) throw invalid(`a counted noun stays singular: leave out "plural" beside "count"`);
  const root = lookUp(lexicon, typeof count === 'number' ? numberInWords(count) : checkedWord(count), ['numeral']);
  if (root.guessed || root.pos !== 'numeral') throw invalid(`the count ${quoted(String(count))} is no number`);
  return root;
}

export const countModifier: NounModifierRecord<{ count: number | string }> = wordField({
  field: 'count',
  schema: holds.value(z.union([z.int().min(0).max(999_999_999_999), lemmaSchema])),
  layer: 'number',
  rank: 50,
  relation: 'nummod',
  rootOf: numeralOf,
  semantics: counting,
  words: {
    numeral(root) {
      const sign = wordSign(`N@num[spec=count]/N@num[${MODIFIABLE}, spec=none, plural=no]:^`, counting(root));
      // Before a noun, bir is read as the article.
      return [{ ...sign, onRequest: sign.semantics.count === 1 }];
    },
  },
  read({ root, fields: { count } }) {
    // yetmiş dört is one number, and no seventy fours.
    const isOneNumber =
      typeof count === 'number' && root?.pos === 'numeral' && numberOf(`${numberInWords(count)} ${root.lemma}`);
    if (isOneNumber) throw CLASH;
  },
  examples: ['Üç çocuk uyudu.'],
});

const hasArticle = (phrase: NounPhrase, head: Root | undefined, lexicon: Lexicon): boolean =>
  (phrase.reference === 'indefinite' || phrase.reference === 'specific') &&
  phrase.count === undefined &&
  !phrase.plural &&
  head !== undefined &&
  head.pos !== 'pronoun' &&
  !head.traits.quoted &&
  !isWeak(lexicon, phrase, head);

/** The bir of an indefinite. A meaning has it as its `reference`. */
export const articleModifier: AnyNounModifier & { field: 'article' } = wordModifier({
  field: 'article',
  internal: ['article'],
  layer: 'number',
  rank: 80,
  relation: 'det',
  rootOf: (phrase, head, scope) =>
    hasArticle(phrase, head, scope.lexicon) ? closedWord(scope, WORDS.article, 'determiner') : undefined,
  semantics: pointing,
  words: { determiner: (root) => (root.traits.class === 'article' ? [wordSign(ARTICLE, pointing(root))] : []) },
  examples: ['Elif bir kitap okudu.'],
});
