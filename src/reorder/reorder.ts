// The other word orders of a sentence, each with the question that it answers.
import { attempt, DevrikError } from '../../lexicon/text/errors.js';
import { realise, type Realisation } from '../generate/realise.js';
import { orderOf, phrasesOf, type SentencePhrase } from '../generate/sentence.js';
import type { Clause } from '../grammar/meaning.js';
import { checkOrderCount, permutations } from '../grammar/order/orders.js';
import { ORDER_LABELS } from '../grammar/order/slots.js';
import { labelOf, pathsOf, sequenceOf, structureOf, type Slots, type Structure } from '../grammar/order/structure.js';
import { resolve } from '../grammar/phrases.js';
import { INFORMATION_FIELDS, without } from '../grammar/shape.js';
import type { Event, LogicalForm } from '../grammar/terms.js';
import { LIMITS } from '../input/limits.js';
import { verdictOf, type Verdict } from '../order/rules.js';
import { informationOf, type Information } from '../parse/information.js';
import { readAs, understand, WANTED } from '../parse/search.js';
import { chosenReading, rivalWarnings, withWarnings, type ReadingOptions } from '../render/choice.js';
import { grammarOf, type TheoryOptions } from '../order/theories.js';
import { questionFor } from './question.js';

export interface ReorderOptions extends TheoryOptions, ReadingOptions {
  /** Every order of the phrases, and not just one for each order of S, O and V. */
  all?: boolean | undefined;
}

export interface WordOrder extends Information {
  order: string;
  text: string;
  /** Null for a sentence that is itself a question or a command. */
  question: string | null;
  verdict: Verdict;
  phrases: SentencePhrase[];
}

export interface Reordering {
  orders: WordOrder[];
  readAs?: string;
  warnings?: string[];
}

const factorial = (count: number): number => (count < 2 ? 1 : count * factorial(count - 1));

/** The paths of the phrases that can leave the clauses which this one embeds. */
const escapable = ({ dependents }: Event): string[] =>
  dependents.flatMap(({ role, link, term }) =>
    link && term.type === 'event' && term.embedding !== 'finite'
      ? term.dependents.filter((it) => it.link && it.closeness === 'free').map((it) => `${role}.${it.role}`)
      : [],
  );

function allOrders(event: Event, own: string[]): string[][] {
  const paths = own.filter((path) => !/^(?!adjuncts)\w+\.|^adjuncts\.\d+\./.test(path));
  checkOrderCount(factorial(paths.length));
  const plain = permutations(paths);
  const leaving = escapable(event);
  const hosts = plain.length * (1 + 2 * leaving.length) <= LIMITS.orders ? plain : [paths];
  return [
    own,
    ...plain,
    ...leaving.flatMap((path) =>
      hosts.flatMap((order) => [
        [path, ...order],
        [...order, path],
      ]),
    ),
  ];
}

/** The six labels; or, where the subject or the object is missing, the orders of what there is. */
function labelledOrders(own: Structure): Slots['order'][] {
  const sequence = sequenceOf(own);
  const letters = labelOf(sequence);
  const labels = new Set(ORDER_LABELS.map((label) => [...label].filter((it) => letters.includes(it)).join('')));
  return [...labels].map((label) => (label === letters ? pathsOf(sequence) : (label as Slots['order'])));
}

function realiseInOrder(form: LogicalForm, event: Event, order: Slots['order']): Realisation | undefined {
  const realisation = attempt(() => realise(form, structureOf(event, { order })));
  return realisation instanceof DevrikError || verdictOf(realisation.violations) === 'ungrammatical'
    ? undefined
    : realisation;
}

interface Variant {
  realisation: Realisation;
  event: Event;
  structure: Structure;
}

function clauseVariants(form: LogicalForm, event: Event, own: Structure, all: boolean): Variant[] {
  const orders = all ? allOrders(event, pathsOf(sequenceOf(own))) : labelledOrders(own);
  return orders.flatMap((order) => {
    const realisation = realiseInOrder(form, event, order);
    return realisation?.structure ? { realisation, event, structure: realisation.structure } : [];
  });
}

/** Of coordinated clauses the last is reordered, and the others stay as they are. */
function coordinationVariants(meaning: Clause, { form, clauses }: Realisation, all: boolean): Variant[] {
  const conjuncts = meaning.and ?? [];
  const last = conjuncts.at(-1) ?? meaning;
  const clause = clauses.find((it) => it.event.source === last);
  const orders = clause
    ? all
      ? allOrders(clause.event, pathsOf(sequenceOf(clause.structure)))
      : labelledOrders(clause.structure)
    : [undefined];
  return orders.flatMap((order) => {
    const source = order ? { ...without(last, ...INFORMATION_FIELDS), order } : last;
    const realisation = attempt(() => realise(resolve({ ...meaning, and: conjuncts.with(-1, source) }, form.lexicon)));
    if (realisation instanceof DevrikError || verdictOf(realisation.violations) === 'ungrammatical') return [];
    const { event, structure } = realisation.clauses.find((it) => it.event.source === source) ?? realisation.clauses[0];
    return { realisation, event, structure };
  });
}

/** The grammatical orders of a sentence's best reading. Phrases move whole. */
export function reorder(text: string, options: ReorderOptions = {}): Reordering {
  const lexicon = grammarOf(options);
  const { reading } = options;
  const found = understand(text, { lexicon }, reading === undefined ? WANTED.rivals : WANTED.all);
  const used = chosenReading(found.readings, reading ?? 1);
  const { meaning, realisation: given } = used;
  const { term } = given.form;
  const all = Boolean(options.all);
  const variants =
    term.type === 'event'
      ? clauseVariants(given.form, term, given.clauses[0].structure, all)
      : coordinationVariants(meaning, given, all);
  const questions = new Map<string, string | null>();
  const orders = new Map<string, WordOrder>();
  for (const { realisation, event, structure } of variants) {
    if (orders.has(realisation.text)) continue;
    const information = informationOf(structure);
    const key = information.focus.join();
    if (!questions.has(key)) questions.set(key, questionFor(event, information.focus, lexicon));
    orders.set(realisation.text, {
      order: term.type === 'event' ? orderOf(realisation) : labelOf(sequenceOf(structure)),
      text: realisation.text,
      question: questions.get(key) ?? null,
      ...information,
      verdict: verdictOf(realisation.violations),
      phrases: phrasesOf(realisation),
    });
  }
  const warnings = reading === undefined ? rivalWarnings(found.readings, used) : [];
  return { orders: [...orders.values()], ...readAs(found), ...withWarnings(warnings) };
}
