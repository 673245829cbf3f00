// The forms that a root takes before each kind of suffix.
import { FLAG, listOf, type Root } from '../data/root.js';
import { isAllCapitals, isVowel, lastVowelIndex, lastWord, lower, syllables } from '../text/letters.js';
import { isDigits, spokenDigits } from '../text/numbers.js';
import {
  narrowed,
  ONSETS,
  soundAfter,
  startsWithVowel,
  verbMarks,
  voiced,
  type Onset,
  type Sound,
} from '../text/sound.js';

export interface Form {
  readonly text: string;
  readonly sound: Sound;
}

/** A morpheme's form before each onset, in the order of ONSETS. */
export type Forms = readonly Form[];

const LETTER_NAMES: Record<string, string> = { q: 'kü', w: 've', x: 'iks' };

/** Names, digits and abbreviations keep their spelling, and an apostrophe sets their suffixes off. */
export const keepsSpelling = (root: Root): boolean =>
  root.pos === 'name' ||
  isDigits(root.lemma) ||
  (root.pos === 'noun' && root.traits.spoken !== undefined && syllables(root.lemma) === 0);

/** How the end of a name, an abbreviation or a number is said. */
function spokenForm({ lemma, traits }: Root): string {
  if (traits.spoken) return lower(traits.spoken);
  const word = lastWord(lemma).replace(/\.$/, '');
  const digits = /\d[\d.,:]*$/.exec(word)?.[0];
  if (digits) return spokenDigits(digits);
  // André ends in a vowel, whatever its accent.
  const said = lower(word).replace(/[^a-zçğıöşüâîû]/g, (letter) => letter.normalize('NFD').charAt(0));
  const last = said.slice(-1);
  const isWord = said.length > 2 && isVowel(said.at(-2));
  const spelledOut = (isAllCapitals(word) && !isWord) || syllables(said) === 0;
  if (spelledOut && !isVowel(last)) return LETTER_NAMES[last] ?? `${last}e`;
  // In a foreign name a final y after a consonant is a vowel: Kennedy'ye.
  return said.replace(/(?<=[^aeıioöuü])y$/, 'i');
}

function withoutLastVowel(stem: string): string {
  const index = lastVowelIndex(stem);
  return stem.slice(0, index) + stem.slice(index + 1);
}

function stemBefore({ pos, traits }: Root, base: string, onset: Onset): string {
  const irregular = listOf(traits.stems).find((it) => it.startsWith(`${onset}:`));
  if (irregular) return base.slice(0, -lastWord(base).length) + irregular.slice(onset.length + 1);
  if (!startsWithVowel(onset)) return base;
  if (onset === 'progressive' && isVowel(base.at(-1))) return narrowed(base);
  const shortens = pos === 'verb' ? onset === 'passive' : onset !== 'person';
  let stem = traits.drop && shortens ? withoutLastVowel(base) : base;
  if (traits.voicing) stem = voiced(stem);
  return traits.doubling && shortens ? stem + stem.slice(-1) : stem;
}

function marksOf(root: Root, base: string): string[] {
  const { pos, traits } = root;
  const marks = listOf(traits.marks);
  if (pos === 'name' && traits.compound) marks.push('pronominal');
  if (pos !== 'verb') return marks;
  const polysyllabic = syllables(lastWord(base)) > 1;
  // One-word compounds of et- keep its aorist, as they keep its voicing.
  const aorist = traits.aorist ?? (!polysyllabic || traits.voicing ? 'Ar' : 'Ir');
  const voice = verbMarks(base, polysyllabic).filter((mark) => !traits.causative || !mark.startsWith('causative'));
  return [...marks, `aorist-${aorist}`, ...voice, ...(traits.causative ? [`causative-${traits.causative}`] : [])];
}

/** A one-word compound such as yıldönümü inflects from its stem without the marker. */
export const isBound = ({ pos, traits }: Root): boolean =>
  pos !== 'name' && traits.compound !== undefined && traits.compound !== FLAG;

function computeForms(root: Root): Forms {
  const base = isBound(root) ? (root.traits.compound ?? '').replaceAll('_', ' ') : root.lemma;
  const heard = { marks: marksOf(root, base), front: Boolean(root.traits.front) };
  if (keepsSpelling(root)) {
    const form = { text: base, sound: soundAfter(spokenForm(root), heard) };
    return ONSETS.map(() => form);
  }
  const said = lower(root.traits.spoken ?? base);
  const whole: Form = { text: base, sound: soundAfter(said, heard) };
  return ONSETS.map((onset) => {
    const text = stemBefore(root, base, onset);
    if (text === base) return whole;
    // A dropped vowel still decides the harmony: vakit, vakti.
    const shortened = root.traits.drop && !root.traits.stems ? lower(base) : lastWord(lower(text));
    return { text, sound: soundAfter(shortened, { ...heard, before: whole.sound }) };
  });
}

const known = new WeakMap<Root, Forms>();

export function rootForms(root: Root): Forms {
  let forms = known.get(root);
  if (!forms) known.set(root, (forms = computeForms(root)));
  return forms;
}
