// What two signs can become in the chart. Both their categories must combine: the syntactic and the ordering one.
import { SILENT_SIGNS, type SilentSign } from '../../lexicon/data/silent-signs.js';
import type { Entry } from '../../lexicon/suffix.js';
import { HEAD, targetOf, valuesOf, type Category } from '../ccg/category.js';
import { combinator, type Combination, type Combine, type Side } from '../ccg/rules.js';
import { categoryOfEntry, combine, raisePhrase, SIGNATURE } from '../grammar.js';
import { MAIN_VERB, takePhrase, type Template } from '../order/ordering.js';
import { AFTER_VERB, argumentCost, ESCAPE, GAPPING, headlessCost, phraseCost } from './preferences.js';

/** What a step needs of the place and of the pass, a bit for each. */
export const Needs = {
  /** Phrases join a finite verb at the end of its word, and a stem or a tensed verb before a suffix that takes them along. */
  finite: 1,
  stem: 2,
  tensed: 4,
  /** The sentence has a comma or a conjunction. */
  gapping: 8,
  /** The pass that looks for the cause of a failure. */
  relaxed: 16,
  /** Eisner's normal form is off. */
  bracketings: 32,
} as const;

interface Traits {
  /** A verb's ordering category, for as long as it can take phrases. */
  order?: Template | undefined;
  /** A verb that is `bare` can still take suffixes; one that is `close` has only a caseless object or a complement. */
  stage?: 'bare' | 'close' | undefined;
  scope?: Entry['scope'];
  predicate?: boolean | undefined;
  /** Arguments of it have left for a higher clause. */
  open?: boolean | undefined;
}

/** All that the chart needs to know of a sign. Signs of one type in one cell are packed. */
export interface SignType extends Traits {
  readonly id: number;
  readonly category: Category;
  /** Scratch space of the chart: where the cell that is being filled keeps this type. */
  cell: number;
  slot: number;
}

export interface Step {
  readonly type: SignType;
  readonly combination: Combination;
  readonly cost: number;
  readonly needs: number;
  /** It builds a phrase that no comma should split. */
  readonly tight: boolean;
  readonly silent?: [name: string, sign: SilentSign];
}

const templates: Template[] = [];
const types = new Map<string, SignType>();

function typeOf(category: Category, { order, stage, scope, predicate, open }: Traits = {}): SignType {
  if (order && !templates.includes(order)) templates.push(order);
  const key = [category.id, order ? templates.indexOf(order) : '', stage, scope, predicate ? 1 : '', open ? 1 : ''].join();
  let type = types.get(key);
  if (!type) types.set(key, (type = { id: types.size, category, order, stage, scope, predicate, open, cell: -1, slot: 0 }));
  return type;
}

const NEW_VERB: Traits = { order: MAIN_VERB.narrow, stage: 'bare' };
const lexicalTypes = new WeakMap<Entry, SignType>();

export function lexicalType(entry: Entry): SignType {
  let type = lexicalTypes.get(entry);
  if (type) return type;
  const category = categoryOfEntry(entry);
  const isVerb = entry.predicate && category.kind === 'functor' && category.result.kind === 'atom';
  type = typeOf(category, isVerb ? NEW_VERB : { scope: entry.scope, predicate: entry.predicate });
  lexicalTypes.set(entry, type);
  return type;
}

const isAdjunct = (category: Category): boolean =>
  category.kind === 'functor' && category.args[0]?.link === HEAD && category.args[0].direction === '|';

function levelNeeds(verb: Category): number {
  const level = targetOf(verb)?.level;
  return level === 'person' ? Needs.finite : level === 'tense' ? Needs.tensed : Needs.stem;
}

type Outcome = Partial<Pick<Step, 'cost' | 'needs' | 'tight'>> & { traits?: Traits };

/** The verb takes a phrase on one side, if its ordering category has a slot there. */
function withPhrase(verb: SignType, side: Side, cost: number, needs = 0): Outcome | undefined {
  const order = verb.order && takePhrase(verb.order, side);
  if (!order || valuesOf(verb.category, 'head').join() === 'aspect') return undefined;
  return { traits: { order }, cost: cost + (side === 'right' ? AFTER_VERB : 0), needs: needs | levelNeeds(verb.category) };
}

function asArgument(verb: SignType, phrase: SignType, side: Side, { link = '', escaped }: Combination): Outcome | undefined {
  if (escaped && (!phrase.open || side === 'right' && escaped.length > 1)) return undefined;
  const caseless = link.endsWith('object') && valuesOf(phrase.category, 'case').includes('bare');
  const isNoun = caseless && valuesOf(phrase.category, 'form')[0] !== 'infinitive';
  const cost = argumentCost(verb.category, link, phrase.category, isNoun) + headlessCost(phrase.category);
  const isClose = verb.stage !== undefined && side === 'left' && !link.includes('.');
  if (!caseless && link !== 'complement') return withPhrase(verb, side, cost);
  if (!isClose) return withPhrase(verb, side, cost + 3, isNoun ? Needs.relaxed : 0);
  const outcome = withPhrase(verb, side, cost);
  return outcome && { ...outcome, traits: { order: verb.order, stage: 'close' } };
}

/** A suffix or a function word takes a verb or a clause. */
function onClause(functor: SignType, clause: SignType, { escaped = [] }: Combination): Outcome | undefined {
  if (functor.scope === 'clause' || targetOf(functor.category)?.name !== 'S') {
    const traits = { open: escaped.length > 0, scope: functor.scope };
    return escaped.length > 2 ? undefined : { traits, cost: ESCAPE * escaped.length };
  }
  if (clause.stage === 'bare') return { traits: { order: clause.order, stage: 'bare' } };
  if (functor.scope !== 'conjuncts') return undefined;
  if (clause.order) return { traits: { order: clause.order }, needs: Needs.bracketings };
  return targetOf(clause.category)?.level === 'tense' || clause.scope === 'conjuncts' ? { traits: { scope: 'conjuncts' }, cost: 0.3 } : undefined;
}

const isClauseType = ({ category, order }: SignType): boolean => order !== undefined || (category.kind === 'atom' && category.name === 'S');

/** The rules on clusters and conjuncts, which only gapping needs in normal form. */
function withCluster(left: SignType, right: SignType, { rule, parts, functor }: Combination): Outcome | undefined {
  const [raised, verb] = functor === 'left' ? [left, right] : [right, left];
  if (parts) {
    if (parts.some((it) => it.escaped) || raised.category.kind !== 'cluster' || parts.length < 2) return undefined;
    const filled = parts.filter((it) => it.link !== HEAD).length;
    // Eisner: what composition made is not applied, unless coordination came between.
    return withPhrase(verb, functor, -0.7 * filled, raised.scope === 'conjuncts' ? 0 : Needs.bracketings);
  }
  if (rule === '<&') return isClauseType(left) && levelNeeds(left.category) === Needs.finite ? { cost: GAPPING } : undefined;
  if (right.category.kind === 'conjunct') return left.scope ? undefined : { traits: { scope: 'conjuncts' }, cost: GAPPING };
  return right.category.kind === 'cluster' && right.category.members.length > 1 && !right.scope ? {} : undefined;
}

function outcomeOf(left: SignType, right: SignType, combination: Combination): Outcome | undefined {
  const { rule, link, parts } = combination;
  if (parts ?? rule.includes('&')) return withCluster(left, right, combination);
  const [functor, other, side]: [SignType, SignType, Side] = combination.functor === 'left' ? [left, right, 'right'] : [right, left, 'left'];
  if (functor.order) return asArgument(functor, other, side, combination);
  if (isAdjunct(functor.category)) return withPhrase(other, combination.functor, 0);
  if (isClauseType(other)) return onClause(functor, other, combination);
  // Eisner: what composition made is no primary functor, and modifiers do not compose among themselves.
  const composes = rule.includes('B');
  if (functor.open || other.predicate || composes !== Boolean(other.open) || (!composes && other.category.kind === 'functor')) return undefined;
  const traits = functor.predicate ? NEW_VERB : { open: composes, scope: combination.category.kind === 'functor' ? functor.scope : undefined };
  const tight = link !== 'and' && targetOf(combination.category)?.name !== 'S';
  return { traits, cost: phraseCost(functor.category, link, other.category), tight };
}

function stepOf(combination: Combination, { traits, cost = 0, needs = 0, tight = false }: Outcome): Step {
  const { category } = combination;
  const own = category.kind === 'atom' && traits?.scope === 'clause' ? { ...traits, scope: undefined } : traits;
  return { type: typeOf(category, traits?.open ? { open: true } : own), combination, cost, needs, tight };
}

const MAX_CLUSTER = 3;

/** A phrase as a member of a cluster; nothing for what no verb takes. */
function raised({ category, order, open, scope }: SignType, direction: '/' | '\\'): Category | undefined {
  if (category.kind === 'cluster') return scope || category.direction !== direction ? undefined : category;
  const isArgument = category.kind === 'atom' && category.name === 'N' && !valuesOf(category, 'marker').includes('needed');
  const isAdjunctCase = ['loc', 'equ', 'gen'].includes(valuesOf(category, 'case')[0] ?? '');
  return !order && !open && ((isArgument && !isAdjunctCase) || isAdjunct(category)) ? raisePhrase(category, direction) : undefined;
}

/** Type-raising happens only on the way into a composition. */
function clusterSteps(left: SignType, right: SignType, combineBy: Combine): Step[] {
  if (right.category.kind === 'cluster') return [];
  return (['/', '\\'] as const).flatMap((direction) => {
    const [first, second] = [raised(left, direction), raised(right, direction)];
    const [combination] = first && second ? combineBy(first, second) : [];
    if (combination?.category.kind !== 'cluster' || combination.category.members.length > MAX_CLUSTER) return [];
    const cost = headlessCost(left.category) + headlessCost(right.category);
    return stepOf(combination, { cost, needs: direction === '/' ? Needs.gapping : Needs.bracketings });
  });
}

const NO_STEPS: Step[] = [];

/** The steps of a grammar, worked out once for each pair of types. */
export class Steps {
  readonly #combine: Combine;
  readonly #binary: Map<number, Step[]>[] = [];
  readonly #unary: Step[][] = [];

  constructor(combineBy: Combine) {
    this.#combine = combineBy;
  }

  #plain(left: SignType, right: SignType): Step[] {
    if (left.category.kind === 'cluster' && right.category.kind === 'cluster') return [];
    return this.#combine(left.category, right.category).flatMap((combination) => {
      const outcome = outcomeOf(left, right, combination);
      return outcome ? stepOf(combination, outcome) : [];
    });
  }

  between(left: SignType, right: SignType): Step[] {
    const row = (this.#binary[left.id] ??= new Map());
    let steps = row.get(right.id);
    if (!steps) {
      steps = [...this.#plain(left, right), ...clusterSteps(left, right, this.#combine)];
      row.set(right.id, (steps = steps.length > 0 ? steps : NO_STEPS));
    }
    return steps;
  }

  /** What the silent signs make of a type. */
  from(type: SignType): Step[] {
    return (this.#unary[type.id] ??= Object.entries<SilentSign>(SILENT_SIGNS).flatMap((silent) =>
      type.open ? [] : this.#plain(type, lexicalType(silent[1])).map((step) => ({ ...step, cost: step.cost + (silent[1].cost ?? 0), silent })),
    ));
  }
}

export const STRICT = new Steps(combine);

/** Agreement is not checked, so that a parse can show where it fails. */
export const RELAXED = new Steps(combinator({ ...SIGNATURE, ignored: ['person', 'owner'] }));
