// Generates the phrases of a clause, each from its lexical head outward.
import { WORDS } from '../../lexicon/data/grammar-words.js';
import type { Root } from '../../lexicon/data/root.js';
import type { SilentName } from '../../lexicon/data/silent-signs.js';
import { suffix } from '../../lexicon/morphology/inventory.js';
import { inflectionFor } from '../../lexicon/morphology/paradigm.js';
import { grammarWord, type Builder } from '../grammar/builder.js';
import { withCase } from '../grammar/noun/case.js';
import { withParticles } from '../grammar/particles.js';
import { atomOf, expressing, withComma, type Sign } from '../grammar/sign.js';
import {
  caseOf,
  type Joined,
  type Modification,
  type Nominal,
  type NounModifier,
  type Term,
} from '../grammar/terms.js';
import { generateClauses, generateEvent } from './clause.js';
import { attach, shift, word } from './sign.js';
import { join } from './steps.js';

/** Joins conjuncts from the right. All but the last two are joined by commas, unless the conjunction comes in pairs. */
export function coordinate({ conjunction, opener }: Joined, signs: Sign[], use: string, comma: SilentName): Sign {
  const whole = signs.reduceRight((right, left, index) => {
    const isLast = index === signs.length - 2;
    if (conjunction === 'comitative') return join(shift(left, 'comitative'), right);
    const byComma = conjunction === ',' || (!isLast && !opener && use !== 'A' && use !== 'Adv' && use !== 'suspended');
    if (byComma) return join(left, withComma(shift(right, comma), 'before'));
    const link = word(conjunction, use);
    return join(left, join(conjunction.traits.comma ? withComma(link, 'before') : link, right));
  });
  return opener ? join(word(opener, `open-${atomOf(whole)}`), whole) : whole;
}

function generateConjuncts(joined: Joined, context: Builder): Sign {
  const signs = joined.conjuncts.map((it) => generatePhrase(it, context));
  const type = atomOf(signs[0] as Sign);
  const isCased = type === 'N' && caseOf(joined) !== 'nom';
  return expressing(joined, coordinate(joined, signs, isCased ? 'cased' : type, isCased ? 'listedWithCase' : 'listed'));
}

function withKi(term: Term, context: Builder): Sign {
  const sign = generatePhrase(term, context);
  return attach(sign, suffix('KI'), atomOf(sign) !== 'N' ? 'time' : caseOf(term) === 'nom' ? 'bare' : 'place');
}

function modifierSign(modifier: NounModifier, head: Root | undefined, context: Builder): Sign {
  if ('root' in modifier) return word(modifier.root, modifier.field === 'count' ? 'count' : 'determiner');
  const { field, term } = modifier;
  if (field === 'setting') return shift(withKi(term, context), 'setting');
  if (field === 'adjectives' && head?.pos === 'pronoun' && term.type === 'modifier' && term.head?.traits.class)
    return word(term.head, 'universal');
  const sign = field === 'compound' ? compoundPart(term, context) : generatePhrase(term, context);
  if (field === 'adjectives') return shift(sign, atomOf(sign) === 'A' ? 'adjective' : 'postpositional');
  return shift(sign, field === 'compound' ? 'outerCompound' : field);
}

const compoundPart = (term: Term, context: Builder): Sign =>
  term.type === 'event' ? generateEvent(term, context, { inCompound: true }) : generatePhrase(term, context);

const withPlural = (sign: Sign, { plural }: Nominal): Sign => (plural ? attach(sign, suffix('PL')) : sign);

/** okuyanlar, okuduklarım, evdekiler, benimkiler: the modifier is itself the noun. */
function headless(term: Nominal, context: Builder): Sign {
  const last = term.modifiers.at(-1);
  if (last?.field === 'relative' && last.term.type === 'event')
    return generateEvent(last.term, context, { plural: term.plural });
  if (last?.field === 'setting') return withPlural(withKi(last.term, context), term);
  return withPlural(attach(generatePhrase(term.possessor?.term as Term, context), suffix('KI'), 'owner'), term);
}

function headed(term: Nominal, context: Builder): Sign {
  let sign = term.head ? word(term.head, 'noun') : generateConjuncts(term.conjuncts as Joined, context);
  if (term.compound) sign = join(shift(compoundPart(term.compound, context), 'compound'), sign);
  if (term.attribute) sign = join(word(term.attribute, 'attribute'), sign);
  return withPlural(sign, term);
}

function generateNominal(term: Nominal, context: Builder): Sign {
  const { possessor, owner, modifiers } = term;
  const hasHead = term.head ?? term.conjuncts;
  let sign = hasHead ? headed(term, context) : headless(term, context);
  for (let index = modifiers.length - (hasHead ? 1 : 2); index >= 0; index -= 1)
    sign = join(modifierSign(modifiers[index] as NounModifier, term.head, context), sign);
  if (owner) sign = attach(sign, inflectionFor({ owner }).suffix);
  const isOvert =
    possessor && !(possessor.term.type === 'nominal' && possessor.term.dropped) && !context.escaped.includes(possessor);
  if (isOvert && (hasHead ?? modifiers.length > 0))
    sign = join(shift(generatePhrase(possessor.term, context), owner ? 'possessor' : 'colloquialPossessor'), sign);
  if (term.caseWord) sign = join(sign, word(term.caseWord, 'ins'));
  else if (!term.conjuncts || term.conjuncts.suspended) sign = withCase(sign, term.case, context);
  if (term.limiter) sign = join(word(term.limiter, 'limiter'), sign);
  if (!term.appositive) return sign;
  const that = withComma(word(grammarWord(context, WORDS.that, 'conjunction'), 'relative'), 'before');
  return withComma(join(sign, join(that, generatePhrase(term.appositive, context))), 'after');
}

function generateModifier({ head, suffix: id, degree, object }: Modification, context: Builder): Sign {
  const inner = object && generatePhrase(object, context);
  if (!head) return withDegree(attach(inner as Sign, suffix(id as string)), degree);
  if (head.pos === 'postposition' && inner && object) {
    const use = { N: caseOf(object), S: 'finite' }[atomOf(inner)] ?? 'A';
    return withDegree(join(inner, word(head, use)), degree);
  }
  const sign = withDegree(word(head, head.pos), degree);
  return inner ? join(shift(inner, 'compared'), sign) : sign;
}

const withDegree = (sign: Sign, degree: Root[]): Sign =>
  degree.reduceRight((modified, root) => join(word(root, atomOf(modified)), modified), sign);

export function barePhrase(term: Term, context: Builder): Sign {
  if (term.type === 'nominal') return expressing(term, generateNominal(term, context));
  if (term.type === 'modifier') return expressing(term, generateModifier(term, context));
  if (term.type === 'event') return generateEvent(term, context);
  return term.source ? generateClauses(term, context) : generateConjuncts(term, context);
}

export const generatePhrase = (term: Term, context: Builder): Sign =>
  withParticles(barePhrase(term, context), term, context);
