// npm run fit:order -- DIR [CACHE]. Fits the order of phrases, and rewrites lexicon/data/fitted-order.txt.
import { existsSync, writeFileSync } from 'node:fs';
import { eventOf } from '../../discourse/model/statements.js';
import { Memory } from '../../discourse/narrate/memory.js';
import { FITTED_ORDER, writeAllWeights } from '../../lexicon/compile/built.js';
import { builtInLexicon } from '../../lexicon/roots/built-in.js';
import { attempt, DevrikError } from '../../lexicon/text/errors.js';
import type { Meaning } from '../../src/grammar/meaning.js';
import { sequenceOf, structureOf } from '../../src/grammar/order/structure.js';
import { termsBefore, type Event, type Term } from '../../src/grammar/terms.js';
import { kindOf } from '../../src/rank/order-features.js';
import { featuresOfKeeping } from '../../src/rank/order.js';
import type { Occurrence } from '../../src/rank/weights.js';
import { Names, summed, type Encoded } from '../encoding.js';
import { Model, tableOf, type Weights } from '../model.js';
import type { Settings } from '../optimise.js';
import { readTexts, type Text } from './texts.js';

/** With two rivals, this is logistic regression. */
const SETTINGS: Settings = { fear: 0, hope: 50, passes: 12, rate: 0.1, l1: 20, l2: 30 };
/** One text in so many is kept out of the fit. */
const HELD_OUT = 6;
/** Its features take up what is only the habit of one source, and are left out of the table. */
const SOURCE = 'source';
/** Embedded clauses show much the same habits, and count as a source of their own. */
const EMBEDDED = 'embedded';
const WEIGHT_OF_EMBEDDED = 0.3;
/** A rarer feature would only learn its few sentences. */
const LEAST_COUNT = 5;

/** Two phrases before their verb. */
interface Pair {
  readonly features: readonly Occurrence[];
  /** The writer has them in their neutral order. */
  readonly isKept: boolean;
  readonly isMain: boolean;
}

const lexicon = builtInLexicon();

function clausesIn(term: Term | undefined): Event[] {
  if (term?.type === 'event')
    return [term, ...[term.predicate, ...term.dependents.map((it) => it.term)].flatMap(clausesIn)];
  if (term?.type === 'nominal') return [term.conjuncts, term.possessor?.term, ...termsBefore(term)].flatMap(clausesIn);
  return term?.type === 'joined' ? term.conjuncts.flatMap(clausesIn) : term ? clausesIn(term.object) : [];
}

function pairsIn(event: Event, memory: Memory, source: string): Pair[] {
  const sequence = sequenceOf(structureOf(event, event.source));
  const written = sequence.slice(0, sequence.indexOf('verb')).flatMap((it) => (it === 'verb' ? [] : it.dependent));
  const free = memory
    .contendersOf(event)
    .filter(({ dependent }) => written.includes(dependent) && dependent.closeness !== 'caseless');
  return free.flatMap((first, at) =>
    free.slice(at + 1).map((second): Pair => ({
      features: [
        ...featuresOfKeeping(first, second, event),
        [[SOURCE, source, kindOf(first.dependent)], 1],
        [[SOURCE, source, kindOf(second.dependent)], -1],
      ],
      isMain: source !== EMBEDDED,
      isKept: written.indexOf(first.dependent) < written.indexOf(second.dependent),
    })),
  );
}

function pairsOf({ source, sentences }: Text<Meaning>): Pair[] {
  const memory = new Memory(lexicon);
  return sentences
    .flatMap((it) => it.and ?? it)
    .flatMap((clause) => {
      const pairs = attempt(() => {
        const events = clause.and ? [] : clausesIn(eventOf(clause, lexicon));
        const found = events.flatMap((it, at) => pairsIn(it, memory, at === 0 ? source : EMBEDDED));
        if (!clause.and) memory.note(clause);
        return found;
      });
      return pairs instanceof DevrikError ? [] : pairs;
    });
}

function fit(pairs: readonly Pair[]): Weights {
  const [names, model] = [new Names(), new Model(SETTINGS)];
  const counts = new Map<string, number>();
  for (const [name] of pairs.flatMap((it) => it.features)) counts.set(name.join(), (counts.get(name.join()) ?? 0) + 1);
  const isCommon = ([name]: Occurrence): boolean => (counts.get(name.join()) ?? 0) >= LEAST_COUNT;
  const choices = pairs.map(({ features, isKept }, at): [string, Encoded[][]] => [
    String(at),
    [[summed([], Number(!isKept)), summed([names.encode(features.filter(isCommon))], Number(isKept))]],
  ]);
  model.gather('order', { names: names.all, choices: new Map(choices) }, (at) =>
    pairs[Number(at)]?.isMain ? 1 : WEIGHT_OF_EMBEDDED,
  );
  return new Map([...model.fit()].filter(([name]) => !name.startsWith(SOURCE)));
}

function report(source: string, pairs: readonly Pair[], weights: Weights): void {
  const keeps = ({ features }: Pair): boolean =>
    features.reduce((sum, [name, value]) => sum + value * (weights.get(name.join('\t')) ?? 0), 0) >= 0;
  const share = (isRight: (pair: Pair) => boolean): string =>
    ((100 * pairs.filter(isRight).length) / pairs.length).toFixed(1);
  const [fitted, neutral] = [share((it) => keeps(it) === it.isKept), share((it) => it.isKept)];
  console.log(`${source}, outside the fit: ${fitted}% of ${pairs.length} pairs; the neutral order has ${neutral}%`);
}

const [folder, cache] = process.argv.slice(2);
if (!folder || !existsSync(folder)) {
  console.error('usage: npm run fit:order -- FOLDER [CACHE], with the treebanks that docs/ranking.md names');
  process.exit(2);
}
const texts = (await readTexts(folder, cache)).map((text, at) => ({
  ...text,
  pairs: pairsOf(text),
  isHeldOut: at % HELD_OUT === 0,
}));
const weights = fit(texts.flatMap((it) => (it.isHeldOut ? [] : it.pairs)));
for (const source of new Set(texts.map((it) => it.source)))
  report(
    source,
    texts.flatMap((it) => (it.isHeldOut && it.source === source ? it.pairs.filter(({ isMain }) => isMain) : [])),
    weights,
  );
writeFileSync(FITTED_ORDER, tableOf(weights, 'fit:order', 'narration'));
writeAllWeights();
