// The view of word orders.
import type { Judgement } from '../../discourse/index.js';
import type { Parse, Reading, Reordering, WordOrder } from '../../src/index.js';
import { call } from './api.js';
import { bands, byId, element, onSubmit, reporting, turkish } from './dom.js';
import { verdictLabel } from './judge.js';

function orderItem(
  { order, text, phrases, question, verdict: own }: WordOrder,
  judgement: Judgement | undefined,
): HTMLElement {
  const verdict = judgement?.verdict ?? (own === 'felicitous' ? undefined : own);
  const notes = [
    ...(verdict ? [element('p', {}, verdictLabel(verdict), judgement ? ' in this context' : '')] : []),
    ...(judgement?.violations.map((it) => element('p', { class: 'hint' }, `${it.message} (${it.rule})`)) ?? []),
    ...(question ? [element('p', {}, 'Answers ', element('i', { lang: 'tr' }, question))] : []),
  ];
  return element('li', {}, element('b', {}, order), bands(phrases, text), element('div', {}, ...notes));
}

function readingChoice({ phrases, probability }: Reading, index: number, text: string): HTMLElement {
  const button = element('input', { type: 'radio', name: 'reading', ...(index === 0 && { checked: '' }) });
  button.addEventListener('change', () => void showOrders(text, index + 1));
  const roles = phrases.flatMap((it) => [
    turkish(it.text),
    element('small', {}, ` ${it.role.replace(/s\.\d+$/, '')} `),
  ]);
  return element('label', {}, button, ' ', ...roles, `(${Math.round(100 * probability)}%)`);
}

async function showReadings(): Promise<void> {
  const [choices, text] = [byId('reading-choices'), byId('sentence').value];
  const parsed = await reporting('sentence', 'sentence-error', () => call<Parse>('POST', 'parse', { text }));
  const readings = parsed?.readings ?? [];
  choices.hidden = readings.length < 2;
  choices.replaceChildren(
    element('legend', {}, 'Reading'),
    ...readings.map((it, index) => readingChoice(it, index, text)),
  );
  if (parsed) return showOrders(text, 1);
  byId('order-list').replaceChildren();
  byId('orders-status').replaceChildren();
}

let latest = 0;

async function showOrders(text: string, reading: number): Promise<void> {
  const [list, status, request] = [byId('order-list'), byId('orders-status'), (latest += 1)];
  const result = await reporting('sentence', 'sentence-error', () =>
    call<Reordering>('POST', 'reorder', { text, reading }),
  );
  const orders = result?.orders ?? [];
  const context = byId('context')
    .value.split(/(?<=\p{L}[.?!])\s+/u)
    .filter((it) => it.trim() !== '');
  const judge = (order: WordOrder): Promise<Judgement> => call('POST', 'judge', { context, sentence: order.text });
  const judgements = await reporting('context', 'context-error', () =>
    Promise.all(context.length > 0 ? orders.map(judge) : []),
  );
  // Another reading may have been picked in the meantime.
  if (request !== latest) return;
  list.replaceChildren(...orders.map((it, index) => orderItem(it, judgements?.[index])));
  status.replaceChildren(
    result ? `${orders.length} ${orders.length === 1 ? 'order' : 'orders'}` : '',
    ...(result?.readAs ? [' of ', turkish(result.readAs)] : []),
  );
}

export const setUpOrders = (): void => onSubmit('orders-form', showReadings);
