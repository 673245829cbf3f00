// A realisation as users see it.
import type { Root } from '../../lexicon/data/root.js';
import { hasUnsureSound, unsureSound } from '../../lexicon/morphology/spoken.js';
import { unknownWord } from '../../lexicon/roots/lookup.js';
import type { Derivation } from '../ccg/derivation.js';
import { labelOf, sequenceOf } from '../grammar/order/structure.js';
import { showLogicalForm } from '../grammar/show.js';
import type { Label } from '../grammar/sign.js';
import { derivationOf, glossOf, type GlossedWord } from './explain.js';
import type { Realisation } from './realise.js';
import { joinWords } from './spell-out.js';

export interface SentencePhrase extends Label {
  text: string;
}

export interface ExplainOptions {
  /** Adds the interlinear gloss. */
  gloss?: boolean | undefined;
  /** Adds the logical form and the derivation. */
  explain?: boolean | undefined;
  /** The gloss has English stems. */
  english?: boolean | undefined;
  /** Each step of the derivation has its meaning. */
  semantics?: boolean | undefined;
}

export interface Explanation {
  gloss?: GlossedWord[];
  logicalForm?: string;
  derivation?: Derivation;
}

export interface Sentence extends Explanation {
  text: string;
  /** The order of the overt subject, object and verb, such as OSV. */
  order: string;
  phrases: SentencePhrase[];
  warnings?: string[];
}

const CONJUNCTION: Label = { role: 'conjunction', slot: 'outside' };

export function phrasesOf({ words }: Realisation): SentencePhrase[] {
  const phrases: SentencePhrase[] = [];
  for (let start = 0, end = 1; end <= words.length; end += 1) {
    const label = words[start]?.label;
    if (end < words.length && words[end]?.label === label) continue;
    const { role, slot } = label ?? CONJUNCTION;
    phrases.push({ text: joinWords(words, start, end), role, slot });
    start = end;
  }
  return phrases;
}

/** Of coordinated clauses, the label is that of the first. */
export function orderOf(realisation: Realisation): string {
  if (realisation.structure) return labelOf(sequenceOf(realisation.structure));
  const letters = phrasesOf(realisation).map(
    ({ role }) => /^(?:and\.0\.)+(s|o|v)(?:ubject|bject|erb)$/.exec(role)?.[1] ?? '',
  );
  return letters.join('').toUpperCase();
}

export function warningsOf({ form, violations, words }: Realisation): string[] {
  const unsure: Root[] = [];
  for (const { root, text } of words) if (text.length > root.lemma.length && hasUnsureSound(root)) unsure.push(root);
  if (form.faults.length + violations.length + form.guessed.length + form.doubts.length + unsure.length === 0)
    return [];
  const warnings = [...form.faults, ...violations].map(({ rule, message }) => `${message} (${rule})`);
  const unknown = form.guessed.filter((root) => !unsure.includes(root));
  return [...new Set([...unknown.map(unknownWord), ...unsure.map(unsureSound), ...form.doubts, ...warnings])];
}

export const isExplained = ({ gloss, explain, english, semantics }: ExplainOptions): boolean =>
  Boolean(gloss || explain || english || semantics);

export function explanationOf(realisation: Realisation, options: ExplainOptions): Explanation {
  const { english, semantics } = options;
  const [gloss, explain] = [options.gloss || english, options.explain || semantics];
  return {
    ...(gloss && { gloss: glossOf(realisation.words, english) }),
    ...(explain && {
      logicalForm: showLogicalForm(realisation.form.term),
      derivation: derivationOf(realisation, semantics),
    }),
  };
}

export function sentenceOf(realisation: Realisation, options: ExplainOptions = {}): Sentence {
  const sentence: Sentence = { text: realisation.text, order: orderOf(realisation), phrases: phrasesOf(realisation) };
  const warnings = warningsOf(realisation);
  if (warnings.length > 0) sentence.warnings = warnings;
  return isExplained(options) ? { ...sentence, ...explanationOf(realisation, options) } : sentence;
}
