// Hoffman's bup_generate (§4.1). The verb's ordering category says which slot comes next and on which
// side; the phrases of that slot are generated, and combine with the verb only if both categories allow it.
import { WORDS } from '../../lexicon/data/grammar-words.js';
import type { SilentName } from '../../lexicon/data/silent-signs.js';
import { DevrikError, invalid } from '../../lexicon/text/errors.js';
import { CONJ, HEAD, valuesOf } from '../ccg/category.js';
import type { Combination, Side } from '../ccg/rules.js';
import type { Builder } from '../grammar/builder.js';
import { raisePhrase } from '../grammar/combine.js';
import { isParallel, sequenceOf, type Constituent, type Structure } from '../grammar/order/structure.js';
import { atomOf, Sign, withComma, type Label } from '../grammar/sign.js';
import { caseOf, type Dependent, type Event } from '../grammar/terms.js';
import {
  accepts,
  application,
  COMPLETE,
  identity,
  isTemplate,
  skipOptional,
  SLOTS,
  type Ordering,
  type Slot,
} from '../order/ordering.js';
import { HOFFMAN } from '../order/theory.js';
import { barePhrase, withParticles } from './phrase.js';
import { shift, word } from './sign.js';
import { join } from './steps.js';

function adjunctSign(dependent: Dependent, phrase: Sign): SilentName {
  if (atomOf(phrase) !== 'N') return atomOf(phrase) === 'A' ? 'manner' : 'adverbial';
  const kase = caseOf(dependent.term);
  if (kase === 'nom') return valuesOf(phrase.category, 'kind').includes('anaphor') ? 'emphatic' : 'duration';
  return kase === 'gen' ? 'strayPossessor' : kase === 'dat' || kase === 'abl' ? 'offFrame' : 'circumstance';
}

/** A dependent as the verb meets it: an argument, or a modifier of the clause. */
function dependentSign(dependent: Dependent, label: Label, context: Builder): Sign {
  const { link, term } = dependent;
  const bare = barePhrase(term, context);
  const isCondition = !link && atomOf(bare) === 'S';
  let sign = withParticles(isCondition ? shift(bare, 'condition') : bare, term);
  if (link === 'complement') sign = shift(sign, atomOf(sign) === 'A' ? 'adjectivalComplement' : 'nominalComplement');
  else if (!link) sign = shift(sign, adjunctSign(dependent, sign));
  sign.label = label;
  return sign;
}

/** The link by which the verb takes the phrase: its own, or one that composition has made of a path. */
function linkOf({ dependent, chain }: Constituent): string {
  if (!dependent.link) return HEAD;
  return chain.length === 1 ? dependent.link : chain.map((it) => it.link).join('.');
}

function ordered(sign: Sign, ordering: Ordering | undefined, rule?: string): Sign {
  sign.ordering = ordering;
  sign.orderingRule = rule;
  return sign;
}

/** Several phrases of one slot are type-raised and composed, while the identity rule joins their slots. */
function clusterOf(signs: Sign[], slot: Slot, side: Side): Sign {
  const direction = side === 'left' ? '/' : '\\';
  return signs
    .map((sign) => ordered(new Sign(raisePhrase(sign.category, direction), side === 'left' ? '>T' : '<T', sign), slot))
    .reduce((left, right) => ordered(join(left, right), identity(left.ordering as Slot, right.ordering as Slot), '='));
}

interface Clause {
  event: Event;
  structure: Structure;
  context: Builder;
  /** The start of its phrases' roles, where it is one of several clauses. */
  prefix: string;
}

/** The verbless conjunct of a gapping, with its phrases in the order of their twins. */
function remnantCluster({ event, structure, context, prefix }: Clause): Sign {
  const signs = sequenceOf(structure).flatMap((it) => {
    const remnant = event.remnants.find(({ role }) => it !== 'verb' && role === it.path);
    return remnant
      ? ordered(dependentSign(remnant, { role: `${prefix}gapping.${remnant.role}`, slot: 'focus' }, context), 'focus')
      : [];
  });
  return clusterOf(signs, 'focus', 'left');
}

function gappingConjunction({ event, context }: Clause): Sign {
  const { conjunction = ',' } = event.source.gapping ?? {};
  if (conjunction === ',') return withComma(new Sign(CONJ), 'before');
  const root = context.lexicon.find(conjunction, 'conjunction');
  if (!root) throw invalid(`gapping takes a comma or a conjunction such as "${WORDS.and}"`);
  return word(root, 'gapping');
}

const gapsBackward = ({ remnants, source }: Event): boolean => remnants.length > 0 && source.gapping?.side !== 'after';

/** In backward gapping the two clusters are coordinated, and fill the focus as one. */
function withGappedFocus(event: Event, structure: Structure): Structure {
  const before = [...structure.topic, ...structure.neutral, ...structure.focus, ...structure.unit];
  const first = before.findIndex((it) => isParallel(event, it));
  const focus = before.slice(first, first + event.remnants.length);
  const unit = before.slice(first + focus.length);
  if (first < 0 || focus.length < event.remnants.length || !focus.every((it) => isParallel(event, it)))
    throw invalid('the roles of a gapping must stand together before the verb');
  const shared = (list: Constituent[]): Constituent[] => list.filter((it) => !focus.includes(it) && !unit.includes(it));
  return {
    ...structure,
    topic: shared(structure.topic),
    neutral: shared([...structure.neutral, ...structure.focus]),
    focus,
    unit,
  };
}

/** Combines the verb with the phrases of one slot, by the links that their roles call for. */
function take(verb: Sign, phrases: Constituent[], slot: Slot, side: Side, clause: Clause): Sign {
  const signs = phrases.map((it) =>
    ordered(dependentSign(it.dependent, { role: clause.prefix + it.path, slot }, clause.context), slot),
  );
  const fits = (part: Combination, index: number): boolean => part.link === linkOf(phrases[index] as Constituent);
  let group = signs.length > 1 ? clusterOf(signs, slot, side) : (signs[0] as Sign);
  if (slot === 'focus' && gapsBackward(clause.event))
    group = ordered(join(remnantCluster(clause), join(gappingConjunction(clause), group)), slot, '=');
  const choice = (it: Combination): boolean => (it.parts ? it.parts.every(fits) : fits(it, 0));
  return side === 'left' ? join(group, verb, choice) : join(verb, group, choice);
}

/** A caseless object joins its verb before any slot is filled, and the two have the verb's ordering category. */
function withUnit(head: Sign, clause: Clause): Sign {
  const { unit, focus, focused } = clause.structure;
  return unit.reduceRight((verb, it) => {
    const slot = focused.includes(it.dependent) ? 'focus' : focus.length > 0 ? 'verb' : 'neutral';
    const sign = dependentSign(it.dependent, { role: clause.prefix + it.path, slot }, clause.context);
    return ordered(
      join(sign, verb, (found) => found.link === linkOf(it)),
      verb.ordering,
      'unit',
    );
  }, head);
}

export function combineWithPhrases(head: Sign, event: Event, given: Structure, context: Builder, prefix: string): Sign {
  const structure = gapsBackward(event) ? withGappedFocus(event, given) : given;
  const clause: Clause = { event, structure, context, prefix };
  const filled = SLOTS.filter((slot) => structure[slot].length > 0);
  const ordering = HOFFMAN[event.embedding === 'finite' ? 'main' : 'subordinate'].find((it) => accepts(it, filled));
  if (!ordering)
    throw new DevrikError(
      'ungrammatical',
      `the verb has no ordering category for ${filled.join(' and ') || 'no phrase'}`,
    );
  head.label = { role: `${prefix}verb`, slot: structure.verbFocused ? 'focus' : 'verb' };
  let sign = withUnit(ordered(head, ordering), clause);
  for (let wanted = sign.ordering; isTemplate(wanted); wanted = sign.ordering) {
    const { slot, side } = wanted;
    const arrow = side === 'left' ? '<' : '>';
    sign =
      structure[slot].length > 0
        ? ordered(take(sign, structure[slot], slot, side, clause), application(wanted, slot, side), arrow)
        : ordered(new Sign(sign.category, undefined, sign), skipOptional(wanted), `${arrow}skip`);
  }
  if (event.remnants.length === 0 || gapsBackward(event)) return sign;
  return ordered(join(sign, join(gappingConjunction(clause), remnantCluster(clause))), COMPLETE);
}
