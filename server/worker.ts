// What runs on other threads, so that a long parse or a big sheet stalls nobody. A job changes nothing: it takes
// a conversation's record and gives the next one.
import { workerData } from 'piscina';
import { Dialogue, type Turn } from '../discourse/dialogue/dialogue.js';
import type { Appointment, DiscourseState } from '../discourse/dialogue/views.js';
import { judge, type JudgeInput } from '../discourse/judge/judge.js';
import type { Style } from '../discourse/plans/wording.js';
import type { Facts } from '../discourse/world/facts.js';
import { factsOf, loadWorld } from '../discourse/world/world.js';
import type { Root } from '../lexicon/data/root.js';
import { compiledIndex } from '../lexicon/roots/built-in.js';
import { Lexicon } from '../lexicon/roots/lexicon.js';
import { DevrikError, type ErrorBody } from '../lexicon/text/errors.js';
import { generateAll } from '../src/generate/generate.js';
import type { ExplainOptions } from '../src/generate/sentence.js';
import type { Meaning } from '../src/grammar/meaning.js';
import { parse, type ParseOptions } from '../src/render/readings.js';
import { reorder, type ReorderOptions } from '../src/reorder/reorder.js';
import { RECORD_FORMAT, type ConversationRecord } from './record.js';
import type { StimuliJob } from './stimuli-job.js';

export interface WorkerData {
  ownWords: Root[];
  world: Meaning[];
}

interface ConversationView {
  facts: string[];
  /** There are more facts than are listed. */
  moreFacts: boolean;
  calendar: Appointment[];
  discourse: DiscourseState;
}

const { ownWords, world } = workerData as WorkerData;
const lexicon = new Lexicon(compiledIndex(), ownWords);
let base: Facts | undefined;
const baseWorld = (): Facts => (base ??= factsOf(world, lexicon));

const MAX_LISTED = 1000;

function dialogueOf({
  world: own,
  overBase,
  style,
  dialogue,
}: Omit<ConversationRecord, 'dialogue'> & Partial<ConversationRecord>): Dialogue {
  return new Dialogue(factsOf(own, lexicon, overBase ? baseWorld() : undefined), style, lexicon, dialogue);
}

const meaningsOf = (sentences: string[]): Meaning[] => loadWorld(sentences, lexicon).changes().added;

const JOBS = {
  generateAll: (meaning: Meaning, options: ExplainOptions) => generateAll(meaning, { ...options, lexicon }),
  parse: (text: string, options: ParseOptions) => parse(text, { ...options, lexicon }),
  reorder: (text: string, options: ReorderOptions) => reorder(text, { ...options, lexicon }),
  judge: (input: JudgeInput, reading: number | undefined) => judge(input, { reading, lexicon }),
  stimuli: async (job: StimuliJob) => (await import('./stimuli-job.js')).runStimuli(job, lexicon),

  start(sentences: string[], overBase: boolean, style: Style): ConversationRecord {
    const record = {
      format: RECORD_FORMAT,
      style,
      world: meaningsOf(sentences),
      overBase,
      turns: [],
    } satisfies Partial<ConversationRecord>;
    return { ...record, dialogue: dialogueOf(record).save() };
  },

  turn(
    record: ConversationRecord,
    text: string,
    explain: boolean | undefined,
  ): [Turn & { discourse: DiscourseState }, ConversationRecord['dialogue']] {
    const dialogue = dialogueOf(record);
    const turn = dialogue.say(text, { gloss: true, explain });
    return [{ ...turn, discourse: turn.discourse ?? dialogue.discourse() }, dialogue.save()];
  },

  /** The sentences become all that is true. What has been said stays, but an offer may no longer stand. */
  replaceFacts(record: ConversationRecord, sentences: string[]): ConversationRecord {
    const { state, model } = record.dialogue;
    const dialogue = { state: state === 'offering' ? 'idle' : state, model: { ...model, offer: null } } as const;
    return {
      ...record,
      world: meaningsOf(sentences),
      overBase: false,
      dialogue: { ...dialogue, added: [], withdrawn: [] },
    };
  },

  view(record: ConversationRecord): ConversationView {
    const dialogue = dialogueOf(record);
    const facts = dialogue.facts(MAX_LISTED + 1);
    return {
      facts: facts.slice(0, MAX_LISTED),
      moreFacts: facts.length > MAX_LISTED,
      calendar: dialogue.calendar().slice(0, MAX_LISTED),
      discourse: dialogue.discourse(),
    };
  },
};

export type Jobs = typeof JOBS;

/** An error loses its class on the way between threads, so a refusal travels as a value. */
export type Reply = { result: unknown } | { error: ErrorBody };

export default async function work({ name, args }: { name: keyof Jobs; args: never[] }): Promise<Reply> {
  try {
    return { result: await (JOBS[name] as (...given: never[]) => unknown)(...args) };
  } catch (error) {
    if (error instanceof DevrikError) return { error: error.toJSON() };
    throw error;
  }
}
