// Runs one list of a study with jsPsych: index.html?list=2, or a list at random.
import htmlButtonResponse from '@jspsych/plugin-html-button-response';
import htmlKeyboardResponse from '@jspsych/plugin-html-keyboard-response';
import { initJsPsych, type JsPsych } from 'jspsych';
import { escapeXml } from '../../src/render/escape.js';
import type { ExperimentData } from '../../src/stimuli/formats/documents.js';

type Trial = ExperimentData['lists'][number][number];
type Timeline = Extract<Parameters<JsPsych['run']>[0], unknown[]>;

const { task, lists, choices } = JSON.parse(document.getElementById('study')?.textContent ?? '') as ExperimentData;
const asked = Number(new URLSearchParams(location.search).get('list'));
const group = lists[asked - 1] ? asked : 1 + Math.floor(Math.random() * lists.length);

const paragraph = (text: string, style = ''): string => (text ? `<p class="${style}">${escapeXml(text)}</p>` : '');

const rating = ({ context, sentence }: Trial): Timeline => [
  {
    type: htmlButtonResponse,
    stimulus: paragraph(context, 'context') + paragraph(sentence),
    choices: ['1', '2', '3', '4', '5', '6', '7'],
    prompt: paragraph('1: çok kötü, 7: çok iyi'),
    data: { part: 'rating' },
    on_finish: (data: { response: number; rating?: number }) => (data.rating = data.response + 1),
  },
];

/** A moving window: the space bar shows the next region and hides the one before. */
function reading({ context, regions, question, answer }: Trial): Timeline {
  const masked = (shown: number): string =>
    regions.map((text, index) => (index === shown ? text : text.replace(/./gu, '_'))).join(' ');
  const windows = [-1, ...regions.keys()].map((shown) => ({
    type: htmlKeyboardResponse,
    stimulus: paragraph(context, 'context') + paragraph(masked(shown), 'moving'),
    choices: [' '],
    data: { part: shown < 0 ? 'start' : 'region', region: shown + 1 },
  }));
  const check = {
    type: htmlButtonResponse,
    stimulus: paragraph(question),
    choices,
    data: { part: 'question' },
    on_finish: (data: { response: number; correct?: boolean }) =>
      (data.correct = choices[data.response]?.toLowerCase() === answer.toLowerCase()),
  };
  return question ? [...windows, check] : windows;
}

const INSTRUCTIONS = {
  rating: 'Her cümlenin ne kadar doğal olduğunu 1 ile 7 arasında değerlendirin.',
  reading: 'Cümleyi parça parça okumak için boşluk tuşuna basın. Ardından soruyu yanıtlayın.',
};

const jsPsych = initJsPsych({
  on_finish: () => {
    jsPsych.data.get().ignore('stimulus').localSave('csv', `list${group}-${Date.now()}.csv`);
    jsPsych.getDisplayElement().innerHTML = paragraph('Teşekkürler. Sonuçlar kaydedildi.', 'finished');
  },
});
jsPsych.data.addProperties({ Group: group });

void jsPsych.run([
  { type: htmlButtonResponse, stimulus: paragraph(INSTRUCTIONS[task]), choices: ['Başla'] },
  ...(lists[group - 1] ?? []).map((trial) => ({
    timeline: (task === 'rating' ? rating : reading)(trial),
    data: { item: trial.item, condition: trial.condition },
  })),
]);
