// What the model of mistakes learns from: sentences as they were written, and the same with one mistake.
import { readWordnet } from '../lexicon/compile/starlang.js';
import { builtInLexicon } from '../lexicon/roots/built-in.js';
import { attempt, DevrikError } from '../lexicon/text/errors.js';
import { plain } from '../lexicon/text/letters.js';
import { hashOf } from '../lexicon/text/number-table.js';
import { readWords } from '../src/parse/candidates.js';
import { newBudget } from '../src/parse/chart.js';
import { evidenceOf, isEasy } from '../src/parse/evidence.js';
import { explore, WANTED } from '../src/parse/search.js';
import { tokenise } from '../src/parse/tokens.js';
import type { Verified } from '../src/parse/verify.js';
import { summed, type Encoded, type Names } from './encoding.js';
import { spoiled } from './spoil.js';
import type { Example } from './treebanks.js';

function choiceFor(text: string, isWrong: boolean, names: Names): { rivals: Encoded[]; reading: Verified | undefined } {
  const lexicon = builtInLexicon();
  const sentence = attempt(() => readWords(tokenise(text), { lexicon }, false));
  if (typeof sentence === 'string' || sentence instanceof DevrikError) return { rivals: [], reading: undefined };
  const {
    readings: [reading],
    refused,
  } = explore(sentence, lexicon, newBudget(), WANTED.best);
  if (!refused && (!reading || isEasy(reading, sentence))) return { rivals: [], reading };
  // The evidence is a cost of taking the sentence as it stands.
  const trusting = summed([names.encode(evidenceOf(reading, refused, sentence))], Number(isWrong));
  return { rivals: [trusting, summed([], Number(!isWrong))], reading };
}

export function rivalVerdicts(text: string, names: Names): Encoded[][] {
  const { rivals, reading } = choiceFor(text, false, names);
  const wrong = reading ? spoiled(reading.realisation) : [];
  return [rivals, ...wrong.map((it) => choiceFor(it, true, names).rivals)];
}

/** Short sentences of KeNet's examples, but for those whose trees the ranking was fitted to. */
export function unfittedSentences(fitted: readonly Example[], count: number, mostWords = 11): string[] {
  const shape = new RegExp(String.raw`^\p{Lu}[\p{L}']*(?:,? [\p{L}']+){2,${mostWords - 1}}[.?]$`, 'u');
  const lettersOf = (text: string): string => plain(text).replace(/\P{L}/gu, '');
  const known = new Set(fitted.map(({ text }) => lettersOf(text)));
  return readWordnet()
    .flatMap(({ text }) => text.split('|'))
    .filter((text) => shape.test(text) && !known.has(lettersOf(text)))
    .sort((a, b) => hashOf(a) - hashOf(b))
    .slice(0, count);
}
