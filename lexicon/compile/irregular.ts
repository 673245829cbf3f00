// Finds the nouns and names that the rules of `devrik/format` would inflect otherwise than the whole lexicon does.
import type { PartOfSpeech, Root, Trait, Traits } from '../data/root.js';
import { looksMarked } from '../morphology/guess.js';
import { suffix } from '../morphology/inventory.js';
import { IrregularWords, rootOfText, writeIrregular } from '../morphology/irregular.js';
import { spell } from '../morphology/spell.js';
import { looksForeign } from '../morphology/spoken.js';
import { Lexicon } from '../roots/lexicon.js';
import { compoundHead, lookUpName, rarityOf } from '../roots/lookup.js';
import { RootIndex, writeIndex } from '../roots/root-index.js';
import { lower } from '../text/letters.js';
import { soundAfter } from '../text/sound.js';

/** Rarer nouns are seldom the head of a compound, and the list has to stay small. */
const HEAD_RARITY = 5.6;
const SOUND: readonly Trait[] = [
  'voicing',
  'drop',
  'doubling',
  'front',
  'compound',
  'stems',
  'marks',
  'apostrophe',
  'spoken',
];

const PROBES = [['P3S'], ['P1S'], ['PL'], ['DAT'], ['LOC'], ['GEN'], ['INS'], ['KI']].map((ids) => ids.map(suffix));

const formsOf = (root: Root): string => PROBES.map((suffixes) => spell({ root, suffixes })).join();

/** Of how a word is said, only its last vowel and the kind of its last sound count. */
function shortestSpoken(spoken: string): string {
  const { harmony, ending } = soundAfter(lower(spoken), { marks: [] });
  return harmony + { vowel: '', voiced: 'n', voiceless: 't' }[ending];
}

function withSoundsOnly({ lemma, pos, traits }: Root): Root {
  const kept: Traits = Object.fromEntries(SOUND.flatMap((name) => (traits[name] ? [[name, traits[name]]] : [])));
  if (kept.spoken) kept.spoken = shortestSpoken(kept.spoken);
  if (traits.unit === 'money') kept.unit = traits.unit;
  return { lemma, pos: pos === 'name' ? pos : 'noun', traits: kept };
}

const NOMINAL: readonly PartOfSpeech[] = ['pronoun', 'noun', 'adjective', 'numeral'];

export function irregularText(roots: readonly Root[]): string {
  const lexicon = new Lexicon(new RootIndex(writeIndex(roots)));
  const lemmasOf = (parts: readonly PartOfSpeech[]): string[] => [
    ...new Set(roots.flatMap((it) => (parts.includes(it.pos) ? it.lemma : []))),
  ];
  // An adverb of time takes -ki, and dün does so irregularly.
  const marked = roots.filter(({ pos, traits }) => pos === 'adverb' && traits.marks);
  const nouns = lemmasOf(NOMINAL)
    .flatMap((lemma) => marked.find((it) => it.lemma === lemma) ?? lexicon.find(lemma, ...NOMINAL) ?? [])
    .filter((it) => !it.traits.variant);
  const possessed = [suffix('P3S')];
  const heads = nouns
    .filter((root) => root.pos === 'noun' && rarityOf(root) <= HEAD_RARITY && !root.lemma.includes(' '))
    .filter((root) => {
      const word = spell({ root, suffixes: possessed });
      return !looksMarked(word) && compoundHead(lexicon, word) === root;
    })
    .map((root) => root.lemma);
  const irregular: Root[] = [];
  const names = lemmasOf(['name']).map((lemma) => lookUpName(lexicon, lemma));
  // Each round can make another word irregular, as hâl does hal, and names depend on the nouns.
  for (const candidates of [nouns, nouns, names, names]) {
    const known = new IrregularWords(writeIrregular(irregular, heads));
    const isListed = ({ lemma, pos }: Root): boolean =>
      known.roots(lemma).some((it) => it.lemma === lemma && (it.pos === 'name') === (pos === 'name'));
    const isMisleading = ({ lemma, pos, traits }: Root): boolean =>
      pos === 'name'
        ? !traits.imported && looksForeign(lemma)
        : traits.unit === 'money' || (looksMarked(lemma) && !compoundHead(lexicon, lemma));
    const differs = (root: Root): boolean => formsOf(rootOfText(root.lemma, known)) !== formsOf(root);
    irregular.push(
      ...candidates
        .filter((root) => !root.derived && !isListed(root) && (isMisleading(root) || differs(root)))
        .map(withSoundsOnly),
    );
  }
  return writeIrregular(irregular, heads);
}
