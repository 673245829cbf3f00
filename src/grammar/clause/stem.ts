// What lies between the verb and its tense: ability, negation, and an aspect with ol-.
import { WORDS } from '../../../lexicon/data/grammar-words.js';
import type { Root } from '../../../lexicon/data/root.js';
import { ASPECTS } from '../../../lexicon/data/semantics.js';
import type { Entry, Suffix } from '../../../lexicon/data/suffix.js';
import { stemMorphs, tenseOf } from '../../../lexicon/morphology/paradigm.js';
import { invalid } from '../../../lexicon/text/errors.js';
import { grammarWord, type Builder } from '../builder.js';
import { wordSign, type Irregular, type Surroundings } from '../construction.js';
import type { DraftFields } from '../draft.js';
import { described, holds } from '../fields.js';
import type { Clause } from '../meaning.js';
import type { Sign } from '../sign.js';
import type { Event } from '../terms.js';
import { comesBefore, withoutSilentPerson } from './silent-person.js';

export const POLARITY_FIELDS = { negated: holds.flag, ability: holds.flag };

/** The negative suffix comes right before the tense. */
export const endsInNegative = ({ negated, verb, source }: Event): boolean =>
  negated && verb !== undefined && !source.possibility;

function withAspect(verb: Sign, { aspect, participle }: Clause, builder: Builder): Sign {
  if (!aspect) {
    if (participle) throw invalid('"participle" needs an "aspect"');
    return verb;
  }
  const sign = builder.attachAll(verb, [...stemMorphs(participle ?? {}), tenseOf({ aspect }, participle?.negated)]);
  return builder.join(sign, builder.word(grammarWord(builder, WORDS.auxiliary, 'verb'), { auxiliary: true }));
}

function build(verb: Sign, { source, negated, kind }: Event, builder: Builder): Sign {
  const { ability, possibility, converb } = source;
  const sign = withAspect(verb, source, builder);
  if (!kind.negative) return builder.attachAll(sign, stemMorphs({ negated, ability, possibility }));
  if (negated) throw invalid(`the converb "${converb}" is negative already`);
  return builder.attachAll(sign, stemMorphs({ negated: true, ability }).slice(0, -1));
}

/** What came before ol- belongs to the participle, and leaves room for the auxiliary's own. */
function absorbs({ auxiliary }: DraftFields, head: DraftFields): void {
  if (!auxiliary) return;
  const { negated, ability } = head;
  if (negated ?? ability) head.participle = { ...(negated && { negated }), ...(ability && { ability }) };
  head.negated = head.ability = undefined;
}

const isAuxiliary = ({ traits }: Root): boolean => traits.class === 'auxiliary';

export const verbStem = {
  name: 'ability, negation and aspect',
  fields: {
    aspect: holds.oneOf(ASPECTS),
    participle: described(holds.object(POLARITY_FIELDS), 'With an aspect: what goes on the main verb, not on ol-'),
    ...POLARITY_FIELDS,
    possibility: described(holds.flag, 'With negated: gelmeyebilir'),
  },
  internal: ['auxiliary'],
  copies: ['aspect', 'participle', 'negated', 'ability', 'possibility'],
  words: {
    verb: (root: Root): Entry[] =>
      isAuxiliary(root) ? [wordSign('S@verb[head=verb]\\S@=tense[head=aspect]:^~', { auxiliary: true })] : [],
  },
  paths: (around: Surroundings): Suffix[][] =>
    comesBefore(around, isAuxiliary) ? withoutSilentPerson(around.word) : [],
  absorbs,
  examples: ['Elif gelemedi.', 'Elif gelmeyebilir.', 'Elif kitabı okumamış olacak.'],
  build,
} satisfies Irregular;
