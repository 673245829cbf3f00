// What a participant goes through, besides the trials, in jsPsych and PCIbex alike.
import * as z from 'zod';
import { PARTICIPANT_TEXTS } from '../../../lexicon/data/participant-texts.js';
import { invalid } from '../../../lexicon/text/errors.js';
import { decode } from '../../input/decode.js';
import { LIMITS } from '../../input/limits.js';
import type { LazyStudy } from '../study.js';
import type { Task } from './names.js';

const ownText = z.string().max(LIMITS.requestBytes).optional();

export const sessionSchema = z.strictObject({
  consent: ownText.describe('Plain text, in place of the Turkish default'),
  instructions: ownText,
  thanks: ownText,
  scale: z.int().min(2).max(11).optional().describe('The points of the rating scale; 7 by default'),
  resultsUrl: z
    .url({ protocol: /^https?$/, error: 'expected an http or https address' })
    .optional()
    .describe('Where jsPsych posts its results'),
});

export type SessionOptions = z.infer<typeof sessionSchema>;

export interface Session {
  task: Task;
  texts: Record<Exclude<keyof typeof PARTICIPANT_TEXTS, Task> | 'instructions', string>;
  scale: number;
  /** A question that Devrik made is asked only after reading; the researcher's own, in every task. */
  asksQuestions: boolean;
  /** The names in the page's address that can hold a participant's id. */
  idParameters: string[];
  /** In milliseconds, for the speeded task. */
  timing: Record<'fixation' | 'region' | 'pause' | 'deadline', number>;
  resultsUrl?: string | undefined;
}

export function checkedSession(options: SessionOptions): SessionOptions {
  const { data, error } = sessionSchema.safeParse(options);
  if (!data) throw invalid(error.issues.map((it) => `${it.path.join('.')}: ${it.message}`).join('; '));
  return data;
}

export function sessionOf({ hasOwnQuestions }: LazyStudy, task: Task, options: SessionOptions = {}): Session {
  const { scale = 7, resultsUrl, ...own } = checkedSession(options);
  const { rating, reading, speeded, ...common } = PARTICIPANT_TEXTS;
  const texts = { ...common, instructions: { rating, reading, speeded }[task].replace('{n}', String(scale)) };
  for (const name of ['consent', 'instructions', 'thanks'] as const)
    texts[name] =
      decode(own[name] ?? '')
        .normalize()
        .trim() || texts[name];
  return {
    task,
    texts,
    scale,
    asksQuestions: task === 'reading' || hasOwnQuestions,
    idParameters: ['PROLIFIC_PID', 'participant', 'id', 'workerId'],
    timing: { fixation: 600, region: 400, pause: 100, deadline: 5000 },
    resultsUrl,
  };
}
