// A suite of judgements, in which no two rows share their context.
import { runSuite } from '../../dist/discourse/index.js';
import { generate } from '../../dist/src/index.js';
import { drawn, FACT } from './inputs.js';
import { milliseconds, report } from './measure.js';

export function suite() {
  const rows = drawn(10_000, FACT).map((it, at) => ({
    context: generate({ ...it, subject: 'kim' }).text,
    sentence: generate({ ...it, order: at % 2 === 0 ? 'OSV' : 'OVS' }).text,
    expect: at % 2 === 0 ? 'ok' : '#',
  }));
  report('10,000 rows', milliseconds(() => runSuite(rows)) / 1000, 's', { most: 15 });
}
