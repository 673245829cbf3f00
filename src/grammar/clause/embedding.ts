// Which kind of clause a meaning is, where it stands.
import { CLAUSE_FORMS, type ClauseForm } from '../../../lexicon/data/semantics.js';
import { invalid } from '../../../lexicon/text/errors.js';
import { listed } from '../../../lexicon/text/lists.js';
import type { Irregular } from '../construction.js';
import { isFiniteDraft, type Draft } from '../draft.js';
import { holds } from '../fields.js';
import type { Clause } from '../meaning.js';
import { caseField, nounCase } from '../noun/case.js';
import type { Reader, Setting } from '../reader.js';
import type { ClauseUse } from '../scope.js';
import type { ClauseKind, Event } from '../terms.js';
import { converbNamed, CONVERBS } from './converbs.js';
import { formOf } from './forms.js';
import { NOMINALISATIONS } from './nominalisations.js';
import { relativeClause } from './relatives.js';
import type { Subordinator } from './subordinator.js';

export const SUBORDINATORS: readonly Subordinator[] = [...NOMINALISATIONS, relativeClause, ...CONVERBS];

export const subordinatorOf = ({ kind }: Event): Subordinator | undefined => SUBORDINATORS.find((it) => it === kind);

const FINITE: ClauseKind = { embedding: 'finite', relation: 'ccomp', understood: 'own', tensed: true };

const withForm = (form: ClauseForm): ClauseKind => NOMINALISATIONS.find((it) => it.embedding === form) ?? FINITE;

function resolve(clause: Clause, use: ClauseUse): ClauseKind {
  if (use.relativeTo) return relativeClause;
  if (clause.gap !== undefined) throw invalid('only a relative clause has a "gap"');
  const converb = converbNamed(clause.converb);
  if (converb) {
    if (!use.isAdjunct) throw invalid('a clause with a "converb" belongs in "adjuncts", "time" or "manner"');
    return converb;
  }
  if (use.fallback) return withForm(formOf(clause, use.forms ?? [], use.fallback));
  if (!use.isAdjunct) {
    if (clause.form && clause.form !== 'finite') throw invalid(`only an embedded clause has the form "${clause.form}"`);
    return FINITE;
  }
  if (clause.tense === 'conditional' || listed(clause.copula).includes('conditional')) return FINITE;
  if (clause.form && clause.form !== 'finite') return withForm(clause.form);
  throw invalid('an adjunct clause needs a "converb", a conditional, or a postposition around it');
}

/** A clause in the place of a phrase. */
function read(draft: Draft, setting: Setting, reader: Reader): Clause {
  const asked = reader.asked;
  const clause = reader.clause(draft, setting);
  if (isFiniteDraft(draft) && !setting.isAdjunct) clause.form = 'finite';
  if (clause.form && clause.form !== 'finite') nounCase.read(draft, clause, setting);
  if (reader.asked > asked && (reader.isStatement || clause.form === 'finite'))
    [clause.indirect, reader.asked] = [true, asked];
  return clause;
}

export const embeddedClause = {
  name: 'embedded clause',
  fields: { form: holds.oneOf(CLAUSE_FORMS), converb: holds.oneOf(CONVERBS.map((it) => it.converb)), case: caseField },
  copies: ['form', 'converb'],
  examples: ['Elif geleceğim dedi.', 'Elif gelince Murat sevindi.'],
  resolve,
  read,
} satisfies Irregular;
