import { buildSync } from 'esbuild';

/** A program with the package in it, as a user's bundler makes it. */
export const bundled = (contents: string, options = {}) =>
  buildSync({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    ...options,
  }).outputFiles[0].text;

/** It uses each entry that needs no Node, and hands the texts to `report`. */
export const PROGRAM = `
import { createLexicon, generate, reorder } from 'devrik';
import { createDialogue } from 'devrik/discourse';
import { format } from 'devrik/format';

const lexicon = createLexicon([{ lemma: 'zumla', pos: 'verb', traits: 'object=dat' }]);
report([
  generate({ verb: 'zumla', subject: 'Işıl', object: 'harita', time: { date: '2026-03-15' } }, { lexicon }).text,
  reorder('Elif mektubu yazdı.').orders[1].text,
  createDialogue({ world: ['Elif mektubu yazdı.'] }).say('Mektubu kim yazdı?').answer,
  format('{ad:dat} {n:acc}', { ad: ['Can', 'Kocaeli'], n: 1250.5 }),
]);
`;

export const TEXTS = [
  "Işıl 15 Mart 2026'da haritaya zumladı.",
  'Mektubu Elif yazdı.',
  'Mektubu Elif yazdı.',
  "Can ve Kocaeli'ne 1.250,5'i",
];
