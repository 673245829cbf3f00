// The theory of a request: a name, or the text of a theory file.
import * as z from 'zod';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { attempt, DevrikError, invalid } from '../../lexicon/text/errors.js';
import { THEORY_NAMES, theoryNamed, withTheory } from '../../src/order/theories.js';
import { createTheory } from '../../src/order/theory-file.js';
import type { Theory } from '../../src/order/theory.js';

export const theorySchema = z.string().describe(`${THEORY_NAMES.join(', ')}, or the text of a theory file`);

/** A conversation gives the same text in each turn. */
const recent = new Map<string, Theory>();
const MOST_RECENT = 20;

export function theoryOfText(text: string): Theory {
  if (!text.includes(':')) return theoryNamed(text);
  const theory = recent.get(text) ?? attempt(() => createTheory(text));
  if (theory instanceof DevrikError) throw invalid(`in the theory, ${theory.message}`);
  if (recent.size >= MOST_RECENT) recent.clear();
  recent.set(text, theory);
  return theory;
}

export const underTheory = (lexicon: Lexicon, text: string | undefined): Lexicon =>
  text === undefined ? lexicon : withTheory(lexicon, theoryOfText(text));
