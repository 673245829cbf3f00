// -lI, -sIz and -lIk on a whole phrase: kırmızı elbiseli, üç günlük.
import { keysOf } from '../../../lexicon/text/lists.js';
import type { Builder } from '../builder.js';
import { onSuffix, type Irregular, type SuffixSign } from '../construction.js';
import type { Draft } from '../draft.js';
import { described, holds } from '../fields.js';
import type { Modifier } from '../meaning.js';
import { particles } from '../particles.js';
import type { Reader } from '../reader.js';
import { NOMINATIVE, type Scope } from '../scope.js';
import type { Sign } from '../sign.js';
import type { Modification, Term } from '../terms.js';
import { degreeOf, withDegree } from './adjective.js';

const SUFFIX_IDS = { having: 'WITH', lacking: 'WITHOUT', measuring: 'FOR' } as const;

function resolve(phrase: Modifier, scope: Scope): Modification {
  const link = keysOf(SUFFIX_IDS).find((it) => phrase[it] !== undefined) ?? 'having';
  const degree = degreeOf(phrase, scope);
  const object = scope.phrase(phrase[link] ?? {}, { case: 'nom', fallback: 'action' });
  return {
    type: 'modifier',
    head: undefined,
    link,
    degree,
    // A compound loses its marker: zeytinyağlı.
    object: object.type === 'nominal' && !object.possessor ? { ...object, owner: undefined } : object,
    particle: particles.resolve(phrase.particle, scope),
  };
}

const build = (link: string, object: Term, { degree }: Modification, builder: Builder): Sign =>
  withDegree(builder.attachAs(builder.phrase(object), link), degree, builder);

function read({ fields }: Draft, phrase: Modifier, reader: Reader): void {
  for (const link of keysOf(SUFFIX_IDS)) if (fields[link]) phrase[link] = reader.phrase(fields[link], NOMINATIVE);
  // On a single word, -lI and -sIz make an adjective of the lexicon's kind.
  if (typeof (phrase.having ?? phrase.lacking) === 'string') reader.note('modifier.having-one-word');
}

export const having = {
  name: 'having or lacking',
  fields: {
    having: described(holds.phrase, '-lI on a phrase: kırmızı elbiseli'),
    lacking: described(holds.phrase, '-sIz on a phrase'),
    measuring: described(holds.phrase, '-lIk on an amount: üç günlük'),
  },
  suffixes: keysOf(SUFFIX_IDS).map((link): SuffixSign =>
    onSuffix(
      SUFFIX_IDS[link],
      `A[takes=none]\\N@num[form=noun, plural=no${link === 'measuring' ? ', spec=count|article|determiner' : ''}]:${link}`,
      {},
    ),
  ),
  examples: [
    'Kırmızı elbiseli kadın gülümsedi.',
    'Onlarsız bir tatil istemiyorum.',
    'Üç günlük bir tatil istiyorum.',
    "100 TL'lik bir hediye aldım.",
  ],
  resolve,
  build,
  read,
} satisfies Irregular;
