import { parse as parseCsv } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import { columns, filesOf, LAB } from '../support/sheets.js';

test('PsychoPy reads no item name as a number', async () => {
  const { 'list1.csv': list } = await filesOf('item,sentence\n1.1,Ali geldi.\n1.10,Can geldi.', {}, 'psychopy');
  expect(
    parseCsv(list, { bom: true, columns: true })
      .map((it) => it.item)
      .sort(),
  ).toEqual(['item1.1', 'item1.10']);
});

describe.each(['rating', 'reading', 'speeded'])('the PCIbex script for %s', (task) => {
  /** Runs it against a stand-in that records each call. */
  async function callsAt(search) {
    const files = await filesOf(LAB, { columns, practice: 'context,sentence\nNe oldu?,Ali geldi.' }, 'pcibex', task);
    const calls = [];
    const chain = (name) =>
      new Proxy(() => {}, {
        get: (_, key) => chain(`${name}.${String(key)}`),
        apply: (_, __, args) => (calls.push([name, ...args]), chain(name)),
      });
    const rows = parseCsv(files['stimuli.csv'], { columns: true });
    const own = {
      window: { location: { search } },
      GetTable: () => rows,
      Template: (table, trial) => table.forEach(trial),
    };
    const scope = new Proxy(own, {
      has: (_, key) => !(key in globalThis),
      get: (_, key) => (typeof key === 'string' ? (own[key] ?? chain(key)) : undefined),
    });
    new Function('scope', `with (scope) { ${files['main.js']} }`)(scope);
    return calls;
  }

  test('runs one list, and logs each column once', async () => {
    const calls = await callsAt('?list=2&PROLIFIC_PID=abc');
    expect(
      calls
        .find(([name]) => name === 'Sequence')
        .filter((it) => typeof it === 'string')
        .join(' '),
    ).toBe('Sequence consent counter instructions practice begin trial end');
    const logged = calls.filter(([name]) => /^newTrial.*log$/.test(name)).map(([, ...args]) => args);
    const first = logged.slice(0, logged.length / 5);
    expect(first).toEqual(
      expect.arrayContaining([
        ['participant', 'abc'],
        ['list_name', '2'],
        ['Attractor', ''],
        ['role1', 'subject'],
      ]),
    );
    const names = ['group', 'type', ...first.map(([name]) => name.toLowerCase())];
    expect(names).toEqual([...new Set(names)]);
  });

  test('refuses a wrong list', async () => expect(await callsAt('?list=9')).toContainEqual(['Sequence', 'refused']));
});
