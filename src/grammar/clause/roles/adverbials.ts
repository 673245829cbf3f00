// Time, manner, and the adjuncts that have no role of their own.
import { WHOLE } from '../../../../lexicon/data/features.js';
import type { Root } from '../../../../lexicon/data/root.js';
import type { Feature } from '../../../../lexicon/data/weights.js';
import { silentSign, type SilentSign } from '../../construction.js';
import { caseOfDraft, CLASH, isModifierDraft, type Draft } from '../../draft.js';
import { holds } from '../../fields.js';
import type { Clause, NounPhrase, Phrase } from '../../meaning.js';
import { timeCase } from '../../noun/case.js';
import type { Use } from '../../scope.js';
import { isClause } from '../../shape.js';
import { isExtent, type Term } from '../../terms.js';
import { hourOfDraft } from '../../value/hour.js';
import { clauseRole, RANKS, type ClauseRole } from './role.js';

const isAmount = (phrase: NounPhrase | Clause, head: Root | undefined): boolean =>
  Boolean(head?.traits.unit) && !isClause(phrase) && (head?.pos === 'numeral' || phrase.count !== undefined);

export const ADVERBIAL: Use = {
  case: (phrase, head) => (head?.traits.anaphor || isAmount(phrase, head) ? 'nom' : timeCase(head)),
  prefers: ['adverb'],
  isAdjunct: true,
};

/** A coordination has the role of its first conjunct. */
export const firstConjunct = (draft: Draft): Draft => draft.fields.and?.[0] ?? draft;

function saysWhen(adjunct: Draft): boolean {
  const { root, fields } = firstConjunct(adjunct);
  if (fields.case === 'dur' && !root?.traits.time) throw CLASH;
  // pazarda is at the market, not on Sunday.
  if ((root?.traits.place && fields.case === 'loc') || caseOfDraft(adjunct) === 'ins') return false;
  const isYear = fields.case === 'loc' && /^\d{4}$/.test(root?.lemma ?? '');
  return Boolean(root?.traits.time) || isYear || (fields.case === 'loc' && hourOfDraft(adjunct) !== undefined);
}

export const timeRole: ClauseRole<{ time: Phrase }> = clauseRole({
  field: 'time',
  schema: holds.phrase,
  use: ADVERBIAL,
  claims: saysWhen,
  isCircumstance: true,
  rank: RANKS.time,
  examples: ['Elif dün geldi.', 'Üç yıldır burada çalışıyorum.'],
});

export const mannerRole: ClauseRole<{ manner: Phrase }> = clauseRole({
  field: 'manner',
  schema: holds.phrase,
  use: { case: 'ins', prefers: ['adverb', 'adjective'], isAdjunct: true },
  claims(adjunct) {
    const { root, fields } = firstConjunct(adjunct);
    return isModifierDraft(adjunct) && !fields.postposition && (!fields.adverb || Boolean(root?.traits.manner));
  },
  rank: RANKS.manner,
  examples: ['Elif yavaşça konuştu.'],
});

const OF_CLAUSE = 'S|S[head=verb|nominal]:^~';

const adjunctSign = (name: string, phrase: string, ...features: Feature[]): SilentSign =>
  silentSign(name, `(${OF_CLAUSE})\\${phrase}:adjuncts`, ...features);

/** Whatever is no argument of the verb modifies the clause by one of these. */
export const ADJUNCT_SIGNS = [
  adjunctSign('adverbial', 'Adv[awaits=none]'),
  adjunctSign('circumstance', 'N[case=loc|ins|equ|dur]', 'adjunct.circumstance'),
  adjunctSign('offFrame', 'N[case=dat|abl]', 'adjunct.off-frame'),
  adjunctSign('duration', `N[case=nom, kind=time, ${WHOLE}]`, 'adjunct.duration'),
  adjunctSign('extent', `N[case=nom, unit=yes, spec=count|article|determiner, ${WHOLE}]`, 'adjunct.extent'),
  silentSign('manner', '(S|S[head=verb]:^~)\\A:adjuncts', 'adjunct.adjective'),
  adjunctSign('emphatic', `N[case=nom, kind=anaphor, ${WHOLE}]`, 'adjunct.emphatic'),
  adjunctSign('strayPossessor', 'N[case=gen]', 'possessor.stray'),
];

export const CONDITION = silentSign(
  'condition',
  'Adv@base[role=sentence, clause=yes, attributive=no, takes=none, awaits=none]\\S@=person[mood=conditional]:^',
  'adjunct.condition',
);

/** A condition, or a clause with a subject of its own, sets the scene and so comes first. */
const setsScene = (term: Term): boolean =>
  term.type === 'event' && (term.embedding === 'finite' || (term.subject !== undefined && !term.subject.dropped));

export const adjunctRole: ClauseRole<{ adjuncts: Phrase[] }> = clauseRole({
  field: 'adjuncts',
  schema: holds.list(holds.phrase),
  use: ADVERBIAL,
  silent: [...ADJUNCT_SIGNS, CONDITION],
  rank(term) {
    if (setsScene(term)) return RANKS.scene;
    // çok, biraz and beş kilometre stay near their verb.
    return isExtent(term) || (term.type === 'modifier' && term.head?.traits.degree) ? RANKS.manner : RANKS.adjunct;
  },
  examples: ['Elif belki gelir.', 'Sen gelirsen ben sevinirim.', 'Fiyatlar iki kat arttı.'],
});
