// The degree of an adjective that stands as a noun: en küçüğü, daha ucuzunu.
import type { Root } from '../../../lexicon/data/root.js';
import type { Semantics } from '../../../lexicon/data/semantics.js';
import { invalid, quoted } from '../../../lexicon/text/errors.js';
import { wordSign } from '../construction.js';
import { described, holds } from '../fields.js';
import { closedWord } from '../scope.js';
import { wordField, type NounModifierRecord } from './modifier.js';

const semantics = ({ lemma }: Root): Semantics => ({ grade: lemma });

export const gradeModifier: NounModifierRecord<{ grade: string }> = wordField({
  field: 'grade',
  schema: described(holds.lemma, 'en or daha, where the noun is an adjective: en küçüğü'),
  layer: 'stem',
  rank: 5,
  relation: 'advmod',
  rootOf({ grade, noun = '' }, _, scope) {
    if (grade === undefined) return undefined;
    if (!scope.lexicon.find(noun, 'adjective'))
      throw invalid(`"grade" needs an adjective as its noun, not ${quoted(noun)}`);
    return closedWord(scope, grade, 'adverb', 'grades');
  },
  semantics,
  words: {
    adverb: (root) =>
      root.traits.grades
        ? [wordSign('N@base/N@=base[kind=adjective|person|thing, marker=none]:^', semantics(root), 'noun.grade')]
        : [],
  },
  examples: ['En ucuzu hangisi?'],
});
