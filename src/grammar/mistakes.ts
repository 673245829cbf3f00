// The rule behind a word that should have other suffixes.
import type { Suffix } from '../../lexicon/data/suffix.js';
import type { Word } from '../../lexicon/morphology/spell.js';

const BY_SUFFIXES: [pattern: RegExp, rule: string, says: string][] = [
  [/^[123](SG|PL)/, 'agreement', 'does not agree with its subject'],
  [/^P[123][SP]$/, 'possessive-agreement', 'does not agree with its genitive'],
  [/^(FACT|SP|P[123][SP])/, 'participle', 'is the wrong participle for its head noun'],
  [/^(ACC|DAT|LOC|ABL|INS|GEN)$/, 'case-frame', 'has the wrong case for its verb'],
];

export function mistakeIn(given: readonly Suffix[], right: Word): { rule: string; says: string } | undefined {
  if (right.root.traits.anaphor) return { rule: 'anaphor-agreement', says: 'does not agree with its subject' };
  const changed = [...given, ...right.suffixes].filter((it) => given.includes(it) !== right.suffixes.includes(it));
  const [, rule, says] =
    BY_SUFFIXES.find(([pattern]) => changed.length > 0 && changed.every((it) => pattern.test(it.id))) ?? [];
  return rule && says ? { rule, says } : undefined;
}
