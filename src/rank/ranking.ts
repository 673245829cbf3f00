// What the steps of one sentence cost, beyond the features that their categories name.
import type { Pause } from '../../lexicon/data/grammar-words.js';
import { isVerbForm } from '../../lexicon/morphology/outline.js';
import { counted } from '../../lexicon/roots/counts.js';
import { graded, type Neighbourhood, type Profile, type Sketch, type Written } from './profile.js';
import {
  costIn,
  occurrencesIn,
  sharedTrace,
  STEP_AT,
  traceOf,
  WORD_AT,
  type Context,
  type Trace,
} from './templates.js';
import type { Occurrence } from './weights.js';

/** A word of the sentence, by its likeliest analysis. */
export interface Landmark {
  readonly word: Sketch | undefined;
  /** The mark before it. */
  readonly pause: Pause | undefined;
}

/** How a phrase depends on another, or the name of a sign. */
export interface Relation extends Trace {
  readonly id: number;
}

const relations = new Map<string, Relation>();

export function relationNamed(text: string): Relation {
  let relation = relations.get(text);
  if (!relation) relations.set(text, (relation = { ...traceOf(text), id: relations.size }));
  return relation;
}

const [START, END, NONE] = [sharedTrace('start'), sharedTrace('end'), sharedTrace('none')];
const ACCUSATIVE = sharedTrace('acc');
const SIZES = [0, 1, 2, 3, 4, 4, 5, 5, 5, 5];

const sizeOf = (words: number): Trace => sharedTrace(SIZES[words] ?? 6);
const pauseOf = (mark: string | undefined): Trace => (mark ? sharedTrace(mark === ',' ? 'comma' : 'stop') : NONE);

/** Room for the words and analyses of a sentence in the key of a cost. */
const STRIDE = 4096;

export class Ranking {
  readonly #step: Trace[] = [];

  constructor(readonly landmarks: readonly Landmark[]) {}

  #tagBefore(start: number): Trace {
    const { pause } = this.landmarks[start] ?? {};
    if (start === 0) return START;
    return pause ? pauseOf(pause) : (this.landmarks[start - 1]?.word?.tag ?? NONE);
  }

  /** The nearest genitive before the word, which a possessive suffix may agree with. */
  #cueFor(start: number): Trace {
    for (let at = start - 1; at >= 0; at -= 1) {
      const word = this.landmarks[at]?.word;
      if (word?.outline.case !== 'gen') continue;
      return sharedTrace(
        word.root.traits.agreement ?? (word.suffixes.some(({ id }) => id === 'PL') ? 'plural' : 'one'),
      );
    }
    return NONE;
  }

  around(written: Written, start: number, end: number): Neighbourhood {
    const next = this.landmarks[end];
    const pause = next ? pauseOf(next.pause) : END;
    const after = pause === NONE ? (next?.word?.tag ?? NONE) : pause;
    return { written, before: this.#tagBefore(start), after, pause, cue: this.#cueFor(start) };
  }

  #ofSign(name: Relation, word: Profile): Context {
    this.#step[STEP_AT.relation] = name;
    return [this.#step, word.attributes, word.attributes];
  }

  #ofPhrase(relation: Relation, word: Profile, start: number): Context {
    const step = this.#step;
    step[STEP_AT.opening] = this.#tagBefore(start);
    step[STEP_AT.width] = sizeOf(word.end - start);
    return this.#ofSign(relation, word);
  }

  #ofAttachment(relation: Relation, word: Profile, head: Profile): Context {
    const [from, to] = word.start < head.start ? [word.end, head.start] : [head.end, word.start];
    const [tag, slot] = [word.attributes[WORD_AT.tag], word.attributes[WORD_AT.slot] as Trace];
    let [pauses, verbs, rivals] = [this.landmarks[to]?.pause ? 1 : 0, 0, 0];
    for (let at = from; at < to; at += 1) {
      const { word: between, pause } = this.landmarks[at] as Landmark;
      if (pause) pauses += 1;
      if (between?.tag === tag) rivals = 1;
      if (between && isVerbForm(between.outline.kind))
        verbs = between.outline.kind === 'finite' ? 3 : Math.max(verbs, Math.min(2, verbs + 1));
    }
    const step = this.#step;
    const isSame = (place: number): boolean => word.attributes[place]?.key === head.attributes[place]?.key;
    step[STEP_AT.relation] = relation;
    step[STEP_AT.distance] = sizeOf(to - from);
    step[STEP_AT.pauses] = sharedTrace(Math.min(pauses, 2));
    step[STEP_AT.verbs] = sharedTrace(verbs);
    step[STEP_AT.rivals] = sharedTrace(rivals);
    step[STEP_AT.alike] = sharedTrace(
      Number(isSame(WORD_AT.tag)) + 2 * Number(isSame(WORD_AT.ending)) + 4 * Number(isSame(WORD_AT.class)),
    );
    const { governor } = head;
    step[STEP_AT.together] = graded(
      head.isVerb ? counted('argument', slot.key, word.key, governor) : counted('pair', word.key, head.key),
    );
    step[STEP_AT.asObject] = head.isVerb ? graded(counted('argument', ACCUSATIVE.key, word.key, governor)) : NONE;
    // Of a word without a case, what counts is whether the verb tends to have an object at all.
    const governed = slot.text === 'nom' ? ACCUSATIVE : slot;
    step[STEP_AT.governs] = head.isVerb ? graded(counted('governs', governor, governed.key)) : NONE;
    return [step, word.attributes, head.attributes];
  }

  sign(name: Relation, word: Profile): number {
    const key = -1 - name.id;
    let cost = word.costs.get(key);
    if (cost === undefined) word.costs.set(key, (cost = costIn('sign', this.#ofSign(name, word))));
    return cost;
  }

  /** The phrase that opens at `start`, and has this word as its own head, depends on the other word. */
  attachment(relation: Relation, word: Profile, start: number, head: Profile): number {
    const { costs } = word;
    const key = relation.id * 2 * STRIDE;
    let phrase = costs.get(key + start);
    if (phrase === undefined)
      costs.set(key + start, (phrase = costIn('phrase', this.#ofPhrase(relation, word, start))));
    let pair = costs.get(key + STRIDE + head.index);
    if (pair === undefined)
      costs.set(key + STRIDE + head.index, (pair = costIn('attachment', this.#ofAttachment(relation, word, head))));
    return phrase + pair;
  }

  featuresOfSign(name: Relation, word: Profile): Occurrence[] {
    return occurrencesIn('sign', this.#ofSign(name, word));
  }

  featuresOfAttachment(relation: Relation, word: Profile, start: number, head: Profile): Occurrence[] {
    return [
      ...occurrencesIn('phrase', this.#ofPhrase(relation, word, start)),
      ...occurrencesIn('attachment', this.#ofAttachment(relation, word, head)),
    ];
  }
}

export const costOfWord = ({ attributes }: Profile): number => costIn('word', [[], attributes, attributes]);

export const featuresOfWord = ({ attributes }: Profile): Occurrence[] =>
  occurrencesIn('word', [[], attributes, attributes]);
