// A lemma with UniMorph features gives a word form.
import type { Root } from '../data/root.js';
import { CASES, PERSONS, type Person, type Tense } from '../data/semantics.js';
import type { Suffix } from '../data/suffix.js';
import { suffix } from '../morphology/inventory.js';
import { finiteMorphs, inflectionFor, stemMorphs } from '../morphology/paradigm.js';
import { spell } from '../morphology/spell.js';
import { hasUnsureSound, unsureSound } from '../morphology/spoken.js';
import { isBound, isPluralAlready, keepsSpelling } from '../morphology/stems.js';
import { literalRoot, writtenRoot } from '../morphology/written.js';
import { lexiconOf, type LexiconOptions } from '../roots/built-in.js';
import type { Lexicon } from '../roots/lexicon.js';
import {
  knownWords,
  lookUp,
  lookUpName,
  lookUpVerb,
  numeralRoot,
  rarityOf,
  unitRoot,
  unknownWord,
} from '../roots/lookup.js';
import { invalid, quoted } from '../text/errors.js';
import { isCapitalised, lastWord, lower, tidy } from '../text/letters.js';
import { isDigits, romanValue } from '../text/numbers.js';
import { checkedWord } from '../text/words.js';

export interface Inflection {
  form: string;
  warnings?: string[];
}

/** Tags in one group exclude each other. */
const NOMINAL_TAGS = [
  ['N', 'PROPN', 'PRO', 'NUM', 'ADJ'],
  ['NOM', 'ACC', 'DAT', 'LOC', 'ABL', 'GEN', 'INS'],
  ['SG', 'PL'],
  ['PSS1S', 'PSS2S', 'PSS3S', 'PSS1P', 'PSS2P', 'PSS3P'],
  ['DEF', 'INDF'],
];
const VERBAL_TAGS = [
  ['V'],
  ['IND', 'IMP', 'OPT', 'COND', 'OBLIG', 'NFIN'],
  ['1', '2', '3'],
  ['SG', 'PL'],
  ['PRS', 'PST', 'FUT'],
  ['PROG', 'HAB', 'PRSP', 'PRF'],
  ['POS', 'NEG'],
  ['DECL', 'INTR'],
  ['FH', 'NFH', 'INFR'],
  ['POT'],
  ['CAUS'],
  ['PASS'],
];

function readTags(features: string): Set<string> {
  const tags = new Set(
    features
      .toUpperCase()
      .replaceAll('İ', 'I')
      .split(/[;\s]+/)
      .filter(Boolean),
  );
  const groups = tags.has('V') ? VERBAL_TAGS : NOMINAL_TAGS;
  if (!groups[0]?.some((tag) => tags.has(tag)))
    throw invalid(
      `the features ${quoted(features)} lack a part of speech; choose from V, ${NOMINAL_TAGS[0]?.join(', ')}`,
    );
  const unknown = [...tags].find((tag) => !groups.some((group) => group.includes(tag)));
  if (unknown) throw invalid(`unknown feature ${quoted(unknown)}; choose from ${groups.flat().join(', ')}`);
  const clash = groups.map((group) => group.filter((tag) => tags.has(tag))).find((named) => named.length > 1);
  if (clash) throw invalid(`the features ${clash.join(' and ')} exclude each other; keep one`);
  return tags;
}

function nominalSuffixes(root: Root, tags: Set<string>): Suffix[] {
  const possessor = PERSONS.find((person) => tags.has(`PSS${person.toUpperCase()}`));
  const owner = possessor ?? (isBound(root) && '3s');
  const kase = CASES.find((name) => name !== 'nom' && tags.has(name.toUpperCase()));
  if (root.traits.agreement && possessor) throw invalid(`the pronoun ${quoted(root.lemma)} takes no possessive`);
  const isPlural = tags.has('PL') && !isPluralAlready(root);
  return [
    ...(isPlural ? [inflectionFor({ plural: true }).suffix] : []),
    ...(owner ? [inflectionFor({ owner }).suffix] : []),
    ...(kase ? [inflectionFor({ case: kase }).suffix] : []),
  ];
}

const MOODS: Record<string, Tense> = {
  IMP: 'imperative',
  OPT: 'optative',
  COND: 'conditional',
  OBLIG: 'necessitative',
};
const ASPECTS: Record<string, Tense> = {
  PROG: 'progressive',
  HAB: 'aorist',
  PRSP: 'future',
  FUT: 'future',
  PRF: 'evidential',
};

function verbalSuffixes(tags: Set<string>): Suffix[] {
  const negated = tags.has('NEG');
  const stem = [
    ...['CAUS', 'PASS'].filter((id) => tags.has(id)).map(suffix),
    ...stemMorphs({ negated, ability: tags.has('POT') }).map((it) => it.suffix),
  ];
  if (tags.has('NFIN')) return [...stem, suffix('INF')];
  const past = tags.has('NFH') || tags.has('INFR') ? 'evidential' : tags.has('PST') ? 'past' : undefined;
  const named = Object.entries({ ...ASPECTS, ...MOODS }).findLast(([tag]) => tags.has(tag))?.[1];
  const number = tags.has('PL') ? 'p' : 's';
  const person: Person = `${(['1', '2', '3'] as const).find((tag) => tags.has(tag)) ?? (named === 'imperative' ? 2 : 3)}${number}`;
  const copula = named && past ? ([past] as const) : [];
  return [
    ...stem,
    ...finiteMorphs({ tense: named ?? past ?? 'aorist', copula, person, negated, question: tags.has('INTR') }).map(
      (it) => it.suffix,
    ),
  ];
}

const RARE = 6;

function rootOf(lexicon: Lexicon, lemma: string, tags: Set<string>): Root {
  if (tags.has('V')) return lookUpVerb(lexicon, lemma);
  const written =
    writtenRoot(lemma, knownWords(lexicon)) ?? (isDigits(lemma) ? numeralRoot(lexicon, lemma) : undefined);
  if (written) return written;
  if (lemma.length > 1 && romanValue(lemma.replace(/\.$/, ''))) return literalRoot(lemma, knownWords(lexicon));
  if (tags.has('PROPN')) return lookUpName(lexicon, lemma);
  if (tags.has('PRO')) {
    const pronoun = lookUp(lexicon, lower(lemma), ['pronoun']);
    return (tags.has('PL') && pronoun.traits.plural && lexicon.find(pronoun.traits.plural, 'pronoun')) || pronoun;
  }
  const parts = tags.has('NUM') ? (['numeral'] as const) : (['noun', 'adjective', 'numeral'] as const);
  const [name, common] = [
    lemma === lower(lemma) ? undefined : lexicon.find(lemma, 'name'),
    lexicon.find(lemma, ...parts),
  ];
  // Many of the imported names are everyday words too, which a capital alone does not make names.
  if (name && (!name.traits.imported || !common || rarityOf(common) > RARE)) return lookUpName(lexicon, lemma);
  if (common && keepsSpelling(common) && (common.lemma === lemma || !name)) return common;
  if (/^-?\d[\d.,]* \S+$/.test(lemma)) return { ...unitRoot(lexicon, lastWord(lemma)), lemma };
  const root = (!common && lexicon.find(lemma, 'pronoun')) || lookUp(lexicon, lower(lemma), parts);
  return isCapitalised(lemma) && !isBound(root) ? { ...root, lemma } : root;
}

/** inflect('kitap', 'N;DAT;SG') gives { form: 'kitaba' }. */
export function inflect(lemma: string, features: string, options?: LexiconOptions): Inflection {
  if (typeof features !== 'string') throw invalid('the features must be a text, such as "N;DAT;SG"');
  const tags = readTags(tidy(features));
  const lexicon = lexiconOf(options);
  const named = rootOf(lexicon, checkedWord(lemma), tags);
  // getir is the causative of gel.
  const other = tags.has('CAUS') && named.traits['causative-verb'];
  const root = other ? lookUpVerb(lexicon, other.replaceAll('_', ' ')) : named;
  if (other) tags.delete('CAUS');
  const form = spell({ root, suffixes: tags.has('V') ? verbalSuffixes(tags) : nominalSuffixes(root, tags) });
  if (hasUnsureSound(root) && form !== root.lemma) return { form, warnings: [unsureSound(root)] };
  return root.guessed ? { form, warnings: [unknownWord(root)] } : { form };
}
