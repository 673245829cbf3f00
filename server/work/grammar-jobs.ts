// The work that keeps nothing between requests, in threads that can be stopped at any time.
import { constants, getPriority, setPriority } from 'node:os';
import { workerData } from 'piscina';
import { judge, type JudgeInput, type JudgeOptions } from '../../discourse/judge/judge.js';
import type { SuiteSource } from '../../discourse/judge/suite-rows.js';
import { runSuite } from '../../discourse/judge/suite.js';
import { readWorldFile } from '../../discourse/load/workbook.js';
import { narrate, type NarrateOptions } from '../../discourse/narrate/narrate.js';
import type { Root } from '../../lexicon/data/root.js';
import { compiledIndex } from '../../lexicon/roots/built-in.js';
import { Lexicon } from '../../lexicon/roots/lexicon.js';
import { generateAll } from '../../src/generate/generate.js';
import type { ExplainOptions } from '../../src/generate/sentence.js';
import type { Meaning } from '../../src/grammar/meaning.js';
import { parse, type ParseOptions } from '../../src/render/readings.js';
import { reorder, type ReorderOptions } from '../../src/reorder/reorder.js';
import { replyTo, type Reply } from './reply.js';
import type { StimuliJob, Upload } from './stimuli-job.js';
import { theoryOfText, underTheory } from './theory.js';

const { ownWords, givesWay } = workerData as { ownWords: Root[]; givesWay: boolean };
const lexicon = new Lexicon(compiledIndex(), ownWords);

// Only Linux has a priority for each thread.
if (givesWay && process.platform === 'linux')
  setPriority(Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));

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
  narrate: (inputs: (Meaning | string)[], options: Sent<NarrateOptions>) => narrate(inputs, received(options)),
  test: (suite: SuiteSource, theories: string[] | undefined) =>
    runSuite(suite, { lexicon, theories: theories?.map(theoryOfText) }),
  workbook: readWorldFile,
  outline: async (upload: Upload) => (await import('./stimuli-job.js')).outlineOf(upload),
  stimuli: async (job: StimuliJob) =>
    (await import('./stimuli-job.js')).runStimuli(job, underTheory(lexicon, job.theory)),
};

export type Jobs = typeof JOBS;

export default ({ name, args }: { name: keyof Jobs; args: never[] }): Promise<Reply> =>
  replyTo(() => (JOBS[name] as (...given: never[]) => unknown)(...args));
