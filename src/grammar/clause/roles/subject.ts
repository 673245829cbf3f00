// The subject.
import { WORDS } from '../../../../lexicon/data/grammar-words.js';
import type { Root } from '../../../../lexicon/data/root.js';
import type { Lexicon } from '../../../../lexicon/roots/lexicon.js';
import { invalid } from '../../../../lexicon/text/errors.js';
import { caseOfDraft, hasOpenPossessive, isClauseDraft, type Draft } from '../../draft.js';
import { holds } from '../../fields.js';
import type { Clause, Phrase } from '../../meaning.js';
import { referenceOf } from '../../noun/reference.js';
import type { Setting } from '../../reader.js';
import { caseBy, type CaseRule, type Use } from '../../scope.js';
import { isClause } from '../../shape.js';
import { clauseRole, isClausal, RANKS, type ClauseRole, type RoleContext, type RoleReading } from './role.js';

/** The subject of a nominalised clause is genitive, unless it is a bare noun or the clause is adverbial. */
function subjectCase(clause: Clause, verb: Root | undefined, isGenitive: boolean, lexicon: Lexicon): CaseRule {
  if (!isGenitive || clause.gap === 'time') return 'nom';
  return (phrase, head) => {
    if (isClause(phrase) && verb?.traits.class === 'necessity') return 'nom';
    const reference = referenceOf(lexicon, isClause(phrase) ? {} : phrase, head);
    const exists = clause.verb === WORDS.auxiliary && clause.complement === undefined;
    return reference === 'bare' || (exists && reference === 'indefinite') ? 'nom' : 'gen';
  };
}

function use(_: Phrase, { event, use: above, scope }: RoleContext): Use {
  const { kind, embedding, source, verb } = event;
  if (kind.understood === 'controller') throw invalid('an infinitive has no subject of its own; use the form "action"');
  const isAdverbial = above.isAdverbial ?? (above.isAdjunct && embedding === 'fact');
  const kase = subjectCase(source, verb, (kind.genitive ?? event.agrees) && !isAdverbial, scope.lexicon);
  return { case: kase, fallback: 'action', controller: '3s', governor: verb };
}

const isExistential = (predicate: unknown): boolean => predicate === WORDS.exists || predicate === WORDS.absent;

function setting(subject: Draft, { draft, clause, setting: above, reader }: RoleReading): Setting {
  const { root, fields } = subject;
  const isNominalised = draft.fields.owner !== undefined;
  const isAdverbial = Boolean(above.isAdverbial ?? above.isAdjunct) && clause.form === 'fact';
  const usual = subjectCase(clause, draft.root, isNominalised && !isAdverbial, reader.lexicon);
  const lacksGenitive = caseOfDraft(subject) === 'nom' && caseBy(usual, {}, undefined) === 'gen';
  const isUnderParticiple = clause.gap !== undefined && !isNominalised && !clause.gap.startsWith('subject');
  const isCommon = root?.pos === 'noun' && !hasOpenPossessive(subject) && !fields.possessor;
  const caseless =
    (lacksGenitive || isUnderParticiple || isExistential(draft.fields.predicate?.root?.lemma)) &&
    (isCommon || fields.compound !== undefined) &&
    !fields.determiner;
  const isBareNoun = lacksGenitive && !isClauseDraft(subject);
  if (isBareNoun) reader.note('subject.without-genitive');
  // A definite subject must be genitive here; with no case named, regenerating shows the right form.
  const isWrong = isBareNoun && !caseless && !root?.traits.weak && !root?.traits.npi && !fields.determiner;
  return {
    case: isWrong ? 'nom' : usual,
    caseless,
    isSubject: (draft.fields.person ?? draft.fields.owner) !== undefined,
  };
}

export const subjectRole: ClauseRole<{ subject: Phrase }> = clauseRole({
  field: 'subject',
  schema: holds.phrase,
  use,
  setting,
  link: () => 'subject',
  rank: (term, { source }) =>
    (term.type === 'nominal' && term.reference === 'bare') || isExistential(source.predicate)
      ? RANKS.bareSubject
      : RANKS.subject,
  relation: ({ term }) => (isClausal(term) ? 'csubj' : 'nsubj'),
  examples: ['Elif uyudu.', 'Sigara içmek zararlı.'],
});
