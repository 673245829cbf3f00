// Signs without a sound. Each changes the type of a phrase, as a unary rule would.
import { listed } from '../text/lists.js';
import { CASELESS_CONJUNCT, list } from './coordination.js';
import { MODIFIABLE, WHOLE } from './features.js';
import type { Entry } from './suffix.js';
import type { Feature } from './weights.js';

const MODIFIER = `N@num/N@num[${MODIFIABLE}]:^`;
const ADJUNCT = 'S|S[head=verb|nominal]:^~';

/** What has to be in a sentence for the parser to try a silent sign. */
export type Cue = 'comma-before' | 'comma-after' | 'complement-verb';

export interface OldSilentSign extends Entry {
  readonly cue?: Cue;
}

const silent = (category: string, feature?: Feature, more: Partial<OldSilentSign> = {}): OldSilentSign => ({
  category,
  semantics: {},
  features: listed(feature),
  scope: 'clause',
  ...more,
});

const COMPOUND_PART = `N@poss[case=nom, ${WHOLE}, spec=none|count, form=noun|infinitive|action|fact, kind=person|thing|time|measure|name|adjective|numeral|clause|list]:compound`;
const COMMA = { cue: 'comma-before', semantics: { conjunction: ',' } } as const;

export const OLD_SILENT_SIGNS = {
  // Modifiers of a noun. Attributes and compounds lie inside the plural, the rest outside it.
  adjective: silent(`(${MODIFIER})\\A@case:adjectives`, 'noun.adjective'),
  postpositional: silent(`(${MODIFIER})\\Adv@base[attributive=yes]:adjectives`, 'noun.postpositional'),
  relative: silent('(N@num/N@num[form=noun]:^)\\N@poss[form=relative, marker=none|done, plural=no]:relative'),
  setting: silent('(N@num/N@num[form=noun]:^)\\N@=base[form=ki]:^'),
  measure: silent(`(${MODIFIER})\\N@=num[kind=measure, spec=count|article|determiner]:measure`, 'noun.measure'),
  compound: silent(`(N@base[marker=needed]/N@base[${MODIFIABLE}, marker=none]:^)\\${COMPOUND_PART}`, 'compound'),
  outerCompound: silent(`(N@num/N@num[${MODIFIABLE}, marker=needed]:^)\\${COMPOUND_PART}`, 'compound.outer'),
  possessor: silent(
    '(N@poss[marker=full]/N@=poss[owner=$p, marker=done, form=noun]:^)\\N[case=gen, person=$p]:possessor',
    'possessor',
  ),
  colloquialPossessor: silent(
    `(N@poss[marker=full]/N@num[${MODIFIABLE}, marker=none]:^)\\N[case=gen, kind=pronoun, person=1s|2s|1p|2p]:possessor`,
    'possessor.colloquial',
  ),
  compared: silent('(A[takes=none]/A@base[takes=$k]:^)\\N@case[case=$k:dat|abl|ins|loc]:object', 'modifier.compared'),

  vocative: silent(
    `(S/S@=person[person=2s|2p|1p]:^)\\N[case=nom, ${WHOLE}, kind=name|person]:vocative`,
    'periphery.vocative',
    {
      cue: 'comma-after',
    },
  ),
  lateVocative: silent(
    `(S\\S@=person[person=2s|2p|1p]:^)\\N[case=nom, ${WHOLE}, kind=name|person]:vocative`,
    'periphery.vocative',
    {
      cue: 'comma-before',
    },
  ),

  // Coordination without a conjunction.
  comitative: silent(
    `(${list('base', 'nom')}/N@poss[${WHOLE}, form=noun]:and)\\N@=case[case=ins]:and`,
    'coordination.comitative',
    {
      semantics: { conjunction: 'ile' },
    },
  ),
  listed: silent(`(${list('base')}\\${CASELESS_CONJUNCT}:and)\\N@base[case=$k, kind=list]:^`, 'coordination.listed', {
    cue: 'comma-before',
  }),
  listedWithCase: silent(
    `(${list('case')}\\N@=case[case=$k]:and)\\N@=case[case=$k, kind=list]:^`,
    'coordination.listed',
    {
      cue: 'comma-before',
    },
  ),
  juxtaposed: silent(
    '(S@person[joined=yes, head=verb, mood=plain]\\S@=person[joined=no, mood=plain]:and)\\S@=person:and',
    'coordination.juxtaposed',
    COMMA,
  ),
} satisfies Record<string, OldSilentSign>;

export type SilentName = keyof typeof OLD_SILENT_SIGNS;
