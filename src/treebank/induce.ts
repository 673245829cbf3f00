// A category for each word, from the root of its dependency tree downward (Bakay et al. 2026, §4.3).
import { CHUNK_RELATIONS, type Language } from '../../lexicon/data/treebank-languages.js';
import { atom, CONJ, type Direction } from '../ccg/category.js';
import { featureOf, type Token } from './conllu.js';
import { lifted } from './crossing.js';
import {
  indexedSlash,
  newVariable,
  withVariables,
  type Dependency,
  type Indexed,
  type IndexedSign,
} from './indexed.js';

interface Induction {
  language: Language;
  /** Keeps case on the noun phrases. */
  fine: boolean;
}

export type Attachment = 'root' | 'argument' | 'modifier' | 'conjunct' | 'conjunction';

export interface Lexeme extends IndexedSign {
  attachment: Attachment;
  /** For an argument before its head: what the head is once it has it, which is what it can be raised over. */
  target: Indexed | undefined;
}

/** A modifier's category is twice the size of its head's, so beyond this size it is made an argument instead. */
const MAX_MODIFIED = 12;

const sizeOf = ({ result, argument }: Indexed): number => (result && argument ? sizeOf(result) + sizeOf(argument) : 1);

/** The order in which a word takes its dependents: its own chunk, what stands before it, what stands after it. */
function inOrderOfAttachment(head: number, dependents: number[], words: readonly Token[]): number[] {
  const after = dependents.filter((it) => it > head);
  const end = after.findIndex((it) => !CHUNK_RELATIONS.includes(words[it]?.relation ?? ''));
  const chunk = after.splice(0, end < 0 ? after.length : end);
  return [...chunk, ...dependents.filter((it) => it < head).reverse(), ...after];
}

/** The same category, with the word as the head of each part that is the word's own. */
const headedBy = (indexed: Indexed, word: number): Indexed => ({
  ...indexed,
  head: word,
  ...(indexed.result && { result: headedBy(indexed.result, word) }),
});

export function induce(words: readonly Token[], { language, fine }: Induction): Lexeme[] {
  const heads = words.map((it) => it.head);
  const projective = lifted(heads);
  const dependents = words.map((): number[] => []);
  heads.forEach((head, word) => dependents[head]?.push(word));
  const isDisplaced = (word: number): boolean => projective[word] !== heads[word];
  const markerOf = (word: number): number | undefined =>
    fine && language.postpositionalCase
      ? dependents[word]?.find((it) => it > word && words[it]?.relation === 'case' && !isDisplaced(it))
      : undefined;
  const nounPhrase = (word: number, head: number): Indexed => {
    const marker = words[markerOf(word) ?? -1];
    const kase = language.postpositionalCase
      ? marker?.form
      : fine && featureOf(words[word] as Token, 'Case')?.toLowerCase();
    return { category: atom('NP', kase ? { case: { options: [kase.replace(/[^\p{L}\p{M}]/gu, '_')] } } : {}), head };
  };
  /** A conjunct is coordinated by rule if a conjunction opens it and none of its words has left it. */
  const conjunctionOf = (word: number): number | undefined => {
    const [first] = dependents[word] ?? [];
    const opens =
      first !== undefined && first < word && words[first]?.relation === 'cc' && dependents[first]?.length === 0;
    return opens &&
      words[word]?.relation === 'conj' &&
      word > (heads[word] as number) &&
      !dependents[word]?.some(isDisplaced)
      ? first
      : undefined;
  };

  const lexemes: Lexeme[] = [];
  const queue: [word: number, whole: Indexed, attachment: Attachment, own: Dependency[], target?: Indexed][] = [];
  const root = heads.indexOf(-1);
  queue.push([root, { category: atom('S'), head: root }, 'root', []]);
  for (const [word, whole, attachment, pending, target] of queue) {
    const all = dependents[word] ?? [];
    const conjunction = attachment === 'conjunct' ? conjunctionOf(word) : undefined;
    if (conjunction !== undefined) queue.push([conjunction, { category: CONJ, head: conjunction }, 'conjunction', []]);
    // A dependent across a crossing arc is the outermost argument, which composition carries up to where it stands.
    const order = [
      ...all.filter(isDisplaced),
      ...inOrderOfAttachment(
        word,
        all.filter((it) => !isDisplaced(it) && it !== conjunction),
        words,
      ),
    ];
    let indexed = whole;
    for (const dependent of order.toReversed()) {
      const { relation } = words[dependent] as Token;
      const side: Direction = dependent < word ? '\\' : '/';
      if (language.arguments.includes(relation) || isDisplaced(dependent) || sizeOf(indexed) > MAX_MODIFIED) {
        const variable = newVariable();
        queue.push([
          dependent,
          nounPhrase(dependent, dependent),
          'argument',
          [],
          dependent < word ? indexed : undefined,
        ]);
        pending.push([variable, word]);
        indexed = indexedSlash(
          indexed,
          language.leftward.includes(relation) ? '\\' : side,
          nounPhrase(dependent, variable),
          word,
        );
      } else if (conjunctionOf(dependent) !== undefined)
        queue.push([dependent, headedBy(withVariables(indexed), dependent), 'conjunct', []]);
      else {
        const modified = withVariables(indexed);
        const isMarker = dependent === markerOf(word) && !indexed.result && attachment === 'argument';
        if (isMarker) indexed = { category: atom('NP'), head: word };
        const wanted = isMarker ? { ...indexed, head: modified.head } : modified;
        queue.push([
          dependent,
          indexedSlash(modified, side === '/' ? '\\' : '/', wanted, dependent),
          'modifier',
          [[dependent, modified.head]],
        ]);
      }
    }
    lexemes[word] = { indexed, pending, attachment, target };
  }
  return lexemes;
}
