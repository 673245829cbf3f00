// What two signs can become in the chart. Both their categories must combine: the syntactic and the ordering one.
import { functor as functorOf, HEAD, targetOf, type Category } from '../ccg/category.js';
import type { Feature, Observation } from '../../lexicon/data/weights.js';
import { allRules, type Combination, type Combine, type Side } from '../ccg/rules.js';
import type { Signature } from '../ccg/unify.js';
import { canBeArgument, raisePhrase, SIGNATURE, takesPhrases } from '../grammar/combine.js';
import type { SilentSign } from '../grammar/construction.js';
import { closenessInChart, SILENT_SIGNS } from '../grammar/signs.js';
import { isComplete, takePhrase } from '../order/progress.js';
import { argumentFeatures, attachmentOf, headlessFeatures, phraseFeatures } from '../rank/categories.js';
import { relationNamed, type Relation } from '../rank/ranking.js';
import { costOf } from '../rank/weights.js';
import { asPhrase, lexicalType, NEW_VERB, typeOf, type SignType, type Traits } from './sign-type.js';

/** What a step needs of the place and of the pass, a bit for each. */
export const Needs = {
  /** Phrases join a finite verb at the end of its word, and a stem or a tensed verb before a suffix that takes them along. */
  finite: 1,
  stem: 2,
  tensed: 4,
  /** The sentence may coordinate clusters. */
  clusters: 8,
  /** The pass that looks for the cause of a failure. */
  relaxed: 16,
  /** Eisner's normal form is off. */
  bracketings: 32,
  /** The pass in which phrases may leave their clause. */
  scrambling: 64,
  /** A caseless object may leave its verb. */
  looseObject: 128,
} as const;

export interface Step {
  readonly type: SignType;
  readonly combination: Combination;
  readonly features: readonly Observation[];
  cost: number;
  readonly needs: number;
  /** It builds a phrase that no comma should split. */
  readonly tight: boolean;
  readonly silent: SilentSign | undefined;
  /** The name of the silent sign, where there is one. */
  readonly relation: Relation;
  readonly head: Side;
  /** Nothing else reaches over the end of a sentence. */
  readonly joinsClauses: boolean;
}

const isAdjunct = (category: Category): boolean =>
  category.kind === 'functor' && category.args[0]?.link === HEAD && category.args[0].direction === '|';

function levelNeeds(verb: Category): number {
  const level = targetOf(verb)?.level;
  return level === 'person' ? Needs.finite : level === 'tense' ? Needs.tensed : Needs.stem;
}

type Outcome = Partial<Pick<Step, 'features' | 'needs' | 'tight'>> & { traits?: Traits };

/** The verb takes a phrase on one side, if its ordering category has a slot there or the two form a unit. */
function withPhrase(verb: SignType, side: Side, given: Observation[], needs = 0, isUnit = false): Outcome | undefined {
  const order = verb.order && (isUnit ? verb.order : takePhrase(verb.order, side));
  if (!order || !takesPhrases(verb.category)) return undefined;
  const level = levelNeeds(verb.category);
  const features = [...given];
  if (side === 'right') features.push('order.after-verb');
  // A phrase before a subordinate verb is likelier that verb's than the main one's.
  else if (level !== Needs.finite) features.push('order.nearest-verb');
  return { traits: isUnit ? { order, stage: 'close' } : { order }, features, needs: needs | level };
}

function asArgument(
  verb: SignType,
  phrase: SignType,
  side: Side,
  { link = '', escaped }: Combination,
): Outcome | undefined {
  if (escaped && (!phrase.open || (side === 'right' && escaped.length > 1))) return undefined;
  const closeness = closenessInChart(link, phrase.category);
  const isNoun = closeness === 'caseless';
  const features = [
    ...argumentFeatures(verb.category, link, phrase.category, isNoun),
    ...headlessFeatures(phrase.category),
  ];
  if (side === 'right' && targetOf(phrase.category)?.name === 'S')
    return withPhrase(verb, side, [...features, 'order.clause-after-verb']);
  const isClose = verb.stage !== undefined && side === 'left' && !link.includes('.');
  if (closeness === 'free') return withPhrase(verb, side, features);
  if (!isClose)
    return withPhrase(
      verb,
      side,
      [...features, isNoun && side === 'right' ? 'order.caseless-after-verb' : 'order.close-phrase-moved'],
      isNoun ? Needs.looseObject : 0,
    );
  return withPhrase(verb, side, features, 0, true);
}

/** A suffix or a function word takes a verb or a clause. */
function onClause(functor: SignType, clause: SignType, { escaped = [] }: Combination): Outcome | undefined {
  if (functor.scope === 'clause' || targetOf(functor.category)?.name !== 'S') {
    const isSubordinate = targetOf(functor.category)?.name !== 'S' && levelNeeds(clause.category) !== Needs.finite;
    if (clause.order && !isComplete(clause.order, isSubordinate ? 'subordinate' : 'main')) return undefined;
    if (escaped.length === 0) return { traits: { scope: functor.scope } };
    const features: Observation[] = ['order.leaves-clause', ['order.each-that-leaves', escaped.length]];
    return escaped.length > 2 ? undefined : { traits: { open: true }, features, needs: Needs.scrambling };
  }
  if (clause.stage === 'bare') return { traits: { order: clause.order, stage: 'bare' }, tight: true };
  if (functor.scope !== 'conjuncts') return undefined;
  if (clause.order) return { traits: { order: clause.order }, needs: Needs.bracketings };
  return targetOf(clause.category)?.level === 'tense' || clause.scope === 'conjuncts'
    ? { traits: { scope: 'conjuncts' }, features: ['coordination.shared-suffix'] }
    : undefined;
}

const isClauseType = ({ category, order }: SignType): boolean =>
  order !== undefined || (category.kind === 'atom' && category.name === 'S');

/** The rules on clusters and conjuncts, which the normal form needs only to coordinate them. */
function withCluster(left: SignType, right: SignType, { rule, parts, functor }: Combination): Outcome | undefined {
  const [raised, verb] = functor === 'left' ? [left, right] : [right, left];
  if (parts) {
    if (parts.some((it) => it.escaped) || raised.category.kind !== 'cluster' || parts.length < 2) return undefined;
    const filled = parts.filter((it) => it.link !== HEAD).length;
    // Eisner: what composition made is not applied, unless coordination came between.
    return withPhrase(
      verb,
      functor,
      [['cluster.argument', filled]],
      raised.scope === 'conjuncts' ? 0 : Needs.bracketings,
    );
  }
  if (rule === '<&')
    return isClauseType(left) && levelNeeds(left.category) === Needs.finite
      ? { features: ['cluster.coordinated'] }
      : undefined;
  if (right.category.kind === 'conjunct')
    return left.scope ? undefined : { traits: { scope: 'conjuncts' }, features: ['cluster.coordinated'] };
  return right.category.kind === 'cluster' && right.category.members.length > 1 && !right.scope ? {} : undefined;
}

function outcomeOf(left: SignType, right: SignType, combination: Combination): Outcome | undefined {
  const { rule, link, parts } = combination;
  if (parts ?? rule.includes('&')) return withCluster(left, right, combination);
  const [functor, other, side]: [SignType, SignType, Side] =
    combination.functor === 'left' ? [left, right, 'right'] : [right, left, 'left'];
  if (functor.order) return asArgument(functor, other, side, combination);
  if (isAdjunct(functor.category)) return withPhrase(other, combination.functor, []);
  if (isClauseType(other)) return onClause(functor, other, combination);
  // Eisner: what composition made is no primary functor, and modifiers do not compose among themselves.
  const composes = rule.includes('B');
  if (
    functor.open ||
    other.predicate ||
    composes !== Boolean(other.open) ||
    (!composes && other.category.kind === 'functor')
  )
    return undefined;
  const traits = functor.predicate
    ? NEW_VERB
    : { open: composes, scope: combination.category.kind === 'functor' ? functor.scope : undefined };
  const tight = link !== 'and' && targetOf(combination.category)?.name !== 'S';
  return { traits, features: phraseFeatures(functor.category, link, other.category), tight };
}

function stepOf(combination: Combination, left: Category, outcome: Outcome): Step {
  const { traits, features = [], needs = 0, tight = false } = outcome;
  const { category } = combination;
  const { head, relation } = attachmentOf(combination, left);
  const own = category.kind === 'atom' && traits?.scope === 'clause' ? { ...traits, scope: undefined } : traits;
  return {
    type: typeOf(category, traits?.open ? { open: true } : own),
    combination,
    features,
    cost: costOf(features),
    needs,
    tight,
    silent: undefined,
    relation,
    head,
    joinsClauses: combination.link === 'and' && category.kind === 'atom' && category.name === 'S',
  };
}

/** A phrase right after its subordinate verb. That is ungrammatical, but deriving it lets the generator say so. */
function strandedSteps({ category }: SignType, phrase: SignType, combineBy: Combine): Step[] {
  if (category.kind !== 'functor' || category.args.length > 1) return [];
  const lookingRight = functorOf(
    category.result,
    category.args.map((arg) => ({ ...arg, direction: '/' })),
  );
  return combineBy(lookingRight, phrase.category).map((it) => stepOf(it, category, { features: ['order.stranded'] }));
}

const MAX_CLUSTER = 3;

/** A phrase as a member of a cluster; nothing for what no verb takes. */
function raised({ category, order, open, scope }: SignType, direction: '/' | '\\'): Category | undefined {
  if (category.kind === 'cluster') return scope || category.direction !== direction ? undefined : category;
  return !order && !open && (canBeArgument(category) || isAdjunct(category))
    ? raisePhrase(category, direction)
    : undefined;
}

/** Type-raising happens only on the way into a composition. */
function clusterSteps(left: SignType, right: SignType, combineBy: Combine): Step[] {
  if (right.category.kind === 'cluster') return [];
  return (['/', '\\'] as const).flatMap((direction) => {
    const [first, second] = [raised(left, direction), raised(right, direction)];
    const [combination] = first && second ? combineBy(first, second) : [];
    if (combination?.category.kind !== 'cluster' || combination.category.members.length > MAX_CLUSTER) return [];
    const features: Feature[] = [...headlessFeatures(left.category), ...headlessFeatures(right.category), 'cluster'];
    return stepOf(combination, left.category, {
      features,
      needs: direction === '/' ? Needs.clusters : Needs.bracketings,
    });
  });
}

const NO_STEPS: Step[] = [];
const MAX_PAIRS = 100_000;

/** The steps of a grammar, worked out once for each pair of types. */
export class Steps {
  readonly #combine: Combine;
  readonly #binary: Map<number, Step[]>[] = [];
  readonly #raising: Map<number, Step[]>[] = [];
  #pairs = 0;
  readonly #unary: Step[][] = [];

  constructor(signature: Signature) {
    this.#combine = (left, right) => allRules(left, right, signature);
  }

  #plain(left: SignType, right: SignType): Step[] {
    if (left.category.kind === 'cluster' && right.category.kind === 'cluster') return [];
    if (left.open && !right.order && right.category.kind === 'atom') return strandedSteps(left, right, this.#combine);
    return this.#combine(left.category, right.category).flatMap((combination) => {
      const outcome = outcomeOf(left, right, combination);
      return outcome ? stepOf(combination, left.category, outcome) : [];
    });
  }

  #remembered(table: Map<number, Step[]>[], left: SignType, right: SignType): Step[] {
    const row = (table[left.id] ??= new Map());
    let steps = row.get(right.id);
    if (steps) return steps;
    steps = table === this.#binary ? this.#plain(left, right) : clusterSteps(left, right, this.#combine);
    // Starting afresh now and then keeps memory flat on endless input.
    if ((this.#pairs += 1) > MAX_PAIRS) this.#pairs = this.#binary.length = this.#raising.length = 0;
    row.set(right.id, steps.length > 0 ? steps.slice() : NO_STEPS);
    return steps;
  }

  between(left: SignType, right: SignType): Step[] {
    if (!(left.wantsRight & right.is) && !(right.wantsLeft & left.is)) return NO_STEPS;
    return this.#remembered(this.#binary, right.order ? asPhrase(left) : left, left.order ? asPhrase(right) : right);
  }

  /** Two phrases as a cluster. */
  raising(left: SignType, right: SignType): Step[] {
    return (left.order ?? right.order) ? NO_STEPS : this.#remembered(this.#raising, asPhrase(left), asPhrase(right));
  }

  /** For a fit, whose weights change while it parses. */
  reweigh(): void {
    const pairs = [...this.#binary, ...this.#raising].flatMap((row) => [...(row?.values() ?? [])]);
    for (const step of [...pairs, ...this.#unary].flat()) if (step) step.cost = costOf(step.features);
  }

  /** What the silent signs make of a type. */
  from(type: SignType): Step[] {
    return (this.#unary[type.id] ??= SILENT_SIGNS.flatMap((silent) => {
      if (type.open || !(lexicalType(silent).wantsLeft & type.is)) return [];
      const steps = this.#plain(type, lexicalType(silent));
      return steps.map((step) => {
        const features = [...step.features, ...(silent.features ?? [])];
        return Object.assign(step, { features, cost: costOf(features), silent, relation: relationNamed(silent.name) });
      });
    }));
  }
}

export const STRICT = new Steps(SIGNATURE);

/** Agreement is not checked, so that a parse can show where it fails. */
export const RELAXED = new Steps({ ...SIGNATURE, ignored: ['person', 'owner'], parallel: [] });
