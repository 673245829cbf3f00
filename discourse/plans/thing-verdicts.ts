// Whether something holds of a thing.
import type { Clause, Phrase } from '../../src/grammar/meaning.js';
import { negation } from '../model/statements.js';
import { isBeyondSentences, type Inquiry } from '../things/inquiry.js';
import { rowsOfTables, thingsCalled } from '../things/kinds.js';
import { isExtreme, passes, selected, witnesses } from '../things/selection.js';
import { propertiesOf } from '../world/holdings.js';
import { clauseOfProperty, type Property, type Thing } from '../world/property.js';
import { caveats, isOtherValue, saidOf } from './evidence.js';
import { UNKNOWN, unsure, type Plan, type Situation } from './plan.js';

/** En ucuz ürün süt mü? Süt en ucuz mu? */
function isFurthest(thing: Thing, inquiry: Inquiry, { world, options }: Situation): Thing[] {
  if (options)
    return [...selected({ ...inquiry, named: options.flatMap((it) => thingsCalled(it, world)) }, inquiry.said, world)];
  const { table } = thing;
  const kinds = table ? [rowsOfTables([table])] : [];
  return [...selected({ ...inquiry, named: undefined, kinds }, inquiry.said, world)];
}

export function answerWhether(question: Clause, inquiry: Inquiry, situation: Situation): Plan | undefined {
  const { world } = situation;
  const { said, filters } = inquiry;
  const things =
    inquiry.named ??
    (filters.length > 0 || inquiry.kinds.some((it) => it.evidence.size > 0) ? selected(inquiry, filters, world) : []);
  const [thing] = things;
  if (!thing || things.some((it) => it.key !== thing.key)) return undefined;
  const about = [thing.phrase];
  const isRanked = said.some((it) => it.direction !== undefined);
  // Of two, both must be known.
  const isOpen =
    said.some(({ constraint }) => constraint.test === 'extreme' && constraint.isOfTwo) && !situation.options;
  const isUnknown = (it: Phrase): boolean => !thingsCalled(it, world).some((rival) => witnesses(rival, said, world));
  if (said.some(isExtreme) && (isOpen || situation.options?.some(isUnknown))) return undefined;
  const leaders = said.some(isExtreme) ? isFurthest(thing, inquiry, situation) : undefined;
  const found = things
    .map((it) => witnesses(it, said, world))
    .find(Boolean)
    ?.flat();
  const sources = [
    ...said.flatMap((it) => it.source ?? []),
    ...(leaders ?? []).flatMap((it) => witnesses(it, said, world)?.flat() ?? []),
  ];
  const plan = (isTrue: boolean, shown: readonly Property[]): Plan => ({
    footing: 'facts',
    isTrue,
    answers: isRanked
      ? [{ clause: isTrue ? question : negation(question), focus: [] }]
      : [...new Map(shown.map((it) => [it.clause ?? it, it])).values()].slice(0, 3).map(saidOf),
    because: [...shown, ...sources].map(clauseOfProperty),
    about,
    warnings: caveats(inquiry, said),
  });
  if (found) return plan(!leaders || leaders.some((it) => it.key === thing.key), found);
  for (const bound of said) {
    const { constraint } = bound;
    const known = things.flatMap((it) => propertiesOf(it, bound.attributes, world));
    const isContrary = ({ value, attribute, clause }: Property): boolean =>
      passes(value, bound) === false &&
      (constraint.test !== 'is' ||
        ((!clause || !attribute.verb || isBeyondSentences(inquiry)) &&
          isOtherValue(value, constraint.value, attribute, world)));
    const isOneOfMany = situation.assume === 'open' && known.some((it) => it.attribute.isOfPossession);
    if (known.length > 0 && known.every(isContrary) && !isOneOfMany) return plan(false, known);
    if (known.length > 0 && isBeyondSentences(inquiry) && !known.some((it) => passes(it.value, bound)))
      return { ...unsure(...known.map(clauseOfProperty)), about };
  }
  return isBeyondSentences(inquiry) ? { ...UNKNOWN, about } : undefined;
}
