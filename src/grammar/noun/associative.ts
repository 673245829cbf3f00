// annemler: my mother and those with her. This plural follows the possessive.
import type { Root } from '../../../lexicon/data/root.js';
import type { Person } from '../../../lexicon/data/semantics.js';
import { invalid } from '../../../lexicon/text/errors.js';
import type { Builder } from '../builder.js';
import { onSuffix, type Irregular } from '../construction.js';
import { described, holds } from '../fields.js';
import type { NounPhrase } from '../meaning.js';
import type { Sign } from '../sign.js';
import type { Nominal } from '../terms.js';

function resolve(phrase: NounPhrase, head: Root | undefined, owner: Person | undefined): boolean {
  if (!phrase.associative) return false;
  if (head?.pos !== 'noun' || !head.traits.person || phrase.plural || !owner || owner.startsWith('3'))
    throw invalid('"associative" needs one person with a first- or second-person possessor; a name takes "plural"');
  return true;
}

const build = (sign: Sign, { associative }: Nominal, builder: Builder): Sign =>
  associative ? builder.attach(sign, { associative }) : sign;

export const associativePlural = {
  name: 'associative plural',
  fields: { associative: described(holds.flag, 'Someone and those with them: annemler') },
  copies: ['associative'],
  suffixes: [
    onSuffix('APL', 'N@poss[person=3s|3p]\\N@=poss[kind=person, owner=1s|2s|1p|2p, marker=done|full, plural=no]:^', {
      associative: true,
    }),
  ],
  examples: ['Annemler geldi.', 'Dün teyzemlere gittik.'],
  resolve,
  build,
} satisfies Irregular;
