// The stimuli view.
import type { Study } from '../../src/index.js';
import { FORMATS, TASKS } from '../../src/stimuli/formats/names.js';
import { call, inBase64, request } from './api.js';
import { byId, element, onSubmit, reporting, scrolling, turkish } from './dom.js';

const SAMPLE = `item,subject,object,verb,tense
1,Elif,küçük çocuk,ara,progressive
2,avukat,tanık,dinle,past
3,hemşire,hasta,yardım et,future
4,kedi,köpek,kork,evidential`;

const PREVIEWED = 48;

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

async function uploaded(id: string): Promise<{ file: string } | undefined> {
  const file = byId(id).files?.[0];
  return file && { file: await inBase64(file) };
}

async function requestBody(): Promise<object> {
  const factors = byId('factors')
    .value.split(/[;\s]+(?=[\p{L}.]+=)/u)
    .filter((it) => it.trim() !== '')
    .map((it) => it.split('='));
  if (factors.some((it) => it.length !== 2)) throw new Error('write a factor as field=level,level');
  return {
    ...((await uploaded('sheet-file')) ?? { text: byId('sheet').value }),
    fillers: await uploaded('fillers-file'),
    orders: chosen('order-choices'),
    focus: chosen('focus-choices'),
    factors: Object.fromEntries(
      factors.map(([name = '', levels = '']) => [name.trim(), levels.split(',').map((it) => it.trim())]),
    ),
    violations: chosen('extra-choices').includes('violations'),
    costs: chosen('extra-choices').includes('costs'),
    seed: byId('seed').valueAsNumber,
  };
}

async function preview(): Promise<void> {
  const { trials, warnings, manifest } = await call<Study>('POST', 'stimuli', {
    ...(await requestBody()),
    preview: PREVIEWED,
  });
  const row = (tag: 'th' | 'td', cells: (Node | string)[]): HTMLElement =>
    element('tr', {}, ...cells.map((it) => element(tag, {}, it)));
  const head = element('thead', {}, row('th', ['List', 'Item', 'Condition', 'Context', 'Sentence', 'Verdict']));
  const rows = trials.map((it) =>
    row('td', [String(it.group), it.item, it.condition, turkish(it.context), turkish(it.sentence), it.verdict ?? '']),
  );
  byId('preview').append(scrolling('Preview', element('table', {}, head, element('tbody', {}, ...rows))));
  byId('warnings').append(...warnings.slice(0, 20).map((it) => element('li', {}, it)));
  byId('stimuli-status').textContent =
    `${manifest.input.items?.rows} items in ${manifest.conditions.length} conditions. The first ${trials.length} trials:`;
}

async function download(): Promise<void> {
  const format = byId('format').value;
  const response = await request('POST', 'stimuli', {
    ...(await requestBody()),
    format,
    task: byId('task').value,
    ...(chosen('extra-choices').includes('whole folder') && { zip: true }),
  });
  const name = /filename="(.*)"/.exec(response.headers.get('content-disposition') ?? '')?.[1] ?? 'stimuli.json';
  const href = URL.createObjectURL(await response.blob());
  element('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  byId('stimuli-status').textContent = `Downloaded ${name}.`;
}

export function setUpStimuli(): void {
  byId('sheet').value = SAMPLE;
  // Whichever was touched last is the sheet.
  byId('sheet').addEventListener('input', () => (byId('sheet-file').value = ''));
  addChoices('order-choices', ['SOV', 'OSV', 'SVO', 'OVS', 'VSO', 'VOS'], ['SOV', 'OSV']);
  addChoices('focus-choices', ['subject', 'object', 'goal', 'time', 'place', 'verb', 'broad'], ['subject', 'object']);
  addChoices('extra-choices', ['violations', 'costs', 'whole folder'], []);
  byId('format').append(...FORMATS.map((it) => new Option(it)));
  byId('task').append(...TASKS.map((it) => new Option(it)));
  onSubmit('stimuli-form', async (action) => {
    if (action !== 'download') for (const id of ['preview', 'warnings']) byId(id).replaceChildren();
    byId('stimuli-status').textContent = 'Working…';
    await reporting('sheet', 'sheet-error', action === 'download' ? download : preview);
    if (byId('sheet-error').textContent !== '') byId('stimuli-status').textContent = '';
  });
}
