// A nominal predicate. The copula has no sound of its own; tense and person follow it as they follow a verb.
import { clause, SUBJECT, WHOLE } from '../../../lexicon/data/features.js';
import { WORDS } from '../../../lexicon/data/grammar-words.js';
import type { Root } from '../../../lexicon/data/root.js';
import { COPULAS } from '../../../lexicon/data/semantics.js';
import type { Entry, Suffix } from '../../../lexicon/data/suffix.js';
import type { Feature } from '../../../lexicon/data/weights.js';
import { suffix } from '../../../lexicon/morphology/inventory.js';
import type { Word } from '../../../lexicon/morphology/spell.js';
import { invalid } from '../../../lexicon/text/errors.js';
import { listed } from '../../../lexicon/text/lists.js';
import { grammarWord, type Builder } from '../builder.js';
import { joinsClauses } from '../conjunctions.js';
import { onSuffix, wordSign, type Irregular, type SuffixSign, type Surroundings } from '../construction.js';
import type { Draft } from '../draft.js';
import { holds } from '../fields.js';
import type { Clause } from '../meaning.js';
import type { Reader } from '../reader.js';
import type { Scope, Use } from '../scope.js';
import type { Sign } from '../sign.js';
import type { ClauseKind, Event, Term } from '../terms.js';
import { comesBefore, mayLackPerson, THIRD_PERSON } from './silent-person.js';

const COPULA = suffix('COP');
const USE: Use = { case: 'nom', prefers: ['adjective', 'adverb'], fallback: 'action' };

function copulaSign(host: string, args: string[], ...features: Feature[]): SuffixSign {
  const category = `(${clause('tense', 'nominal')}|{${[SUBJECT, ...args].join(', ')}})\\${host}:predicate`;
  return { ...onSuffix(COPULA.id, category, {}, ...features), predicate: true };
}

const WITH_OWN_PERSON: SuffixSign = {
  ...onSuffix(
    COPULA.id,
    `(${clause('tense', 'nominal')}|{N[case=nom, ${WHOLE}]:subject?~})\\N@case[case=nom, kind=pronoun, marker=none, person=$p:1s|2s|1p|2p]:predicate`,
    {},
    'predicate.pronoun',
  ),
  predicate: true,
};

/** A nominal predicate takes copulas only. For any other tense, and in a subordinate given, it needs ol-. */
export function withVerb(given: Clause, { tensed }: ClauseKind): Clause {
  if (given.predicate === undefined) return given;
  const { predicate, tense, ...rest } = given;
  const asCopula = COPULAS.find((it) => it === tense);
  if (tensed && (!tense || asCopula) && !(given.aspect ?? given.ability ?? given.possibility ?? given.voice))
    return asCopula ? { ...rest, predicate, copula: [asCopula, ...listed(given.copula)] } : given;
  const shared = { ...rest, verb: WORDS.auxiliary, tense: tense ?? (tensed ? 'aorist' : undefined) };
  if (predicate === WORDS.exists) return shared;
  return predicate === WORDS.absent ? { ...shared, negated: !given.negated } : { ...shared, complement: predicate };
}

const isAbsence = ({ predicate, negated }: Clause): boolean => predicate === WORDS.exists && Boolean(negated);

/** yok is the negative of var. */
export const isNegated = (source: Clause): boolean => Boolean(source.negated) && !isAbsence(source);

function resolve(event: Event, scope: Scope): Term | undefined {
  const { source } = event;
  if (source.predicate === undefined) return undefined;
  const term = scope.phrase(isAbsence(source) ? WORDS.absent : source.predicate, USE);
  // In Ayşe benim the copula agrees with the pronoun.
  if (
    term.type === 'nominal' &&
    term.case === 'nom' &&
    term.head?.traits.agreement &&
    /^3/.test(event.person) &&
    !/^3/.test(term.person)
  )
    event.person = term.person;
  return term;
}

function build({ predicate, negated }: Event, builder: Builder): Sign {
  if (!predicate) throw invalid('a clause needs exactly one of "verb" and "predicate"');
  const sign = builder.attachAs(builder.phrase(predicate), 'predicate');
  return negated
    ? builder.join(sign, builder.word(grammarWord(builder, WORDS.negator, 'particle'), { negated }))
    : sign;
}

function read({ fields }: Draft, meaning: Clause, reader: Reader): void {
  if (fields.predicate) meaning.predicate = reader.phrase(fields.predicate, USE);
}

function canBePredicate({ root, suffixes }: Word): boolean {
  const place = suffixes.at(-1)?.place;
  if (place) return COPULA.after.includes(place) && !root.traits.clitic;
  return !['particle', 'conjunction', 'determiner', 'interjection'].includes(root.pos);
}

const followsClause = (root: Root): boolean =>
  joinsClauses(root) || Boolean(root.traits.tag ?? root.traits.clause?.includes('finite'));

/** A nominal may be a predicate, with no suffix to say so, where a clause can end. */
function paths(around: Surroundings): Suffix[][] {
  if (!canBePredicate(around.word)) return [];
  const { suffixes } = around.word;
  const canEndClause = !around.verbFollows || around.beforeComma || comesBefore(around, followsClause);
  return [
    ...(canEndClause ? [[...suffixes, COPULA, THIRD_PERSON]] : []),
    ...(mayLackPerson(around) ? [[...suffixes, COPULA]] : []),
  ];
}

export const nominalPredicate = {
  name: 'nominal predicate',
  fields: { predicate: holds.phrase },
  suffixes: [
    WITH_OWN_PERSON,
    copulaSign(`N@case[case=nom|loc, ${WHOLE}]`, [], 'predicate.noun'),
    copulaSign('N@case[case=gen|dat|abl|ins]', [], 'predicate.oblique'),
    copulaSign('A@case', ['N[case=dat]:goal?', 'N[case=abl]:source?'], 'predicate.adjective'),
    copulaSign('Adv@case[awaits=none, clause=no]', [], 'predicate.adverb'),
  ],
  words: {
    particle: ({ traits }: Root): Entry[] =>
      traits.class === 'negator' ? [wordSign('S\\S@=tense[head=nominal]:^~', { negated: true })] : [],
  },
  paths,
  examples: [
    'Elif doktor.',
    'Sen hasta değilsin.',
    'Dolapta süt var.',
    'En iyi öğrenci sensin.',
    'Elif öğrencilerden biri.',
  ],
  resolve,
  build,
  read,
} satisfies Irregular;
