// The features of taking a written word for a root.
import type { Root } from '../../lexicon/data/root.js';
import type { Suffix } from '../../lexicon/data/suffix.js';
import { numberOf } from '../../lexicon/text/numbers.js';
import { SURNAMES } from '../../lexicon/data/surnames.js';
import type { Feature, Observation } from '../../lexicon/data/weights.js';
import type { Word } from '../../lexicon/morphology/spell.js';
import { keepsSpelling } from '../../lexicon/morphology/stems.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { rarityOf, wholeAnalyses } from '../../lexicon/roots/lookup.js';
import { stemOfWritten } from '../../lexicon/roots/readings.js';
import { isCapitalised, lastWord } from '../../lexicon/text/letters.js';
import type { Written } from './profile.js';

const hasOwnCapital = ({ text, isFirst, caseless }: Written): boolean | undefined =>
  caseless || isFirst ? undefined : isCapitalised(text);

function asCommonWord({ root }: Word, written: Written, lexicon: Lexicon): Feature[] {
  const { text, isFirst, caseless } = written;
  if (root.traits.unit && keepsSpelling(root))
    return text.startsWith(root.lemma) || caseless ? [] : ['spelling.capital-missing'];
  if (/\d/.test(root.lemma)) return [];
  if (isCapitalised(root.lemma)) return hasOwnCapital(written) === false ? ['spelling.capital-missing'] : [];
  // Emre is the name, and not the dative of emir.
  const isFirstName = !caseless && isCapitalised(text) && lexicon.find(text, 'name')?.traits.person;
  if (isFirstName) return [isFirst ? 'spelling.first-name-as-word' : 'spelling.later-name-as-word'];
  if (text.includes("'")) {
    const isName = !caseless && isCapitalised(text) && lexicon.find(stemOfWritten(text), 'name')?.traits.person;
    return isName ? ['spelling.apostrophe-on-word', 'spelling.later-name-as-word'] : ['spelling.apostrophe-on-word'];
  }
  if (caseless || !isCapitalised(text)) return [];
  return [isFirst ? 'spelling.opening-capital-on-word' : 'spelling.capital-on-word'];
}

const wantsApostrophe = (suffix: Suffix): boolean =>
  !suffix.derives && suffix.place !== 'plural' && suffix.place !== 'adjective';

function asName({ root, suffixes }: Word, written: Written, lexicon: Lexicon): Feature[] | undefined {
  const { text, caseless } = written;
  const [first] = suffixes;
  if (root.traits.literal ?? root.traits.date ?? root.traits.variant) return [];
  if (text.includes("'"))
    return root.lemma.includes(' ') || first?.place === 'plural' || text.lastIndexOf("'") === root.lemma.length
      ? []
      : undefined;
  const found: Feature[] = [];
  if (first && wantsApostrophe(first) && suffixes.some((it) => it.template !== '' && wantsApostrophe(it)))
    found.push(caseless ? 'spelling.caseless-name-without-apostrophe' : 'spelling.name-without-apostrophe');
  const capital = hasOwnCapital(written);
  if (capital) return found;
  // Most of the imported names are common words too, and then are names only with a capital.
  if (root.traits.imported && lexicon.roots(root.lemma).some((it) => it.pos !== 'name')) return undefined;
  if (root.traits.imported) found.push('spelling.imported-name-without-capital');
  if (capital === false) found.push('spelling.name-in-lower-case');
  return found;
}

/** How a root fits the capitals and the apostrophe of the written word; nothing if it cannot be that word. */
export const spellingFeatures = (word: Word, written: Written, lexicon: Lexicon): Feature[] | undefined =>
  word.root.pos === 'name' ? asName(word, written, lexicon) : asCommonWord(word, written, lexicon);

function unlistedName({ lemma, traits }: Root, lexicon: Lexicon): Observation[] {
  // Titles and ordinals belong to the name after them.
  const words = lemma.split(' ').filter((it) => !it.endsWith('.'));
  if (words.length <= 1) return ['name.one-word'];
  const each: Observation = ['name.each-word', words.length];
  const isFirstName = (word = ''): boolean => Boolean(lexicon.find(word, 'name')?.traits.person);
  const [first = ''] = words;
  // In Zeynep Mehmet Bey'e sordu, Zeynep is the subject.
  const opening: Observation[] =
    words.length > 2 && isFirstName(first) ? [['name.first-name-before-name', words.length - 2]] : [];
  if ((isFirstName(first) || lemma.includes('.')) && SURNAMES.has(words.at(-1) ?? ''))
    return [each, ...opening, 'name.ends-in-surname'];
  // Fatma Ahmet is likelier two people than one; Fatma Hanım is one.
  const hasTitle = /\p{Ll}\. /u.test(lemma);
  if (isFirstName(words.at(-1))) return hasTitle ? [each] : [each, ...opening, 'name.ends-in-first-name'];
  // In Ali İstanbul'u gezdi, Ali is the subject.
  const last = lexicon.find(lastWord(lemma), 'name');
  if (isFirstName(first) && last?.traits.place && !last.traits.imported && !hasTitle)
    return [each, 'name.first-name-before-institution'];
  if (!traits.compound && traits.person) return [each, ...opening, 'name.ends-in-title'];
  if (wholeAnalyses(lexicon, first).length === 0) opening.push('name.opens-with-unknown-word');
  if (!traits.compound) return [each, ...opening, 'name.ends-otherwise'];
  // In Ali İstanbul Üniversitesinde okuyor, Ali is the subject.
  const standsAlone = words.length > 2 || last?.traits.place;
  return [each, standsAlone && isFirstName(first) ? 'name.first-name-before-institution' : 'name.institution'];
}

export function rootFeatures(root: Root, lexicon: Lexicon): Observation[] {
  const { traits, pos, lemma } = root;
  const isUnlisted = root.guessed ?? (traits.heard && !lexicon.find(lemma, 'name') && !traits.literal);
  // Konyaaltı is rare, but could be no common word, and so is as likely as a name that no table has.
  const isOnlyName = pos === 'name' && traits.imported && traits.compound;
  const found: Observation[] =
    isUnlisted || isOnlyName ? unlistedName(root, lexicon) : [['root.rarity', rarityOf(root)]];
  if (traits.heard) found.push('name.sound-from-suffix');
  // on altı is sixteen, and no ten undersides.
  if (pos === 'numeral' && lemma.includes(' ') && (numberOf(lemma) !== undefined || /^\d/.test(lemma)))
    found.push('root.number-in-words');
  if (isUnlisted) return found;
  // A phrase that is listed whole is likelier than its words apart, but an imported idiom is seldom meant.
  if (traits.idiom) found.push('root.idiom');
  else if (lemma.includes(' ') && traits.wh) found.push('root.question-phrase');
  else if (lemma.includes(' ') && pos !== 'numeral' && !traits.literal) found.push('root.several-words');
  if (traits.imported && pos !== 'name') found.push('root.imported');
  if (traits.homonym && !traits.variant) found.push('root.homonym');
  if (traits.own) found.push('root.own');
  return found;
}

/** A function word is hardly ever another word with suffixes: kimse is not kim-se, nor tarafından of a side. */
export function blocks({ root, suffixes }: Word, other: Word): boolean {
  if (suffixes.length > 0 || other.suffixes.length === 0 || (root.traits.imported ?? root.derived)) return false;
  return (
    root.pos === 'pronoun' ||
    root.traits.noun !== undefined ||
    (root.pos === 'postposition' && other.root.pos === 'verb')
  );
}
