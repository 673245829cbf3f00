// A question's key and choices, as people write them.
import { WORDS } from '../../../lexicon/data/grammar-words.js';
import { ANSWERS } from '../../../lexicon/data/sheet-words.js';
import { capitalise, plain } from '../../../lexicon/text/letters.js';
import { reversed, squashed } from './names.js';

export const [YES, NO] = [capitalise(WORDS.yes), capitalise(WORDS.not)];

const KEYS = reversed(ANSWERS);

export function yesOrNo(cell: string): string | undefined {
  const key = KEYS.get(squashed(cell).replace(/\.0?$/, ''));
  return key && (key === 'yes' ? YES : NO);
}

export interface Key {
  answer: string;
  /** Where they are not yes and no. */
  choices?: string[];
}

/** The answer is a choice's text, or else its number or letter. One that is neither stays as it is. */
export function keyOf(answer: string, listed: string | undefined): Key {
  const separator = ['|', '\n', ';', '/', ','].find((it) => listed?.includes(it)) ?? '|';
  const choices = (listed ?? '').split(separator).flatMap((it) => it.trim() || []);
  const isCoded = choices.length === 2 && choices.every((it) => it.length === 1 && yesOrNo(it));
  if (choices.length === 0 || isCoded) return { answer: yesOrNo(answer) ?? answer };
  const place = /^[1-9]$/.test(answer)
    ? Number(answer) - 1
    : /^[a-e]$/i.test(answer)
      ? 'abcde'.indexOf(answer.toLowerCase())
      : -1;
  const chosen =
    choices.find((it) => plain(it) === plain(answer)) ??
    (choices.every(yesOrNo) ? choices.find((it) => yesOrNo(it) === yesOrNo(answer)) : undefined) ??
    choices[place];
  return { answer: chosen ?? answer, choices };
}
