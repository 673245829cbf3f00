// A noun phrase: its head, and around that its modifiers and suffixes, layer by layer.
import { WORDS } from '../../../lexicon/data/grammar-words.js';
import type { Root } from '../../../lexicon/data/root.js';
import { PERSONS, type Person } from '../../../lexicon/data/semantics.js';
import { invalid } from '../../../lexicon/text/errors.js';
import { isOneOf } from '../../../lexicon/text/lists.js';
import { aside } from '../aside.js';
import type { Builder } from '../builder.js';
import { readRelative } from '../clause/relatives.js';
import { copiedBy } from '../construction.js';
import { copy, type Draft } from '../draft.js';
import type { NounPhrase, Phrase } from '../meaning.js';
import { preferredRoot } from '../modifier/preferred.js';
import { particles } from '../particles.js';
import type { Reader, Setting } from '../reader.js';
import { caseBy, closedWord, type Scope, type Use } from '../scope.js';
import { shortened } from '../shape.js';
import type { Sign } from '../sign.js';
import { caseOf, type Nominal, type NounModifier, type Term } from '../terms.js';
import { associativePlural } from './associative.js';
import { caseNamed, nounCase } from './case.js';
import { personOfConjuncts, phraseCoordination } from './coordination.js';
import { inVariant, nounHead, withNumber } from './head.js';
import { buildStandIn, canStandIn, modifierOrder, NOUN_MODIFIERS } from './modifiers.js';
import { possessor, possessorAsNoun } from './possessor.js';
import { reference } from './reference.js';

/** hepsi and çoğu are plural in sense, so that their verb may be too. */
function personOfHead(head: Root | undefined, owner: Person | undefined, plural: boolean): Person {
  if (head?.pos !== 'pronoun') return plural ? '3p' : '3s';
  const { partitive, anaphor, number, agreement } = head.traits;
  if (partitive && owner) return owner === '3s' && !anaphor && number !== 'singular' ? '3p' : owner;
  if (isOneOf(PERSONS, agreement)) return agreement;
  return plural || number === 'plural' ? '3p' : '3s';
}

const isAdverbialTerm = (term: Term): boolean =>
  term.type === 'modifier' || (term.type === 'event' && term.embedding === 'converb');

/** Only a relative clause or a setting can stand for the noun, and nothing stands between it and its suffixes. */
function checkHeadless(modifiers: readonly NounModifier[]): void {
  const last = modifiers.findLast(({ layer }) => layer === 'number');
  const stray = modifiers.find(({ layer }) => layer === 'stem') ?? (last && !canStandIn(last) ? last : undefined);
  if (stray) throw invalid(`"${stray.field}" needs a "noun" to modify`);
}

export function resolveNoun(phrase: NounPhrase, use: Use, scope: Scope, given?: Root): Term {
  const { head, plural } = nounHead.resolve(phrase, given, scope);
  const kase = caseNamed(phrase.case) ?? caseBy(use.case, phrase, head);
  const conjuncts = phrase.and && phraseCoordination.resolve(phrase, use, kase, scope);
  const particle = particles.resolve(phrase.particle, scope);
  if (conjuncts?.conjuncts.some(isAdverbialTerm)) return { ...conjuncts, particle };
  const { possessor: dependent, owner } = possessor.resolve(phrase, head, scope);
  const associative = associativePlural.resolve(phrase, head, owner);
  const modifiers = modifierOrder.resolve(phrase, head, scope);
  if (!head && !conjuncts) checkHeadless(modifiers);
  const onset = owner ? owner === '3s' && 'third' : kase === 'ins' && !phrase.separate && 'instrumental';
  return {
    type: 'nominal',
    head: head && phrase.variant ? inVariant(head, onset || undefined, scope.lexicon) : head,
    conjuncts,
    modifiers,
    possessor: dependent,
    owner,
    plural,
    associative,
    person: (conjuncts && personOfConjuncts(conjuncts)) ?? personOfHead(head, owner, plural || associative),
    reference: reference.resolve(scope.lexicon, phrase, head),
    dropped: Boolean(phrase.dropped),
    case: conjuncts && !conjuncts.suspended ? caseOf(conjuncts) : kase,
    caseWord: phrase.separate && kase === 'ins' ? closedWord(scope, WORDS.with, 'particle') : undefined,
    particle,
  };
}

/** The noun with its number. Without a head, its last modifier or its possessor is the noun. */
function buildStem(nominal: Nominal, builder: Builder): Sign {
  const { head, conjuncts } = nominal;
  const sign = head ? nounHead.build(head, builder) : conjuncts && phraseCoordination.build(conjuncts, builder);
  if (!sign) return buildStandIn(nominal, builder) ?? possessorAsNoun(nominal, builder);
  return withNumber(modifierOrder.build(sign, 'stem', nominal, builder), nominal, builder);
}

export function buildNoun(nominal: Nominal, builder: Builder): Sign {
  const { build: modified } = modifierOrder;
  const counted = modified(buildStem(nominal, builder), 'number', nominal, builder);
  const owned = associativePlural.build(possessor.build(counted, nominal, builder), nominal, builder);
  const possessed = modified(owned, 'possessive', nominal, builder);
  const cased = modified(nounCase.build(possessed, nominal, builder), 'case', nominal, builder);
  return modified(cased, 'after', nominal, builder);
}

export const NOUN_PARTS = [
  nounHead,
  modifierOrder,
  possessor,
  associativePlural,
  reference,
  nounCase,
  phraseCoordination,
] as const;

const COPIED = copiedBy(...NOUN_PARTS, ...NOUN_MODIFIERS, particles, aside);

export function readNoun(draft: Draft, setting: Setting, reader: Reader): Phrase {
  const { fields, root } = draft;
  const phrase: NounPhrase = {};
  if (fields.gap) {
    // A relative clause without a head has the noun's suffixes on its participle.
    phrase.relative = readRelative(draft, undefined, reader);
    if (fields.owner && !fields.plural) reader.note('noun.headless-with-agreement');
    copy(draft, phrase, COPIED);
  } else {
    if (fields.and) phraseCoordination.read(draft, phrase, setting, reader);
    copy(draft, phrase, COPIED);
    modifierOrder.read(draft, phrase, reader);
    possessor.read(draft, phrase, setting, reader);
    reference.read(draft, phrase, setting, reader);
  }
  if (!fields.and || fields.case !== undefined) nounCase.read(draft, phrase, setting, root);
  const short = shortened(phrase);
  const isTakenOtherwise =
    typeof short === 'string' && setting.prefers && preferredRoot(short, setting.prefers, reader.lexicon);
  return isTakenOtherwise ? phrase : short;
}
