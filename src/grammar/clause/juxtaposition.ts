// Clauses with only a mark between them, or with nothing. A full stop parts sentences that were given as one input.
import { outlineOf } from '../../../lexicon/morphology/outline.js';
import type { Word } from '../../../lexicon/morphology/spell.js';
import type { Builder } from '../builder.js';
import { BARE_JOINTS, joinsClauses, UNJOINED, type BareJoint } from '../conjunctions.js';
import { silentSign, type Irregular, type SilentSign } from '../construction.js';
import type { Sign } from '../sign.js';

/** A clause ends for sure in a finite verb, and likely in dA, mI or a tag. */
function closesClause(word: Word): boolean {
  const { clitic, tag, class: wordClass } = word.root.traits;
  return Boolean(clitic ?? tag) || wordClass === 'negator' || ['finite', 'imperative'].includes(outlineOf(word).kind);
}

function signFor(joint: BareJoint): SilentSign {
  const [whole, left] = joint === '.' ? ['stop', 'joined=no|yes'] : ['yes', 'joined=no, mood=plain'];
  const right = joint === '.' ? '' : '[joined=no|yes]';
  const category = `(S@person[joined=${whole}, head=verb, mood=plain]\\S@=person[${left}]:and)\\S@=person${right}:and`;
  if (joint !== UNJOINED)
    return {
      ...silentSign('juxtaposed', category, 'coordination.juxtaposed'),
      semantics: { conjunction: joint },
      cue: ({ before, previous }) => before === joint && previous.length > 0,
    };
  return {
    ...silentSign('runOn', category, 'coordination.run-on'),
    semantics: { conjunction: joint },
    cue: ({ before, previous, first }) =>
      !before &&
      previous.slice(0, 2).some(closesClause) &&
      !first.some(({ root }) => joinsClauses(root) && !root.traits.pair),
  };
}

const SIGNS = BARE_JOINTS.map(signFor);

export const juxtaposition = {
  name: 'juxtaposed clauses',
  silent: SIGNS,
  examples: [
    'Elif geldi, Murat gitti.',
    'Bir sorun var: kimse gelmedi.',
    'Yağmur başladı; eve döndük.',
    'Elif geldi mi gelmedi mi?',
    'Elif geldi. Murat nerede?',
  ],
  build: (right: Sign, conjunction: BareJoint, builder: Builder): Sign => builder.shift(right, SIGNS, { conjunction }),
} satisfies Irregular;
