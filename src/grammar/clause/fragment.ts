// A phrase on its own: a short answer, a heading, or a part after a colon.
import { WHOLE } from '../../../lexicon/data/features.js';
import { invalid } from '../../../lexicon/text/errors.js';
import { keysOf } from '../../../lexicon/text/lists.js';
import type { Builder } from '../builder.js';
import { silentSign, type Irregular, type SilentSign, type Span } from '../construction.js';
import { caseOfDraft, type Draft } from '../draft.js';
import { described, holds } from '../fields.js';
import type { Clause } from '../meaning.js';
import type { Reader } from '../reader.js';
import type { Scope, Use } from '../scope.js';
import { labelled, type Sign } from '../sign.js';
import type { Event, Term } from '../terms.js';
import { ROLES } from './roles/roles.js';

const USE: Use = { case: 'nom', prefers: ['adverb'], isAdjunct: true };
const ALONE = 'S@person[person=3s, subject=nom, head=nominal, mood=plain, joined=no]';

const opensPart = ({ before, previous }: Span): boolean =>
  before !== undefined || previous.some(({ root }) => root.traits.connective);

/** What could be a predicate reaches the parser as one. */
const alone = (phrase: string, isParsed: boolean): SilentSign => ({
  ...silentSign('fragment', `${ALONE}\\${phrase}:predicate`, 'fragment'),
  semantics: { fragment: true },
  onRequest: !isParsed,
  cue: (span) => opensPart(span) && span.after !== undefined,
});

const SIGNS = [
  alone(`N[case=acc|equ|dur, ${WHOLE}]`, true),
  alone(`N@=free[${WHOLE}]`, true),
  alone('Adv[awaits=none, clause=yes]', true),
  alone('Adv[role=interjection]', true),
  alone('Adv@=free', true),
  ...['N', 'A', 'Adv'].map((atom) => alone(atom, false)),
];

const OF_FULL_CLAUSES = [...ROLES, 'adjuncts', 'verb', 'copula', 'negated', 'assertive'] as const;

function resolve({ source }: Event, scope: Scope): Term {
  const stray = OF_FULL_CLAUSES.find((it) => source[it] !== undefined);
  if (stray ?? source.predicate === undefined)
    throw invalid(`a "fragment" is its "predicate" alone, and has no "${stray ?? 'verb'}"`);
  const term = scope.phrase(source.predicate ?? '', USE);
  term.questioned = source.question === true;
  return term;
}

const build = ({ predicate }: Event, builder: Builder, prefix: string): Sign =>
  labelled(builder.shift(builder.phrase(predicate as Term), SIGNS, { fragment: true }), {
    role: `${prefix}verb`,
    slot: 'focus',
  });

/** Okula and Dün say nothing of a subject, as Evde and Doktor can. */
function standsAlone({ fields }: Draft, { lexicon }: Reader): boolean {
  const { predicate, person } = fields;
  if (!predicate || person !== '3s' || OF_FULL_CLAUSES.some((it) => fields[it] !== undefined)) return false;
  const isInterjection =
    keysOf(predicate.fields).length === 1 && lexicon.find(predicate.root?.lemma ?? '', 'interjection');
  return (
    Boolean(predicate.fields.adverb ?? (predicate.fields.noun && isInterjection)) ||
    ['dat', 'abl', 'ins'].includes(caseOfDraft(predicate))
  );
}

/** Whether the clause is a fragment. */
function read(draft: Draft, clause: Clause, reader: Reader): boolean {
  const { predicate, fragment: isMarked } = draft.fields;
  if (!predicate || !(isMarked ?? standsAlone(draft, reader))) return false;
  clause.predicate = reader.phrase(predicate, USE);
  clause.fragment = true;
  if (predicate.fields.questioned) {
    clause.question = true;
    reader.questioned -= 1;
  }
  return true;
}

export const fragment = {
  name: 'fragment',
  fields: { fragment: described(holds.flag, 'The predicate is a phrase on its own, as a short answer is') },
  silent: SIGNS,
  examples: ["Murat'ı.", 'Okula.', 'Evet.', 'Sen gelince.', 'Beni mi?', 'Elif de.'],
  resolve,
  build,
  read,
} satisfies Irregular;
