// A verb's ordering categories in parsing, where neither a phrase's slot nor the kind of clause is known yet.
import type { Side } from '../ccg/rules.js';
import {
  accepts,
  application,
  identity,
  isTemplate,
  showOrdering,
  skipOptional,
  type Template,
  type VerbOrdering,
} from './ordering.js';
import type { Categories } from './theory.js';

/** What each of a verb's ordering categories can be after the phrases that it has taken. Equal ones are one object. */
export interface Progress extends Categories {
  readonly id: number;
  /** What it becomes with a phrase on either side, once that is worked out. */
  readonly after: Map<Side, Progress | undefined>;
}

const known = new Map<string, Progress>();

export function progressOf({ main, subordinate }: Categories): Progress {
  const key = [main, subordinate].map((it) => it.map(showOrdering).join()).join(' ');
  let progress = known.get(key);
  if (!progress) known.set(key, (progress = { id: known.size, main, subordinate, after: new Map() }));
  return progress;
}

/** The category, and what it becomes as one optional slot after another stays empty. */
function withSkips(verb: VerbOrdering): VerbOrdering[] {
  const rest = isTemplate(verb) ? skipOptional(verb) : undefined;
  return rest ? [verb, ...withSkips(rest)] : [verb];
}

/** The phrase fills the slot. By the identity rule the next one may share it, which the rest may allow anyway. */
function filling(verb: Template, side: Side): VerbOrdering[] {
  const rest = application(verb, verb.slot, side);
  if (!rest) return [];
  const restTakesMore = !verb.optional && isTemplate(rest) && rest.optional && rest.side === side;
  return identity(verb.slot, verb.slot) && !restTakesMore ? [{ ...verb, optional: true }] : [rest];
}

function afterPhrase(categories: readonly VerbOrdering[], side: Side): VerbOrdering[] {
  const found = categories
    .flatMap(withSkips)
    .filter(isTemplate)
    .flatMap((it) => filling(it, side));
  const reached = new Set<string>();
  return found.filter((it) => {
    const isNew = !reached.has(showOrdering(it));
    for (const skipped of withSkips(it)) reached.add(showOrdering(skipped));
    return isNew;
  });
}

/** The verb takes a phrase on one side, if one of its categories has a slot there. */
export function takePhrase(verb: Progress, side: Side): Progress | undefined {
  if (!verb.after.has(side)) {
    const [main, subordinate] = [afterPhrase(verb.main, side), afterPhrase(verb.subordinate, side)];
    verb.after.set(side, main.length + subordinate.length > 0 ? progressOf({ main, subordinate }) : undefined);
  }
  return verb.after.get(side);
}

/** Whether the verb can be that of such a clause with no more phrases. */
export const isComplete = (verb: Progress, clause: keyof Categories): boolean =>
  verb[clause].some((it) => accepts(it, []));
