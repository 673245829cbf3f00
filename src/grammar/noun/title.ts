// What someone or something is, before its name: kardeşim Elif, İngiliz şair Byron.
import { WHOLE } from '../../../lexicon/data/features.js';
import { silentSign } from '../construction.js';
import { described, holds } from '../fields.js';
import type { Phrase } from '../meaning.js';
import { NOMINATIVE } from '../scope.js';
import { isPersonRoot } from './head.js';
import { nounModifier, type NounModifierRecord } from './modifier.js';

export const titleModifier: NounModifierRecord<{ title: Phrase }> = nounModifier({
  field: 'title',
  schema: described(holds.phrase, 'What it is, before its name: kardeşim Elif'),
  use: NOMINATIVE,
  layer: 'stem',
  rank: 5,
  relation: 'nmod',
  silent: [
    {
      ...silentSign(
        'title',
        `(N@base/N@base[kind=name]:^)\\N@poss[case=nom, ${WHOLE}, form=noun, kind=person|thing|name|list]:title`,
        'noun.title',
      ),
      needs: ({ pos }) => pos === 'name',
    },
  ],
  read({ root, fields: { title } }, phrase, reader) {
    if (!title) return;
    phrase.title = reader.phrase(title, NOMINATIVE);
    if (title.root && root?.traits.person && !isPersonRoot(title.root)) reader.note('noun.thing-as-title');
    if (title.root?.pos === 'name' && title.root.traits.person) reader.note('noun.first-name-as-title');
  },
  examples: ['Küçük kardeşim Elif uyudu.', "Okulun müdürü Selin Kaya'yı aradım."],
});
