import { setUpDialogue } from './dialogue.js';
import { byId, element } from './dom.js';
import { setUpJudge } from './judge.js';
import { setUpOrders } from './orders.js';
import { setUpStimuli } from './stimuli.js';
import { setUpStory } from './story.js';

const VIEWS = ['dialogue', 'orders', 'judge', 'story', 'stimuli'];

function showView(): void {
  const current = VIEWS.find((it) => `#${it}` === location.hash) ?? 'dialogue';
  for (const view of VIEWS) byId(`${view}-view`).hidden = view !== current;
  for (const link of document.querySelectorAll<HTMLAnchorElement>('nav a'))
    link.ariaCurrent = link.hash === `#${current}` ? 'page' : null;
}

/** The keys type into whichever input of their form was used last. */
function setUpKeys(keys: Element): void {
  const form = keys.closest('form') as HTMLFormElement;
  let input = form.querySelector('input') as HTMLInputElement;
  form.addEventListener('focusin', ({ target }) => target instanceof HTMLInputElement && (input = target));
  for (const letter of 'çğıİöşü')
    keys.appendChild(element('button', { type: 'button', lang: 'tr' }, letter)).addEventListener('click', () => {
      input.setRangeText(letter, input.selectionStart ?? 0, input.selectionEnd ?? 0, 'end');
      input.focus();
    });
}

document.querySelectorAll('.keys').forEach(setUpKeys);
addEventListener('hashchange', showView);
showView();
setUpDialogue();
setUpOrders();
setUpJudge();
setUpStory();
setUpStimuli();
