// The templates of features. Each names some attributes, and every set of their values has a weight of its own.
import { extended, hashOf } from '../../lexicon/text/number-table.js';
import { weightAt, type Occurrence } from './weights.js';

/** A value of an attribute. */
export interface Trace {
  readonly text: string;
  readonly key: number;
}

export const traceOf = (text: string): Trace => ({ text, key: hashOf(text) });

const shared = new Map<string | number, Trace>();

/** For an attribute that has few values. */
export function sharedTrace(value: string | number): Trace {
  let trace = shared.get(value);
  if (!trace) shared.set(value, (trace = traceOf(String(value))));
  return trace;
}

/** Those of a word. profile.ts says what each is. */
export const OF_WORD = [
  ...(['lemma', 'kind', 'tag', 'slot', 'class', 'ending', 'number', 'form', 'shape'] as const),
  ...(['before', 'after', 'pause', 'cue', 'opens', 'heads', 'modifies', 'acts', 'fills'] as const),
];

/** Those of a step. ranking.ts says what each is. */
const OF_STEP = [
  ...(['relation', 'distance', 'pauses', 'verbs', 'rivals', 'alike', 'together', 'asObject', 'governs'] as const),
  ...(['opening', 'width'] as const),
];

export type WordAttributes = Record<(typeof OF_WORD)[number], Trace>;

const placesOf = <Name extends string>(names: readonly Name[]): Record<Name, number> =>
  Object.fromEntries(names.map((name, index) => [name, index])) as Record<Name, number>;

/** Where each attribute is in the list of a word's, or of a step's. */
export const WORD_AT = placesOf(OF_WORD);
export const STEP_AT = placesOf(OF_STEP);

interface Template {
  readonly name: string;
  readonly key: number;
  /** Each as an index into the attributes of the step, the word and its head, one list after the other. */
  readonly places: readonly number[];
}

const ALL = [...OF_STEP, ...OF_WORD, ...OF_WORD.map((it) => `head.${it}`)];

const templates = (...names: string[]): Template[] =>
  names.map((name) => {
    const places = name.split(' ').map((it) => ALL.indexOf(it));
    if (places.includes(-1)) throw new Error(`the template "${name}" names an unknown attribute`);
    return { name, key: hashOf(name), places };
  });

export const TEMPLATES = {
  /** Taking a word for one of its analyses. */
  word: templates(
    ...['tag', 'ending', 'lemma', 'form tag', 'tag before', 'tag after', 'kind shape', 'class shape', 'ending cue'],
    ...['tag pause', 'slot fills'],
  ),
  /** Using a word by one of its less usual signs, or changing a phrase by a silent one. */
  sign: templates('relation lemma', 'relation tag', 'relation class', 'relation after'),
  /** A phrase, whatever it depends on. */
  phrase: templates(
    ...['relation kind opening', 'relation width pause', 'relation tag after'],
    ...['relation lemma', 'relation modifies', 'relation acts', 'relation slot class'],
  ),
  /** The last word of a phrase, and that of the phrase that it depends on. */
  attachment: templates(
    ...['relation distance', 'relation tag head.kind', 'relation slot distance'],
    ...['relation kind pauses pause', 'relation slot verbs head.kind', 'relation slot rivals', 'relation alike'],
    ...['relation lemma head.kind', 'relation head.lemma', 'relation slot head.class'],
    ...['relation class head.class', 'relation together', 'relation together asObject', 'relation governs'],
    ...['relation opens head.heads', 'relation pause head.kind head.pause'],
    ...['relation number head.number', 'relation shape head.shape', 'relation after head.kind verbs'],
  ),
};

export type Group = keyof typeof TEMPLATES;

/** The attributes of a step, of its word, and of that word's head. */
export type Context = readonly [step: readonly Trace[], word: readonly Trace[], head: readonly Trace[]];

const [WORD_START, HEAD_START] = [OF_STEP.length, OF_STEP.length + OF_WORD.length];

function traceAt(context: Context, place: number): Trace {
  if (place < WORD_START) return context[0][place] as Trace;
  return (place < HEAD_START ? context[1][place - WORD_START] : context[2][place - HEAD_START]) as Trace;
}

export function costIn(group: Group, context: Context): number {
  let cost = 0;
  for (const template of TEMPLATES[group]) {
    let { key } = template;
    for (const place of template.places) key = extended(key, traceAt(context, place).key);
    cost += weightAt(key) ?? 0;
  }
  return cost;
}

export const occurrencesIn = (group: Group, context: Context): Occurrence[] =>
  TEMPLATES[group].map(({ name, places }) => [[name, ...places.map((it) => traceAt(context, it).text)], 1]);
