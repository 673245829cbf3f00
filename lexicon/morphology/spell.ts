// Spelling morphemes out: the one step in which harmony, voicing, buffers and apostrophes apply.
import type { Root } from '../data/root.js';
import type { Suffix } from '../data/suffix.js';
import { isSilent, suffixForms } from './inventory.js';
import { isBound, keepsSpelling, rootForms, type Form } from './stems.js';

export interface Word {
  readonly root: Root;
  /** Clitics too: they harmonise with the word, but are written after a space. */
  readonly suffixes: readonly Suffix[];
}

function nextOnset(suffixes: readonly Suffix[], from: number): number {
  let next = suffixes[from];
  while (next && isSilent(next)) next = suffixes[(from += 1)];
  return next?.attachment === 'affix' ? next.onsetIndex : 0;
}

/** The text of the root and of each suffix, in order. */
export function segments({ root, suffixes }: Word): string[] {
  let form = rootForms(root)[nextOnset(suffixes, 0)] as Form;
  const texts = [form.text];
  for (const morpheme of suffixes) {
    form = suffixForms(morpheme, form.sound)[nextOnset(suffixes, texts.length)] as Form;
    texts.push(form.text);
  }
  return texts;
}

/**
 * The plural and derivations join a name without an apostrophe (Ahmetler, Ankaralı), but not digits or initials.
 * A closing quotation mark stands for it, and the name of an institution can do without.
 */
function takesApostrophe(root: Root, first: Suffix): boolean {
  if (!keepsSpelling(root) || root.traits.variant || root.traits.quoted) return false;
  const joins = first.derives ?? (first.place === 'plural' || first.place === 'adjective');
  return !joins || Boolean(root.traits.literal ?? root.traits.unit) || !/\p{Ll}$/u.test(root.lemma);
}

export function spell(word: Word): string {
  const { root, suffixes } = word;
  // Many words have no suffix to hear, and need none of their root's forms.
  if (suffixes.every(isSilent) && !isBound(root) && !root.traits.stems) return root.lemma;
  const texts = segments(word);
  let text = texts[0] ?? '';
  let isBare = true;
  let index = 0;
  for (const morpheme of suffixes) {
    const piece = texts[(index += 1)] ?? '';
    if (piece === '') continue;
    if (morpheme.attachment === 'clitic') text += ' ';
    else if (isBare && takesApostrophe(root, morpheme)) text += "'";
    text += piece;
    isBare = false;
  }
  return text;
}
