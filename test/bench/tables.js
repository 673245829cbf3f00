// A dialogue on a large table.
import { readFileSync } from 'node:fs';
import { createDialogue } from '../../dist/discourse/index.js';
import { COMMAND, median, milliseconds, peakMemory, report, saved, wallTime } from './measure.js';

const ROWS = 100_000;
const DESCRIBED_ROWS = 10_000;
const SYLLABLES = [
  'ka',
  'le',
  'mi',
  'no',
  'pu',
  'ra',
  'se',
  'ti',
  'vo',
  'zu',
  'ba',
  'de',
  'fi',
  'go',
  'hu',
  'ja',
  'ye',
];
const CITIES = ['Ankara', 'Bursa', 'İzmir', 'Konya', 'Sivas', 'Van', 'Rize'];

/** A made-up word for each number. */
const word = (number) =>
  `${[...number.toString(SYLLABLES.length).padStart(3, '0')].map((it) => SYLLABLES[parseInt(it, SYLLABLES.length)]).join('')}n`.replace(
    /^./,
    (first) => first.toUpperCase(),
  );

const nameOf = (row) => `${word(row % 1000)} ${word(1000 + Math.floor(row / 7))}`;

const lineOf = (row) =>
  [nameOf(row), `${(row * 7919) % 99_991},${row % 10}5`, word(20_000 + (row % 300)), row % 500, CITIES[row % 7]].join(
    ';',
  );

const tableOf = (rows) => ['Ad;Fiyat (TL);Marka;Stok;Şehir', ...Array.from({ length: rows }, (_, row) => lineOf(row))];

export function tables() {
  const file = saved('ürünler.csv', tableOf(ROWS));
  const args = ['chat', '--world', file, `${nameOf(5)} kaç lira?`];
  report('100,000 rows of five columns, to the first answer', wallTime([COMMAND, ...args]) / 1000, 's', { most: 3 });
  report('memory', peakMemory(args), 'MB', { most: 400 });

  const dialogue = createDialogue({ world: { file, content: readFileSync(file) } });
  const small = createDialogue({ world: { file, content: tableOf(10).join('\n') } });
  const timeOf = (question, talk = dialogue) =>
    median(
      Array.from({ length: 600 }, (_, index) => {
        let status;
        const time = milliseconds(() => ({ status } = talk.say(question(index))));
        if (status !== 'answered') throw new Error(`${question(index)} got no answer`);
        return time;
      }).slice(400),
    );
  report(
    'a turn that asks for a cell',
    timeOf((index) => `${nameOf(index * 131)} kaç lira?`),
    'ms',
    { most: 5 },
  );
  report(
    'the same with ten rows',
    timeOf((index) => `${nameOf(index % 10)} kaç lira?`, small),
    'ms',
  );
  report(
    'a count by a value',
    timeOf((index) => `Kaç ürünün markası ${word(20_000 + (index % 300))}?`),
    'ms',
    { most: 5 },
  );
  report(
    'a superlative',
    timeOf((index) => `En ${index % 2 ? 'ucuz' : 'pahalı'} ürün hangisi?`),
    'ms',
    { most: 50 },
  );
  report(
    'a comparison over all rows',
    timeOf((index) => `Kaç ürün ${100 * index + 100} liradan ucuz?`),
    'ms',
    { most: 50 },
  );

  const content = tableOf(DESCRIBED_ROWS).join('\n');
  const says = ['{ad} {şehir:loc} {fiyat} liraya satılıyor.'];
  report(
    'a template',
    milliseconds(() => createDialogue({ world: { file, content, says } })) / DESCRIBED_ROWS,
    'ms a row',
  );
}
