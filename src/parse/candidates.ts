// What each word of a sentence can be, and how likely that is.
import type { Analysis, Input } from '../../lexicon/morphology/analyser.js';
import { isCapitalised, plain } from '../../lexicon/text/letters.js';
import { inputOf, type Lexicon } from '../../lexicon/roots/lexicon.js';
import { derivedRoot, numeralRoot, rarityOf } from '../../lexicon/roots/lookup.js';
import { analysesWith, spelledRoot } from '../../lexicon/roots/readings.js';
import type { Root } from '../../lexicon/data/root.js';
import type { Word } from '../../lexicon/morphology/spell.js';
import { keepsSpelling } from '../../lexicon/morphology/stems.js';
import type { Token, Tokens } from './tokens.js';

export interface Candidate extends Word {
  /** The index of the word after it. */
  readonly end: number;
  /** That of its root, as it is written here. */
  readonly cost: number;
  /** The least that it can cost with its suffixes. */
  readonly least: number;
}

export interface Sentence extends Tokens {
  readonly input: Input;
  /** By the word that they start at. */
  readonly candidates: Candidate[][];
}

/** A candidate this much less likely than the best for the same words is not tried. */
const BEAM = 5;
const BLOCKING = 3.5;
const MAX_NAME_WORDS = 4;

const isFirstName = (text: string, lexicon: Lexicon): boolean =>
  isCapitalised(text) && Boolean(lexicon.find(text, 'name')?.traits.person);

/** How well a root fits the capitals and the apostrophe of the written word. */
function spellingCost({ root, suffixes }: Analysis, index: number, tokens: Tokens, lexicon: Lexicon): number {
  const { text } = tokens.words[index] as Token;
  const hasApostrophe = text.includes("'");
  const capital = tokens.caseless || index === 0 ? undefined : isCapitalised(text);
  if (root.pos !== 'name') {
    if (keepsSpelling(root) || /\d/.test(root.lemma)) return 0;
    if (isCapitalised(root.lemma)) return capital === false ? 6 : 0;
    // At the start of a sentence Emre is the name, and not the dative of emir.
    if (index === 0 && suffixes.length > 0 && isFirstName(text, lexicon)) return 2;
    return hasApostrophe ? 6 : capital ? 4 : tokens.caseless || index > 0 || !isCapitalised(text) ? 0 : 0.3;
  }
  if (hasApostrophe)
    return root.lemma.includes(' ') || suffixes[0]?.place === 'plural' || text.lastIndexOf("'") === root.lemma.length
      ? 0
      : Infinity;
  const isWritten = (it: Analysis['suffixes'][number]): boolean =>
    it.template !== '' && !it.derives && it.place !== 'plural';
  const unmarked =
    suffixes[0] && suffixes.some(isWritten) && suffixes[0].place !== 'plural' && !suffixes[0].derives
      ? tokens.caseless
        ? 1
        : 4
      : 0;
  if (capital) return unmarked;
  // Most of the imported names are common words too, and then are names only with a capital.
  if (root.traits.imported && lexicon.roots(root.lemma).some((it) => it.pos !== 'name')) return Infinity;
  return unmarked + (root.traits.imported ? 2 : 0) + (capital === false ? 5 : 0);
}

/** Syntax sees a derived stem as one word; where the lexicon lists that word, its own entry serves. */
function withStem(analysis: Analysis, lexicon: Lexicon): Word | undefined {
  const at = analysis.suffixes.findLastIndex((it) => it.derives);
  if (at < 0) return analysis;
  if (analysis.root.pos === 'name' && (analysis.root.traits.imported ?? analysis.root.guessed)) return undefined;
  const root = derivedRoot(analysis.root, analysis.suffixes.slice(0, at + 1));
  return lexicon.find(root.lemma, root.pos) ? undefined : { root, suffixes: analysis.suffixes.slice(at + 1) };
}

function nameCost({ lemma, traits }: Root, lexicon: Lexicon): number {
  const words = lemma.split(' ');
  if (words.length === 1 || lemma.includes('.')) return 3.5;
  // Fatma Ahmet is likelier two people than one; Fatma Hanım is one.
  const endsInFirstName = lexicon.find(words.at(-1) ?? '', 'name')?.traits.person;
  return 2 * words.length + (endsInFirstName ? 5 : traits.person ? -2.5 : 1.5);
}

function rootCost(root: Root, lexicon: Lexicon): number {
  const { traits, pos, lemma } = root;
  if (root.guessed) return nameCost(root, lexicon);
  // A phrase that is listed whole is likelier than its words apart, but an imported idiom is seldom meant.
  const phrase = traits.idiom ? 5 : lemma.includes(' ') && pos !== 'numeral' ? -2 : 0;
  return rarityOf(root) + phrase + (traits.imported && pos !== 'name' ? 1 : 0) + (traits.homonym ? 0.5 : 0);
}

/** Almanı and Hanımın have a capital, and yet are no names of their own. */
const isInflectedCapital = ({ root, suffixes }: Word): boolean =>
  root.pos !== 'name' && (isCapitalised(root.lemma) || Boolean(root.traits.title)) && suffixes.length > 0;

/** Names and numbers that no table lists, of one word or of several. */
function unlistedRoots(index: number, tokens: Tokens, lexicon: Lexicon, known: Candidate[]): Root[] {
  const { words, caseless } = tokens;
  const roots: Root[] = [];
  const first = (words[index] as Token).text;
  const isName = !caseless && isCapitalised(first) && !known.some(isInflectedCapital);
  const isTitle = isName && first.endsWith('.');
  if (!isTitle && (known.length === 0 || first.includes("'") || (isName && index > 0)))
    roots.push(...[spelledRoot(lexicon, first, caseless) ?? []].flat());
  let [written, number] = [first, plain(first)];
  // The first word has a capital anyway, so it opens a name only if it could by its class.
  const opensName =
    index > 0 ||
    known.length === 0 ||
    known.some(({ root, suffixes }) => suffixes.length === 0 && (root.pos === 'name' || root.traits.attributive));
  let [inName, inNumber] = [isName && opensName, lexicon.find(number, 'numeral') !== undefined];
  for (let at = index + 1; (inName || inNumber) && at < words.length && !words[at]?.afterComma; at += 1) {
    const { text } = words[at] as Token;
    inName &&= isCapitalised(text) && !written.includes("'") && at - index < MAX_NAME_WORDS;
    inName &&= text.includes("'") || !lexicon.analysesAt(inputOf(text), 0).some(isInflectedCapital);
    written += ` ${text}`;
    if (inName) roots.push(...[spelledRoot(lexicon, written) ?? []].flat());
    const numerals = inNumber
      ? lexicon.analysesAt(inputOf(text, true), 0).filter(({ root }) => root.pos === 'numeral')
      : [];
    const longer = [...new Set(numerals.map(({ root }) => root.lemma))].flatMap(
      (it) => numeralRoot(lexicon, `${number} ${it}`) ?? [],
    );
    roots.push(...longer);
    number = longer[0]?.lemma ?? '';
    inNumber = longer.length > 0;
  }
  return roots;
}

/** A function word is hardly ever something else that is spelled alike: kimse is not kim-se, nor artık a noun. */
function blocks({ root, suffixes }: Candidate, other: Candidate): boolean {
  if (root.traits.imported ?? root.derived ?? other.root === root) return false;
  if (root.pos === 'pronoun' && other.root.traits.imported) return true;
  if (suffixes.length > 0 || other.root.pos === 'name') return false;
  if (root.pos === 'adverb' && other.suffixes.length === 0)
    return (
      (other.root.pos === 'noun' || Boolean(other.root.traits.imported)) &&
      !root.traits.manner &&
      !other.root.traits.adverbial
    );
  const isWhole = root.pos === 'pronoun' || root.pos === 'adverb';
  return isWhole ? other.suffixes.length > 0 : root.pos === 'postposition' && other.root.pos === 'verb';
}

const hasCircumflex = (text: string): boolean => /[âîûÂÎÛ]/.test(text);

function likeliest(all: Candidate[], written: string): Candidate[] {
  if (all.length < 2) return all;
  // Of kar and kâr, the one that is spelled as the word is.
  const isTwin = (a: Root, b: Root): boolean =>
    a.pos === b.pos && a.lemma !== b.lemma && a.lemma.length === b.lemma.length && plain(a.lemma) === plain(b.lemma);
  const found = all.filter(
    ({ root }) =>
      (hasCircumflex(root.lemma) === hasCircumflex(written) || !all.some((other) => isTwin(root, other.root))) &&
      // bana is never the dative of a rare noun.
      !(
        (root.pos === 'noun' || (root.traits.imported && root.pos !== 'name')) &&
        all.some((other) => other.root.traits.agreement)
      ),
  );
  const weighed = found.map((it) => {
    const rivals = found.filter((other) => other.end === it.end);
    // Before a noun, a word such as yeni is the adjective rather than the adverb.
    const adjective =
      it.root.pos === 'adverb' &&
      rivals.find(({ root }) => root.pos === 'adjective' && root.lemma === it.root.lemma && !root.traits.imported);
    const added = rivals.some((other) => blocks(other, it))
      ? BLOCKING
      : adjective
        ? Math.max(0, adjective.cost + 0.8 - it.cost)
        : 0;
    return added > 0 ? { ...it, cost: it.cost + added, least: it.least + added } : it;
  });
  return weighed.filter((it) => !weighed.some((other) => other.end === it.end && other.least + BEAM < it.least));
}

/** What the sentence would cost if each word could be what it most likely is. */
export function leastCost({ candidates }: Sentence): number {
  const best = [0];
  candidates.forEach((found, start) => {
    for (const { end, least } of found) best[end] = Math.min(best[end] ?? Infinity, (best[start] ?? Infinity) + least);
  });
  return best[candidates.length] ?? 0;
}

function findCandidates(tokens: Tokens, lexicon: Lexicon, loose: boolean): Sentence {
  const input = inputOf(tokens.words.map((it) => it.text).join(' '), loose);
  const starts = [0];
  for (let at = input.text.indexOf(' '); at >= 0; at = input.text.indexOf(' ', at + 1)) starts.push(at + 1);
  starts.push(input.text.length + 1);
  const candidates = tokens.words.map((_, index) => {
    const found: Candidate[] = [];
    const add = (analysis: Analysis): void => {
      const end = starts.indexOf(analysis.end + 1, index);
      for (let at = index + 1; at < end; at += 1) if (tokens.words[at]?.afterComma) return;
      const [word, spelling] = [withStem(analysis, lexicon), spellingCost(analysis, index, tokens, lexicon)];
      if (!word || spelling === Infinity) return;
      const { root, suffixes } = word;
      // bu and o have plurals of their own.
      if (root.traits.plural && suffixes.some((it) => it.id === '3PL')) return;
      const cost = rootCost(root, lexicon) + spelling;
      found.push({ root, suffixes, end, cost, least: suffixes.reduce((sum, it) => sum + it.leastCost, cost) });
    };
    const start = starts[index] as number;
    lexicon.analysesAt(input, start).forEach(add);
    for (const root of unlistedRoots(index, tokens, lexicon, found)) analysesWith(root, input, start).forEach(add);
    return likeliest(found, (tokens.words[index] as Token).text);
  });
  return { words: tokens.words, mark: tokens.mark, caseless: tokens.caseless, input, candidates };
}

function firstUnknown({ words, candidates }: Sentence): number {
  let covered = 0;
  return words.findIndex((_, index) => {
    for (const { end } of candidates[index] ?? []) covered = Math.max(covered, end);
    return covered <= index;
  });
}

/** People write mI on to the word before it: görebilirmi. */
function withCliticApart(tokens: Tokens, index: number, lexicon: Lexicon, loose: boolean): Tokens | undefined {
  const token = tokens.words[index] as Token;
  const isKnown = (text: string): boolean => lexicon.analysesAt(inputOf(text, loose), 0).length > 0;
  const at = [...token.text.matchAll(/(?<=..)[mM][ıiuüIİUÜ]/g)]
    .map((match) => match.index)
    .findLast((position) => isKnown(token.text.slice(0, position)) && isKnown(token.text.slice(position)));
  if (at === undefined) return undefined;
  const parts = [
    { ...token, text: token.text.slice(0, at) },
    { text: token.text.slice(at), afterComma: false },
  ];
  return { ...tokens, words: tokens.words.toSpliced(index, 1, ...parts) };
}

/** The sentence with the candidates for its words, or the first word that has none. */
export function readWords(tokens: Tokens, lexicon: Lexicon, loose: boolean): Sentence | string {
  const sentence = findCandidates(tokens, lexicon, loose);
  const unknown = firstUnknown(sentence);
  if (unknown < 0) return sentence;
  const mended = withCliticApart(tokens, unknown, lexicon, loose);
  return mended ? readWords(mended, lexicon, loose) : (tokens.words[unknown] as Token).text;
}
