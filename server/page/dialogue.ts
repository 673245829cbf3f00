// The dialogue view.
import type * as z from 'zod';
import { SUGGESTED_TURNS } from '../../lexicon/data/office.js';
import type { Derivation, Meaning, Sentence } from '../../src/index.js';
import { derivationAsSvg } from '../../src/render/derivation.js';
import type { conversation as conversationSchema } from '../responses.js';
import { ApiError, call } from './api.js';
import { bands, byId, element, onSubmit, reporting, scrolling, turkish } from './dom.js';

type Conversation = z.infer<typeof conversationSchema>;

const STORAGE_KEY = 'devrik-conversation';
const STATES = {
  idle: 'no open question',
  discussing: 'a question is under discussion',
  clarifying: 'waiting for a clarification',
  offering: 'an hour is on offer',
};
const STATUSES = { new: 'new', 'in-focus': 'given, in focus', given: 'given' };

let id = '';
let savedFacts = '';

function derivationOnRequest(meaning: Meaning, answer: string): HTMLElement {
  const details = element('details', {}, element('summary', {}, 'Derivation'));
  const draw = async (): Promise<Node> => {
    const { derivation } = await call<Sentence>('POST', 'generate?explain', meaning);
    const src = `data:image/svg+xml,${encodeURIComponent(derivationAsSvg(derivation as Derivation))}`;
    return scrolling('Derivation', element('img', { src, alt: `The derivation of ${answer}` }));
  };
  const failure = (error: Error): Node => element('p', { class: 'error' }, error.message);
  details.addEventListener(
    'toggle',
    () =>
      void draw()
        .catch(failure)
        .then((it) => details.append(it)),
    { once: true },
  );
  return details;
}

function turnItem({
  text,
  answer,
  phrases,
  gloss = [],
  meaning,
  readAs,
  warnings = [],
}: Conversation['turns'][number]): HTMLElement {
  return element(
    'li',
    {},
    element('p', { class: 'said' }, turkish(text), ...(readAs ? [' (read as ', turkish(readAs), ')'] : [])),
    bands(phrases, answer),
    element(
      'p',
      { class: 'gloss', lang: 'tr' },
      ...gloss.map((it) => element('span', {}, element('i', {}, it.text), it.gloss)),
    ),
    ...warnings.map((it) => element('p', { class: 'hint' }, it)),
    ...(meaning ? [derivationOnRequest(meaning, answer)] : []),
  );
}

function show({ turns, discourse, calendar, facts, moreFacts, style }: Conversation): void {
  const list = byId('turns');
  list.append(...turns.slice(list.children.length).map(turnItem));
  byId('style').value = style;
  byId('state').replaceChildren(
    element('b', {}, discourse.state),
    `: ${STATES[discourse.state]}`,
    ...(discourse.topic ? ['. Topic: ', turkish(discourse.topic)] : []),
  );
  byId('entities').replaceChildren(
    ...discourse.entities
      .slice(0, 20)
      .map(({ text, status }) =>
        element('li', { class: status }, turkish(text), ' ', element('small', {}, STATUSES[status])),
      ),
  );
  byId('calendar').replaceChildren(
    ...calendar.map(({ day, hour, text }) => element('li', {}, turkish(`${day ?? 'bugün'} ${hour}.00`), turkish(text))),
  );
  // Edits that are not saved yet stay.
  const editor = byId('facts');
  if (editor.value === savedFacts) editor.value = facts.join('\n');
  savedFacts = facts.join('\n');
  editor.readOnly = moreFacts;
  byId('facts-status').textContent = moreFacts ? 'Only the first facts are shown, so they cannot be edited.' : '';
}

const refresh = async (): Promise<void> => show(await call<Conversation>('GET', `conversations/${id}`));

async function start(): Promise<void> {
  ({ id } = await call<{ id: string }>('POST', 'conversations', { style: byId('style').value }));
  localStorage.setItem(STORAGE_KEY, id);
  byId('turns').replaceChildren();
  byId('facts').value = savedFacts;
  await refresh();
}

async function resume(): Promise<void> {
  id = localStorage.getItem(STORAGE_KEY) ?? '';
  if (id === '') return start();
  return refresh().catch((error: unknown) =>
    error instanceof ApiError && error.status === 404 ? start() : Promise.reject(error as Error),
  );
}

export function setUpDialogue(): void {
  const input = byId('turn-text');
  const besideInput = (work: () => Promise<void>): Promise<unknown> => reporting('turn-text', 'turn-error', work);
  const opened = besideInput(resume);
  onSubmit('turn-form', () =>
    besideInput(async () => {
      await opened;
      await call('POST', `conversations/${id}/turns`, { text: input.value });
      input.value = '';
      await refresh();
      input.scrollIntoView({ block: 'nearest' });
    }),
  );
  onSubmit('restart-form', () => besideInput(start));
  onSubmit('facts-form', () =>
    reporting('facts', 'facts-error', async () => {
      const editor = byId('facts');
      if (editor.readOnly) return;
      const conversation = await call<Conversation>('PUT', `conversations/${id}/facts`, { facts: editor.value });
      savedFacts = editor.value;
      show(conversation);
      byId('facts-status').textContent = 'Saved.';
    }),
  );
  for (const text of SUGGESTED_TURNS) {
    const button = byId('suggestions').appendChild(element('button', { type: 'button' }, text));
    button.addEventListener('click', () => {
      input.value = text;
      input.form?.requestSubmit();
    });
  }
}
