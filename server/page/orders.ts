// The view of word orders.
import type { Judgement } from '../../discourse/index.js';
import type { Reordering, WordOrder } from '../../src/index.js';
import { call } from './api.js';
import { bands, byId, element, onSubmit, reporting, turkish } from './dom.js';

const SIGNS = { felicitous: '✓', marked: '?', infelicitous: '#', ungrammatical: '*' };

function orderItem(
  { order, text, phrases, question, verdict: own }: WordOrder,
  judgement: Judgement | undefined,
): HTMLElement {
  const verdict = judgement?.verdict ?? (own === 'felicitous' ? undefined : own);
  const notes = [
    ...(verdict
      ? [element('p', {}, element('b', {}, `${SIGNS[verdict]} ${verdict}`), judgement ? ' in this context' : '')]
      : []),
    ...(judgement?.violations.map((it) => element('p', { class: 'hint' }, `${it.message} (${it.rule})`)) ?? []),
    ...(question ? [element('p', {}, 'Answers ', element('i', { lang: 'tr' }, question))] : []),
  ];
  return element('li', {}, element('b', {}, order), bands(phrases, text), element('div', {}, ...notes));
}

async function showOrders(): Promise<void> {
  const [list, status] = [byId('order-list'), byId('orders-status')];
  const result = await reporting('sentence', 'sentence-error', () =>
    call<Reordering>('POST', 'reorder', { text: byId('sentence').value }),
  );
  const orders = result?.orders ?? [];
  const context = byId('context')
    .value.split(/(?<=\p{L}[.?!])\s+/u)
    .filter((it) => it.trim() !== '');
  const judge = ({ text }: WordOrder): Promise<Judgement> => call('POST', 'judge', { context, sentence: text });
  const judgements = await reporting('context', 'context-error', () =>
    Promise.all(context.length > 0 ? orders.map(judge) : []),
  );
  list.replaceChildren(...orders.map((it, index) => orderItem(it, judgements?.[index])));
  status.replaceChildren(
    result ? `${orders.length} ${orders.length === 1 ? 'order' : 'orders'}` : '',
    ...(result?.readAs ? [' of ', turkish(result.readAs)] : []),
  );
}

export const setUpOrders = (): void => onSubmit('orders-form', showOrders);
