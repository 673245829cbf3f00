// The noun phrases that a clause's subject can bind: kendini, cüzdanını, babası hakkında.
import { ROLES } from '../../src/grammar/clause/roles/roles.js';
import type { Clause, Phrase } from '../../src/grammar/meaning.js';
import { asNounPhrase, isClause, isModifier } from '../../src/grammar/shape.js';

const BINDABLE_ROLES = ROLES.filter((it) => it !== 'subject' && it !== 'time');

function pathsIn(phrase: Phrase | undefined, path: string): string[] {
  if (phrase === undefined) return [];
  if (isModifier(phrase)) return pathsIn(phrase.object, `${path}.object`);
  if (isClause(phrase))
    return phrase.subject === undefined && (phrase.converb ?? phrase.form === 'infinitive')
      ? boundPaths(phrase, `${path}.`)
      : [];
  const noun = asNounPhrase(phrase);
  const conjuncts = (noun?.and ?? []).flatMap((it, at) => pathsIn(it, `${path}.and.${at}`));
  return noun ? [path, ...pathsIn(noun.possessor, `${path}.possessor`), ...conjuncts] : [];
}

/** The outermost first. A bare adjunct such as ardından is about someone else. */
export const boundPaths = (clause: Clause, prefix = ''): string[] => [
  ...BINDABLE_ROLES.flatMap((role) => pathsIn(clause[role], prefix + role)),
  ...(clause.adjuncts ?? []).flatMap((it, at) => (asNounPhrase(it) ? [] : pathsIn(it, `${prefix}adjuncts.${at}`))),
];
