// A turn as people type it, put into the spelling that the grammar reads.
import { ALWAYS_SPOKEN, FILLERS, NUMBER_WITH_CASE, SPOKEN } from '../../lexicon/data/dialogue-words.js';
import { COURTESIES } from '../../lexicon/data/grammar-words.js';
import { inputOf, type Lexicon } from '../../lexicon/roots/lexicon.js';
import { analysesWith } from '../../lexicon/roots/readings.js';
import {
  ALPHABET,
  ascii,
  capitalise,
  hasTurkishLetter,
  isAllCapitals,
  isCapitalised,
  lower,
  plain,
  tidy,
} from '../../lexicon/text/letters.js';
import { tokenise } from '../../src/parse/tokens.js';
import { editsOf } from '../../src/parse/unknown-word.js';
import { folded, isAmong } from '../values/naming.js';
import { textOfName } from '../world/names.js';
import { knowledgeOf, rootsFor } from '../world/spotting.js';
import type { World } from '../world/world.js';

export interface Typed {
  /** Without greetings and fillers; empty if it has nothing else. */
  readonly text: string;
  /** The replies to its greetings. */
  readonly courtesies: readonly string[];
  /** A word was spelled otherwise. */
  readonly isMended: boolean;
}

const COURTESY_KEYS = new Map(Object.entries(COURTESIES).map(([said, reply]) => [folded(said), reply]));
const LONGEST_COURTESY = 3;

/** Takes greetings and fillers off both ends. */
function trimmed(given: readonly string[]): { words: string[]; courtesies: string[] } {
  const words = [...given];
  const [opening, closing]: [string[], string[]] = [[], []];
  const take = (fromEnd: boolean): boolean => {
    for (let length = Math.min(LONGEST_COURTESY, words.length); length > 0; length -= 1) {
      const start = fromEnd ? words.length - length : 0;
      const key = folded(words.slice(start, start + length).join(' '));
      const reply = COURTESY_KEYS.get(key);
      // Ali'ye teşekkür ederim and Ya Ali ya Can geldi need all their words.
      const isApart =
        words.length === length ||
        /[,.?!]$/.test(words[fromEnd ? start - 1 : length - 1] ?? '') ||
        !fromEnd ||
        opening.length > 0;
      const isFiller =
        words.length > 1 &&
        isAmong(fromEnd ? FILLERS.closing : FILLERS.opening, key) &&
        words.filter((it) => folded(it) === key).length === 1;
      if (!(reply && isApart) && !isFiller) continue;
      const [mark = ''] = fromEnd && !reply ? (/[?.!]+$/.exec(words.at(-1) ?? '') ?? []) : [];
      words.splice(start, length);
      if (fromEnd && words.length > 0) words.push((words.pop() ?? '').replace(/,$/, '') + mark);
      if (reply) (fromEnd ? closing : opening).push(reply);
      return true;
    }
    return false;
  };
  while (take(false) || take(true));
  return { words, courtesies: [...new Set([...opening, ...closing.reverse()])] };
}

function isKnownWord(word: string, lexicon: Lexicon): boolean {
  const input = inputOf(word, !hasTurkishLetter(word));
  return lexicon
    .analysesAt(input, 0)
    .some(
      ({ end, root, suffixes }) =>
        end === input.text.length &&
        !(root.pos === 'name' && root.traits.imported && suffixes.length > 0 && !word.includes("'")),
    );
}

/** nerde, gidiyo, napıyon */
function standardOf(word: string, lexicon: Lexicon): string | undefined {
  const spoken = SPOKEN.reduce((done, [pattern, standard]) => done.replace(pattern, standard), plain(word));
  // gelcek and yapcak have lost a vowel, which harmony gives back.
  const variants = [
    spoken,
    ...['a', 'e'].map((vowel) => spoken.replace(/(?<=[^aeıioöuü])[ıiuü]?c[ae](?=[kğ])/, `${vowel}c${vowel}`)),
  ];
  return spoken === plain(word)
    ? undefined
    : variants.find((it) => it.split(' ').every((part) => isKnownWord(part, lexicon)));
}

const SHORTEST_MENDED = 4;

/** The word with the known name that is one slip away from its beginning, if there is only one. */
function withKnownName(word: string, { names, lexicon }: World): string | undefined {
  const [stem = '', ending] = word.split("'");
  const key = folded(stem);
  const lengths =
    ending === undefined ? Array.from({ length: Math.min(key.length, 7) }, (_, cut) => key.length - cut) : [key.length];
  const found = new Set<string>();
  for (const length of lengths.filter((it) => it >= SHORTEST_MENDED - 1)) {
    const rest = ending ?? stem.slice(length);
    for (const edit of editsOf(key.slice(0, length), ascii(ALPHABET))) {
      const name =
        edit.length < SHORTEST_MENDED ? undefined : (textOfName(names.phraseOf(edit)) ?? names.spellingOf(edit));
      const [root] = name === undefined || name.includes(' ') ? [] : rootsFor(name, name, lexicon);
      const input = root && inputOf(name + rest, true);
      if (input && analysesWith(root, input, 0).some((it) => it.end === input.text.length))
        found.add(rest && root.pos === 'name' ? `${name}'${rest}` : name + rest);
    }
    if (found.size > 0) break;
  }
  return found.size === 1 ? [...found][0] : undefined;
}

export function typedAs(given: unknown, world: World): Typed {
  // It refuses what is no text, or too long.
  tokenise(typeof given === 'string' ? given.replace(EMOJI, ' ') : given);
  const { words, courtesies } = trimmed(tidy(String(given).replace(EMOJI, ' ')).split(' '));
  const { rootsAt } = knowledgeOf(world);
  const tokens = words.map((it) => ({ text: it.replace(/[,.?!]+$/, ''), afterComma: false, pause: undefined }));
  let [isMended, covered] = [false, 0];
  const mended = words.map((written, index) => {
    const word = tokens[index]?.text ?? '';
    const roots = rootsAt?.(tokens, index) ?? [];
    const input = inputOf(word, true);
    const isName = roots.some(
      (root) => root.lemma.includes(' ') || analysesWith(root, input, 0).some((it) => it.end === input.text.length),
    );
    covered = Math.max(covered, ...(isName ? roots.map((it) => index + it.lemma.split(' ').length) : []));
    if (index >= covered && NUMBER_WITH_CASE.test(word))
      return word.replace(NUMBER_WITH_CASE, "$1'$2") + written.slice(word.length);
    if (index < covered || !/^\p{L}+(?:'\p{L}+)?$/u.test(word)) return written;
    const always = Object.hasOwn(ALWAYS_SPOKEN, plain(word)) ? ALWAYS_SPOKEN[plain(word)] : undefined;
    const standard =
      always ??
      (isKnownWord(word, world.lexicon) ? undefined : (standardOf(word, world.lexicon) ?? withKnownName(word, world)));
    if (standard === undefined) return written;
    isMended = true;
    return (isCapitalised(word) ? capitalise(standard) : standard) + written.slice(word.length);
  });
  const text = mended.join(' ');
  // A text in one case tells nothing by its capitals, and one that has been mended must not begin to.
  const isCaseless = words.join(' ') === lower(words.join(' ')) || isAllCapitals(words.join(' '));
  return { text: isMended && isCaseless ? lower(text) : text, courtesies, isMended };
}

const EMOJI = /\p{Extended_Pictographic}|\p{Emoji_Modifier}|\uFE0F|[:;]-?[()D](?=\s|$)/gu;
