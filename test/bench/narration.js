// Running text, whose time should grow with its length alone.
import { narrate } from '../../dist/discourse/index.js';
import { drawn, FACT } from './inputs.js';
import { milliseconds, report } from './measure.js';

export function narration() {
  // Each subject goes on for three clauses, so that there is something to drop and to join.
  const story = drawn(10_000, FACT).map((it, at, all) => ({ ...it, subject: all[at - (at % 3)].subject }));
  for (const style of ['plain', 'prose']) {
    const timeFor = (count) => milliseconds(() => narrate(story.slice(0, count), { style })) / count;
    timeFor(1000);
    const [short, long] = [timeFor(1000), timeFor(story.length)];
    report(`${style}, each of 10,000 meanings`, long, 'ms');
    report(`${style}, that against each of 1,000`, long / short, '×', { most: 1.3 });
  }
}
