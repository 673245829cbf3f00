// Building the page. Text only ever goes in as text nodes, so users' text stays text.
import type { SentencePhrase } from '../../src/index.js';

export const byId = <T extends HTMLElement = HTMLInputElement>(id: string): T => document.getElementById(id) as T;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

export const turkish = (text: string): HTMLElement => element('span', { lang: 'tr' }, text);

/** Each phrase in the colour of its slot, and with the slot's name under it. */
export function bands(phrases: SentencePhrase[], sentence: string): HTMLElement {
  let rest = sentence;
  const band = ({ text, slot }: SentencePhrase): HTMLElement => {
    rest = rest.slice(rest.indexOf(text) + text.length);
    const mark = /^[,.?!]/.exec(rest)?.[0] ?? '';
    return element(
      'div',
      { class: `band ${slot}` },
      turkish(text + mark),
      element('small', {}, slot === 'outside' ? '\u00a0' : slot),
    );
  };
  return element('div', { class: 'bands' }, ...phrases.map(band));
}

/** A wide thing that can be scrolled by keyboard too. */
export const scrolling = (label: string, content: Node): HTMLElement =>
  element('div', { class: 'scroll', tabindex: '0', role: 'group', 'aria-label': label }, content);

/** Runs the work, and shows its failure beside the input. */
export async function reporting<T>(inputId: string, errorId: string, work: () => Promise<T>): Promise<T | undefined> {
  const show = (message: string): void => {
    byId(errorId).textContent = message;
    byId(inputId).setAttribute('aria-invalid', String(message !== ''));
  };
  show('');
  try {
    return await work();
  } catch (error) {
    show((error as Error).message);
    return undefined;
  }
}

/** One submission at a time. */
export function onSubmit(formId: string, handle: (submitter: string) => Promise<unknown>): void {
  const form = byId<HTMLFormElement>(formId);
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    if (form.ariaBusy === 'true') return;
    form.ariaBusy = 'true';
    void handle((event.submitter as HTMLButtonElement | null)?.value ?? '').finally(() => (form.ariaBusy = 'false'));
  });
}

export function onDrop(view: HTMLElement, take: (files: FileList) => void): void {
  const hasFiles = ({ dataTransfer }: DragEvent): boolean => dataTransfer?.types.includes('Files') ?? false;
  view.addEventListener('dragover', (event) => {
    if (hasFiles(event)) event.preventDefault();
    view.classList.toggle('dropping', hasFiles(event));
  });
  view.addEventListener('dragleave', () => view.classList.remove('dropping'));
  view.addEventListener('drop', (event) => {
    if (!event.dataTransfer || !hasFiles(event)) return;
    event.preventDefault();
    view.classList.remove('dropping');
    take(event.dataTransfer.files);
  });
}
