// The stimuli view.
import type { Study } from '../../src/index.js';
import { confoundsAsText } from '../../src/stimuli/check/report.js';
import type { ExperimentData } from '../../src/stimuli/formats/documents.js';
import { FORMATS, ORDER_VIOLATIONS, TASKS, WORD_VIOLATIONS } from '../../src/stimuli/formats/names.js';
import { call, request } from './api.js';
import { byId, element, onSubmit, reporting, scrolling, turkish } from './dom.js';
import { chosenSheet, setUpSheet, uploaded } from './sheet.js';

const PREVIEWED = 48;
const MOST_WARNINGS = 200;

function addChoices(id: string, values: string[], checked: string[]): void {
  for (const value of values)
    byId(id).append(
      element(
        'label',
        {},
        element('input', { type: 'checkbox', value, ...(checked.includes(value) && { checked: '' }) }),
        value,
      ),
    );
}

const chosen = (id: string): string[] =>
  Array.from(byId(id).querySelectorAll<HTMLInputElement>(':checked'), (it) => it.value);

async function requestBody(): Promise<object> {
  const factors = byId('factors')
    .value.split(/[;\s]+(?=[\p{L}.]+=)/u)
    .filter((it) => it.trim() !== '')
    .map((it) => it.split('='));
  if (factors.some((it) => it.length !== 2)) throw new Error('write a factor as field=level,level');
  return {
    ...(await chosenSheet()),
    fillers: await uploaded('fillers-file'),
    practice: await uploaded('practice-file'),
    orders: chosen('order-choices'),
    focus: chosen('focus-choices'),
    factors: Object.fromEntries(
      factors.map(([name = '', levels = '']) => [name.trim(), levels.split(',').map((it) => it.trim())]),
    ),
    violations: chosen('violation-choices').flatMap((it) => (it === 'order' ? ORDER_VIOLATIONS : it)),
    regions: chosen('extra-choices').includes('a region for each word') ? 'words' : undefined,
    ...Object.fromEntries(['consent', 'instructions', 'thanks'].map((it) => [it, byId(it).value])),
    scale: byId('scale').valueAsNumber,
    resultsUrl: byId('results-url').value || undefined,
    task: byId('task').value,
    costs: chosen('extra-choices').includes('costs'),
    seed: byId('seed').valueAsNumber,
  };
}

async function preview(): Promise<void> {
  const { trials, warnings, manifest, confounds } = await call<Study>('POST', 'stimuli', {
    ...(await requestBody()),
    preview: PREVIEWED,
  });
  const row = (tag: 'th' | 'td', cells: (Node | string)[]): HTMLElement =>
    element('tr', {}, ...cells.map((it) => element(tag, {}, it)));
  const head = element('thead', {}, row('th', ['List', 'Item', 'Condition', 'Context', 'Sentence', 'Verdict']));
  const rows = trials.map((it) =>
    row('td', [
      it.list ?? String(it.group),
      it.item,
      it.condition,
      turkish(it.context),
      turkish(it.sentence),
      it.verdict ?? 'unread',
    ]),
  );
  const report = element(
    'details',
    {},
    element('summary', {}, 'Length, frequency and ambiguous words'),
    scrolling('Report', element('pre', {}, confoundsAsText(confounds))),
  );
  byId('preview').append(report, scrolling('Preview', element('table', {}, head, element('tbody', {}, ...rows))));
  byId('warnings').append(...warnings.slice(0, MOST_WARNINGS).map((it) => element('li', {}, it)));
  byId('stimuli-status').textContent =
    `${manifest.input.items?.rows} rows, ${manifest.conditions.length} conditions. The check has ${warnings.length || 'no'} ${warnings.length === 1 ? 'warning' : 'warnings'}. The first ${trials.length} trials are below.`;
}

async function download(): Promise<void> {
  const format = byId('format').value;
  const response = await request('POST', 'stimuli', {
    ...(await requestBody()),
    format,
    ...(chosen('extra-choices').includes('whole folder') && { zip: true }),
  });
  const name = /filename="(.*)"/.exec(response.headers.get('content-disposition') ?? '')?.[1] ?? 'stimuli.json';
  const href = URL.createObjectURL(await response.blob());
  element('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  byId('stimuli-status').textContent = `Downloaded ${name}.`;
}

/** Its first list, whose results are downloaded and never posted. */
async function tryStudy(): Promise<void> {
  const response = await request('POST', 'stimuli', {
    ...(await requestBody()),
    format: 'jspsych',
    resultsUrl: undefined,
  });
  const page = new DOMParser().parseFromString(
    (await response.text()).replace(/<style>[^]*?<\/style>/, ''),
    'text/html',
  );
  const study = JSON.parse(page.getElementById('study')?.textContent ?? '') as ExperimentData;
  sessionStorage.setItem('study', JSON.stringify({ ...study, lists: study.lists.slice(0, 1) }));
  byId('trial-run')
    .appendChild(element('iframe', { src: 'try.html', title: 'The study' }))
    .focus();
  byId('stimuli-status').textContent = 'This is the first list, as a participant gets it.';
}

export function setUpStimuli(): void {
  // A sheet with conditions of its own needs none of ours.
  setUpSheet(() =>
    document
      .querySelectorAll<HTMLInputElement>('#order-choices input, #focus-choices input')
      .forEach((it) => (it.checked = false)),
  );
  addChoices('order-choices', ['SOV', 'OSV', 'SVO', 'OVS', 'VSO', 'VOS'], ['SOV', 'OSV']);
  addChoices('focus-choices', ['subject', 'object', 'goal', 'time', 'place', 'verb', 'broad'], ['subject', 'object']);
  addChoices('extra-choices', ['a region for each word', 'costs', 'whole folder'], []);
  addChoices('violation-choices', [...WORD_VIOLATIONS, 'order'], []);
  byId('format').append(...FORMATS.map((it) => new Option(it)));
  byId('task').append(...TASKS.map((it) => new Option(it)));
  onSubmit('stimuli-form', async (action) => {
    const cleared = { download: [], try: ['trial-run'] }[action] ?? ['preview', 'warnings', 'trial-run'];
    for (const id of cleared) byId(id).replaceChildren();
    byId('stimuli-status').textContent = 'Working…';
    await reporting('sheet', 'sheet-error', { download, try: tryStudy }[action] ?? preview);
    if (byId('sheet-error').textContent !== '') byId('stimuli-status').textContent = '';
  });
}
