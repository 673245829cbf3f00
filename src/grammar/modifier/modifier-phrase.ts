// A phrase whose head is an adjective, an adverb, a postposition, or a suffix that makes an adjective.
import { invalid } from '../../../lexicon/text/errors.js';
import { keysOf } from '../../../lexicon/text/lists.js';
import type { Builder } from '../builder.js';
import { copiedBy } from '../construction.js';
import { copy, type Draft } from '../draft.js';
import type { Modifier, Phrase } from '../meaning.js';
import { particles } from '../particles.js';
import type { Reader, Setting } from '../reader.js';
import type { Scope } from '../scope.js';
import { MODIFIER_HEADS } from '../shape.js';
import type { Sign } from '../sign.js';
import type { Modification, Term } from '../terms.js';
import { adjectiveHead } from './adjective.js';
import { having } from './having.js';
import { postposition } from './postposition.js';
import { preferredRoot } from './preferred.js';

export function resolveModifier(phrase: Modifier, scope: Scope): Term {
  if (MODIFIER_HEADS.filter((field) => phrase[field] !== undefined).length > 1)
    throw invalid('a phrase has only one of "adjective", "adverb", "postposition", "having" and "lacking"');
  if (phrase.postposition !== undefined) return postposition.resolve(phrase, scope);
  return ((phrase.having ?? phrase.lacking) === undefined ? adjectiveHead : having).resolve(phrase, scope);
}

export function buildModifier(term: Modification, builder: Builder): Sign {
  if (term.link) return having.build(term.link, term.object, term, builder);
  const { head, object } = term;
  return head.pos === 'postposition' && object
    ? postposition.build(head, object, term, builder)
    : adjectiveHead.build(head, term, builder);
}

const COPIED = copiedBy(adjectiveHead, postposition, particles);

export function readModifier(draft: Draft, { prefers }: Setting, reader: Reader): Phrase {
  const { fields, root } = draft;
  const phrase: Modifier = {};
  copy(draft, phrase, COPIED);
  having.read(draft, phrase, reader);
  if (fields.object && root)
    phrase.object = (root.pos === 'postposition' ? postposition : adjectiveHead).read(fields.object, root, reader);
  const lemma = phrase.adjective ?? phrase.adverb;
  if (lemma === undefined || keysOf(phrase).length > 1 || !prefers) return phrase;
  return preferredRoot(lemma, prefers, reader.lexicon)?.pos === root?.pos ? lemma : phrase;
}
