// The choices that have been gathered for one model, and the weights that follow from them.
import { PRIORS } from '../lexicon/data/weights.js';
import { keysOf } from '../lexicon/text/lists.js';
import { NAMED } from '../src/rank/weights.js';
import { CONSTANT, Names } from './encoding.js';
import { Choice, marginOf, optimise, type Settings } from './optimise.js';
import type { Harvest } from './worker.js';

/** By the name of a feature, with tabs between its template and that template's values. */
export type Weights = Map<string, number>;

/** The treebanks tag names too loosely to judge spelling by, and have no user's words, and none of the mistakes that these guard against. */
const FIXED =
  /^(spelling\.|root\.(own|known|rivals|question)|compound\.of-person-name|order\.after-bare|adjunct\.comment|sentence\.(further|wrong)|subject\.thing-on|relative\.gap-seldom|noun\.thing-as|(object|complement|predicate)\.rivals)/;
/** A weight nearer than this to its prior is not worth its line. */
const LEAST_CHANGE = 0.06;

const LEAST_MARGIN = 0.3;

const FEATURES = new Map(keysOf(PRIORS).map((it) => [`${NAMED}\t${it}`, it]));

export class Model {
  readonly #names = new Names();
  readonly #choices = new Map<string, Choice>();

  #weights: Float64Array = new Float64Array();

  constructor(private readonly settings: Settings) {}

  gather(task: string, { names, choices }: Pick<Harvest, 'names' | 'choices'>, weightOf: (id: string) => number): void {
    const indexes = names.map((name) => this.#names.indexOf(name));
    for (const [id, own] of choices)
      own.forEach((rivals, at) => {
        const key = `${task} ${id} ${at}`;
        if (rivals.length < 2) return;
        const choice = this.#choices.get(key) ?? new Choice(weightOf(id));
        this.#choices.set(key, choice);
        for (const rival of rivals) choice.add({ ...rival, indexes: rival.indexes.map((it) => indexes[it] ?? 0) });
      });
  }

  /** Doubles the weight of those of these choices that the last fit got wrong, or barely right. */
  stress(isStressed: (key: string) => boolean): void {
    for (const [key, choice] of this.#choices)
      if (isStressed(key) && (marginOf(choice, this.#weights) ?? Infinity) < LEAST_MARGIN) choice.weight *= 2;
  }

  fit(): Weights {
    const features = this.#names.all.map((name) => FEATURES.get(name));
    const priors = Float64Array.from(features, (it) => (it ? PRIORS[it] : 0));
    const isFixed = features.map((it) => FIXED.test(it ?? ''));
    const constant = this.#names.all.indexOf(CONSTANT);
    if (constant >= 0) [priors[constant], isFixed[constant]] = [1, true];
    const weights = (this.#weights = optimise([...this.#choices.values()], priors, isFixed, this.settings));
    const all = this.#names.all.map((name, at): [string, number] => [name, weights[at] ?? 0]);
    return new Map(all.filter(([, weight], at) => Math.abs(weight - (priors[at] ?? 0)) >= LEAST_CHANGE));
  }
}

/** As lexicon/data/fitted.txt has them. */
export function tableOf(weights: Weights, command = 'fit', page = 'ranking'): string {
  let last = '';
  const lines = [...weights]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([name, weight]) => {
      const [template = '', ...values] = name.split('\t');
      const line = [Number(weight.toFixed(2)), ...values].join('\t');
      return template === last ? line : [`[${(last = template)}]`, line];
    });
  return `# Written by npm run ${command}. docs/${page}.md says what these are, and NOTICE whose texts they were fitted to.\n${lines.join('\n')}\n`;
}
