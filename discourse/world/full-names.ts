// A row or a person is known by an unambiguous part of its name. This puts the whole name in.
import { inflectionFor } from '../../lexicon/morphology/paradigm.js';
import { spell } from '../../lexicon/morphology/spell.js';
import { isBound } from '../../lexicon/morphology/stems.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { lastWord, plain } from '../../lexicon/text/letters.js';
import { listed } from '../../lexicon/text/lists.js';
import { ROLES } from '../../src/grammar/clause/roles/roles.js';
import type { Meaning, Phrase } from '../../src/grammar/meaning.js';
import { asNounPhrase, phraseAt, withPhrase } from '../../src/grammar/shape.js';
import { folded, lemmaOf, nameOf, rootOfPhrase } from '../values/naming.js';
import { inCase } from '../values/roles.js';
import { verbKey } from '../values/vocabulary.js';
import { attributesOf } from './holdings.js';
import { withoutTitles } from './names.js';
import type { Thing } from './property.js';
import type { World } from './world.js';

export interface Unclear {
  readonly path: string;
  readonly candidates: readonly Phrase[];
}

/** Whose names are completed: those of people, also those of things by their last word, or by any word. */
type Scope = 'people' | 'heads' | 'any';

/** The things that the phrase could be short for; none if the world knows it as it is. */
function longerNames(phrase: Phrase, scope: Scope, world: World): Phrase[] {
  const { names, lexicon, tables } = world;
  const said = nameOf(phrase, lexicon);
  if (names.rowsNamed(said).length > 0) return [];
  const key = withoutTitles(said);
  const isKnown = key === said && names.phraseOf(key) !== undefined;
  if (isKnown || tables.some((it) => it.kinds.includes(key))) return [];
  const exact = names.rowsNamed(key);
  const rows =
    [exact, rowsOfHead(key, phrase, world), scope === 'any' ? names.rowsWith(key) : []].find((it) => it.length > 0) ??
    [];
  const fitting = rows.slice(0, MAX_CANDIDATES).filter((it) => scope !== 'people' || it.table?.isOfPeople);
  const people = [...names.peopleWith(key), ...(key !== said && rows.length === 0 ? listed(names.phraseOf(key)) : [])];
  const found = [...fitting.map((it) => it.phrase), ...people];
  return [...new Map(found.map((it) => [nameOf(it, lexicon), it])).values()];
}

const MAX_CANDIDATES = 50;

/** A common noun is the kind only of the names that end in it: süt of badem sütü, and not of süt tozu. */
export function rowsOfHead(key: string, phrase: Phrase, { names, lexicon }: World): Thing[] {
  const root = lexicon.find(lastWord(plain(lemmaOf(phrase) ?? '')), 'noun');
  const marked =
    root && !isBound(root) ? folded(spell({ root, suffixes: [inflectionFor({ owner: '3s' }).suffix] })) : lastWord(key);
  const isCommon = ({ phrase: name }: Thing): boolean => /^\p{Ll}+$/u.test(lastWord(lemmaOf(name) ?? ''));
  const keys = new Set([key, key.slice(0, -lastWord(key).length) + marked]);
  return [...keys].flatMap((it) =>
    names.rowsWith(it).filter((row) => lastWord(row.key) === lastWord(it) || (it === key && !isCommon(row))),
  );
}

const NAMING_FIELDS = [
  'noun',
  'compound',
  'adjectives',
  'attribute',
  'title',
  'case',
  'particle',
  'order',
  'reference',
];

/** It names one thing, and does not describe or ask for one. */
function isPlainName(phrase: Phrase, lexicon: Lexicon): boolean {
  const noun = asNounPhrase(phrase);
  if (!noun) return typeof phrase === 'object' && 'literal' in phrase;
  const root = rootOfPhrase(noun, lexicon);
  const isSpecific = noun.reference === undefined || root?.pos === 'name';
  const isDescribed = noun.adjectives?.some((it) => typeof it !== 'string');
  return (
    isSpecific &&
    !isDescribed &&
    root?.pos !== 'pronoun' &&
    root?.pos !== 'numeral' &&
    Object.keys(noun).every((it) => NAMING_FIELDS.includes(it))
  );
}

const INNER_FIELDS = [...ROLES, 'predicate', 'possessor', 'adjuncts', 'and'];

function pathsIn(holder: Phrase, path: string, lexicon: Lexicon): string[] {
  if (path !== '' && isPlainName(holder, lexicon)) return [path];
  return Object.entries(typeof holder === 'string' ? {} : holder).flatMap(
    ([field, inner]: [string, Phrase | Phrase[]]) => {
      if (!INNER_FIELDS.includes(field) || field === 'time') return [];
      const at = path === '' ? field : `${path}.${field}`;
      return Array.isArray(inner)
        ? inner.flatMap((it, index) => pathsIn(it, `${at}.${index}`, lexicon))
        : pathsIn(inner, at, lexicon);
    },
  );
}

/** Mercek 55 dakika sürüyor is about Mercek programı, if that is what the world says this of. */
function rowWithItsNoun(phrase: Phrase, { verb, voice }: Meaning, world: World): Phrase | undefined {
  const row = world.names.rowsNamed(nameOf(phrase, world.lexicon)).find((it) => it.table?.noun);
  return row && verb && attributesOf(row, world).some((it) => it.verb === verbKey(verb, voice))
    ? row.phrase
    : undefined;
}

/** Only a person's name is completed everywhere: Ali süt içti says nothing of the shop's badem sütü. */
export function withFullNames(meaning: Meaning, asks: boolean, world: World): { meant: Meaning; unclear?: Unclear } {
  let meant = meaning;
  for (const path of pathsIn(meaning, '', world.lexicon)) {
    const phrase = phraseAt(meaning, path) ?? '';
    const isAbout = path.startsWith('subject') && meaning.verb === undefined;
    const candidates = longerNames(phrase, asks && path !== 'predicate' ? 'any' : isAbout ? 'heads' : 'people', world);
    const [only = path === 'subject' && !asks ? rowWithItsNoun(phrase, meaning, world) : undefined, rival] = candidates;
    if (rival) return { meant, unclear: { path, candidates } };
    if (only !== undefined) meant = withPhrase(meant, path, inCase(only, asNounPhrase(phrase)?.case));
  }
  return { meant };
}

/** Bereket'i kim sunuyor? of a table whose templates say Bereket programı. */
function withNouns(meaning: Meaning, world: World): Meaning[] {
  const named = pathsIn(meaning, '', world.lexicon).reduce((done, path) => {
    const phrase = phraseAt(meaning, path) ?? '';
    const row = world.names.rowsNamed(nameOf(phrase, world.lexicon)).find((it) => it.table?.noun);
    return row ? withPhrase(done, path, inCase(row.phrase, asNounPhrase(phrase)?.case)) : done;
  }, meaning);
  return named === meaning ? [] : [named];
}

/** A text about Van Gölü goes on to call it göl. The question with the one for the other, in each place that has either. */
export function withOtherNames(meaning: Meaning, world: World): Meaning[] {
  const { names, lexicon } = world;
  const swapped = pathsIn(meaning, '', lexicon).flatMap((path) => {
    const phrase = phraseAt(meaning, path) ?? '';
    const { noun = '', compound, case: kase, ...more } = asNounPhrase(phrase) ?? {};
    const head = compound === undefined ? names.kindOf(noun) : noun;
    const [topic, rival] = Object.keys(more).length === 0 ? names.topicsThatAre(head ?? noun) : [];
    if (
      topic === undefined ||
      rival !== undefined ||
      (head !== undefined && nameOf(topic, lexicon) !== nameOf(phrase, lexicon))
    )
      return [];
    return withPhrase(meaning, path, inCase(head ?? topic, kase));
  });
  return [...withNouns(meaning, world), ...swapped];
}
