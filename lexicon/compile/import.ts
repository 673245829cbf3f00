// Turns Starlang's flags, hypernyms and argument cases into roots with our traits.
import { INFINITIVE_ENDING } from '../data/grammar-words.js';
import { FLAG, type PartOfSpeech, type Root, type Trait, type Traits } from '../data/root.js';
import { hasCompoundEnding, markedName } from '../morphology/guess.js';
import { capitalise, isVowel, lastVowelIndex, lastWord, syllables, upper } from '../text/letters.js';
import { readDictionary, readPropbank, type Synset } from './starlang.js';

const CLASS_SYNSETS: Record<string, Trait> = {
  'TUR10-0721020': 'person',
  'TUR10-0336100': 'animal',
  'TUR10-0496270': 'animal',
  'TUR10-0090350': 'place',
  'TUR10-0833210': 'place',
  'TUR10-0582130': 'place',
  'TUR10-0716660': 'time',
  'TUR10-0869660': 'time',
};

const flagged = (pairs: [Trait, boolean][]): Traits =>
  Object.fromEntries(pairs.filter(([, holds]) => holds).map(([name]) => [name, FLAG]));

const UNVOICED: Record<string, string> = { b: 'p', c: 'ç', d: 't', ğ: 'k', g: 'k' };

/** buzdolabı → buzdolap, aslanağzı → aslanağız, kedinanesi → kedinane */
function compoundTraits(word: string, flags: Set<string>): Traits {
  if (!flags.has('IS_BILEŞ') || !/[ıiuü]$/.test(word) || /l[ae]r[ıi]$/.test(word)) return {};
  if (flags.has('IS_B_SI')) return { compound: word.slice(0, -2) };
  if (word.endsWith('suyu')) return { compound: word.slice(0, -2), stems: `possessive:${word.slice(0, -1)}` };
  const stem = word.slice(0, -1);
  if (flags.has('IS_B_UD')) return { compound: stem.slice(0, -1) + word.slice(-1) + stem.slice(-1), drop: FLAG };
  const unvoiced = flags.has('IS_B_SD') && UNVOICED[stem.slice(-1)];
  return unvoiced ? { compound: stem.slice(0, -1) + unvoiced, voicing: FLAG } : { compound: stem };
}

function nominalTraits(word: string, flags: Set<string>): Traits {
  const closed = !isVowel(word.at(-1));
  return {
    ...flagged([
      ['voicing', flags.has('IS_SD') && /[pçtkg]$/.test(word)],
      ['drop', flags.has('IS_UD') && closed && lastVowelIndex(word) > 1],
      ['doubling', flags.has('IS_ST') && closed],
      ['front', flags.has('IS_UU')],
    ]),
    ...(flags.has('IS_SU') && { stems: `possessive:${word}y` }),
    ...compoundTraits(word, flags),
  };
}

function rootsOf(word: string, flags: Set<string>): Root[] {
  const roots: Root[] = [];
  const add = (pos: PartOfSpeech, traits: Traits, lemma = word): number => roots.push({ lemma, pos, traits });
  if (flags.has('CL_ISIM')) add('noun', nominalTraits(word, flags));
  if (flags.has('IS_ADJ') || flags.has('IS_PUREADJ')) add('adjective', nominalTraits(word, flags));
  if (flags.has('IS_ADVERB') || flags.has('IS_DUP')) add('adverb', { imported: FLAG });
  if (flags.has('IS_INTERJ')) add('interjection', {});
  if (flags.has('CL_FIIL'))
    add(
      'verb',
      flagged([
        ['voicing', flags.has('F_SD')],
        ['drop', flags.has('F_UD')],
        ['imported', true],
      ]),
    );
  if (flags.has('IS_OA') || flags.has('IS_KIS')) {
    // A name's voicing is heard but not written, so it is left out.
    const traits = flagged([
      ['front', flags.has('IS_UU')],
      ['compound', flags.has('IS_BILEŞ')],
      ['imported', true],
    ]);
    add(
      'name',
      hasCompoundEnding(word) ? { ...traits, ...markedName(word) } : traits,
      flags.has('IS_KIS') || syllables(word) === 0 ? upper(word) : capitalise(word),
    );
  }
  return roots;
}

/** Each lemma of one part of speech with its synsets, the first sense first. */
function sensesOf(synsets: Synset[], pos: string): Map<string, Synset[]> {
  const senses = new Map<string, Synset[]>();
  const pairs = synsets
    .filter((synset) => synset.pos === pos)
    .flatMap((synset) => synset.literals.map((literal) => ({ ...literal, synset })))
    .sort((a, b) => a.sense - b.sense);
  for (const { lemma, synset } of pairs) senses.set(lemma, [...(senses.get(lemma) ?? []), synset]);
  return senses;
}

function classOf(first: Synset | undefined, byId: Map<string, Synset>): Traits {
  const seen = new Set<string>();
  for (let synset = first; synset && !seen.has(synset.id); synset = byId.get(synset.hypernyms[0] ?? '')) {
    const name = CLASS_SYNSETS[synset.id];
    if (name) return { [name]: FLAG };
    seen.add(synset.id);
  }
  return {};
}

function frameTraits(senses: Synset[], frames: Map<string, string[][]>): Traits {
  const cases = senses.slice(0, 3).flatMap((synset) => (frames.get(synset.id) ?? []).flat());
  const oblique = ['dat', 'abl', 'ins'].find((name) => cases[0] === name);
  const object = cases.includes('acc') ? 'acc' : oblique;
  return {
    ...(object && { object }),
    ...flagged([
      ['goal', object !== 'dat' && cases.includes('dat')],
      ['source', object !== 'abl' && cases.includes('abl')],
    ]),
  };
}

const LIGHT_VERBS = ['et', 'ol', 'eyle', 'kıl'];

export function importRoots(synsets: Synset[]): Root[] {
  const byId = new Map(synsets.map((synset) => [synset.id, synset]));
  const [nouns, infinitives, frames] = [sensesOf(synsets, 'n'), sensesOf(synsets, 'v'), readPropbank()];
  const verbs = new Map([...infinitives].map(([lemma, senses]) => [lemma.replace(INFINITIVE_ENDING, ''), senses]));
  const roots = readDictionary()
    .filter(([word]) => /^\p{Ll}{2,}$/u.test(word))
    .flatMap(([word, flags]) => rootsOf(word, flags));
  const simple = new Set(roots.filter((root) => root.pos === 'verb').map((root) => root.lemma));
  for (const lemma of verbs.keys()) {
    if (!/^\p{Ll}+( \p{Ll}+){1,3}$/u.test(lemma) || !simple.has(lastWord(lemma))) continue;
    const isLight = LIGHT_VERBS.includes(lastWord(lemma)) && lemma.split(' ').length === 2;
    roots.push({
      lemma,
      pos: 'verb',
      traits: flagged([
        ['imported', true],
        ['idiom', !isLight],
      ]),
    });
  }
  return roots.map((root) => {
    if (root.pos === 'noun')
      return { ...root, traits: { ...root.traits, ...classOf(nouns.get(root.lemma)?.[0], byId) } };
    if (root.pos !== 'verb') return root;
    return { ...root, traits: { ...root.traits, ...frameTraits(verbs.get(root.lemma) ?? [], frames) } };
  });
}
