// Where or when, with -ki: evdeki çocuk, dünkü gazete.
import { noun } from '../../../lexicon/data/features.js';
import type { Builder } from '../builder.js';
import { onSuffix, silentSign } from '../construction.js';
import { described, holds } from '../fields.js';
import type { Phrase } from '../meaning.js';
import type { Sign } from '../sign.js';
import type { Term } from '../terms.js';
import { timeCase } from './case.js';
import { withNumber } from './head.js';
import { nounModifier, type NounModifierRecord } from './modifier.js';

const WITH_KI = noun('base', { form: 'ki', case: 'nom' });

const withKi = (term: Term, builder: Builder): Sign => builder.attachAs(builder.phrase(term), 'setting');

export const settingModifier: NounModifierRecord<{ setting: Phrase | Phrase[] }> = nounModifier({
  field: 'setting',
  schema: described(holds.oneOrMore(holds.phrase), 'Where or when, with -ki: evdeki, dünkü'),
  use: { case: (_, head) => timeCase(head), prefers: ['adverb'] },
  layer: 'number',
  rank: 20,
  relation: 'nmod',
  suffixes: ['N@=case[case=loc]', 'Adv[role=time]', 'N@poss[case=nom, kind=time]'].map((host) =>
    onSuffix('KI', `${WITH_KI}\\${host}:setting`, {}),
  ),
  silent: [silentSign('setting', '(N@num/N@num[form=noun]:^)\\N@=base[form=ki]:^')],
  signOf: withKi,
  standIn: (term, nominal, builder) => withNumber(withKi(term, builder), nominal, builder),
  examples: ['Evdeki çocuk uyudu.', 'Dünkü gazeteyi okudum.', 'Evdekiler uyudu.'],
});
