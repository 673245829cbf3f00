// Hoffman's bup_generate (§4.1). The verb's ordering category says which slot comes next and on which
// side; the phrases of that slot are generated, and combine with the verb only if both categories allow it.
import { DevrikError } from '../../lexicon/text/errors.js';
import type { Combination, Side } from '../ccg/rules.js';
import type { Arrangement } from '../grammar/builder.js';
import { raisePhrase } from '../grammar/combine.js';
import { Sign, type Choice } from '../grammar/sign.js';
import {
  application,
  identity,
  isTemplate,
  skipOptional,
  type Ordering,
  type Slot,
  type Template,
} from '../order/ordering.js';
import { textOf } from './spell-out.js';
import { join } from './steps.js';

function ordered(sign: Sign, ordering: Ordering | undefined, rule?: string): Sign {
  if (!ordering) throw new DevrikError('ungrammatical', `no rule of order gives "${textOf(sign)}"`);
  sign.ordering = ordering;
  sign.orderingRule = rule;
  return sign;
}

/** Several phrases of one slot are type-raised and composed, while the identity rule joins their slots. */
export function clusterOf(signs: readonly Sign[], slot: Slot, side: Side): Sign {
  const [direction, rule] = side === 'left' ? (['/', '>T'] as const) : (['\\', '<T'] as const);
  return signs
    .map((sign) => ordered(new Sign(raisePhrase(sign.category, direction), rule, ordered(sign, slot)), slot))
    .reduce((left, right) => ordered(join(left, right), identity(slot, slot), '='));
}

/** Combines the verb with the phrases of one slot, by the links that their roles call for. */
function take(verb: Sign, { slot, side }: Template, { slots, regroup }: Arrangement): Sign {
  const phrases = slots[slot];
  const signs = phrases.map((it) => it.sign());
  const own = signs.length === 1 && signs[0] ? ordered(signs[0], slot) : clusterOf(signs, slot, side);
  const group = regroup?.(own, slot) ?? own;
  const fits = (part: Combination, index: number): boolean => part.link === phrases[index]?.link;
  const choice: Choice = (it) => (it.parts ? it.parts.every(fits) : fits(it, 0));
  return side === 'left' ? join(group, verb, choice) : join(verb, group, choice);
}

export function arrange(verb: Sign, arrangement: Arrangement): Sign {
  const { ordering } = arrangement;
  let sign = arrangement.unit.reduceRight(
    (head, phrase) =>
      ordered(
        join(phrase.sign(), head, ({ link }) => link === phrase.link),
        ordering,
        'unit',
      ),
    ordered(verb, ordering),
  );
  for (let wanted = sign.ordering; isTemplate(wanted); wanted = sign.ordering) {
    const { slot, side } = wanted;
    const arrow = side === 'left' ? '<' : '>';
    sign =
      arrangement.slots[slot].length > 0
        ? ordered(take(sign, wanted, arrangement), application(wanted, slot, side), arrow)
        : ordered(new Sign(sign.category, undefined, sign), skipOptional(wanted), `${arrow}skip`);
  }
  return sign;
}
