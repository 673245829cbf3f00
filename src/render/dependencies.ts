// The words of a realisation, each with the word that it depends on.
import type { Root } from '../../lexicon/data/root.js';
import { lastWord } from '../../lexicon/text/letters.js';
import type { Realisation } from '../generate/realise.js';
import type { SpelledWord } from '../generate/spell-out.js';
import { isClausal } from '../grammar/clause/roles/role.js';
import { relationsIn } from '../grammar/relations.js';
import type { Sign } from '../grammar/sign.js';
import type { Term } from '../grammar/terms.js';
import { PARTICLES, universalFeatures, WORD_CLASSES } from './universal.js';

export interface Row {
  readonly form: string;
  readonly lemma: string;
  readonly tag: string;
  readonly features: string;
  head: Row | undefined;
  relation: string;
}

/** The rows of the words inside a quotation or a parenthesis, if they can be read. */
export type InnerRows = (text: string) => Row[] | undefined;

/** For each word, the smallest term that holds it. */
function ownersOf(sign: Sign | undefined, outer: Term): Term[] {
  if (!sign) return [];
  const term = sign.term ?? outer;
  return sign.root ? [term] : [...ownersOf(sign.left, term), ...ownersOf(sign.right, term)];
}

const newRow = (form: string, lemma: string, tag: string, features = '_', relation = 'dep'): Row => {
  return { form, lemma, tag, features, head: undefined, relation };
};

function chained(rows: Row[], main: Row | undefined, relation: string): Row[] {
  for (const row of rows) if (row !== main) [row.head, row.relation] = [main, relation];
  return rows;
}

/** The rows of a root of several words, which end in the one with the suffixes. */
function rootRows({ root }: SpelledWord, last: Row, forms: string[]): Row[] {
  const lemmas = root.lemma.split(' ');
  const before = lemmas
    .slice(0, -1)
    .map((lemma, at) => newRow(forms[at] ?? '', lemma, root.pos === 'verb' ? 'NOUN' : last.tag));
  const rows = [...before, last];
  if (root.pos === 'verb') return chained(rows, last, 'compound:lvc');
  if (root.pos === 'numeral' || (root.pos === 'name' && !root.traits.compound)) return chained(rows, rows[0], 'flat');
  if (['conjunction', 'postposition'].includes(root.pos)) return chained(rows, rows[0], 'fixed');
  return chained(rows, last, root.traits.repeated ? 'compound:redup' : 'compound');
}

/** The rows of one word and its clitics. One of them has no head yet. */
function rowsOfWord(word: SpelledWord, tag: string, innerRows: InnerRows | undefined): Row[] {
  const { root, suffixes, text } = word;
  const groups: string[][] = [[]];
  for (const it of suffixes)
    if (it.attachment === 'clitic') groups.push([it.id]);
    else groups.at(-1)?.push(it.gloss);
  const forms = text.split(' ');
  const count = forms.length - groups.length + 1;
  const last = newRow(forms[count - 1] ?? '', lastWord(root.lemma), tag, universalFeatures(groups[0] ?? []));
  const isEnclosed = root.traits.quoted ?? root.traits.aside;
  const own = (isEnclosed && innerRows?.(forms.slice(0, count).join(' '))) || rootRows(word, last, forms);
  const main = own.find((it) => !it.head);
  const clitics = groups.slice(1).map(([id = '', ...glosses], at) => {
    const [cliticTag = '', relation] = PARTICLES[id] ?? [];
    const row = newRow(
      forms[count + at] ?? '',
      id === 'Q' ? 'mi' : 'de',
      cliticTag,
      universalFeatures(glosses),
      relation,
    );
    return Object.assign(row, { head: main });
  });
  return [...own, ...clitics];
}

/** Whether the word is the one that its term is named for. An idiom's root changes with its agreement. */
function isHeadOf(term: Term, { root }: SpelledWord): boolean {
  if (term.type === 'event') return term.verb !== undefined && root.pos === 'verb';
  return term.type !== 'joined' && root === term.head;
}

const modifyingRelation = ({ root }: SpelledWord, term: Term): string | undefined =>
  term.type === 'nominal' ? term.modifiers.find((it) => 'root' in it && it.root === root)?.relation : undefined;

/** UD has the first conjunct as the head, even if it is the one that lacks its verb. */
function withConjunctsRightward(rows: Row[]): Row[] {
  rows.forEach((row, index) => {
    const { head } = row;
    if (row.relation !== 'conj' || !head || rows.indexOf(head) < index) return;
    [row.head, row.relation] = [head.head, head.relation];
    [head.head, head.relation] = [row, 'conj'];
  });
  return rows;
}

export function rowsOf({ form, sign, words }: Realisation, innerRows?: InnerRows): Row[] {
  const parents = relationsIn(form.term);
  const owners = ownersOf(sign, form.term);
  const standIns = new Map(
    [...parents].flatMap(([child, [parent, relation]]) => (relation === 'head' ? [[parent, child]] : [])),
  );
  const headWord = (term: Term): number => {
    const inner = standIns.get(term);
    if (inner) return headWord(inner);
    const isOwn = (word: SpelledWord, index: number): boolean => owners[index] === term && isHeadOf(term, word);
    return term.type === 'event' ? words.findIndex(isOwn) : words.findLastIndex(isOwn);
  };
  const attachment = (index: number, term: Term): [head: number, relation: string] => {
    const [parent, relation = 'root'] = parents.get(term) ?? [];
    if (!parent) return [-1, relation];
    return relation === 'head' ? attachment(index, parent) : [headWord(parent), relation];
  };
  /** A conjunction goes with the conjunct after it. */
  const conjunctAfter = (index: number, term: Term): number | undefined => {
    const parts =
      term.type === 'joined'
        ? term.conjuncts
        : term.type === 'event'
          ? term.remnants.slice(0, 1).map((it) => it.term)
          : [];
    return parts.map(headWord).find((at) => at > index);
  };
  const placed = words.map((word, index) => {
    const { root } = word;
    const term = owners[index] ?? form.term;
    const [tag, serving] = servingClass(root, term);
    if (headWord(term) === index)
      return { rows: rowsOfWord(word, WORD_CLASSES[root.pos][0], innerRows), link: attachment(index, term) };
    const head = (root.pos === 'conjunction' ? conjunctAfter(index, term) : undefined) ?? headWord(term);
    return { rows: rowsOfWord(word, tag, innerRows), link: [head, modifyingRelation(word, term) ?? serving] as const };
  });
  const mains = placed.map(({ rows }) => rows.find((it) => !it.head));
  mains.forEach((main, index) => {
    const [head = -1, relation = 'dep'] = placed[index]?.link ?? [];
    if (main) [main.head, main.relation] = [mains[head], relation];
  });
  return withConjunctsRightward(placed.flatMap(({ rows }) => rows));
}

/** The tag and relation of a word that is not the head of its term. */
function servingClass({ pos, traits }: Root, term: Term): [tag: string, relation: string] {
  if (traits.aside) return ['X', 'appos'];
  if (traits.class === 'relativiser') return ['SCONJ', 'mark'];
  if (pos === 'conjunction' && traits.wh) return ['PART', 'discourse'];
  if (pos === 'postposition' && isClausal(term)) return ['ADP', 'mark'];
  return PARTICLES[traits.class ?? ''] ?? WORD_CLASSES[pos];
}
