// The one inventory of suffixes that both spelling out and analysis use.
import { DERIVATIONS } from '../data/derivations.js';
import { NOMINAL_SUFFIXES } from '../data/nominal-suffixes.js';
import type { Root } from '../data/root.js';
import { SUBORDINATING_SUFFIXES } from '../data/subordinators.js';
import type { Place, Suffix, SuffixData } from '../data/suffix.js';
import { VERBAL_SUFFIXES } from '../data/verbal-suffixes.js';
import {
  narrowed,
  ONSETS,
  realise,
  soundAfter,
  startsWithVowel,
  verbMarks,
  voiced,
  type Onset,
  type Sound,
} from '../text/sound.js';
import { isBound, type Forms } from './stems.js';

function onsetOf(template: string): Onset {
  if (template.startsWith('(y)A')) return 'low';
  if (template.startsWith('(y)I')) return 'high';
  return /^(?:\([^AI]\))?\(?[AI]/.test(template) ? 'vowel' : 'consonant';
}

function complete(data: SuffixData, index: number): Suffix {
  const onset = data.onset ?? onsetOf(data.template);
  const { signs = [], gloss = data.id, attachment = 'affix' } = data;
  // A noun of time takes all that a noun does.
  const after: readonly Place[] = data.after.includes('noun') ? [...data.after, 'time'] : data.after;
  const { id, template, variants, place, marks, elidedBefore, derives } = data;
  // Naming every field gives all suffixes one shape, which the analyser's inner loop depends on.
  return {
    id,
    template,
    variants,
    place,
    marks,
    elidedBefore,
    derives,
    index,
    gloss,
    after,
    onset,
    onsetIndex: ONSETS.indexOf(onset),
    attachment,
    signs,
  };
}

export const SUFFIXES: readonly Suffix[] = [
  ...NOMINAL_SUFFIXES,
  ...VERBAL_SUFFIXES,
  ...SUBORDINATING_SUFFIXES,
  ...DERIVATIONS,
].map(complete);

const BY_ID = new Map(SUFFIXES.map((it) => [it.id, it]));

export function suffix(id: string): Suffix {
  const found = BY_ID.get(id);
  if (!found) throw new Error(`no suffix ${id}`);
  return found;
}

const UNFINISHED: Place[] = [
  'bound',
  'bound-plural',
  'agreeing',
  'predicate',
  'verb',
  'passive',
  'unable',
  'able',
  'negative',
  'tense',
  'past',
  'optative',
  'imperative',
  'stem',
];

/** Whether a word can end here. A finite verb still needs its person, even a silent one. */
export const canEnd = (place: Place): boolean => !UNFINISHED.includes(place);

const STARTS: Partial<Record<Root['pos'], Place>> = {
  noun: 'noun',
  name: 'noun',
  verb: 'verb',
  adjective: 'adjective',
  adverb: 'adverb',
  pronoun: 'pronoun',
  numeral: 'numeral',
  postposition: 'postposition',
};

export const startOf = (root: Root): Place =>
  (root.traits.starts as Place | undefined) ??
  (isBound(root) ? 'bound' : root.traits.adverbial ? 'time' : (STARTS[root.pos] ?? 'end'));

function computeForms(morpheme: Suffix, before: Sound): Forms {
  const variant = Object.entries(morpheme.variants ?? {}).find(([mark]) => before.marks.includes(mark));
  const template = variant?.[1] ?? morpheme.template;
  const whole = realise(template, before);
  const isStem = morpheme.place === 'verb' || morpheme.place === 'passive';
  const marks = [...(morpheme.marks ?? []), ...(isStem ? verbMarks(whole, true) : [])];
  const usual = { text: whole, sound: soundAfter(whole, { marks, before }) };
  return ONSETS.map((onset) => {
    if (onset === morpheme.elidedBefore) return { text: '', sound: soundAfter('', { marks: ['elided'], before }) };
    const softened = template.endsWith('K') && startsWithVowel(onset) ? voiced(whole) : whole;
    const text = onset === 'progressive' ? narrowed(whole) : softened;
    return text === whole ? usual : { text, sound: soundAfter(text, { marks, before }) };
  });
}

const formsBySound: Forms[][] = [];

/** A suffix's forms after the given sound. */
export const suffixForms = (morpheme: Suffix, before: Sound): Forms =>
  ((formsBySound[before.id] ??= [])[morpheme.index] ??= computeForms(morpheme, before));

/** A suffix that never has a sound lets the morphemes on either side of it meet. */
export const isSilent = (morpheme: Suffix): boolean => morpheme.template === '' && !morpheme.variants;
