// Compounds: otobüs bileti. The part next to the head lies inside the plural, and any others outside it.
import { MODIFIABLE, WHOLE } from '../../../lexicon/data/features.js';
import { NUMBER_NOUNS, WORDS } from '../../../lexicon/data/grammar-words.js';
import { listed, unlisted } from '../../../lexicon/text/lists.js';
import type { Builder } from '../builder.js';
import { silentSign } from '../construction.js';
import { CLASH, type Draft } from '../draft.js';
import { holds } from '../fields.js';
import type { Phrase } from '../meaning.js';
import type { Reader } from '../reader.js';
import { NOMINATIVE } from '../scope.js';
import { asNounPhrase } from '../shape.js';
import type { Sign } from '../sign.js';
import type { Term } from '../terms.js';
import { nounModifier, type NounModifierRecord } from './modifier.js';

const PART = `N@poss[case=nom, ${WHOLE}, owner=3s, spec=none|count, form=noun|infinitive|action|fact, kind=person|thing|time|measure|name|adjective|numeral|clause|list]:compound`;

const SHARED = {
  field: 'compound',
  schema: holds.oneOrMore(holds.phrase),
  use: { case: 'nom', fallback: 'action' },
  signOf: (term: Term, builder: Builder): Sign => builder.phrase(term, { inCompound: true }),
} as const;

function noteParts(parts: readonly Draft[], asks: boolean, reader: Reader): void {
  for (const { root, fields, sequence } of parts.flatMap((it) => it.fields.and ?? it)) {
    if (fields.form === 'fact' || (fields.form && (sequence.includes('adjuncts') || asks)))
      reader.note('compound.of-full-clause');
    else if (fields.grade) reader.note('compound.of-superlative');
    else if (root?.traits.person)
      reader.note(root.pos === 'name' ? 'compound.of-person-name' : 'compound.of-person-noun');
  }
}

export const compoundModifier: NounModifierRecord<{ compound: Phrase | Phrase[] }> = nounModifier({
  ...SHARED,
  layer: 'stem',
  marks: () => true,
  rank: 20,
  relation: 'nmod:poss',
  select: ({ compound }) => listed(compound).slice(-1),
  silent: [silentSign('compound', `(N@base[marker=needed]/N@base[${MODIFIABLE}, marker=none]:^)\\${PART}`, 'compound')],
  read({ fields, root }, phrase, reader) {
    if (!fields.compound) return;
    const asked = reader.asked;
    const parts = fields.compound.map((it) => reader.phrase(it, NOMINATIVE));
    // The first part of a compound names a kind, and so has no possessor.
    if (parts.some((it) => asNounPhrase(it)?.possessor)) throw CLASH;
    noteParts(fields.compound, reader.asked > asked, reader);
    // In Ali'nin iki çocuğu the suffix is the possessor's, and the number counts.
    const last = fields.compound.at(-1)?.root;
    if (
      last?.lemma === WORDS.howMany ||
      (last?.pos === 'numeral' && !root?.traits.time && !NUMBER_NOUNS.includes(root?.lemma ?? ''))
    )
      reader.note('compound.of-count');
    phrase.compound = unlisted(parts);
  },
  examples: ['Elif otobüs biletini aldı.'],
});

/** It is read along with the inner part. */
export const outerCompoundModifier: NounModifierRecord<{ compound: Phrase | Phrase[] }> = nounModifier({
  ...SHARED,
  name: 'outer compound',
  layer: 'number',
  rank: 10,
  relation: 'nmod',
  select: ({ compound }) => listed(compound).slice(0, -1),
  silent: [silentSign('outerCompound', `(N@num/N@num[${MODIFIABLE}, marker=needed]:^)\\${PART}`, 'compound.outer')],
  read: undefined,
  examples: ['Belediye eski otobüs durağı kapandı.'],
});
