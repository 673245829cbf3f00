// The ending of a finite verb or predicate: tense, copulas and person.
import { WORDS } from '../../../lexicon/data/grammar-words.js';
import type { Root } from '../../../lexicon/data/root.js';
import { COPULAS, TENSES } from '../../../lexicon/data/semantics.js';
import type { Entry, Suffix } from '../../../lexicon/data/suffix.js';
import type { Morph } from '../../../lexicon/morphology/morphs.js';
import { finiteMorphs, tenseOf } from '../../../lexicon/morphology/paradigm.js';
import { grammarWord, type Builder, type BuildOptions } from '../builder.js';
import { wordSign, type Irregular, type Surroundings } from '../construction.js';
import type { Draft } from '../draft.js';
import { described, holds } from '../fields.js';
import type { Clause } from '../meaning.js';
import type { ClauseSetting } from '../reader.js';
import { droppedPronoun } from '../shape.js';
import type { Sign } from '../sign.js';
import type { Event } from '../terms.js';
import { mayLackPerson, withoutSilentPerson } from './silent-person.js';
import { endsInNegative } from './stem.js';

export function endingOf(event: Event): readonly Morph[] {
  const { source, tense, copula, person } = event;
  return finiteMorphs({
    tense,
    copula,
    person,
    negated: endsInNegative(event),
    question: source.question === true || source.question === 'verb',
    assertive: source.assertive,
    polite: source.polite,
    urging: source.urging,
    pluralLast: source.agreement === 'plural-last',
  });
}

/** The old verb i- carries a copula that is written as a word. */
const withCopulaWord = (host: Sign, builder: Builder): Sign =>
  builder.join(host, builder.word(grammarWord(builder, WORDS.copula, 'particle'), { separate: true }));

export function withEnding(host: Sign, morphs: readonly Morph[], { source }: Event, builder: Builder): Sign {
  const at = source.separate ? morphs.findIndex((it) => it.suffix.after.includes('stem')) : -1;
  if (at < 0) return builder.attachAll(host, morphs);
  return builder.attachAll(withCopulaWord(builder.attachAll(host, morphs.slice(0, at)), builder), morphs.slice(at));
}

/** As much of the ending as the clause has. */
function build(stem: Sign, event: Event, builder: Builder, { suspended }: BuildOptions): Sign {
  const { embedding, kind, tense, source } = event;
  if (embedding === 'finite' && !suspended) return withEnding(stem, endingOf(event), event, builder);
  if (!kind.tensed) return stem;
  const tensed = tense ? builder.attachAll(stem, [tenseOf({ tense }, endsInNegative(event))]) : stem;
  return source.separate && !suspended ? withCopulaWord(tensed, builder) : tensed;
}

/** The person says who a dropped subject is, and whether a plural one shows on the verb. */
function read({ fields, sequence }: Draft, clause: Clause, setting: ClauseSetting): void {
  const { subject, person = fields.owner } = fields;
  if (!person) return;
  const unnamed = clause.tense === 'imperative' ? '2s' : '3s';
  if (!subject && person !== (setting.sharesSubject ? setting.subject : unnamed))
    clause.subject = droppedPronoun(person);
  const isThey = subject?.root?.traits.agreement === '3p';
  if (subject && person === (isThey ? '3s' : '3p')) clause.agreement = isThey ? 'singular' : 'plural';
  const others = sequence.findIndex((it) => it === 'copula' || it === 'question' || it === 'assertive');
  const isLate = others >= 0 && others < sequence.indexOf('person');
  if (person === '3p' && others >= 0 && isLate !== (fields.predicate !== undefined && fields.copula !== undefined))
    clause.agreement = 'plural-last';
}

const copula = holds.oneOf(COPULAS);

export const ending = {
  name: 'tense and person',
  fields: {
    tense: holds.oneOf(TENSES),
    copula: holds.either(copula, holds.list(copula, { max: 2 })),
    assertive: described(holds.flag, '-DIr'),
    polite: described(holds.flag, 'The imperative in -(y)InIz'),
    urging: described(holds.flag, 'The imperative in -sAnA'),
    separate: described(holds.flag, 'The copula is written as a word: idi, imiş, ise, iken'),
    agreement: described(holds.oneOf(['singular', 'plural', 'plural-last']), '-lAr for a plural subject'),
  },
  internal: ['person'],
  copies: ['tense', 'assertive', 'polite', 'urging', 'separate'],
  words: {
    particle: ({ traits }: Root): Entry[] =>
      traits.class === 'copula'
        ? [wordSign('S\\S[head=verb|nominal]:^~', { separate: true }, 'verb.separate-copula')]
        : [],
  },
  paths: (around: Surroundings): Suffix[][] => (mayLackPerson(around) ? withoutSilentPerson(around.word) : []),
  examples: ['Çocuklar geliyorlardı.', 'Elif hasta idi.', 'Elif gelmiştir.', 'Kapıyı kapatınız.', 'Kapıyı kapatsana.'],
  build,
  read,
} satisfies Irregular;
