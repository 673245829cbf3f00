// A phrase whose head is an adjective, an adverb, a postposition, or a suffix that makes an adjective.
import { invalid } from '../../../lexicon/text/errors.js';
import { keysOf } from '../../../lexicon/text/lists.js';
import { aside } from '../aside.js';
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
import { extent } from './extent.js';
import { having } from './having.js';
import { postposition } from './postposition.js';
import { preferredRoot } from './preferred.js';
import { regarding } from './regarding.js';

export function resolveModifier(phrase: Modifier, scope: Scope): Term {
  if (MODIFIER_HEADS.filter((field) => phrase[field] !== undefined).length > 1)
    throw invalid(
      'a phrase has only one of "adjective", "adverb", "postposition", "having", "lacking" and "measuring"',
    );
  const isWord = (phrase.adjective ?? phrase.adverb ?? phrase.postposition) !== undefined;
  const term = (phrase.postposition !== undefined ? postposition : isWord ? adjectiveHead : having).resolve(
    phrase,
    scope,
  );
  if ((phrase.by ?? phrase.regarding) === undefined) return term;
  if (term.type !== 'modifier' || !term.head)
    throw invalid('"by" and "regarding" go with an adjective, an adverb or a postposition on a phrase');
  return { ...term, by: extent.resolve(phrase, scope), regarding: regarding.resolve(phrase, scope) };
}

export function buildModifier(term: Modification, builder: Builder): Sign {
  if (term.link) return having.build(term.link, term.object, term, builder);
  const { head, object } = term;
  if (head.pos === 'postposition' && object) return postposition.build(head, object, term, builder);
  return regarding.build(adjectiveHead.build(head, term, builder), term.regarding, builder);
}

const COPIED = copiedBy(adjectiveHead, postposition, particles, aside);

export function readModifier(draft: Draft, { prefers }: Setting, reader: Reader): Phrase {
  const { fields, root } = draft;
  const phrase: Modifier = {};
  copy(draft, phrase, COPIED);
  having.read(draft, phrase, reader);
  extent.read(draft, phrase, reader);
  regarding.read(draft, phrase, reader);
  if (fields.object && root)
    phrase.object = (root.pos === 'postposition' ? postposition : adjectiveHead).read(fields.object, root, reader);
  const lemma = phrase.adjective ?? phrase.adverb;
  if (lemma === undefined || keysOf(phrase).length > 1 || !prefers) return phrase;
  return preferredRoot(lemma, prefers, reader.lexicon)?.pos === root?.pos ? lemma : phrase;
}
