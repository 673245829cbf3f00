// What runs on other threads, so that a long parse or a big sheet stalls nobody. A job changes nothing: it takes
// a conversation's record and gives the next one.
import { workerData } from 'piscina';
import { Dialogue, type Turn } from '../discourse/dialogue/dialogue.js';
import type { Appointment, DiscourseState } from '../discourse/dialogue/views.js';
import { judge, type JudgeInput, type JudgeOptions } from '../discourse/judge/judge.js';
import type { SuiteSource } from '../discourse/judge/suite-rows.js';
import { runSuite } from '../discourse/judge/suite.js';
import { narrate, type NarrateOptions } from '../discourse/narrate/narrate.js';
import { loadWorld, openWorld, type SavedWorld } from '../discourse/load/load.js';
import type { WorldFile, WorldSource } from '../discourse/load/sources.js';
import { baseName } from '../discourse/load/table.js';
import { readWorldFile } from '../discourse/load/workbook.js';
import type { World } from '../discourse/world/world.js';
import type { Root } from '../lexicon/data/root.js';
import { compiledIndex } from '../lexicon/roots/built-in.js';
import { Lexicon } from '../lexicon/roots/lexicon.js';
import { DevrikError, type ErrorBody } from '../lexicon/text/errors.js';
import { generateAll } from '../src/generate/generate.js';
import type { ExplainOptions } from '../src/generate/sentence.js';
import type { Meaning } from '../src/grammar/meaning.js';
import { tooLarge } from '../src/input/limits.js';
import { parse, type ParseOptions } from '../src/render/readings.js';
import { reorder, type ReorderOptions } from '../src/reorder/reorder.js';
import { RECORD_FORMAT, type ConversationRecord } from './record.js';
import type { StimuliJob, Upload } from './stimuli-job.js';
import { theoryOfText, underTheory } from './theory.js';

export interface WorkerData {
  ownWords: Root[];
  world: SavedWorld;
}

interface ConversationView {
  facts: string[];
  /** There are more facts than are listed. */
  moreFacts: boolean;
  /** The files of its tables. */
  tables: string[];
  calendar: Appointment[];
  discourse: DiscourseState;
}

const { ownWords, world } = workerData as WorkerData;
const lexicon = new Lexicon(compiledIndex(), ownWords);
let base: World | undefined;
const baseWorld = (): World => (base ??= openWorld(world, lexicon));

const MAX_LISTED = 1000;
/** A conversation's own tables are stored with it, and read again for each turn. */
const MAX_OWN_CELLS = 20_000;

type Start = Omit<ConversationRecord, 'dialogue'> & Partial<ConversationRecord>;

function dialogueOf({
  world: facts,
  tables,
  vocabulary,
  overBase,
  style,
  assume,
  theory,
  dialogue: saved,
}: Start): Dialogue {
  return new Dialogue(
    openWorld({ facts, tables, vocabulary }, underTheory(lexicon, theory), overBase ? baseWorld() : undefined),
    {
      style,
      assume,
      saved,
    },
  );
}

type OwnWorld = Pick<ConversationRecord, 'world' | 'tables' | 'vocabulary' | 'overBase'>;

function ownWorld(source: WorldSource, overBase: boolean): [OwnWorld, withdrawn: Meaning[], warnings: string[]] {
  const { notes, save, world: loaded } = loadWorld(source, lexicon, overBase ? baseWorld() : undefined);
  const { facts, tables, vocabulary } = save();
  if (tables.reduce((sum, it) => sum + it.rows.length * it.header.length, 0) > MAX_OWN_CELLS)
    throw tooLarge(
      `a conversation's tables have at most ${MAX_OWN_CELLS.toLocaleString('en')} cells; give larger ones to the server with --world`,
    );
  return [{ world: facts, tables, vocabulary, overBase }, loaded.facts.changes().withdrawn, notes.warnings];
}

export interface Opening extends Pick<ConversationRecord, 'overBase' | 'style' | 'assume' | 'theory'> {
  sentences: string[];
  files: WorldFile[];
}

/** A theory travels between threads as its name or its text. */
type Sent<Options> = Omit<Options, 'theory'> & { theory?: string | undefined };

const received = <Options>({
  theory,
  ...options
}: Sent<Options>): Omit<Sent<Options>, 'theory'> & { lexicon: Lexicon } => ({
  ...options,
  lexicon: underTheory(lexicon, theory),
});

const JOBS = {
  generateAll: (meaning: Meaning, options: Sent<ExplainOptions>) => generateAll(meaning, received(options)),
  parse: (text: string, options: Sent<ParseOptions>) => parse(text, received(options)),
  reorder: (text: string, options: Sent<ReorderOptions>) => reorder(text, received(options)),
  judge: (input: JudgeInput, options: Sent<JudgeOptions>) => judge(input, received(options)),
  test: (suite: SuiteSource, theories: string[] | undefined) =>
    runSuite(suite, { lexicon, theories: theories?.map(theoryOfText) }),
  narrate: (inputs: (Meaning | string)[], options: Sent<NarrateOptions>) => narrate(inputs, received(options)),
  outline: async (upload: Upload) => (await import('./stimuli-job.js')).outlineOf(upload),
  stimuli: async (job: StimuliJob) =>
    (await import('./stimuli-job.js')).runStimuli(job, underTheory(lexicon, job.theory)),

  async start({ sentences, files, overBase, ...settings }: Opening): Promise<[ConversationRecord, warnings: string[]]> {
    const read = files.map(async (it) =>
      it.content instanceof Uint8Array ? { ...it, ...(await readWorldFile(it.file, it.content)) } : it,
    );
    const [own, withdrawn, warnings] = ownWorld([...sentences, ...(await Promise.all(read))], overBase);
    const record = { format: RECORD_FORMAT, ...settings, ...own, turns: [] } satisfies Start;
    return [{ ...record, dialogue: { ...dialogueOf(record).save(), withdrawn } }, warnings];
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
  replaceFacts(record: ConversationRecord, sentences: string[]): [ConversationRecord, warnings: string[]] {
    const { state, model } = record.dialogue;
    const dialogue = { state: state === 'offering' ? 'idle' : state, model: { ...model, offer: null } } as const;
    const [own, , warnings] = ownWorld(sentences, false);
    return [
      { ...record, ...own, vocabulary: record.vocabulary, dialogue: { ...dialogue, added: [], withdrawn: [] } },
      warnings,
    ];
  },

  suggestions: (record: ConversationRecord): string[] => dialogueOf(record).suggestions(),

  view(record: ConversationRecord): ConversationView {
    const dialogue = dialogueOf(record);
    const facts = dialogue.facts(MAX_LISTED + 1);
    return {
      facts: facts.slice(0, MAX_LISTED),
      moreFacts: facts.length > MAX_LISTED,
      tables: [...(record.overBase ? world.tables : []), ...record.tables].map((it) => baseName(it.file)),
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
