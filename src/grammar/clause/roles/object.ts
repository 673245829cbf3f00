// The object, in the case that the verb's frame gives it.
import type { Root } from '../../../../lexicon/data/root.js';
import type { Frame } from '../../../../lexicon/roots/frames.js';
import type { Lexicon } from '../../../../lexicon/roots/lexicon.js';
import { invalid } from '../../../../lexicon/text/errors.js';
import { valuesOf } from '../../../ccg/category.js';
import { caseOfDraft } from '../../draft.js';
import { holds } from '../../fields.js';
import type { NounPhrase, Phrase } from '../../meaning.js';
import { headOf } from '../../noun/head.js';
import { isWeak, referenceOf } from '../../noun/reference.js';
import type { CaseRule } from '../../scope.js';
import { asNounPhrase, isClause } from '../../shape.js';
import { caseOf, frameOfEvent, type Closeness, type Term } from '../../terms.js';
import { formOf } from '../forms.js';
import { clauseRole, governed, RANKS, usualRelation, type ClauseRole } from './role.js';

/** Whether as a direct object it goes without the accusative. Names, pronouns and possessed nouns never do. */
function isCaseless(lexicon: Lexicon, phrase: NounPhrase, head: Root | undefined): boolean {
  if (phrase.and && !phrase.reference)
    return phrase.and.every((it) => {
      const conjunct = asNounPhrase(it);
      return conjunct === undefined
        ? typeof it !== 'string' && 'amount' in it
        : isCaseless(lexicon, conjunct, headOf(lexicon, conjunct));
    });
  const reference = referenceOf(lexicon, phrase, head);
  if (reference !== 'bare' && reference !== 'indefinite') return false;
  if (phrase.possessor !== undefined || (head?.pos === 'name' && !head.traits.quoted) || (!head && !phrase.and))
    return false;
  if (head?.pos === 'pronoun') return Boolean(head.traits.caseless);
  return phrase.determiner === undefined || isWeak(lexicon, phrase, head);
}

function objectCase(frame: Frame, lexicon: Lexicon): CaseRule {
  return (object, head) => {
    const [usual = 'acc'] = frame.object;
    const [first = object] = object.and ?? [];
    // What is said is quoted without a case.
    if (head?.traits.quoted && frame.forms.includes('finite')) return 'nom';
    if (frame.passes && head?.traits.unit && !isClause(object) && !object.possessor) return usual;
    if (!isClause(first))
      return usual === 'acc' && !isClause(object) && isCaseless(lexicon, object, head) ? 'nom' : usual;
    const form = formOf(first, frame.forms, 'fact');
    return form === 'finite' || (form === 'infinitive' && frame.bareInfinitive) ? 'nom' : (frame.clauseCase ?? usual);
  };
}

function closenessOf(term: Term): Closeness {
  if (caseOf(term) !== 'nom') return 'free';
  return term.type === 'nominal' ? 'caseless' : 'close';
}

export const objectRole: ClauseRole<{ object: Phrase }> = clauseRole({
  field: 'object',
  schema: holds.phrase,
  use(_, context) {
    const frame = frameOfEvent(context.event);
    if (!frame) throw invalid('a nominal predicate takes no "object"; use "goal", "source" or "with"');
    const { governor, controller } = governed(context);
    return {
      case: objectCase(frame, context.scope.lexicon),
      forms: frame.forms,
      fallback: 'fact',
      governor,
      controller,
    };
  },
  setting(object, { frame, reader }) {
    const kase = caseOfDraft(object);
    // A case that the frame lacks goes unnamed, so that regenerating shows the right one.
    const isUnnamed = !frame || kase === 'nom' || (frame.object.length > 0 && !frame.object.includes(kase));
    return {
      case: isUnnamed ? kase : objectCase(frame, reader.lexicon),
      caseless: kase === 'nom',
      accusative: kase === 'acc',
    };
  },
  link: () => 'object',
  closeness: {
    ofTerm: closenessOf,
    ofCategory(category) {
      if (!valuesOf(category, 'case').includes('bare')) return 'free';
      return valuesOf(category, 'form')[0] === 'infinitive' ? 'close' : 'caseless';
    },
  },
  rank: (term) => (closenessOf(term) === 'free' ? RANKS.object : RANKS.closeObject),
  relation(dependent) {
    const { term } = dependent;
    return term.type === 'nominal' && (term.case === 'acc' || term.case === 'nom') ? 'obj' : usualRelation(dependent);
  },
  examples: ['Elif kitabı okudu.', 'Kedi süt içer.', "Elif Murat'a güveniyor."],
});
