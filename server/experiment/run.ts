// Runs one list of a study with jsPsych: that of ?list=, or one at random.
import { DataCollection, initJsPsych } from 'jspsych';
import type { ExperimentData } from '../../src/stimuli/formats/documents.js';
import { withoutFormula, type Value } from '../../src/stimuli/formats/formula.js';
import { RESULT_COLUMNS } from '../../src/stimuli/formats/names.js';
import { finish } from './ending.js';
import { buttons, paragraphs, screensOf, type Row } from './screens.js';

function listIn({ lists }: ExperimentData, address: URLSearchParams): ExperimentData['lists'][number] | undefined {
  const asked = address.get('list');
  if (asked === null) return lists[Math.floor(Math.random() * lists.length)];
  return lists.find((it) => it.name === asked) ?? (/^\d+$/.test(asked) ? lists[Number(asked) - 1] : undefined);
}

export function runStudy(study: ExperimentData): void {
  const { texts, columns, idParameters } = study;
  const address = new URLSearchParams(location.search);
  const list = listIn(study, address);
  if (!list) {
    document.body.innerHTML = paragraphs(texts.wrongList, 'jspsych-content');
    return;
  }
  const participant =
    idParameters.map((it) => address.get(it)).find(Boolean) ??
    `p${crypto.getRandomValues(new Uint32Array(2)).join('')}`;
  const trials = list.trials.map((trial) => [trial, ...screensOf(trial, study)] as const);
  const recordOf = (row: Row, logged: Value[]): Record<string, Value> => {
    const own: Row = { ...row, participant, Group: list.name };
    const cells = [
      ...RESULT_COLUMNS.map((it) => [it, own[it]] as const),
      ...columns.map((it, at) => [it, logged[at]] as const),
    ];
    return Object.fromEntries(cells.map(([name, value]) => [withoutFormula(name), withoutFormula(value) ?? '']));
  };
  let hasAgreed = false;
  const jsPsych = initJsPsych({
    on_finish() {
      const screen = jsPsych.getDisplayElement();
      const records = trials.flatMap(([{ logged }, , rows]) => rows.map((it) => recordOf(it, logged)));
      if (hasAgreed)
        void finish(screen, new DataCollection(records).csv(), `results-${participant.replace(/\W/g, '')}.csv`, study);
      else screen.innerHTML = paragraphs(texts.declined, 'declined');
    },
  });
  const timeline = trials.flatMap(([{ type }, screens], at) =>
    type !== 'practice' && list.trials[at - 1]?.type === 'practice'
      ? [buttons(paragraphs(texts.practiceOver), [texts.start]), ...screens]
      : screens,
  );
  void jsPsych.run([
    buttons(paragraphs(texts.consent, 'prose'), [texts.agree, texts.decline], (choice) => (hasAgreed = choice === 0)),
    {
      timeline: [buttons(paragraphs(texts.instructions, 'prose'), [texts.start]), ...timeline],
      conditional_function: () => hasAgreed,
    },
  ]);
}
