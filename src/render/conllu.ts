// A reading as a Universal Dependencies tree, with the sentence as it was written.
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import type { Realisation } from '../generate/realise.js';
import { rowsOf, type InnerRows, type Row } from './dependencies.js';

const OF_WORDS = /[\p{L}\p{M}\p{N}%@#+₺$€£¥₽°]/u;

interface Token {
  readonly row: Row;
  readonly form: string;
  readonly spaceAfter: boolean;
}

/** Each row with its letters in the text, and a row for each mark between them. */
function tokensIn(text: string, rows: readonly Row[]): Token[] {
  const letters = [...text];
  const tokens: Token[] = [];
  let at = 0;
  const take = (row: Row, end: number): void => {
    tokens.push({ row, form: letters.slice(at, end).join(''), spaceAfter: (letters[end] ?? ' ') === ' ' });
    at = end;
  };
  const takeMarks = (): void => {
    for (let letter = letters[at]; letter !== undefined && !OF_WORDS.test(letter); letter = letters[at]) {
      if (letter === ' ') at += 1;
      else
        take({ form: letter, lemma: letter, tag: 'PUNCT', features: '_', head: undefined, relation: 'punct' }, at + 1);
    }
  };
  for (const row of rows) {
    takeMarks();
    let end = at;
    for (let left = [...row.form].filter((it) => OF_WORDS.test(it)).length; left > 0 && end < letters.length; end += 1)
      if (OF_WORDS.test(letters[end] ?? '')) left -= 1;
    // The dot of an ordinal or a title is a part of it.
    if (end > at) take(row, row.form.endsWith('.') && letters[end] === '.' && end < letters.length - 1 ? end + 1 : end);
  }
  takeMarks();
  return tokens;
}

/** A mark goes with the whole phrase that it closes, or with the one that it opens, and the last marks with the root. */
function attachMarks(tokens: readonly Token[]): void {
  const rows = tokens.map((it) => it.row);
  const isWord = ({ tag }: Row): boolean => tag !== 'PUNCT';
  const top = (word: Row, isInside: (at: number) => boolean): Row => {
    const { head } = word;
    const isWithin =
      head && isInside(rows.indexOf(head)) && rows.every((it, at) => it.head !== head || !isWord(it) || isInside(at));
    return isWithin ? top(head, isInside) : word;
  };
  rows.forEach((row, index) => {
    if (isWord(row)) return;
    const [before, after] = [rows.slice(0, index).findLast(isWord), rows.slice(index).find(isWord)];
    const opened = after && top(after, (at) => at > index);
    const opens =
      !before || (opened && /^(conj|parataxis)/.test(opened.relation)) || (after && !tokens[index]?.spaceAfter);
    row.head = opens ? opened : top(before, (at) => at < index);
  });
}

/** The same sentence always has the same id. */
const idOf = (text: string): string => bytesToHex(sha256(utf8ToBytes(text))).slice(0, 12);

export function toConllu(realisation: Realisation, text = realisation.text, innerRows?: InnerRows): string {
  const rows = rowsOf(realisation, innerRows);
  const tokens = tokensIn(text, rows);
  const numbers = new Map(tokens.map(({ row }, index) => [row, index + 1]));
  // A mark that stood alone inside a quotation is no word to depend on.
  for (const row of rows)
    while (row.head && !numbers.has(row.head)) [row.relation, row.head] = [row.head.relation, row.head.head];
  attachMarks(tokens);
  const lines = tokens.map(({ row: { lemma, tag, features, head, relation }, form, spaceAfter }, index) => {
    const cells = [form, lemma, tag, '_', features, (head && numbers.get(head)) ?? 0, relation];
    return [index + 1, ...cells, '_', spaceAfter ? '_' : 'SpaceAfter=No'].join('\t');
  });
  return `# sent_id = ${idOf(text)}\n# text = ${text}\n${lines.join('\n')}\n`;
}
