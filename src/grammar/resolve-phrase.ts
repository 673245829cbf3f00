// From the phrases of a meaning to terms: noun phrases, modifiers and their coordination.
import { WORDS } from '../../lexicon/data/grammar-words.js';
import { listOf, type PartOfSpeech, type Root } from '../../lexicon/data/root.js';
import type { Case, Person } from '../../lexicon/data/semantics.js';
import { isBound } from '../../lexicon/morphology/stems.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { lookUp } from '../../lexicon/roots/lookup.js';
import { invalid, quoted } from '../../lexicon/text/errors.js';
import { isCapitalised } from '../../lexicon/text/letters.js';
import { listed } from '../../lexicon/text/lists.js';
import { numberInWords } from '../../lexicon/text/numbers.js';
import { checkedWord } from '../../lexicon/text/words.js';
import { CONVERBS } from './clause/converbs.js';
import { caseNamed, formOf, isWeak, nounRoot, referenceOf, shownPerson, timeCase } from './defaults.js';
import { resolveClause } from './resolve.js';
import { MODIFIERS, type Clause, type Modifier, type NounPhrase, type Phrase } from './schema.js';
import {
  caseBy,
  closedWord,
  NOMINATIVE,
  noted,
  openWord,
  particleOf,
  type ClauseUse,
  type Scope,
  type Use,
} from './scope.js';
import { asNounPhrase, isClause, isModifier } from './shape.js';
import { caseOf, isPronominal, type Joined, type Modification, type NounModifier, type Term } from './terms.js';
import { hourValue } from './value/hour.js';
import { isValue } from './value/values.js';

const ADJECTIVAL: Use = { case: 'nom', prefers: ['adjective'] };

function personOf(conjuncts: Term[]): Person {
  const persons = conjuncts.map((it) => (it.type === 'nominal' ? it.person[0] : '3'));
  return persons.includes('1') ? '1p' : persons.includes('2') ? '2p' : '3p';
}

export function joinedOf(phrase: NounPhrase | Clause, conjuncts: Term[], scope: Scope): Joined {
  const { conjunction: lemma = WORDS.and } = phrase;
  const isWord = lemma !== ',' && lemma !== WORDS.with;
  const conjunction = isWord ? closedWord(scope, lemma, 'conjunction', 'joins') : lemma === ',' ? lemma : 'comitative';
  const opening = phrase.opener ?? (typeof conjunction === 'object' ? conjunction.traits.pair : undefined);
  const opener = opening === undefined ? undefined : closedWord(scope, opening, 'conjunction', 'pair');
  if (opener && !lemma.startsWith(opener.lemma)) throw invalid(`"${opener.lemma}" does not pair with ${quoted(lemma)}`);
  const suspended = Boolean(phrase.suspended);
  return { type: 'joined', conjuncts, conjunction, opener, suspended, source: undefined, asks: false };
}

const hasArticle = (scope: Scope, phrase: NounPhrase, head: Root | undefined): boolean =>
  (phrase.reference === 'indefinite' || phrase.reference === 'specific') &&
  phrase.count === undefined &&
  !phrase.plural &&
  head !== undefined &&
  head.pos !== 'pronoun' &&
  !isWeak(scope.notes.lexicon, phrase, head);

function modifiersOf(phrase: NounPhrase, head: Root | undefined, scope: Scope): NounModifier[] {
  const { determiner, count, measure } = phrase;
  const found: NounModifier[] = [];
  for (const it of listed(phrase.setting))
    found.push({
      field: 'setting',
      term: resolvePhrase(it, { case: (_, root) => timeCase(root), prefers: ['adverb'] }, scope),
    });
  for (const it of listed(phrase.relative))
    if (it.form !== 'finite')
      found.push({ field: 'relative', term: resolveClause(it, { case: 'nom', relativeTo: head ?? 'nothing' }, scope) });
  if (determiner !== undefined) {
    const pos = determiner === WORDS.reflexive ? 'pronoun' : 'determiner';
    const root = closedWord(scope, determiner, pos);
    if (
      pos === 'determiner' &&
      root.traits.number &&
      (root.traits.number === 'plural') !== Boolean(phrase.plural) &&
      head?.traits.number !== 'plural'
    )
      throw invalid(
        `"${root.lemma}" takes a ${root.traits.number} noun: ${phrase.plural ? 'leave out' : 'add'} "plural"`,
      );
    found.push({ field: 'determiner', root });
  }
  if (count !== undefined) {
    if (phrase.plural) throw invalid(`a counted noun stays singular: leave out "plural" beside "count"`);
    const root = lookUp(scope.notes.lexicon, typeof count === 'number' ? numberInWords(count) : checkedWord(count), [
      'numeral',
    ]);
    if (root.guessed || root.pos !== 'numeral') throw invalid(`the count ${quoted(String(count))} is no number`);
    found.push({ field: 'count', root });
  }
  if (measure !== undefined) found.push({ field: 'measure', term: resolvePhrase(measure, NOMINATIVE, scope) });
  for (const it of phrase.adjectives ?? [])
    found.push({
      field: 'adjectives',
      term: resolvePhrase(typeof it === 'string' ? { adjective: it } : it, ADJECTIVAL, scope),
    });
  if (hasArticle(scope, phrase, head))
    found.push({ field: 'article', root: closedWord(scope, WORDS.article, 'determiner') });
  const outer = listed(phrase.compound).slice(0, -1);
  found.unshift(...outer.map((it): NounModifier => ({ field: 'compound', term: compoundPart(it, scope) })));
  return phrase.order ? reordered(found, phrase.order) : found;
}

function reordered(modifiers: NounModifier[], order: string[]): NounModifier[] {
  const names = modifiers.map((it) => it.field);
  if (order.toSorted().join() !== names.toSorted().join())
    throw invalid(
      `the order of a noun phrase must name each of its modifiers: ${names.join(', ') || `none of ${MODIFIERS.join(', ')}`}`,
    );
  const left = [...modifiers];
  return order.flatMap((field) =>
    left.splice(
      left.findIndex((it) => it.field === field),
      1,
    ),
  );
}

const compoundPart = (phrase: Phrase, scope: Scope): Term =>
  resolvePhrase(phrase, { case: 'nom', fallback: 'action', inCompound: true }, scope);

/** The person of the possessive suffix: the possessor's, or the subject's on kendi, or the third on a compound. */
function ownerOf(
  phrase: NounPhrase,
  head: Root | undefined,
  possessor: Term | undefined,
  scope: Scope,
): Person | undefined {
  const { agreement } = phrase;
  if (!head && !phrase.and) return undefined;
  if (possessor) {
    const person = possessor.type === 'nominal' ? possessor.person : '3s';
    if (agreement === 'none' && person.startsWith('3'))
      throw invalid('only a first- or second-person possessor can go without the possessive suffix');
    return agreement === 'none' ? undefined : shownPerson(person, isPronominal(possessor), agreement);
  }
  if (head?.traits.anaphor) {
    const person = shownPerson(scope.subject, !isBound(head), agreement);
    return person === '3s' && !isBound(head) ? undefined : person;
  }
  return phrase.compound !== undefined || (head && isBound(head)) ? '3s' : undefined;
}

function checkHead(phrase: NounPhrase, head: Root | undefined): void {
  if (phrase.noun !== undefined && phrase.and) throw invalid('a noun phrase has "noun" or "and", not both');
  if (!head && !phrase.and && (phrase.relative ?? phrase.setting ?? phrase.possessor) === undefined)
    throw invalid('a noun phrase needs "noun" or "and"; a clause needs "verb" or "predicate"');
  if (head?.traits.agreement && phrase.possessor !== undefined)
    throw invalid(`the pronoun "${head.lemma}" takes no possessor`);
}

function resolveConjuncts(phrase: NounPhrase, use: Use, kase: Case, scope: Scope): Joined {
  const sharesSuffix =
    phrase.plural ??
    phrase.possessor ??
    phrase.compound ??
    phrase.adjectives ??
    phrase.determiner ??
    phrase.relative ??
    phrase.setting;
  const suspended =
    Boolean(phrase.suspended ?? sharesSuffix ?? phrase.conjunction === WORDS.with) || Boolean(phrase.separate);
  const own = suspended ? 'nom' : phrase.case ? kase : undefined;
  const conjuncts = (phrase.and ?? []).map((it, index, all) => {
    const isComitative = phrase.conjunction === WORDS.with && index < all.length - 1;
    return resolvePhrase(it, isComitative ? { case: 'ins' } : own ? { ...use, case: own } : use, scope);
  });
  return { ...joinedOf(phrase, conjuncts, scope), suspended };
}

function resolveNoun(phrase: NounPhrase, use: Use, scope: Scope): Term {
  const { lexicon } = scope.notes;
  let head = phrase.noun === undefined ? undefined : noted(scope, nounRoot(lexicon, checkedWord(phrase.noun)));
  checkHead(phrase, head);
  const pluralPronoun = phrase.plural ? head?.traits.plural : undefined;
  if (pluralPronoun) head = nounRoot(lexicon, pluralPronoun);
  const plural = Boolean(phrase.plural) && !head?.traits.agreement && head?.traits.number !== 'plural';
  const kase = caseNamed(phrase.case) ?? caseBy(use.case, phrase, head);
  const conjuncts = phrase.and && resolveConjuncts(phrase, use, kase, scope);
  const particle = particleOf(scope, phrase.particle);
  if (conjuncts?.conjuncts.some((it) => it.type === 'modifier' || (it.type === 'event' && it.embedding === 'converb')))
    return { ...conjuncts, particle };
  const asked = scope.asked;
  const possessor =
    phrase.possessor === undefined
      ? undefined
      : resolvePhrase(phrase.possessor, { case: 'gen', fallback: 'action' }, scope);
  const asks = scope.asked > asked;
  const owner = ownerOf(phrase, head, possessor, scope);
  const isPlural = plural || head?.traits.number === 'plural';
  // hepsi and çoğu are plural in sense, so that their verb may be too.
  const isGroup = owner === '3s' && !head?.traits.anaphor && head?.traits.number !== 'singular';
  const ownPerson =
    head?.traits.partitive && owner ? (isGroup ? '3p' : owner) : (head?.traits.agreement as Person | undefined);
  const compound = listed(phrase.compound).at(-1);
  const appositive = listed(phrase.relative).find((it) => it.form === 'finite');
  const isInclusive = typeof conjuncts?.conjunction !== 'object' || !conjuncts.conjunction.traits.disjunctive;
  return {
    type: 'nominal',
    head,
    conjuncts,
    attribute: phrase.attribute === undefined ? undefined : noted(scope, attributeRoot(scope, phrase.attribute)),
    compound: compound === undefined ? undefined : compoundPart(compound, scope),
    modifiers: modifiersOf(phrase, head, scope),
    appositive: appositive && resolveClause(appositive, { case: 'nom' }, scope),
    limiter: phrase.limiter === undefined ? undefined : closedWord(scope, phrase.limiter, 'adverb', 'limiter'),
    possessor: possessor && {
      role: 'possessor',
      term: possessor,
      link: undefined,
      asks,
      isNew: false,
      closeness: 'free',
    },
    owner,
    plural,
    person:
      conjuncts && (isInclusive || personOf(conjuncts.conjuncts) !== '3p')
        ? personOf(conjuncts.conjuncts)
        : (ownPerson ?? (isPlural ? '3p' : '3s')),
    reference: referenceOf(lexicon, phrase, head),
    dropped: Boolean(phrase.dropped),
    case: conjuncts && !conjuncts.suspended ? caseOf(conjuncts) : kase,
    caseWord: phrase.separate && kase === 'ins' ? closedWord(scope, WORDS.with, 'particle') : undefined,
    particle,
  };
}

function attributeRoot(scope: Scope, lemma: string): Root {
  const word = checkedWord(lemma);
  return isCapitalised(word) ? nounRoot(scope.notes.lexicon, word) : lookUp(scope.notes.lexicon, word, ['noun']);
}

/** için and gibi take a personal pronoun in the genitive; so does kadar where it compares. */
export function postpositionCase(postposition: Root, phrase: NounPhrase, head: Root | undefined): Case {
  const usual = (listOf(postposition.traits.object)[0] ?? 'nom') as Case;
  if (postposition.traits.time && usual === 'abl' && head?.traits.adverbial && phrase.count !== undefined) return 'nom';
  return usual === 'nom' && head?.traits.genitive && !phrase.plural && postposition.traits.genitive ? 'gen' : usual;
}

function resolvePostposition(phrase: Modifier, head: Root, scope: Scope): Term {
  const { object } = phrase;
  if (object === undefined) throw invalid(`the postposition "${head.lemma}" needs an "object"`);
  const { traits } = head;
  const particle = particleOf(scope, phrase.particle);
  const pronoun = asNounPhrase(object)?.noun;
  // hakkında is hak with a possessive, which shows when the object is not a third person: benim hakkımda.
  if (
    traits.noun &&
    pronoun &&
    /^[12]/.test(nounRoot(scope.notes.lexicon, checkedWord(pronoun)).traits.agreement ?? '')
  )
    return { ...resolveNoun({ noun: traits.noun, possessor: object }, { case: traits.case as Case }, scope), particle };
  if (traits.class === 'awaited' && isClause(object) && !object.form) {
    const converb = object.converb ?? CONVERBS.find((it) => it.converb === traits.converb)?.converb;
    return { ...resolveClause({ ...object, converb }, { case: 'nom', isAdjunct: true }, scope), particle };
  }
  const forms = listOf(traits.clause) as ClauseUse['forms'] & object;
  const use: Use = {
    case: (inner, root) => postpositionCase(head, isClause(inner) ? {} : inner, root),
    forms,
    isAdverbial: !traits.attributive && isClause(object) && formOf(object, forms, 'action') === 'fact',
    fallback: 'action',
    governor: head,
  };
  const degree = degreeOf(phrase, scope);
  return { type: 'modifier', head, suffix: undefined, degree, object: resolvePhrase(object, use, scope), particle };
}

const degreeOf = ({ degree = [] }: Modifier, scope: Scope): Root[] =>
  degree.map((it) => closedWord(scope, it, 'adverb', 'degree'));

function resolveModifier(phrase: Modifier, scope: Scope): Term {
  const { adjective, adverb, postposition, having, lacking } = phrase;
  if ([adjective, adverb, postposition, having, lacking].filter((it) => it !== undefined).length > 1)
    throw invalid('a phrase has only one of "adjective", "adverb", "postposition", "having" and "lacking"');
  if (postposition !== undefined)
    return resolvePostposition(phrase, closedWord(scope, postposition, 'postposition'), scope);
  const lemma = adjective ?? adverb;
  const head =
    lemma === undefined ? undefined : openWord(scope, lemma, adverb ? ['adverb', 'adjective'] : ['adjective']);
  const object = having ?? lacking ?? phrase.object;
  const kase = head ? ((listOf(head.traits.object)[0] ?? 'abl') as Case) : 'nom';
  const modification: Modification = {
    type: 'modifier',
    head,
    suffix: head ? undefined : having === undefined ? 'WITHOUT' : 'WITH',
    degree: degreeOf(phrase, scope),
    object: object === undefined ? undefined : resolvePhrase(object, { case: kase, fallback: 'action' }, scope),
    particle: particleOf(scope, phrase.particle),
  };
  return modification;
}

export function resolvePhrase(phrase: Phrase, use: Use, scope: Scope): Term {
  if (typeof phrase === 'string') {
    const root =
      use.prefers && !isCapitalised(phrase) ? preferredRoot(phrase, use.prefers, scope.notes.lexicon) : undefined;
    if (root) return resolveModifier(root.pos === 'adverb' ? { adverb: phrase } : { adjective: phrase }, scope);
    return resolveNoun({ noun: phrase }, use, scope);
  }
  if (isClause(phrase)) {
    const kase = caseBy(use.case, phrase, undefined);
    return resolveClause(phrase, { ...use, case: kase }, scope);
  }
  if (isValue(phrase)) return resolveNoun(hourValue.asNoun(phrase) ?? {}, use, scope);
  return isModifier(phrase) ? resolveModifier(phrase, scope) : resolveNoun(phrase, use, scope);
}

/** The adverb or adjective that a bare string stands for in this use, if it is one. */
export function preferredRoot(lemma: string, parts: readonly PartOfSpeech[], lexicon: Lexicon): Root | undefined {
  const word = checkedWord(lemma);
  const listedRoot = lexicon.find(word, ...parts, 'pronoun', 'noun');
  const root = listedRoot ?? lookUp(lexicon, word, parts);
  const isNounToo = root.pos === 'adjective' && parts[0] === 'adjective' && lexicon.find(word, 'pronoun');
  return parts.includes(root.pos) && !isNounToo && (!root.guessed || parts[0] === 'adverb') ? root : undefined;
}
