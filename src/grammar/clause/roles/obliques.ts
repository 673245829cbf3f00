// The roles that a case marks.
import type { Case } from '../../../../lexicon/data/semantics.js';
import type { Lexicon } from '../../../../lexicon/roots/lexicon.js';
import { caseOfDraft } from '../../draft.js';
import { holds } from '../../fields.js';
import type { Phrase } from '../../meaning.js';
import { caseOf, frameOfEvent, type Event } from '../../terms.js';
import { ADVERBIAL, firstConjunct } from './adverbials.js';
import { clauseRole, governed, RANKS, type AnyRole, type ClauseRole } from './role.js';

const inCase =
  (kase: Case): AnyRole['use'] =>
  (_, context) => {
    const { governor, controller } = governed(context);
    return { case: kase, fallback: 'action', governor, controller };
  };

const takesObliques = ({ predicate }: Event): boolean =>
  predicate?.type === 'modifier' && predicate.head?.pos === 'adjective';

/** A goal or a source is an argument where the frame has one, and an adjunct elsewhere. */
const whereFramed =
  (link: 'goal' | 'source', kase: Case): AnyRole['link'] =>
  (term, event) =>
    term.type !== 'modifier' && caseOf(term) === kase && (frameOfEvent(event)?.[link] || takesObliques(event))
      ? link
      : undefined;

export const placeRole: ClauseRole<{ place: Phrase }> = clauseRole({
  field: 'place',
  schema: holds.phrase,
  case: 'loc',
  use: inCase('loc'),
  rank: RANKS.place,
  examples: ['Elif bahçede uyudu.'],
});

export const withRole: ClauseRole<{ with: Phrase }> = clauseRole({
  field: 'with',
  schema: holds.phrase,
  case: 'ins',
  use: inCase('ins'),
  rank: RANKS.with,
  examples: ['Elif ekmeği bıçakla kesti.'],
});

export const sourceRole: ClauseRole<{ source: Phrase }> = clauseRole({
  field: 'source',
  schema: holds.phrase,
  case: 'abl',
  use: inCase('abl'),
  link: whereFramed('source', 'abl'),
  rank: RANKS.source,
  examples: ['Elif okuldan döndü.'],
});

const isDirection = (lemma: string | undefined, lexicon: Lexicon): boolean =>
  lemma !== undefined && Boolean(lexicon.find(lemma, 'adverb')?.traits.direction);

const inDative = inCase('dat');

export const goalRole: ClauseRole<{ goal: Phrase }> = clauseRole({
  field: 'goal',
  schema: holds.phrase,
  case: 'dat',
  use: (phrase, context) =>
    typeof phrase === 'string' && isDirection(phrase, context.scope.lexicon) ? ADVERBIAL : inDative(phrase, context),
  setting: (phrase, { reader }) => ({
    // An accusative goes unnamed, so that regenerating shows the dative.
    case: caseOfDraft(phrase) === 'acc' ? 'acc' : 'dat',
    // A bare string such as ileri would be taken for the adverb of direction.
    ...(isDirection(phrase.root?.lemma, reader.lexicon) && { prefers: ['adverb'] }),
  }),
  claims: (adjunct) => Boolean(firstConjunct(adjunct).root?.traits.direction),
  link: whereFramed('goal', 'dat'),
  rank: RANKS.goal,
  examples: ['Elif okula gitti.', 'Elif yukarı koştu.'],
});
