// The three directions for a phrase of any kind: from a meaning to a term, from a term to a sign, from a draft to a meaning.
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { isCapitalised } from '../../lexicon/text/letters.js';
import { aside } from './aside.js';
import type { Builder, BuildOptions } from './builder.js';
import { buildClause, readClause, resolveClause } from './clause/clause.js';
import { clauseCoordination } from './clause/coordination.js';
import { embeddedClause } from './clause/embedding.js';
import { isClauseDraft, isModifierDraft, type Draft } from './draft.js';
import type { Meaning, Phrase } from './meaning.js';
import { buildModifier, readModifier, resolveModifier } from './modifier/modifier-phrase.js';
import { preferredRoot } from './modifier/preferred.js';
import { phraseCoordination } from './noun/coordination.js';
import { buildNoun, readNoun, resolveNoun } from './noun/noun-phrase.js';
import { Reader, type Readers, type Setting } from './reader.js';
import { caseBy, Scope, type Resolvers, type Use } from './scope.js';
import { isClause, isModifier } from './shape.js';
import { expressing, type Sign } from './sign.js';
import type { LogicalForm, Term } from './terms.js';
import { isValue, readValue, saidAsNoun } from './value/values.js';

function resolveKind(phrase: Phrase, use: Use, scope: Scope): Term {
  if (typeof phrase === 'string') {
    const root = use.prefers && !isCapitalised(phrase) ? preferredRoot(phrase, use.prefers, scope.lexicon) : undefined;
    if (root) return resolveModifier(root.pos === 'adverb' ? { adverb: phrase } : { adjective: phrase }, scope);
    return resolveNoun({ noun: phrase }, use, scope);
  }
  if (isClause(phrase)) return resolveClause(phrase, { ...use, case: caseBy(use.case, phrase, undefined) }, scope);
  if (isValue(phrase)) {
    const { noun, head } = saidAsNoun(phrase, use, scope.lexicon);
    return resolveNoun(noun, use, scope, head);
  }
  return isModifier(phrase) ? resolveModifier(phrase, scope) : resolveNoun(phrase, use, scope);
}

const RESOLVERS: Resolvers = {
  phrase: (phrase, use, scope) => aside.resolve(resolveKind(phrase, use, scope), phrase),
  clause: (clause, use, scope) => aside.resolve(resolveClause(clause, use, scope), clause),
};

export const newScope = (lexicon: Lexicon): Scope =>
  new Scope(RESOLVERS, { lexicon, faults: [], guessed: [], doubts: [] }, '3s');

/** A meaning with its roots looked up and every default filled in. */
export function resolve(meaning: Meaning, lexicon: Lexicon): LogicalForm {
  const scope = newScope(lexicon);
  const term = scope.clause(meaning, { case: 'nom' });
  const { faults, guessed, doubts } = scope.notes;
  return { lexicon, faults, guessed, doubts, term };
}

export function buildPhrase(term: Term, builder: Builder, options: BuildOptions = {}): Sign {
  switch (term.type) {
    case 'nominal':
      return expressing(term, buildNoun(term, builder));
    case 'modifier':
      return expressing(term, buildModifier(term, builder));
    case 'event':
      return expressing(term, buildClause(term, builder, options));
    case 'joined':
      return term.source ? clauseCoordination.build(term, builder, options) : phraseCoordination.build(term, builder);
  }
}

function readPhrase(draft: Draft, setting: Setting, reader: Reader): Phrase {
  reader.noteWord(draft.root);
  if (draft.fields.questioned) reader.questioned += 1;
  if (isClauseDraft(draft) && !draft.fields.gap) return embeddedClause.read(draft, setting, reader);
  if (isModifierDraft(draft) && !draft.fields.and) return readModifier(draft, setting, reader);
  return readValue(draft, setting, reader.lexicon) ?? readNoun(draft, setting, reader);
}

const READERS: Readers = { phrase: readPhrase, clause: readClause };

export const newReader = (lexicon: Lexicon, mark: string | undefined): Reader =>
  new Reader(READERS, lexicon, mark === '.' || mark === '!');

export function readClosingMark(mark: string | undefined, meaning: Meaning): void {
  if (mark === '!') meaning.exclamation = true;
}
