// From the phrases of a meaning to terms: noun phrases, modifiers and their coordination.
import { listOf, type Root } from '../../lexicon/data/root.js';
import type { Case } from '../../lexicon/data/semantics.js';
import { invalid } from '../../lexicon/text/errors.js';
import { isCapitalised } from '../../lexicon/text/letters.js';
import { checkedWord } from '../../lexicon/text/words.js';
import { CONVERBS } from './clause/converbs.js';
import { formOf } from './clause/forms.js';
import { preferredRoot } from './modifier/preferred.js';
import { nounRoot } from './noun/head.js';
import { resolveNoun } from './noun/noun-phrase.js';
import { particles } from './particles.js';
import { resolveClause } from './resolve.js';
import type { Modifier, NounPhrase, Phrase } from './schema.js';
import { caseBy, closedWord, openWord, type ClauseUse, type Scope, type Use } from './scope.js';
import { asNounPhrase, isClause, isModifier } from './shape.js';
import type { Modification, Term } from './terms.js';
import { hourValue } from './value/hour.js';
import { isValue } from './value/values.js';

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
  const particle = particles.resolve(phrase.particle, scope);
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
    particle: particles.resolve(phrase.particle, scope),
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
