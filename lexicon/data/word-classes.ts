// The signs of each class of words.
import { isBound } from '../morphology/stems.js';
import { categoryOf, frameOf } from '../roots/frames.js';
import { isCapitalised } from '../text/letters.js';
import { numberOf } from '../text/numbers.js';
import { conjunctionSigns } from './coordination.js';
import { adverbial, MODIFIABLE, noun, PHRASES, sign, WHOLE } from './features.js';
import { listOf, type Root } from './root.js';
import { PERSONS } from './semantics.js';
import type { Entry } from './suffix.js';
import type { Feature } from './weights.js';

function kindOf({ pos, traits }: Root): string {
  if (traits.anaphor ?? traits.class === 'emphatic') return 'anaphor';
  // saat kaçta
  if (pos === 'pronoun' && traits.time && traits.wh) return 'numeral';
  if (pos === 'name' || pos === 'pronoun' || pos === 'numeral') return pos;
  if (traits.person ?? traits.animal) return 'person';
  return pos === 'adjective' ? pos : traits.adverbial ? 'time' : traits.measure ? 'measure' : 'thing';
}

function asNoun(root: Root, ...ranked: Feature[]): Entry {
  const { lemma, pos, traits } = root;
  const isDefinite = pos === 'name' || (pos === 'pronoun' && !traits.caseless);
  const isPlural = traits.agreement === '3p' || traits.number === 'plural';
  const features = {
    kind: kindOf(root),
    ...(isDefinite && { case: 'nom' }),
    ...(isBound(root) && { marker: 'needed' }),
    person: isPlural ? '3s|3p' : (traits.agreement ?? '3s'),
    ...(traits.partitive && (traits.anaphor ? { person: '$p', owner: '$p' } : { person: PERSONS.join('|') })),
  };
  return sign('noun', noun('base', features), { noun: lemma }, ...ranked);
}

function nounSigns(root: Root): Entry[] {
  if (root.traits.class === 'clock')
    return [
      asNoun(root),
      sign('attribute', 'N@base/N@base[kind=numeral]:^', { attribute: root.lemma }, 'attribute.clock'),
    ];
  const attribute = sign('attribute', `N@base/N@base[${MODIFIABLE}]:^`, { attribute: root.lemma }, 'attribute');
  return [
    asNoun(root),
    {
      ...attribute,
      onRequest: !(root.traits.attributive || (root.pos === 'noun' && root.traits.person && isCapitalised(root.lemma))),
    },
  ];
}

function pronounSigns(root: Root): Entry[] {
  if (!root.traits.anaphor || isBound(root)) return [asNoun(root)];
  return [asNoun(root), sign('determiner', 'N@num[spec=determiner]/N@num[form=noun]:^', { determiner: root.lemma })];
}

function adjectiveSigns(root: Root): Entry[] {
  const { lemma, traits } = root;
  const takes = [...new Set([...listOf(traits.object), 'abl'])].join('|');
  const universal = sign('universal', 'N@num/N@num[kind=pronoun, person=3p]:^', { adjectives: [lemma] });
  return [
    sign('adjective', `A@base[takes=${takes}]`, { adjective: lemma }),
    {
      ...asNoun(root, traits.person ? 'noun.from-adjective-of-person' : 'noun.from-adjective'),
      onRequest: Boolean(traits.existential),
    },
    ...(traits.class === 'universal' ? [universal] : []),
  ];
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
    ...(traits.limiter ? [sign('limiter', 'N@case/N@case:^', { limiter: lemma }, 'noun.limiter')] : []),
  ];
}

function determinerSigns({ lemma, traits }: Root): Entry[] {
  if (traits.class === 'article')
    return [sign('determiner', `N@num[spec=article]/N@num[${MODIFIABLE}, spec=none, plural=no]:^`, { article: true })];
  const wanted = [
    `${MODIFIABLE}, spec=none|count|article`,
    ...(traits.number ? [`plural=${traits.number === 'plural' ? 'yes' : 'no'}`] : []),
  ];
  return [
    sign(
      'determiner',
      `N@num[spec=determiner]/N@num[${wanted.join(', ')}]:^`,
      { determiner: lemma },
      'noun.determiner',
    ),
  ];
}

function numeralSigns(root: Root): Entry[] {
  const count = numberOf(root.lemma) ?? root.lemma;
  const category = `N@num[spec=count]/N@num[${MODIFIABLE}, spec=none, plural=no]:^`;
  return [{ ...sign('count', category, { count }), onRequest: count === 1 }, asNoun(root, 'noun.from-numeral')];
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
  if (traits.class === 'instrumental')
    return [sign('ins', `N@case[case=ins]\\N@poss[${WHOLE}]:^`, { case: 'ins', separate: true })];
  return traits.class === 'focus'
    ? PHRASES.map((atom) => sign(atom, `${atom}@free\\${atom}@case:^`, { particle: lemma }))
    : [];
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

const SIGNS: Record<Root['pos'], (root: Root) => Entry[]> = {
  noun: nounSigns,
  name: nounSigns,
  pronoun: pronounSigns,
  adjective: adjectiveSigns,
  adverb: adverbSigns,
  determiner: determinerSigns,
  numeral: numeralSigns,
  postposition: postpositionSigns,
  conjunction: conjunctionSigns,
  particle: particleSigns,
  verb: verbSigns,
  interjection: ({ lemma }) => [
    { ...sign('opener', 'S/S@=person:^', { interjection: lemma }, 'periphery.interjection'), scope: 'clause' },
  ],
};

const known = new WeakMap<Root, Entry[]>();

export function signsOf(root: Root): Entry[] {
  let signs = known.get(root);
  if (!signs) known.set(root, (signs = SIGNS[root.pos](root)));
  return signs;
}
