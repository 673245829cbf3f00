// The forms that a root takes before each kind of suffix.
import { FLAG, listOf, type Root } from '../data/root.js';
import { isVowel, lastVowelIndex, lastWord, lower, syllables } from '../text/letters.js';
import { isDigits } from '../text/numbers.js';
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
import { spokenEnding } from './spoken.js';

export interface Form {
  readonly text: string;
  readonly sound: Sound;
}

/** A morpheme's form before each onset, in the order of ONSETS. */
export type Forms = readonly Form[];

/** Names, digits and abbreviations keep their spelling, and an apostrophe sets their suffixes off. */
export const keepsSpelling = ({ pos, lemma, traits }: Root): boolean =>
  pos === 'name' || traits.apostrophe !== undefined || isDigits(lemma);

function irregularStem({ traits }: Root, onset: Onset): string | undefined {
  const before = (name: Onset): string | undefined =>
    listOf(traits.stems)
      .find((it) => it.startsWith(`${name}:`))
      ?.slice(name.length + 1);
  return traits.stems && (before(onset) ?? (onset === 'third' ? before('possessive') : undefined));
}

function withoutLastVowel(stem: string): string {
  const index = lastVowelIndex(stem);
  return stem.slice(0, index) + stem.slice(index + 1);
}

function stemBefore(root: Root, base: string, onset: Onset): string {
  const { pos, traits } = root;
  const irregular = irregularStem(root, onset);
  if (irregular) return base.slice(0, -lastWord(base).length) + irregular;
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
    const form = {
      text: base,
      sound: soundAfter(root.traits.spoken ? lower(root.traits.spoken) : spokenEnding(base), heard),
    };
    return ONSETS.map(() => form);
  }
  const said = lower(root.traits.spoken ?? base);
  const whole: Form = { text: base, sound: soundAfter(said, heard) };
  return ONSETS.map((onset) => {
    const text = stemBefore(root, base, onset);
    if (text === base) return whole;
    // A dropped vowel still decides the harmony: vakit, vakti.
    const shortened = root.traits.drop && !root.traits.stems ? lower(base) : lastWord(lower(text));
    // The passive of anla- is made from anlaş-.
    const marks = onset === 'passive' && irregularStem(root, onset) ? marksOf(root, text) : heard.marks;
    return { text, sound: soundAfter(shortened, { ...heard, marks, before: whole.sound }) };
  });
}

const known = new WeakMap<Root, Forms>();

export function rootForms(root: Root): Forms {
  let forms = known.get(root);
  if (!forms) known.set(root, (forms = computeForms(root)));
  return forms;
}

/** bunlar, dışişleri, kargo seçenekleri */
export const isPluralAlready = (root: Root): boolean =>
  root.traits.number === 'plural' ||
  Boolean(root.traits.agreement?.endsWith('p')) ||
  (isBound(root) && /\S{3}l[ae]r$/.test(root.traits.compound ?? ''));
