// The signs of each class of words.
import { categoryOf, frameOf } from '../roots/frames.js';
import { clauseConjunctionSigns } from './coordination.js';
import { adverbial, sign, WHOLE } from './features.js';
import { listOf, type Root } from './root.js';
import type { Entry } from './suffix.js';

function adjectiveSigns({ lemma, traits }: Root): Entry[] {
  const takes = [...new Set([...listOf(traits.object), 'abl'])].join('|');
  return [sign('adjective', `A@base[takes=${takes}]`, { adjective: lemma })];
}

function adverbSigns({ lemma, traits }: Root): Entry[] {
  const role = traits.time ? 'time' : traits.manner ? 'manner' : 'sentence';
  const isOnlyDegree = traits.degree && !(traits.time ?? traits.manner ?? traits.sentence);
  const degree = { degree: [lemma] };
  return [
    { ...sign('adverb', adverbial(role), { adverb: lemma }), features: isOnlyDegree ? ['modifier.degree-alone'] : [] },
    ...(traits.degree
      ? [
          sign('A', 'A/A@base:^', degree, 'modifier.degree-of-adjective'),
          sign('Adv', 'Adv/Adv@base[clause=no]:^', degree, 'modifier.degree-of-adverb'),
        ]
      : []),
  ];
}

function postpositionSigns({ lemma, traits }: Root): Entry[] {
  const result = adverbial(traits.time ? 'time' : 'sentence', Boolean(traits.attributive));
  const semantics = { postposition: lemma };
  const forms = traits.class === 'clausal' ? `, form=${traits.clause}` : '';
  // Beside another case, the nominative is that of a measure: üç gün önce.
  const cases = listOf(traits.object).map((name, index) =>
    sign(
      name,
      `${result}\\N@case[case=${name}, ${WHOLE}${forms}${index > 0 && traits.time ? ', kind=time' : ''}]:object`,
      semantics,
      'modifier.postposition',
    ),
  );
  const takesPronoun = traits.genitive ?? listOf(traits.object).includes('nom');
  return [
    ...cases,
    ...(takesPronoun && !traits.time
      ? [sign('gen', `${result}\\N@case[case=gen, kind=pronoun|anaphor]:object`, semantics, 'modifier.postposition')]
      : []),
    ...(listOf(traits.clause).includes('finite')
      ? [sign('finite', `${result}\\S@=person:object`, semantics, 'modifier.postposition')]
      : []),
    ...(traits.class === 'predicative'
      ? [sign('A', `${result}\\A@base:object`, semantics, 'modifier.postposition')]
      : []),
    ...(traits.class === 'awaited'
      ? [sign('awaited', `Adv[awaits=none]\\Adv[awaits=${lemma}]:^`, {}, 'modifier.awaited-postposition')]
      : []),
  ];
}

function particleSigns({ lemma, traits }: Root): Entry[] {
  if (traits.class === 'negator') return [sign('negator', 'S\\S@=tense[head=nominal]:^~', { negated: true })];
  if (traits.class === 'copula')
    return [sign('copula', 'S\\S[head=verb|nominal]:^~', { separate: true }, 'verb.separate-copula')];
  return [];
}

function verbSigns(root: Root): Entry[] {
  const frame = frameOf(root);
  const kinds = frame.forms.includes('finite') ? (['phrase', 'finite'] as const) : (['phrase'] as const);
  const auxiliary = sign('auxiliary', 'S@verb[head=verb]\\S@=tense[head=aspect]:^~', { auxiliary: true });
  return [
    ...kinds.map((kind): Entry => ({
      ...sign(kind, categoryOf(frame, kind), { verb: root.lemma }),
      features: kind === 'finite' ? ['verb.finite-object'] : [],
      predicate: true,
    })),
    ...(root.traits.class === 'auxiliary' ? [auxiliary] : []),
  ];
}

const SIGNS: Partial<Record<Root['pos'], (root: Root) => Entry[]>> = {
  adjective: adjectiveSigns,
  adverb: adverbSigns,
  postposition: postpositionSigns,
  conjunction: clauseConjunctionSigns,
  particle: particleSigns,
  verb: verbSigns,
  interjection: ({ lemma }) => [
    { ...sign('opener', 'S/S@=person:^', { interjection: lemma }, 'periphery.interjection'), scope: 'clause' },
  ],
};

const known = new WeakMap<Root, Entry[]>();

export function signsOf(root: Root): Entry[] {
  let signs = known.get(root);
  if (!signs) known.set(root, (signs = SIGNS[root.pos]?.(root) ?? []));
  return signs;
}
