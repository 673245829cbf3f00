// Dialogues and stimuli.
import { createDialogue } from '../../dist/discourse/index.js';
import { generate } from '../../dist/src/index.js';
import { drawn, FACT } from './inputs.js';
import { median, milliseconds, peakMemory, report, saved } from './measure.js';

export const questionAbout = (fact) => generate({ ...fact, object: 'kim' }).text;

export function dialogue() {
  const facts = drawn(100_000, FACT);
  const questions = facts.slice(0, 100).map(questionAbout);
  const turn = (talk, index) => milliseconds(() => talk.say(questions[index % questions.length]));
  const turns = (talk, count) => Array.from({ length: count }, (_, index) => turn(talk, index));
  const small = () => createDialogue({ world: facts.slice(0, 100) });
  const late = median(turns(small(), 1050).slice(-100));
  const first = median(questions.map((_, index) => turn(small(), index)));
  report('a first turn with 100 facts', first, 'ms');
  report('a turn with 100,000 facts', median(turns(createDialogue({ world: facts }), 100)) / first, '× that', {
    most: 2,
  });
  report('the 1,000th turn', late / first, '× that', { most: 2 });
}

export function stimuli() {
  const design = ['--orders', 'SOV,OSV,SVO,OVS,VSO,VOS', '--focus', 'subject,object'];
  for (const count of [1000, 10_000]) {
    const sheet = saved('items.csv', [
      'verb,subject,object',
      ...drawn(count, FACT).map((it) => Object.values(it).join()),
    ]);
    let peak;
    const time = milliseconds(() => (peak = peakMemory(['stimuli', sheet, ...design])));
    report(`${count.toLocaleString('en')} items × 12 conditions`, time / count, 'ms an item');
    report('memory', peak, 'MB', { most: 300 });
  }
}
