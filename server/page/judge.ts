// The view of the judge.
import type { Judgement } from '../../discourse/index.js';
import { call } from './api.js';
import { bands, byId, element, onSubmit, reporting, turkish } from './dom.js';

const SIGNS = { felicitous: '✓', marked: '?', infelicitous: '#', ungrammatical: '*' };

export const verdictLabel = (verdict: Judgement['verdict']): HTMLElement =>
  element('b', {}, `${SIGNS[verdict]} ${verdict}`);

function shown(
  { verdict, violations, suggestion, phrases, warnings = [] }: Judgement,
  sentence: string,
): HTMLElement[] {
  const roles = phrases.flatMap((it) => [turkish(it.text), ` (${it.role.replace(/s\.\d+$/, '')}) `]);
  return [
    element('p', {}, verdictLabel(verdict)),
    bands(phrases, sentence),
    ...violations.map((it) => element('p', {}, element('code', {}, it.rule), `: ${it.message}`)),
    ...(suggestion ? [element('p', {}, element('b', {}, 'Better: '), turkish(suggestion))] : []),
    element('p', { class: 'hint' }, 'Read as ', ...roles),
    ...warnings.map((it) => element('p', { class: 'warnings' }, it)),
  ];
}

const isOwnTheory = (): boolean => byId('theory').value === 'own';

async function showVerdict(): Promise<void> {
  const sentence = byId('judged').value;
  const request = {
    context: byId('judge-context')
      .value.split('\n')
      .filter((it) => it.trim() !== ''),
    sentence,
    theory: byId(isOwnTheory() ? 'own-theory' : 'theory').value,
  };
  const judgement = await reporting('judged', 'judge-error', () => call<Judgement>('POST', 'judge', request));
  byId('verdict').replaceChildren(...(judgement ? shown(judgement, sentence) : []));
}

export function setUpJudge(): void {
  const showEditor = (): void => void (byId('theory-editor').hidden = !isOwnTheory());
  byId('theory').addEventListener('change', showEditor);
  showEditor();
  onSubmit('judge-form', showVerdict);
}
