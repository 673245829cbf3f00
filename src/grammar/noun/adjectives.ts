// Adjectives, and the postpositional phrases that stand where they do.
import type { Root } from '../../../lexicon/data/root.js';
import type { Semantics } from '../../../lexicon/data/semantics.js';
import { keysOf } from '../../../lexicon/text/lists.js';
import { silentSign, wordSign } from '../construction.js';
import type { Draft } from '../draft.js';
import { holds } from '../fields.js';
import type { Phrase } from '../meaning.js';
import type { Reader } from '../reader.js';
import { NOMINATIVE, type Use } from '../scope.js';
import { isModifier } from '../shape.js';
import { BEFORE_NOUN, nounModifier, type NounModifierRecord } from './modifier.js';

const USE: Use = { case: 'nom', prefers: ['adjective'] };

const universal = ({ lemma }: Root): Semantics => ({ adjectives: [lemma] });

function readAdjective(draft: Draft | string, reader: Reader): Phrase {
  const phrase = typeof draft === 'string' ? draft : reader.phrase(draft, NOMINATIVE);
  const isAlone = isModifier(phrase) && keysOf(phrase).length === 1;
  return (isAlone && phrase.adjective) || phrase;
}

export const adjectiveModifier: NounModifierRecord<{ adjectives: Phrase[] }> = nounModifier({
  field: 'adjectives',
  schema: holds.list(holds.phrase),
  use: USE,
  layer: 'number',
  rank: 70,
  relation: 'amod',
  silent: [
    silentSign('adjective', `(${BEFORE_NOUN})\\A@case:adjectives`, 'noun.adjective'),
    silentSign('postpositional', `(${BEFORE_NOUN})\\Adv@base[attributive=yes]:adjectives`, 'noun.postpositional'),
    // iki metre uzunluğunda bir yılan
    silentSign('locative', `(${BEFORE_NOUN})\\N@=case[case=loc, form=noun]:adjectives`, 'noun.locative'),
  ],
  // A pronoun takes no other adjective than that of bütün bunlar.
  words: {
    adjective: (root) =>
      root.traits.class === 'universal' ? [wordSign('N@num/N@num[kind=pronoun, person=3p]:^', universal(root))] : [],
  },
  termOf: (phrase, _, scope) => scope.phrase(typeof phrase === 'string' ? { adjective: phrase } : phrase, USE),
  join: (host, term, { head }, builder) =>
    head?.pos === 'pronoun' && term.type === 'modifier' && term.head?.traits.class
      ? builder.join(builder.word(term.head, universal(term.head)), host)
      : undefined,
  read({ fields }, phrase, reader) {
    if (fields.adjectives) phrase.adjectives = fields.adjectives.map((it) => readAdjective(it, reader));
  },
  examples: ['Elif yeşil kitabı okudu.'],
});
