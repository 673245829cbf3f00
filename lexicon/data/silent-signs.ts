// Signs without a sound. Each changes the type of a phrase, as a unary rule would.
import { listed } from '../text/lists.js';
import { WHOLE } from './features.js';
import type { Entry } from './suffix.js';
import type { Feature } from './weights.js';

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

const COMMA = { cue: 'comma-before', semantics: { conjunction: ',' } } as const;

export const OLD_SILENT_SIGNS = {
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

  juxtaposed: silent(
    '(S@person[joined=yes, head=verb, mood=plain]\\S@=person[joined=no, mood=plain]:and)\\S@=person:and',
    'coordination.juxtaposed',
    COMMA,
  ),
} satisfies Record<string, OldSilentSign>;

export type SilentName = keyof typeof OLD_SILENT_SIGNS;
