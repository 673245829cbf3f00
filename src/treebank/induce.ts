// A category for each word, from the root of its dependency tree downward (Bakay et al. 2026, §4.3; Ambati et al. 2018, §5).
import type { Language } from '../../lexicon/data/treebank-languages.js';
import { atom, CONJ, type Direction } from '../ccg/category.js';
import { featureOf, type Token } from './conllu.js';
import { Dependents } from './dependents.js';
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

/** A phrase whose category is settled, and whose words have none yet. */
interface Phrase extends Omit<Lexeme, 'target'> {
  word: number;
  target?: Indexed | undefined;
}

const sizeOf = ({ result, argument }: Indexed): number => (result && argument ? sizeOf(result) + sizeOf(argument) : 1);

const resultOf = (indexed: Indexed): Indexed => (indexed.result ? resultOf(indexed.result) : indexed);

/** The same category, with the word as the head of each part that is the word's own. */
const headedBy = (indexed: Indexed, word: number, old?: number): Indexed => ({
  ...indexed,
  head: (old ?? indexed.head) === indexed.head ? word : indexed.head,
  ...(indexed.result && { result: headedBy(indexed.result, word, old) }),
});

const opposite = (side: Direction): Direction => (side === '/' ? '\\' : '/');

/** X|X is twice the size of X. Of a large X it takes only the result, and composition does the rest. */
function modifierOf(head: Indexed, word: number, side: Direction, tree: Dependents): Phrase {
  // One with an open slot cannot compose, so its head must be raised over all of it.
  const adjoins = sizeOf(head) > tree.language.mostModified && !tree.isOpen(word);
  const modified = withVariables(adjoins ? resultOf(head) : head);
  const indexed = { ...indexedSlash(modified, opposite(side), modified, word), adjoins };
  return { word, indexed, attachment: 'modifier', pending: [[word, modified.head]] };
}

export function induce(words: readonly Token[], { language, fine }: Induction): Lexeme[] {
  const tree = new Dependents(words, language);
  const caseMarkerOf = (word: number): number | undefined =>
    fine && language.postpositionalCase ? tree.postpositionOf(word) : undefined;
  const nounPhrase = (word: number, head: number): Indexed => {
    const kase = language.postpositionalCase
      ? words[caseMarkerOf(word) ?? -1]?.form
      : fine && featureOf(words[word] as Token, 'Case')?.toLowerCase();
    return { category: atom('NP', kase ? { case: { options: [kase.replace(/[^\p{L}\p{M}]/gu, '_')] } } : {}), head };
  };
  const lexemes: Lexeme[] = [];
  const root = words.findIndex((it) => it.head < 0);
  const queue: Phrase[] = [
    { word: root, indexed: { category: atom('S'), head: root }, attachment: 'root', pending: [] },
  ];

  for (const { word, attachment, target, ...whole } of queue) {
    let [indexed, pending] = [whole.indexed, [...whole.pending]];
    const conjunction = attachment === 'conjunct' ? tree.conjunctionOf(word) : undefined;
    const marker = indexed.result ? tree.markerOf(word) : undefined;
    for (const dependent of tree.inOrder(word, marker).toReversed()) {
      const { relation } = words[dependent] as Token;
      const [side, variable, isArgument] = [
        dependent < word ? '\\' : '/',
        newVariable(),
        language.arguments.includes(relation),
      ] as const;
      if (dependent === conjunction)
        queue.push({
          word: dependent,
          indexed: { category: CONJ, head: dependent },
          attachment: 'conjunction',
          pending: [],
        });
      else if (dependent === marker) {
        // The marker has the phrase's part, so that the phrase itself is a plain NP or S; a relative clause lacks an NP.
        const plain = (head: number): Indexed => ({ category: atom(relation === 'case' ? 'NP' : 'S'), head });
        const marked = (head: number): Indexed =>
          isArgument ? indexedSlash(plain(head), '\\', nounPhrase(dependent, newVariable()), head) : plain(head);
        const own = pending.map(([from, to]): Dependency => [
          from === word ? variable : from,
          to === word ? variable : to,
        ]);
        const category = indexedSlash(headedBy(indexed, variable, word), opposite(side), marked(variable), dependent);
        queue.push({
          word: dependent,
          indexed: category,
          attachment: isArgument ? 'argument' : 'modifier',
          pending: [...own, [dependent, variable]],
        });
        [indexed, pending] = [marked(word), []];
      } else if (isArgument) {
        queue.push({
          word: dependent,
          indexed: nounPhrase(dependent, dependent),
          attachment: 'argument',
          pending: [],
          target: dependent < word ? indexed : undefined,
        });
        pending.push([variable, word]);
        indexed = indexedSlash(
          indexed,
          language.leftward.includes(relation) ? '\\' : side,
          nounPhrase(dependent, variable),
          word,
        );
      } else if (tree.isDisplaced(dependent)) {
        // The head is raised over its modifier, and composition carries that slot across the words between them.
        const modifier = modifierOf(resultOf(indexed), dependent, side, tree);
        const own = { ...resultOf(indexed), head: word };
        queue.push(modifier);
        indexed = indexedSlash(indexed, side, indexedSlash(own, opposite(side), own, variable), word);
      } else if (tree.conjunctionOf(dependent) !== undefined)
        queue.push({
          word: dependent,
          indexed: headedBy(withVariables(indexed), dependent),
          attachment: 'conjunct',
          pending: [],
        });
      else if (dependent === caseMarkerOf(word) && !indexed.result && attachment === 'argument') {
        const cased = { ...indexed, head: variable };
        indexed = { category: atom('NP'), head: word };
        queue.push({
          word: dependent,
          indexed: indexedSlash(cased, '\\', { ...indexed, head: variable }, dependent),
          attachment: 'modifier',
          pending: [[dependent, variable]],
        });
      } else queue.push(modifierOf(indexed, dependent, side, tree));
    }
    lexemes[word] = { indexed, pending, attachment, target };
  }
  return lexemes;
}
