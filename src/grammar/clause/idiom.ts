// An idiom whose possessive suffix agrees: hoşuma gitti, gözümü açtım. Its lemma has the third person.
import type { Root } from '../../../lexicon/data/root.js';
import type { Person } from '../../../lexicon/data/semantics.js';
import type { Suffix } from '../../../lexicon/data/suffix.js';
import { inflectionFor } from '../../../lexicon/morphology/paradigm.js';
import { spell, type Word } from '../../../lexicon/morphology/spell.js';
import { analysisCost } from '../../../lexicon/roots/counts.js';
import type { Lexicon } from '../../../lexicon/roots/lexicon.js';
import { wholeAnalyses } from '../../../lexicon/roots/lookup.js';
import type { Event } from '../terms.js';

interface Possessed {
  /** Which word of the lemma it is. */
  readonly at: number;
  readonly word: Word;
}

const isPossessive = ({ place }: Suffix): boolean => place === 'possessed';

const isThird = (suffix: Suffix): boolean => suffix === inflectionFor({ owner: '3s' }).suffix;

/** The first word before the verb that has a third-person possessive, by its likeliest analysis. */
function possessedIn(lemma: string, lexicon: Lexicon, isCertain: boolean): Possessed | undefined {
  for (const [at, text] of lemma.split(' ').slice(0, -1).entries()) {
    const analyses = wholeAnalyses(lexicon, text)
      .filter(
        ({ root, suffixes }) =>
          root.pos !== 'name' &&
          (isCertain || root.pos !== 'verb') &&
          !suffixes.some(({ place }) => place === 'predicate'),
      )
      .sort((a, b) => analysisCost(a) - analysisCost(b));
    // kendi shows the third person by having no possessive.
    const reflexive = analyses.find(({ root, suffixes }) => root.traits.anaphor && !suffixes.some(isPossessive));
    if (reflexive)
      return {
        at,
        word: { root: reflexive.root, suffixes: [inflectionFor({ owner: '3s' }).suffix, ...reflexive.suffixes] },
      };
    const possessed = (isCertain ? analyses : analyses.slice(0, 1)).filter(({ suffixes }) => suffixes.some(isThird));
    // In an idiom altını is alt-ı-nı, and not the commoner altın-ı.
    const word = possessed.find(({ suffixes }) => suffixes.slice(0, -1).some(isThird)) ?? possessed[0];
    if (word) return { at, word };
  }
  return undefined;
}

/** The verb as it is said where its possessive agrees with this person. */
export function agreeingIdiom(verb: Root, owner: Person, lexicon: Lexicon): Root {
  const found = owner === '3s' ? undefined : possessedIn(verb.lemma, lexicon, true);
  if (!found) return verb;
  const { root, suffixes } = found.word;
  const changed = suffixes.map((it) => (isPossessive(it) ? inflectionFor({ owner }).suffix : it));
  return {
    ...verb,
    lemma: verb.lemma
      .split(' ')
      .with(found.at, spell({ root, suffixes: changed }))
      .join(' '),
  };
}

/** A warning where no table says how the verb takes this object, or whether its possessive should agree. */
export function doubtAbout({ verb, frames, source, person }: Event, lexicon: Lexicon): string | undefined {
  if (!verb || verb.guessed || frames[0]?.trusted) return undefined;
  const hasObject = source.object !== undefined && !source.voice?.includes('causative');
  if (hasObject && !verb.traits.object && !verb.derived)
    return `no table has the case that "${verb.lemma}" gives its object, so the accusative is a guess`;
  if ((hasObject || person !== '3s') && verb.lemma.includes(' ') && possessedIn(verb.lemma, lexicon, false))
    return `no table says whether the possessive suffix in "${verb.lemma}" agrees, so it is left as it is`;
  return undefined;
}
