// The signs of each class of words.
import { categoryOf, frameOf } from '../roots/frames.js';
import { isCapitalised } from '../text/letters.js';
import { numberOf } from '../text/numbers.js';
import { listOf, type Root } from './root.js';
import { isBound } from '../morphology/stems.js';
import type { Entry } from './suffix.js';
import { conjunctionSigns } from './coordination.js';
import { adverbial, MODIFIABLE, noun, PERSONS, PHRASES, sign, WHOLE } from './features.js';

function kindOf({ pos, traits }: Root): string {
  if (traits.anaphor ?? traits.class === 'emphatic') return 'anaphor';
  // saat kaçta
  if (pos === 'pronoun' && traits.time && traits.wh) return 'numeral';
  if (pos === 'name' || pos === 'pronoun' || pos === 'numeral') return pos;
  if (traits.person ?? traits.animal) return 'person';
  return pos === 'adjective' ? pos : traits.adverbial ? 'time' : traits.measure ? 'measure' : 'thing';
}

function asNoun(root: Root, cost = 0): Entry {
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
  return sign('noun', noun('base', features), { noun: lemma }, cost);
}

function nounSigns(root: Root): Entry[] {
  if (root.traits.class === 'clock')
    return [asNoun(root), sign('attribute', 'N@base/N@base[kind=numeral]:^', { attribute: root.lemma }, -3)];
  const attribute = sign('attribute', `N@base/N@base[${MODIFIABLE}]:^`, { attribute: root.lemma }, 1.5);
  return [
    asNoun(root),
    {
      ...attribute,
      cost:
        root.traits.attributive || (root.pos === 'noun' && root.traits.person && isCapitalised(root.lemma))
          ? 1.5
          : Infinity,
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
    asNoun(root, traits.existential ? Infinity : traits.person ? 0.8 : 3),
    ...(traits.class === 'universal' ? [universal] : []),
  ];
}

function adverbSigns({ lemma, traits }: Root): Entry[] {
  const role = traits.time ? 'time' : traits.manner ? 'manner' : 'sentence';
  const isOnlyDegree = traits.degree && !(traits.time ?? traits.manner ?? traits.sentence);
  const degree = { degree: [lemma] };
  return [
    sign('adverb', adverbial(role), { adverb: lemma }, isOnlyDegree ? 4 : 0),
    ...(traits.degree
      ? [sign('A', 'A/A@base:^', degree, -0.3), sign('Adv', 'Adv/Adv@base[clause=no]:^', degree, -0.2)]
      : []),
    ...(traits.limiter ? [sign('limiter', 'N@case/N@case:^', { limiter: lemma }, -0.2)] : []),
  ];
}

function determinerSigns({ lemma, traits }: Root): Entry[] {
  if (traits.class === 'article')
    return [sign('determiner', `N@num[spec=article]/N@num[${MODIFIABLE}, spec=none, plural=no]:^`, { article: true })];
  const wanted = [
    `${MODIFIABLE}, spec=none|count|article`,
    ...(traits.number ? [`plural=${traits.number === 'plural' ? 'yes' : 'no'}`] : []),
  ];
  return [sign('determiner', `N@num[spec=determiner]/N@num[${wanted.join(', ')}]:^`, { determiner: lemma }, -0.5)];
}

function numeralSigns(root: Root): Entry[] {
  const count = numberOf(root.lemma) ?? root.lemma;
  const category = `N@num[spec=count]/N@num[${MODIFIABLE}, spec=none, plural=no]:^`;
  return [sign('count', category, { count }, count === 1 ? Infinity : 0), asNoun(root, 2)];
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
      -1,
    ),
  );
  const takesPronoun = traits.genitive ?? listOf(traits.object).includes('nom');
  return [
    ...cases,
    ...(takesPronoun && !traits.time
      ? [sign('gen', `${result}\\N@case[case=gen, kind=pronoun|anaphor]:object`, semantics, -1)]
      : []),
    ...(listOf(traits.clause).includes('finite') ? [sign('finite', `${result}\\S@=person:object`, semantics, -1)] : []),
    ...(traits.class === 'predicative' ? [sign('A', `${result}\\A@base:object`, semantics, -1)] : []),
    ...(traits.class === 'awaited' ? [sign('awaited', `Adv[awaits=none]\\Adv[awaits=${lemma}]:^`, {}, -2)] : []),
  ];
}

function particleSigns({ lemma, traits }: Root): Entry[] {
  if (traits.class === 'negator') return [sign('negator', 'S\\S@=tense[head=nominal]:^~', { negated: true })];
  if (traits.class === 'copula') return [sign('copula', 'S\\S[head=verb|nominal]:^~', { separate: true }, 1)];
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
    ...kinds.map((kind) => ({
      ...sign(kind, categoryOf(frame, kind), { verb: root.lemma }, kind === 'finite' ? 1.5 : 0),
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
  interjection: ({ lemma }) => [{ ...sign('opener', 'S/S@=person:^', { interjection: lemma }, 1), scope: 'clause' }],
};

const known = new WeakMap<Root, Entry[]>();

/** A sign of infinite cost is generated on request, but never guessed at by the parser. */
export function signsOf(root: Root): Entry[] {
  let signs = known.get(root);
  if (!signs) known.set(root, (signs = SIGNS[root.pos](root)));
  return signs;
}
