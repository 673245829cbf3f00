// devrik/format: its speed, and its size in a page.
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { format } from '../../dist/src/format/index.js';
import { drawn, NAMES, NOUNS } from './inputs.js';
import { medianOf, milliseconds, report } from './measure.js';

const FILLINGS = 200_000;
const TEMPLATES = [
  '{ad:gen} kargosu {tarih:loc} {yer:abl} çıktı.',
  '{ad} {şey:poss2p+acc} beğendi.',
  '{şey:pl+gen} {sayı:poss3s} {ad:dat} gitti.',
  '{ad:de} geliyor.',
];

export function templates() {
  const days = Array.from({ length: 730 }, (_, day) => new Date(Date.UTC(2026, 0, day)).toISOString().slice(0, 10));
  const rows = drawn(FILLINGS, { ad: NAMES, yer: NAMES, şey: NOUNS, tarih: days });
  const values = rows.map((row, sayı) => ({ ...row, sayı }));
  const fill = () => values.forEach((it, index) => format(TEMPLATES[index % TEMPLATES.length], it));
  report('templates', (values.length / medianOf(5, () => milliseconds(fill))) * 1000, 'a second', { least: 200_000 });
  const { outputFiles } = buildSync({
    entryPoints: ['dist/src/format/index.js'],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  report('bundled and gzipped', gzipSync(outputFiles[0].contents).length / 1000, 'KB', { most: 60 });
}
