// Whether a noun phrase is definite. That shows in the article, and in the case of an object or an embedded subject.
import type { Root } from '../../../lexicon/data/root.js';
import type { Lexicon } from '../../../lexicon/roots/lexicon.js';
import type { Irregular } from '../construction.js';
import type { Draft } from '../draft.js';
import { holds } from '../fields.js';
import type { NounPhrase } from '../meaning.js';
import type { Reader, Setting } from '../reader.js';
import { REFERENCES, type Reference } from '../terms.js';

/** It is indefinite by its own words: birkaç kitap, iki bardak çay, ne. */
export const isWeak = (lexicon: Lexicon, phrase: NounPhrase, head: Root | undefined): boolean =>
  Boolean(head?.pos === 'pronoun' && (head.traits.weak ?? (head.traits.caseless && !head.traits.npi))) ||
  (phrase.determiner === undefined
    ? phrase.measure !== undefined
    : Boolean(lexicon.find(phrase.determiner, 'determiner')?.traits.weak));

export const referenceOf = (lexicon: Lexicon, phrase: NounPhrase, head: Root | undefined): Reference =>
  phrase.reference ?? (isWeak(lexicon, phrase, head) || head?.traits.caseless ? 'indefinite' : 'definite');

function read(draft: Draft, phrase: NounPhrase, setting: Setting, { lexicon }: Reader): void {
  const { article, count } = draft.fields;
  const isWeakWord = isWeak(lexicon, phrase, draft.root) || Boolean(draft.root?.traits.caseless);
  const isMarked = setting.accusative && phrase.possessor === undefined;
  if (isWeakWord) {
    if (isMarked) phrase.reference = draft.root?.traits.wh ? 'definite' : 'specific';
  } else if (article) phrase.reference = isMarked || phrase.determiner ? 'specific' : 'indefinite';
  else if (count !== undefined && !setting.accusative && !phrase.determiner) phrase.reference = 'indefinite';
  else if (setting.caseless && !phrase.and) phrase.reference = 'bare';
}

export const reference = {
  name: 'reference',
  fields: { reference: holds.oneOf(REFERENCES) },
  examples: ['Elif bir kitabı okudu.', 'Kedi süt içer.'],
  resolve: referenceOf,
  read,
} satisfies Irregular;
