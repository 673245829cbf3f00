// What a factor's level makes of a meaning.
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { invalid, quoted } from '../../lexicon/text/errors.js';
import { isOneOf, isRecord } from '../../lexicon/text/lists.js';
import { realise } from '../generate/realise.js';
import { ROLES } from '../grammar/clause/roles/roles.js';
import type { Clause, Meaning, Phrase } from '../grammar/meaning.js';
import { pathsOf, sequenceOf } from '../grammar/order/structure.js';
import { resolve } from '../grammar/phrases.js';
import { FIELDS } from '../grammar/schema.js';
import {
  asClause,
  asNounPhrase,
  INFORMATION_FIELDS,
  phraseAt,
  shortened,
  without,
  withPhrase,
} from '../grammar/shape.js';
import { choicesFor, validate } from '../grammar/validate.js';
import { isField, withCell } from './sheet/cells.js';
import { headerName } from './sheet/names.js';

/** A factor that finds its own phrase: the field that the phrase has, and the path from there. */
const ROVING: Partial<Record<string, [has: string, sets: string, what: string]>> = {
  relative: ['relative', 'relative.gap', 'relative clause'],
  suspended: ['and', 'suspended', 'coordination'],
  conjunction: ['and', 'conjunction', 'coordination'],
};

export function checkFactor(name: string): void {
  const choices = [...new Set([...FIELDS.clause.filter(isField), ...Object.keys(ROVING)])];
  if (!isField(name) && name !== 'question' && !Object.hasOwn(ROVING, name))
    throw invalid(
      `the factor ${quoted(name)} is no field; ${choicesFor(name, choices)}, or a path such as object.reference`,
    );
}

/** The paths of the parts that have the field, the outermost first, each with a dot at its end. */
export function pathsTo(field: string, part: unknown, path = ''): string[] {
  if (!isRecord(part) && !Array.isArray(part)) return [];
  const inner = Object.entries(part).flatMap(([step, it]) => pathsTo(field, it, `${path}${step}.`));
  return field in part ? [path, ...inner] : inner;
}

function pathOf(factor: string, meaning: Meaning): string {
  const [has, sets, what] = (Object.hasOwn(ROVING, factor) && ROVING[factor]) || [];
  if (!has) return factor;
  const [holder] = pathsTo(has, meaning);
  if (holder === undefined) throw invalid(`the item has no ${what}`);
  return holder + sets;
}

/** doktoru gören and doktorun gördüğü: the other noun takes the role that the gap had, and keeps its place. */
function withGap(relative: Clause, gap: string, order: string[]): Clause {
  const [old, other] = [relative.gap, phraseAt(relative, gap)];
  if (old === gap) return relative;
  const noun = asNounPhrase(other);
  const moved = noun
    ? shortened(without(noun, 'dropped', ...(noun.reference === 'bare' ? (['reference'] as const) : [])))
    : other;
  const rest = withPhrase(without(relative, ...INFORMATION_FIELDS, 'agreement'), gap, undefined);
  if (!old || moved === undefined) return { ...rest, gap };
  return {
    ...withPhrase(rest, old, moved),
    gap,
    ...(order.includes(gap) && { order: order.with(order.indexOf(gap), old) }),
  };
}

function orderIn(meaning: Meaning, clause: Phrase, lexicon: Lexicon): string[] {
  const found = realise(resolve(meaning, lexicon)).clauses.find((it) => it.event.source === clause);
  return found ? pathsOf(sequenceOf(found.structure)) : [];
}

function withLevel(meaning: Meaning, factor: string, level: string, lexicon: Lexicon): Meaning {
  const path = pathOf(factor, meaning);
  const [, holder] = /^(.*relative)\.gap$/.exec(path) ?? [];
  const relative = holder && phraseAt(meaning, holder);
  if (relative)
    return withPhrase(
      meaning,
      holder,
      withGap(asClause(relative), headerName(level), orderIn(meaning, relative, lexicon)) as Phrase,
    );
  const made = withCell(meaning, path, level, lexicon);
  const { order } = made;
  // A phrase that the sentence lacked comes right before the verb.
  const isAdded = Array.isArray(order) && isOneOf(ROLES, path) && !(path in meaning);
  return isAdded ? { ...made, order: order.toSpliced(order.indexOf('verb'), 0, path) } : made;
}

export function meaningAt(meaning: Meaning, levels: Record<string, string>, lexicon: Lexicon): Meaning {
  const entries = Object.entries(levels);
  return entries.length === 0
    ? meaning
    : validate(entries.reduce((done, [factor, level]) => withLevel(done, factor, level, lexicon), meaning));
}
