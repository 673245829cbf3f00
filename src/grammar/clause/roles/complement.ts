// What something becomes or is taken for: doktor oldu.
import { WHOLE } from '../../../../lexicon/data/features.js';
import type { Root } from '../../../../lexicon/data/root.js';
import { frameOf } from '../../../../lexicon/roots/frames.js';
import { silentSign } from '../../construction.js';
import { holds } from '../../fields.js';
import type { Phrase } from '../../meaning.js';
import { clauseRole, RANKS, type ClauseRole } from './role.js';

const takesComplement = (root: Root): boolean => root.pos === 'verb' && frameOf(root).complement;

export const complementRole: ClauseRole<{ complement: Phrase }> = clauseRole({
  field: 'complement',
  schema: holds.phrase,
  use: { case: 'nom', prefers: ['adjective'], fallback: 'action' },
  silent: [
    silentSign('nominalComplement', `Pred\\N[case=nom|loc|gen, ${WHOLE}]:^`, 'complement.noun'),
    silentSign('adjectivalComplement', 'Pred\\A:^', 'complement.adjective'),
    // nasıl görünüyor
    { ...silentSign('adverbialComplement', 'Pred\\Adv[role=manner]:^'), onRequest: true },
  ].map((sign) => ({ ...sign, needs: takesComplement })),
  link: () => 'complement',
  closeness: { ofTerm: () => 'close', ofCategory: (_, hasLeftClause) => (hasLeftClause ? 'free' : 'close') },
  rank: RANKS.complement,
  relation: () => 'xcomp',
  examples: ['Elif doktor oldu.', 'Elif yorgun görünüyor.'],
});
