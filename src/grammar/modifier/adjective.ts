// Adjectives and adverbs, with their degree and with the phrase that they compare or govern.
import { adverbial } from '../../../lexicon/data/features.js';
import type { Root } from '../../../lexicon/data/root.js';
import type { Entry } from '../../../lexicon/data/suffix.js';
import { casesOf } from '../../../lexicon/roots/frames.js';
import { precededBy, type Builder } from '../builder.js';
import { silentSign, wordSign, type Irregular } from '../construction.js';
import type { Draft } from '../draft.js';
import { described, holds } from '../fields.js';
import type { Modifier, Phrase } from '../meaning.js';
import { particles } from '../particles.js';
import type { Reader } from '../reader.js';
import { closedWord, openWord, type Scope, type Use } from '../scope.js';
import type { Sign } from '../sign.js';
import type { Modification } from '../terms.js';
import { extent } from './extent.js';

const COMPARED = [
  silentSign(
    'compared',
    '(A[takes=none]/A@base[takes=$k]:^)\\N@case[case=$k:dat|abl|ins|loc]:object',
    'modifier.compared',
  ),
  silentSign(
    'comparedAdverb',
    '(Adv[takes=none]/Adv@base[takes=abl]:^)\\N@case[case=abl]:object',
    'modifier.compared-adverb',
  ),
];

const objectUse = ({ traits }: Root): Use => ({ case: casesOf(traits.object)[0] ?? 'abl', fallback: 'action' });

function adverbSigns({ lemma, traits }: Root): Entry[] {
  const role = (['time', 'manner'] as const).find((it) => traits[it]) ?? 'sentence';
  const isOnlyDegree = traits.degree && !(traits.time ?? traits.manner ?? traits.sentence);
  const adverb: Entry = {
    ...wordSign(adverbial(role, false, 'base', Boolean((traits.degree && traits.sentence) ?? traits.compares)), {
      adverb: lemma,
    }),
    features: isOnlyDegree ? ['modifier.degree-alone'] : [],
  };
  if (!traits.degree) return [adverb];
  return [
    adverb,
    wordSign('A/A@base:^', { degree: [lemma] }, 'modifier.degree-of-adjective'),
    wordSign('Adv/Adv@base[clause=no]:^', { degree: [lemma] }, 'modifier.degree-of-adverb'),
  ];
}

const interjectionSigns = ({ lemma }: Root): Entry[] => [
  wordSign(adverbial('interjection'), { adverb: lemma }, 'modifier.interjection'),
];

function adjectiveSigns({ lemma, traits }: Root): Entry[] {
  const takes = [...new Set([...casesOf(traits.object), 'abl'])].join('|');
  return [wordSign(`A@base[takes=${takes}]`, { adjective: lemma })];
}

export const degreeOf = ({ degree = [] }: Modifier, scope: Scope): Root[] =>
  degree.map((it) => closedWord(scope, it, 'adverb', 'degree'));

export const withDegree = (sign: Sign, degree: readonly Root[], builder: Builder): Sign =>
  degree.reduceRight((modified, root) => precededBy(modified, root, { degree: [root.lemma] }, builder), sign);

function resolve(phrase: Modifier, scope: Scope): Modification {
  const { adjective = '', adverb, object } = phrase;
  const head = openWord(scope, adverb ?? adjective, adverb ? ['adverb', 'adjective', 'interjection'] : ['adjective']);
  return {
    type: 'modifier',
    head,
    link: undefined,
    degree: degreeOf(phrase, scope),
    object: object === undefined ? undefined : scope.phrase(object, objectUse(head)),
    particle: particles.resolve(phrase.particle, scope),
  };
}

function build(head: Root, term: Modification, builder: Builder): Sign {
  const { degree, object } = term;
  const inner = object && builder.phrase(object);
  const word = builder.word(head, head.pos === 'adjective' ? { adjective: head.lemma } : { adverb: head.lemma });
  const sign = extent.build(withDegree(word, degree, builder), term.head && term.by, builder);
  return inner ? builder.modify(inner, COMPARED, sign) : sign;
}

const read = (object: Draft, head: Root, reader: Reader): Phrase => reader.phrase(object, objectUse(head));

export const adjectiveHead = {
  name: 'adjective or adverb',
  fields: {
    adjective: holds.lemma,
    adverb: holds.lemma,
    degree: described(holds.list(holds.lemma), 'çok, daha, en…'),
    object: holds.phrase,
  },
  copies: ['adjective', 'adverb', 'degree'],
  words: { adjective: adjectiveSigns, adverb: adverbSigns, interjection: interjectionSigns },
  silent: COMPARED,
  examples: ['Elif çok erken geldi.', "Murat'tan daha uzun bir çocuk geldi.", 'Sen benden daha fazla çalıştın.'],
  resolve,
  build,
  read,
} satisfies Irregular;
