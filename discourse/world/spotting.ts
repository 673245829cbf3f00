// The world's names among the words of a sentence, so that the parser knows them without a lexicon.
import { ADDRESSES } from '../../lexicon/data/dialogue-words.js';
import type { Root } from '../../lexicon/data/root.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { stemOfWritten } from '../../lexicon/roots/readings.js';
import { attempt, DevrikError } from '../../lexicon/text/errors.js';
import { capitalise, isCapitalised } from '../../lexicon/text/letters.js';
import { listed } from '../../lexicon/text/lists.js';
import type { Phrase } from '../../src/grammar/meaning.js';
import type { Knowledge } from '../../src/parse/candidates.js';
import type { Token } from '../../src/parse/tokens.js';
import { folded, phraseOfText, termOf } from '../values/naming.js';
import { isNameOfPerson, textOfName } from './names.js';
import type { World } from './world.js';

const MAX_NAME_WORDS = 8;
const SHORTEST_STEM = 2;

/** The roots that a known name or text is parsed by. */
export function rootsFor(phrase: Phrase | undefined, typed: string, lexicon: Lexicon): Root[] {
  const text = textOfName(phrase);
  if (phrase === undefined || text === undefined || !/\p{L}/u.test(text)) return [];
  const roots = text.includes(' ') ? [] : lexicon.roots(text);
  const common = roots.filter((it) => it.pos !== 'name' && it.pos !== 'verb');
  // A cell's Yeni or Muhasebe is still the everyday word, and is matched whatever its capitals.
  if (common.length > 0 && !isCapitalised(typed) && !roots.some((it) => it.pos === 'name' && it.traits.person))
    return common;
  const term = attempt(() => termOf(phrase, lexicon));
  return term instanceof DevrikError || term.type !== 'nominal' ? [] : listed(term.head);
}

/** The stems that a word can have: all before its apostrophe, or any beginning. */
function stemsOfWord(word: string): string[] {
  const key = folded(stemOfWritten(word));
  if (word.includes("'")) return [key];
  return Array.from({ length: Math.max(1, key.length - SHORTEST_STEM + 1) }, (_, cut) =>
    key.slice(0, key.length - cut),
  );
}

export function knowledgeOf({ names, lexicon }: World, isNamed?: (name: string) => boolean): Knowledge {
  const rootsAt = (tokens: readonly Token[], index: number): Root[] => {
    const words = tokens.slice(index, index + MAX_NAME_WORDS).map((it) => it.text);
    const [first = ''] = words;
    const phrases: (Phrase | undefined)[] = [];
    let [before, spelled]: [string, string | undefined] = ['', ''];
    for (const word of words) {
      for (const stem of stemsOfWord(word)) {
        const whole = names.phraseOf(before + stem);
        const part = (whole ?? spelled === undefined) ? undefined : names.spellingOf(stem);
        // Part of a longer name: Aksoy, Kürk Mantolu.
        const isPart =
          part !== undefined &&
          /\P{Ll}/u.test(part) &&
          (before === '' || names.rowsWith(before + stem).length + names.peopleWith(before + stem).length > 0);
        phrases.push(whole ?? (isPart ? phraseOfText(spelled + part) : undefined));
      }
      const next: string | undefined = spelled === undefined ? undefined : names.spellingOf(folded(word));
      [before, spelled] = [`${before}${folded(word)} `, next && `${spelled}${next} `];
    }
    // Tolga Bey
    const title = ADDRESSES.find((it) => stemsOfWord(words[1] ?? '').includes(folded(it)));
    const person =
      title &&
      phrases.find((it) => typeof it === 'string' && folded(it) === folded(first) && isNameOfPerson(it, lexicon));
    if (title && person) phrases.push(`${textOfName(person)} ${capitalise(title)}`);
    return phrases.flatMap((it) => rootsFor(it, first, lexicon));
  };
  return { lexicon, rootsAt, isNamed: (name) => names.phraseOf(folded(name)) === name || Boolean(isNamed?.(name)) };
}
