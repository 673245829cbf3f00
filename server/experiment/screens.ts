// The screens of a trial in each task, and the rows of results that they fill.
import htmlButtonResponse from '@jspsych/plugin-html-button-response';
import htmlKeyboardResponse from '@jspsych/plugin-html-keyboard-response';
import type { JsPsych } from 'jspsych';
import { escapeXml } from '../../src/render/escape.js';
import type { ExperimentData, ShownTrial } from '../../src/stimuli/formats/documents.js';
import type { Value } from '../../src/stimuli/formats/formula.js';
import type { RESULT_COLUMNS, Task } from '../../src/stimuli/formats/names.js';

export type Timeline = Extract<Parameters<JsPsych['run']>[0], unknown[]>;
export type Row = Partial<Record<(typeof RESULT_COLUMNS)[number], Value>>;
type Screen = Timeline[number];

export const paragraphs = (text: string, style = ''): string =>
  text
    .split('\n')
    .flatMap((line) => (line.trim() ? `<p class="${style}">${escapeXml(line)}</p>` : []))
    .join('');

export const buttons = (
  stimulus: string,
  choices: string[],
  onChoice?: (choice: number, rt: number) => void,
  prompt?: string,
): Screen => ({
  type: htmlButtonResponse,
  stimulus,
  choices: choices.map(escapeXml),
  prompt: prompt ?? null,
  button_layout: 'flex',
  on_finish: ({ response, rt }: { response: number; rt: number }) => onChoice?.(response, Math.round(rt)),
});

const untilKey = (
  stimulus: string,
  choices: string[],
  onKey?: (key: string, rt: number) => void,
  deadline?: number,
): Screen => ({
  type: htmlKeyboardResponse,
  stimulus,
  choices,
  trial_duration: deadline ?? null,
  on_finish: ({ response, rt }: { response: string | null; rt: number }) =>
    response !== null && onKey?.(response, Math.round(rt)),
});

const during = (stimulus: string, time: number): Screen => ({
  type: htmlKeyboardResponse,
  stimulus,
  choices: 'NO_KEYS',
  trial_duration: time,
});

const rowOfWhole = (part: Task, { sentence, regions }: ShownTrial): Row => ({
  part,
  text: sentence,
  letters: regions.reduce((sum, it) => sum + it.letters, 0),
});

function rating(trial: ShownTrial, { scale, texts }: ExperimentData): [Timeline, Row[]] {
  const row = rowOfWhole('rating', trial);
  const screen = buttons(
    paragraphs(trial.context, 'context') + paragraphs(trial.sentence),
    Array.from({ length: scale }, (_, at) => String(at + 1)),
    (choice, rt) => Object.assign(row, { rating: choice + 1, rt }),
    paragraphs(`1: ${texts.worst}, ${scale}: ${texts.best}`),
  );
  return [[screen], [row]];
}

/** A moving window: the space bar shows the next region and hides the one before. */
function reading({ context, regions }: ShownTrial): [Timeline, Row[]] {
  const rows = regions.map((it, at): Row => ({ part: 'region', region: at + 1, ...it }));
  const masked = (shown: number): string =>
    regions.map(({ text }, at) => (at === shown ? text : text.replace(/./gu, '_'))).join(' ');
  const windows = [-1, ...regions.keys()].map((shown) =>
    untilKey(paragraphs(context, 'context') + paragraphs(masked(shown), 'moving'), [' '], (_, rt) =>
      Object.assign(rows[shown] ?? {}, { rt }),
    ),
  );
  return [windows, rows];
}

function speeded(trial: ShownTrial, { timing, texts }: ExperimentData): [Timeline, Row[]] {
  const row = rowOfWhole('speeded', trial);
  const judged = (key: string, rt: number): Row => Object.assign(row, { accepted: Number(key === 'j'), rt });
  const screens = [
    ...(trial.context ? [buttons(paragraphs(trial.context, 'context'), [texts.next])] : []),
    during(paragraphs('+'), timing.fixation),
    ...trial.regions.flatMap(({ text }) => [during(paragraphs(text), timing.region), during('', timing.pause)]),
    untilKey(paragraphs(texts.acceptable, 'prompt'), ['f', 'j'], judged, timing.deadline),
    { timeline: [buttons(paragraphs(texts.tooSlow), [texts.next])], conditional_function: () => row.rt === undefined },
  ];
  return [screens, [row]];
}

/** The question has a screen of its own, without the context or the sentence. */
export function screensOf(trial: ShownTrial, study: ExperimentData): [Timeline, Row[]] {
  const [screens, rows] = { rating, reading, speeded }[study.task](trial, study);
  const { question, answer, choices } = trial;
  if (!question || !study.asksQuestions) return [screens, rows];
  const answered = (choice: number, rt: number): void => {
    const correct = answer === '' ? undefined : Number(choices[choice] === answer);
    for (const row of rows) Object.assign(row, { question, response: choices[choice], correct, question_rt: rt });
  };
  return [[...screens, buttons(paragraphs(question, 'question'), choices, answered)], rows];
}
