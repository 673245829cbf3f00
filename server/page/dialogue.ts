// The dialogue view.
import type * as z from 'zod';
import type { Derivation, Meaning, Sentence } from '../../src/index.js';
import { derivationAsSvg } from '../../src/render/derivation.js';
import type { conversation as conversationSchema } from '../routes/responses.js';
import { ApiError, call, inBase64 } from './api.js';
import { bands, byId, element, onDrop, onSubmit, reporting, scrolling, turkish } from './dom.js';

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
/** The files of the conversation, for starting it anew. */
let files: { file: string; base64: string }[] | undefined;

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

function factsBehind(title: string, facts: string[]): HTMLElement[] {
  const list = element('ul', { lang: 'tr' }, ...facts.map((it) => element('li', {}, it)));
  return facts.length > 0
    ? [element('div', { class: 'because' }, element('span', { class: 'hint' }, title), list)]
    : [];
}

function turnItem({
  text,
  answer,
  because = [],
  replaced = [],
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
    ...factsBehind('Because', because),
    ...factsBehind('No longer so', replaced),
    ...warnings.map((it) => element('p', { class: 'hint' }, it)),
    ...(meaning ? [derivationOnRequest(meaning, answer)] : []),
  );
}

function show({ turns, discourse, calendar, facts, moreFacts, style, tables }: Conversation): void {
  byId('dialogue-title').textContent = tables.length > 0 ? `Ask about ${tables.join(', ')}` : 'Ask the assistant';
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
  editor.readOnly = moreFacts || tables.length > 0;
  byId('facts-status').textContent = moreFacts
    ? 'Only the first facts are shown, so they cannot be edited.'
    : tables.length > 0
      ? 'To change a cell, say its new value.'
      : '';
}

const refresh = async (): Promise<void> => show(await call<Conversation>('GET', `conversations/${id}`));

async function suggest(): Promise<void> {
  const { suggestions } = await call<{ suggestions: string[] }>('GET', `conversations/${id}/suggestions`);
  const input = byId('turn-text');
  const buttonFor = (text: string): HTMLElement => {
    const button = element('button', { type: 'button' }, text);
    button.addEventListener('click', () => {
      input.value = text;
      input.form?.requestSubmit();
    });
    return button;
  };
  byId('suggestions').replaceChildren(...suggestions.map(buttonFor));
}

const showGuesses = (warnings: string[] = []): void =>
  byId('world-warnings').replaceChildren(...warnings.map((it) => element('li', {}, it)));

async function start(given = files): Promise<void> {
  const started = await call<{ id: string; warnings?: string[] }>('POST', 'conversations', {
    style: byId('style').value,
    files: given,
  });
  [id, files] = [started.id, given];
  showGuesses(started.warnings);
  localStorage.setItem(STORAGE_KEY, id);
  byId('turns').replaceChildren();
  byId('facts').value = savedFacts;
  await Promise.all([refresh(), suggest()]);
}

async function resume(): Promise<void> {
  id = localStorage.getItem(STORAGE_KEY) ?? '';
  if (id === '') return start();
  return refresh()
    .then(suggest)
    .catch((error: unknown) =>
      error instanceof ApiError && error.status === 404 ? start() : Promise.reject(error as Error),
    );
}

/** A table that is dropped on the view, or chosen, starts a conversation about it. */
function setUpFiles(opened: Promise<unknown>): void {
  const [view, chooser] = [byId('dialogue-view'), byId('world-files')];
  const take = (chosen: File[]): Promise<unknown> =>
    reporting('world-files', 'world-error', async () => {
      await opened;
      if (chosen.length > 0)
        await start(await Promise.all(chosen.map(async (it) => ({ file: it.name, base64: await inBase64(it) }))));
    });
  chooser.addEventListener('change', () => void take(Array.from(chooser.files ?? [])).then(() => (chooser.value = '')));
  onDrop(view, (dropped) => void take(Array.from(dropped)));
  byId('world-reset').addEventListener('click', () => {
    files = undefined;
    void reporting('world-files', 'world-error', () => start());
  });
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
  onSubmit('restart-form', () => besideInput(() => start()));
  onSubmit('facts-form', () =>
    reporting('facts', 'facts-error', async () => {
      const editor = byId('facts');
      if (editor.readOnly) return;
      const conversation = await call<Conversation>('PUT', `conversations/${id}/facts`, { facts: editor.value });
      savedFacts = editor.value;
      show(conversation);
      showGuesses(conversation.warnings);
      await suggest();
      byId('facts-status').textContent = 'Saved.';
    }),
  );
  setUpFiles(opened);
}
