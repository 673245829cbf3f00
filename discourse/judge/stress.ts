// A word in capitals bears the main stress.
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { wholeAnalyses } from '../../lexicon/roots/lookup.js';
import { capitalise, isAllCapitals, lower } from '../../lexicon/text/letters.js';
import type { Realisation } from '../../src/generate/realise.js';
import type { SpelledWord } from '../../src/generate/spell-out.js';

export interface Stressed {
  /** In its usual letters. */
  readonly text: string;
  /** The places of the stressed words among all. */
  readonly places: readonly number[];
}

const WORD = /[\p{L}\p{N}][^\s,;:?!]*/gu;

/** An unknown word that can be said is a name. */
const isSayable = (stem: string): boolean =>
  stem.length > 3 && !/[^aeıioöuü]{3}/.test(lower(stem)) && /[aeıioöuü]/.test(lower(stem));

function usualForm(
  word: string,
  opens: boolean,
  isNamed: (name: string) => boolean,
  lexicon: Lexicon,
): string | undefined {
  const [stem = '', ending] = word.replace(/\.+$/, '').split(/['’]/);
  if (!/^\p{Lu}+$/u.test(stem) || (stem.length === 1 && (opens || lexicon.find(lower(stem), 'pronoun') === undefined)))
    return undefined;
  const analyses = wholeAnalyses(lexicon, lower(stem));
  const isCommon = analyses.some(
    ({ root }) => root.pos !== 'name' && root.lemma === lower(root.lemma) && !root.traits.imported,
  );
  const isAbbreviation = lexicon.roots(stem).some((it) => it.lemma === stem && stem.length > 1);
  if ((isAbbreviation && (!isCommon || ending !== undefined)) || (analyses.length === 0 && !isSayable(stem)))
    return undefined;
  const name = capitalise(lower(stem));
  const isName =
    ending !== undefined ||
    isNamed(name) ||
    Boolean(lexicon.find(name, 'name')?.traits.person) ||
    analyses.every(({ root }) => root.pos === 'name');
  return opens || isName ? capitalise(lower(word)) : lower(word);
}

export function withoutCapitals(given: string, isNamed: (name: string) => boolean, lexicon: Lexicon): Stressed {
  const places: number[] = [];
  let place = -1;
  const text = isAllCapitals(given)
    ? given
    : given.replace(WORD, (word) => {
        const usual = usualForm(word, (place += 1) === 0, isNamed, lexicon);
        if (usual !== undefined) places.push(place);
        return usual ?? word;
      });
  return { text, places };
}

export function stressedWords({ places }: Stressed, { words }: Realisation): SpelledWord[] {
  const spelled = places.length > 0 ? words.flatMap((word) => (word.text.match(WORD) ?? []).map(() => word)) : [];
  return places.flatMap((it) => spelled[it] ?? []);
}
