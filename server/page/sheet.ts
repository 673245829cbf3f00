// The sheet of the stimuli view: where it comes from, and which column is which.
import type { Outline } from '../work/stimuli-job.js';
import { call, inBase64 } from './api.js';
import { byId, element, onDrop, reporting } from './dom.js';

const SAMPLE = `item,subject,object,verb,tense
1,Elif,küçük çocuk,ara,progressive
2,avukat,tanık,dinle,past
3,hemşire,hasta,yardım et,future
4,kedi,köpek,kork,evidential`;

const LABELS = {
  sentence: 'Sentence',
  item: 'Item',
  condition: 'Condition',
  group: 'List',
  type: 'Filler or practice',
  context: 'Context',
  question: 'Question',
  answer: 'Answer',
  choices: 'Choices',
};

export async function uploaded(id: string): Promise<{ file: string } | undefined> {
  const file = byId(id).files?.[0];
  return file && { file: await inBase64(file) };
}

const source = async (): Promise<object> => ({
  ...((await uploaded('sheet-file')) ?? { text: byId('sheet').value }),
  sheet: byId('worksheet').value || undefined,
});

let outlined: Promise<unknown> = Promise.resolve();
let named: Outline['named'] = {};

/** The sheet, with the jobs that its headers do not give by themselves. */
export async function chosenSheet(): Promise<object> {
  await outlined;
  const parts = new Map<string, string[]>();
  for (const {
    dataset: { job = '' },
    value,
  } of document.querySelectorAll<HTMLSelectElement>('select[data-job]'))
    if (value) parts.set(job, [...(parts.get(job) ?? []), value]);
  const jobs = [...parts].map(([job, headers]) => [job, headers.join('+')] as const);
  return {
    ...(await source()),
    columns: Object.fromEntries(jobs.filter(([job, header]) => header !== named[job])),
  };
}

function choicesFor(job: string, label: string, { headers, columns }: Outline): HTMLElement[] {
  const guess = columns[job] ?? '';
  const [first = '', second = ''] = job === 'condition' && !headers.includes(guess) ? guess.split('+') : [guess];
  const select = (text: string, value: string): HTMLElement => {
    const options = [...new Set(['', ...headers, value])].map(
      (it) => new Option(it || '(none)', it, false, it === value),
    );
    return element('label', {}, text, element('select', { 'data-job': job }, ...options));
  };
  return [select(label, first), ...(job === 'condition' ? [select('Second factor', second)] : [])];
}

async function outline(onConditions: () => void): Promise<void> {
  byId('column-choices').replaceChildren();
  const found = await reporting('sheet', 'sheet-error', async () =>
    call<Outline>('POST', 'stimuli/columns', await source()),
  );
  if (!found) return;
  named = found.named;
  byId('worksheet').replaceChildren(...found.worksheets.map((it) => new Option(it, it, false, it === found.worksheet)));
  byId('worksheet-choice').hidden = found.worksheets.length < 2;
  byId('column-choices').replaceChildren(
    element('legend', {}, 'Which column is which?'),
    // A sheet can have a column of sentences for each condition.
    ...Object.keys(found.columns).flatMap((job) => (job in LABELS ? [] : choicesFor(job, job, found))),
    ...Object.entries(LABELS).flatMap(([job, label]) => choicesFor(job, label, found)),
  );
  if (Object.keys(found.columns).some((job) => job === 'condition' || !(job in LABELS))) onConditions();
}

/** `onConditions` is called for a sheet that has conditions of its own. */
export function setUpSheet(onConditions: () => void): void {
  const [text, file] = [byId('sheet'), byId('sheet-file')];
  const refresh = (): void => void (outlined = outlined.then(() => outline(onConditions)));
  const begin = (): void => {
    byId('worksheet').replaceChildren();
    refresh();
  };
  text.value = SAMPLE;
  // Whichever was touched last is the sheet.
  text.addEventListener('input', () => (file.value = ''));
  for (const it of [text, file]) it.addEventListener('change', begin);
  byId('worksheet').addEventListener('change', refresh);
  onDrop(byId('stimuli-view'), (files) => {
    file.files = files;
    begin();
  });
}
