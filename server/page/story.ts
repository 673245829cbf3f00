// The view of running text.
import type { NarratedSentence, Narrative } from '../../discourse/index.js';
import { call } from './api.js';
import { bands, byId, element, onSubmit, reporting, turkish } from './dom.js';

function sentenceItem({ text, phrases, centers, reasons = [], warnings = [] }: NarratedSentence): HTMLElement {
  const { backward, forward = [] } = centers ?? {};
  const notes = [
    element('p', {}, element('b', {}, 'Center: '), backward ? turkish(backward) : 'none'),
    element('p', {}, element('b', {}, 'Looking forward: '), forward.length > 0 ? turkish(forward.join(' > ')) : 'none'),
  ];
  return element(
    'li',
    {},
    bands(phrases, text),
    element(
      'div',
      {},
      ...(centers ? notes : []),
      ...reasons.map((it) => element('p', { class: 'hint' }, it)),
      ...warnings.map((it) => element('p', { class: 'warnings' }, it)),
    ),
  );
}

async function tell(): Promise<void> {
  const request = { text: byId('story').value, style: byId('story-style').value, explain: true };
  const narrative = await reporting('story', 'story-error', () => call<Narrative>('POST', 'narrate', request));
  byId('paragraph').textContent = narrative?.text ?? '';
  byId('story-sentences').replaceChildren(...(narrative?.sentences ?? []).map(sentenceItem));
}

export const setUpStory = (): void => onSubmit('story-form', tell);
