// dA, bile, ise and mI, which follow a whole phrase of any kind.
import { PHRASES } from '../../lexicon/data/features.js';
import { WORDS } from '../../lexicon/data/grammar-words.js';
import type { Root } from '../../lexicon/data/root.js';
import type { Entry } from '../../lexicon/data/suffix.js';
import { followedBy, type Builder } from './builder.js';
import { clauseWord, onSuffix, wordSign, type Irregular } from './construction.js';
import { described, holds, lemmaSchema } from './fields.js';
import { closedWord, type Scope } from './scope.js';
import type { Sign } from './sign.js';
import type { Term } from './terms.js';

const DESCRIPTION = 'After the phrase: de, bile, dahi, daha, ise or -sA';

export const particleSchema = lemmaSchema.optional().describe(DESCRIPTION);

const after = (atom: string): string => `${atom}@free\\${atom}@case:^`;

/** Geldi de gitmedi. A condition takes its particle as an adverb. */
const AFTER_CLAUSE = 'S\\S@=person[joined=no, mood=plain]:^';

/** bir ekmek daha */
const AFTER_AMOUNT = 'N@free\\N@case[spec=count|article|determiner]:^';

/** Ali, Can ve iki kişi daha. In a sentence that is read, it is far likelier "still". */
const AFTER_LIST = 'N@free\\N@case[kind=list]:^';

function signsOf({ lemma, traits }: Root): Entry[] {
  if (traits.class === 'more')
    return [
      wordSign(AFTER_AMOUNT, { particle: lemma }),
      { ...wordSign(AFTER_LIST, { particle: lemma }), onRequest: true },
    ];
  if (traits.class !== 'focus') return [];
  return [
    ...PHRASES.map((atom) => wordSign(after(atom), { particle: lemma })),
    clauseWord(AFTER_CLAUSE, { particle: lemma }, 'particle.after-verb'),
  ];
}

const SUFFIXED = { additive: 'de', contrastive: '-sA' } as const;

function resolve(lemma: string | undefined, scope: Scope): Term['particle'] {
  if (lemma === undefined || lemma === SUFFIXED.additive || lemma === SUFFIXED.contrastive) return lemma;
  const root = closedWord(scope, lemma, 'particle', lemma === WORDS.also ? 'clitic' : 'class');
  return root.traits.clitic ? SUFFIXED.additive : root;
}

function build(bare: Sign, { particle, questioned }: Term, builder: Builder): Sign {
  let sign = bare;
  if (typeof particle === 'object') sign = followedBy(sign, particle, { particle: particle.lemma }, builder);
  else if (particle) sign = builder.attach(sign, { particle });
  return questioned ? builder.attach(sign, { questioned }) : sign;
}

export const particles = {
  name: 'particle',
  fields: { particle: described(holds.lemma, DESCRIPTION) },
  internal: ['questioned'],
  copies: ['particle'],
  suffixes: [
    ...['N', 'Adv'].map((atom) => onSuffix('TOP', after(atom), { particle: SUFFIXED.contrastive })),
    ...PHRASES.map((atom) => onSuffix('ADD', after(atom), { particle: SUFFIXED.additive })),
    { ...onSuffix('ADD', AFTER_CLAUSE, { particle: SUFFIXED.additive }, 'particle.after-verb'), scope: 'clause' },
    ...PHRASES.map((atom) => onSuffix('Q', after(atom), { questioned: true }, 'modifier.questioned')),
  ],
  words: { particle: signsOf },
  examples: ['Elif de geldi.', 'Elif bile geldi.', 'Elif mi geldi?', 'Elif geldi de görmedim.', 'Bir çay daha içtim.'],
  resolve,
  build,
} satisfies Irregular;
