// The last screen. It says that the results are saved only once a server has said so.
import type { ExperimentData } from '../../src/stimuli/formats/documents.js';
import { element } from '../page/dom.js';

const PATIENCE = 20_000;

/** As plain text, so that a receiver on another origin need not answer a preflight. */
const isReceived = (url: string, csv: string): Promise<boolean> =>
  fetch(url, { method: 'POST', body: csv, signal: AbortSignal.timeout(PATIENCE) }).then(
    // A redirect turns the POST into a GET, as of a login page.
    ({ ok, redirected }) => ok && !redirected,
    () => false,
  );

/** An address in the text, such as Prolific's for a completed study, is a link. */
const withLinks = (text: string): HTMLElement[] =>
  text
    .split('\n')
    .map((line) =>
      element(
        'p',
        {},
        ...line
          .split(/(https?:\/\/\S*[^\s.,;:!?)])/)
          .map((it, at) => (at % 2 === 1 ? element('a', { href: it }, it) : it)),
      ),
    );

function button(label: string, onClick: () => unknown): HTMLElement {
  const made = element('button', { class: 'jspsych-btn' }, label);
  made.addEventListener('click', onClick);
  return made;
}

export async function finish(
  screen: HTMLElement,
  csv: string,
  name: string,
  { texts, resultsUrl }: ExperimentData,
): Promise<void> {
  const href = URL.createObjectURL(new Blob(['\uFEFF', csv], { type: 'text/csv' }));
  const download = (): void => element('a', { href, download: name }).click();
  const show = (...parts: HTMLElement[]): void =>
    screen.replaceChildren(element('div', { class: 'finished' }, ...parts, ...withLinks(texts.thanks)));
  const send = async (): Promise<void> => {
    screen.replaceChildren(element('p', {}, texts.sending));
    if (resultsUrl && (await isReceived(resultsUrl, csv))) return show(element('p', {}, texts.saved));
    download();
    show(
      element('p', {}, resultsUrl ? `${texts.notSent} ${texts.download}` : texts.download),
      button(texts.downloadAgain, download),
      ...(resultsUrl ? [button(texts.sendAgain, send)] : []),
    );
  };
  await send();
}
