// A phrase on its own: a cell of a sheet, or a fragment in a dialogue.
import { CASE_NAMES, type Case } from '../../lexicon/data/semantics.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { attempt, DevrikError } from '../../lexicon/text/errors.js';
import { BottomUp } from '../generate/generator.js';
import { wordsOf } from '../generate/spell-out.js';
import { caseOfDraft } from '../grammar/draft.js';
import type { Phrase } from '../grammar/meaning.js';
import { newReader, newScope } from '../grammar/phrases.js';
import { asNounPhrase } from '../grammar/shape.js';
import type { Term } from '../grammar/terms.js';
import { costOf } from '../rank/weights.js';
import { readWords, type Knowledge, type Sentence } from './candidates.js';
import { fillChart, isPhrase, newBudget, wholeIn, WIDE } from './chart.js';
import { cheapestFirst, type Tree } from './forest.js';
import { tokenise, waysToRead } from './tokens.js';
import { meaningFeatures, meaningOf, spells } from './verify.js';

export interface ParsedPhrase {
  /** Without its case, which its role will give it. */
  phrase: Phrase;
  case: Case;
  term: Term;
  asks: boolean;
  cost: number;
}

const MAX_TRIES = 20;

function verifyPhrase(tree: Tree, sentence: Sentence, lexicon: Lexicon): ParsedPhrase | undefined {
  const reader = newReader(lexicon, sentence.mark);
  const read = meaningOf(tree, (draft) => {
    const usual = caseOfDraft(draft);
    return {
      phrase: reader.phrase(draft, { case: usual, isAdjunct: true }),
      usual,
      questioned: Boolean(draft.fields.questioned),
    };
  });
  if (!read) return undefined;
  const scope = newScope(lexicon);
  const made = attempt(() => {
    const term = scope.phrase(read.phrase, { case: read.usual, isAdjunct: true });
    return { term, words: wordsOf(new BottomUp(lexicon).phrase({ ...term, questioned: read.questioned })) };
  });
  if (made instanceof DevrikError || !spells(made.words, sentence)) return undefined;
  return {
    phrase: read.phrase,
    case: read.usual,
    term: made.term,
    asks: scope.asked > 0,
    cost: tree.cost + costOf(meaningFeatures(reader)),
  };
}

/** The readings of the words as one phrase, the likeliest first; none if a word is unknown. */
export function parsePhrase(text: string, lexicon: Lexicon, known?: Omit<Knowledge, 'lexicon'>): ParsedPhrase[] {
  const tokens = tokenise(text);
  for (const loose of waysToRead(tokens)) {
    const sentence = readWords(tokens, { ...known, lexicon }, loose);
    if (typeof sentence === 'string') continue;
    const found: ParsedPhrase[] = [];
    let tries = 0;
    const spans = fillChart(sentence, { modes: 0, beam: WIDE, budget: newBudget() });
    for (const tree of cheapestFirst(wholeIn(spans).filter(isPhrase))) {
      if ((tries += 1) > MAX_TRIES) break;
      found.push(...[verifyPhrase(tree, sentence, lexicon) ?? []].flat());
    }
    if (found.length > 0) return found.sort((a, b) => a.cost - b.cost);
  }
  return [];
}

/** The phrase with its case named, for a place that does not give it one. */
export function withOwnCase({ phrase, case: kase }: ParsedPhrase): Phrase {
  const noun = asNounPhrase(phrase);
  return noun ? { ...noun, case: CASE_NAMES[kase] } : phrase;
}
